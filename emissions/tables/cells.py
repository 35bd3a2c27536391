"""A cell's content as a number, a date or text."""

import datetime as dt
import re
from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from math import isfinite

from emissions.language import gettext as _
from emissions.numerals import (
    AmbiguousNumber,
    Mark,
    is_doubtful,
    is_numeral,
    mark_shown_by,
    tidy,
    unlike_their_column,
    value_of,
)

Cell = str | float | dt.date | dt.time | dt.timedelta | None
# Control points share the mode column, and are numbered from here on.
CONTROL_POINTS = 1000


class Percent(float):
    """A workbook's 0.4 that is shown as 40 %."""


class Shown(float):
    """A workbook's number with the text that its format shows, such as 0007."""

    text: str

    def __new__(cls, value: float, text: str = "") -> "Shown":
        shown = super().__new__(cls, value)
        shown.text = text
        return shown


class CellError(ValueError):
    """Completes the sentence "The cell …"."""

    # The entry of a channel map that would mend it.
    map_entry = ""


class AmbiguousMark(CellError):
    map_entry = '"$decimal": "," or "."'


class NoValue(CellError):
    """A blank, or a test bed's mark for a missing reading."""


class Empty(NoValue):
    def __init__(self) -> None:
        super().__init__(_("is empty"))


class AmbiguousDate(CellError):
    """Either the day or the month could come first."""


_MISSING = re.compile(r"[*#?\-–—/.x]+|#.*|n\.?/?a\.?|[+-]?(nan|inf|infinity|1\.#\w+)|null|none|err(or)?(:\d+)?", re.I)
_CLOCK = re.compile(r"(\d{1,4}):([0-5]\d):([0-5]\d(?:[.,]\d+)?)", re.ASCII)
_MODE = re.compile(r"(?:(cp|z|control point)|m|mode|modus|stufe|point|punkt|step)[ ._#-]*(\d{1,2})|(\d{1,2})\.", re.I)
_MARKED_MODE = re.compile(rf"(?:{_MODE.pattern}|(\d{{1,2}}))(?![\d%]|[.,:]\d| %|[- ]modes?\b)", re.I)
_DAY = re.compile(r"(\d{1,4})([./-]) ?(\d{1,2})\2 ?(\d{1,4})\.?(?:[ T]\d{1,2}:\d\d.*)?", re.ASCII)
_TIME_OF_DAY = re.compile(r"[ T]\d{1,2}:\d\d.*")
_FAILED = re.compile(r"\*{2,}|#{2,}|#(N/?[AV]|REF!|VALUE!|NAME\?|DIV/0!|NUM!|NULL!|BEZUG!|WERT!)|Err:\d+|1E\+?10", re.I)
_NOT_STATED = re.compile(r"[-–—?*]+|n/a|n\.a\.", re.I)
_EPOCH = dt.datetime(1970, 1, 1)


def text_of(cell: Cell) -> str:
    """
    >>> text_of(" A-1 "), text_of(20001.0), text_of(None), text_of(Percent(0.4))
    ('A-1', '20001', '', '40%')
    """
    if isinstance(cell, Percent):
        return f"{cell * 100:.12g}%"
    if isinstance(cell, float):
        return cell.text if isinstance(cell, Shown) else f"{cell:.15g}"
    return "" if cell is None else str(cell).strip()


def quoted(cell: Cell) -> str:
    text = " ".join(text_of(cell)[:200].split())
    text = "".join(letter if letter.isprintable() else "\ufffd" for letter in text)
    return f"“{text[:60]}…”" if len(text) > 60 else f"“{text}”"


def is_blank(cell: Cell) -> bool:
    return cell is None or (isinstance(cell, str) and not cell.strip())


def marks_no_text(cell: Cell, *, is_needed: bool) -> bool:
    """True for a spreadsheet's error mark, and for a dash or "n/a" where the text is needed.

    >>> [marks_no_text(text, is_needed=False) for text in ("#N/A", "**", "-", "#1 Engines")]
    [True, True, False, False]
    """
    text = text_of(cell)
    return cell == 1e10 or bool(_FAILED.fullmatch(text) or (is_needed and _NOT_STATED.fullmatch(text)))


def is_number(cell: Cell) -> bool:
    """True if the cell holds a number under either decimal mark."""
    return is_numeral(cell) if isinstance(cell, str) else isinstance(cell, float)


def is_placeholder(size: float) -> bool:
    """Test beds write 1E10, and instruments 9.9E37, for a channel without a reading."""
    return size == 1e10 or size >= 1e20


def number_in(cell: Cell, mark: Mark | None) -> float:
    """The cell's number under the file's decimal mark. Raises `CellError`."""
    if is_blank(cell):
        raise Empty
    if isinstance(cell, str):
        value = _parsed(cell, mark)
    elif isinstance(cell, float):
        value = float(cell)
    else:
        raise CellError(_("holds the date or time {cell}, which is not a number").format(cell=quoted(cell)))
    if not isfinite(value) or is_placeholder(abs(value)):
        raise NoValue(_("holds {cell}, which marks a missing reading").format(cell=quoted(cell)))
    return value


