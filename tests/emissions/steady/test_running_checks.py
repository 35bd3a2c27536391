from math import pi

import pytest

from tests.emissions.records import DIRECTIVE, ESC, GONE, ORIGINAL, R96, entries, result_of, status_of

ESC_RANGE = {"engine.fuel_temp_range_k": [300, 320]}
SLOW = {"engine.rated_speed_rpm": 250, "engine.idle_speed_rpm": 100}


@pytest.mark.parametrize(
    ("check_id", "name", "path", "edge", "outward", "others"),
    [
        ("speed", R96, "modes.1.speed_rpm", 2222, 1, {}),
        ("speed", R96, "modes.5.speed_rpm", 1478, -1, {}),
        ("speed", R96, "modes.8.speed_rpm", 850, 1, {}),
        ("speed", R96, "modes.1.speed_max_rpm", 2222, 1, {}),
        ("speed", "band-k-constant-speed", "modes.1.speed_rpm", 253, 1, SLOW | {"modes.*.speed_rpm": 250}),
        ("speed", DIRECTIVE, "modes.8.speed_rpm", 2250, 1, {}),
        ("speed", DIRECTIVE, "modes.1.speed_rpm", 750, -1, {"engine.idle_tolerance_rpm": 10}),
        ("speed", ESC, "modes.2.speed_min_rpm", 1160, -1, {}),
        ("torque", R96, "modes.3.torque_nm", 416.7 * 0.52, 1, {}),
        ("torque", R96, "modes.7.torque_nm", 529.2 * 0.48, -1, {}),
        ("torque", ESC, "modes.2.torque_min_nm", 1960 * 0.98, -1, {}),
        ("mode_length", R96, "modes.8.duration_s", 600, -1, {}),
        ("mode_length", DIRECTIVE, "modes.3.duration_s", 360, -1, {}),
        ("mode_length", ESC, "modes.1.duration_s", 240, -1, {}),
        ("mode_length", ESC, "modes.2.duration_s", 120, -1, {}),
        ("mode_length", ESC, "control_points.0.duration_s", 120, -1, {}),
        ("fuel_temperature", R96, "modes.2.fuel_temp_k", 306, -1, {}),
        ("fuel_temperature", DIRECTIVE, "modes.2.fuel_temp_k", 316, 1, {}),
        ("fuel_temperature", ESC, "modes.2.fuel_temp_k", 316, 1, {}),
        ("fuel_temperature", ESC, "modes.2.fuel_temp_k", 320, 1, ESC_RANGE),
        ("fuel_temperature", ESC, "modes.2.fuel_temp_k", 306, -1, ESC_RANGE),
        ("fuel_temperature", ESC, "modes.2.fuel_temp_k", 300, -1, ESC_RANGE | {"engine.fuel": "lpg"}),
    ],
)
def test_thresholds_inside_on_and_outside(check_id, name, path, edge, outward, others):
    statuses = [status_of(check_id, name, others | {path: edge + outward * step}) for step in (-0.001, 0, 0.001)]
    assert statuses == ["pass", "pass", "fail"]


@pytest.mark.parametrize(
    ("name", "exponent", "low", "high"),
    [(ORIGINAL, 0.7, 0.98, 1.02), (R96, 0.7, 0.96, 1.06), (DIRECTIVE, 0.65, 0.96, 1.06), (ESC, 0.7, 0.96, 1.06)],
)
def test_the_atmospheric_factors_range(name, exponent, low, high):
    def status(factor):
        air = {"intake_temp_k": 298, "humidity_g_kg": 0, "baro_kpa": 99 / factor ** (1 / exponent)}
        changes = {"engine.aspiration": "turbo"} | {f"modes.2.{key}": value for key, value in air.items()}
        return status_of("atmospheric_factor", name, changes)

    assert [status(f) for f in (low - 1e-6, low, high, high + 1e-6)] == ["fail", "pass", "pass", "fail"]


