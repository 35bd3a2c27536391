"""The checks of one logged run: whether the engine followed the cycle, and how the exhaust was sampled."""

from collections.abc import Iterator
from functools import partial

import numpy as np

from emissions.checks import Checklist
from emissions.checks.checklist import Fault, Finding
from emissions.checks.laboratory import check_atmosphere
from emissions.editions import Cycle
from emissions.editions.requirements import CycleValidation
from emissions.editions.stage_v import CONDITIONS, VI, VII
from emissions.figures import plain
from emissions.formulas import particulates as pt
from emissions.language import gettext as _
from emissions.legal import Bounds
from emissions.plausibility import Scrutiny
from emissions.plausibility.channels import check_channels
from emissions.plausibility.combustion import AMBIENT_CO2_PCT, check_cycle_fuel, fuel_of_carbon_kg
from emissions.plausibility.entries import LARGEST_FILTER_FLOW_KG_H, NIL_SECONDARY_AIR, USUAL_HUMIDITY_G_KG, unusual
from emissions.problems import listing
from emissions.stage_v import checks
from emissions.stage_v.gases import FLOW_FIELDS
from emissions.stage_v.logged_run import RunCalculation
from emissions.stage_v.reference import StageVCycle, deletions
from emissions.steady.balances import check_cycle_carbon
from emissions.steady.gases import GAS_FIELDS
from emissions.trace.formula import routine
from emissions.transient.conditions import advisory, judged, note_unused
from emissions.transient.log import CheckedLog, Series
from emissions.transient.regression import Pairs, least_squares, pair_up
from emissions.transient.tunnel import FLOW_METER_FIELDS
from emissions.transient.validation import Allowed, CycleValidator

_REFERENCE_WORK = routine(
    _("Reference cycle work"),
    "W_ref",
    "kWh",
    VI + "7.8.3.4",
    "Σ 2π × n_ref × max(T_ref + T_AUX, 0) / 60000 / 3600",
    positive=True,
)
_SPEED_ERROR = routine(_("Standard error of the speed"), "SEE", "min⁻¹", VI + "7.8.2.4", "√(Σ(n − n_ref)² / N)")
_LOWEST_RATIO = routine(_("Lowest dilution ratio"), "r_d", "", VII + "2.3.1", _("the least of all samples"))
_CYCLE_TIME_TOLERANCE = 0.02
# No gas reaches its analyser faster than this.
_LEAST_DELAY_S = 0.2


def pairs_and_bounds(
    cycle: Cycle, reference: StageVCycle, log: CheckedLog, shift_s: float, *, delete_points: bool
) -> tuple[Pairs, Allowed]:
    """The seconds to regress, and what each regression must meet."""
    rule = partial(deletions, has_demand="demand_pct" in log) if delete_points else None
    test_rpm, rules = reference.engine.test_rpm, _rules(cycle, delete_points)
    # Table 6.2 takes the speed's intercept as a share of idle speed, and Table 6.1 of the 100 % speed.
    bases = {
        "speed": (test_rpm, reference.idle_rpm if rules is cycle.rules.with_deletions else test_rpm),
        "torque": (reference.max_torque_nm,) * 2,
        "power": (reference.curve.max_power_kw,) * 2,
    }
    allowed = {quantity: tolerance.bounds(*bases[quantity]) for quantity, tolerance in rules.regressions.items()}
    return pair_up(reference, log, shift_s, rule), allowed


def _rules(cycle: Cycle, delete_points: bool) -> CycleValidation:
    rules: CycleValidation = cycle.rules.with_deletions if delete_points else cycle.rules.validation
    return rules


def check_cycle(checklist: Checklist, test: RunCalculation, cycle: Cycle) -> None:
    sheet, log, reference, run = test.sheet, test.log, test.cycle, test.run
    validator = CycleValidator(sheet, checklist, _rules(cycle, run.point_deletions))
    log.cover(1 + run.shift_s, reference.end_s + run.shift_s, _("the cycle needs speed and torque"))
    validator.check_work(test.work_kwh, sheet.calc("reference_work_kwh", _REFERENCE_WORK, reference.work_kwh))
    shift = sheet.put("shift_s", test.cells.shift_s)
    pairs, allowed = pairs_and_bounds(cycle, reference, log, run.shift_s, delete_points=run.point_deletions)
    if cycle.constant_speed:
        # One speed gives no line to fit, so only the scatter around the reference is judged.
        errors = pairs.feedback["speed"] - pairs.reference["speed"]
        se = sheet.group("regression").group("speed").calc("se", _SPEED_ERROR, np.sqrt(np.mean(errors**2)), shift)
        checklist.combine("regression_speed", [judged(sheet, _("standard error"), se, allowed["speed"]["se"], "min⁻¹")])
        allowed = {quantity: bounds for quantity, bounds in allowed.items() if quantity != "speed"}
    followed = validator.check_regressions(pairs, allowed, shift)
    validator.suggest_shift(reference, log, shift, warn=not followed)
    validator.check_stall(log, test.samples.window, reference.idle_rpm)


