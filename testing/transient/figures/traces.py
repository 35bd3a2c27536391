"""Signals over time, thinned for a screen or a page. The page's zoomable charts and the report's come from here."""

from dataclasses import dataclass, field
from typing import Any

import numpy as np

from emissions.transient.log import Series
from reports.charts import Axis, Layer, Line, Marker, chart_data

# About a slice to a pixel; each gives its lowest and its highest sample.
SLICES = 700
_DECIMALS = 5


def peak_indices(values: Series, slices: int = SLICES) -> Any:
    """Both ends, and the lowest and highest sample of each slice.

    >>> peak_indices(np.array([0.0, 1, 9, 2, 3, 3, -4, 3, 3, 1]), slices=2).tolist()
    [0, 2, 5, 6, 9]
    """
    if values.size <= 3 * slices:
        return np.arange(values.size)
    size = -(-values.size // slices)
    rows = np.pad(values, (0, -values.size % size), mode="edge").reshape(-1, size)
    starts = np.arange(len(rows)) * size
    return np.unique(np.concatenate(([0, values.size - 1], starts + rows.argmin(axis=1), starts + rows.argmax(axis=1))))


@dataclass(frozen=True)
class Signal:
    label: str
    time_s: Series
    values: Series
    dashed: bool = False
    slices: int = SLICES

    def points(self, start_s: float, end_s: float) -> list[list[float]]:
        """With one sample beyond each end, so that the line reaches the chart's edges."""
        first, beyond = np.searchsorted(self.time_s, (start_s, end_s))
        window = slice(max(first - 1, 0), beyond + 1)
        kept = peak_indices(self.values[window], self.slices)
        points: list[list[float]] = (
            np.column_stack((self.time_s[window][kept], self.values[window][kept])).round(_DECIMALS).tolist()
        )
        return points


@dataclass(frozen=True)
class Trace:
    key: str
    title: str
    x: Axis
    y: Axis
    signals: list[Signal]
    span_s: tuple[float, float]
    marks: list[Marker] = field(default_factory=list)
    note: str = ""

    def chart(self, start_s: float | None = None, end_s: float | None = None) -> dict[str, Any]:
        """As `reports.charts` stores a chart, for the whole span or a part of it."""
        start, end = self.span_s[0] if start_s is None else start_s, self.span_s[1] if end_s is None else end_s
        layers: list[Layer] = [
            Line(each.label, _within(each.points(start, end), self.span_s), each.dashed) for each in self.signals
        ]
        return {"key": self.key, "span": list(self.span_s), **({"note": self.note} if self.note else {})} | {
            "chart": chart_data(self.title, self.x, self.y, [*layers, *self.marks], height=250)
        }


def _within(points: list[list[float]], span_s: tuple[float, float]) -> list[list[float]]:
    return [point for point in points if span_s[0] <= point[0] <= span_s[1]]
