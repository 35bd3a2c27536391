import numpy as np
import pytest

from emissions import evaluate
from emissions.transient import simulation
from emissions.transient.etc.mapping import cycle_of_draft
from emissions.transient.etc.reference import schedule
from tests.emissions.transient.helpers import case, changed, check

RECORD = changed(case("etc-published-example"), work_kwh=None, log="log", engine=simulation.etc_record()["engine"])
CYCLE, PLAN = cycle_of_draft(RECORD), schedule()


def driven(speed=CYCLE.speed_rpm, torque=CYCLE.torque_nm, **changes):
    return evaluate(changed(RECORD, **changes), log={"time_s": PLAN.time_s, "speed_rpm": speed, "torque_nm": torque})


def test_perfect_feedback_has_the_reference_work_and_loses_no_point():
    details = driven(point_deletions=True).details
    assert details["work_kwh"] == pytest.approx(details["reference_work_kwh"]) and details["deleted_points"] == []
    assert details["regression"]["torque"] == pytest.approx(
        {"slope": 1, "intercept": 0, "se": 0, "r2": 1, "points": 1800 - 324}
    )


@pytest.mark.parametrize(
    ("check_id", "inside", "outside"),
    [
        ("cycle_work", 0.85, 0.8499),
        ("cycle_work", 1.05, 1.0501),
        ("regression_torque", 0.83, 0.8299),
        ("regression_torque", 1.03, 1.0301),
        ("regression_power", 0.89, 0.8899),
        ("regression_power", 1.03, 1.0301),
    ],
)
def test_a_share_of_the_torque_on_the_tolerance_passes(check_id, inside, outside):
    statuses = [check(driven(torque=share * CYCLE.torque_nm), check_id).status for share in (inside, outside)]
    assert statuses == ["pass", "fail"]


@pytest.mark.parametrize(("excess", "status"), [(0, "pass"), (0.01, "fail")])
def test_the_intercepts_and_the_speeds_slope(excess, status):
    assert check(driven(speed=CYCLE.speed_rpm + 50 + excess), "regression_speed").status == status
    assert check(driven(speed=CYCLE.speed_rpm * (0.95 - excess)), "regression_speed").status == status
    # 2 % of 1900 N·m is more than 20 N·m.
    assert check(driven(torque=CYCLE.torque_nm - 38 - excess), "regression_torque").status == status


def test_each_condition_of_table_2_deletes_its_points_and_no_others():
    idle, no_load = (PLAN.speed_pct == 0) & (PLAN.torque_pct == 0), (PLAN.speed_pct > 0) & (PLAN.torque_pct == 0)

    def deleted(speed, torque):
        points = driven(CYCLE.speed_rpm + speed, CYCLE.torque_nm + torque, point_deletions=True).details
        return {(point["time_s"], point["reason"], *point["from"]) for point in points["deleted_points"]}

    assert deleted(-1, -1) == {(t, "full_load", "torque", "power") for t in PLAN.time_s[PLAN.torque_pct == 100]}
    assert deleted(-1, 1) == {(t, "no_load", "torque", "power") for t in PLAN.time_s[no_load]}
    assert deleted(1, 0) == {(t, "idle", "speed", "power") for t in PLAN.time_s[idle]}


@pytest.mark.parametrize("lag_s", [-0.7, 0.0, 0.3, 4.6])
def test_the_suggested_shift_is_the_lag_and_is_not_applied(lag_s):
    result = evaluate(simulation.etc_record(), log=simulation.etc_log(10, lag_s))
    assert (result.details["suggested_shift_s"], result.details["shift_s"]) == (lag_s, 0)


def test_a_stall_or_a_dead_channel_makes_the_test_invalid():
    stalled = driven(speed=np.where(np.isin(PLAN.time_s, (900, 901)), 0, CYCLE.speed_rpm))
    assert stalled.verdict == "invalid" and "at 900 s (row 901)" in check(stalled, "engine_stall").message
    assert driven(speed=np.full(1800, 1500.0)).details["regression"]["speed"]["r2"] == 0


def test_one_lost_speed_sample_is_no_stall():
    result = driven(speed=np.where(np.isin(PLAN.time_s, (1, 900, 1800)), 0, CYCLE.speed_rpm))
    assert check(result, "engine_stall").status == "warning" and result.verdict != "invalid"


def test_a_short_map_and_an_overruled_value_are_remarked():
    result = driven(work_kwh=50, engine__n_hi_rpm=2064, engine__full_load=RECORD["engine"]["full_load"][:-1])
    assert [check(result, name).status for name in ("mapping_range", "unused_values")] == ["warning", "warning"]
    assert result.details["work_kwh"] != 50


def test_without_a_log_the_cycle_is_not_checked():
    result = evaluate(case("etc-published-example"))
    names = ("cycle_work", "regression_speed", "regression_torque", "regression_power", "sampling_rate")
    assert {check(result, name).status for name in names} == {"not_checked"}
