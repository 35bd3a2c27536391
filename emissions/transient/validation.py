"""Whether an engine followed its reference cycle: work, regressions, data shift and stalling."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cache

import numpy as np

from emissions.checks.checklist import Checklist, Finding
from emissions.editions.requirements import CycleValidation
from emissions.figures import at_least, plain
from emissions.language import gettext as _
from emissions.legal import Bounds
from emissions.trace import Sheet, formula, variant
from emissions.trace.formula import routine
from emissions.transient.conditions import judged
from emissions.transient.log import CheckedLog
from emissions.transient.reference import ReferenceCycle
from emissions.transient.regression import UNITS, Pairs
from emissions.transient.shift import best_shift_s

# By quantity, then by statistic.
Allowed = Mapping[str, Mapping[str, Bounds]]

# The texts do not say when an engine has stalled; none runs on this share of its idle speed.
_STALLED_UNDER = 0.25
# Nor does one stop and regain its speed this fast: a shorter dip is the sensor's.
_STALLED_FOR_S = 1

# `_cited` gives these steps the paragraph of the cycle at hand.
_BEST_SHIFT = routine(
    _("Suggested data shift"), "t_best", "s", "", _("the shift with the best correlation of speed and torque")
)
_LOWEST_SPEED = routine(_("Lowest speed in the cycle"), "n_min", "min⁻¹", "", _("the least speed of the shifted log"))
_STEPS = {
    "slope": routine(_("Slope of the {}"), "m", "", "", _("Σ(x − x̄)(y − ȳ) / Σ(x − x̄)², x reference, y feedback")),
    "intercept": routine(_("Intercept of the {}"), "b", "", "", "ȳ − m × x̄"),
    "se": routine(_("Standard error of the {}"), "SE", "", "", "√(Σ(y − m × x − b)² / (n − 2))"),
    "r2": routine(_("Coefficient of determination of the {}"), "r²", "", "", "1 − Σ(y − m × x − b)² / Σ(y − ȳ)²"),
}
_STATISTICS = {"slope": _("slope"), "intercept": _("intercept"), "se": _("standard error"), "r2": _("coefficient r²")}
_REGRESSIONS = {"speed": _("speed regression"), "torque": _("torque regression"), "power": _("power regression")}


@formula(_("Deviation of the cycle work"), "ΔW", "%", "")
def work_deviation(actual_kwh: float, reference_kwh: float) -> float:
    """How far the actual work lies from the reference work, R49 Annex 4, 7.6.2."""
    return 100 * (actual_kwh - reference_kwh) / reference_kwh


@cache
def _cited(step: Callable[..., float], clause: str, **facts: str) -> Callable[..., float]:
    return variant(step, topic=clause, **facts)


@dataclass(frozen=True)
class CycleValidator:
    """Makes the checks of one run, and traces their numbers on its sheet."""

    sheet: Sheet
    checklist: Checklist
    rules: CycleValidation

    def note_no_log(self) -> None:
        clauses = {
            "cycle_work": self.rules.work_deviation_pct.clause,
            **{f"regression_{quantity}": each.slope.clause for quantity, each in self.rules.regressions.items()},
            "engine_stall": self.rules.stall_clause,
        }
        for check_id, clause in clauses.items():
            self.checklist.combine(check_id, [Finding("not_checked", _("the log of speed and torque"), clause)])

    def check_work(self, work_kwh: float, reference_kwh: float) -> None:
        sheet, allowed = self.sheet, self.rules.work_deviation_pct
        deviation = sheet.calc("work_deviation_pct", _cited(work_deviation, allowed.clause), work_kwh, reference_kwh)
        finding = judged(sheet, _("actual work's deviation from the reference work"), deviation, allowed, "%", 3)
        self.checklist.combine("cycle_work", [finding._replace(rests_on=sheet.ids(deviation, work_kwh, reference_kwh))])

    def check_regressions(self, pairs: Pairs, allowed: Allowed, shift_s: float) -> bool:
        """Also lists the deleted points. Returns whether every regression passes."""
        regressions, met = self.sheet.group("regression"), True
        for quantity, bounds in allowed.items():
            sheet, findings = regressions.group(quantity), []
            for key, value in pairs.fit(quantity)._asdict().items():
                unit = UNITS[quantity] if key in ("intercept", "se") else ""
                step = _cited(_STEPS[key], bounds[key].clause, unit=unit)
                traced = sheet.calc(key, step, value, shift_s, of=_REGRESSIONS[quantity])
                findings.append(judged(sheet, _STATISTICS[key], traced, bounds[key], unit))
            sheet.values["points"] = int(pairs.kept(quantity).sum())
            self.checklist.combine(f"regression_{quantity}", findings)
            met &= all(finding.status == "pass" for finding in findings)
        self.sheet.values["deleted_points"] = [
            {"time_s": second, "reason": reason, "from": list(pairs.deleted[reason].regressions)}
            for second, reason in pairs.deletions()
        ]
        return met

    def suggest_shift(self, cycle: ReferenceCycle, log: CheckedLog, shift_s: float, *, warn: bool) -> None:
        sheet, clause = self.sheet, self.rules.shift_clause
        best = sheet.calc("suggested_shift_s", _cited(_BEST_SHIFT, clause), best_shift_s(cycle, log, float(shift_s)))
        if warn and abs(best - shift_s) >= 0.1:
            advice = _("The feedback follows the reference best with a data shift of {shift} s.")
            advice, ids = advice.format(shift=plain(best)), sheet.ids(best, shift_s)
            self.checklist.add("data_shift", "warning", advice, clause, kind="plausibility", rests_on=ids)

    def check_stall(self, log: CheckedLog, driven: slice, idle_rpm: float) -> None:
        self.checklist.combine("engine_stall", [_stall(self.sheet, log, driven, idle_rpm, self.rules.stall_clause)])


def _stall(sheet: Sheet, log: CheckedLog, driven: slice, idle_rpm: float, clause: str) -> Finding:
    lowest = sheet.for_check("lowest_speed_rpm", clause, _cited(_LOWEST_SPEED, clause), log["speed_rpm"][driven].min())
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
