import numpy as np
import pytest

from emissions.tables import read_log
from tests.emissions.tables.helpers import as_text, commas, refusal_of, with_cell

COUNT = 3000


def log_rows():
    rows = [[f"{n / 10:.1f}", f"{600 + n / 8}", f"{n - 20.5}"] for n in range(COUNT)]
    return [["time_s", "speed_rpm", "torque_nm"], *rows]


SPELLINGS = {
    "plain": as_text,
    "decimal commas": lambda rows: as_text(commas(rows), ";", "\r\n"),
    "quoted decimal commas": lambda rows: as_text(commas(rows)),
    "spaces": lambda rows: as_text(rows, " "),
    "a date beside decimal commas": lambda rows: as_text([["24.12.2026", *row] for row in commas(rows)], "\t"),
    "a separator at the end": lambda rows: as_text([rows[0], *([*row, ""] for row in rows[1:])]),
    "an empty column": lambda rows: as_text([[*rows[0], "co_ppm"], *([*row, ""] for row in rows[1:])]),
    "a footer": lambda rows: as_text([*rows, ["Mean", "1", "2"], ["End of file"]]),
}


@pytest.mark.parametrize("spelling", SPELLINGS)
def test_a_log_gives_the_same_arrays_however_it_is_saved(spelling):
    log, steps = read_log(SPELLINGS[spelling](log_rows()), "log"), np.arange(COUNT)
    assert log.keys() == {"time_s", "speed_rpm", "torque_nm"}
    assert np.allclose(list(log.values()), [steps / 10, 600 + steps / 8, steps - 20.5])
    assert log["time_s"].flags.c_contiguous


def test_row_numbers_are_those_of_the_file():
    rows = log_rows()
    log = read_log(as_text([["Title"], rows[0], ["s", "rpm", "lb-ft"], *rows[1:2001], [], *rows[2001:]]), "log")
    assert [log.row_of(index) for index in (0, 1999, 2000, COUNT - 1)] == [4, 2003, 2005, COUNT + 4]
    assert log["torque_nm"][2020] == pytest.approx(1999.5 * 1.355818)


@pytest.mark.parametrize("cell", ["", "**", "nan", "inf", "1E10", "#N/A", "1_0", "0x10", "1,5", "[5]", "true", "1e21"])
def test_a_non_number_far_down_is_refused_with_its_cell(cell):
    content = as_text(with_cell(log_rows(), 2500, "torque_nm", cell), ";")
    assert "row 2500, column C (torque_nm)" in refusal_of(read_log, content, "log")


def test_a_point_among_decimal_commas_is_not_taken_for_one():
    content = as_text(with_cell(commas(log_rows()), 2500, "speed_rpm", "1.200"), ";")
    assert read_log(content, "log")["speed_rpm"][2498] == 1200


def test_a_shifted_row_is_refused_also_beside_unneeded_columns():
    rows = [[*row, "7"] for row in log_rows()]
    rows[2499].insert(1, "5")
    assert "Row 2500 has 5 cells" in refusal_of(read_log, as_text(rows), "log")


@pytest.mark.parametrize("rows", ["1,2\n3,4,5,6", "1,2,3,1e21,4,5,6", "1,2,3,1e21,4\n6"])
def test_uneven_rows_are_refused_though_their_cells_add_up(rows):
    assert "ow 3002" in refusal_of(read_log, as_text(log_rows()) + f"{rows}\n301,600,0\n".encode(), "log")


@pytest.mark.parametrize(
    "cell", ["0.1", "-7", "1.7976931348623157e3", "1234.00000000000011368683772", "+5", ".5", "07"]
)
def test_a_number_is_read_to_its_last_bit(cell):
    assert read_log(as_text(with_cell(log_rows(), 2500, "torque_nm", cell)), "log")["torque_nm"][2498] == float(cell)


def test_a_last_row_that_breaks_off_is_refused():
    content = as_text([[*row, "7"] for row in log_rows()])[:-6]
    assert f"row {COUNT + 1}, column C (torque_nm) is cut off" in refusal_of(read_log, content, "log")


def test_a_column_that_starts_late_is_refused():
    rows = [[*row, "5" if number > 2000 else ""] for number, row in enumerate(log_rows())]
    rows[0][-1] = "co_ppm"
    assert "row 2, column D (co_ppm) is empty" in refusal_of(read_log, as_text(rows), "log")


def test_a_row_of_marks_is_not_passed_over():
    rows = log_rows()
    rows[2499] = ["**"] * 3
    assert "row 2500" in refusal_of(read_log, as_text(rows), "log")


def test_a_clock_that_passes_midnight_counts_from_the_first_row():
    times = ("23:59:58", "23:59:59", "00:00:00", "00:00:01")
    log = read_log(as_text([["time_s", "speed_rpm", "torque_nm"], *([time, 600, 0] for time in times)]), "log")
    assert log["time_s"].tolist() == [0, 1, 2, 3]
    assert "begin with the first row, at “23:59:58”" in log.notes[-1]


def test_a_clock_is_refused_where_nothing_shows_when_the_cycle_began():
    assert "is a time of day" in refusal_of(read_log, b"time_s,nox_ppm\n10:00:00,5\n10:00:01,5\n", "log")


def test_the_signals_of_a_pump_and_a_venturi_are_read():
    log = read_log(b"time_s,pump_speed_rpm,cvs_depression_kpa [mbar],cvs_pressure_kpa\n0,800,23,98\n", "log")
    assert [values[0] for values in log.values()] == pytest.approx([0, 800, 2.3, 98])
