"""The simulated 8-mode test as rows, to be saved in any way."""

import csv
import io
import json
import zipfile
from pathlib import Path
from xml.sax.saxutils import escape

import pytest
from openpyxl import Workbook

from emissions import RecordError
from emissions.tables import read_modes

FILES = Path(__file__).with_name("files")


def rows_of(name="clean.csv"):
    return list(csv.reader(io.StringIO((FILES / name).read_text())))


def record_of(name="record.json"):
    return json.loads((FILES / name).read_text())


def clean_modes():
    headings, *rows = rows_of()
    return {int(row[0]): dict(zip(headings[1:], map(float, row[1:]), strict=True)) for row in rows}


def with_cell(rows, row, heading, value):
    """`row` counts from 1, as in a spreadsheet."""
    rows[row - 1][rows[0].index(heading)] = value
    return rows


def with_column(rows, heading, new_heading, convert=lambda value: value):
    at = rows[0].index(heading)
    rows[0][at] = new_heading
    for row in rows[1:]:
        row[at] = repr(convert(float(row[at])))
    return rows


def commas(rows):
    return [[cell.replace(".", ",") for cell in row] for row in rows]


def as_text(rows, separator=",", end="\n", encoding="utf-8", **options):
    text = io.StringIO()
    csv.writer(text, delimiter=separator, lineterminator=end, **options).writerows(rows)
    return text.getvalue().encode(encoding)


def as_xlsx(*, formats=None, **sheets):
    book = Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
        for address, number_format in (formats or {}).items():
            sheet[address].number_format = number_format
    content = io.BytesIO()
    book.save(content)
    return content.getvalue()


def ods_cell(value):
    if isinstance(value, float):
        return f'<table:table-cell office:value-type="float" office:value="{value}"/>'
    if value.startswith("#"):
        calc = 'xmlns:calcext="urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0"'
        kind = 'office:value-type="string" office:string-value="" calcext:value-type="error"'
        return f"<table:table-cell {calc} {kind}><text:p>{value}</text:p></table:table-cell>"
    if value.endswith("%"):
        return f'<table:table-cell office:value-type="percentage" office:value="{float(value[:-1]) / 100}"/>'
    return f'<table:table-cell office:value-type="string"><text:p>{escape(value)}</text:p></table:table-cell>'


def as_ods(rows, more_rows=""):
    spaces = " ".join(
        f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"' for name in ("office", "table", "text")
    )
    body = "".join(f"<table:table-row>{''.join(map(ods_cell, row))}</table:table-row>" for row in rows)
    table = f'<table:table table:name="Modes">{body}{more_rows}</table:table>'
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr("META-INF/manifest.xml", "<manifest/>")
        sheet = f"<office:body><office:spreadsheet>{table}</office:spreadsheet></office:body>"
        archive.writestr("content.xml", f"<office:document-content {spaces}>{sheet}</office:document-content>")
    return content.getvalue()


def numbers(rows):
    return [rows[0], *([float(cell) for cell in row] for row in rows[1:])]


def modes_in(content, channels=None):
    table = read_modes(content, "table", channels, averaging_s=60)
    return {point.number: {name: each.value for name, each in point.readings.items()} for point in table.points}


def assert_clean(content, channels=None):
    found, expected = modes_in(content, channels), clean_modes()
    assert found.keys() == expected.keys()
    for number, values in expected.items():
        assert found[number] == pytest.approx(values, rel=2e-7)


def refusal_of(read, *arguments, **options):
    with pytest.raises(RecordError) as error:
        read(*arguments, **options)
    return str(error.value)
