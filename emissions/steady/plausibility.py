"""Warnings of our own, for slips that a valid-looking test can hide. None changes a verdict."""

from collections.abc import Mapping
from functools import lru_cache

from emissions.checks.checklist import OWN_CHECK, Checklist
from emissions.editions.levels import IDLE
from emissions.figures import plain, significant
from emissions.formulas import air, flow, power
from emissions.steady.gases import GAS_FIELDS
from emissions.steady.omissions import check_omissions
from emissions.steady.run import Point, Run
from emissions.steady.running_checks import Faults

CARBON_TOLERANCE_PCT = 12
AMBIENT_CO2_PCT = 0.04
POWER_TOLERANCE_PCT = 2
DECLARED_POWER_TOLERANCE_PCT = 5
USUAL_FUEL_G_KWH = (170, 400)
USUAL_HUMIDITY_G_KG = (1, 25)
SATURATION_TOLERANCE_PCT = 10
LOWEST_USUAL_PPM = -5
# Grams of carbon in a gram of each gas; HC is taken as CH1.85.
_CARBON_SHARE = {"CO2": 12.011 / 44.009, "CO": 12.011 / 28.010, "HC": 12.011 / 13.876}


def check_plausibility(checklist: Checklist, run: Run, measured: Mapping[str, float], fuel_g_kwh: float) -> None:
    _check_carbon(checklist, run)
    _check_power(checklist, run)
    _check_declared_power(checklist, run)
    low, high = USUAL_FUEL_G_KWH
    found = f"The weighted fuel consumption is {significant(fuel_g_kwh, 3)} g/kWh"
    remark = f"{found}, and {low} to {high} is usual. Check the units of fuel flow and torque."
    usual = low <= fuel_g_kwh <= high
    _report(checklist, "fuel_consumption", [] if usual else [(None, remark)], f"{found}.")
    _check_humidity(checklist, run)
    _check_analyser_range(checklist, run)
    _check_signs(checklist, run, measured)
    check_omissions(checklist, run)
    if run.record.engine.fuel != "diesel":
        remark = "The cycle's formulas are for diesel fuel, and were applied to a gas engine."
        _report(checklist, "gas_engine", [(None, remark)], "")


def _report(checklist: Checklist, check_id: str, faults: Faults, passed: str) -> None:
    checklist.by_mode(check_id, OWN_CHECK, faults, passed, kind="plausibility")


def _carbon_recovered(run: Run, point: Point) -> float:
    """The carbon in the exhaust over that in the fuel."""
    masses, background = dict(point.masses_g_h), run.record.gas.background
    if background is None or background.co2_pct is None:
        masses["CO2"] *= 1 - AMBIENT_CO2_PCT / point.cells.co2_pct
    carbon_g_h = sum(masses[gas] * share for gas, share in _CARBON_SHARE.items())
    return carbon_g_h / (10 * flow.fuel_carbon_pct(run.fuel_h_to_c)) / point.flows.fuel_kg_h


def _check_carbon(checklist: Checklist, run: Run) -> None:
    """Idle is left out: its flows are too small for the meters that full load needs."""
    ratios = {
        mode.plan.number: _carbon_recovered(run, mode.point)
        for mode in run.modes
        if mode.plan.speed != IDLE and mode.entry.co2_pct and mode.entry.fuel_kg_h
    }
    if not ratios or run.record.gas.exhaust_flow == "carbon_balance":
        return
    advice = "Check fuel flow, air or exhaust flow, and whether CO₂ was measured dry."
    faults: Faults = [
        (mode, f"Mode {mode} exhaust carries {100 * ratio:.0f} % of the fuel's carbon. {advice}")
        for mode, ratio in ratios.items()
        if 100 * abs(ratio - 1) > CARBON_TOLERANCE_PCT
    ]
    span = f"{100 * min(ratios.values()):.0f} to {100 * max(ratios.values()):.0f} %"
    _report(checklist, "carbon_balance", faults, f"The exhaust carries {span} of the fuel's carbon.")


def _check_power(checklist: Checklist, run: Run) -> None:
    # Below a tenth of net power the tolerance stays fixed, so that rounding at idle is no fault.
    floor_kw = run.record.engine.net_power_kw / 10
    compared = [
        (point, entry.power_kw, power.shaft_power(entry.speed_rpm, entry.torque_nm))
        for point in run.points
        if (entry := point.entry).power_kw is not None and entry.torque_nm is not None and entry.speed_rpm is not None
    ]
    faults: Faults = [
        (
            point.sheet.mode,
            f"{point.name} power is {plain(stated)} kW, but speed and torque give "
            f"{significant(shaft)} kW. The stated power is used.",
        )
        for point, stated, shaft in compared
        if 100 * abs(stated - shaft) > POWER_TOLERANCE_PCT * max(abs(shaft), floor_kw)
    ]
    if compared:
        _report(checklist, "power_consistency", faults, "Power agrees with speed and torque.")


