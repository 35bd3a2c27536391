"""Run as a program: a workbook or measurement file on standard input, its sheets pickled on standard output.

It imports nothing of the package, and so starts quickly.
"""

import io
import os
import pickle
import re
import sys
import zipfile
from collections.abc import Iterator
from contextlib import redirect_stdout, suppress
from typing import Any

_MEMORY_BYTES = 1_500_000_000
_TABLE = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"
_VALUE_TYPE = "{urn:oasis:names:tc:opendocument:xmlns:office:1.0}value-type"
_CALC_TYPE = "{urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0}value-type"

# Row, column, and an error's text; without one the cell is shown as a percentage.
Misread = list[tuple[int, int, str]]
# Name, whether it is hidden, rows, and the cells that are shown as percentages.
Sheet = tuple[str, bool, list[list[Any]], list[tuple[int, int]]]


class Budget:
    def __init__(self, cells: int) -> None:
        self.cells = cells

    def spend(self, cells: int) -> None:
        self.cells -= cells
        if self.cells < 0:
            raise MemoryError


def _plain(value: Any) -> Any:
    if isinstance(value, bytes):
        return value.decode(errors="replace").rstrip("\x00")
    if isinstance(value, bool):
        return str(value).upper()
    return float(value) if isinstance(value, int) else value


def _workbook(content: bytes, budget: Budget) -> Iterator[Sheet]:
    from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

    book = CalamineWorkbook.from_filelike(io.BytesIO(content))
    sheets = []
    for about in book.sheets_metadata:
        if about.typ == SheetTypeEnum.WorkSheet and (sheet := book.get_sheet_by_name(about.name)).end:
            budget.spend((sheet.end[0] + 1) * (sheet.end[1] + 1))
            rows = [[_plain(cell) for cell in row] for row in sheet.to_python(skip_empty_area=False)]
            sheets.append((about.name, about.visible != SheetVisibleEnum.Visible, rows))
    misread = _misread(content, budget) if content.startswith(b"PK") else {}
    for name, hidden, rows in sheets:
        percentages = []
        for row, column, error in misread.get(name, ()):
            if row < len(rows) and column < len(rows[row]):
                if error:
                    rows[row][column] = error
                elif isinstance(rows[row][column], float):
                    percentages.append((row, column))
        yield name, hidden, rows, percentages


def _misread(content: bytes, budget: Budget) -> dict[str, Misread]:
    """The fast reader gives 0.4 for a cell that shows 40 %, and a blank for #N/A, and does not say so."""
    archive = zipfile.ZipFile(io.BytesIO(content))
    names = archive.namelist()
    if "content.xml" in names:
        xml = archive.read("content.xml")
        return _misread_in_ods(xml, budget) if b'"percentage"' in xml or b'value-type="error"' in xml else {}
    styles = archive.read("xl/styles.xml") if "xl/styles.xml" in names else b""
    has_errors = any(b' t="e"' in archive.read(name) for name in names if name.startswith("xl/worksheets/"))
    if not has_errors and not re.search(rb'numFmtId="(9|10)"|formatCode="[^"]*%', styles):
        return {}
    from openpyxl import load_workbook

    found: dict[str, Misread] = {}
    for sheet in load_workbook(io.BytesIO(content), read_only=True, data_only=True).worksheets:
        sheet.reset_dimensions()
        places = found[sheet.title] = []
        for cell in (cell for row in sheet.iter_rows() for cell in row if cell.value is not None):
            error = str(cell.value) if cell.data_type == "e" else ""
            if cell.row and cell.column and (error or "%" in re.sub(r'"[^"]*"|\\.', "", cell.number_format or "")):
                places.append((cell.row - 1, cell.column - 1, error))
    return found


