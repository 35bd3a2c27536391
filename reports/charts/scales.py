"""From values to positions: round numbers as ticks, and long traces cut down to what a chart can show."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from reports.charts.layers import Axis, Point

SLICES = 700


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


def is_finite(point: Point) -> bool:
    return None not in point and all(map(math.isfinite, point))


def thinned(points: Sequence[Point], slices: int = SLICES) -> list[Point]:
    """Keeps both ends, and of each slice the lowest and highest point and the first gap."""
    if len(points) <= 3 * slices:
        return list(points)
    kept = {0, len(points) - 1}
    size = math.ceil(len(points) / slices)
    for start in range(0, len(points), size):
        indices = range(start, min(start + size, len(points)))
        finite = [index for index in indices if is_finite(points[index])]
        if finite:
            kept.add(min(finite, key=lambda index: points[index][1]))
            kept.add(max(finite, key=lambda index: points[index][1]))
        if len(finite) < len(indices):
            kept.add(min(set(indices).difference(finite)))
    return [points[index] for index in sorted(kept)]
