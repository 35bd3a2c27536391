"""Whether the engine ran the reference cycle, R49 Annex 4, 6.1.1, 7.4.6 and 7.6."""

from collections.abc import Callable

import numpy as np

from emissions.checks.checklist import Finding
from emissions.figures import at_least, plain
from emissions.language import gettext as _
from emissions.trace import Sheet
from emissions.transient.conditions import judged
from emissions.transient.etc import formulas, law
from emissions.transient.etc.mapping import cycle_of
from emissions.transient.etc.reference import ReferenceCycle
from emissions.transient.etc.regression import DELETED_FROM, Pairs, pair_up
from emissions.transient.etc.run import Run
from emissions.transient.etc.shift import best_shift_s
from emissions.transient.etc.work import cycle_work_kwh
from emissions.transient.log import CheckedLog
from emissions.transient.routine import ANNEX_4, routine

_STATISTICS = {"slope": _("slope"), "intercept": _("intercept"), "se": _("standard error"), "r2": _("coefficient r²")}
_CYCLE_CHECKS = ("cycle_work", *(f"regression_{quantity}" for quantity in law.TOLERANCES))
# The text does not say when an engine has stalled; none runs on this share of its idle speed.
_STALLED_UNDER = 0.25
# Nor does one stop and regain its speed this fast: a shorter dip is the sensor's.
_STALLED_FOR_S = 1

_POSITIVE_WORK = "∫ 2π × n × max(M, 0) / 60000 dt / 3600, "
_N_LO = routine(_("Low speed"), "n_lo", "min⁻¹", "4.1.1", _("the curve's lowest speed with 50 % of its maximum power"))
_N_HI = routine(
    _("High speed"), "n_hi", "min⁻¹", "4.1.1", _("the curve's highest speed with 70 % of its maximum power")
)
_MAX_TORQUE = routine(_("Maximum torque of the map"), "M_max", "N·m", "6.1.3", _("the greatest torque of the curve"))
_MAX_POWER = routine(_("Maximum power of the map"), "P_max", "kW", "6.1.3", _("the greatest power along the curve"))
_REFERENCE_WORK = routine(
    _("Reference cycle work"),
    "W_ref",
    "kWh",
    "7.6.2",
    _POSITIVE_WORK + _("by trapezoids over the reference cycle"),
    positive=True,
    unconfirmed=law.SCHEDULE_UNCONFIRMED,
)
_WORK = routine(
    _("Actual cycle work"),
    "W_act",
    "kWh",
    "7.6.2",
    _POSITIVE_WORK + _("by trapezoids over the shifted log"),
    positive=True,
)
_BEST_SHIFT = routine(
    _("Suggested data shift"), "t_best", "s", "7.6.1", _("the shift with the best correlation of speed and torque")
)
_LOWEST_SPEED = routine(
    _("Lowest speed in the cycle"), "n_min", "min⁻¹", "7.4.6", _("the least speed of the shifted log")
)
_REGRESSIONS = {"speed": _("speed regression"), "torque": _("torque regression"), "power": _("power regression")}


def _statistics(unit: str) -> dict[str, Callable[..., float]]:
    return {
        "slope": routine(
            _("Slope of the {}"), "m", "", "7.6.3", _("Σ(x − x̄)(y − ȳ) / Σ(x − x̄)², x reference, y feedback")
        ),
        "intercept": routine(_("Intercept of the {}"), "b", unit, "7.6.3", "ȳ − m × x̄"),
        "se": routine(_("Standard error of the {}"), "SE", unit, "7.6.3", "√(Σ(y − m × x − b)² / (n − 2))"),
        "r2": routine(
            _("Coefficient of determination of the {}"), "r²", "", "7.6.3", "1 − Σ(y − m × x − b)² / Σ(y − ȳ)²"
        ),
    }


_TRACED = {quantity: _statistics(tolerance.unit) for quantity, tolerance in law.TOLERANCES.items()}


def maxima_of(cycle: ReferenceCycle) -> dict[str, float]:
    """What the shares of Table 1 are taken of; those of speed are absolute."""
    return {"speed": 0.0, "torque": cycle.max_torque_nm, "power": cycle.curve.max_power_kw}


def verify_cycle(run: Run) -> float:
    """Make the cycle's checks, and return the actual work."""
    record, sheet, log = run.record, run.sheet, run.log
    if log is None:
        for check_id in (*_CYCLE_CHECKS, "engine_stall"):
            clause = {"cycle_work": "7.6.2", "engine_stall": "7.4.6"}.get(check_id, "7.6.3")
            run.checklist.combine(
                check_id, [Finding("not_checked", _("the log of speed and torque"), ANNEX_4 + clause)]
            )
        return sheet.put("work_kwh", run.cells.work_kwh)
    cycle, start_s, end_s = cycle_of(record), 1 + record.shift_s, law.CYCLE_S + record.shift_s
    log.cover(start_s, end_s, _("the cycle needs speed and torque"))
    reference_kwh = _trace_reference(run, cycle)
    shift, driven = sheet.put("shift_s", run.cells.shift_s), log.between(start_s, end_s)
    integral = cycle_work_kwh(log.time[driven], log["speed_rpm"][driven], log["torque_nm"][driven])
    work = sheet.calc("work_kwh", _WORK, integral, shift)
    run.overrule(_("Actual cycle work"), record.work_kwh, work, "kWh")
    deviation = sheet.calc("work_deviation_pct", formulas.work_deviation, work, reference_kwh)
    what = _("actual work's deviation from the reference work")
    finding = judged(sheet, what, deviation, law.WORK_DEVIATION_PCT, "%", 3)
    run.checklist.combine("cycle_work", [finding._replace(rests_on=sheet.ids(deviation, work, reference_kwh))])
    pairs = pair_up(cycle, log, record.shift_s, delete_points=record.point_deletions)
    followed = _regress(run, pairs, maxima_of(cycle), shift)
    _list_deletions(sheet, pairs)
    best = sheet.calc("suggested_shift_s", _BEST_SHIFT, best_shift_s(cycle, log, record.shift_s))
    if not followed and abs(best - record.shift_s) >= 0.1:
        advice = _("The feedback follows the reference best with a data shift of {shift} s.").format(shift=plain(best))
        run.checklist.add(
            "data_shift", "warning", advice, ANNEX_4 + "7.6.1", kind="plausibility", rests_on=sheet.ids(best, shift)
        )
    run.checklist.combine("engine_stall", [_stall(sheet, log, driven, cycle.idle_rpm)])
    run.checklist.combine("mapping_range", [_mapping_range(cycle)._replace(rests_on=sheet.ids("n_hi_rpm"))])
    return work


