"""The record of a steady-state test."""

from typing import Literal

from emissions.language import gettext as _
from emissions.pollutants import unit_of
from emissions.record.common import GasName, IntakeAir, Record
from emissions.record.fields import (
    OptionalWhole,
    Part,
    Text,
    Whole,
    amount,
    co2_pct,
    item,
    kelvin,
    net_mg,
    number,
    positive,
    ppm,
    speed,
)


class GasBackground(Part):
    """In the dilution air, each on the basis on which its gas is measured."""

    co_ppm: float = ppm(_("Background CO"), "CO_d", required=True)
    hc_ppm: float = ppm(_("Background HC"), "HC_d", "ppm C1", required=True)
    nox_ppm: float = ppm(_("Background NOx"), "NOx_d", required=True)
    co2_pct: float | None = co2_pct(_("Background CO₂"), "CO2_d")


class Gas(Part):
    sampling: Literal["raw", "dilute"] = item(
        _("Gas sampling"), {"raw": _("Raw exhaust"), "dilute": _("Full-flow tunnel")}, required=True
    )
    exhaust_flow: Literal["air_fuel", "direct", "air_fuel_volume", "carbon_balance"] = item(
        _("Exhaust flow"),
        {
            "air_fuel": _("Air and fuel mass flow"),
            "direct": _("Measured directly"),
            "air_fuel_volume": _("Air volume and fuel flow"),
            "carbon_balance": _("Carbon balance"),
        },
        required=True,
    )
    dry: list[GasName] = item(_("Gases measured dry"), {"CO2": "CO₂"}, required=True, max_length=10)
    dry_to_wet: Literal["fuel_air", "co2"] = item(
        _("Dry-to-wet correction"),
        {"fuel_air": _("From fuel and air flow"), "co2": _("From CO and CO₂")},
        default="fuel_air",
    )
    nox_correction: Literal["standard", "intercooler"] = item(
        _("NOx humidity correction"),
        {"standard": _("Standard"), "intercooler": _("Engine with intercooler")},
        default="standard",
    )
    background: GasBackground | None = item(_("Gas background"))


class FilterMass(Part):
    """What one filter, or pair, collected: net, or as weighed."""

    filter_mg: float | None = net_mg(_("Particulate mass"), "M_f")
    tare_mg: float | None = positive(_("Primary filter tare"), "mg", "m_tare")
    gross_mg: float | None = positive(_("Primary filter gross"), "mg", "m_gross")
    backup_tare_mg: float | None = positive(_("Back-up filter tare"), "mg", "m_tare,b")
    backup_gross_mg: float | None = positive(_("Back-up filter gross"), "mg", "m_gross,b")


class ParticulateBackground(Part):
    filter_mg: float = net_mg(_("Background particulate mass"), "M_d", required=True)
    sample_kg: float | None = positive(_("Dilution air through the filter"), "kg", "M_DIL")
    sample_m3: float | None = positive(_("Dilution air through the filter"), "m³", "V_DIL")


class Particulates(FilterMass):
    dilution: Literal["full_flow", "flow", "isokinetic", "tracer", "carbon_balance"] = item(
        _("Dilution system"),
        {
            "full_flow": _("Full flow"),
            "flow": _("Partial flow, flow measurement"),
            "isokinetic": _("Partial flow, isokinetic probe"),
            "tracer": _("Partial flow, tracer gas"),
            "carbon_balance": _("Partial flow, carbon balance"),
        },
        required=True,
    )
    filters: Literal["single", "multiple"] = item(
        _("Filter method"), {"single": _("Single filter"), "multiple": _("One for each mode")}, required=True
    )
    basis: Literal["mass", "volume"] = item(
        _("Diluted flows and samples"),
        {"mass": _("By mass"), "volume": _("By volume at 273 K and 101.3 kPa")},
        default="mass",
    )
    weights: Literal["net", "tare_gross"] | None = item(
        _("Filter weights"),
        {"net": _("Net mass"), "tare_gross": _("Tare and gross")},
        description=_("Follows from the values given when left out."),
    )
    bypass: bool = item(_("Sampling system has a bypass"), default=True)
    area_ratio: float | None = positive(_("Probe area over pipe area"), "", "r", le=1)
    tracer_gas: Literal["CO2", "NOx"] | None = item(_("Tracer gas"), {"CO2": _("CO₂, in %"), "NOx": _("NOx, in ppm")})
    tracer_dry: list[Literal["raw", "dilute", "air"]] | None = item(
        _("Tracer gas measured dry"),
        {"raw": _("In the raw exhaust"), "dilute": _("In the diluted exhaust"), "air": _("In the dilution air")},
        description=_("Its other readings are wet."),
        max_length=3,
    )
    background: list[ParticulateBackground] | None = item(_("Particulate background"), max_length=50)


def _torque(label: str, symbol: str = "") -> float | None:
    field: float | None = number(label, "N·m", symbol, ge=-1000, le=100_000)
    return field


