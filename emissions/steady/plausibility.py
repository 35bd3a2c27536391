"""Warnings of our own, for slips that a valid-looking test can hide. None changes a verdict."""

from collections.abc import Mapping, Sequence
from functools import lru_cache

from emissions.checks.checklist import OWN_CHECK, Checklist, Fault
from emissions.editions.levels import IDLE
from emissions.figures import beyond, plain, significant
from emissions.formulas import air, flow, power
from emissions.intake_air import humidity_source
from emissions.language import gettext as _
from emissions.problems import extent
from emissions.record import IntakeAir
from emissions.steady.gases import GAS_FIELDS
from emissions.steady.omissions import check_omissions
from emissions.steady.run import ModeRun, Point, Run

CARBON_TOLERANCE_PCT = 12
AMBIENT_CO2_PCT = 0.04
POWER_TOLERANCE_PCT = 2
DECLARED_POWER_TOLERANCE_PCT = 5
USUAL_FUEL_G_KWH = (170, 400)
USUAL_HUMIDITY_G_KG = (1, 25)
SATURATION_TOLERANCE_PCT = 10
LOWEST_USUAL_PPM = -5
# Diesel fuel needs 14.5 kg of air a kilogram to burn, and a diesel engine always has more.
LEAST_AIR_PER_FUEL = 14
# The largest filter at the highest face velocity, 110 mm at 80 cm/s, passes about 30 kg/h.
LARGEST_FILTER_FLOW_KG_H = 100
# Grams of carbon in a gram of each gas; HC is taken as CH1.85.
_CARBON_SHARE = {"CO2": 12.011 / 44.009, "CO": 12.011 / 28.010, "HC": 12.011 / 13.876}


def check_plausibility(checklist: Checklist, run: Run, measured: Mapping[str, float], fuel_g_kwh: float) -> None:
    _check_carbon(checklist, run)
    _check_power(checklist, run)
    _check_declared_power(checklist, run)
    _check_fuel_consumption(checklist, run, fuel_g_kwh)
    _check_air_flow(checklist, run)
    _check_filter_flow(checklist, run)
    _check_humidity(checklist, run)
    _check_analyser_range(checklist, run)
    _check_signs(checklist, run, measured)
    check_omissions(checklist, run)
    if run.record.engine.fuel != "diesel":
        remark = _("The cycle's formulas are for diesel fuel, and were applied to a gas engine.")
        _report(checklist, "gas_engine", [Fault(None, remark)], "")


def _report(checklist: Checklist, check_id: str, faults: list[Fault], passed: str, steps: Sequence[str] = ()) -> None:
    checklist.by_mode(check_id, OWN_CHECK, faults, passed, kind="plausibility", passed_on=steps)


def _check_fuel_consumption(checklist: Checklist, run: Run, fuel_g_kwh: float) -> None:
    (low, high), found, steps, faults = USUAL_FUEL_G_KWH, significant(fuel_g_kwh, 3), run.sheet.ids(fuel_g_kwh), []
    if not low <= fuel_g_kwh <= high:
        remark = _(
            "The weighted fuel consumption is {value} g/kWh, and {low} to {high} is usual. "
            "Check the units of fuel flow and torque."
        )
        faults.append(Fault(None, remark.format(value=found, low=low, high=high), steps))
    passed = _("The weighted fuel consumption is {value} g/kWh.").format(value=found)
    _report(checklist, "fuel_consumption", faults, passed, steps)


def _check_air_flow(checklist: Checklist, run: Run) -> None:
    """Too little air lowers every gas result, and without CO₂ nothing else shows it."""
    sentence = _(
        "{place} has {air} kg of air for a kilogram of fuel, too little to burn it. "
        "Check the units of fuel flow and of air or exhaust flow."
    )
    faults = [
        Fault(
            point.sheet.mode,
            sentence.format(place=point.name, air=beyond(1 / point.flows.fuel_air, LEAST_AIR_PER_FUEL)),
            point.sheet.ids(point.flows.fuel_air),
        )
        for point in run.points
        if point.flows.fuel_air * LEAST_AIR_PER_FUEL > 1
    ]
    if faults and run.record.engine.fuel == "diesel":
        _report(checklist, "air_fuel_ratio", faults, "")


