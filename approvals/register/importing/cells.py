"""Reading one cell of an earlier register. What could mean two things is refused, never guessed."""

from collections.abc import Iterable
from datetime import date
from unicodedata import normalize

from django.utils import timezone
from django.utils.translation import gettext as _

from approvals.register.models import DateOrder
from approvals.spreadsheets import as_written
from emissions.tables import cells
from emissions.tables.cells import Cell

# The Agreement under which approvals are granted dates from this year.
EARLIEST_YEAR = 1958


class BadCell(Exception):
    """The message says what is wrong with the value."""


def text_of(cell: Cell) -> str:
    """
    >>> text_of(4.0), text_of(None), text_of("'=Example ")
    ('4', '', '=Example')
    """
    text = normalize("NFC", cells.text_of(cell)).replace("\0", "").replace("\r\n", "\n").strip()
    return as_written(text) if "'" in text else text


def is_day_first(order: str, dates: Iterable[Cell]) -> bool | None:
    """As stated, or else if the file's dates allow only one order."""
    return order == DateOrder.DAY_FIRST if order else cells.day_first_among(dates)


def date_of(cell: Cell, day_first: bool | None) -> date | None:
    try:
        day = cells.date_in(cell, day_first)
    except cells.Empty:
        return None
    except cells.AmbiguousDate:
        text = _("%s may have the day or the month first. Upload the file again and say which.")
        raise BadCell(text % cells.quoted(cell)) from None
    except cells.CellError:
        raise BadCell(_("%s is not a date. Write it as 2009-12-31.") % cells.quoted(cell)) from None
    if day.year < EARLIEST_YEAR or day > timezone.localdate():
        raise BadCell(_("%(day)s is not between %(year)d and today.") % {"day": day, "year": EARLIEST_YEAR})
    return day
