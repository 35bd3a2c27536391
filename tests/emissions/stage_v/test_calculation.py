import numpy as np
import pytest

from emissions import RecordError, evaluate
from emissions.sources import load_record
from emissions.tables import read_log
from tests.emissions.records import GONE, case, entries, expected, path_of, problems_of, result_of, status_of

C1, NRTC = "example-parent-c1", "example-parent-nrtc"


def logs_of(name=NRTC):
    return {run: dict(log) for run, log in load_record(path_of(name)).log.items()}


def nrtc(changes=None, logs=None, name=NRTC):
    return evaluate(case(name, changes), log=logs or logs_of(name), trace=False)


def refusal_of(**given):
    with pytest.raises(RecordError) as refused:
        nrtc(**given)
    return refused.value.problems


def warnings(result):
    return {check.id for check in result.checks if check.status == "warning"}


def test_a_missing_run_is_named():
    [problem] = refusal_of(logs={"cold": logs_of()["cold"]})
    assert problem.path == "runs.hot.log" and problem.message.startswith("Hot run")
    assert any(each.path == "runs.cold" for each in problems_of(case(NRTC, {"runs.cold": GONE})))


def test_two_copies_of_one_log_are_refused():
    hot = logs_of()["hot"]
    assert "same log twice" in refusal_of(logs={"cold": hot, "hot": hot})[0].message


def test_swapped_runs_are_named():
    logs = logs_of()
    swapped = nrtc(logs={"cold": logs["hot"], "hot": logs["cold"]})
    assert "swapped" in entries(swapped, "run_order")[0].message
    assert "run_order" not in warnings(nrtc())


def test_a_bad_cell_is_named_by_run_row_and_column(tmp_path):
    lines = path_of(NRTC).with_name(f"{NRTC}-hot.csv").read_text().splitlines()
    cells = lines[99].split(",")
    cells[lines[0].split(",").index("nox_ppm")] = "#N/A"
    (tmp_path / "hot.csv").write_text("\n".join([*lines[:99], ",".join(cells), *lines[100:]]))
    with pytest.raises(RecordError, match=r"Hot run: hot\.csv.*100.*nox_ppm"):
        load_record(path_of(NRTC), log={"hot": tmp_path / "hot.csv"})


def test_a_log_must_say_its_run_only_where_there_are_two():
    with pytest.raises(RecordError, match="cold, hot"):
        load_record(path_of(NRTC), log=path_of(NRTC))
    with pytest.raises(RecordError, match="one log"):
        load_record(path_of("rmc-d2-venturi-bags"), log={"cold": path_of(NRTC)})


def test_a_log_in_milliseconds_is_refused():
    logs = logs_of()
    logs["cold"]["time_s"] = logs["cold"]["time_s"] * 1000
    assert refusal_of(logs=logs)[0].message.startswith("Cold run")


@pytest.mark.parametrize(("soak", "status"), [(18.9, "fail"), (19, "pass"), (21, "pass"), (21.1, "fail")])
def test_the_soak_takes_19_to_21_minutes(soak, status):
    assert [check.status for check in entries(nrtc({"soak_min": soak}), "soak")] == [status]


def test_a_late_feedback_gets_its_shift_suggested_and_not_applied():
    logs = logs_of()
    for column in ("speed_rpm", "torque_nm"):
        logs["hot"][column] = np.interp(logs["hot"]["time_s"] - 2, logs["hot"]["time_s"], logs["hot"][column])
    hot = nrtc(logs=logs).details["runs"]["hot"]
    assert (hot["suggested_shift_s"], hot["shift_s"]) == (pytest.approx(2, abs=0.11), 0)


def test_the_hot_run_weighs_nine_times_the_cold():
    runs = expected(NRTC)["details"]["runs"]
    cold, hot = runs["cold"], runs["hot"]
    logs = logs_of()
    logs["cold"]["particles_per_cm3"] = 2 * logs["cold"]["particles_per_cm3"]
    wanted = (0.2 * cold["emitted"]["PN"] + 0.9 * hot["emitted"]["PN"]) / (
        0.1 * cold["work_kwh"] + 0.9 * hot["work_kwh"]
    )
    assert nrtc(logs=logs).measured["PN"] == pytest.approx(wanted, rel=1e-4)