def _check_declared_power(checklist: Checklist, run: Run) -> None:
    """The declared power picks the limits. It may be stated with or without the auxiliaries."""
    declared = run.record.engine.net_power_kw
    for mode in run.modes:
        powers = mode.point.measured_power_kw, mode.point.power_kw
        off = min(100 * abs(power_kw / declared - 1) for power_kw in powers)
        if mode.plan.speed == "rated" and mode.plan.load_pct >= 100 and off > DECLARED_POWER_TOLERANCE_PCT:
            remark = (
                f"At rated speed and full load the engine gave {significant(powers[0])} kW, but its net power is "
                f"declared as {plain(declared)} kW. Check the declaration, on which the limits can depend."
            )
            _report(checklist, "declared_power", [(mode.plan.number, remark)], "")


# The modes of a test, and the tests of a batch, share few temperatures.
_saturation_kpa = lru_cache(maxsize=1024)(air.saturation_pressure)


def _check_humidity(checklist: Checklist, run: Run) -> None:
    low, high = USUAL_HUMIDITY_G_KG
    faults: Faults = []
    for point in run.points:
        state, stated = point.air, point.entry.sat_pressure_kpa
        saturation = _saturation_kpa(state.temp_k)
        if stated and 100 * abs(stated / saturation - 1) > SATURATION_TOLERANCE_PCT:
            fault = (
                f"saturation pressure is {plain(stated)} kPa, but at {plain(state.temp_k)} K "
                f"it would be {significant(saturation, 3)} kPa"
            )
        elif state.vapour_kpa > 1.01 * saturation:
            fault = f"intake air holds more water than it can at {plain(state.temp_k)} K"
        elif other := _other_humidity(point, stated or saturation):
            fault = f"humidity is {significant(state.humidity_g_kg, 3)} g/kg, which is used, but {other}"
        elif not low <= state.humidity_g_kg <= high:
            found = significant(state.humidity_g_kg, 3)
            fault = f"humidity is {found} g/kg, and {low} to {high} is usual"
        else:
            continue
        faults.append((point.sheet.mode, f"{point.name} {fault}."))
    _report(checklist, "humidity", faults, "The intake air's humidity is plausible.")


def _other_humidity(point: Point, saturation_kpa: float) -> str:
    """Of several forms of humidity one is used; this names a further one that contradicts it."""
    entry, vapours = point.entry, {}
    if entry.rel_humidity_pct is not None:
        vapours["relative humidity"] = air.vapour_pressure(entry.rel_humidity_pct, saturation_kpa)
    if entry.dew_point_k is not None:
        vapours["dew point"] = _saturation_kpa(entry.dew_point_k)
    for form, vapour in vapours.items():
        if 100 * abs(vapour - point.air.vapour_kpa) > SATURATION_TOLERANCE_PCT * point.air.vapour_kpa:
            return f"its {form} does not agree"
    return ""


def _check_signs(checklist: Checklist, run: Run, measured: Mapping[str, float]) -> None:
    """Negative values are kept, and lower the result."""
    faults: Faults = [
        (point.sheet.mode, f"{point.name} {gas} reads {plain(value)} ppm, too far below zero to be noise.")
        for point in run.points
        for gas, field in GAS_FIELDS.items()
        if (value := getattr(point.entry, field)) is not None and value < LOWEST_USUAL_PPM
    ]
    advice = "Check its readings and its background."
    faults += [(None, f"The {name} result is negative. {advice}") for name, value in measured.items() if value < 0]
    if faults:
        _report(checklist, "negative_values", faults, "")


def _check_analyser_range(checklist: Checklist, run: Run) -> None:
    scales: dict[str, float] = {}
    for analyser in run.record.analysers or ():
        if analyser.gas in GAS_FIELDS:
            scales[analyser.gas] = max(analyser.full_scale, scales.get(analyser.gas, 0))
    faults: Faults = [
        (point.sheet.mode, f"{point.name} {gas} reads {plain(value)}, above the full scale of {plain(scale)}.")
        for gas, scale in scales.items()
        for point in run.points
        if (value := getattr(point.entry, GAS_FIELDS[gas])) is not None and value > scale
    ]
    if scales:
        clause, passed = run.edition.paragraphs["analyser_range"], "No reading is over full scale."
        checklist.by_mode("analyser_range", clause, faults, passed, kind="plausibility")
