"""A cell's content as a number, a date or text."""

import datetime as dt
import re
from collections.abc import Iterable
from math import isfinite
from typing import Literal

from emissions.language import gettext as _

Cell = str | float | dt.date | dt.time | dt.timedelta | None
Mark = Literal[".", ","]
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


class NoValue(CellError):
    """A blank, or a test bed's mark for a missing reading."""


class Empty(NoValue):
    def __init__(self) -> None:
        super().__init__(_("is empty"))


class AmbiguousDate(CellError):
    """Either the day or the month could come first."""


_PLAIN = re.compile(r"[+-]?(?:\d+(?P<a>[.,])?\d*|(?P<b>[.,])\d+)(?:[eE][+-]?\d+)?", re.ASCII)
_GROUPED = re.compile(r"[+-]?[1-9]\d{0,2}(?P<group>[.,' ])\d{3}(?:(?P=group)\d{3})*(?:(?P<mark>[.,])\d+)?", re.ASCII)
_EITHER = re.compile(r"[+-]?[1-9]\d{0,2}[.,]\d{3}", re.ASCII)
_MISSING = re.compile(r"[*#?\-–—/.x]+|#.*|n\.?/?a\.?|[+-]?(nan|inf|infinity|1\.#\w+)|null|none|err(or)?(:\d+)?", re.I)
_CLOCK = re.compile(r"(\d{1,4}):([0-5]\d):([0-5]\d(?:[.,]\d+)?)", re.ASCII)
_MODE = re.compile(r"(?:(cp|z|control point)|m|mode|modus|stufe|point|punkt|step)[ ._#-]*(\d{1,2})|(\d{1,2})\.", re.I)
_MARKED_MODE = re.compile(rf"(?:{_MODE.pattern}|(\d{{1,2}}))(?![\d%]|[.,:]\d| %|[- ]modes?\b)", re.I)
_DAY = re.compile(r"(\d{1,4})([./-]) ?(\d{1,2})\2 ?(\d{1,4})\.?(?:[ T]\d{1,2}:\d\d.*)?", re.ASCII)
_TIME_OF_DAY = re.compile(r"[ T]\d{1,2}:\d\d.*")
_FAILED = re.compile(r"\*{2,}|#{2,}|#(N/?[AV]|REF!|VALUE!|NAME\?|DIV/0!|NUM!|NULL!|BEZUG!|WERT!)|Err:\d+|1E\+?10", re.I)
_NOT_STATED = re.compile(r"[-–—?*]+|n/a|n\.a\.", re.I)
_TYPOGRAPHY = str.maketrans({"−": "-", "–": "-", "’": "'", "\u200b": "", "\ufeff": "", "\u200e": "", "\u200f": ""})
# Full-width digits and signs, as East Asian keyboards type them.
_TYPOGRAPHY |= {code: chr(code - 0xFEE0) for code in range(0xFF01, 0xFF5F)}
_LONGEST_NUMBER = 60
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
    """A spreadsheet's error is never a name. A dash may stand for "none", unless the text is needed.

    >>> [marks_no_text(text, is_needed=False) for text in ("#N/A", "**", "-", "#1 Engines")]
    [True, True, False, False]
    """
    text = text_of(cell)
    return cell == 1e10 or bool(_FAILED.fullmatch(text) or (is_needed and _NOT_STATED.fullmatch(text)))


def _tidy(text: str) -> str:
    """Without what spreadsheets put around a number to keep it as text."""
    text = text.strip() if text.isascii() else " ".join(text.translate(_TYPOGRAPHY).split())
    if text[:1] in ("'", "="):
        text = text[2:-1] if text.startswith('="') and text.endswith('"') else text.removeprefix("'")
    return text


def is_number(cell: Cell) -> bool:
    """Whether it is one under either decimal mark."""
    if not isinstance(cell, str):
        return isinstance(cell, float)
    text = _tidy(cell).removesuffix("%").rstrip()
    return len(text) <= _LONGEST_NUMBER and bool(_PLAIN.fullmatch(text) or _GROUPED.fullmatch(text))


def mark_shown_by(cell: Cell) -> Mark | None:
    """The decimal mark, if this cell can be read in one way only.

    >>> [mark_shown_by(text) for text in ("414,3", "1,234", "0,228", "1,234.5", "1.234.567", "60")]
    [',', None, ',', '.', ',', None]
    """
    if not isinstance(cell, str) or len(cell) > _LONGEST_NUMBER:
        return None
    text, mark = _tidy(cell).removesuffix("%").rstrip(), None
    if _EITHER.fullmatch(text) or text.endswith((".", ",")):
        return None
    if plain := _PLAIN.fullmatch(text):
        mark = plain["a"] or plain["b"]
    elif (grouped := _GROUPED.fullmatch(text)) and grouped["mark"] != grouped["group"]:
        mark = grouped["mark"] or {".": ",", ",": "."}.get(grouped["group"])
    return "." if mark == "." else "," if mark == "," else None


def is_doubtful(cell: Cell) -> bool:
    """Whether one decimal mark makes it a thousand times what the other does."""
    return isinstance(cell, str) and bool(_EITHER.fullmatch(_tidy(cell)))


def usual_mark(cells: Iterable[Cell]) -> Mark | None:
    shown = [mark_shown_by(cell) for cell in cells]
    points, commas = shown.count("."), shown.count(",")
    return "," if commas > points else "." if points else None


def is_placeholder(size: float) -> bool:
    """Test beds write 1E10, and instruments 9.9E37, for a channel without a reading."""
    return size == 1e10 or size >= 1e20


def number_in(cell: Cell, mark: Mark | None) -> float:
    """
    >>> number_in("1.234,5", ","), number_in("1,234", "."), number_in("−3,5E-1", ",")
    (1234.5, 1234.0, -0.35)
    """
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
    text = _tidy(cell)
    if len(text) <= _LONGEST_NUMBER:
        if mark is None and _EITHER.fullmatch(text):
            raise CellError(
                _(
                    "holds the ambiguous {cell}: no cell shows whether that is a decimal mark or a thousands "
                    'separator. State the decimal mark (in a map: "$decimal": "," or ".")'
                ).format(cell=quoted(cell))
            )
        plain, grouped = _PLAIN.fullmatch(text), None
        if plain and (mark is None or (plain["a"] or plain["b"]) in (None, mark)):
            return float(text.replace(",", "."))
        grouped = _GROUPED.fullmatch(text)
        if grouped and grouped["group"] not in (mark, grouped["mark"]) and grouped["mark"] in (None, mark):
            return float(text.replace(grouped["group"], "").replace(",", "."))
        if mark and mark_shown_by(text):
            if mark == ".":
                raise CellError(_("holds {cell}, but the file's decimal mark is a point").format(cell=quoted(cell)))
            raise CellError(_("holds {cell}, but the file's decimal mark is a comma").format(cell=quoted(cell)))
        if _MISSING.fullmatch(text):
            raise NoValue(_("holds {cell}, which marks a missing reading").format(cell=quoted(cell)))
    raise CellError(_("holds {cell}, which is not a number").format(cell=quoted(cell)))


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
