"""An x/y chart as plain JSON, to be kept in a document's snapshot and drawn from there."""

from collections.abc import Mapping, Sequence
from typing import Any, get_args

from django.utils.safestring import SafeString

from reports.charts.layers import Axis, Layer, Line
from reports.charts.thinning import is_finite, thinned
from reports.charts.xy import xy_chart

_LAYERS = {kind.__name__: kind for kind in get_args(Layer)}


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
