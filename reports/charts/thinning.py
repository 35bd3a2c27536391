"""Long traces, cut down to what a chart can show."""

import math
from collections.abc import Sequence

from reports.charts.layers import Point

SLICES = 700


def is_finite(point: Point) -> bool:
    return all(value is not None and math.isfinite(value) for value in point)


def thinned(points: Sequence[Point]) -> list[Point]:
    """Keeps both ends, and of each slice the lowest and highest point and the first gap."""
    if len(points) <= 3 * SLICES:
        return list(points)
    kept = {0, len(points) - 1}
    size = math.ceil(len(points) / SLICES)
    for start in range(0, len(points), size):
        indices = range(start, min(start + size, len(points)))
        finite = [index for index in indices if is_finite(points[index])]
        if finite:
            kept.add(min(finite, key=lambda index: points[index][1]))
            kept.add(max(finite, key=lambda index: points[index][1]))
        if len(finite) < len(indices):
            kept.add(min(set(indices).difference(finite)))
    return [points[index] for index in sorted(kept)]