@pytest.mark.parametrize(
    ("name", "engine", "pressure", "temperature"),
    [(R96, {"aspiration": "mechanical"}, 1, 0.7), (DIRECTIVE, {}, 0.65, 0.5), (ESC, {"fuel": "ng"}, 1.2, 0.6)],
)
def test_each_engine_has_its_atmospheric_formula(name, engine, pressure, temperature):
    changes = {"modes.1.intake_temp_k": 305, "modes.1.humidity_g_kg": 0, "modes.1.baro_kpa": 95}
    result = result_of(name, changes | {f"engine.{key}": value for key, value in engine.items()})
    wanted = (99 / 95) ** pressure * (305 / 298) ** temperature
    assert result.details["modes"][0]["atmospheric_factor"] == pytest.approx(wanted)


def test_a_failing_mode_is_told_in_plain_words_with_its_paragraph():
    [check] = entries(result_of(R96, {"modes.6.torque_nm": 529.2 * 0.781}), "torque")
    assert check.message.startswith("Mode 6 torque is 3.1 % off; 2 % is allowed")
    assert (check.mode, check.clause) == (6, "R96 Annex 4, 3.6.4")
    assert entries(result_of(ORIGINAL), "torque")[0].clause == "R96 Annex 4, 3.6.3"


def test_r96_judges_the_mean_torque_and_not_its_extremes():
    assert status_of("torque", R96, {"modes.1.torque_max_nm": 450}) == "pass"


@pytest.mark.parametrize(("name", "mode", "maximum", "sign"), [(R96, 3, 416.7, 1), (DIRECTIVE, 10, 911.5, -1)])
def test_the_setting_allows_for_auxiliaries(name, mode, maximum, sign):
    auxiliaries = sign * 5 * 60000 / (2 * pi * 2200)
    row = result_of(name, {f"modes.{mode}.aux_power_kw": 5}).details["modes"][mode - 1]
    assert row["target_torque_nm"] == pytest.approx((maximum + auxiliaries) / 2 - auxiliaries)


@pytest.mark.parametrize(
    ("peak", "r96", "directive"), [(1319, 1320, 1320), (1320, 1320, 1320), (1650, 1650, 1650), (1651, 1650, 1320)]
)
def test_the_intermediate_speed(peak, r96, directive):
    found = [result_of(name, {"engine.max_torque_speed_rpm": peak}).details for name in (R96, DIRECTIVE)]
    assert [details["intermediate_speed_rpm"] for details in found] == pytest.approx([r96, directive])


@pytest.mark.parametrize(
    ("check_id", "path"),
    [
        ("speed", "engine.idle_tolerance_rpm"),
        ("speed", "engine.max_torque_speed_rpm"),
        ("torque", "engine.max_torque_nm.intermediate"),
        ("mode_length", "modes.4.duration_s"),
        ("fuel_temperature", "modes.4.fuel_temp_k"),
        ("filter_temperature", "modes.4.filter_temp_k"),
        ("sampling_time", "modes.4.sampling_s"),
        ("analyser_drift", "analysers"),
        ("reference_fuel", "fuel"),
    ],
)
def test_a_check_without_its_data_never_passes(check_id, path):
    result = result_of(R96, {path: GONE})
    assert [check.status for check in entries(result, check_id)] == ["not_checked"]
    assert result.verdict == "pass"


def test_missing_data_in_one_mode_hides_no_failure_in_another():
    found = entries(result_of(R96, {"modes.4.duration_s": GONE, "modes.5.duration_s": 60}), "mode_length")
    assert [(check.status, check.mode) for check in found] == [("fail", 5), ("not_checked", None)]


def test_the_order_of_the_run_comes_from_start_times():
    timed = {"modes.*.start_s": lambda mode: 600 * mode["mode"]}
    assert [status_of("mode_order", R96, c) for c in ({}, timed)] == ["not_checked", "pass"]
    [check] = entries(result_of(R96, timed | {"modes.4.start_s": 0}), "mode_order")
    assert (check.status, check.message) == ("fail", "Mode 4 did not start after mode 3.")


def test_auxiliaries_are_pointed_out_from_three_per_cent():
    changes = [{"modes.1.power_kw": 100, "modes.1.aux_power_kw": aux} for aux in (2.99, 3, 3.01)]
    assert [status_of("auxiliaries", R96, c) for c in changes] == ["pass", "warning", "warning"]
