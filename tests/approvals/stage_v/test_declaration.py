"""What a Stage V application must say. Expected values are those of 2017/656 Annexes I and IX and 2017/654."""

import json
from pathlib import Path

import pytest

from approvals.information.advice import advice_on
from approvals.information.completeness import problems
from approvals.information.example import example_body, stage_v_body
from approvals.information.order_data import declared_data
from approvals.information.parent import choose_parent
from approvals.laws import LAWS, declare
from approvals.laws.body import ITEMS, shape_refusals
from approvals.laws.moving import under_edition
from approvals.listings.columns import template_rows
from approvals.listings.merging import merge
from approvals.listings.reading import read_listing
from tests.approvals.helpers import engine
from tests.approvals.stage_v.bodies import MECHANICAL, UNTREATED, faults, stage_v

CONSTANT = {"level": "NRE-c-5", "cycle": "D2"}
AT_1800 = {"rated_speed_rpm": 1800, "net_power_kw": 110, "fuel_per_stroke_mm3": 125}


def test_the_example_is_complete_and_draws_no_advice():
    body = json.loads((Path(__file__).parents[3] / "examples/stage-v/application.json").read_text())
    assert body == stage_v_body()
    assert (shape_refusals(body), faults(body), advice_on(declare(body), None)) == ([], [], [])


def test_an_item_has_one_type_and_scope_under_all_laws():
    for law in LAWS.values():
        for key, item in law.family_items.items():
            assert (item.kind, item.scope) == (ITEMS[key].kind, ITEMS[key].scope), key


def test_every_condition_names_an_item_or_a_fact_of_the_context():
    declaration = declare(stage_v())
    known = {*declaration.law.family_items, *declaration.context}
    assert {key for item in declaration.law.family_items.values() for key in item.when} <= known


ALWAYS = {"compliance_declaration", "deterioration_evidence", "tamper_protection", "quality_system", "maintenance_list"}
NCD = {"strategy_overview", "strategy_details", "nox_control_description", "ncd_report"}
REAGENT = {"cdmin_report", "cdmin_nox_g_kwh", "freeze_protection", "ammonia_statement"}
PCD = {"particulate_control_description", "pcd_report"}
REGENERATING = {
    "infrequent_regeneration": "particulate",
    "cycles_with_regeneration": 1,
    "cycles_without_regeneration": 40,
}


@pytest.mark.parametrize(
    ("common", "heading", "needed"),
    [
        ({}, {}, ALWAYS | NCD | REAGENT | PCD),
        (MECHANICAL, {}, ALWAYS),
        (UNTREATED, {}, ALWAYS | NCD),
        (MECHANICAL | {"engine_management": "electronic_nox_control", "ecu": True}, {}, ALWAYS | NCD),
        ({"denox": "none"}, {}, ALWAYS | NCD | PCD),
        ({"particulate_system": "none"}, {}, ALWAYS | NCD | REAGENT),
        ({}, {"level": "NRE-v-7"}, ALWAYS | NCD | REAGENT),  # no PN limit
        (REGENERATING, {}, ALWAYS | NCD | REAGENT | PCD | {"regeneration_evidence"}),
        (MECHANICAL | {"additional_fuels": "B20, EN 16709"}, {}, ALWAYS | {"fuel_statement"}),
    ],
)
def test_the_description_decides_which_evidence_is_needed(common, heading, needed):
    evidence = {item.key for item in LAWS["2016/1628"].evidence.items} - {"uses_ecu_torque"}
    found = faults(stage_v(heading=heading, **common, **dict.fromkeys(evidence)))
    assert {attr.removeprefix("family.common.") for code, attr in found if code == "required"} == needed


@pytest.mark.parametrize(
    ("key", "unless"),
    [
        ("software_calibration", MECHANICAL),
        ("common_rail_type", {"fuel_supply": "unit_injector"}),
        ("cdmin_pct", {"denox": "other", "reagent": False}),
        ("filter_type", {"particulate_system": "none"}),
        ("doc_substrate", UNTREATED),
        ("bore_spacing_mm", {"cylinder_position": "single"}),
    ],
)
def test_an_item_is_asked_for_only_where_it_applies(key, unless):
    one = [engine("A1")]
    assert faults(stage_v(engines=one, **{key: None})) == [("required", f"family.common.{key}")]
    assert faults(stage_v(engines=one, **unless, **{key: None})) == []