def _misread_in_ods(xml: bytes, budget: Budget) -> dict[str, Misread]:
    from xml.etree.ElementTree import fromstring

    found: dict[str, Misread] = {}
    for table in fromstring(xml).iter(f"{_TABLE}table"):
        places, top = found.setdefault(table.get(f"{_TABLE}name", ""), []), 0
        for row in table.iter(f"{_TABLE}table-row"):
            height, left = int(row.get(f"{_TABLE}number-rows-repeated", 1)), 0
            for cell in row:
                width = int(cell.get(f"{_TABLE}number-columns-repeated", 1))
                error = ("".join(cell.itertext()) or "#N/A") if cell.get(_CALC_TYPE) == "error" else ""
                if error or cell.get(_VALUE_TYPE) == "percentage":
                    budget.spend(height * width)
                    places += [(top + down, left + right, error) for down in range(height) for right in range(width)]
                left += width
            top += height
    return found


def _channel_group(name: str, channels: list[tuple[str, str, Any]], budget: Budget) -> Sheet:
    """Names in row 1, units in row 2, and a row for each sample."""
    from itertools import zip_longest

    budget.spend(len(channels) * max(len(samples) for _, _, samples in channels))
    columns = [[heading, unit or "-", *map(_plain, samples.tolist())] for heading, unit, samples in channels]
    return name, False, [list(row) for row in zip_longest(*columns)], []


def _mdf(content: bytes, budget: Budget) -> Iterator[Sheet]:
    """Groups on the same time base make one sheet. Nothing is resampled."""
    import numpy as np
    from asammdf import MDF

    groups: dict[bytes, list[tuple[str, str, Any]]] = {}
    with MDF(io.BytesIO(content)) as file:
        for number, group in enumerate(file.groups):
            for index in range(len(group.channels)):
                if index == file.masters_db.get(number):
                    continue
                signal = file.get(group=number, index=index, ignore_invalidation_bits=True)
                samples = signal.samples
                if samples.ndim != 1 or samples.dtype.kind not in "fiubS":
                    continue
                if signal.invalidation_bits is not None and samples.dtype.kind != "S":
                    samples = np.where(np.asarray(signal.invalidation_bits), np.nan, samples)
                channels = groups.setdefault(signal.timestamps.tobytes(), [("time_s", "s", signal.timestamps)])
                channels += [(signal.name, signal.unit, samples)] if signal.name != "time_s" else []
    for number, channels in enumerate(groups.values(), 1):
        yield _channel_group(f"Group {number}", channels, budget)


def _tdms(content: bytes, budget: Budget) -> Iterator[Sheet]:
    from nptdms import TdmsFile

    for group in TdmsFile.read(io.BytesIO(content)).groups():
        found = [channel for channel in group.channels() if len(channel)]
        channels = [(each.name, str(each.properties.get("unit_string", "")), each[:]) for each in found]
        bases = {(each.properties.get("wf_increment"), each.properties.get("wf_start_offset")) for each in found}
        if len(bases) > 1 and all(step for step, _ in bases):
            # Side by side, samples taken at different rates would pass for simultaneous.
            for each, channel in zip(found, channels, strict=True):
                yield _channel_group(f"{group.name}/{each.name}", [("time_s", "s", each.time_track()), channel], budget)
            continue
        if len(bases) == 1 and None not in bases.pop() and all(each.name.lower() != "time_s" for each in found):
            channels.insert(0, ("time_s", "s", max(found, key=len).time_track()))
        if channels:
            yield _channel_group(group.name, channels, budget)


def main(kind: str, most_cells: int) -> None:
    # Each thread of numpy's linear algebra would reserve address space.
    os.environ["OPENBLAS_NUM_THREADS"] = "1"
    with suppress(ImportError, ValueError, OSError):
        import resource

        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
        resource.setrlimit(resource.RLIMIT_AS, (_MEMORY_BYTES, _MEMORY_BYTES))
    read = {"workbook": _workbook, "mdf": _mdf, "tdms": _tdms}[kind]
    answer: list[Sheet] | str
    try:
        with redirect_stdout(sys.stderr):
            answer = list(read(sys.stdin.buffer.read(), Budget(most_cells)))
    except ModuleNotFoundError:
        answer = "not installed"
    except MemoryError:
        answer = "too large"
    pickle.dump(answer, sys.stdout.buffer)


if __name__ == "__main__":
    main(sys.argv[1], int(sys.argv[2]))
