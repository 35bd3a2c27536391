import numpy as np
import pytest

from emissions import evaluate
from emissions.transient import simulation
from tests.emissions.transient.helpers import case, changed, check, part_of_log, refusal_of

RECORD, LOG = simulation.elr_record(), simulation.elr_log(20)
TIME = LOG["time_s"]
ENTERED = changed(case("elr-peaks-with-drift"), opacimeter__zero_drift_per_m=0)


def without(log, *fields):
    return {field: column for field, column in log.items() if field not in fields}


def peaks(log):
    return evaluate(RECORD, log=log).details["peaks_per_m"]


def entered(peaks_per_m, **changes):
    return evaluate(changed(ENTERED, peaks_per_m=peaks_per_m, **changes))


def test_opacity_transmittance_and_k_give_the_same_peaks():
    rest, opacity = without(LOG, "opacity_pct"), LOG["opacity_pct"]
    assert peaks(rest | {"transmittance_pct": 100 - opacity}) == pytest.approx(peaks(LOG))
    assert peaks(rest | {"k_per_m": -np.log(1 - opacity / 100) / 0.43}) == pytest.approx(peaks(LOG))


@pytest.mark.parametrize(("rate_hz", "base_load"), [(20, 0.1), (150, 0.1), (50, 0.45), (50, 0.7)])
def test_steps_found_from_torque_give_the_labelled_peaks(rate_hz, base_load):
    log = simulation.elr_log(rate_hz, base_load)
    result = evaluate(RECORD, log=without(log, "step"))
    assert result.details["peaks_per_m"] == peaks(log) and result.verdict == "pass"
    assert check(result, "load_steps").status == check(result, "step_speed_and_load").status == "pass"


@pytest.mark.parametrize("labelled", [True, False])
def test_forty_seconds_between_speeds_and_a_warm_up_are_accepted(labelled):
    rows = np.r_[:1800, 1800:2200, 1800:3600, 3600:4000, 3600:7300]
    log = part_of_log(LOG, np.r_[np.zeros(1300, int), rows])
    log["torque_nm"][100:1300] = 1600
    log["time_s"] = np.arange(log["step"].size) / 20
    result = evaluate(RECORD, log=log if labelled else without(log, "step"))
    assert check(result, "load_steps").status == "pass"
    assert result.details["peaks_per_m"] == pytest.approx(peaks(LOG))


@pytest.mark.parametrize(
    ("columns", "check_id", "words"),
    [
        ({"step": np.where((TIME >= 58.9) & (TIME < 60), 0, LOG["step"])}, "load_steps", "step 2 is 8.9 s"),
        ({"speed_rpm": np.where(TIME == 25, 1231, LOG["speed_rpm"])}, "step_speed_and_load", "late in load step 1"),
        ({"speed_rpm": np.where(TIME == 21, 1361, LOG["speed_rpm"])}, "step_speed_and_load", "early in load step 1"),
        ({"torque_nm": LOG["torque_nm"] + 60}, "step_speed_and_load", "load before step 1"),
    ],
)
def test_a_sequence_that_strays_is_invalid(columns, check_id, words):
    result = evaluate(RECORD, log=LOG | columns)
    assert result.verdict == "invalid" and words in check(result, check_id).message


@pytest.mark.parametrize(
    ("log", "words"),
    [
        (part_of_log(LOG, slice(7100)), "ends at 354.95 s in row 7101, within load step 12"),
        (without(part_of_log(LOG, slice(7100)), "step"), "within load step 12"),
        (part_of_log(LOG, slice(5500)), "too short: it ends at 274.95 s in row 5501, with 9 load steps"),
        (LOG | {"step": np.where(LOG["step"] == 5, 0, LOG["step"])}, "row 3402: Load step (step) is 6"),
        (without(LOG, "step") | {"torque_nm": 0 * TIME}, "0 load steps found"),
        (without(simulation.elr_log(20, base_load=0.8), "step"), "label them in a column (step)"),
        (without(LOG, "step", "torque_nm"), "or the torque"),
        (LOG | {"time_s": 1000 * TIME}, "unit of the time (time_s)"),
        (without(LOG, "opacity_pct"), "no column for the smoke"),
        (LOG | {"opacity_pct": np.where(TIME == 1, 100, LOG["opacity_pct"])}, "row 22: Opacity"),
    ],
)
def test_a_log_without_its_steps_or_its_smoke_is_refused(log, words):
    assert words in refusal_of(RECORD, log)


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"opacimeter__path_length_m": None}, "opacimeter.path_length_m"),
        ({"opacimeter__physical_response_s": None}, "opacimeter.physical_response_s"),
        ({"opacimeter__physical_response_s": 1}, "leave no time"),
        ({"random_speed_rpm": None}, "random_speed_rpm"),
        ({"log": None}, "peaks_per_m"),
        ({"peaks_per_m": [0.5] * 10}, "9 or 12"),
    ],
)
def test_an_incomplete_record_is_refused(changes, words):
    assert words in refusal_of(changed(RECORD, **changes), LOG)


@pytest.mark.parametrize(
    ("at_a", "status"),
    [
        ([0.85, 1, 1.15], "fail"),
        ([0.851, 1, 1.149], "pass"),
        ([0.12, 0.2, 0.28], "fail"),
        ([0.121, 0.2, 0.279], "pass"),
    ],
)
def test_the_spread_is_lower_than_15_per_cent_of_the_mean_or_10_of_the_limit(at_a, status):
    assert check(entered(at_a + [0.5] * 6), "smoke_spread").status == status


@pytest.mark.parametrize(("speed_rpm", "most"), [(1300, 0.5 * 1.2), (1600, 0.1 + 0.05 * 0.8)])
def test_the_random_speed_is_judged_against_its_neighbours(speed_rpm, most):
    on, over = (entered([0.5] * 3 + [0.1] * 6 + [k] * 3, random_speed_rpm=speed_rpm) for k in (most, most + 1e-6))
    assert (on.verdict, over.verdict) == ("pass", "fail") and any("random speed" in text for text in on.unconfirmed)


@pytest.mark.parametrize(
    ("path", "inside", "outside"),
    [
        ("opacimeter__zero_drift_per_m", -0.04, -0.0401),
        ("opacimeter__physical_response_s", 0.2, 0.201),
        ("opacimeter__electrical_response_s", 0.05, 0.051),
        ("opacimeter__zero_check_pct", 1, 1.01),
        ("opacimeter__full_scale_check_pct", 99, 98.9),
        ("opacimeter__sampling_rate_hz", 20, 19.9),
        ("random_speed_rpm", 1790, 1791),
    ],
)
def test_a_condition_fails_just_beyond_its_threshold(path, inside, outside):
    verdicts = [entered([0.5] * 12, **{"random_speed_rpm": 1300, path: value}).verdict for value in (inside, outside)]
    assert verdicts == ["pass", "invalid"]


def test_a_slow_log_is_invalid():
    assert check(evaluate(RECORD, log=simulation.elr_log(10)), "sampling_rate").status == "fail"


def test_a_check_names_the_numbers_that_it_compared():
    log = simulation.elr_log(20)
    log["speed_rpm"][log["step"] == 2] = 1210 + 30
    result = evaluate(simulation.elr_record(), log=log)

    def values(check_id):
        return [result.trace[step]["value"] for step in check(result, check_id).rests_on]

    assert (values("step_speed_and_load"), values("opacimeter_drift")) == ([30], [0.004])
    assert values("smoke_spread")[0] == result.details["speeds"]["A"]["deviation_per_m"]
    assert values("random_speed_smoke")[1] == result.details["random_speed_bound_per_m"]
