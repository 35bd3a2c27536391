import pytest

from emissions import evaluate
from emissions.tables import read_modes
from emissions.tables.merging import merge
from tests.emissions.tables.helpers import FILES, as_text, commas, modes_in, record_of, refusal_of, rows_of, with_cell

# Mode 1 is in rows 2 to 121, one every 5 s, so that its last 60 s begin in row 110.
BEFORE_THE_WINDOW, IN_THE_WINDOW = 109, 110


def log_rows():
    return rows_of("recorder-log.csv")


def merged(rows):
    return merge(record_of("recorder-record.json"), read_modes(as_text(rows), "", averaging_s=60))


def failed_checks(rows):
    return [check["id"] for check in evaluate(merged(rows).record).as_dict()["checks"] if check["status"] == "fail"]


def ramp(times):
    return as_text([["time_s", "mode", "nox_ppm"], *([time, 1, time] for time in times)])


@pytest.mark.parametrize(("window_s", "mean", "cells"), [(60, 90.5, "C62:C121"), (30, 105.5, "C92:C121")])
def test_the_end_of_a_mode_is_averaged(window_s, mean, cells):
    reading = read_modes(ramp(range(1, 121)), "", averaging_s=window_s).points[0].readings["nox_ppm"]
    assert (reading.value, reading.cell) == (mean, cells)


def test_each_sample_counts_for_its_own_time():
    rows = [[time, 1, 100] for time in range(2, 32, 2)] + [[time, 1, 200] for time in range(31, 61)]
    assert modes_in(as_text([["time_s", "mode", "nox_ppm"], *rows]))[1]["nox_ppm"] == 150


@pytest.mark.parametrize(("row", "failed"), [(BEFORE_THE_WINDOW, []), (IN_THE_WINDOW, ["speed"])])
def test_speed_is_checked_through_the_window(row, failed):
    assert failed_checks(with_cell(log_rows(), row, "speed_rpm", "2230")) == failed


def test_under_r49_speed_is_averaged_for_30_s_and_held_for_60():
    """R49 Annex 4, 4.5.1 and 4.3.4."""
    odd = {60: 1000, 61: 1440, 70: "**"}
    rows = [["time_s", "mode", "speed_rpm"], *([time, 1, odd.get(time, 1500)] for time in range(1, 121))]
    readings = read_modes(as_text(rows), "", averaging_s=30).points[0].readings
    assert [readings[name].value for name in ("speed_rpm", "speed_min_rpm", "speed_max_rpm")] == [1500, 1440, 1500]


def test_a_missing_reading_counts_only_in_the_window():
    assert not merged(with_cell(log_rows(), BEFORE_THE_WINDOW, "nox_ppm", "**")).faults
    [fault] = merged(with_cell(log_rows(), IN_THE_WINDOW, "nox_ppm", "1E10")).faults
    assert "row 110, column M (nox_ppm)" in fault.message


def test_an_impossible_sample_is_not_averaged_away():
    content = as_text(with_cell(log_rows(), IN_THE_WINDOW, "nox_ppm", "-999"))
    assert "row 110, column M (nox_ppm) gives -999 ppm" in refusal_of(modes_in, content)


@pytest.mark.parametrize(
    ("times", "cause"),
    [
        (range(1, 41), "ends the mode after 39 s"),
        ([*range(1, 80), *range(100, 121)], "row 81, column A (time_s) follows a gap of 21 s"),
        ([*range(1, 80), *range(70, 121)], "row 81, column A (time_s) is not later"),
    ],
)
def test_a_window_that_is_not_covered_is_refused(times, cause):
    assert cause in refusal_of(modes_in, ramp(times))


def test_a_mode_that_was_run_twice_is_refused():
    rows = log_rows()
    assert "begins the mode a second time" in refusal_of(modes_in, as_text([*rows, *rows[1:121]]))


def test_rows_between_the_modes_are_passed_over():
    rows = log_rows()
    for row in rows[121:125]:
        row[1] = "0"
    found = modes_in(as_text(commas(rows), ";"))
    assert (found[1]["duration_s"], found[2]["duration_s"], found[2]["nox_ppm"]) == pytest.approx((600, 580, 324.8))


def test_a_log_of_the_windows_alone_says_nothing_of_a_mode_length():
    headings, *rows = log_rows()
    found = modes_in(as_text([headings, *(row for row in rows if (int(row[0]) - 1) % 600 >= 540)]))
    assert "duration_s" not in found[1]
    assert found[1]["nox_ppm"] == pytest.approx(371.4)


def test_a_running_total_is_not_averaged():
    content = as_text([["time_s", "mode", "sample_kg"], *([time, 1, time / 1000] for time in range(1, 121))])
    assert "changes during the mode" in refusal_of(modes_in, content)


@pytest.mark.parametrize(("name", "extra"), [("recorder-log.mf4", "asammdf"), ("recorder-log.tdms", "nptdms")])
def test_measurement_files_are_read_with_their_units(name, extra):
    from importlib.util import find_spec

    content = (FILES / name).read_bytes()
    if find_spec(extra) is None:
        assert "pip install 'typemark[" in refusal_of(modes_in, content)
    else:
        mode = modes_in(content)[1]
        assert (mode["nox_ppm"], mode["intake_temp_k"], mode["baro_kpa"]) == pytest.approx((371.4, 297.5, 100.35))


def test_a_clock_that_passes_midnight_gives_the_same_means():
    headings, *rows = log_rows()
    for row in rows:
        minutes, seconds = divmod((int(row[0]) + 86_400 - 1180) % 86_400, 60)
        row[0] = f"{minutes // 60:02}:{minutes % 60:02}:{seconds:02}"
    mode = modes_in(as_text([headings, *rows]))[2]
    assert (mode["nox_ppm"], mode["duration_s"]) == pytest.approx((324.8, 600))
