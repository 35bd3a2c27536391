"""CSV and XLSX, made batch by batch so that the first bytes leave at once and memory stays level.

The workbook is written here because openpyxl yields nothing until the last row is in.
"""

import csv
import io
import re
import zipfile
from collections.abc import Iterable, Iterator, Sequence
from datetime import date
from html import escape
from string import ascii_uppercase

Cell = str | int | date | None
Batches = Iterable[Iterable[Sequence[Cell]]]

# Where the list separator is a semicolon, a spreadsheet starts a new cell after each one, inside quotes too.
_CELL_START = r"(?:^|(?<=[;\t\r\n]))"
_FORMULA = r'(?=[\s"]*[=+\-@＝＋－＠])'
_TO_DISARM = re.compile(_CELL_START + _FORMULA)
_DISARMED = re.compile(f"{_CELL_START}'{_FORMULA}")
_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")
_LONGEST_CELL = 32_767
_DAY_ZERO = date(1899, 12, 30)

_SCHEMAS = "http://schemas.openxmlformats.org"
_MAIN = f'xmlns="{_SCHEMAS}/spreadsheetml/2006/main"'
_RELATION = f"{_SCHEMAS}/officeDocument/2006/relationships"
_SPREADSHEET = "application/vnd.openxmlformats-officedocument.spreadsheetml"
XLSX_TYPE = f"{_SPREADSHEET}.sheet"
_DATE, _HEADING, _TEXT = 1, 2, 3
_FIXED_PARTS = {
    "[Content_Types].xml": f'<Types xmlns="{_SCHEMAS}/package/2006/content-types">'
    '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>'
    f'<Override PartName="/xl/workbook.xml" ContentType="{_SPREADSHEET}.sheet.main+xml"/>'
    f'<Override PartName="/xl/styles.xml" ContentType="{_SPREADSHEET}.styles+xml"/>'
    f'<Override PartName="/xl/worksheets/sheet1.xml" ContentType="{_SPREADSHEET}.worksheet+xml"/></Types>',
    "_rels/.rels": f'<Relationships xmlns="{_SCHEMAS}/package/2006/relationships">'
    f'<Relationship Id="rId1" Type="{_RELATION}/officeDocument" Target="xl/workbook.xml"/></Relationships>',
    "xl/workbook.xml": f'<workbook {_MAIN} xmlns:r="{_RELATION}">'
    '<sheets><sheet name="Register" sheetId="1" r:id="rId1"/></sheets></workbook>',
    "xl/_rels/workbook.xml.rels": f'<Relationships xmlns="{_SCHEMAS}/package/2006/relationships">'
    f'<Relationship Id="rId1" Type="{_RELATION}/worksheet" Target="worksheets/sheet1.xml"/>'
    f'<Relationship Id="rId2" Type="{_RELATION}/styles" Target="styles.xml"/></Relationships>',
    "xl/styles.xml": f"<styleSheet {_MAIN}>"
    '<numFmts><numFmt numFmtId="164" formatCode="yyyy\\-mm\\-dd"/></numFmts>'
    '<fonts><font><sz val="11"/><name val="Calibri"/></font>'
    '<font><b/><sz val="11"/><name val="Calibri"/></font></fonts>'
    '<fills><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>'
    "<borders><border/></borders><cellStyleXfs><xf/></cellStyleXfs>"
    '<cellXfs><xf/><xf numFmtId="164" applyNumberFormat="1"/><xf fontId="1" applyFont="1"/>'
    '<xf numFmtId="49" applyNumberFormat="1"/></cellXfs>'
    '<cellStyles><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>',
}


def csv_chunks(headings: Sequence[str], batches: Batches) -> Iterator[bytes]:
    yield "\ufeff".encode() + _csv_lines([headings])  # the mark tells Excel that this is UTF-8
    for batch in batches:
        yield _csv_lines(batch)


def _csv_lines(rows: Iterable[Sequence[Cell]]) -> bytes:
    text = io.StringIO()
    csv.writer(text).writerows([_inert(cell) if isinstance(cell, str) else cell for cell in row] for row in rows)
    return text.getvalue().encode()


def _inert(text: str) -> str:
    """
    >>> _inert("=1+1;@A1")
    "'=1+1;'@A1"
    """
    return _TO_DISARM.sub("'", text)


def as_written(text: str) -> str:
    """Without the apostrophes that a CSV export puts before what looks like a formula."""
    return _DISARMED.sub("", text)


class _Outlet(io.RawIOBase):
    """Takes what the zip writer gives, to be handed on. It cannot seek, so the writer does not try to."""

    def __init__(self) -> None:
        self._waiting = bytearray()

    def write(self, data: bytes) -> int:  # type: ignore[override]
        self._waiting += data
        return len(data)

    def drain(self) -> bytes:
        data, self._waiting = bytes(self._waiting), bytearray()
        return data


def xlsx_chunks(headings: Sequence[str], widths: Sequence[int], batches: Batches) -> Iterator[bytes]:
    outlet, count = _Outlet(), 1
    columns = "".join(
        f'<col min="{n}" max="{n}" width="{width}" customWidth="1"/>' for n, width in enumerate(widths, 1)
    )
    with zipfile.ZipFile(outlet, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in _FIXED_PARTS.items():
            archive.writestr(name, content)
        with archive.open("xl/worksheets/sheet1.xml", "w") as sheet:
            sheet.write(
                f'<worksheet {_MAIN}><sheetViews><sheetView workbookViewId="0">'
                '<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>'
                f"<cols>{columns}</cols><sheetData>{_row(1, headings, _HEADING)}".encode()
            )
            for batch in batches:
                rows = [_row(number, row, _TEXT) for number, row in enumerate(batch, count + 1)]
                count += len(rows)
                sheet.write("".join(rows).encode())
                yield outlet.drain()
            last = f"{ascii_uppercase[len(headings) - 1]}{count}"
            sheet.write(f'</sheetData><autoFilter ref="A1:{last}"/></worksheet>'.encode())
    yield outlet.drain()


def _row(number: int, cells: Sequence[Cell], text_style: int) -> str:
    parts = [f'<row r="{number}">']
    for index, cell in enumerate(cells):
        start = f'<c r="{ascii_uppercase[index]}{number}"'
        if isinstance(cell, date):
            parts.append(f'{start} s="{_DATE}"><v>{(cell - _DAY_ZERO).days}</v></c>')
        elif isinstance(cell, int):
            parts.append(f"{start}><v>{cell}</v></c>")
        elif cell:
            # A string cell in the text format is no formula, not even after someone edits it.
            text = escape(_NOT_IN_XML.sub("\ufffd", cell[:_LONGEST_CELL]), quote=False)
            parts.append(f'{start} s="{text_style}" t="inlineStr"><is><t xml:space="preserve">{text}</t></is></c>')
    return "".join(parts) + "</row>"
