from math import pi, sqrt

import pytest

from emissions import RecordError
from emissions.setpoints.control_area import area_of_result
from emissions.setpoints.curve import FullLoadCurve
from emissions.setpoints.sheet import set_points
from tests.emissions.records import ESC, R96, result_of

# 1,000 N·m up to 2,000 min⁻¹, then 5,000 − 2n: half power is at 1,000, and 70 % solves a quadratic.
CURVE = [[500, 1000], [2000, 1000], [2500, 0]]
N_HI = (5000 + sqrt(5000**2 - 8 * 0.7 * 2_000_000)) / 4
SPEEDS = {name: 1000 + share * (N_HI - 1000) for name, share in zip("ABC", (0.25, 0.5, 0.75), strict=True)}


def esc(**changes):
    return set_points({"cycle": "ESC", "idle_speed_rpm": 600, "full_load": CURVE} | changes)


def test_speeds_and_settings_from_a_curve():
    sheet = esc()
    assert (sheet.n_lo_rpm, sheet.n_hi_rpm) == pytest.approx((1000, N_HI))
    assert sheet.speeds_rpm == pytest.approx(SPEEDS)
    assert [mode.torque_nm for mode in sheet.modes] == [
        0,
        1000,
        500,
        750,
        500,
        750,
        250,
        1000,
        250,
        1000,
        250,
        750,
        500,
    ]
    assert esc(full_load=CURVE[::-1]).speeds_rpm == sheet.speeds_rpm


def test_a_declared_maximum_power_moves_the_speeds():
    assert esc(max_power_kw=200).n_lo_rpm == pytest.approx(100 * 60000 / (2 * pi * 1000))


def test_power_may_peak_between_two_points():
    assert FullLoadCurve([(0, 1000), (2000, 0)]).max_power_rpm == 1000


@pytest.mark.parametrize(("ratio", "declared_used"), [(1.0299, True), (1.03, True), (1.0301, False), (0.9699, False)])
def test_declared_speeds_hold_within_three_per_cent(ratio, declared_used):
    declared = SPEEDS | {"B": SPEEDS["B"] / ratio}
    assert esc(speeds_rpm=declared).speeds_rpm == pytest.approx(declared if declared_used else SPEEDS)


@pytest.mark.parametrize(
    ("curve", "words"),
    [
        ([[500, 1000], [2000, 1000], [2100, 800]], "ends too early"),
        ([[1100, 1000], [2000, 1000], [2500, 0]], "starts too late"),
        ([[500, 1000]], "at least two points"),
        ([[500, 1000], [2000, 1000], [2000, 900], [2500, 0]], "point 3"),
        ([[500, 0], [2500, 0]], "no positive torque"),
        ([[500, 1000], [250_000, 0]], "Point 2"),
    ],
)
def test_a_curve_is_never_extrapolated_or_mended(curve, words):
    with pytest.raises(RecordError, match=words):
        esc(full_load=curve)


def test_a_curve_must_reach_rated_speed():
    with pytest.raises(RecordError, match="does not reach 2600"):
        set_points({"cycle": "5-mode", "rated_speed_rpm": 2600, "full_load": CURVE})


@pytest.mark.parametrize(("cycle", "intermediate", "sign"), [("8-mode", 1500, 1), ("13-mode", 1200, -1)])
def test_rated_and_intermediate_speed_with_auxiliaries(cycle, intermediate, sign):
    request = {"rated_speed_rpm": 2000, "max_torque_speed_rpm": 1700, "aux_power_kw": {"rated": 4}}
    sheet = esc(cycle=cycle, **request)
    assert sheet.speeds_rpm == {"rated": 2000, "intermediate": intermediate}
    auxiliaries = sign * 4 * 60000 / (2 * pi * 2000)
    half = next(mode for mode in sheet.modes if (mode.speed_name, mode.load_pct) == ("rated", 50))
    assert half.torque_nm == pytest.approx((1000 + auxiliaries) / 2 - auxiliaries)


def test_all_that_is_missing_is_named():
    with pytest.raises(RecordError) as refused:
        set_points({"cycle": "8-mode"})
    assert len(refused.value.problems) == 5


def test_a_seed_repeats_its_draw_and_every_point_is_inside():
    first = esc()
    assert esc(seed=first.seed).control_points == first.control_points
    points = [point for seed in range(60) for point in esc(seed=seed).control_points]
    assert all(SPEEDS["A"] < p["speed_rpm"] < SPEEDS["C"] and 250 < p["torque_nm"] < 1000 for p in points)
    assert len({point["speed_rpm"] for point in points}) > 100


def test_the_draw_of_a_seed_never_changes():
    # Python guarantees that Random(1).random() starts 0.134364…, 0.847433….
    point = esc(seed=1).control_points[0]
    assert point["speed_rpm"] == round(SPEEDS["A"] + (SPEEDS["C"] - SPEEDS["A"]) * (0.08 + 0.84 * 0.134364))
    assert point["torque_nm"] == round(250 + 750 * (0.08 + 0.84 * 0.847434), 1)


def test_the_control_area_of_a_result():
    area, points = area_of_result(result_of(ESC).as_dict())
    assert [speed for speed, _ in area.outline] == [1210, 1500, 1790, 1790, 1500, 1210]
    assert (len(area.modes), points[0]) == (12, (1, 1320, 1194))
    assert area_of_result(result_of(R96).as_dict()) is None


def test_a_vanishing_declared_power_is_refused():
    curve = [[500, 500], [1000, 2000], [2400, 0]]
    with pytest.raises(RecordError, match="max_power_kw"):
        set_points({"cycle": "ESC", "idle_speed_rpm": 600, "max_power_kw": 5e-324, "full_load": curve})
