"""The plausibility checks of a steady-state test: the general ones, and those on single readings of a mode."""

from collections.abc import Iterator, Mapping
from functools import lru_cache

from emissions.checks.checklist import Checklist, Fault
from emissions.editions.levels import IDLE
from emissions.figures import beyond, plain, significant
from emissions.formulas import air, flow, power
from emissions.intake_air import humidity_source
from emissions.language import gettext as _
from emissions.plausibility import Scrutiny
from emissions.plausibility.combustion import Burn, check_emission_levels
from emissions.plausibility.entries import (
    LARGEST_FILTER_FLOW_KG_H,
    USUAL_HUMIDITY_G_KG,
    check_declared_power,
    check_entries,
)
from emissions.record import IntakeAir
from emissions.steady.balances import check_balances
from emissions.steady.gases import GAS_FIELDS
from emissions.steady.omissions import check_omissions, nil_corrections
from emissions.steady.run import Point, Run

FIELDS = {gas: [field] for gas, field in GAS_FIELDS.items()} | {"PN": ["particles_per_cm3"]}
_FURTHER_FLOWS = {"PT": "pt_g_h", "PN": "pn_per_h"}
POWER_TOLERANCE_PCT = 2
SATURATION_TOLERANCE_PCT = 10
LOWEST_USUAL_PPM = -5
# Exhaust that is diluted less than this cannot be cool enough for the filter.
_LEAST_DILUTION_RATIO = 2


def check_plausibility(checklist: Checklist, run: Run, measured: Mapping[str, float], fuel_g_kwh: float) -> None:
    scrutiny = Scrutiny(checklist, run.record, run.edition, run.sheet, measured)
    check_modes(scrutiny, run, fuel_g_kwh)
    _check_declared_power(scrutiny, run)
    _check_analyser_range(checklist, run)
    check_entries(scrutiny, nil_corrections(run))
    if run.record.engine.fuel != "diesel":
        remark = _("The cycle's formulas are for diesel fuel, and were applied to a gas engine.")
        scrutiny.report("gas_engine", [Fault(None, remark)])


def check_modes(scrutiny: Scrutiny, run: Run, fuel_g_kwh: float) -> None:
    """The checks that the modes of every edition get."""
    check_balances(scrutiny, run, fuel_g_kwh)
    sample = "sample_m3" if run.by_volume else "sample_kg"
    check_emission_levels(scrutiny, fuel_g_kwh, FIELDS | {"PT": ["filter_mg", sample]}, burns_of(run))
    scrutiny.report("dead_channel", _flat_columns(run))
    check_points(scrutiny, run)


def check_points(scrutiny: Scrutiny, run: Run) -> None:
    """The checks on single readings of a mode or a control point."""
    _check_power(scrutiny, run)
    scrutiny.report("filter_flow", _sampling_faults(run))
    _check_humidity(scrutiny, run)
    _check_signs(scrutiny, run, scrutiny.measured if run.modes else {})
    check_omissions(scrutiny, run)


def burns_of(run: Run) -> list[Burn]:
    idle, burns = {mode.plan.number for mode in run.modes if mode.plan.speed == IDLE}, []
    for point in run.points:
        values = point.sheet.values
        amounts = point.masses_g_h | {name: values[key] for name, key in _FURTHER_FLOWS.items() if key in values}
        if point.flows.fuel_kg_h:
            burns.append(Burn(point.sheet, point.sheet.mode in idle, point.flows.fuel_kg_h, amounts))
    return burns


def _flat_columns(run: Run) -> Iterator[Fault]:
    """After-treatment can hold a reading near zero, but an analyser that works is not exactly zero in every mode."""
    sentence = _("{gas} ({field}) reads {value} in every mode under load. Check that the analyser was measuring.")
    for gas, field in (GAS_FIELDS | {"PN": "particles_per_cm3", "NH3": "nh3_ppm"}).items():
        value, *others = {getattr(mode.entry, field, None) for mode in run.modes if mode.plan.speed != IDLE}
        if not others and value is not None and (value == 0 or not run.record.engine.aftertreatment):
            yield Fault(None, sentence.format(gas=gas, field=field, value=plain(value)))


def _sampling_faults(run: Run) -> Iterator[Fault]:
    """A sample in grams, or a dilution near 1, makes PT far too low and can leave every legal check satisfied."""
    too_much = _("{place} sample ({field}) is {sample}, more than a filter can pass in the mode. Check its unit.")
    undiluted = _("{place} dilution ratio is only {ratio}. Check the units of the dilution flows or tracer gas.")
    field = "sample_m3" if run.by_volume else "sample_kg"
    for point in run.points if run.record.particulates else ():
        cells, number, values = point.cells, point.sheet.mode, point.sheet.values
        if (sample := getattr(cells, field, None)) is None:
            continue
        mass_kg = sample * flow.AIR_DENSITY_KG_M3 if run.by_volume else sample
        if 3600 * mass_kg > LARGEST_FILTER_FLOW_KG_H * (cells.sampling_s or cells.duration_s or 3600):
            yield Fault(
                number, too_much.format(place=point.name, field=field, sample=plain(sample)), run.sheet.ids(sample)
            )
        ratio = values.get("total_dilution_ratio", values.get("dilution_ratio", _LEAST_DILUTION_RATIO))
        if ratio < _LEAST_DILUTION_RATIO and run.edition.tolerances.dilution_ratio is None:
            remark = undiluted.format(place=point.name, ratio=beyond(ratio, _LEAST_DILUTION_RATIO))
            yield Fault(number, remark, point.sheet.ids("dilution_ratio"))


def _check_power(scrutiny: Scrutiny, run: Run) -> None:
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
        scrutiny.report("power_consistency", faults, _("Power agrees with speed and torque."))


def _check_declared_power(scrutiny: Scrutiny, run: Run) -> None:
    """At rated speed and full load; a cycle without such a mode takes the one with the most power."""
    rated = [mode for mode in run.modes if mode.plan.speed == "rated" and mode.plan.load_pct >= 100]
    mode = max(rated or run.modes, key=lambda mode: mode.point.power_kw)
    powers = mode.point.measured_power_kw, mode.point.power_kw
    check_declared_power(scrutiny, powers, mode.plan.number, rated=bool(rated))


# The modes of a test, and the tests of a batch, share few temperatures.
_saturation_kpa = lru_cache(maxsize=1024)(air.saturation_pressure)


def _check_humidity(scrutiny: Scrutiny, run: Run) -> None:
    faults = [
        Fault(point.sheet.mode, remark, point.sheet.ids(point.air.humidity_g_kg))
        for point in run.points
        if (remark := _humidity_remark(point, run.record.ambient))
    ]
    scrutiny.report("humidity", faults, _("The intake air's humidity is plausible."))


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


def _check_signs(scrutiny: Scrutiny, run: Run, measured: Mapping[str, float]) -> None:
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
    scrutiny.report("negative_values", faults)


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
