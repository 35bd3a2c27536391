"""One row of an earlier register as an approval. A cell that could mean two things is refused, never guessed."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from datetime import date
from unicodedata import normalize

from django.utils import timezone
from django.utils.translation import gettext as _

from accounts.models import Organisation
from approvals.information.law import ApprovalNumber
from approvals.laws import LAWS, law_named_in, level_spelt
from approvals.models import Approval, ApprovalState
from approvals.register.models import DateOrder
from approvals.register.readings import read_entry
from approvals.spreadsheets import as_written
from emissions.editions import find_edition
from emissions.problems import listing
from emissions.tables import cells
from emissions.tables.cells import Cell, marks_no_text, quoted

# The Agreement under which approvals are granted dates from this year.
EARLIEST_YEAR = 1958
REQUIRED = ("number", "holder_name", "family_name", "granted_on")
DATES = ("granted_on", "extended_on", "ended_on")
_TEXTS = ("holder_name", "holder_address", "family_name", "parent_engine", "edition", "band", "cycle")

_STATES = {
    **dict.fromkeys(("", "valid", "granted", "extended", "active", "in force"), ApprovalState.VALID),
    "withdrawn": ApprovalState.WITHDRAWN,
    **dict.fromkeys(("discontinued", "production discontinued"), ApprovalState.DISCONTINUED),
}
_CONTROL = re.compile(r"[\x00-\x08\x0e-\x1f\x7f]")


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


@dataclass
class Row:
    number: int
    approval: Approval
    reading: ApprovalNumber = field(default_factory=ApprovalNumber)
    read_as: str = ""
    # True if the officer can mend a fault by saying what the number is.
    is_unread: bool = False
    # Column and message. A fault stops the import; a remark is for the officer to weigh.
    faults: list[tuple[str, str]] = field(default_factory=list)
    remarks: list[tuple[str, str]] = field(default_factory=list)

    @property
    def in_words(self) -> str:
        """How the number was read."""
        read, approval = self.reading, self.approval
        if not read.short:
            return _("no number of %s") % approval.law
        parts = {
            _("country %s"): read.country,
            _("series %s"): read.series,
            _("sequence %s"): f"{read.sequence:04}",
            _("extension %s"): f"{approval.extension:02}",
            f"{approval.governing_law.level_label} %s".lower(): read.level,
        }
        return ", ".join([approval.law, *(words % value for words, value in parts.items() if value)])


def read_row(number: int, cells: Mapping[str, Cell], authority: Organisation, day_first: bool | None) -> Row:
    row = Row(number, Approval(authority=authority, country_number=authority.country_number or 0))
    approval, texts = row.approval, {key: text_of(cell) for key, cell in cells.items()}
    row.faults += [(key, _("This is empty.")) for key in REQUIRED if not texts.get(key)]
    row.faults += [
        (key, _("%s marks a missing value.") % quoted(cell))
        for key, cell in cells.items()
        if key not in DATES and marks_no_text(cell, is_needed=key in REQUIRED)
    ]
    for key in _TEXTS:
        text = texts.get(key, "")
        setattr(approval, key, text if key == "holder_address" else " ".join(text.split()))
    row.faults += [(key, _("This holds a control character.")) for key, text in texts.items() if _CONTROL.search(text)]
    approval.band = level_spelt(approval.band) or approval.band
    for key in ("engine_codes", "ended_engine_codes"):
        setattr(approval, key, "\n".join(filter(None, map(str.strip, re.split(r"[;\n]|, ", texts.get(key, ""))))))
    _read_law(row, texts)
    _read_numbers(row, texts)
    _read_life(row, cells, texts, day_first)
    for key in (*_TEXTS, "number", "full_number"):
        longest = getattr(Approval._meta.get_field(key), "max_length", None)
        if longest and len(getattr(approval, key)) > longest:
            row.faults.append((key, _("This is longer than %d characters.") % longest))
    return row


def _read_law(row: Row, texts: Mapping[str, str]) -> None:
    stated, edition = texts.get("law", ""), find_edition(row.approval.edition)
    law = law_named_in(
        " ".join(texts.get(key, "") for key in ("law", "edition", "number", "full_number", "read_as")),
        texts.get("number", ""),
    )
    row.approval.law = law.key
    if stated and not law.named_by.search(stated):
        fault = _("“%(stated)s” is none of %(laws)s, or contradicts the number.")
        row.faults.append(("law", fault % {"stated": stated[:40], "laws": listing(LAWS)}))
    elif edition and edition.law != law.key:
        row.faults.append(("edition", _("This edition belongs to another law.")))


def _read_numbers(row: Row, texts: Mapping[str, str]) -> None:
    approval, number, row.read_as = row.approval, texts.get("number", ""), texts.get("read_as", "")
    approval.set_numbers(number, texts.get("full_number") or number)
    if not (approval.search_number and number.isprintable()):
        row.faults += [("number", _("This is no approval number."))] if number else []
        return
    row.reading, faults, row.is_unread = read_entry(approval, row.read_as)
    row.faults += faults
    approval.short_number, approval.sequence = row.reading.short, row.reading.sequence
    if texts.get("country_number", "").lstrip("Ee 0") not in ("", str(approval.country_number)):
        fault = _("This is another country's approval; yours is E%d.") % approval.country_number
        row.faults += [] if ("number", fault) in faults else [("number", fault)]

    level = row.reading.level
    approval.band = approval.band or level
    if level and approval.band.casefold() == level.casefold():
        approval.band = level
    elif level:
        row.faults.append(("band", _("The number says %s.") % level))

    # The column may be ahead of the number, which registers often keep as it was first granted.
    in_number = row.reading.extension or 0
    extension = texts.get("extension") or str(in_number)
    if not (whole := re.fullmatch(r"([0-9]{1,3})(?:[.,]0{1,2})?", extension)):
        row.faults.append(("extension", _("“%s” is not a whole number below 1000.") % extension[:40]))
    elif int(whole[1]) < in_number:
        row.faults.append(("extension", _("The number shows a later extension, %02d.") % in_number))
    else:
        approval.extension = int(whole[1])


def _read_life(row: Row, cells: Mapping[str, Cell], texts: Mapping[str, str], day_first: bool | None) -> None:
    days: dict[str, date | None] = {}
    for key in DATES:
        try:
            days[key] = date_of(cells.get(key), day_first)
        except BadCell as error:
            row.faults.append((key, str(error)))
    granted_on = days.get("granted_on")
    for key, day in days.items():
        setattr(row.approval, key, day)
        if day and granted_on and day < granted_on:
            row.faults.append((key, _("This is before the grant.")))

    state = _STATES.get(texts.get("state", "").lower())
    if state is None:
        row.faults.append(("state", _("“%s” is none of valid, withdrawn and discontinued.") % texts["state"][:40]))
    elif state == ApprovalState.VALID and days.get("ended_on"):
        row.faults.append(("state", _("The approval has ended. Say whether it is withdrawn or discontinued.")))
    else:
        row.approval.state = state
