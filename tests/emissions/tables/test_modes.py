"""A mode table gives the same values however it was saved, or a message that names the cause."""

import csv

import pytest

from emissions.tables import read_modes
from tests.emissions.tables.helpers import (
    as_text,
    assert_clean,
    commas,
    modes_in,
    refusal_of,
    rows_of,
    with_cell,
    with_column,
)


def turned(rows):
    return [list(column) for column in zip(*rows, strict=True)]


def aligned(rows, width=20):
    return "\n".join("".join(cell.rjust(width) for cell in row) for row in rows).encode()


def with_units_row(rows):
    rows = with_column(rows, "baro_kpa", "baro_kpa", lambda value: value * 10)
    return [rows[0], ["[mbar]" if name == "baro_kpa" else "[-]" for name in rows[0]], *rows[1:]]


SPELLINGS = {
    "semicolons and decimal commas": lambda rows: as_text(commas(rows), ";"),
    "tabs and decimal commas": lambda rows: as_text(commas(rows), "\t"),
    "quoted decimal commas": lambda rows: as_text(commas(rows)),
    "bars": lambda rows: as_text(rows, "|"),
    "spaces": lambda rows: as_text(rows, " "),
    "spaces and decimal commas": lambda rows: as_text(commas(rows), " "),
    "aligned": aligned,
    "aligned with a units row": lambda rows: aligned(with_units_row(rows)),
    "all quoted": lambda rows: as_text(rows, quoting=csv.QUOTE_ALL),
    "space after the separator": lambda rows: as_text(rows).replace(b",", b", "),
    "separator at each end": lambda rows: as_text([["", *row, ""] for row in rows], ";"),
    "separator after the values only": lambda rows: as_text([rows[0], *([*row, ""] for row in rows[1:])]),
    "old Macintosh": lambda rows: as_text(rows, end="\r"),
    "doubled line ends": lambda rows: as_text(rows, end="\r\r\n"),
    "no last line end": lambda rows: as_text(rows).rstrip(),
    "end-of-file mark": lambda rows: as_text(rows, end="\r\n") + b"\x1a",
    "UTF-8 with a mark": lambda rows: as_text(rows, encoding="utf-8-sig"),
    "UTF-16 without a mark": lambda rows: as_text(rows, encoding="utf-16-le"),
    "UTF-16 big-endian": lambda rows: as_text(rows, encoding="utf-16-be"),
    "UTF-32": lambda rows: as_text(rows, encoding="utf-32"),
    "sep line": lambda rows: b"sep=~\r\n" + as_text(rows, "~"),
    "title rows": lambda rows: as_text([["Bed 3, mode test"], ["mode", "hot"], ["Power", "96", "kW"], [], *rows]),
    "long preamble": lambda rows: as_text([*([f"Setting {n}", str(n)] for n in range(120)), *rows]),
    "title with an inch mark": lambda rows: b'Probe 1/2" steel\n' + as_text(rows),
    "comments": lambda rows: b"# exported 1.5\n# " + as_text(rows) + b"# end, 8 rows\n",
    "empty rows": lambda rows: as_text([rows[0], [], *rows[1:4], [""] * 20, *rows[4:], []]),
    "units row": lambda rows: as_text(with_units_row(rows)),
    "units above the headings": lambda rows: as_text([["", "rpm", "Nm", *[""] * 17], *rows]),
    "description row": lambda rows: as_text([rows[0], ["what it is"] * 20, *with_units_row(rows)[1:]]),
    "totals row": lambda rows: as_text([*rows, ["Total", *rows[1][1:]]]),
    "totals row of another name": lambda rows: as_text([*rows, ["Cycle result", "", "7.5"]]),
    "footer": lambda rows: as_text([*rows, [], ["Checked by", "Demo Engineer"]]),
    "headings again": lambda rows: as_text([*rows[:5], rows[0], *rows[5:]]),
    "upper case": lambda rows: as_text(rows).upper(),
    "spaces in headings": lambda rows: as_text(rows).replace(b"_", b" "),
    "other order": lambda rows: as_text([row[::-1] for row in (rows[0], *rows[:0:-1])]),
    "other columns": lambda rows: as_text(
        [[*rows[0], "Power [kW]", "Note"], *([*row, "#N/A", "a,b\nc"] for row in rows[1:])]
    ),
    "set points beside the readings": lambda rows: as_text(
        [["torque_nm (set)", *rows[0]], *(["99", *row] for row in rows[1:])]
    ),
    "a remark on one row": lambda rows: as_text([[*rows[0], "Note"], [*rows[1], "warm"], *rows[2:]]),
    "a stray separator": lambda rows: as_text([*rows[:3], [*rows[3], ""], *rows[4:]]),
    "time of day": lambda rows: as_text([["time_s", *rows[0]], *(["10:00:00", *row] for row in rows[1:])]),
    "kept as text": lambda rows: as_text([rows[0], *([f'="{cell}"' for cell in row] for row in rows[1:])]),
    "exponents": lambda rows: as_text([rows[0], *([f"{float(cell):E}" for cell in row] for row in rows[1:])]),
    "thousands points": lambda rows: as_text(with_cell(commas(rows), 2, "speed_rpm", "2.199"), ";"),
    "thousands commas": lambda rows: as_text(with_cell(rows, 2, "speed_rpm", "2,199")),
    "thousands spaces": lambda rows: as_text(with_cell(rows, 2, "speed_rpm", "2\u202f199")),
    "full-width digits": lambda rows: as_text(with_cell(rows, 2, "torque_nm", "４１４．３")),
    "per cent signs": lambda rows: as_text(with_cell(rows, 2, "rel_humidity_pct", "40 %")),
    "clock times": lambda rows: as_text(with_cell(rows, 2, "duration_s", "00:10:00")),
    "labelled modes": lambda rows: as_text([rows[0], *([f"Mode {row[0]}", *row[1:]] for row in rows[1:])]),
    "modes in columns": lambda rows: as_text(turned(rows)),
    "modes in columns below a title": lambda rows: as_text([["Bed 3"], [], *commas(turned(with_units_row(rows)))], ";"),
    "modes in columns with a total": lambda rows: as_text(turned([*rows, ["Mean", *rows[1][1:]]])),
    "modes in labelled columns": lambda rows: as_text(
        turned([["Channel", *rows[0][1:]], *([f"Mode {row[0]}", *row[1:]] for row in rows[1:])])
    ),
}


