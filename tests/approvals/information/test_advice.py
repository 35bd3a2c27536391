from datetime import date

import pytest

from approvals.information.advice import advice_on
from approvals.information.completeness import problems
from approvals.laws import declare
from tests.approvals.helpers import body_with, engine


def advice(body, today=date(2010, 6, 1), **changes):
    return {each.code: each for each in advice_on(declare(body | changes), today)}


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
    tiny = engine("TINY", 18.5, max_torque_nm={"rated": 80, "intermediate": 100})
    assert advice(body_with(engines=[tiny]), level="D", deterioration=None) == {}


def test_a_short_durability_test_and_an_implausible_capacity_are_pointed_out():
    found = advice(body_with(engine("ODD", capacity_cm3=4000), durability_hours=1999))
    assert set(found) == {"durability_short", "capacity_implausible"}


def test_declared_factors_are_held_against_the_durability_results():
    start = {"hours": 0, "CO": 1, "HC": 0.2, "NOx": 3, "PT": 0.1}
    # 0.01 g/kWh in 2000 h is 0.04 over the 8000 h of the period.
    [found] = advice(body_with(durability_results=[start, start | {"hours": 2000, "PT": 0.11}])).values()
    assert "0.040 for PT, but 0.018" in found.detail


@pytest.mark.parametrize(("hc", "nox", "is_flagged"), [(0, 0.1, True), (-0.3, 0.39, True), (0.1, 0.3, False)])
def test_additive_factors_declared_apart_count_as_their_sum(hc, nox, is_flagged):
    start = {"hours": 0, "CO": 1, "HC": 0.2, "NOx": 3, "PT": 0.1}
    # 0.1 g/kWh in 2000 h is 0.4 over the period.
    body = body_with(durability_results=[start, start | {"hours": 2000, "NOx": 3.1}])
    found = advice(body, deterioration={"kind": "additive", "CO": 0, "HC": hc, "NOx": nox, "PT": 0})
    assert ("factor_understated" in found) == is_flagged


# At 2200 min⁻¹, 416.7 N·m are 96 kW and 321.2 N·m are 74 kW.
@pytest.mark.parametrize(
    ("engines", "said"),
    [
        ([engine("LOW", 74)], "give 96.0 kW, but a net power of 74 kW"),
        ([engine("HIGH", 96, max_torque_nm={"rated": 321.2})], "give 74.0 kW, but a net power of 96 kW"),
        ([engine("TOP", 96, 120), engine("OTHER", 74, max_torque_nm={"rated": 416.7})], "Engine OTHER"),
        ([engine("TOP", 96, 120), engine("WEAK", 90, peak_torque_nm=321.2)], "cannot give 90 kW"),
    ],
)
def test_torque_and_power_of_two_ratings_are_pointed_out(engines, said):
    assert said in advice(body_with(engines=engines))["power_implausible"].detail


def test_equipment_on_the_bed_explains_a_lower_torque():
    fitted = engine("FAN", 96, max_torque_nm={"rated": 385}, equipment=[{"name": "Fan", "rated": 7.3}])
    assert advice(body_with(engines=[fitted])) == {}


@pytest.mark.parametrize(
    ("key", "number"),
    [
        ("chamber_drawing", "1.12"),
        ("port_area_cm2", "1.13"),
        ("max_exhaust_temp_k", "1.15.4"),
        ("fuel_temp_k", "1.15.5"),
        ("lubricant_temp_k", "1.15.6"),
        ("governor_make", "3.3.2.1"),
        ("governor_type", "3.3.2.2"),
        ("cut_off_speed_rpm", "3.3.2.3"),
        ("max_no_load_speed_rpm", "3.3.2.4"),
    ],
)
def test_an_item_left_empty_draws_advice_and_blocks_nothing(key, number):
    body = body_with(**{key: None})
    assert [each.clause for each in advice(body).values()] == [f"Annex 1A {number}"]
    assert problems(declare(body)) == []


def test_an_attached_drawing_stands_for_item_1_12():
    assert advice_on(declare(body_with(chamber_drawing=None), [{"item": "chamber_drawing"}]), date.max) == []
