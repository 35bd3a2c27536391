"""A workbook's values, and how its sheets show them.

The fast reader gives 0.4 for a cell that shows 40 %, 7 for 0007 and a blank for #N/A, and does not tell what is hidden.
That is looked up in the file itself.
"""

import io
import posixpath
import re
import struct
import zipfile
from collections.abc import Callable, Iterator
from typing import Any
from xml.etree.ElementTree import Element, fromstring
from xml.parsers.expat import ParserCreate

Spend = Callable[[int], None]
# Beside `name` and `rows`: `formats` as (row, column, number format), `merged` as pairs of corners,
# and `hidden_rows` and `hidden_columns`. All count from 0.
SheetData = dict[str, Any]

_BUILT_IN_FORMATS = {"1": "0", "2": "0.00", "3": "#,##0", "4": "#,##0.00", "9": "0%", "10": "0.00%"}
_TRUE = ("1", "true")
_HIDDEN_OR_ERROR = re.compile(rb"""hidden=["'][1t]|(?:ht|width)=["']0["']|t=["']e["']""")
_NOT_PLAIN_ODS = re.compile(rb"""percentage|["']error["']|-spanned|visibility""")
# The record types of an XLS file, and its error codes ([MS-XLS] 2.3 and 2.5.10).
_BOF, _EOF, _SHEET, _FORMAT, _STYLE, _ROW, _COLUMNS = 0x809, 0x0A, 0x85, 0x41E, 0xE0, 0x208, 0x7D
_NUMBER, _SHORT_NUMBER, _SHORT_NUMBERS, _FORMULA, _BOOLEAN_OR_ERROR = 0x203, 0x27E, 0xBD, 0x06, 0x205
_XLS_ERRORS = {0: "#NULL!", 7: "#DIV/0!", 15: "#VALUE!", 23: "#REF!", 29: "#NAME?", 36: "#NUM!"}


def read(content: bytes, spend: Spend, has_text: bool) -> Iterator[SheetData]:
    """Where no cell is read as text, only the formats with a per cent sign matter."""
    from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

    book = CalamineWorkbook.from_filelike(io.BytesIO(content))
    sheets: dict[str, SheetData] = {}
    for about in book.sheets_metadata:
        if about.typ == SheetTypeEnum.WorkSheet and (sheet := book.get_sheet_by_name(about.name)).end:
            spend((sheet.end[0] + 1) * (sheet.end[1] + 1))
            sheets[about.name] = {
                "name": about.name,
                "hidden": about.visible != SheetVisibleEnum.Visible,
                "rows": sheet.to_python(skip_empty_area=False),
                "merged": sheet.merged_cell_ranges or [],
                **{key: [] for key in ("formats", "hidden_rows", "hidden_columns")},
            }
    if content.startswith(b"PK"):
        archive = zipfile.ZipFile(io.BytesIO(content))
        if "content.xml" in archive.namelist():
            _look_at_ods(archive.read("content.xml"), sheets, has_text)
        elif "xl/workbook.xml" in archive.namelist():
            _look_at_xlsx(archive, sheets, has_text)
    else:
        _look_at_xls(content, [sheets.get(about.name) for about in book.sheets_metadata], has_text)
    for each in sheets.values():
        for (top, left), (bottom, right) in each["merged"]:
            spend(len(_rows(each, top, bottom + 1)) * len(_columns(each, left, right + 1)))
        yield each


def _rows(sheet: SheetData, start: int, stop: int) -> range:
    """Those that lie within the sheet's values."""
    return range(max(start, 0), min(stop, len(sheet["rows"])))


def _columns(sheet: SheetData, start: int, stop: int) -> range:
    return range(max(start, 0), min(stop, len(sheet["rows"][0])))


def _mark(sheet: SheetData, row: int, column: int, *, error: str = "", number_format: str = "") -> None:
    if 0 <= row < len(sheet["rows"]) and 0 <= column < len(sheet["rows"][row]):
        if error:
            sheet["rows"][row][column] = error
        elif type(sheet["rows"][row][column]) in (int, float):
            sheet["formats"].append((row, column, number_format))


def _attributes(element: Element) -> dict[str, str]:
    """Without their namespaces, which differ between Strict and Transitional Open XML."""
    return {name.rpartition("}")[2]: value for name, value in element.attrib.items()}