def check_sampling(checklist: Checklist, test: RunCalculation) -> None:
    sheet, rate = test.sheet, test.log.rate_of(test.log.columns)
    check_atmosphere(checklist, test.edition, [sheet])
    allowed = checks.intake_temperatures(test.record)
    checklist.combine("intake_temperature", [judged(sheet, _("intake air temperature"), test.air.temp_k, allowed, "K")])
    checks.check_nox_humidity(checklist, [test.air.humidity_g_kg])
    rates = [judged(sheet, _("sampling rate"), rate, CONDITIONS.sampling_rate_hz, "Hz")]
    rate = test.log.rate_of(column for column in test.log.columns if column.endswith("_kg_h"))
    if test.partial_flow and CONDITIONS.partial_flow_rate_hz.broken_by(rate) is not None:
        text = _(
            "A log of {rate:.3g} Hz cannot show a partial flow proportional: that takes the sampler's own 5 Hz data."
        )
        rates.append(advisory(Finding("fail", text.format(rate=rate), CONDITIONS.partial_flow_rate_hz.clause)))
    checklist.combine("sampling_rate", rates)
    checklist.combine(
        "sample_proportion", list(_partial_proportion(test) if test.partial_flow else _full_proportion(test))
    )
    checklist.combine("heat_exchanger", list(_heat_exchanger(test)))
    note_unused(checklist, test.unused)


def _partial_proportion(test: RunCalculation) -> Iterator[Finding]:
    assert test.partial_flow
    allowed = CONDITIONS.partial_flow_r2, CONDITIONS.partial_flow_se_pct, CONDITIONS.partial_flow_intercept_pct
    return test.partial_flow.proportion(test.sheet, *allowed)


def _full_proportion(test: RunCalculation) -> Iterator[Finding]:
    samples, clause = test.samples, CONDITIONS.constant_sample_pct.clause
    is_diluted_twice = bool(test.run.particulates.secondary_air_kg)
    if absent := [
        name for name in ("sample_kg_h", "secondary_air_kg_h")[: 1 + is_diluted_twice] if name not in samples
    ]:
        yield Finding("not_checked", _("the logged {columns}").format(columns=listing(absent)), clause)
        return
    flow = samples["sample_kg_h"] - (samples["secondary_air_kg_h"] if "secondary_air_kg_h" in samples else 0)  # noqa: SIM401
    if (mean := float(flow.mean())) <= 0:
        yield Finding("fail", _("The logged sample flow (sample_kg_h), less secondary air, is not positive."), clause)
    elif test.is_compensated and np.ptp(total := test.tunnel_kg_h) > 0:
        first = least_squares(total, flow)
        kept = _best_points(flow - first.slope * total - first.intercept)
        se = least_squares(total[kept], flow[kept]).se if np.ptp(total[kept]) else float(flow[kept].std())
        what = _("standard error of the sample flow on the tunnel's, as a share of its mean,")
        yield judged(test.sheet, what, 100 * se / mean, CONDITIONS.proportional_sample_se_pct, "%", 3)
    else:
        yield _constant(test, _("greatest deviation of the sample flow"), flow)
        if "total_kg_h" in samples and samples["total_kg_h"].any():
            yield _constant(test, _("greatest deviation of the tunnel's flow"), samples["total_kg_h"])


def _constant(test: RunCalculation, what: str, flow: Series) -> Finding:
    deviations = flow - (mean := float(flow.mean()))
    furthest = float(np.abs(deviations)[_best_points(deviations)].max())
    return judged(test.sheet, what, 100 * furthest / mean, CONDITIONS.constant_sample_pct, "%", 3)


def _best_points(deviations: Series) -> np.ndarray:
    """The indices of all but the worst that may be dropped."""
    kept = deviations.size - int(deviations.size * CONDITIONS.dropped_points_pct / 100)
    return np.argpartition(np.abs(deviations), kept - 1)[:kept]


def _heat_exchanger(test: RunCalculation) -> Iterator[Finding]:
    if (cvs := test.cells.cvs) is None or test.is_compensated:
        return
    deviation, allowed = (
        cvs.temp_deviation_k,
        CONDITIONS.pump_temp_k if cvs.kind == "pdp" else CONDITIONS.venturi_temp_k,
    )
    if "cvs_temp_k" in test.samples:
        deviation = float(np.abs(test.samples["cvs_temp_k"] - test.samples["cvs_temp_k"].mean()).max())
    yield judged(
        test.sheet, _("greatest deviation from the flow meter's mean inlet temperature"), deviation, allowed, "K"
    )


def filter_temperature_findings(test: RunCalculation) -> list[Finding]:
    readings = [test.cells.particulates.filter_temp_k]
    if "filter_temp_k" in test.samples:
        column = test.samples["filter_temp_k"]
        readings = [float(column.min()), float(column.max()), *filter(None, readings)]
    return [judged(test.sheet, _("filter temperature"), each, CONDITIONS.filter_temp_k, "K") for each in readings]


