import pytest

from approvals.information.completeness import problems
from approvals.laws import declare
from tests.approvals.helpers import body_with, engine

ORIGINAL = {"edition": "R96/00", "level": None}
SUPPLEMENT_1 = {"edition": "R96/00-S1", "level": None}
TREATED = {"aftertreatment": True, "aftertreatment_devices": ["oxidation_catalyst"]}


def found(body, **changes):
    return [(each.code, each.attr, each.clause) for each in problems(declare(body | changes))]


@pytest.mark.parametrize("changes", [{}, ORIGINAL, SUPPLEMENT_1, {"cycle": "5-mode"}, {"level": "F"}])
def test_an_engine_needs_only_its_own_five_items(changes):
    assert found(body_with(engine("NEW")), **changes) == []


@pytest.mark.parametrize(("capacity", "passes"), [(3404, True), (3400, True), (3399, False)])
def test_the_spread_is_15_per_cent_of_the_largest_cylinder(capacity, passes):
    engines = [engine("BIG", max_torque=120, cylinders=6, capacity_cm3=6000), engine("SMALL", capacity_cm3=capacity)]
    breach = ("displacement_spread", "family.engines.1.capacity_cm3", "Annex 1B 1.3")
    assert found(body_with(engines=engines)) == ([] if passes else [breach])


@pytest.mark.parametrize("changes", [{}, ORIGINAL])
@pytest.mark.parametrize(("power", "passes"), [(74.9, False), (75, True), (129.9, True), (130, False), (30, False)])
def test_every_engine_lies_in_the_parents_band_or_row(changes, power, passes):
    breach = ("outside_power_band", "family.engines.3.net_power_kw", "5.2.1")
    assert found(body_with(engine("EDGE", power)), **changes) == ([] if passes else [breach])


@pytest.mark.parametrize(("power", "passes"), [(36.9, False), (37, True)])
def test_the_original_text_begins_at_37_kw(power, passes):
    assert (found(body_with(engines=[engine("ONLY", power)]), **ORIGINAL) == []) == passes


@pytest.mark.parametrize(
    ("item", "value", "paragraph"),
    [
        ("combustion_cycle", "two_stroke", "1.1"),
        ("cooling_medium", "oil", "1.2"),
        ("aspiration", "natural", "1.4"),
        ("combustion_chamber", "swirl", "1.5"),
        ("valve_configuration", "Two valves", "1.6"),
        ("porting", "crankcase", "1.6"),
        ("fuel_system", "unit_injector", "1.7"),
        ("egr", True, "1.8"),
        ("water_injection", True, "1.8"),
        ("air_injection", True, "1.8"),
    ],
)
def test_a_breach_names_engine_item_and_paragraph(item, value, paragraph):
    [breach] = problems(declare(body_with(engine("ODD", **{item: value}))))
    assert (breach.attr, breach.clause) == (f"family.engines.3.{item}", f"Annex 1B {paragraph}")
    assert "ODD" in breach.detail


def test_both_kinds_of_pressure_charging_are_one_method():
    assert found(body_with(engine("BLOWN", aspiration="mechanical"))) == []


@pytest.mark.parametrize(("changes", "paragraph"), [(ORIGINAL, "Annex 1B 1.4"), (SUPPLEMENT_1, "Annex 1B 1.8")])
def test_supplement_1_moved_charge_cooling(changes, paragraph):
    assert [clause for _, _, clause in found(body_with(engine("HOT", intercooler=False)), **changes)] == [paragraph]


@pytest.mark.parametrize(
    ("changes", "common", "passes"),
    [(ORIGINAL, TREATED, True), (SUPPLEMENT_1, TREATED, False), (SUPPLEMENT_1, {}, True)],
)
def test_from_supplement_1_after_treatment_fixes_the_number_of_cylinders(changes, common, passes):
    body = body_with(engine("SIX", cylinders=6, capacity_cm3=6598), **common)
    assert found(body, **changes) == (
        [] if passes else [("cylinder_count", "family.engines.3.cylinders", "Annex 1B 1.3")]
    )


def test_gaps_and_breaches_come_together():
    body = body_with(engine("ex44-88"), engine("WEAK", 60, capacity_cm3=None), bore_mm=None)
    assert {(code, attr) for code, attr, _ in found(body, deterioration=None)} == {
        ("required", "family.common.bore_mm"),
        ("required", "family.engines.4.capacity_cm3"),
        ("required", "deterioration"),
        ("duplicate_engine_code", "family.engines.3.code"),
        ("outside_power_band", "family.engines.4.net_power_kw"),
    }


def test_an_unsettled_tie_cannot_be_submitted():
    assert found(body_with(engine("TWIN", 96, 118, 96))) == [("parent_tie", "family.engines", "Annex 1B 2.1")]


def test_the_directive_has_no_families():
    directive = {"edition": "88/77/EEC", "level": "B", "cycle": "13-mode"}
    assert [code for code, _, _ in found(body_with(), **directive)] == ["one_engine_type_only"]
    assert found(body_with(engines=[engine("ONE")]), **directive) == []
