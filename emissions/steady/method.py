"""The measuring method that a record chooses, and the fields that each mode then needs."""

from functools import lru_cache
from typing import NamedTuple

from emissions.record.draft import Draft, part_of, rows_of, text_in

_FLOW_FIELDS = {
    "air_fuel": ("air_kg_h",),
    "direct": ("exhaust_kg_h",),
    "air_fuel_volume": ("air_dry_m3_h",),
    "carbon_balance": ("co2_pct",),
}
_DILUTION_FIELDS = {
    "full_flow": ("total_kg_h",),
    "flow": ("total_kg_h", "dilution_air_kg_h"),
    "isokinetic": ("dilution_air_kg_h",),
    "tracer": ("tracer_raw", "tracer_dilute", "tracer_air"),
    "carbon_balance": ("dilute_co2_pct", "dilution_air_co2_pct"),
}
_VOLUME_FIELDS = {
    "total_kg_h": "total_m3_h",
    "dilution_air_kg_h": "dilution_air_m3_h",
    "sample_kg": "sample_m3",
    "secondary_air_kg": "secondary_air_m3",
}


class Method(NamedTuple):
    """A choice not yet made is an empty text."""

    dilute_gases: bool
    exhaust_flow: str
    dry_to_wet: str
    intercooler: bool
    dilution: str
    filters: str
    by_volume: bool
    background: bool
    tare_and_gross: bool
    tracer_gas: str = ""
    dry_tracers: tuple[str, ...] = ()

    def on_basis(self, field: str) -> str:
        """A dilution or sample field, in this method's mass or volume form."""
        return _VOLUME_FIELDS.get(field, field) if self.by_volume else field


def method_of(draft: Draft) -> Method:
    gas, particulates = part_of(draft, "gas"), part_of(draft, "particulates")
    multiple = particulates.get("filters") == "multiple"
    weighed = [row for _, row in rows_of(draft, "modes")] if multiple else [particulates]
    weights = text_in(particulates, "weights")
    dry = particulates.get("tracer_dry") if particulates.get("dilution") == "tracer" else None
    return Method(
        dilute_gases=gas.get("sampling") == "dilute",
        exhaust_flow=text_in(gas, "exhaust_flow"),
        dry_to_wet=text_in(gas, "dry_to_wet", "fuel_air"),
        intercooler=gas.get("nox_correction") == "intercooler",
        dilution=text_in(particulates, "dilution"),
        filters=text_in(particulates, "filters"),
        by_volume=particulates.get("basis") == "volume",
        background=bool(particulates.get("background")),
        tare_and_gross=weights == "tare_gross"
        or (not weights and any(row.get("gross_mg") is not None for row in weighed)),
        tracer_gas=text_in(particulates, "tracer_gas"),
        dry_tracers=tuple(place for place in ("raw", "dilute", "air") if isinstance(dry, list) and place in dry),
    )


def _gas_fields(method: Method) -> list[str]:
    fields = ["speed_rpm", "fuel_kg_h", *_FLOW_FIELDS.get(method.exhaust_flow, ()), "nox_ppm"]
    if method.dilute_gases:
        fields += ["co_ppm", "hc_ppm", "co2_pct", method.on_basis("total_kg_h")]
    elif method.dry_to_wet == "co2":
        fields += ["co_ppm", "co2_pct"]
    return fields + (["charge_air_temp_k"] if method.intercooler else [])


@lru_cache(maxsize=256)
def control_point_fields(method: Method) -> tuple[str, ...]:
    """Beside torque or power, and the intake air."""
    return tuple(dict.fromkeys(_gas_fields(method)))


@lru_cache(maxsize=256)
def mode_fields(method: Method) -> tuple[str, ...]:
    """Beside torque or power, the intake air, and a mode's own filter mass."""
    fields = [*_gas_fields(method), "co_ppm", "hc_ppm"]
    if method.dilution:
        names = (*_DILUTION_FIELDS.get(method.dilution, ()), "sample_kg")
        fields += [method.on_basis(name) for name in names]
    dry_nox_tracer = method.tracer_gas == "NOx" and {"dilute", "air"} & set(method.dry_tracers)
    if dry_nox_tracer or (method.background and not method.dilute_gases):
        fields.append("dilute_co2_pct")
    return tuple(dict.fromkeys(fields))