def _check_filter_flow(checklist: Checklist, run: Run) -> None:
    """A sample in grams makes PT a thousand times too low, and leaves every check on it satisfied."""
    faults = []
    for mode in run.modes if run.record.particulates else ():
        cells = mode.point.cells
        sample, unit = (cells.sample_m3, "m³") if run.by_volume else (cells.sample_kg, "kg")
        mass_kg = sample * flow.AIR_DENSITY_KG_M3 if run.by_volume else sample
        if 3600 * mass_kg > LARGEST_FILTER_FLOW_KG_H * (cells.sampling_s or cells.duration_s or 3600):
            remark = _(
                "Mode {mode} sample is {sample} {unit}, more than a filter can pass in the mode. Check its unit."
            )
            number = mode.plan.number
            faults.append(
                Fault(number, remark.format(mode=number, sample=plain(sample), unit=unit), run.sheet.ids(sample))
            )
    if faults:
        _report(checklist, "filter_flow", faults, "")


def _carbon_recovered(run: Run, point: Point) -> float:
    """The carbon in the exhaust over that in the fuel."""
    masses, background = dict(point.masses_g_h), run.record.gas.background
    if background is None or background.co2_pct is None:
        masses["CO2"] *= 1 - AMBIENT_CO2_PCT / point.cells.co2_pct
    carbon_g_h = sum(masses[gas] * share for gas, share in _CARBON_SHARE.items())
    return carbon_g_h / (10 * flow.fuel_carbon_pct(run.fuel_h_to_c)) / point.flows.fuel_kg_h


def _check_carbon(checklist: Checklist, run: Run) -> None:
    """Idle is left out: its flows are too small for the meters that full load needs."""
    ratios = [
        (mode, _carbon_recovered(run, mode.point))
        for mode in run.modes
        if mode.plan.speed != IDLE and mode.entry.co2_pct and mode.entry.fuel_kg_h
    ]
    if not ratios or run.record.gas.exhaust_flow == "carbon_balance":
        return
    sentence = _(
        "Mode {mode} exhaust carries {share} % of the fuel's carbon. "
        "Check fuel flow, air or exhaust flow, and whether CO₂ was measured dry."
    )
    faults = [
        Fault(mode.plan.number, sentence.format(mode=mode.plan.number, share=f"{100 * ratio:.0f}"), _carbon_steps(mode))
        for mode, ratio in ratios
        if 100 * abs(ratio - 1) > CARBON_TOLERANCE_PCT
    ]
    shares = extent(*(f"{100 * pick(ratio for __, ratio in ratios):.0f}" for pick in (min, max)))
    passed = _("The exhaust carries {share} % of the fuel's carbon.").format(share=shares)
    _report(checklist, "carbon_balance", faults, passed)


def _carbon_steps(mode: ModeRun) -> Sequence[str]:
    return mode.point.sheet.ids("co2_g_h", mode.point.flows.fuel_kg_h)


def _check_power(checklist: Checklist, run: Run) -> None:
    # Below a tenth of net power the tolerance stays fixed, so that rounding at idle is no fault.
    floor_kw = run.record.engine.net_power_kw / 10
    compared = [
        (point, entry.power_kw, power.shaft_power(entry.speed_rpm, entry.torque_nm))
        for point in run.points
        if (entry := point.entry).power_kw is not None and entry.torque_nm is not None and entry.speed_rpm is not None
    ]
    sentence = _("{place} power is {stated} kW, but speed and torque give {shaft} kW. The stated power is used.")
    faults = [
        Fault(
            point.sheet.mode,
            sentence.format(place=point.name, stated=plain(stated), shaft=significant(shaft)),
            point.sheet.ids(point.cells.power_kw, point.cells.speed_rpm, point.cells.torque_nm),
        )
        for point, stated, shaft in compared
        if 100 * abs(stated - shaft) > POWER_TOLERANCE_PCT * max(abs(shaft), floor_kw)
    ]
    if compared:
        _report(checklist, "power_consistency", faults, _("Power agrees with speed and torque."))


def _check_declared_power(checklist: Checklist, run: Run) -> None:
    """The declared power picks the limits. It may be stated with or without the auxiliaries."""
    declared = run.cells.engine.net_power_kw
    for mode in run.modes:
        powers = mode.point.measured_power_kw, mode.point.power_kw
        off = min(100 * abs(power_kw / declared - 1) for power_kw in powers)
        if mode.plan.speed == "rated" and mode.plan.load_pct >= 100 and off > DECLARED_POWER_TOLERANCE_PCT:
            remark = _(
                "At rated speed and full load the engine gave {measured} kW, but its net power is "
                "declared as {declared} kW. Check the declaration, on which the limits can depend."
            ).format(measured=significant(powers[0]), declared=plain(declared))
            fault = Fault(mode.plan.number, remark, run.sheet.ids(powers[0], declared))
            _report(checklist, "declared_power", [fault], "")


