"""Reading one cell of an earlier register. What could mean two things is refused, never guessed."""

import re
from collections.abc import Iterable
from contextlib import suppress
from datetime import date, datetime

from django.utils import timezone
from django.utils.translation import gettext as _

from approvals.register.models import DateOrder
from approvals.spreadsheets import as_written

# The Agreement under which approvals are granted dates from this year.
EARLIEST_YEAR = 1958

_TIME_OF_DAY = re.compile(r"[ T]\d{1,2}:\d\d.*$")
_YEAR_LAST = re.compile(r"(\d{1,2})[/-](\d{1,2})[/-](\d{4})")
_UNAMBIGUOUS = (
    *("%Y-%m-%d", "%Y/%m/%d", "%Y.%m.%d", "%d.%m.%Y", "%d. %m. %Y"),
    *("%d %B %Y", "%d %b %Y", "%d-%b-%Y", "%B %d, %Y", "%b %d, %Y"),
)


class BadCell(Exception):
    """The message says what is wrong with the value."""


def text_of(cell: object) -> str:
    """
    >>> text_of(4.0), text_of(None), text_of("'=Example ")
    ('4', '', '=Example')
    """
    if isinstance(cell, float) and cell.is_integer():
        cell = int(cell)
    text = "" if cell is None else str(cell).replace("\0", "").replace("\r\n", "\n").strip()
    return as_written(text) if "'" in text else text


def order_shown_by(cells: Iterable[object]) -> str:
    """The order of day and month, if the file's dates allow only one."""
    found = filter(None, (_YEAR_LAST.match(text_of(cell)) for cell in cells))
    pairs = [(int(match[1]), int(match[2])) for match in found]
    day_first, month_first = any(first > 12 for first, _ in pairs), any(second > 12 for _, second in pairs)
    if day_first == month_first:
        return DateOrder.UNSTATED
    return DateOrder.DAY_FIRST if day_first else DateOrder.MONTH_FIRST


def date_of(cell: object, order: str) -> date | None:
    if not (text := _TIME_OF_DAY.sub("", text_of(cell))):
        return None
    day = _parsed(text, order)
    if day.year < EARLIEST_YEAR or day > timezone.localdate():
        raise BadCell(_("%(day)s is not between %(year)d and today.") % {"day": day, "year": EARLIEST_YEAR})
    return day


def _parsed(text: str, order: str) -> date:
    patterns: Iterable[str] = _UNAMBIGUOUS
    if match := _YEAR_LAST.fullmatch(text):
        if not order and int(match[1]) != int(match[2]):
            raise BadCell(_("“%s” may have the day or the month first. Upload the file again and say which.") % text)
        patterns = ["%m/%d/%Y", "%m-%d-%Y"] if order == DateOrder.MONTH_FIRST else ["%d/%m/%Y", "%d-%m-%Y"]
    for pattern in patterns:
        with suppress(ValueError):
            return datetime.strptime(text, pattern).date()
    raise BadCell(_("“%s” is not a date. Write it as 2009-12-31.") % text[:40])
