import io
import zipfile

import pytest
from openpyxl import Workbook

from emissions.tables import Field, grid, read_modes, read_table, workbook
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


STRICT = {
    b"http://schemas.openxmlformats.org/spreadsheetml/2006/main": b"http://purl.oclc.org/ooxml/spreadsheetml/main",
    b"http://schemas.openxmlformats.org/officeDocument/2006/rel": b"http://purl.oclc.org/ooxml/officeDocument/rel",
}


def co2_book(value, number_format):
    return as_xlsx(Modes=[["mode", "co2_pct"], [1, value]], formats={"B2": number_format})


@pytest.mark.parametrize(
    ("number_format", "read"),
    [("0.00_%", 0.085), ("0.0\\%", 0.085), ("0*%", 0.085), ("0.0;0.0%", 0.085), ("0%", 8.5), ("[Red]0.0 %_)", 8.5)],
)
def test_only_a_per_cent_sign_that_scales_makes_a_percentage(number_format, read):
    assert modes_in(co2_book(0.085, number_format))[1]["co2_pct"] == pytest.approx(read)


def test_a_percentage_in_strict_open_xml():
    content = co2_book(0.085, "0.0%")
    for name in zipfile.ZipFile(io.BytesIO(content)).namelist():
        for old, new in STRICT.items():
            content = rewritten(content, name, lambda xml, old=old, new=new: xml.replace(old, new))
    assert modes_in(content)[1]["co2_pct"] == pytest.approx(8.5)


def test_a_percentage_beside_an_empty_fill():
    content = rewritten(
        co2_book(0.085, "0.0%"), "xl/styles.xml", lambda xml: xml.replace(b"</fills>", b"<fill/></fills>")
    )
    assert modes_in(content)[1]["co2_pct"] == pytest.approx(8.5)


LISTED = [Field("code", kind="text"), Field("injector", kind="text"), Field("sulphur", unit="%")]


def listing_xlsx():
    book = Workbook()
    sheet = book.active
    sheet.title = "List"
    for row in (["code", "injector", "sulphur"], [7, "J-200", 0.085], [12, "J-140", 1], [13, None, 2]):
        sheet.append(row)
    sheet["A2"].number_format, sheet["A3"].number_format, sheet["C2"].number_format = "0000", '"NF-"000', "0.0%"
    sheet.merge_cells("B3:B4")
    sheet.row_dimensions[3].hidden = sheet.row_dimensions[4].hidden = sheet.column_dimensions["C"].hidden = True
    content = io.BytesIO()
    book.save(content)
    return content.getvalue()


def listing_ods():
    def shown(xml):
        for old, new in {
            '"7.0"/>': '"7.0"><text:p>0007</text:p></table:table-cell>',
            '"12.0"/>': '"12.0"><text:p>NF-012</text:p></table:table-cell>',
            "><text:p>J-140": ' table:number-rows-spanned="2"><text:p>J-140',
            ods_cell("covered"): "<table:covered-table-cell/>",
            '"Modes">': '"List"><table:table-column table:number-columns-repeated="2"/>'
            '<table:table-column table:visibility="collapse"/>',
        }.items():
            xml = xml.replace(old.encode(), new.encode())
        return b'<table:table-row table:visibility="filter">'.join(xml.rsplit(b"<table:table-row>", 2))

    rows = [["code", "injector", "sulphur"], [7.0, "J-200", "8.5%"], [12.0, "J-140", 1.0], [13.0, "covered", 2.0]]
    return rewritten(as_ods(rows), "content.xml", shown)


@pytest.mark.parametrize("save", [listing_xlsx, listing_ods, (FILES / "listing.xls").read_bytes])
def test_a_sheet_is_read_as_it_is_shown_and_what_is_hidden_is_said(save):
    table = read_table(save(), "", LISTED)
    assert [list(entry.values.values()) for entry in table.records()] == [
        ["0007", "J-200", pytest.approx(8.5)],
        ["NF-012", "J-140", 1],
        ["13", "J-140", 2],
    ]
    assert table.notes == [
        "The value of a merged cell is read in every cell that it covers: List!B3:B4.",
        "Hidden, but read like the rest: rows 3 to 4.",
        "Hidden, but read like the rest: column C.",
    ]


def merged_book(rows, *areas):
    ranges = "".join(f'<mergeCell ref="{area}"/>' for area in areas)
    end = f"</sheetData><mergeCells>{ranges}</mergeCells>".encode()
    return rewritten(as_xlsx(Modes=rows), "xl/worksheets/sheet1.xml", lambda xml: xml.replace(b"</sheetData>", end))


def test_a_merged_unit_holds_for_each_column_and_titles_and_footers_stay_as_they_are():
    rows = [["Bed 3"], ["mode", "fuel_kg_h", "air_kg_h"], [None, "g/s"], [1, 5, 100], [2, 4], ["Checked by nobody"]]
    found = modes_in(merged_book(rows, "A1:C1", "A2:A3", "B3:C3", "C4:C5", "A6:C6"))
    assert found == {1: {"fuel_kg_h": 18, "air_kg_h": 360}, 2: {"fuel_kg_h": 14.4, "air_kg_h": 360}}


def test_a_cell_merged_across_modes_in_columns():
    rows = [["mode", 1, 2], ["baro_kpa", 100.5], ["nox_ppm", 300, 200]]
    assert modes_in(merged_book(rows, "B2:C2"))[2] == {"baro_kpa": 100.5, "nox_ppm": 200}


def test_a_hidden_sheet_with_another_run_is_named():
    content = as_xlsx(Old=numbers(with_cell(rows_of(), 2, "nox_ppm", "500")), New=numbers(rows_of()))
    content = rewritten(content, "xl/workbook.xml", lambda xml: xml.replace(b'"visible" r', b'"hidden" r', 1))
    notes = read_modes(content, "", averaging_s=60).notes
    assert notes == ["The sheet “New” is read.", "Sheets that are not read: “Old” (hidden)."]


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
        (b"1\n" * (grid.MOST_ROWS + 1), "more than 2,000,000 rows"),
        (b"a," * 3000, "more than 2,000 columns"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_what_is_no_table_is_told_so(content, cause):
    assert cause in refusal_of(modes_in, content)
