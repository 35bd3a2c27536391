import io
import zipfile

import pytest

from emissions.tables import limits, read_modes, workbook
from tests.emissions.tables.helpers import (
    FILES,
    as_ods,
    as_xlsx,
    assert_clean,
    commas,
    modes_in,
    numbers,
    ods_cell,
    refusal_of,
    rows_of,
    with_cell,
)


def rewritten(content, name, change):
    packed = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(content)) as old, zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED) as new:
        for member in old.namelist():
            new.writestr(member, change(old.read(member)) if member == name else old.read(member))
    return packed.getvalue()


WORKBOOKS = {
    "xls": lambda rows: (FILES / "clean.xls").read_bytes(),
    "ods with a percentage": lambda rows: as_ods(with_cell(numbers(rows), 2, "rel_humidity_pct", "40%")),
    "numbers as text": lambda rows: as_xlsx(Modes=commas(rows)),
    "modes in columns on a later sheet": lambda rows: as_xlsx(
        Cover=[["mode", "hot"]], Empty=[], Blank=rows[:1], Data=list(zip(*numbers(rows), strict=True))
    ),
    "a percentage": lambda rows: as_xlsx(
        Modes=with_cell(numbers(rows), 2, "rel_humidity_pct", 0.4), formats={"F2": "0.0%", "F3": '0.0"%"'}
    ),
}


@pytest.mark.parametrize("kind", WORKBOOKS)
def test_a_workbook_gives_the_clean_values(kind):
    assert_clean(WORKBOOKS[kind](rows_of()))


def test_a_cell_is_named_as_the_spreadsheet_shows_it():
    table = read_modes((FILES / "clean.xls").read_bytes(), "", averaging_s=60)
    assert table.points[0].readings["speed_rpm"].cell == "Modes!C4"


def test_two_sheets_with_different_runs_are_asked_about():
    first, second = numbers(with_cell(rows_of(), 2, "nox_ppm", "500")), numbers(rows_of())
    content = as_xlsx(Cold=first, Hot=second)
    assert "“Cold” and “Hot” each hold such a table" in refusal_of(modes_in, content)
    assert_clean(content, {"$sheet": "hot"})


@pytest.mark.parametrize("save", [lambda rows: as_xlsx(Modes=rows), as_ods], ids=["xlsx", "ods"])
def test_an_error_cell_is_no_value_and_no_blank(save):
    table = read_modes(save(with_cell(numbers(rows_of()), 3, "co_ppm", "#N/A")), "", averaging_s=60)
    assert "sheet “Modes”, row 3, column J (co_ppm) holds “#N/A”" in table.points[1].gaps["co_ppm"].message


def test_a_workbook_that_unpacks_to_something_huge_is_refused(monkeypatch):
    monkeypatch.setattr(workbook, "LARGEST_UNPACKED_BYTES", 10**6)
    content = rewritten(as_xlsx(Modes=rows_of()), "xl/worksheets/sheet1.xml", lambda xml: xml + b" " * 10**6)
    assert "unpacks to more than 1 MB" in refusal_of(modes_in, content)


def test_a_cell_in_the_far_corner_is_refused():
    corner = b'<row r="1048576"><c r="XFD1048576"><v>1</v></c></row></sheetData>'
    content = rewritten(
        as_xlsx(Modes=rows_of()), "xl/worksheets/sheet1.xml", lambda xml: xml.replace(b"</sheetData>", corner)
    )
    assert "too large" in refusal_of(modes_in, content)


def test_a_cell_repeated_a_billion_times_is_refused():
    cell = ods_cell(1.0).replace("/>", ' table:number-columns-repeated="1000"/>')
    rows = f'<table:table-row table:number-rows-repeated="1000000">{cell}</table:table-row>'
    assert "too large" in refusal_of(modes_in, as_ods(rows_of(), rows))


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ((FILES / "workbook.xlsx").read_bytes()[:1500], "damaged, cut off"),
        ((FILES / "clean.xls").read_bytes()[:1500], "damaged, cut off"),
        (b"%PDF-1.7", "a PDF, not a table"),
        (b"<html><table>", "web page or XML"),
        (b"\x01\x02\x00\x03" * 50, "no table"),
        (b"\n \n", "empty"),
        (b"1\n" * (limits.MOST_ROWS + 1), "more than 2,000,000 rows"),
        (b"a," * 3000, "more than 2,000 columns"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_what_is_no_table_is_told_so(content, cause):
    assert cause in refusal_of(modes_in, content)