def _parsed(cell: str, mark: Mark | None) -> float:
    try:
        if (value := value_of(cell, mark)) is not None:
            return value
    except AmbiguousNumber:
        what = _(
            "holds the ambiguous {cell}: no cell shows whether that is a decimal mark or a thousands "
            "separator. State the decimal mark"
        )
        raise AmbiguousMark(what.format(cell=quoted(cell))) from None
    if mark == "." and mark_shown_by(cell):
        raise CellError(_("holds {cell}, but the file's decimal mark is a point").format(cell=quoted(cell)))
    if mark == "," and mark_shown_by(cell):
        raise CellError(_("holds {cell}, but the file's decimal mark is a comma").format(cell=quoted(cell)))
    if len(cell) < 100 and _MISSING.fullmatch(tidy(cell)):
        raise NoValue(_("holds {cell}, which marks a missing reading").format(cell=quoted(cell)))
    raise CellError(_("holds {cell}, which is not a number").format(cell=quoted(cell)))


def ambiguous_cells(column: Mapping[int, Cell], mark: Mark | None, *, is_stated: bool) -> Iterator[tuple[int, str]]:
    """The row of each number like `2,199` that does not fit its column, with the end of the sentence "The cell …"."""
    if mark is None or not any(map(is_doubtful, column.values())):
        return
    sizes = {}
    for row, cell in column.items():
        with suppress(CellError):
            sizes[row] = abs(number_in(cell, mark))
    what = _(
        "holds the ambiguous {cell}, which by the file's decimal mark is far from the rest of its column. "
        "Write {whole} or {decimal}"
    )
    for row in unlike_their_column(column, sizes, mark, is_stated=is_stated):
        whole = re.sub("[.,]", "", text_of(column[row]))
        yield row, what.format(cell=quoted(column[row]), whole=whole, decimal=f"{whole[:-3]}{mark}{whole[-3:]}0")


def seconds_in(cell: Cell) -> float | None:
    """A clock time, time stamp or duration; None for anything else.

    >>> seconds_in("0:10:00"), seconds_in("1970-01-01T00:01:00"), seconds_in("600")
    (600.0, 60.0, None)
    """
    if isinstance(cell, str) and ":" in cell:
        if clock := _CLOCK.fullmatch(cell.strip()):
            return int(clock[1]) * 3600 + int(clock[2]) * 60 + float(clock[3].replace(",", "."))
        try:
            stamp = re.sub(r"^(\d\d)\.(\d\d)\.(\d{4})", r"\3-\2-\1", cell.strip())
            cell = dt.datetime.fromisoformat(stamp)
        except ValueError:
            return None
    if isinstance(cell, dt.datetime):
        return (cell.replace(tzinfo=None) - _EPOCH - (cell.utcoffset() or dt.timedelta())).total_seconds()
    if isinstance(cell, dt.time):
        return cell.hour * 3600 + cell.minute * 60 + cell.second + cell.microsecond / 1e6
    return cell.total_seconds() if isinstance(cell, dt.timedelta) else None


def mode_in(cell: Cell) -> int | None:
    """A mode's number from a label.

    >>> mode_in("Mode 3"), mode_in("CP2") - CONTROL_POINTS, mode_in("Total")
    (3, 2, None)
    """
    label = _MODE.fullmatch(text_of(cell))
    return int(label[2] or label[3]) + (CONTROL_POINTS if label[1] else 0) if label else None


def marked_mode_in(cell: Cell) -> int | None:
    """The mode that a label begins with.

    >>> [marked_mode_in(text) for text in ("3 (repeat)", "3a", "Mode 3 rpt", "3*", "3.5", "8-mode result")]
    [3, 3, 3, 3, None, None]
    """
    label = _MARKED_MODE.match(cell.strip()) if isinstance(cell, str) and not is_number(cell) else None
    return int(label[2] or label[3] or label[4]) + (CONTROL_POINTS if label[1] else 0) if label else None


def day_first_among(dates: Iterable[Cell]) -> bool | None:
    """Whether the day comes first in dates such as 03/04/2021, if those that can be read in one way only agree."""
    days = (_DAY.fullmatch(cell.strip()) for cell in dates if isinstance(cell, str))
    pairs = [(int(day[1]), int(day[3])) for day in days if day and len(day[1]) <= 2 and day[2] != "."]
    day_first, month_first = any(first > 12 for first, _second in pairs), any(second > 12 for _first, second in pairs)
    return None if day_first == month_first else day_first


def date_in(cell: Cell, day_first: bool | None) -> dt.date:
    """
    >>> date_in("3.4.2021", None), date_in("03/04/2021", False), date_in("3 April 2021", None)
    (datetime.date(2021, 4, 3), datetime.date(2021, 3, 4), datetime.date(2021, 4, 3))
    """
    if isinstance(cell, dt.date):
        return cell.date() if isinstance(cell, dt.datetime) else cell
    text = text_of(cell)
    if not text:
        raise Empty
    day = _DAY.fullmatch(text)
    if day and 4 in (len(day[1]), len(day[4])):
        first, second, third = int(day[1]), int(day[3]), int(day[4])
        if len(day[1]) == 4:
            text = f"{first:04}-{second}-{third}"
        elif day[2] == "." or day_first or first == second:
            text = f"{third:04}-{second}-{first}"
        elif day_first is None:
            raise AmbiguousDate(
                _("holds {cell}, which could be day or month first. Write it like 2021-04-30").format(cell=quoted(cell))
            )
        else:
            text = f"{third:04}-{first}-{second}"
    text = _TIME_OF_DAY.sub("", text)
    for pattern in ("%Y-%m-%d", "%d %B %Y", "%d %b %Y", "%d-%b-%Y", "%B %d, %Y", "%b %d, %Y"):
        try:
            return dt.datetime.strptime(text, pattern).date()
        except ValueError:
            continue
    raise CellError(_("holds {cell}, which is not a date such as 2021-04-30").format(cell=quoted(cell)))