def _look_at_xlsx(archive: zipfile.ZipFile, sheets: dict[str, SheetData], has_text: bool) -> None:
    names = {name.lower().replace("\\", "/"): name for name in archive.namelist()}

    def part(path: str) -> bytes:
        name = names.get(posixpath.normpath(posixpath.join("/xl", path)).lstrip("/").lower())
        return archive.read(name) if name else b"<none/>"

    targets = {each.get("Id"): each.get("Target", "") for each in fromstring(part("_rels/workbook.xml.rels"))}
    styles = fromstring(part("styles.xml"))
    own = {each.get("numFmtId", ""): each.get("formatCode", "") for each in styles.iterfind("{*}numFmts/*")}
    known = _BUILT_IN_FORMATS | own
    codes = (known.get(style.get("numFmtId", ""), "") for style in styles.iterfind("{*}cellXfs/*"))
    formats = {str(at): code for at, code in enumerate(codes) if "%" in code or (has_text and code)}
    for about in map(_attributes, fromstring(part("workbook.xml")).iterfind("{*}sheets/*")):
        if sheet := sheets.get(about["name"]):
            xml = part(targets[about["id"]])
            if formats or _HIDDEN_OR_ERROR.search(xml):
                _XlsxSheet(sheet, formats).parse(xml)


class _XlsxSheet:
    """Rows and cells that do not state their place follow the one before."""

    def __init__(self, sheet: SheetData, formats: dict[str, str]) -> None:
        self.sheet, self.formats = sheet, formats
        self.row = self.column = -1
        self.is_error = self.in_error_value = False

    def parse(self, xml: bytes) -> None:
        parser = ParserCreate()
        parser.buffer_text, parser.StartElementHandler, parser.CharacterDataHandler = True, self._start, self._text
        parser.Parse(xml, True)

    def _start(self, name: str, given: dict[str, str]) -> None:
        tag, sheet = name.rpartition(":")[2], self.sheet
        self.in_error_value = tag == "v" and self.is_error
        if tag == "c":
            self.column = _column_index(given["r"]) if "r" in given else self.column + 1
            self.is_error = given.get("t") == "e"
            if code := self.formats.get(given.get("s", "0")):
                _mark(sheet, self.row, self.column, number_format=code)
        elif tag == "row":
            self.row, self.column = int(given.get("r", self.row + 2)) - 1, -1
            if given.get("hidden") in _TRUE or given.get("ht") == "0":
                sheet["hidden_rows"] += _rows(sheet, self.row, self.row + 1)
        elif tag == "col" and "min" in given and (given.get("hidden") in _TRUE or given.get("width") == "0"):
            sheet["hidden_columns"] += _columns(sheet, int(given["min"]) - 1, int(given["max"]))

    def _text(self, text: str) -> None:
        if self.in_error_value and text.strip():
            _mark(self.sheet, self.row, self.column, error=text)


def _column_index(address: str) -> int:
    """
    >>> _column_index("A1"), _column_index("AB12")
    (0, 27)
    """
    number = 0
    for letter in address.rstrip("0123456789").upper():
        number = 26 * number + ord(letter) - ord("A") + 1
    return number - 1


def _look_at_ods(xml: bytes, sheets: dict[str, SheetData], has_text: bool) -> None:
    if not has_text and not _NOT_PLAIN_ODS.search(xml):
        return
    for table in fromstring(xml).iterfind(".//{*}table"):
        if (sheet := sheets.get(_attributes(table).get("name", ""))) is None:
            continue
        for _column, given, columns in _repeated(table.iterfind(".//{*}table-column"), "columns"):
            if given.get("visibility", "visible") != "visible":
                sheet["hidden_columns"] += _columns(sheet, columns.start, columns.stop)
        for row, given, rows in _repeated(table.iterfind(".//{*}table-row"), "rows"):
            inside = _rows(sheet, rows.start, rows.stop)
            if given.get("visibility", "visible") != "visible":
                sheet["hidden_rows"] += inside
            for cell, about, columns in _repeated(iter(row), "columns"):
                _look_at_ods_cell(sheet, cell, about, inside, _columns(sheet, columns.start, columns.stop), has_text)


def _repeated(elements: Iterator[Element], what: str) -> Iterator[tuple[Element, dict[str, str], range]]:
    """Each with its attributes, and the rows or columns that it stands for."""
    start = 0
    for element in elements:
        given = _attributes(element)
        stop = start + int(given.get(f"number-{what}-repeated", 1))
        yield element, given, range(start, stop)
        start = stop


def _look_at_ods_cell(
    sheet: SheetData, cell: Element, given: dict[str, str], rows: range, columns: range, has_text: bool
) -> None:
    down, across = (int(given.get(f"number-{what}-spanned", 1)) - 1 for what in ("rows", "columns"))
    kinds = {value for name, value in cell.attrib.items() if name.endswith("}value-type")}
    shown = "".join(text for line in cell.iterfind("{*}p") for text in line.itertext())
    error = (shown or "#N/A") if "error" in kinds else ""
    # The file has the text that is shown, which makes a format of one literal.
    code = "0%" if "percentage" in kinds else "".join(f"\\{letter}" for letter in shown) if has_text else ""
    for row in rows if error or code or down or across else ():
        for column in columns:
            if error or code:
                _mark(sheet, row, column, error=error, number_format=code)
            if down or across:
                sheet["merged"].append(((row, column), (row + down, column + across)))