@pytest.mark.parametrize("spelling", SPELLINGS)
def test_a_spelling_gives_the_clean_values(spelling):
    assert_clean(SPELLINGS[spelling](rows_of()))


@pytest.mark.parametrize(
    ("encoding", "heading"),
    [
        ("cp1252", "Température"),
        ("cp850", "Lüfter-Temperatur"),
        ("mac_roman", "Température"),
        ("cp1250", "Teplota sání ř"),
        ("cp1251", "Температура"),
        ("koi8_r", "Температура"),
        ("cp932", "吸気温度表"),
        ("gbk", "进气温度"),
        ("cp949", "흡기 온도"),
    ],
)
def test_the_encoding_is_the_one_under_which_the_map_matches(encoding, heading):
    rows = with_column(rows_of(), "intake_temp_k", f"{heading} [°C]", lambda value: value - 273.15)
    assert_clean(as_text(rows, ";", encoding=encoding), {heading: "intake_temp_k"})


def test_a_degree_sign_tells_a_dos_file_without_a_map():
    rows = with_column(rows_of(), "intake_temp_k", "intake_temp_k (°C)", lambda value: value - 273.15)
    assert_clean(as_text(rows, encoding="cp437"))


@pytest.mark.parametrize(
    ("field", "unit", "one_in_that_unit"),
    [
        ("speed_rpm", "U/min", 1),
        ("speed_rpm", "tr/min", 1),
        ("speed_rpm", "min^-1", 1),
        ("speed_rpm", "rad/s", 9.549297),
        ("torque_nm", "lbf·ft", 1.355818),
        ("torque_nm", "ft-lb", 1.355818),
        ("torque_nm", "N.m", 1),
        ("power_kw", "hp", 0.7456999),
        ("power_kw", "PS", 0.7354988),
        ("intake_temp_k", "℃", 274.15),
        ("intake_temp_k", "ºC", 274.15),
        ("intake_temp_k", "deg F", 255.9278),
        ("baro_kpa", "hPa", 0.1),
        ("baro_kpa", "bar", 100),
        ("baro_kpa", "in Hg", 3.386389),
        ("baro_kpa", "mmHg", 0.1333224),
        ("baro_kpa", "psi", 6.894757),
        ("fuel_kg_h", "g/h", 0.001),
        ("fuel_kg_h", "g/sec", 3.6),
        ("fuel_kg_h", "kg/s", 3600),
        ("fuel_kg_h", "lb/hr", 0.4535924),
        ("fuel_kg_h", "lb/min", 27.21554),
        ("co_ppm", "%", 10_000),
        ("co2_pct", "ppm", 0.0001),
        ("co2_pct", "Vol.-%", 1),
        ("hc_ppm", "ppmC", 1),
        ("hc_ppm", "ppm C3", 3),
        ("hc_ppm", "ppmC6", 6),
        ("sample_kg", "g", 0.001),
        ("duration_s", "min", 60),
        ("humidity_g_kg", "gr/lb", 0.1428571),
    ],
)
def test_units_convert_by_the_published_factors(field, unit, one_in_that_unit):
    """NIST Special Publication 811, Appendix B, from wherever the unit is stated."""
    for rows, entry in (
        ([["mode", f"X [{unit}]"], ["1", "1"]], field),
        ([["mode", "X"], ["", unit], ["1", "1"]], field),
        ([["mode", "X"], ["1", "1"]], {"field": field, "unit": unit}),
    ):
        assert modes_in(as_text(rows), {"X": entry})[1][field] == pytest.approx(one_in_that_unit, rel=5e-7)


