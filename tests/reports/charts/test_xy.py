import json
import math
from xml.etree import ElementTree

import pytest

from reports import charts
from reports.charts import Area, Axis, Band, Limit, Line, Marker, Points
from reports.charts.scales import thinned, ticks_for

SVG = "{http://www.w3.org/2000/svg}"
X, Y = Axis("Speed", "1/min"), Axis("Torque", "Nm")
EVERY_LAYER = [
    Line("Full load", [(0, 0), (5, math.nan), (6, 50), (10, 100)]),
    Points("Modes", [(2, 20)]),
    Area("Control area", [(1, 10), (9, 10), (9, 90)]),
    Band("Tolerance", 40, 60),
    Limit("Ceiling", 100),
    Marker("Z1", 5, 50),
]


def drawn(layers):
    return ElementTree.fromstring(charts.xy_chart("Map", X, Y, layers))


def test_a_marker_lies_where_the_axes_say():
    chart = drawn(EVERY_LAYER)
    ticks = {text.text: text for text in chart.iter(f"{SVG}text")}
    marker = chart.find(f"{SVG}circle")
    assert marker.get("cx") == ticks["5"].get("x")
    between = (float(ticks["40"].get("y")) + float(ticks["60"].get("y"))) / 2
    assert float(marker.get("cy")) == pytest.approx(between - 4)


def test_every_layer_is_named_to_a_screen_reader():
    chart = drawn(EVERY_LAYER)
    assert chart.get("role") == "img"
    assert all(layer.label in chart.get("aria-label") for layer in EVERY_LAYER)


def test_labels_stay_text():
    words = '</text><script>"&\x00'
    chart = drawn([Line(words, [(0, 0), (1, 1)]), Marker(words, 1, 1)])
    assert not list(chart.iter(f"{SVG}script"))
    assert '</text><script>"&\ufffd' in [text.text for text in chart.iter(f"{SVG}text")]


@pytest.mark.parametrize("points", [[], [(3, 3)], [(0, 0)], [(1, math.inf)], [(1e-9, 4e12)]])
def test_degenerate_data_still_gives_a_chart(points):
    svg = charts.xy_chart("Map", X, Y, [Line("a", points), Points("b", points)])
    assert "nan" not in svg and "inf" not in svg


def test_an_axis_range_never_hides_a_value():
    ticks = ticks_for([-3, 140], Axis("Load", minimum=0, maximum=100), about=5)
    assert ticks.values[0] <= -3 and ticks.values[-1] >= 140


def test_thinning_keeps_single_sample_peaks():
    trace = [(index, 0.0) for index in range(18_000)]
    trace[7001], trace[12_345] = (7001, 9.0), (12_345, -4.0)
    kept = thinned(trace)
    assert len(kept) < 1500
    assert {trace[0], trace[7001], trace[12_345], trace[-1]} <= set(kept)


def test_a_stored_chart_is_drawn_like_the_original():
    stored = json.dumps(charts.chart_data("Map", X, Y, EVERY_LAYER), allow_nan=False)
    assert charts.chart_from_data(json.loads(stored)) == charts.xy_chart("Map", X, Y, EVERY_LAYER)
