import pytest

from tests.emissions.records import DIRECTIVE, GONE, ORIGINAL, R96, STEADY_CASES, case, entries, problems_of, result_of

# Water saturates at 3.17 kPa at 25 °C.
WRONG_SATURATION = {"intake_temp_k": 298.15, "rel_humidity_pct": 40, "sat_pressure_kpa": 3.9}


@pytest.mark.parametrize(
    ("check_id", "changes"),
    [
        ("carbon_balance", {"modes.2.fuel_kg_h": lambda mode: mode["fuel_kg_h"] / 0.835}),
        ("power_consistency", {"modes.2.power_kw": 71.5 * 1.341}),
        ("fuel_consumption", {"modes.*.fuel_kg_h": lambda mode: mode["fuel_kg_h"] * 1.8}),
        ("humidity", {"modes.2.rel_humidity_pct": 0.36}),
        ("humidity", {"modes.2.sat_pressure_kpa": 1.13}),
        ("humidity", {"modes.2.humidity_g_kg": 21}),
        ("humidity", {"modes.2.humidity_g_kg": 11}),
        ("humidity", {"modes.2.dew_point_k": 275}),
        ("humidity", {"modes.*.rel_humidity_pct": GONE, "modes.*.sat_pressure_kpa": GONE, "ambient": WRONG_SATURATION}),
        ("filter_flow", {"modes.*.sample_kg": lambda mode: mode["sample_kg"] * 1000}),
        ("negative_values", {"modes.2.nox_ppm": -60}),
        ("negative_values", {"modes.*.hc_ppm": -0.4}),
        ("omitted_values", {"modes.2.aux_power_kw": 0.5}),
        ("omitted_values", {"modes.2.secondary_air_kg": 0.001}),
        ("unused_values", {"modes.2.filter_mg": 0.2}),
        ("unused_values", {"particulates.area_ratio": 0.01}),
        ("declared_power", {"engine.net_power_kw": 102}),
        ("declared_power", {"engine.net_power_kw": 90}),
        ("analyser_range", {"modes.2.co_ppm": 2501}),
        ("filter_loading", {"particulates.filter_mg": 0.49}),
    ],
)
def test_a_slip_gives_a_warning_and_leaves_the_verdict(check_id, changes):
    result = result_of(R96, changes)
    assert "warning" in {check.status for check in entries(result, check_id)}
    assert result.verdict == "pass"


def test_sound_records_give_no_warning_of_our_own():
    warned = {
        (name, check.id)
        for name in STEADY_CASES
        for check in result_of(name).checks
        if check.kind == "plausibility" and check.status != "pass"
    }
    # This one states the auxiliaries' power for its modes, and not for its control points.
    assert warned == {("esc-carbon-balance-row-b1-fail", "omitted_values")}


def test_dilute_gases_without_a_background_are_evaluated_and_pointed_out():
    [check] = entries(result_of("full-flow-dilute-gases-wet", {"gas.background": GONE}), "omitted_values")
    assert (check.status, "no background" in check.message) == ("warning", True)


def test_air_in_grams_a_second_is_pointed_out_without_co2():
    changes = {"modes.*.air_kg_h": lambda mode: mode["air_kg_h"] / 3.6, "modes.*.co2_pct": GONE}
    warned = {check.mode for check in entries(result_of(R96, changes), "air_fuel_ratio") if check.status == "warning"}
    assert {1, 5} <= warned


def warnings_of(name, changes):
    return [check for check in result_of(name, changes).checks if check.status == "warning"]


def scaled(field, factor):
    return lambda holder: holder[field] * factor


@pytest.mark.parametrize(
    ("changes", "mode", "field"),
    [
        ({"modes.8.torque_nm": 264.5}, 8, "torque_nm"),
        ({"modes.2.fuel_kg_h": scaled("fuel_kg_h", 1 / 3.6)}, 2, "torque_nm"),
        ({"modes.3.air_kg_h": scaled("air_kg_h", 1 / 20)}, 3, "air_kg_h"),
        ({"modes.4.air_kg_h": scaled("air_kg_h", 60)}, 4, "co2_pct"),
    ],
)
def test_what_no_engine_can_do_is_refused_with_field_and_mode(changes, mode, field):
    [problem] = problems_of(case(R96, changes))
    assert (problem.mode, problem.field) == (mode, field)
    assert f"Mode {mode}" in problem.message and field in problem.message


def test_a_small_load_at_idle_is_pointed_out():
    [check] = warnings_of(R96, {"modes.8.torque_nm": 41.3})
    assert (check.id, check.mode) == ("fuel_consumption", 8)
    assert "torque_nm" in check.message


@pytest.mark.parametrize("dead", [[1, 5], [1, 2, 3, 4, 5], [8]])
def test_each_mode_with_a_dead_analyser_is_named(dead):
    found = warnings_of(ORIGINAL, {f"modes.{mode}.nox_ppm": 0 for mode in dead})
    assert [check.mode for check in found] == dead
    assert all("nox_ppm" in check.message for check in found)


@pytest.mark.parametrize("name", [R96, "band-h-multiplicative"])
def test_an_analyser_that_is_dead_throughout_is_named_with_after_treatment_too(name):
    assert any("nox_ppm" in check.message for check in warnings_of(name, {"modes.*.nox_ppm": 0}))


def test_after_treatment_may_take_the_gases_near_zero():
    changes = {f"modes.*.{field}": scaled(field, 1 / 200) for field in ("co_ppm", "hc_ppm", "nox_ppm")}
    assert warnings_of("band-h-multiplicative", changes | {"modes.2.co_ppm": 0, "modes.3.hc_ppm": -0.1}) == []
    assert len(warnings_of(R96, changes)) == 1


def test_measured_power_in_a_stricter_row_is_pointed_out():
    # R96 5.2.1: from 130 kW the PT limit is 0.54 in place of 0.70. The engine gives 130.5 kW.
    result = result_of("original-130-kw-edge", {"engine.net_power_kw": 125, "modes.1.torque_nm": 566})
    [check] = entries(result, "declared_power")
    assert (result.limits["PT"], check.status) == (0.70, "warning")
    assert "another power band" in check.message and "net_power_kw" in check.message
    assert warnings_of(ORIGINAL, {"modes.1.torque_nm": 566}) == []


def test_a_power_declared_for_the_directives_small_engine_factor_is_pointed_out():
    [check] = warnings_of("directive-small-engine-row-a", {"modes.8.torque_nm": scaled("torque_nm", 1.015)})
    assert check.id == "declared_power"


def test_a_nil_correction_is_pointed_out_only_where_it_could_decide():
    # HC+NOx is at 87 % of its limit, and CO at 35 %.
    [check] = warnings_of(R96, {"deterioration.HC+NOx": 0})
    assert "deterioration.HC+NOx" in check.message
    assert warnings_of(R96, {"deterioration.CO": 0}) == []
    assert "unusual_values" not in {check.id for check in warnings_of(DIRECTIVE, {"modes.*.aux_power_kw": 0})}