@pytest.mark.parametrize(
    ("differing", "paragraph"),
    [
        ({"combustion_cycle": "two_stroke"}, "2.4.1"),
        ({"cylinder_position": "v"}, "2.4.2.1"),
        ({"bore_spacing_mm": 125}, "2.4.2.2"),
        ({"cooling_medium": "oil"}, "2.4.3"),
        ({"intercooler": False}, "2.4.5"),
        ({"chamber_type": "divided"}, "2.4.8"),
        ({"valves_per_cylinder": 2}, "2.4.10"),
        ({"fuel_supply": "unit_injector"}, "2.4.11"),
        ({"egr": False}, "2.4.12"),
        ({"engine_management": "electronic_nox_control"}, "2.4.13"),
        ({"particulate_system": "active"}, "2.4.14"),
        ({"filtration": "non_wall_flow"}, "2.4.14"),
        ({"oxidation_catalyst": False}, "2.4.14"),
    ],
)
def test_a_parameter_of_annex_ix_must_be_common(differing, paragraph):
    [problem] = problems(declare(stage_v(engine("B1", **differing))))
    assert (problem.code, problem.clause) == ("parameter_not_common", f"2017/656 Annex IX, {paragraph}")


def test_the_number_of_cylinders_may_differ():
    assert faults(stage_v(engine("B3", 70, cylinders=3, capacity_cm3=3299))) == []


@pytest.mark.parametrize(
    ("largest", "smallest", "fits"),
    [(1000, 850, True), (1000, 849, False), (700, 490, True), (700, 489, False), (750, 637, False), (749, 525, True)],
)
def test_the_spread_of_swept_volume_is_15_or_below_750_cm3_30_per_cent(largest, smallest, fits):
    engines = [engine("A", 96, 118, capacity_cm3=4 * largest), engine("B", capacity_cm3=4 * smallest)]
    assert faults(stage_v(engines=engines)) == (
        [] if fits else [("displacement_spread", "family.engines.1.capacity_cm3")]
    )
    assert faults(stage_v(engines=engines, spread_justification="Simulation SIM-4")) == []


def test_an_oxidation_catalyst_may_be_added_to_a_parent_without_after_treatment_but_not_taken_off():
    catalyst = {"aftertreatment": True, "denox": "none", "particulate_system": "none"}
    assert faults(stage_v(engine("DOC", **catalyst), **UNTREATED)) == []
    with_a_filter = faults(stage_v(engine("DPF", **catalyst | {"particulate_system": "passive"}), **UNTREATED))
    assert ("parameter_not_common", "family.engines.3.aftertreatment") in with_a_filter
    taken_off = faults(stage_v(engine("BARE", **UNTREATED), **catalyst))
    assert taken_off == [("parameter_not_common", "family.engines.3.aftertreatment")]


@pytest.mark.parametrize(
    ("powers", "level", "fits"),
    [
        ((96, 50), "NRE-v-5", True),
        ((96, 50), "NRE-v-4", False),
        ((96, 140), "NRE-v-5", False),
        ((96, 140), "NRE-v-6", True),
        ((96, 90), "NRE-v-6", False),  # it spans no such range
        ((96, 600), "NRE-v-6", True),
        ((500, 600), "NRE-v-7", False),
        ((30, 45), "NRE-v-3", True),  # the same limits
        ((30, 45), "NRE-v-4", True),
        ((15, 25), "NRE-v-2", False),
        ((15, 25), "NRE-v-3", True),
        ((7, 15), "NRE-v-1", False),
        ((500, 600), "NRG-v-1", False),  # another category
    ],
)
def test_a_family_across_power_ranges_takes_the_strictest_limits(powers, level, fits):
    engines = [engine(f"E{power}", power, 120 - at) for at, power in enumerate(powers)]
    codes = {code for code, _attr in faults(stage_v(engines=engines, heading={"level": level}))}
    assert codes == (set() if fits else {"outside_power_band"})


