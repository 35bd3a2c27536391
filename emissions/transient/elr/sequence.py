"""Whether the engine ran the sequence of R49 Annex 4, 5.1."""

from collections.abc import Iterator
from itertools import pairwise

import numpy as np

from emissions.checks import Checklist
from emissions.checks.checklist import Finding
from emissions.legal import Bounds
from emissions.transient.conditions import advisory, judged
from emissions.transient.elr import law
from emissions.transient.elr.record import ElrRecord
from emissions.transient.elr.steps import duration_s
from emissions.transient.log import CheckedLog

# The end of a pause, by which the engine has settled from the step or the change of speed before it.
_SETTLED_S = 5
# A step that is found from the torque may have begun this much earlier.
_MARGIN_S = 1


def check_sequence(checklist: Checklist, record: ElrRecord, log: CheckedLog | None, steps: list[slice]) -> None:
    if log is None:
        checklist.combine("load_steps", [Finding("not_checked", "the log of the load steps", law.SEQUENCE)])
        return
    timing = _summary(list(_timing(log, steps)), "Every load step and every pause lasted as prescribed.")
    # The torque only shows when the engine answered the lever, not when the lever moved.
    checklist.combine("load_steps", timing if "step" in log else [advisory(finding) for finding in timing])
    held = _summary(list(_speeds(record, log, steps)), "The speed was held in every load step and before it.")
    held += _summary(list(_loads(record, log, steps)), "The load before each step at A, B and C was 10 %.")
    checklist.combine("step_speed_and_load", held)


def _summary(findings: list[Finding], passed: str) -> list[Finding]:
    return [finding for finding in findings if finding.status != "pass"] or [Finding("pass", passed, law.SEQUENCE)]


def _timing(log: CheckedLog, steps: list[slice]) -> Iterator[Finding]:
    def lasted(what: str, samples: slice, allowed: Bounds) -> Finding:
        # To the millisecond, since a log's times are rounded.
        return judged(what, round(duration_s(log, samples), 3), allowed, "s")

    for number, step in enumerate(steps, start=1):
        yield lasted(f"length of load step {number}", step, law.STEP_S)
    for number, (before, after) in enumerate(pairwise(steps), start=1):
        allowed = law.PAUSE_S if number % law.STEPS_PER_SPEED else law.PAUSE_BETWEEN_SPEEDS_S
        yield lasted(f"pause after load step {number}", slice(before.stop, after.start), allowed)


def _settled_before(log: CheckedLog, step: slice) -> slice:
    start_s = float(log.time[step.start]) - _MARGIN_S
    return log.between(start_s - _SETTLED_S, start_s)


def _speeds(record: ElrRecord, log: CheckedLog, steps: list[slice]) -> Iterator[Finding]:
    speeds = record.engine.speeds_rpm
    if "speed_rpm" not in log or speeds is None:
        yield Finding("not_checked", "the test speeds" if "speed_rpm" in log else "the speed in the log", law.SEQUENCE)
        return
    for index, step in enumerate(steps):
        nominal = (speeds.A, speeds.B, speeds.C, record.random_speed_rpm or 0)[index // law.STEPS_PER_SPEED]
        turn = min(step.start + round(law.EARLY_S * log.rate_hz), step.stop)
        # A step that is found from the torque ends after the lever was released.
        end = step.stop - (0 if "step" in log else round(_MARGIN_S * log.rate_hz))
        for when, samples, allowed in (
            ("before", _settled_before(log, step), law.SPEED_RPM),
            ("early in", slice(step.start, turn), law.EARLY_SPEED_RPM),
            ("late in", slice(turn, end), law.SPEED_RPM),
        ):
            if (deviations := log["speed_rpm"][samples] - nominal).size:
                worst = float(deviations[np.abs(deviations).argmax()])
                yield judged(f"speed's deviation {when} load step {index + 1}", worst, allowed, "min⁻¹")


def _loads(record: ElrRecord, log: CheckedLog, steps: list[slice]) -> Iterator[Finding]:
    maxima = [getattr(record.engine.max_torque_nm, name, None) for name in law.SPEEDS[:3]]
    if "torque_nm" not in log or not all(maxima):
        absent = "the maximum torque at A, B and C" if "torque_nm" in log else "the torque in the log"
        yield Finding("not_checked", absent, law.SEQUENCE)
        return
    for index, step in enumerate(steps[: law.STEP_COUNTS[0]]):
        if (torque := log["torque_nm"][_settled_before(log, step)]).size:
            load = 100 * float(torque.mean()) / (maxima[index // law.STEPS_PER_SPEED] or 1)
            yield judged(f"load before step {index + 1}", min(max(load, -1e9), 1e9), law.PAUSE_LOAD_PCT, "%", 3)
