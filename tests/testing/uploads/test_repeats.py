import pytest

from ledger.refusals import BadInput
from testing import recording
from testing.demo import carry_out, simulated_record
from testing.warnings import history_warnings
from tests.testing.uploads.helpers import import_file, waiting_test

MODES = simulated_record()["modes"]
ALL = [name for name in MODES[0] if name != "mode"]
SAMPLER = ["total_kg_h", "dilution_air_kg_h", "sample_kg", "sampling_s", "filter_temp_k"]
BENCH = [name for name in ALL if name not in SAMPLER]
OFF_SPEED = [row | {"speed_rpm": 1600} if row["mode"] == 6 else row for row in MODES]
REPEAT = [{name: value if name == "mode" else round(value * 1.001, 5) for name, value in MODES[5].items()}]


def table(rows, names):
    lines = [["mode", *names], *([row[name] for name in ("mode", *names)] for row in rows)]
    return "".join(",".join(map(str, line)) + "\n" for line in lines).encode()


def typed(cast, modes, test=None):
    test = test or recording.open_test(cast["engineer"], {})
    return carry_out(test, cast, simulated_record() | {"modes": modes}, "evaluated")


@pytest.mark.parametrize(
    "content",
    [
        b"mode,speed_rpm\n6,1500\n",
        b"mode,power_kw\n6,62\n",
        table(MODES, ["speed_rpm"]),
        table(REPEAT, BENCH),
        table(REPEAT, [name for name in ALL if name != "baro_kpa"]),
    ],
)
def test_a_typed_invalid_mode_takes_no_part_of_another_run(cast, content):
    test = typed(cast, OFF_SPEED)
    with pytest.raises(BadInput, match=r"Mode 6: .* no mode may mix two runs"):
        import_file(cast, test, content)
    assert recording.working_copy(test).record["modes"] == OFF_SPEED


def test_a_valid_mode_takes_no_gas_of_another_run(cast):
    with pytest.raises(BadInput, match="no mode may mix two runs"):
        import_file(cast, typed(cast, MODES), table([row | {"nox_ppm": 200} for row in MODES], ["nox_ppm"]))


def test_a_repeat_leaves_nothing_of_the_invalid_run_and_can_be_corrected(cast, run_jobs):
    test, names = typed(cast, OFF_SPEED), [name for name in ALL if name not in ("fuel_temp_k", "sat_pressure_kpa")]
    for nox in (430, 440):
        import_file(cast, test, table([REPEAT[0] | {"nox_ppm": nox}], names))
        run_jobs()
        test.refresh_from_db()
        assert test.version.record["modes"][5] == {"mode": 6} | {n: REPEAT[0][n] for n in names} | {"nox_ppm": nox}
        assert (test.verdict, history_warnings(test)) == ("pass", [])
    assert "Fuel temperature (K) went with it" in test.versions.get(number=2).record["reading_notes"][-1]


def test_the_repeat_waits_for_the_file_of_a_second_device(cast, run_jobs):
    test = waiting_test(cast)
    import_file(cast, test, table(OFF_SPEED, BENCH), "bench.csv")
    import_file(cast, test, table(OFF_SPEED, SAMPLER), "sampler.csv")
    run_jobs()
    assert import_file(cast, test, table(REPEAT, BENCH), "bench-6.csv").version is None
    assert import_file(cast, test, table(REPEAT, SAMPLER), "sampler-6.csv").version.record["modes"][5] == REPEAT[0]


def test_an_invalid_mode_changed_in_part_by_hand_is_pointed_out(cast):
    test = typed(cast, MODES, typed(cast, OFF_SPEED))
    [warning] = history_warnings(test)
    assert (test.verdict, warning["mode"], "NOx" in warning["message"]) == ("pass", 6, True)
    assert history_warnings(typed(cast, [*MODES[:5], *REPEAT, *MODES[6:]], test)) == []
