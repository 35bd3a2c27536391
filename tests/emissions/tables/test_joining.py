import json
from pathlib import Path

import numpy as np
import pytest

import emissions.validation
from emissions import RecordError, evaluate
from emissions.sources import load_record
from emissions.tables import LogFile, join_logs, read_log
from emissions.transient.log import CheckedLog
from emissions.transient.samples import Samples

CASES = Path(emissions.validation.__file__).parent / "cases" / "stage-v"


def table(**columns):
    rows = (",".join(f"{value:.10g}" for value in row) for row in zip(*columns.values(), strict=True))
    return "\n".join([",".join(columns), *rows]).encode()


def file(name, times, offset_s=0.0, **columns):
    times = np.asarray(times, float)
    content = table(time_s=times, **{field: of_time(times) for field, of_time in columns.items()})
    return LogFile(name, read_log(content, name), offset_s)


def bench(rate_hz):
    return file("bench.csv", np.arange(10 * rate_hz + 1) / rate_hz, speed_rpm=lambda t: 1000 + t)


def test_the_slower_file_is_read_at_the_faster_ones_times_with_the_stated_offset():
    gas = file("gas.csv", range(20), -2.5, nox_ppm=lambda t: 10 * t)
    log, notes = join_logs([bench(10), gas])
    assert log["speed_rpm"].tolist() == bench(10).log["speed_rpm"].tolist()
    assert log["nox_ppm"] == pytest.approx(10 * (log["time_s"] + 2.5))
    assert notes[1].startswith("gas.csv: Its time is moved by -2.5 s") and notes[1].endswith("delayed signal: 10.")
    assert gas.log["time_s"][0] == 0


def test_a_faster_further_file_loses_no_sample():
    gas = file("gas.csv", np.arange(101) / 10, nox_ppm=lambda t: 500.0 * np.isclose(t, 4.3))
    log = join_logs([bench(1), gas]).log
    assert log["nox_ppm"].tolist() == gas.log["nox_ppm"].tolist()
    assert CheckedLog(log).rate_of(log) == 1


def test_a_delayed_signal_is_read_from_its_own_file_beyond_the_benchs_end():
    log = CheckedLog(join_logs([bench(10), file("gas.csv", range(14), nox_ppm=lambda t: 10 * t)]).log)
    assert Samples(log, 10, {"nox_ppm": 3})["nox_ppm"][-1] == pytest.approx(130)
    with pytest.raises(RecordError, match=r"gas\.csv: The log is too short.*ends at 13 s in row 15"):
        Samples(log, 10, {"nox_ppm": 4})["nox_ppm"]


@pytest.mark.parametrize(
    ("further", "message"),
    [
        (file("gas.csv", [0, 1, 2, 3, 7, 8, 9, 10], nox_ppm=abs), r"gas\.csv: Log, row 6: .* gap from 3 s"),
        (file("gas.csv", range(11), 100, nox_ppm=abs), "no time in common"),
        (file("gas.csv", range(11), speed_rpm=abs), r"Both bench\.csv and gas\.csv have Speed"),
        (file("gas.csv", range(11), other=abs), "No column but the time"),
    ],
)
def test_what_would_take_a_guess_is_refused(further, message):
    with pytest.raises(RecordError, match=message):
        join_logs([bench(10), further])


def test_a_further_files_clock_counts_from_its_first_row():
    log = read_log(b"time_s,nox_ppm\n10:00:05,1\n10:00:06,2\n", "gas.csv", is_further=True)
    assert log["time_s"].tolist() == [0, 1] and "10:00:05" in log.notes[0]


def in_two_files(folder, every, **further):
    """The reference case at 10 Hz, with its hot run's gases in a file of their own, on a clock that is 30 s ahead."""
    record, whole = json.loads((CASES / "nrtc-raw-10hz.json").read_text()), CASES / "nrtc-raw-10hz-hot.csv"
    log = read_log(whole.read_bytes(), whole.name)
    gases = {name: log.pop(name)[::every] for name in ("co_ppm", "hc_ppm", "nox_ppm")}
    (folder / "bench.csv").write_bytes(table(**log))
    (folder / "gas.csv").write_bytes(table(time_s=log["time_s"][::every] + 30, **gases))
    record["runs"]["cold"]["log"] = str(CASES / "nrtc-raw-10hz-cold.csv")
    record["runs"]["hot"] |= {"log": "bench.csv", "further_logs": [{"log": "gas.csv", **further}]}
    (folder / "record.json").write_text(json.dumps(record))
    loaded = load_record(folder / "record.json")
    return evaluate(loaded.record, log=loaded.log, trace=False)


@pytest.mark.parametrize(("every", "within"), [(1, 1e-5), (2, 0.01)])
def test_a_run_in_two_files_gives_the_result_of_one(tmp_path, every, within):
    result = in_two_files(tmp_path, every, offset_s=-30)
    expected = json.loads((CASES / "nrtc-raw-10hz.expected").read_text())
    assert result.measured == pytest.approx(expected["measured"], rel=within)
    assert any(note.startswith("gas.csv: Its time is moved by -30 s") for note in result.notes)


def test_a_fast_bench_does_not_hide_a_slow_analyser(tmp_path):
    checks = in_two_files(tmp_path, 20, offset_s=-30).checks
    assert [check.status for check in checks if check.id == "sampling_rate"][1:] == ["fail"]


def test_an_offset_is_never_assumed(tmp_path):
    with pytest.raises(RecordError, match=r"Hot run: .*offset_s"):
        in_two_files(tmp_path, 1)