# The modes of a test, and the tests of a batch, share few temperatures.
_saturation_kpa = lru_cache(maxsize=1024)(air.saturation_pressure)


def _check_humidity(checklist: Checklist, run: Run) -> None:
    faults = [
        Fault(point.sheet.mode, remark, point.sheet.ids(point.air.humidity_g_kg))
        for point in run.points
        if (remark := _humidity_remark(point, run.record.ambient))
    ]
    _report(checklist, "humidity", faults, _("The intake air's humidity is plausible."))


def _humidity_remark(point: Point, ambient: IntakeAir | None) -> str:
    state, (low, high) = point.air, USUAL_HUMIDITY_G_KG
    source = humidity_source(point.entry, ambient)
    stating = source if point.entry.sat_pressure_kpa is None else point.entry
    stated, temp_k = stating.sat_pressure_kpa, stating.intake_temp_k or state.temp_k
    saturation = _saturation_kpa(temp_k)
    if stated and 100 * abs(stated / saturation - 1) > SATURATION_TOLERANCE_PCT:
        remark = _("{place} saturation pressure is {stated} kPa, but at {temperature} K it would be {saturation} kPa.")
    elif state.vapour_kpa > 1.01 * saturation:
        remark = _("{place} intake air holds more water than it can at {temperature} K.")
    elif other := _other_humidity(source, state.vapour_kpa, stated or saturation):
        remark = other
    elif not low <= state.humidity_g_kg <= high:
        remark = _("{place} humidity is {humidity} g/kg, and {low} to {high} is usual.")
    else:
        return ""
    return remark.format(
        place=point.name,
        stated=plain(stated or 0),
        temperature=plain(temp_k),
        saturation=significant(saturation, 3),
        humidity=significant(state.humidity_g_kg, 3),
        low=low,
        high=high,
    )


def _other_humidity(entry: IntakeAir, used: float, saturation_kpa: float) -> str:
    """Of several forms of humidity one is used; this is the remark on a further one that contradicts it."""

    def differs(vapour_kpa: float) -> bool:
        return 100 * abs(vapour_kpa - used) > SATURATION_TOLERANCE_PCT * used

    if entry.rel_humidity_pct is not None and differs(air.vapour_pressure(entry.rel_humidity_pct, saturation_kpa)):
        return _("{place} humidity is {humidity} g/kg, which is used, but its relative humidity does not agree.")
    if entry.dew_point_k is not None and differs(_saturation_kpa(entry.dew_point_k)):
        return _("{place} humidity is {humidity} g/kg, which is used, but its dew point does not agree.")
    return ""


def _check_signs(checklist: Checklist, run: Run, measured: Mapping[str, float]) -> None:
    """Negative values are kept, and lower the result."""
    sentence, ids = _("{place} {gas} reads {value} ppm, too far below zero to be noise."), run.sheet.ids
    faults = [
        Fault(point.sheet.mode, sentence.format(place=point.name, gas=gas, value=plain(value)), ids(value))
        for point in run.points
        for gas, field in GAS_FIELDS.items()
        if (value := getattr(point.cells, field)) is not None and value < LOWEST_USUAL_PPM
    ]
    sentence = _("The {pollutant} result is negative. Check its readings and its background.")
    faults += [
        Fault(None, sentence.format(pollutant=name), ids(value)) for name, value in measured.items() if value < 0
    ]
    if faults:
        _report(checklist, "negative_values", faults, "")


def _check_analyser_range(checklist: Checklist, run: Run) -> None:
    scales: dict[str, float] = {}
    for analyser in run.record.analysers or ():
        if analyser.gas in GAS_FIELDS:
            scales[analyser.gas] = max(analyser.full_scale, scales.get(analyser.gas, 0))
    sentence = _("{place} {gas} reads {value}, above the full scale of {scale}.")
    faults = [
        Fault(
            point.sheet.mode,
            sentence.format(place=point.name, gas=gas, value=plain(value), scale=plain(scale)),
            run.sheet.ids(value),
        )
        for gas, scale in scales.items()
        for point in run.points
        if (value := getattr(point.cells, GAS_FIELDS[gas])) is not None and value > scale
    ]
    if scales:
        clause, passed = run.edition.paragraphs["analyser_range"], _("No reading is over full scale.")
        checklist.by_mode("analyser_range", clause, faults, passed, kind="plausibility")
