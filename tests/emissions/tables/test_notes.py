"""A row that may be data is asked about, and whatever else is left out is said."""

import pytest

from emissions import RecordError, evaluate
from emissions.tables import read_log, read_modes
from emissions.tables.merging import merge
from emissions.tables.studies import read_durability
from tests.emissions.tables.helpers import as_text, record_of, refusal_of, rows_of, with_cell

REPEATS = ["3 (repeat)", "3a", "3R", "Mode 3 rpt", "3*", "M3b", "3-2"]


def merged(rows, channels=None):
    found = merge(record_of(), read_modes(as_text(rows), "", channels, averaging_s=60))
    if found.faults:
        raise RecordError(found.faults)
    return found


def with_repeat(label):
    """Row 10 is mode 3 again, with NOx that fails the engine."""
    rows = rows_of()
    return with_cell([*rows, [label, *rows[3][1:]]], 10, "nox_ppm", "700")


@pytest.mark.parametrize("label", REPEATS)
def test_a_repeat_is_a_mode_that_stands_twice(label):
    rows = with_repeat(label)
    assert "Mode 3 stands 2 times, as in row 4 and row 10" in refusal_of(merged, rows)
    repeated = merged(rows, {"$skip": [4]})
    assert evaluate(repeated.record).verdict == "fail"
    assert repeated.notes == [
        "Left out on request: row 4 (“3”).",
        f"Mode 3: “{label}” in row 10 is read as this mode.",
    ]


@pytest.mark.parametrize("label", ["", "repeat", "Repeat 3", "R3", "3.1", "# 3", "idle", "Test", "Mean of the repeat"])
def test_readings_without_a_mode_are_asked_about(label):
    rows = with_repeat(label)
    assert 'In a map: "$skip": [10]' in refusal_of(merged, rows)
    assert evaluate(merged(rows, {"$skip": [10]}).record).verdict == "pass"


def test_a_mode_above_the_headings_is_asked_about_but_not_a_row_of_channel_numbers():
    rows = rows_of()
    assert "row 1, column A (mode) names a mode above the headings" in refusal_of(merged, [rows[3], *rows])
    assert merged([range(1, 21), *rows]).notes == ["Left out as titles or descriptions: row 1."]


def test_a_mode_whose_load_is_called_max_is_no_total():
    headings, *rows = rows_of()
    assert len(merged([["load", *headings], *(["Max", *row] for row in rows)]).record["modes"]) == 8


def test_modes_in_columns_are_left_out_by_letter():
    rows = list(zip(*with_repeat("again"), strict=True))
    assert '"$skip": ["J"]' in refusal_of(merged, rows)
    assert merged(rows, {"$skip": ["J"]}).notes == ["Left out on request: column J (“again”)."]


@pytest.mark.parametrize("between", [lambda rows: rows[0][::-1], lambda _rows: ["Units", "rpm", "lb-ft", *[""] * 17]])
def test_other_headings_or_units_further_down_are_not_passed_over(between):
    rows = rows_of()
    assert "row 6" in refusal_of(merged, [*rows[:5], between(rows), *rows[5:]])


@pytest.mark.parametrize("skip", [10, [0], ["3a"], [True], [[1]]])
def test_rows_to_leave_out_must_be_rows(skip):
    assert "must list row numbers" in refusal_of(merged, rows_of(), {"$skip": skip})


def test_each_row_and_column_that_is_left_out_is_named():
    headings, *rows = rows_of()
    headings = [*headings, "Oil", "", "dew_point_k"]
    rows = [[*row, "350", "7", ""] for row in rows]
    units = ["", "rpm", "Nm", *[""] * 20]
    footers = [["Mean", *rows[0][1:]], ["Cycle result", "", "7.5"], ["# end"], ["Barometer", "100.3"]]
    assert merged([["Bed 3"], ["Hot run"], headings, units, *rows[:4], headings, *rows[4:], *footers]).notes == [
        "Left out as titles or descriptions: rows 1 to 2.",
        "The units are taken from row 4.",
        "Left out as repeated headings or units: row 9 (“mode”).",
        "Left out as totals or results: rows 14 to 15 (“Mean” and “Cycle result”).",
        "Left out as comments or text: rows 16 to 17 (“# end” and “Barometer”).",
        "Left out for want of a heading: column V.",
        "Columns that are not read: “Oil”.",
        "Columns that are empty: “dew_point_k”.",
    ]


def test_a_clean_table_has_no_notes():
    assert merged(rows_of()).notes == []


def test_a_log_says_what_it_left_out_and_converted():
    rows = [["time_s [ms]", "speed_rpm"], *([100 * step, 600] for step in range(3000)), ["Mean", 600]]
    log = read_log(as_text(rows), "", {"$skip": [2500]})
    assert len(log["time_s"]) == 2999
    assert log.notes == [
        "Left out on request: row 2500 (“249800”).",
        "Left out as totals or results: row 3002 (“Mean”).",
        "The time in “time_s [ms]” is converted from ms to seconds.",
    ]


def test_a_recorder_log_names_the_rows_between_its_modes():
    rows = [["time_s", "mode", "nox_ppm"], *([time, int(time > 5), 300] for time in range(1, 121))]
    assert "Left out as lying between the modes: rows 2 to 6." in read_modes(as_text(rows), "", averaging_s=60).notes


def test_a_study_says_what_it_left_out():
    content = b"hours,CO,HC,NOx,PT\n0,1,1,1,1\n500,1,1,1,1\nMean,1,1,1,1\n"
    assert read_durability(content, "").note.endswith("Left out as totals or results: row 4 (“Mean”).")