@pytest.mark.parametrize(
    ("heading", "entry", "cause"),
    [
        ("X", "hc_ppm", "states no unit"),
        ("X [ppm]", "hc_ppm", "carbon number"),
        ("X [furlong]", "hc_ppm", "unknown unit “furlong”"),
        ("X [kg/h]", "hc_ppm", "is in kg/h, which is no unit for HC"),
        ("X [ppmC1]", {"field": "hc_ppm", "unit": "ppmC3"}, "has the unit ppm C1, but ppm C3 is chosen for it"),
        ("X [%]", {"field": "hc_ppm", "unit": "ppmC3"}, "has the unit %, but ppm C3 is chosen"),
        ("Y [ppmC1]", "hc_ppm", "from a column “X”, which the file does not have"),
        ("X [ppmC1]", "hc_pmm", "Did you mean hc_ppm?"),
        ("X [ppmC1]", {"unit": "ppm"}, "must be a field name"),
        ("X [ppm]", "nox_ppm", "NOx (nox_ppm) stands more than once"),
    ],
)
def test_what_a_column_leaves_open_is_asked(heading, entry, cause):
    rows = with_column(rows_of(), "hc_ppm", heading)
    if entry == "nox_ppm":
        rows = with_column(rows, "nox_ppm", heading)
    assert cause in refusal_of(modes_in, as_text(rows), {"X": entry})


def test_a_map_settles_the_carbon_number():
    rows = with_column(rows_of(), "hc_ppm", "THC [ppm]", lambda value: value / 6)
    assert_clean(as_text(rows), {"thc": {"field": "hc_ppm", "unit": "ppmC6"}})


def test_of_two_columns_of_one_name_the_unit_decides():
    rows = with_column(rows_of(), "co_ppm", "CO [ppm]")
    assert_clean(as_text([["CO [g/h]", *rows[0]], *(["99", *row] for row in rows[1:])]), {"CO": "co_ppm"})