def dilution_findings(test: RunCalculation) -> list[Finding]:
    sheet, cells, cvs = test.sheet, test.cells.particulates, test.run.cvs
    if test.flows is None:
        return checks.dilution_findings(sheet, None, None)
    if test.partial_flow:
        ratios = test.partial_flow.ratios
    else:
        mean_kg_h = 3600 * sheet.values["diluted_mass_kg"] / test.cycle.end_s
        ratios = np.asarray((test.tunnel_kg_h if test.is_compensated else mean_kg_h) / test.flows.exhaust_kg_h)
    lowest = primary = sheet.calc("dilution_ratio", _LOWEST_RATIO, ratios.min())
    if cells.secondary_air_kg:
        inputs = primary, cells.sample_kg, sheet.values["net_sample_kg"]
        lowest = sheet.calc("total_dilution_ratio", pt.ratio_with_secondary_air, *inputs)
    return checks.dilution_findings(sheet, lowest, primary if cvs else None)


def highest_readings(test: RunCalculation) -> dict[str, tuple[float, str]]:
    found = {}
    for gas, column in GAS_FIELDS.items():
        if column in test.samples:
            found[gas] = float(test.samples[column].max()), _("the log")
        else:
            found[gas] = getattr(test.run.gas.average, column), _("its bag")
    return found


def check_plausibility(scrutiny: Scrutiny, test: RunCalculation, under: str) -> float:
    """`under` is the run's path in the record. Returns the fuel that its carbon stands for, in g/kWh."""
    run, values, emitted = test.run, test.sheet.values, dict(test.emitted)
    if run.gas.sampling == "raw":
        fields, carrier_kg = list(FLOW_FIELDS[run.gas.exhaust_flow or ""]), values["exhaust_kg"]
    else:
        fields, carrier_kg = [*FLOW_METER_FIELDS[test.cells.cvs.kind]], values["diluted_mass_kg"]
    if getattr(run.gas.background, "co2_pct", None) is None:
        emitted["CO2"] -= test.edition.constants.by_mass["CO2"] * AMBIENT_CO2_PCT * carrier_kg
    fuel_kg = fuel_of_carbon_kg(emitted, test.method.h_to_c)
    fuel_g_kwh = 1000 * fuel_kg / test.work_kwh
    check_cycle_fuel(scrutiny, fuel_g_kwh, [*fields, "co2_pct", "torque_nm"], test.sheet.ids("work_kwh"))
    if "fuel_kg" in values:
        check_cycle_carbon(scrutiny, test.sheet, fuel_kg, [*fields, "co2_pct"])
    check_channels(scrutiny, test.log, test.samples.window)
    scrutiny.report("filter_loading", checks.empty_filters(test.sheet))
    remarks = [*(unusual(scrutiny, run, values, under) if under else ()), *_doubts(test)]
    scrutiny.report("tunnel_plausibility", (Fault(None, remark) for remark in remarks))
    return fuel_g_kwh


def _doubts(test: RunCalculation) -> Iterator[str]:
    run, part, end_s = test.run, test.run.particulates, test.cycle.end_s
    if 3600 * part.sample_kg > LARGEST_FILTER_FLOW_KG_H * end_s:
        text = _("The sample (particulates.sample_kg) is {sample} kg, more than a filter can pass. Check its unit.")
        yield text.format(sample=plain(part.sample_kg))
    elif test.partial_flow and part.sample_kg - (part.secondary_air_kg or 0) > 1.05 * test.samples.total(
        test.samples["total_kg_h"]
    ):
        yield _("The sample (particulates.sample_kg) is more than passed the tunnel (total_kg_h). Check their units.")
    if (
        part.dilution == "full_flow"
        and (part.secondary_air_kg or 0) < NIL_SECONDARY_AIR * part.sample_kg
        and test.flows is None
    ):
        yield _("No secondary air (particulates.secondary_air_kg) is counted. If there was any, PT is too low.")
    if Bounds(*USUAL_HUMIDITY_G_KG, "").broken_by(test.air.humidity_g_kg) is not None:
        yield _("The intake air's humidity (ambient) is {humidity:.3g} g/kg, which is unusual.").format(
            humidity=test.air.humidity_g_kg
        )
    if run.cvs and run.cvs.kind == "cfv" and abs((run.cvs.duration_s or end_s) / end_s - 1) > _CYCLE_TIME_TOLERANCE:
        text = _("The venturi's cycle time (cvs.duration_s) is {time} s, but the cycle lasts {length} s.")
        yield text.format(time=plain(run.cvs.duration_s or 0), length=end_s)
    for gas in GAS_FIELDS if run.gas.sampling == "raw" or test.is_compensated else ():
        if (delay := getattr(run.gas.delays_s, gas.lower(), None)) is not None and delay < _LEAST_DELAY_S:
            text = _(
                "The delay of {gas} (gas.delays_s) is {delay} s, less than any analyser has. "
                "Leave it out if the log is aligned."
            )
            yield text.format(gas=gas, delay=plain(delay))
    for name in (name for name, grams in test.emitted.items() if grams <= 0):
        yield _("The {pollutant} result is nil or negative. Check its readings and its background.").format(
            pollutant=name
        )
