from datetime import date

import pytest

from approvals.information.advice import advice_on
from approvals.information.declaration import Declaration
from tests.approvals.helpers import body_with, engine


def advice(body, today=date(2010, 6, 1), **changes):
    return {each.code: each for each in advice_on(Declaration(body | changes), today)}


def test_the_example_needs_none():
    assert advice(body_with()) == {}


@pytest.mark.parametrize(
    ("level", "power", "cycle", "paragraph", "approvals", "market"),
    [
        ("F", 90, "8-mode", "11.2", "Since the 02 series", "Since the 02 series"),
        ("F", 90, "5-mode", "11.4", "Since 1 January 2010", "From 1 January 2011"),
        ("G", 50, "5-mode", "11.5", "From 1 January 2011", "From 1 January 2012"),
    ],
)
def test_transitional_provisions_are_dated(level, power, cycle, paragraph, approvals, market):
    found = advice(body_with(engines=[engine("OLD", power)]), level=level, cycle=cycle)
    assert found["transitional_approval"].clause.endswith(paragraph)
    assert found["transitional_approval"].detail.startswith(approvals)
    assert found["transitional_market"].detail.startswith(market)


def test_18_kw_has_no_stricter_band():
    assert advice(body_with(engines=[engine("TINY", 18.5)]), level="D", deterioration=None) == {}


def test_a_short_durability_test_and_an_implausible_capacity_are_pointed_out():
    found = advice(body_with(engine("ODD", capacity_cm3=4000), durability_hours=1999))
    assert set(found) == {"durability_short", "capacity_implausible"}


def test_declared_factors_are_held_against_the_durability_results():
    start = {"hours": 0, "CO": 1, "HC": 0.2, "NOx": 3, "PT": 0.1}
    # 0.01 g/kWh in 2000 h is 0.04 over the 8000 h of the period.
    [found] = advice(body_with(durability_results=[start, start | {"hours": 2000, "PT": 0.11}])).values()
    assert "0.040 for PT, but 0.018" in found.detail