@pytest.mark.parametrize(("separator", "cell"), [(";", "1,234"), ("\t", "1.234"), (",", "1,234")])
def test_a_number_that_no_cell_decides_is_asked(separator, cell):
    content = as_text([["mode", "nox_ppm"], ["1", cell], ["2", "300"]], separator)
    assert f"row 2, column B (nox_ppm) holds the ambiguous “{cell}”" in refusal_of(modes_in, content)
    assert modes_in(content, {"$decimal": cell[1]})[1] == {"nox_ppm": 1.234}
    assert modes_in(content, {"$decimal": ",."[cell[1] == ","]})[1] == {"nox_ppm": 1234}


def test_any_cell_of_the_table_decides_the_decimal_mark():
    assert modes_in(b"mode;nox_ppm;oil\n1;1,234;5\n2;300;4,5\n")[1] == {"nox_ppm": 1.234}


def test_a_point_typed_among_decimal_commas_does_not_become_thousands():
    content = as_text(with_cell(commas(rows_of()), 2, "dilution_air_kg_h", "54.422"), ";")
    assert "row 2, column O (dilution_air_kg_h) holds the ambiguous “54.422”" in refusal_of(modes_in, content)


def test_thousands_typed_with_a_comma_among_decimal_commas_do_not_become_a_decimal():
    content = b"mode;speed_rpm;torque_nm\n1;2200;414,3\n2;2,199;310,7\n3;800;1,250\n"
    message = refusal_of(modes_in, content)
    assert "row 3, column B (speed_rpm) holds the ambiguous “2,199”" in message
    assert "Write 2199 or 2,1990" in message
    assert modes_in(content.replace(b"2,199", b"2199"))[3]["torque_nm"] == 1.25


def test_a_cell_with_the_other_decimal_mark_is_refused():
    message = refusal_of(modes_in, as_text(with_cell(rows_of(), 7, "fuel_kg_h", "13,6"), ";"))
    assert "row 7, column H (fuel_kg_h) holds “13,6”, but the file's decimal mark is a point" in message


@pytest.mark.parametrize(
    ("mend", "cause"),
    [
        (lambda text: text.replace(b"13.6", b"13,6"), "Row 7 has 21 cells, but there are 20 headings"),
        (lambda text: text.replace(b"13.6,", b""), "row 7, column T (filter_temp_k) is cut off"),
        (lambda text: text[: text.rindex(b",182.3") + 3], "row 9, column L (nox_ppm) is cut off"),
        (lambda text: text.replace(b",", b" ").replace(b"13.6", b""), "Row 7 has 19 cells under 20 headings"),
        (lambda text: text.replace(b"\n7,", b"\n7.5,").replace(b"\n8,", b"\n6,"), "Mode 6 stands 2 times"),
        (lambda text: text.replace(b"mode", b"point"), "no column for Mode"),
        (lambda text: text.replace(b"13.6", b"l3.6"), "row 7, column H (fuel_kg_h) holds “l3.6”, which is not a"),
    ],
)
def test_a_broken_row_is_named(mend, cause):
    assert cause in refusal_of(modes_in, mend(as_text(rows_of())))


@pytest.mark.parametrize(
    ("save", "new", "cause"),
    [
        (lambda rows: [[*row, ""] for row in rows], b"13,6,", "Row 7 has 22 cells"),
        (lambda rows: [[*rows[0], "Note"], *([*row, ""] for row in rows[1:])], b"13,6,", "Row 7 has 22 cells"),
        (lambda rows: [[*rows[0], "Oil"], *([*row, "350"] for row in rows[1:])], b"", "Row 7 has 20 cells under 21"),
        (turned, b"13,6,", "row 8, column J (fuel_kg_h) is one more than the other rows have"),
        (turned, b"", "row 8, column I (fuel_kg_h) is cut off"),
    ],
)
def test_values_never_slip_under_the_next_heading(save, new, cause):
    assert cause in refusal_of(modes_in, as_text(save(rows_of())).replace(b"13.6,", new))