class OperatingPoint(IntakeAir):
    """The readings of a mode or of a control point. Its method decides which it needs."""

    speed_rpm: float | None = speed(_("Speed"), "n")
    torque_nm: float | None = _torque(_("Torque"), "M")
    power_kw: float | None = number(
        _("Power"), "kW", "P_m", ge=-100, le=20_000, description=_("Used in place of speed × torque.")
    )
    aux_power_kw: float | None = number(_("Power of auxiliaries"), "kW", "P_aux", ge=-1000, le=1000)
    fuel_kg_h: float | None = amount(_("Fuel flow"), "kg/h", "G_FUEL", le=10_000)
    air_kg_h: float | None = positive(_("Intake air flow, wet"), "kg/h", "G_AIRW")
    air_dry_m3_h: float | None = positive(_("Intake air flow, dry"), "m³/h", "V_AIRD")
    exhaust_kg_h: float | None = positive(_("Exhaust flow, wet"), "kg/h", "G_EXHW")
    co_ppm: float | None = ppm("CO", "CO")
    hc_ppm: float | None = ppm("HC", "HC", "ppm C1")
    nox_ppm: float | None = ppm("NOx", "NOx")
    co2_pct: float | None = co2_pct("CO₂", "CO2")
    total_kg_h: float | None = positive(_("Diluted exhaust flow"), "kg/h", "G_TOTW")
    total_m3_h: float | None = positive(_("Diluted exhaust flow"), "m³/h", "V_TOTW")
    dilution_humidity_g_kg: float | None = amount(_("Dilution air humidity"), "g/kg", "H_d", le=100)
    charge_air_temp_k: float | None = kelvin(_("Charge air temperature"), "T_SC", le=600)
    fuel_temp_k: float | None = kelvin(_("Fuel temperature"), "T_FUEL")
    start_s: float | None = number(_("Start time"), "s", ge=-1e10, le=1e10)
    duration_s: float | None = positive(_("Mode length"), "s", "t")
    speed_min_rpm: float | None = amount(_("Lowest speed while measuring"), "min⁻¹", "n_min", le=20_000)
    speed_max_rpm: float | None = speed(_("Highest speed while measuring"), "n_max")
    torque_min_nm: float | None = _torque(_("Lowest torque while measuring"), "M_low")
    torque_max_nm: float | None = _torque(_("Highest torque while measuring"), "M_high")


def _tracer(label: str, symbol: str) -> float | None:
    field: float | None = ppm(label, symbol, "")
    return field


class Mode(FilterMass, OperatingPoint):
    mode: Whole = number(_("Mode"), ge=1, le=99, required=True)
    dilution_air_kg_h: float | None = amount(_("Dilution air flow"), "kg/h", "G_DILW")
    dilution_air_m3_h: float | None = amount(_("Dilution air flow"), "m³/h", "V_DILW")
    tracer_raw: float | None = _tracer(_("Tracer gas in raw exhaust"), "conc_E")
    tracer_dilute: float | None = _tracer(_("Tracer gas in diluted exhaust"), "conc_D")
    tracer_air: float | None = _tracer(_("Tracer gas in dilution air"), "conc_A")
    dilute_co2_pct: float | None = positive(_("CO₂ in diluted exhaust, wet"), "%", "CO2_D", le=25)
    dilution_air_co2_pct: float | None = co2_pct(_("CO₂ in dilution air, wet"), "CO2_A")
    sample_kg: float | None = positive(_("Sample through the filter"), "kg", "M_TOT")
    sample_m3: float | None = positive(_("Sample through the filter"), "m³", "V_TOT")
    secondary_air_kg: float | None = amount(_("Secondary dilution air"), "kg", "M_SEC")
    secondary_air_m3: float | None = amount(_("Secondary dilution air"), "m³", "V_SEC")
    sampling_s: float | None = positive(_("Sampling time"), "s", "t_SAM")
    sampling_end_s: float | None = amount(_("From end of sampling to end of mode"), "s")
    sample_flow_deviation_pct: float | None = amount(_("Largest swing of the sample flow"), "%")
    filter_temp_k: float | None = kelvin(_("Filter temperature"), "T_f", le=1000)


def specific_emission(pollutant: str, *, required: bool = True) -> float:
    field: float = number(pollutant, unit_of(pollutant), pollutant, alias=pollutant, ge=-1, le=1000, required=required)
    return field


class RepeatCycle(Part):
    """The result of a further cycle with the same engine."""

    name: Text = item(_("Test"), required=True)
    weight: float = positive(_("Weight"), "", "w", default=1.0)
    co: float = specific_emission("CO")
    hc: float = specific_emission("HC")
    nox: float = specific_emission("NOx")
    pt: float | None = specific_emission("PT", required=False)


class Regeneration(Part):
    """Several cycles make one result for a periodically regenerating filter."""

    weight: float = positive(_("Weight of this cycle"), "", "w", default=1.0)
    cycles: list[RepeatCycle] = item(_("Further cycles"), required=True, min_length=1, max_length=100)


class SteadyRecord(Record):
    gas: Gas = item(_("Gaseous emissions"), required=True)
    particulates: Particulates | None = item(_("Particulates"))
    modes: list[Mode] = item(_("Modes"), required=True, max_length=100)
    control_points: list[OperatingPoint] | None = item(_("NOx control points"), max_length=100)
    control_point_seed: OptionalWhole = number(_("Seed of the control points' draw"), ge=0, lt=2**53)
    regeneration: Regeneration | None = item(_("Repeat cycles for a regenerating filter"))