def test_the_maximum_net_power_decides_the_sub_category_and_is_ordered():
    single = [engine("A", 128, max_net_power_kw=131)]
    assert faults(stage_v(engines=single)) == [("outside_power_band", "family.engines.0.net_power_kw")]
    declaration = declare(stage_v(engines=single, heading={"level": "NRE-v-6"}))
    assert declared_data(declaration, declaration.engines[0])["engine"]["net_power_kw"] == 131


def test_the_longest_durability_period_holds_and_a_quarter_must_be_tested():
    factors = {"kind": "multiplicative", "CO": 1.1, "HC": 1.1, "NOx": 1.1, "PT": 1.1, "PN": 1}
    heading = {"level": "NRE-v-3", "deterioration": factors}
    for powers, least in (((30, 25), 1250), ((30, 45), 2000)):
        engines = [engine(f"E{power}", power, 120 - at) for at, power in enumerate(powers)]
        assert faults(stage_v(engines=engines, heading=heading, durability_hours=least)) == []
        found = faults(stage_v(engines=engines, heading=heading, durability_hours=least - 1))
        assert found == [("durability_too_short", "family.common.durability_hours")]


def test_the_nrtc_may_have_factors_of_its_own():
    factors = {"kind": "multiplicative", "CO": 1.1, "HC": 1.1, "NOx": 1.1, "PT": 1.1, "PN": 1}
    declaration = declare(stage_v(heading={"deterioration": factors}, nrtc_deterioration=factors | {"NOx": 1.4}))
    ordered = [declared_data(declaration, declaration.engines[0], cycle)["deterioration"] for cycle in ("C1", "NRTC")]
    assert [each["NOx"] for each in ordered] == [1.1, 1.4]
    found = faults(stage_v(heading={"deterioration": factors}, nrtc_deterioration=factors | {"PN": None}))
    assert found == [("deterioration_factors", "family.common.nrtc_deterioration.PN")]


def test_regulation_96_assigns_no_factors():
    assert faults(example_body() | {"deterioration": {"kind": "assigned"}}) == [
        ("deterioration_factors", "deterioration.kind")
    ]


@pytest.mark.parametrize(("level", "power", "most"), [("NRE-v-5", 96, 0.9), ("NRE-v-4", 50, 6.01), ("NRE-v-7", 600, 5)])
def test_nox_at_cdmin_is_held_to_the_lower_of_two_bounds(level, power, most):
    """2.25 × 0.40; 4.7 − 0.19 + 1.5; 3.5 + 1.5."""
    one = {"engines": [engine("A", power)], "heading": {"level": level}}
    assert faults(stage_v(**one, cdmin_nox_g_kwh=most)) == []
    assert faults(stage_v(**one, cdmin_nox_g_kwh=most + 0.001)) == [("cdmin_nox", "family.common.cdmin_nox_g_kwh")]


@pytest.mark.parametrize(
    ("family", "code", "place"),
    [
        ("159AF", "0054", None),
        ("A" * 15, "(B)-#" + "1" * 19, None),
        ("A" * 16, "B", "family.name"),
        ("EX 44", "B", "family.name"),
        ("A", "B" * 26, "family.engines.3.code"),
        ("A" * 15, "B" * 25, "family.engines.3.code"),  # 41 with the space
        ("A", "B.1", "family.engines.3.code"),
        ("A", "Б1", "family.engines.3.code"),
        ("A", "--", "family.engines.3.code"),
    ],
)
def test_designations_have_limited_characters_and_lengths(family, code, place):
    body = stage_v(engine(code))
    body["family"]["name"] = family
    assert faults(body) == ([("designation", place)] if place else [])


