"""Dry or wet. The record states the basis; a file can only contradict it."""

from collections.abc import Iterator, Mapping
from typing import Any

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
            other = "wet" if basis == "dry" else "dry"
            message = f"The column for {name} is {basis}, but the record has {GASES[name]} measured {other} (gas.dry)."
            yield Problem("gas.dry", message)
        elif _FIXED_BASIS.get(name, basis) != basis:
            yield Problem(name, f"The column for {name} is {basis}, but that field is {_FIXED_BASIS[name]}.")
