"""The general chart: regressions, control areas, calibration curves, traces, control charts.

It can also be written as plain JSON, to be kept in a document's snapshot and drawn from there.
"""

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import groupby
from typing import Any, get_args

from django.utils.safestring import SafeString
from django.utils.translation import gettext as _

from reports.charts.canvas import GRID, MUTED, WIDTH, figure, text_width
from reports.charts.layers import Area, Axis, Band, Layer, Limit, Line, Marker, Point, Points
from reports.charts.pens import Pen, alert_cross, dot, limit_line, pens_for
from reports.charts.scales import Scale, is_finite, thinned, ticks_for
from reports.svg import element, label, number

_TOP = 30
_RIGHT = WIDTH - 24
_BELOW_PLOT = 46
_LEGEND_ROW = 20
_BACK_TO_FRONT = (Band, Area, Line, Points, Limit, Marker)
_LAYERS = {kind.__name__: kind for kind in get_args(Layer)}


def xy_chart(
    title: str,
    x: Axis,
    y: Axis,
    layers: Sequence[Layer],
    description: str = "",
    height: int = 320,
) -> SafeString:
    """``title`` and ``description`` are for screen readers; the page supplies the heading."""
    layers = [replace(layer, points=thinned(layer.points)) if isinstance(layer, Line) else layer for layer in layers]
    x_ticks = ticks_for(_values(layers, horizontal=True), x, about=8)
    y_ticks = ticks_for(_values(layers, horizontal=False), y, about=max(3, height // 60))
    left = 16 + max(text_width(tick, 11) for tick in y_ticks.labels)
    plot = _Plot(Scale(x_ticks, left, _RIGHT), Scale(y_ticks, height - _BELOW_PLOT, _TOP))

    drawn = list(zip(layers, pens_for(layers), strict=True))
    parts = list(plot.axes(x, y))
    for layer, pen in sorted(drawn, key=lambda pair: _BACK_TO_FRONT.index(type(pair[0]))):
        parts.extend(plot.draw(layer, pen))
    legend, legend_height = _legend(drawn, left, height)
    description = description or _describe(x, y, layers)
    return figure(title, description, height + legend_height, [*parts, *legend])


class _Plot:
    def __init__(self, x: Scale, y: Scale) -> None:
        self.x, self.y = x, y
        self._labelled: list[tuple[float, float, float]] = []

    def axes(self, x_axis: Axis, y_axis: Axis) -> Iterator[str]:
        x, y = self.x, self.y
        for value, words in zip(y.ticks.values, y.ticks.labels, strict=True):
            yield element("line", x1=x.start, x2=x.end, y1=y(value), y2=y(value), stroke=GRID)
            yield label(x.start - 7, y(value) + 4, words, 11, text_anchor="end", fill=MUTED)
        for value, words in zip(x.ticks.values, x.ticks.labels, strict=True):
            yield element("line", x1=x(value), x2=x(value), y1=y.start, y2=y.end, stroke=GRID)
            yield label(x(value), y.start + 17, words, 11, text_anchor="middle", fill=MUTED)
        corner = f"M{number(x.start)} {y.end}V{y.start}H{x.end}"
        yield element("path", d=corner, fill="none", stroke=MUTED)
        yield label(4, 14, y_axis.caption)
        yield label((x.start + x.end) / 2, y.start + 37, x_axis.caption, text_anchor="middle")

    def draw(self, layer: Layer, pen: Pen) -> Iterator[str]:
        match layer:
            case Line():
                runs = (list(run) for finite, run in groupby(layer.points, is_finite) if finite)
                yield pen.line("".join(self._path(run) for run in runs))
            case Points():
                # One symbol per pixel is all that can be seen of a dense cloud.
                places = dict.fromkeys((round(x), round(y)) for x, y in self._places(layer.points))
                yield pen.symbols(places, 3.5 if len(places) < 200 else 1.5)
            case Area():
                outline = self._path(layer.points)
                yield pen.shade(f"{outline}Z" if outline else "")
            case Band() if is_finite((layer.low, layer.high)):
                yield pen.shade(self._path(self._corners(layer)) + "Z")
            case Limit() if is_finite((layer.value,)):
                yield from self._limit(layer)
            case Marker() if is_finite((layer.x, layer.y)):
                x, y = self.x(layer.x), self.y(layer.y)
                yield alert_cross(x, y) if layer.alert else dot(x, y)
                yield self._note(x, y, layer.label)

    def _corners(self, band: Band) -> list[Point]:
        ticks = (self.y if band.vertical else self.x).ticks.values
        first, last = ticks[0], ticks[-1]
        corners = [(first, band.low), (last, band.low), (last, band.high), (first, band.high)]
        return [corner[::-1] if band.vertical else corner for corner in corners]

    def _limit(self, limit: Limit) -> Iterator[str]:
        if limit.vertical:
            x = self.x(limit.value)
            yield limit_line(x, self.y.start, x, self.y.end)
            yield self._note(x, self.y.end + 20, limit.label)
        else:
            y = self.y(limit.value)
            yield limit_line(self.x.start, y, self.x.end, y)
            yield self._note(self.x.end, y, limit.label)

    def _note(self, x: float, y: float, words: str) -> str:
        """A label beside a position: inside the chart and, where possible, clear of others."""
        width = text_width(words, 11)
        to_the_left = x + 7 + width > WIDTH
        start = x - 7 - width if to_the_left else x + 7
        rows = (y + offset for offset in (-6, 15, -19, 28, -32, 41))
        baseline = next((row for row in rows if self._is_free(start, start + width, row)), y - 6)
        self._labelled.append((start, start + width, baseline))
        if to_the_left:
            return label(x - 7, baseline, words, 11, text_anchor="end")
        return label(start, baseline, words, 11)

    def _is_free(self, start: float, end: float, baseline: float) -> bool:
        return self.y.end - 8 < baseline < self.y.start and not any(
            start < other_end and other_start < end and abs(baseline - other) < 12
            for other_start, other_end, other in self._labelled
        )

    def _places(self, points: Iterable[Point]) -> Iterator[tuple[float, float]]:
        return ((self.x(point[0]), self.y(point[1])) for point in points if is_finite(point))

    def _path(self, points: Iterable[Point]) -> str:
        steps = "L".join(f"{number(x, 1)} {number(y, 1)}" for x, y in self._places(points))
        return f"M{steps}" if steps else ""


def _values(layers: Sequence[Layer], horizontal: bool) -> Iterator[float]:
    for layer in layers:
        match layer:
            case Line() | Points() | Area():
                yield from (p[0 if horizontal else 1] for p in layer.points if is_finite(p))
            case Band() if layer.vertical == horizontal:
                yield from (layer.low, layer.high)
            case Limit() if layer.vertical == horizontal:
                yield layer.value
            case Marker():
                yield layer.x if horizontal else layer.y


def _legend(drawn: Sequence[tuple[Layer, Pen]], left: float, top: float) -> tuple[list[str], int]:
    parts: list[str] = []
    x, y = left, top + 10
    for layer, pen in drawn:
        if not layer.label or isinstance(layer, Limit | Marker):
            continue
        width = 44 + text_width(layer.label, 11)
        if x > left and x + width > WIDTH:
            x, y = left, y + _LEGEND_ROW
        if isinstance(layer, Line):
            parts.append(pen.line(f"M{number(x)} {y}h24"))
        elif isinstance(layer, Points):
            parts.append(pen.symbols([(x + 12, y)], 3.5))
        else:
            parts.append(pen.shade(f"M{number(x)} {y - 6}h24v12h-24Z"))
        parts.append(label(x + 30, y + 4, layer.label, 11))
        x += width
    return parts, math.ceil(y + 12 - top) if parts else 0


def _describe(x: Axis, y: Axis, layers: Sequence[Layer]) -> str:
    sentence = _("%(y)s against %(x)s.") % {"y": y.caption, "x": x.caption}
    names = "; ".join(dict.fromkeys(str(layer.label) for layer in layers if layer.label))
    return f"{sentence} {names}." if names else sentence


def chart_data(
    title: str,
    x: Axis,
    y: Axis,
    layers: Sequence[Layer],
    description: str = "",
    height: int = 320,
) -> dict[str, Any]:
    """Takes the arguments of ``xy_chart``."""
    return {
        "title": str(title),
        "x": _fields(x),
        "y": _fields(y),
        "layers": [{"kind": type(layer).__name__, **_fields(layer)} for layer in layers],
        "description": str(description),
        "height": height,
    }


def chart_from_data(data: Mapping[str, Any]) -> SafeString:
    layers = [
        _LAYERS[layer["kind"]](**{key: value for key, value in layer.items() if key != "kind"})
        for layer in data["layers"]
    ]
    x, y = (Axis(**dict(data[name].items())) for name in "xy")
    return xy_chart(data["title"], x, y, layers, data["description"], data["height"])


def _fields(part: Axis | Layer) -> dict[str, Any]:
    fields = {**vars(part), "label": str(part.label)}
    if "points" in fields:
        points = thinned(part.points) if isinstance(part, Line) else fields["points"]
        fields["points"] = [[float(value) for value in point] if is_finite(point) else [None, None] for point in points]
    return fields
