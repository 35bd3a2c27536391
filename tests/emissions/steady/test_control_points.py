import pytest

from emissions import entry, evaluate
from tests.emissions.records import ESC, GONE, case, entries, result_of, status_of


def on_mode(number, nox_factor=1):
    """A first control point that repeats a mode at its nominal speed, so its own NOx is the interpolated one."""
    record = case(ESC, {"modes.3.speed_rpm": 1500, "modes.2.speed_rpm": 1210, "modes.11.speed_rpm": 1790})
    mode = record["modes"][number - 1]
    record["control_points"][0] = {key: mode[key] for key in record["control_points"][0]}
    record["control_points"][0]["nox_ppm"] *= nox_factor
    return evaluate(record, trace=False)


@pytest.mark.parametrize(("factor", "verdict"), [(0.5, "pass"), (1.0999, "pass"), (1.1, "pass"), (1.1001, "fail")])
def test_ten_per_cent_over_is_allowed_and_more_fails_the_engine(factor, verdict):
    assert on_mode(3, factor).verdict == verdict


@pytest.mark.parametrize("corner", [2, 11])
def test_the_edge_belongs_to_the_area(corner):
    result = on_mode(corner)
    assert result.verdict == "pass"
    assert result.details["control_points"][0]["nox_difference_pct"] == pytest.approx(0, abs=1e-9)


def test_interpolation_between_the_four_modes_around_the_point():
    details = result_of(ESC).details
    r, s, t, u = (details["modes"][number - 1] for number in (5, 3, 6, 4))
    share = (1320 - 1210) / (1500 - 1210)
    e_rs, m_rs, e_tu, m_tu = (
        slow[key] + (fast[key] - slow[key]) * share
        for slow, fast in ((r, s), (t, u))
        for key in ("nox_g_kwh", "torque_nm")
    )
    wanted = e_rs + (e_tu - e_rs) * (1194 - m_rs) / (m_tu - m_rs)
    assert details["control_points"][0]["interpolated_nox_g_kwh"] == pytest.approx(wanted)


@pytest.mark.parametrize("change", [{"speed_rpm": 1209}, {"speed_rpm": 1791}, {"torque_nm": 400}, {"torque_nm": 2000}])
def test_a_point_outside_the_area_makes_the_test_invalid(change):
    result = result_of(ESC, {f"control_points.0.{key}": value for key, value in change.items()})
    assert result.verdict == "invalid"
    assert entries(result, "control_area")[0].message.startswith("Control point 1 lies outside")
    assert entries(result, "nox_control")[0].status == "not_checked"


def test_without_control_points_the_check_is_not_passed():
    assert status_of("nox_control", ESC, {"control_points": GONE}) == "not_checked"


def test_the_points_run_are_compared_with_those_drawn():
    seeded = {"control_point_seed": 7}
    assert status_of("control_point_draw", ESC, seeded) == "warning"
    for number, speed, torque in entry.control_point_targets(case(ESC, seeded)):
        seeded |= {f"control_points.{number - 1}.speed_rpm": speed, f"control_points.{number - 1}.torque_nm": torque}
    assert status_of("control_point_draw", ESC, seeded) == "pass"
    assert result_of(ESC, seeded).details["control_point_seed"] == 7


def test_the_fuel_temperature_holds_at_a_control_point_too():
    assert status_of("fuel_temperature", ESC, {"control_points.1.fuel_temp_k": 306}) == "pass"
    assert status_of("fuel_temperature", ESC, {"control_points.1.fuel_temp_k": 305.9}) == "fail"


@pytest.mark.parametrize(
    ("speed", "torque", "verdict"), [(1320, 1194, "invalid"), (1324, 1189, "invalid"), (1370, 1194, "pass")]
)
def test_the_points_must_lie_at_different_locations(speed, torque, verdict):
    record = case(ESC)
    record["control_points"][2] = record["control_points"][0] | {"speed_rpm": speed, "torque_nm": torque}
    assert evaluate(record).verdict == verdict