def test_a_power_outside_the_level_is_refused_with_its_name():
    assert "NRE-v-5" in problems_of(case(C1, {"engine.net_power_kw": 130}))[0].message


def test_the_no_load_method_takes_no_reduction():
    [problem] = problems_of(case("c1-control-point-exceeded", {"engine.mts_reduction_pct": 1}))
    assert problem.path == "engine.mts_reduction_pct"


def test_a_reagent_without_ammonia_readings_is_not_passed():
    assert status_of("ammonia", C1, {"modes.*.nh3_ppm": GONE}) == "not_checked"


def test_a_background_that_turns_a_failure_into_a_pass_is_pointed_out():
    name = "d2-generator-full-flow"
    heavy = {"modes.*.filter_mg": lambda mode: 4 * mode["filter_mg"]}
    assert result_of(name, heavy).verdict == "fail"
    slipped = result_of(name, heavy | {"particulates.background.*.filter_mg": lambda row: 1000 * row["filter_mg"]})
    assert "background correction" in entries(slipped, "deciding_correction")[0].message
    assert not entries(result_of(name), "deciding_correction")


@pytest.mark.parametrize(("swing", "status"), [(0.024, "pass"), (0.026, "fail")])
def test_a_constant_sample_needs_a_constant_tunnel_too(swing, status):
    loaded = load_record(path_of("rmc-d2-venturi-bags"))
    flow = 3000 * (1 + swing * (-1) ** np.arange(loaded.log["time_s"].size))
    result = evaluate(loaded.record, log={**loaded.log, "total_kg_h": flow}, trace=False)
    assert [check.status for check in entries(result, "sample_proportion")] == [status]


def test_a_typed_additive_regeneration_factor_has_the_pollutants_unit():
    factors = {"CO": 0.1, "HC": 0.01, "NOx": 0.02, "PT": 0.001, "PN": 1e10}
    for kind, units in (("additive", ["g/kWh", "1/kWh"]), ("multiplicative", ["", ""])):
        given = {"kind": kind, "factors": factors if kind == "additive" else dict.fromkeys(factors, 1.1)}
        trace = evaluate(case(C1, {"regeneration": given})).trace
        assert [trace[f"details.regeneration_factors.{name}"]["unit"] for name in ("NOx", "PN")] == units


def test_each_sum_of_hc_and_nox_is_a_step():
    name, factors = "nrtc-point-deletions", {"CO": 0, "HC": 0.01, "NOx": 0.2, "PT": 0, "PN": 0}
    record, known = case(name, {"regeneration": {"kind": "additive", "factors": factors}}), expected(name)
    result = evaluate(record, log=logs_of(name))
    sums = {
        run: (each["emitted"]["HC"] + each["emitted"]["NOx"]) / each["work_kwh"]
        for run, each in known["details"]["runs"].items()
    }
    measured = known["measured"]["HC"] + known["measured"]["NOx"]
    sums |= {"measured": measured, "with_regeneration": measured + 0.21}
    assert result.details["hc_nox_sums"] == pytest.approx(sums, rel=1e-4)
    assert result.trace["details.hc_nox_sums.measured"]["inputs"] == ["measured.HC", "measured.NOx"]


@pytest.mark.parametrize(
    ("column", "basis", "refused"),
    [
        ("co_ppm", "dry", ""),
        ("nox_ppm", "wet", ""),
        ("co_ppm", "wet", "CO measured dry"),
        ("nox_ppm", "dry", "NOx measured wet"),
    ],
)
def test_a_column_marked_dry_or_wet_must_agree_with_its_run(column, basis, refused):
    """As the application does it: the log is read first, and meets its record only in the evaluation."""
    content = path_of(NRTC).with_name(f"{NRTC}-hot.csv").read_text().replace(column, f"{column} ({basis})")
    logs = logs_of() | {"hot": read_log(content.encode(), "hot.csv")}
    if refused:
        [problem] = refusal_of(logs=logs)
        assert (
            problem.path == "runs.hot.gas.dry" and problem.message.startswith("Hot run") and refused in problem.message
        )
    else:
        assert nrtc(logs=logs).measured == pytest.approx(expected(NRTC)["measured"], rel=1e-4)
