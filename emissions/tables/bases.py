"""Dry or wet. The record states the basis; a file can only contradict it."""

from collections.abc import Iterator, Mapping
from typing import Any

from emissions.language import gettext as _
from emissions.problems import Problem
from emissions.record.draft import part_of

GASES = {"co_ppm": "CO", "co2_pct": "CO2", "hc_ppm": "HC", "nox_ppm": "NOx"}
_FIXED_BASIS = dict.fromkeys(
    ("air_kg_h", "exhaust_kg_h", "total_kg_h", "total_m3_h", "dilute_co2_pct", "dilution_air_co2_pct"), "wet"
) | {"air_dry_m3_h": "dry", "tracer_raw": "wet", "tracer_dilute": "wet", "tracer_air": "wet"}


def basis_faults(record: Mapping[str, Any], bases: Mapping[str, str]) -> Iterator[Problem]:
    """A column that says dry or wet must agree with the record."""
    dry = part_of(record, "gas").get("dry")
    for name, basis in bases.items():
        if name in GASES and isinstance(dry, list) and (GASES[name] in dry) != (basis == "dry"):
            if basis == "dry":
                message = _("The column for {field} is dry, but the record has {gas} measured wet (gas.dry).")
            else:
                message = _("The column for {field} is wet, but the record has {gas} measured dry (gas.dry).")
            yield Problem("gas.dry", message.format(field=name, gas=GASES[name]))
        elif _FIXED_BASIS.get(name, basis) != basis:
            if basis == "dry":
                message = _("The column for {field} is dry, but that field is wet.")
            else:
                message = _("The column for {field} is wet, but that field is dry.")
            yield Problem(name, message.format(field=name))
