from xml.etree import ElementTree

import pytest

from reports.charts import limit_bar, limits_chart
from reports.charts.canvas import ALERT, GOOD

SVG = "{http://www.w3.org/2000/svg}"


def drawn(final, limits):
    return ElementTree.fromstring(limits_chart(final, limits))


@pytest.mark.parametrize(
    ("value", "words"),
    [
        (0.15, "50.0\xa0% below the limit"),
        (0.28 + 0.02, "exactly on the limit"),
        (0.33, "10.0\xa0% over the limit"),
        (0.300006, "0.002\xa0% over the limit"),
    ],
)
def test_the_margin_is_given_in_words(value, words):
    assert words in drawn({"PT": value}, {"PT": 0.3}).get("aria-label")


def test_a_narrow_failure_does_not_look_equal_to_its_limit():
    assert "0.30001 g/kWh" in drawn({"PT": 0.30001}, {"PT": 0.3}).get("aria-label")


def test_a_bar_is_in_proportion_to_its_limit():
    _background, whole, bar = drawn({"CO": 1.25}, {"CO": 5.0}).iter(f"{SVG}rect")
    assert float(bar.get("width")) == pytest.approx(float(whole.get("width")) / 4, abs=0.01)


@pytest.mark.parametrize("value", [-0.01, 5000.0])
def test_an_extreme_bar_stays_inside_the_chart(value):
    *_, bar = drawn({"CO": value}, {"CO": 5.0}).iter(f"{SVG}rect")
    assert 0 <= float(bar.get("width")) < 400


def test_pollutants_come_in_the_order_of_the_law():
    values = {"PT": 0.1, "HC+NOx": 3.0, "CO": 1.0}
    spoken = drawn(values, values).find(f"{SVG}desc").text
    assert spoken.index("CO") < spoken.index("HC+NOx") < spoken.index("PT")


def test_nothing_is_drawn_without_a_limit():
    assert limits_chart({"PN": 1e12}, {}) == ""


def bar_of(value):
    """Its length as a share of the limit, its colour, and whether it is broken off."""
    svg = ElementTree.fromstring(limit_bar({"PT": value}, {"PT": 0.3}, "PT"))
    whole, bar, _limit = svg.iter(f"{SVG}rect")
    return float(bar.get("width")) / float(whole.get("width")), bar.get("fill"), svg.find(f"{SVG}path") is not None


@pytest.mark.parametrize(
    ("value", "share", "colour", "is_broken"),
    [
        (-0.01, 0, GOOD, False),
        (0.075, 0.25, GOOD, False),
        (0.28 + 0.02, 1, GOOD, False),
        (0.33, 1.1, ALERT, False),
        (30, 4 / 3, ALERT, True),
    ],
)
def test_a_rows_bar_is_in_proportion_and_shows_the_verdict(value, share, colour, is_broken):
    assert bar_of(value) == (pytest.approx(share), colour, is_broken)


def test_a_row_without_a_limit_or_a_value_has_no_bar():
    assert limit_bar({"HC": 0.2}, {"CO": 5.0}, "HC") == limit_bar({"HC": 0.2}, {"CO": 5.0}, "CO") == ""
