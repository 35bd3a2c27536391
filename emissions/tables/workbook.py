"""XLSX, XLS and ODS.

A few bytes can describe a sheet of billions of cells, and the native reader ends its process when memory runs out.
So it runs in a process of its own, with limits.
"""

import io
import pickle
import subprocess
import sys
import zipfile
from pathlib import Path
from typing import Any

from emissions.language import gettext as _
from emissions.problems import refusal
from emissions.tables.cells import quoted
from emissions.tables.grid import LARGEST_UNPACKED_BYTES, MOST_CELLS, MOST_COLUMNS, Cells, Grid, some, too_large
from emissions.tables.number_formats import formatted

_READER = Path(__file__).with_name("unpacking")
_SECONDS = 60
_ADVICE = {
    "workbook": _("The workbook cannot be read: it is damaged, cut off, too large unpacked, or has a password."),
    "mdf": _("The MDF file cannot be read: it is damaged or cut off."),
    "tdms": _("The TDMS file cannot be read: it is damaged or cut off."),
}


def binary_grids(content: bytes, kind: str, has_text: bool = False) -> list[Grid]:
    """The sheets of a "workbook", or the channel groups of an "mdf" or "tdms" file."""
    if content.startswith(b"PK"):
        _check_unpacked_size(content)
    command = [sys.executable, "-P", str(_READER), kind, str(MOST_CELLS), "text" if has_text else "numbers"]
    try:
        child = subprocess.run(command, input=content, capture_output=True, timeout=_SECONDS, check=False)
    except subprocess.TimeoutExpired:
        raise too_large(_("Unpacking the file takes more than {limit} seconds."), _SECONDS) from None
    # Only the reader's own lists of plain values are ever unpickled.
    answer = pickle.loads(child.stdout) if child.returncode == 0 else "damaged"
    if answer == "too large" or b"memory allocation" in child.stderr or b"Cell limit" in child.stderr:
        raise too_large(_("The file is too large: it unpacks to more than {limit} cells."), MOST_CELLS)
    if answer == "not installed":
        raise refusal(
            "",
            _("Reading {format} files needs an extra: pip install 'typemark[{extra}]'.").format(
                format=kind.upper(), extra=kind
            ),
        )
    if isinstance(answer, str):
        raise refusal("", _ADVICE[kind])
    return [_grid(sheet, kind) for sheet in answer]


def _grid(sheet: dict[str, Any], kind: str) -> Grid:
    rows = sheet["rows"]
    if rows and len(rows[0]) > MOST_COLUMNS:
        raise too_large(_("A sheet has more than {limit} columns."), MOST_COLUMNS)
    if kind == "workbook":
        for row, column, code in sheet["formats"]:
            rows[row][column] = formatted(rows[row][column], code)
        shown = {key: sheet[key] for key in ("hidden", "hidden_rows", "hidden_columns", "merged")}
        return Cells(rows, sheet["name"], _("workbook"), **shown)
    grid = Cells(rows, sheet["name"], kind.upper(), is_measurement=True)
    if "time_base" in sheet:
        first, step, unit = sheet["time_base"]
        words = _("every {step:g} {unit} from {first:g} {unit}")
        grid.time_base = words.format(step=step, first=first, unit=quoted(unit)[1:-1])
    if unread := [quoted(name) for name in sheet.get("unread", ())]:
        grid.notes = [_("Channels that are not read: {headings}.").format(headings=some(unread))]
    return grid


def _check_unpacked_size(content: bytes) -> None:
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            size = sum(member.file_size for member in archive.infolist())
    except (zipfile.BadZipFile, ValueError, NotImplementedError):
        raise refusal("", _ADVICE["workbook"]) from None
    if size > LARGEST_UNPACKED_BYTES:
        raise too_large(
            _("The workbook is too large: it unpacks to more than {limit} MB."), LARGEST_UNPACKED_BYTES // 10**6
        )