def _trace_reference(run: Run, cycle: ReferenceCycle) -> float:
    sheet, engine = run.sheet, run.cells.engine
    low, high = (
        sheet.put(key, declared) if declared else sheet.calc(key, from_curve, value)
        for key, declared, from_curve, value in (
            ("n_lo_rpm", engine.n_lo_rpm, _N_LO, cycle.n_lo_rpm),
            ("n_hi_rpm", engine.n_hi_rpm, _N_HI, cycle.n_hi_rpm),
        )
    )
    reference = sheet.calc("reference_speed_rpm", formulas.reference_speed, low, high)
    sheet.calc("max_torque_nm", _MAX_TORQUE, cycle.max_torque_nm)
    sheet.calc("max_power_kw", _MAX_POWER, cycle.curve.max_power_kw)
    return sheet.calc("reference_work_kwh", _REFERENCE_WORK, cycle.work_kwh, reference, engine.idle_speed_rpm)


def _regress(run: Run, pairs: Pairs, maxima: dict[str, float], shift: float) -> bool:
    """Whether all three regressions meet Table 1."""
    regressions, met = run.sheet.group("regression"), True
    for quantity, tolerance in law.TOLERANCES.items():
        sheet, allowed, findings = regressions.group(quantity), tolerance.bounds(maxima[quantity]), []
        for key, value in pairs.fit(quantity)._asdict().items():
            traced = sheet.calc(key, _TRACED[quantity][key], value, shift, of=_REGRESSIONS[quantity])
            unit = tolerance.unit if key in ("intercept", "se") else ""
            findings.append(judged(sheet, _STATISTICS[key], traced, allowed[key], unit))
        sheet.values["points"] = int(pairs.kept(quantity).sum())
        run.checklist.combine(f"regression_{quantity}", findings)
        met &= all(finding.status == "pass" for finding in findings)
    return met


def _list_deletions(sheet: Sheet, pairs: Pairs) -> None:
    if pairs.deleted:
        sheet.rests_on(law.FULL_LOAD_DELETION_UNCONFIRMED)
    sheet.values["deleted_points"] = [
        {"time_s": second, "reason": reason, "from": list(DELETED_FROM[reason])} for second, reason in pairs.deletions()
    ]


def _stall(sheet: Sheet, log: CheckedLog, driven: slice, idle_rpm: float) -> Finding:
    clause = ANNEX_4 + "7.4.6"
    lowest = sheet.for_check("lowest_speed_rpm", clause, _LOWEST_SPEED, log["speed_rpm"][driven].min())
    if at_least(lowest, _STALLED_UNDER * idle_rpm):
        text = _("The engine kept running; its lowest speed was {speed:.0f} min⁻¹.")
        return Finding("pass", text.format(speed=lowest), clause, sheet.ids(lowest))
    slow = log["speed_rpm"][driven] < _STALLED_UNDER * idle_rpm
    starts, stops = driven.start + np.flatnonzero(np.diff(slow, prepend=False, append=False)).reshape(-1, 2).T
    lengths_s = log.time[stops - 1] - log.time[starts]
    start = int(starts[lengths_s.argmax()])
    if stalled := at_least(float(lengths_s.max()), _STALLED_FOR_S):
        text = _("The engine stalled at {time} s (row {row}): its speed fell to {speed:.0f} min⁻¹.")
    else:
        text = _(
            "The speed reads as low as {speed:.0f} min⁻¹ for less than {least} s, as at {time} s (row {row}). "
            "Check the sensor; if the engine stalled, repeat the test."
        )
    text = text.format(time=plain(log.time[start]), row=log.row(start), speed=lowest, least=_STALLED_FOR_S)
    return Finding("fail" if stalled else "warning", text, clause, sheet.ids(lowest))


def _mapping_range(cycle: ReferenceCycle) -> Finding:
    """Only a warning, since 6.1.4 lets the technical service approve another mapping."""
    (last_rpm, last_nm), wanted = cycle.curve.points[-1], law.HIGHEST_MAPPING_SPEED * cycle.n_hi_rpm
    clause = law.HIGHEST_MAPPING_SPEED.clause
    if at_least(last_rpm, wanted) or last_nm <= 0:
        text = _("The map runs up to {speed} min⁻¹, as far as is prescribed.")
        return Finding("pass", text.format(speed=plain(last_rpm)), clause)
    text = _("The map runs up to {speed} min⁻¹; it should reach {wanted:.0f} min⁻¹, or zero torque.")
    return Finding("warning", text.format(speed=plain(last_rpm), wanted=wanted), clause)
