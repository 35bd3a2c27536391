"""Whether the engine ran the sequence of R49 Annex 4, 5.1."""

from collections.abc import Callable, Iterator
from itertools import pairwise

import numpy as np

from emissions.checks import Checklist
from emissions.checks.checklist import Finding
from emissions.editions.r49_transient import ANNEX_4, SEQUENCE, ElrRules
from emissions.language import gettext as _
from emissions.legal import Bounds
from emissions.trace import Sheet
from emissions.trace.formula import FORMULAS, routine
from emissions.transient.conditions import advisory, judged
from emissions.transient.elr.record import SPEEDS, STEP_COUNTS, STEPS_PER_SPEED, ElrRecord, rules_of
from emissions.transient.elr.steps import duration_s
from emissions.transient.log import CheckedLog

# The end of a pause, by which the engine has settled from the step or the change of speed before it.
_SETTLED_S = 5
# A step that is found from the torque may have begun this much earlier.
_MARGIN_S = 1

_LENGTH = routine(
    _("Length of load step {}"), "t_step,{}", "s", ANNEX_4 + "5.1", _("samples of the step × sampling interval")
)
_PAUSE = routine(
    _("Pause after load step {}"), "t_pause,{}", "s", ANNEX_4 + "5.1", _("samples of the pause × sampling interval")
)
_SPEED = routine(
    _("Deviation of the speed at load step {}"),
    "Δn_{}",
    "min⁻¹",
    ANNEX_4 + "5.1",
    _("the logged speed furthest from the test speed, less that"),
)
_LOAD = routine(
    _("Load before step {}"),
    "L_{}",
    "%",
    ANNEX_4 + "5.1",
    _("100 × mean torque from 6 s to 1 s before the step / maximum torque"),
)


def check_sequence(
    sheet: Sheet, checklist: Checklist, record: ElrRecord, log: CheckedLog | None, steps: list[slice]
) -> None:
    if log is None:
        checklist.combine("load_steps", [Finding("not_checked", _("the log of the load steps"), SEQUENCE)])
        return
    timing = _or_passed(
        _timing(sheet, rules_of(record), log, steps), _("Every load step and every pause lasted as prescribed.")
    )
    # The torque only shows when the engine answered the lever, not when the lever moved.
    checklist.combine("load_steps", timing if "step" in log else [advisory(finding) for finding in timing])
    held = _or_passed(_speeds(sheet, record, log, steps), _("The speed was held in every load step and before it."))
    held += _or_passed(_loads(sheet, record, log, steps), _("The load before each step at A, B and C was 10 %."))
    checklist.combine("step_speed_and_load", held)


def _or_passed(faults: Iterator[Finding], passed: str) -> list[Finding]:
    return list(faults) or [Finding("pass", passed, SEQUENCE)]


def _fault(
    sheet: Sheet, key: str, step: Callable[..., float], what: str, number: int, value: float, allowed: Bounds
) -> Iterator[Finding]:
    """Of some seventy values, only those that break their bounds are worded and traced."""
    if allowed.broken_by(value) is not None:
        value = sheet.for_check(f"load_steps.{number}.{key}", allowed.clause, step, value, of=str(number))
        yield judged(sheet, what.format(step=number), value, allowed, FORMULAS[step].unit, 3 if step is _LOAD else 4)


def _timing(sheet: Sheet, rules: ElrRules, log: CheckedLog, steps: list[slice]) -> Iterator[Finding]:
    # To the millisecond, since a log's times are rounded.
    for number, step in enumerate(steps, start=1):
        length = round(duration_s(log, step), 3)
        yield from _fault(sheet, "length_s", _LENGTH, _("length of load step {step}"), number, length, rules.step_s)
    for number, (before, after) in enumerate(pairwise(steps), start=1):
        allowed = rules.pause_s if number % STEPS_PER_SPEED else rules.pause_between_speeds_s
        pause = round(duration_s(log, slice(before.stop, after.start)), 3)
        yield from _fault(sheet, "pause_s", _PAUSE, _("pause after load step {step}"), number, pause, allowed)


def _settled_before(log: CheckedLog, step: slice) -> slice:
    start_s = float(log.time[step.start]) - _MARGIN_S
    return log.between(start_s - _SETTLED_S, start_s)


def _speeds(sheet: Sheet, record: ElrRecord, log: CheckedLog, steps: list[slice]) -> Iterator[Finding]:
    speeds, rules = record.engine.speeds_rpm, rules_of(record)
    if "speed_rpm" not in log or speeds is None:
        absent = _("the test speeds") if "speed_rpm" in log else _("the speed in the log")
        yield Finding("not_checked", absent, SEQUENCE)
        return
    for index, step in enumerate(steps):
        nominal = (speeds.A, speeds.B, speeds.C, record.random_speed_rpm or 0)[index // STEPS_PER_SPEED]
        turn = min(step.start + round(rules.early_s * log.rate_hz), step.stop)
        # A step that is found from the torque ends after the lever was released.
        end = step.stop - (0 if "step" in log else round(_MARGIN_S * log.rate_hz))
        for key, what, samples, allowed in (
            ("before_rpm", _("speed's deviation before load step {step}"), _settled_before(log, step), rules.speed_rpm),
            (
                "early_rpm",
                _("speed's deviation early in load step {step}"),
                slice(step.start, turn),
                rules.early_speed_rpm,
            ),
            ("late_rpm", _("speed's deviation late in load step {step}"), slice(turn, end), rules.speed_rpm),
        ):
            if (deviations := log["speed_rpm"][samples] - nominal).size:
                worst = float(deviations[np.abs(deviations).argmax()])
                yield from _fault(sheet, key, _SPEED, what, index + 1, worst, allowed)


def _loads(sheet: Sheet, record: ElrRecord, log: CheckedLog, steps: list[slice]) -> Iterator[Finding]:
    maxima = [getattr(record.engine.max_torque_nm, name, None) for name in SPEEDS[:3]]
    if "torque_nm" not in log or not all(maxima):
        absent = _("the maximum torque at A, B and C") if "torque_nm" in log else _("the torque in the log")
        yield Finding("not_checked", absent, SEQUENCE)
        return
    for index, step in enumerate(steps[: STEP_COUNTS[0]]):
        if (torque := log["torque_nm"][_settled_before(log, step)]).size:
            load = 100 * float(torque.mean()) / (maxima[index // STEPS_PER_SPEED] or 1)
            yield from _fault(
                sheet, "load_pct", _LOAD, _("load before step {step}"), index + 1, load, rules_of(record).pause_load_pct
            )
