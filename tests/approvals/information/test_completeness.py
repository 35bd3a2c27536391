from datetime import date
from random import Random

import pytest

from approvals.information.advice import advice_on
from approvals.information.completeness import problems
from approvals.information.parent import choose_parent
from approvals.laws import LAWS, declare
from approvals.laws.body import shape_refusals
from tests.approvals.helpers import body_with, engine


def attrs(body, attachments=()):
    return [each.attr for each in problems(declare(body, attachments))]


def test_every_numbered_line_of_annex_1a_that_takes_a_value_is_an_item():
    lines = (
        "1.2 1.3 1.4 1.5 1.6 1.7 1.8 1.9 1.10 1.11 1.12 1.13 1.14.1.1 1.14.1.2 1.14.1.3 1.14.1.4 1.14.2.1 1.14.2.2 "
        "1.14.2.3 1.15.1 1.15.2 1.15.3 1.15.4 1.15.5 1.15.6 1.16 1.16.1 1.16.2 1.16.3 1.16.4 1.17 1.18 2 3.1 3.2.1.1 "
        "3.2.1.2 3.2.1.3 3.2.1.4.1 3.2.1.4.2 3.2.2.1 3.2.2.2 3.3.1.1 3.3.1.2 3.3.1.3 3.3.2.1 3.3.2.2 3.3.2.3 3.3.2.4 "
        "3.3.2.5 3.4.1 3.4.2 3.4.3 4.1 4.2 5.1.1 5.1.2 5.1.3 5.2.1 5.2.2 5.2.3 5.3"
    )
    assert set(lines.split()) <= set(LAWS["R96"].numbers.values())


def test_items_are_asked_for_only_where_they_apply():
    asked = {"blower", "cooling_reference_point", "max_reference_temp_k"}
    assert set(attrs(body_with(cooling_medium="air", coolant=None))) == {f"family.common.{key}" for key in asked}
    assert attrs(body_with(aspiration="natural", charger_make=None, intercooler=None)) == []


def test_a_value_without_its_tolerance_is_incomplete():
    [gap] = problems(declare(body_with(compression_ratio={"value": 17})))
    assert (gap.clause, "tolerance" in gap.detail) == ("Annex 1A 1.10", True)


def test_a_drawing_can_stand_for_the_valve_timing():
    body = body_with(valve_timing=None)
    assert attrs(body) == ["family.common.valve_timing"]
    assert attrs(body, [{"item": "valve_timing"}]) == []


@pytest.mark.parametrize(
    ("changes", "attr"),
    [
        ({"level": "B"}, "level"),
        ({"level": None}, "level"),
        ({"edition": "R96/00"}, "level"),
        ({"cycle": "13-mode"}, "cycle"),
        ({"vehicle": {}}, "vehicle"),
        ({"deterioration": {"kind": "multiplicative", "CO": 1, "HC": 1, "NOx": 1, "PT": 1}}, "deterioration.kind"),
        ({"deterioration": {"kind": "additive", "CO": 0, "HC+NOx": 0}}, "deterioration.PT"),
    ],
)
def test_edition_band_cycle_and_factors_must_fit(changes, attr):
    assert attrs(body_with() | changes) == [attr]


@pytest.mark.parametrize(("absorbed", "passes"), [(9.6, True), (9.7, False)])
def test_equipment_may_absorb_a_tenth_of_the_measured_power(absorbed, passes):
    # 416.7 Nm at 2200 min⁻¹ is 96.0 kW.
    assert (attrs(body_with(equipment=[{"name": "Pump", "rated": absorbed}])) == []) == passes


def test_dynamometer_settings_follow_annex_1a():
    declaration = declare(body_with(equipment=[{"name": "Pump", "intermediate": 2, "rated": 4}]))
    annex_1a = list(
        declaration.law.information_document(
            declaration, choose_parent(declaration), {"manufacturer": "M", "representative": ""}
        )
    )[1]
    # S = (P_M + P_AE) × L / 100 − P_AE, with P_M of 83.13 and 96.00 kW.
    assert annex_1a.tables[0].rows[:2] == [["10", "—", "6.00"], ["50", "40.56", "46.00"]]


def test_every_bad_value_is_named_at_once():
    bad = engine("A\nB", power="96", cylinders=4.5, fuel_per_stroke_mm3={"peak": 1}, trade_name="Own")
    body = body_with(engines=[bad, None], egr="no", fuel_temp_k={"min": 320, "max": 300}, code="X", bore_mm=True)
    assert {each.attr for each in shape_refusals(body | {"edition": "R49/04", "colour": 1, "authority": 7})} == {
        *("edition", "colour", "authority", "family.engines.1"),
        *(f"family.common.{key}" for key in ("egr", "fuel_temp_k.min", "code", "bore_mm")),
        *(f"family.engines.0.{key}" for key in ("code", "net_power_kw", "cylinders", "trade_name")),
        "family.engines.0.fuel_per_stroke_mm3.peak",
    }


def _thinned(value, random):
    if isinstance(value, list):
        return [_thinned(each, random) for each in value if random.random() < 0.9]
    if isinstance(value, dict):
        kept = {key: _thinned(each, random) for key, each in value.items() if random.random() < 0.95}
        return {key: None if random.random() < 0.05 else each for key, each in kept.items()}
    return value


@pytest.mark.parametrize("seed", range(30))
def test_a_draft_with_any_values_missing_can_still_be_read(seed):
    edition = ["R96/00", "R96/02", "88/77/EEC"][seed % 3]
    body = _thinned(body_with(equipment=[{"name": "Pump", "rated": 1}]) | {"edition": edition}, Random(seed))
    assert shape_refusals(body) == []
    declaration = declare(body)
    assert all(each.detail and each.attr for each in problems(declaration))
    assert all(each.detail for each in advice_on(declaration, date(2020, 1, 1)))
    assert list(
        declaration.law.information_document(
            declaration, choose_parent(declaration), {"manufacturer": "", "representative": ""}, complete=False
        )
    )
