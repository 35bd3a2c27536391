import json

import pytest

from emissions import RecordError, entry
from emissions.setpoints.sheet import SetpointRequest, reference_cycle, set_points
from emissions.validation.reference_cases import CASES
from tests.emissions.records import case, entries, expected, path_of, result_of
from typemark.cli.main import main

VALID = sorted(path.stem for path in (CASES / "stage-v").glob("*.json") if not path.stem.startswith("refused"))


def request_of(name, **changes):
    record = case(name)
    engine = {key: value for key, value in record["engine"].items() if key in SetpointRequest.model_fields}
    unused = ["idle_tolerance_rpm"] if "modes" not in record else []
    unused += ["rated_speed_rpm", "max_torque_speed_rpm"] if record["cycle"] == "NRTC" else []
    unused += ["idle_speed_rpm", "idle_tolerance_rpm"] if "D2" in record["cycle"] else []
    engine = {key: value for key, value in engine.items() if key not in unused}
    return {"cycle": record["cycle"], "level": record["level"], **engine, **changes}


@pytest.mark.parametrize("name", VALID)
def test_the_speeds_and_the_reference_work_are_those_of_the_reference_cases(name):
    details, cycle = expected(name)["details"], reference_cycle(request_of(name))
    assert set_points(request_of(name)).speeds_rpm == pytest.approx(details["speeds_rpm"], rel=1e-6)
    work = details["runs"]["hot"]["reference_work_kwh"] if "runs" in details else details.get("reference_work_kwh")
    assert cycle is None if work is None else cycle.work_kwh == pytest.approx(work, rel=1e-5)


def test_a_ramped_cycle_holds_its_modes_and_ramps_for_20_seconds():
    cycle = reference_cycle({"cycle": "RMC-D2", "level": "NRE-c-5", "net_power_kw": 100, "rated_speed_rpm": 1500})
    rated_nm = 636.62
    assert cycle.end_s == 1200
    assert cycle.torque_nm[[52, 62, 72]] == pytest.approx([rated_nm, 0.55 * rated_nm, 0.1 * rated_nm], rel=1e-5)


@pytest.mark.parametrize("name", ["example-parent-c1", "d2-generator-full-flow", "g2-hand-start-carbon-balance"])
@pytest.mark.parametrize("seed", range(5))
def test_drawn_points_lie_in_the_area_and_the_record_knows_the_draw(name, seed):
    drawn = set_points(request_of(name, seed=seed)).control_points
    model = {key: value for key, value in case(name)["modes"][1].items() if key not in ("mode", "aux_power_kw")}
    points = [{"filter_mg": 0.1} | model | {key: each[key] for key in ("speed_rpm", "torque_nm")} for each in drawn]
    changes = {"control_points": points, "control_point_seed": seed, "engine.aux_torque_nm": None}
    assert [spot.speed_rpm for spot in entry.control_point_targets(case(name, changes))] == [
        each["speed_rpm"] for each in drawn
    ]
    result = result_of(name, changes)
    assert {check.status for key in ("control_area", "control_point_draw") for check in entries(result, key)} == {
        "pass"
    }


@pytest.mark.parametrize(
    ("changes", "path"),
    [
        ({"level": "NRE-c-5"}, "level"),
        ({"level": None}, "level"),
        ({"idle_speed_rpm": None}, "idle_speed_rpm"),
        ({"max_power_kw": 96}, "max_power_kw"),
    ],
)
def test_what_is_missing_or_unused_is_named(changes, path):
    with pytest.raises(RecordError) as refused:
        set_points(request_of("example-parent-c1", **changes))
    assert [problem.path for problem in refused.value.problems] == [path]


def test_an_older_cycle_refuses_the_options_of_stage_v():
    with pytest.raises(RecordError, match="mts_rpm"):
        set_points({"cycle": "5-mode", "rated_speed_rpm": 1500, "max_torque_nm": {"rated": 500}, "mts_rpm": 1500})


def test_the_command_writes_the_nrtc_for_the_test_bed(tmp_path, capsys):
    curve, engine = tmp_path / "curve.csv", case("example-parent-nrtc")["engine"]
    curve.write_text("speed_rpm,torque_nm\n" + "".join(f"{n},{torque}\n" for n, torque in engine["full_load"]))
    options = ["--level", "NRE-v-5", "--net-power", "96", "--idle", "790", "--full-load", str(curve)]
    assert main(["setpoints", "--cycle", "NRTC", *options]) == 0
    out, err = capsys.readouterr()
    assert len(out.splitlines()) == 1 + 1238
    assert "2289 min" in err and "11.803 kWh" in err


def test_the_command_takes_a_log_for_each_run(tmp_path, capsys):
    source, record = path_of("example-parent-nrtc"), tmp_path / "record.json"
    record.write_text(source.read_text())
    logs = [f"--log={run}={source.with_name(f'{source.stem}-{run}.csv')}" for run in ("hot", "cold")]
    assert main(["evaluate", str(record), *logs, "--json"]) == 0
    assert json.loads(capsys.readouterr().out)["final"] == pytest.approx(expected(source.stem)["final"], rel=1e-4)
