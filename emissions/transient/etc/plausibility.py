"""The plausibility checks of an ETC. No fuel flow is recorded, so the carbon in the tunnel stands for the fuel."""

from collections.abc import Iterator, Mapping

from emissions.checks.checklist import Fault
from emissions.figures import at_least, plain, significant
from emissions.formulas import flow, gases
from emissions.language import gettext as _
from emissions.plausibility import Scrutiny
from emissions.plausibility.channels import check_channels
from emissions.plausibility.combustion import (
    AMBIENT_CO2_PCT,
    CARBON_SHARE,
    check_cycle_fuel,
    check_emission_levels,
)
from emissions.plausibility.entries import (
    LARGEST_FILTER_FLOW_KG_H,
    NIL_SECONDARY_AIR,
    USUAL_HUMIDITY_G_KG,
    NilCorrection,
    check_declared_power,
    check_entries,
)
from emissions.transient.etc.partial_flow import RawExhaust
from emissions.transient.etc.reference import CYCLE_S
from emissions.transient.etc.run import Run
from emissions.transient.tunnel import FLOW_METER_FIELDS, Tunnel

_VENTURI_TIME_TOLERANCE = 0.02
# The accuracy of a thermometer, Appendix 1, 2.
_SAME_TEMPERATURE_K = 2
_FIELDS = {
    "CO": ["co_ppm"],
    "HC": ["hc_ppm"],
    "NOx": ["nox_ppm"],
    "NMHC": ["hc_ppm", "ch4_ppm"],
    "CH4": ["ch4_ppm"],
    "PT": ["particulates.filter_mg", "particulates.sample_kg"],
}


def check_plausibility(run: Run, tunnel: Tunnel | None, raw: RawExhaust | None, measured: Mapping[str, float]) -> None:
    scrutiny = Scrutiny(run.checklist, run.record, run.edition, run.sheet, measured)
    check_emission_levels(
        scrutiny, raw.check_fuel(scrutiny) if raw else _check_fuel_against_work(scrutiny, run), _FIELDS
    )
    if (samples := raw.samples if raw else tunnel) is not None:
        check_channels(scrutiny, samples.log, samples.window)
        check_declared_power(scrutiny, [run.sheet.values["max_power_kw"]], None, rated=False)
    remarks = [*(raw.remarks() if raw else _tunnel_remarks(run, tunnel)), *_remarks(run)]
    scrutiny.report("tunnel_plausibility", (Fault(None, remark) for remark in remarks))
    part, nil = run.record.particulates, []
    if part and part.secondary_air_kg is not None and part.secondary_air_kg < NIL_SECONDARY_AIR * part.sample_kg:
        nil.append(NilCorrection("particulates.secondary_air_kg", 0.3, ["PT"]))
    check_entries(scrutiny, nil)


def _check_fuel_against_work(scrutiny: Scrutiny, run: Run) -> float:
    """Return the fuel consumption in g/kWh. Raises `RecordError` if the work is more than that fuel's heat."""
    values, constants, cvs = run.sheet.values, run.edition.constants, run.cvs
    co2_pct = gases.less_background_pct(values["mean_co2_pct"], AMBIENT_CO2_PCT, values["dilution_factor"])
    carbon_g = CARBON_SHARE["CO2"] * constants.by_mass["CO2"] * co2_pct * values["diluted_mass_kg"]
    h_to_c = getattr(run.record.fuel, "h_to_c", None) or constants.default_h_to_c
    fuel_g_kwh: float = 100 * carbon_g / flow.fuel_carbon_pct(h_to_c) / values["work_kwh"]
    pumped = cvs.kind == "compensated" and not run.logged("total_kg_h")
    flows = ["cvs.v0_m3_rev", "pump_speed_rpm"] if cvs.v0_m3_rev else ["cvs.kv"]
    fields = [*(flows if pumped else FLOW_METER_FIELDS[cvs.kind]), "co2_pct", "torque_nm" if run.log else "work_kwh"]
    check_cycle_fuel(scrutiny, fuel_g_kwh, fields, run.sheet.ids("mean_co2_pct", "diluted_mass_kg", "work_kwh"))
    return fuel_g_kwh


def _tunnel_remarks(run: Run, tunnel: Tunnel | None) -> Iterator[str]:
    values, duration = run.sheet.values, run.cvs.duration_s
    if not at_least(values["dilution_factor"], 1):
        yield _("The dilution factor is {factor}: more CO₂ than raw exhaust has.").format(
            factor=significant(values["dilution_factor"], 3)
        )
    for gas in run.rules.mass_coefficients[run.record.engine.fuel]:
        if values[f"{gas.lower()}_corrected_ppm"] < 0:
            text = _("{gas} ({fields}) is lower in the tunnel than in the dilution air, so its mass is negative.")
            yield text.format(gas=gas, fields=", ".join(_FIELDS[gas]))
    if duration and abs(duration / CYCLE_S - 1) > _VENTURI_TIME_TOLERANCE:
        yield _("The venturi's cycle time is {time} s, but the ETC lasts 1800 s.").format(time=plain(duration))
    if tunnel and not tunnel.compensated and run.logged("cvs_temp_k") and (entered := run.cvs.temp_k):
        logged = float(tunnel.column("cvs_temp_k").mean())
        if abs(logged - entered) > _SAME_TEMPERATURE_K:
            text = _(
                "The diluted exhaust is calculated with {entered} K at the inlet, but the log's mean is {logged} K."
            )
            yield text.format(entered=plain(entered), logged=significant(logged))
    if run.record.gas.dry and run.record.engine.fuel != "diesel" and not getattr(run.record.fuel, "h_to_c", None):
        yield _("The dry gases are made wet with diesel's hydrogen-to-carbon ratio. Give that of the fuel.")


def _remarks(run: Run) -> Iterator[str]:
    values, part = run.sheet.values, run.record.particulates
    if values.get("pt_g", 0) < 0:
        yield _("The particulate mass (particulates.filter_mg) is negative.")
    if part and 3600 * part.sample_kg > LARGEST_FILTER_FLOW_KG_H * CYCLE_S:
        text = _("The sample (particulates.sample_kg) is {sample} kg, more than a filter can pass. Check its unit.")
        yield text.format(sample=plain(part.sample_kg))
    low, high = USUAL_HUMIDITY_G_KG
    if not low <= values["humidity_g_kg"] <= high:
        text = _("The intake air's humidity (ambient) is {humidity} g/kg, and {low} to {high} is usual.")
        yield text.format(humidity=significant(values["humidity_g_kg"], 3), low=low, high=high)