@pytest.mark.parametrize(
    ("common", "key"),
    [
        (MECHANICAL | {"fuel_supply": "common_rail"}, "engine_management"),
        ({"ecu": False}, "ecu"),
        ({"reagent": False}, "reagent"),
        (MECHANICAL | {"aftertreatment": True}, "denox"),
        ({"oxidation_catalyst": False, "denox": "none", "particulate_system": "none"}, "aftertreatment"),
        (REGENERATING | {"particulate_system": "none", "regeneration_evidence": "R-1"}, "infrequent_regeneration"),
        ({"crankcase_recycling": False, "crankcase_gases_counted": False}, "crankcase_gases_counted"),
        ({"max_net_power_kw": 70}, "max_net_power_kw"),
        ({"mts_method": "no_load", "max_no_load_speed_rpm": None}, "mts_method"),
    ],
)
def test_a_description_that_would_hide_a_duty_is_refused_once(common, key):
    assert faults(stage_v(**common)) == [("contradiction", f"family.common.{key}")]


def test_a_constant_speed_engine_needs_a_d2_at_each_speed_and_its_highest_delivery_counts():
    engines = [engine("A", 96, rated=120), engine("B", 90, rated=110, further_speeds=[AT_1800])]
    declaration = declare(stage_v(engines=engines, heading=CONSTANT, rated_speed_rpm=1500))
    parent = choose_parent(declaration).engine
    orders = [declared_data(declaration, test.rating, test.cycle) for test in declaration.tests_of(parent).values()]
    found = [(each["cycle"], each["engine"]["rated_speed_rpm"], each["engine"]["net_power_kw"]) for each in orders]
    assert (parent.code, found) == ("B", [("D2", 1500, 90), ("D2", 1800, 110)])
    assert faults(declaration.body) == []


def test_a_further_speed_counts_for_the_power_range_and_is_listed_once():
    for speed, code in ((AT_1800 | {"net_power_kw": 135}, "outside_power_band"), (AT_1800, "contradiction")):
        body = stage_v(engines=[engine("A", further_speeds=[speed])], heading=CONSTANT, rated_speed_rpm=1800)
        assert [each for each, _attr in faults(body)] == [code]


def test_the_officer_is_told_of_a_speed_at_which_the_parent_is_not_tested():
    engines = [engine("A", 96, rated=130), engine("B", 90, rated=110, further_speeds=[AT_1800])]
    advice = advice_on(declare(stage_v(engines=engines, heading=CONSTANT, rated_speed_rpm=1500)), None)
    assert [each.detail for each in advice if each.code == "speed_not_tested"] == [
        "Engine B also runs at 1800 min⁻¹, where the parent engine is not tested."
    ]


def test_a_regulation_96_family_brings_its_values_along():
    moved = under_edition(example_body(), "2016/1628")
    common = declare(moved).common
    assert (moved["level"], moved["cycle"], moved["deterioration"], shape_refusals(moved)) == (
        "NRE-v-5",
        "C1",
        None,
        [],
    )
    assert (common["bore_mm"], common["max_coolant_temp_c"]) == (105, 106.85)
    assert (common["fuel_supply"], common["cylinder_position"]) == ("in_line_or_distributor", "in_line")
    assert common["port_area_mm2"] == {"inlet": 1130, "outlet": 910}
    assert ("required", "family.common.bore_spacing_mm") in faults(moved)


def test_a_listing_is_read_by_the_laws_own_labels_and_by_those_of_regulation_96():
    declaration = declare(stage_v())
    _title, labels, units = template_rows(declaration)
    assert labels[:2] == ["Engine type designation", "Declared rated net power"]
    row = ["N1", "100", "4", "4399", "125", "100", "2200", "1400", "570", "790"]
    for headings in (labels, template_rows(declare(example_body()))[1]):
        extra = ["3.12.4.2 Software calibration number(s)", "Maximum exhaust temperature"]
        rows = [[*headings, *extra], [*units, "", "K"], [*row, "CAL-7", "900"]]
        listing = read_listing("\n".join(map(";".join, rows)).encode(), "family.csv", {}, declaration)
        merged = merge(declaration, listing, keep_others=True)
        new = merged.declaration.engine("N1").values
        assert (merged.parent.code, new["software_calibration"], new["max_exhaust_temp_c"]) == ("N1", "CAL-7", 626.85)