def _look_at_xls(content: bytes, sheets: list[SheetData | None], has_text: bool) -> None:
    stream = _xls_stream(content)
    known, styles, starts = dict(_BUILT_IN_FORMATS), [], []
    # Before Excel 97, a text had one byte for its length and none for its encoding.
    is_old = stream[4:6] != b"\x00\x06"
    for kind, data in _xls_records(stream, 0):
        if kind == _SHEET:
            starts.append(struct.unpack_from("<I", data)[0])
        elif kind == _STYLE:
            styles.append(str(struct.unpack_from("<H", data, 2)[0]))
        elif kind == _FORMAT:
            encoding = "utf-16-le" if not is_old and data[4] & 1 else "latin-1"
            known[str(struct.unpack_from("<H", data)[0])] = data[3 if is_old else 5 :].decode(encoding, "replace")
    formats = {at: code for at, key in enumerate(styles) if "%" in (code := known.get(key, "")) or (has_text and code)}
    for sheet, start in zip(sheets, starts, strict=False):
        if sheet:
            for kind, data in _xls_records(stream, start):
                _look_at_xls_record(sheet, kind, data, formats)


def _look_at_xls_record(sheet: SheetData, kind: int, data: bytes, formats: dict[int, str]) -> None:
    if kind == _ROW and data[12] & 0x20:
        row = struct.unpack_from("<H", data)[0]
        sheet["hidden_rows"] += _rows(sheet, row, row + 1)
    elif kind == _COLUMNS and data[8] & 1:
        first, last = struct.unpack_from("<2H", data)
        sheet["hidden_columns"] += _columns(sheet, first, last + 1)
    elif kind in (_NUMBER, _SHORT_NUMBER, _SHORT_NUMBERS, _FORMULA, _BOOLEAN_OR_ERROR):
        row, column = struct.unpack_from("<2H", data)
        if kind == _BOOLEAN_OR_ERROR and data[7]:
            _mark(sheet, row, column, error=_XLS_ERRORS.get(data[6], "#N/A"))
        elif kind == _FORMULA and data[6] == 2 and data[12:14] == b"\xff\xff":
            _mark(sheet, row, column, error=_XLS_ERRORS.get(data[8], "#N/A"))
        for at in range((len(data) - 6) // 6 if kind == _SHORT_NUMBERS else 1):
            if code := formats.get(struct.unpack_from("<H", data, 4 + 6 * at)[0]):
                _mark(sheet, row, column + at, number_format=code)


def _xls_records(stream: bytes, start: int) -> Iterator[tuple[int, bytes]]:
    """Those of the part that begins there, up to its end or its first chart."""
    at = start
    while at + 4 <= len(stream):
        kind, size = struct.unpack_from("<2H", stream, at)
        if kind == _EOF or (kind == _BOF and at > start):
            return
        yield kind, stream[at + 4 : at + 4 + size]
        at += 4 + size


def _xls_stream(content: bytes) -> bytes:
    """The workbook out of its compound file, whose parts are chains of sectors ([MS-CFB] 2)."""
    size = 1 << content[30]
    sectors = [content[at : at + size] for at in range(size, len(content), size)]

    def numbers(data: bytes) -> list[int]:
        return list(struct.unpack_from(f"<{len(data) // 4}I", data))

    def chain(at: int, following: list[int], pieces: list[bytes]) -> bytes:
        found: list[bytes] = []
        while at < min(len(following), len(pieces)) and len(found) < len(pieces):
            found.append(pieces[at])
            at = following[at]
        return b"".join(found)

    directory_at, _signature, small_below, small_table_at, _count, more_at, more_count = numbers(content[48:76])
    table_sectors = numbers(content[76:512])
    for _sector in range(min(more_count, len(sectors)) if more_at < len(sectors) else 0):
        *further, more_at = numbers(sectors[more_at])
        table_sectors += further
    table = numbers(b"".join(sectors[at] for at in table_sectors if at < len(sectors)))
    directory = chain(directory_at, table, sectors)
    entries = [directory[at : at + 128] for at in range(0, len(directory), 128)]
    names = [entry[:64].decode("utf-16-le", "replace").partition("\0")[0].lower() for entry in entries]
    first, length = numbers(entries[names.index("workbook" if "workbook" in names else "book")][116:124])
    if length >= small_below:
        return chain(first, table, sectors)
    small = chain(numbers(entries[0][116:120])[0], table, sectors)
    pieces = [small[at : at + 64] for at in range(0, len(small), 64)]
    return chain(first, numbers(chain(small_table_at, table, sectors)), pieces)
