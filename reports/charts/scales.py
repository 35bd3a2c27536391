"""From values to positions, with round numbers as ticks."""

import math
from collections.abc import Iterable
from dataclasses import dataclass

from reports.charts.layers import Axis


@dataclass(frozen=True)
class Ticks:
    values: tuple[float, ...]
    labels: tuple[str, ...]


@dataclass(frozen=True)
class Scale:
    """Maps the first tick to ``start`` and the last to ``end``."""

    ticks: Ticks
    start: float
    end: float

    def __call__(self, value: float) -> float:
        low, high = self.ticks.values[0], self.ticks.values[-1]
        return self.start + (value - low) / (high - low) * (self.end - self.start)


def ticks_for(values: Iterable[float], axis: Axis, about: int) -> Ticks:
    """Ticks 1, 2 or 5 times a power of ten apart that enclose every finite value.

    >>> ticks_for([0.3, 9.1], Axis("x"), about=5).labels
    ('0', '2', '4', '6', '8', '10')
    """
    wanted = [v for v in (*values, axis.minimum, axis.maximum) if v is not None]
    finite = [value for value in wanted if math.isfinite(value)] or [0.0, 1.0]
    low, high = min(finite), max(finite)
    if math.isclose(low, high, rel_tol=1e-9, abs_tol=1e-15):
        room = abs(low) * 0.1 or 1.0
        low, high = low - room, high + room
    step = _round_step((high - low) / about)
    if axis.whole_numbers:
        step = max(step, 1)
    first, last = math.floor(low / step + 1e-9), math.ceil(high / step - 1e-9)
    ticks = tuple(index * step for index in range(first, last + 1))
    decimals = max(0, -math.floor(math.log10(step)))
    unwieldy = decimals > 6 or max(abs(low), abs(high)) >= 1e7
    style = ".8g" if unwieldy else f".{decimals}f"
    return Ticks(ticks, tuple(format(tick, style).replace("-", "\N{MINUS SIGN}") for tick in ticks))


def _round_step(rough: float) -> float:
    power = 10.0 ** math.floor(math.log10(rough))
    return next(factor * power for factor in (1, 2, 5, 10) if factor * power >= rough * 0.8)
