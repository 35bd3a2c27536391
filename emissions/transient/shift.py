"""The data shift under which the feedback follows the reference best."""

from math import ceil, floor

import numpy as np

from emissions.transient.log import SAME_INSTANT_S, CheckedLog, Series, dot
from emissions.transient.reference import ReferenceCycle

SEARCHED_S = 30
_STEPS_PER_S = 10


def best_shift_s(cycle: ReferenceCycle, log: CheckedLog, applied_s: float) -> float:
    """The shift with the greatest sum of the speed and torque correlations, to a tenth of a second.

    Only shifts that the log covers are tried: whole seconds around the applied one, then the tenths around the best.
    """
    earliest = max(float(log.time[0]) - 1 - SAME_INSTANT_S, applied_s - SEARCHED_S)
    latest = min(float(log.time[-1]) - cycle.end_s + SAME_INSTANT_S, applied_s + SEARCHED_S)
    centre = applied_s
    if (whole := np.arange(ceil(earliest), floor(latest) + 1.0)).size:
        centre = float(whole[_agreement(cycle, log, whole[0], whole.size, 1).argmax()])
    first, last = ceil(max(centre - 0.9, earliest) * _STEPS_PER_S), floor(min(centre + 0.9, latest) * _STEPS_PER_S)
    if last < first:
        return applied_s
    best = int(_agreement(cycle, log, first / _STEPS_PER_S, last - first + 1, _STEPS_PER_S).argmax())
    return (first + best) / _STEPS_PER_S


def _agreement(cycle: ReferenceCycle, log: CheckedLog, first_s: float, count: int, per_s: int) -> Series:
    """For `count` shifts, `per_s` to a second. The log is interpolated once."""
    times = 1 + first_s + np.arange((cycle.end_s - 1) * per_s + count) / per_s
    total = _correlations(cycle.speed_rpm, log.at("speed_rpm", times), np.ones(cycle.end_s), per_s)
    # As in the regression, motoring points say nothing about the torque.
    driven = (~cycle.schedule.motoring).astype(np.float64)
    total += _correlations(cycle.torque_nm, log.at("torque_nm", times), driven, per_s)
    return total


def _correlations(reference: Series, feedback: Series, used: Series, per_s: int) -> Series:
    """Pearson's r for each shift, over the seconds at which `used` is 1."""

    def sums(values: Series, weights: Series) -> Series:
        found = np.empty(values.size - (reference.size - 1) * per_s)
        for step in range(min(per_s, found.size)):
            found[step::per_s] = np.correlate(values[step::per_s], weights)
        return found

    x, y = (reference - dot(reference, used) / used.sum()) * used, feedback - feedback.mean()
    spread = (sums(y * y, used) - sums(y, used) ** 2 / used.sum()) * dot(x, x)
    correlations: Series = sums(y, x) / np.sqrt(np.maximum(spread, 1e-12))
    return correlations
