import pytest

from emissions import entry, evaluate
from tests.emissions.records import ESC, GONE, R96, STEADY_CASES, case, problems_of


def paths(draft):
    return {field.path for section in entry.sections(draft) if not section.repeated for field in section.fields}


@pytest.mark.parametrize("name", STEADY_CASES)
def test_the_required_columns_are_just_what_the_calculation_needs(name):
    record = case(name)
    required = {column.name for column in entry.mode_columns(record) if column.required}
    bare = [{key: mode[key] for key in {"mode"} | required} for mode in record["modes"]]
    assert evaluate(record | {"modes": bare}, trace=False).measured
    bare[0] = {"mode": bare[0]["mode"]}
    # Of alternatives, a refusal names the usual one.
    usual = {"humidity_g_kg": "rel_humidity_pct", "power_kw": "torque_nm"}
    assert {problem.field for problem in problems_of(record | {"modes": bare})} == {usual.get(n, n) for n in required}


def test_the_grid_has_the_chosen_methods_columns_only():
    names = {column.name for column in entry.mode_columns(case("direct-exhaust-flow", {"modes": []}))}
    assert "exhaust_kg_h" in names
    assert not names & {"air_kg_h", "tracer_raw", "filter_mg", "sample_m3"}


def test_a_typed_value_stays_in_reach_after_the_method_changes():
    draft = case("isokinetic", {"gas.exhaust_flow": "direct", "particulates.dilution": "flow"})
    assert "air_kg_h" in {column.name for column in entry.mode_columns(draft)}
    assert "particulates.area_ratio" in paths(draft)


def test_sections_follow_edition_and_level():
    assert "deterioration.HC+NOx" in paths({"edition": "R96/02", "level": "I", "cycle": "8-mode"})
    assert "deterioration.kind" not in paths({"edition": "R96/02", "level": "F", "cycle": "8-mode"})
    assert "level" not in paths({"edition": "R96/00"})
    esc = paths({"edition": "R49/04", "cycle": "ESC"})
    assert "engine.speeds_rpm.A" in esc
    assert not esc & {"engine.max_torque_nm.rated", "gas.dry_to_wet", "fuel.cetane"}


def test_a_transient_test_asks_only_for_what_it_uses():
    elr, etc = (paths({"edition": "R49/04", "cycle": cycle}) for cycle in ("ELR", "ETC"))
    asked = {"weighing.return_h", "engine.max_torque_nm.A", "engine.max_torque_nm.rated"}
    assert (asked & elr, asked & etc) == ({"engine.max_torque_nm.A"}, {"weighing.return_h"})


def test_control_points_have_columns_in_the_esc_only():
    assert entry.control_point_columns(case(R96)) == []
    required = {column.name for column in entry.control_point_columns(case(ESC)) if column.required}
    assert required == set(case(ESC)["control_points"][0]) - {"sat_pressure_kpa"}


def test_targets_appear_as_the_declared_data_do():
    assert entry.targets({}) == []
    sixth = entry.targets(case(R96, {"modes": GONE}))[5]
    assert (sixth.speed_rpm, sixth.torque_nm, sixth.speed_tolerance_rpm) == pytest.approx((1500, 396.9, 22))
    bare = entry.targets({"edition": "R96/02", "cycle": "8-mode"})[5]
    assert (bare.load_pct, bare.speed_rpm, bare.torque_nm) == (75, None, None)


def test_the_schema_carries_labels_and_units():
    flow = entry.record_schema()["$defs"]["Mode"]["properties"]["fuel_kg_h"]
    assert (flow["title"], flow["x-unit"]) == ("Fuel flow", "kg/h")
