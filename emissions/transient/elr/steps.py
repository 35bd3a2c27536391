"""Where in a log the load steps are: as labelled, or found from the torque."""

from collections.abc import Iterator
from itertools import pairwise

import numpy as np

from emissions.checks.checklist import OWN_CHECK
from emissions.editions.r49_transient import ELR_RULES
from emissions.figures import at_least, plain
from emissions.language import gettext as _
from emissions.legal import Bounds
from emissions.problems import RecordError, refusal
from emissions.transient.elr.record import STEP_COUNTS
from emissions.transient.log import CheckedLog, Series

_POSSIBLE_RATE_HZ = Bounds(0.9, 20_000, OWN_CHECK)
_SMOOTHED_S = 0.2
# A rise of this share of the log's torque range is a load step; noise and a change of speed stay under it.
_LEAST_SWING = 0.1
# Warming up at full power lasts longer than this, and is no load step.
_LONGEST_S = 20
_BASE_FROM_S, _BASE_TO_S = 8, 3


def load_steps(log: CheckedLog, *, with_random_speed: bool) -> list[slice]:
    """The samples of each of the 9 or 12 steps."""
    if "step" not in log and "torque_nm" not in log:
        raise refusal(
            "log", _("The log needs a column for the load step (step), or the torque (torque_nm) to find it.")
        )
    if _POSSIBLE_RATE_HZ.broken_by(log.rate_hz) is not None:
        text = _("A smoke log cannot have {rate:.3g} samples a second. Check the unit of the time (time_s).")
        raise refusal("log", text.format(rate=log.rate_hz))
    steps = _labelled(log) if "step" in log else _from_torque(log)
    last, wanted = log.time.size - 1, STEP_COUNTS[1:] if with_random_speed else STEP_COUNTS
    end = {"time": plain(log.time[last]), "row": log.row(last), "count": len(steps)}
    if steps and steps[-1].stop > last and not at_least(duration_s(log, steps[-1]), ELR_RULES.step_s.low or 0):
        text = _("The log is too short: it ends at {time} s in row {row}, within load step {count}.")
        raise refusal("log", text.format(**end))
    if len(steps) not in wanted:
        if len(steps) < wanted[-1]:
            text = _("The log is too short: it ends at {time} s in row {row}, with {count} load steps {found}.")
        else:
            text = _("The log has {count} load steps {found}.")
        sentences = [
            text.format(**end, found=_("labelled (step)") if "step" in log else _("found in the torque (torque_nm)")),
            _("The ELR has 12 with the random speed.")
            if with_random_speed
            else _("The ELR has 9, or 12 with the random speed."),
            "" if "step" in log else _("If the torque does not tell the steps apart, label them in a column (step)."),
        ]
        raise refusal("log", " ".join(sentences).rstrip())
    return steps


def duration_s(log: CheckedLog, samples: slice) -> float:
    return (samples.stop - samples.start) * log.interval_s if samples.stop > samples.start else 0.0


def _labelled(log: CheckedLog) -> list[slice]:
    labels = log["step"]
    edges = [0, *(np.flatnonzero(labels[1:] != labels[:-1]) + 1).tolist(), labels.size]
    steps: list[slice] = []
    for start, stop in pairwise(edges):
        if labels[start] == len(steps) + 1:
            steps.append(slice(start, stop))
        elif labels[start] != 0:
            text = _(
                "Load step (step) is {label}, but step {next} is missing or comes next. "
                "Steps count from 1, with 0 between them."
            )
            raise RecordError([log.at_row(start, text.format(label=plain(labels[start]), next=len(steps) + 1))])
    return steps


def _from_torque(log: CheckedLog) -> list[slice]:
    """Each step is measured against its own surroundings: full load differs by speed, and cycle 4 has any base load."""
    size = max(round(_SMOOTHED_S * log.rate_hz), 1)
    blocks = log.time.size // size
    torque = log["torque_nm"][: blocks * size].reshape(blocks, size).mean(axis=1)
    per_s, steps = log.rate_hz / size, []
    for trough, peak, following in _swings(torque) if blocks else ():
        # Half way down to the higher of the two troughs, this step is clear of its neighbours.
        level = (torque[peak] + max(torque[trough], torque[following] if following else -np.inf)) / 2
        rise = trough + int(np.flatnonzero(torque[trough:peak] < level)[-1])
        before = torque[max(rise - round(_BASE_FROM_S * per_s), 0) : max(rise - round(_BASE_TO_S * per_s), 1)]
        base = float(np.median(before))
        quiet = np.flatnonzero(torque[: rise + 1] <= base + _LEAST_SWING * (torque[peak] - base))
        start = int(quiet[-1]) + 1 if quiet.size else rise
        stop = (peak + int((torque[peak : following + 1] < level).argmax())) * size if following else log.time.size
        if duration_s(log, step := slice(start * size, stop)) <= _LONGEST_S:
            steps.append(step)
    return steps


def _swings(torque: Series) -> Iterator[tuple[int, int, int]]:
    """Trough, peak and the next trough of each rise; 0 for the last when the log ends before the fall."""
    values, swing = torque.tolist(), _LEAST_SWING * float(np.ptp(torque))
    turns, extreme, direction = list[int](), 0, -1
    for index, value in enumerate(values):
        change = (value - values[extreme]) * direction
        if change > 0:
            extreme = index
        elif change < -swing:
            turns.append(extreme)
            extreme, direction = index, -direction
    turns += [extreme, 0]
    yield from zip(turns[0::2], turns[1::2], turns[2::2], strict=False)
