import pytest

from tests.emissions.records import GONE, R96, STEADY_CASES, entries, result_of

# Water saturates at 3.17 kPa at 25 °C.
WRONG_SATURATION = {"intake_temp_k": 298.15, "rel_humidity_pct": 40, "sat_pressure_kpa": 3.9}


@pytest.mark.parametrize(
    ("check_id", "changes"),
    [
        ("carbon_balance", {"modes.2.fuel_kg_h": lambda mode: mode["fuel_kg_h"] / 0.835}),
        ("power_consistency", {"modes.2.power_kw": 71.5 * 1.341}),
        ("fuel_consumption", {"modes.*.fuel_kg_h": lambda mode: mode["fuel_kg_h"] / 3.6}),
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
