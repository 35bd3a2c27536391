"""A control chart for individual values: one way to do the analysis that R96 7.3.4 asks for.

The law prescribes no method, so a signal advises the holder and decides nothing.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from enum import StrEnum
from itertools import groupby, pairwise
from statistics import fmean

from emissions.figures import at_most

FEWEST_VALUES = 10
RUN_LENGTH = 8
# d₂: the mean range of two normally distributed values, in standard deviations (2/√π).
_MEAN_RANGE_OF_TWO = 1.128


class Signal(StrEnum):
    BEYOND_CONTROL_LIMIT = "beyond_control_limit"
    RUN = "run"


@dataclass(frozen=True)
class Stability:
    centre: float
    lower: float
    upper: float
    signals: dict[int, Signal]  # by the value's index


def stability_of(values: Sequence[float]) -> Stability | None:
    """Limits three standard deviations from the mean, estimated from successive differences.

    Unlike the overall deviation, that estimate is not widened by the drift it is to reveal.
    """
    if len(values) < FEWEST_VALUES:
        return None
    centre = fmean(values)
    reach = 3 * fmean(abs(later - earlier) for earlier, later in pairwise(values)) / _MEAN_RANGE_OF_TWO
    lower, upper = max(centre - reach, 0), centre + reach
    signals = dict.fromkeys(_ends_of_runs(values, centre), Signal.RUN)
    for index, value in enumerate(values):
        if not (at_most(lower, value) and at_most(value, upper)):
            signals[index] = Signal.BEYOND_CONTROL_LIMIT
    return Stability(centre, lower, upper, dict(sorted(signals.items())))


def _ends_of_runs(values: Sequence[float], centre: float) -> Iterator[int]:
    """The eighth of each series of values on one side of the centre."""
    sides = [at_most(centre, value) - at_most(value, centre) for value in values]
    for side, group in groupby(range(len(values)), key=sides.__getitem__):
        if side and len(run := list(group)) >= RUN_LENGTH:
            yield run[RUN_LENGTH - 1]