def test_an_unknown_unit_in_a_units_row_is_not_passed_over():
    rows = rows_of()
    rows.insert(1, ["l/h?" if name == "fuel_kg_h" else "" for name in rows[0]])
    assert "unknown unit “l/h?”" in refusal_of(modes_in, as_text(rows))


def test_each_value_knows_its_cell():
    rows = with_column(rows_of(), "fuel_kg_h", "fuel_kg_h [g/s]")
    down, across = (read_modes(as_text([["Title"], *each]), "", averaging_s=60) for each in (rows, turned(rows)))
    fuel = down.points[5].readings["fuel_kg_h"]
    assert (fuel.cell, fuel.how) == ("H8", "converted from g/s")
    assert across.points[5].readings["fuel_kg_h"].cell == "G9"


def test_the_units_row_decides_over_a_word_that_spells_a_unit():
    content = as_text([["mode", "CO sec", "P atm"], ["", "ppm", "kPa"], ["1", "190", "100"]])
    table = read_modes(content, "", {"CO": "co_ppm", "P atm": "baro_kpa"}, averaging_s=60)
    assert [each.value for each in table.points[0].readings.values()] == [190, 100]
    assert table.bases == {"co_ppm": "dry"}
    assert "“CO sec” is read in ppm; “sec” is not taken for its unit." in table.notes


@pytest.mark.parametrize("heading", ["NOx (dry) [ppm]", "NOx [ppm] (dry)", "NOx dry (ppm)", "NOx [ppm dry]"])
def test_a_maps_key_may_name_the_basis_and_leave_out_the_unit(heading):
    rows = with_column(rows_of(), "nox_ppm", heading)
    assert_clean(as_text([["NOx (wet) [ppm]", *rows[0]], *(["9", *row] for row in rows[1:])]), {"NOx (dry)": "nox_ppm"})


def labview(*segments):
    """Each segment is a unit for THC and its rows."""
    lines = ["LabVIEW Measurement\t", "Separator\tTab", "***End_of_Header***\t"]
    for unit, rows in segments:
        lines += ["\t", "Channels\t2\t\t", "Samples\t1\t1\t", f"Y_Unit_Label\t\t{unit}\t", "X0\t0.0\t0.0\t"]
        lines += ["Delta_X\t1.0\t1.0\t", "***End_of_Header***\t\t\t", "X_Value\tmode\tTHC\tComment", *rows]
    return "\r\n".join([*lines, ""]).encode()


def test_labviews_unit_line_is_read_and_a_map_against_it_refused():
    content = labview(("ppmC3", ["0.0\t1.0\t17.0"]))
    assert modes_in(content, {"THC": "hc_ppm"}) == {1: {"hc_ppm": 51}}
    against = {"THC": {"field": "hc_ppm", "unit": "ppmC1"}}
    assert "has the unit ppm C3, but ppm C1 is chosen for it" in refusal_of(modes_in, content, against)


def test_labviews_segments_are_one_table_while_their_units_agree():
    first, rows, channels = ("ppmC1", ["0.0\t1.0\t51.0"]), ["1.0\t2.0\t60.0"], {"THC": "hc_ppm"}
    assert modes_in(labview(first, ("ppmC1", rows)), channels) == {1: {"hc_ppm": 51}, 2: {"hc_ppm": 60}}
    assert "row 14 has other channels or units" in refusal_of(modes_in, labview(first, ("ppmC3", rows)), channels)


def test_a_labelled_unit_line_in_a_title_block_is_read():
    content = b"Units:,g/s,g/s\nRange,10,200\nmode,fuel_kg_h,air_kg_h\n1,5,100\n"
    assert modes_in(content) == {1: {"fuel_kg_h": 18, "air_kg_h": 360}}


def test_starts_are_counted_on_past_midnight():
    found = modes_in(b"mode,start_s\n1,23:50:00\n2,00:00:00\n3,00:10:00\n")
    assert [mode["start_s"] for mode in found.values()] == [85_800, 86_400, 87_000]
