"""Rows copied from a spreadsheet: serial number, date and each pollutant."""

import csv
import re
from collections.abc import Sequence
from contextlib import suppress
from datetime import date, datetime

from django.utils.translation import gettext as _

from accounts.models import Membership
from approvals.conformity.models import ProductionTest
from approvals.conformity.production.acts import Entry, log_tests, pollutants_of
from approvals.models import Approval
from emissions.entry import parse_number
from emissions.pollutants import ALWAYS_MEASURED, POLLUTANTS
from emissions.problems import listing
from ledger.refusals import BadInput, Refusal

# None with a slash and the year last, which may be day first or month first.
_DATE_FORMATS = ("%Y-%m-%d", "%d.%m.%Y", "%Y/%m/%d", "%d %b %Y", "%d-%b-%Y", "%Y-%m-%d %H:%M:%S")


def log_pasted(approval: Approval, member: Membership, text: str, engine_code: str) -> list[ProductionTest]:
    """All rows or none. A refusal names its line."""
    entries = read_rows(text, engine_code, pollutants_of(approval))
    try:
        return log_tests(approval, member, list(entries.values()))
    except BadInput as error:
        lines = list(entries)
        raise BadInput(
            *(_on_line(lines[int(each.attr.partition(".")[0])], each) if each.attr else each for each in error.refusals)
        ) from error


def read_rows(text: str, engine_code: str, pollutants: Sequence[str] = ALWAYS_MEASURED) -> dict[int, Entry]:
    """The entries by line number. Under a heading row the columns may be in any order, and others between them."""
    entries: dict[int, Entry] = {}
    problems: list[Refusal] = []
    headings = columns = ["serial", "date", *map(str.lower, pollutants)]
    for line_number, line in enumerate(text.removeprefix("\ufeff").splitlines(), start=1):
        cells = _cells(line)
        names = [_column_name(cell) for cell in cells]
        if all(names.count(column) == 1 for column in columns):
            headings = names
        elif cells:
            try:
                entries[line_number] = _entry(_in_order(cells, headings, pollutants), engine_code, pollutants)
            except BadInput as error:
                problems += [_on_line(line_number, refusal) for refusal in error.refusals]
    if problems:
        raise BadInput(*problems)
    return entries


def _cells(line: str) -> list[str]:
    delimiter = next((each for each in "\t;" if each in line), ",")
    try:
        cells = [cell.strip() for cell in next(csv.reader([line], delimiter=delimiter), [])]
    except csv.Error:
        return [line]
    while cells and not cells[-1]:
        cells.pop()
    return cells


def _on_line(line_number: int, refusal: Refusal) -> Refusal:
    detail = _("Line %(line)s: %(problem)s") % {"line": line_number, "problem": refusal.detail}
    return Refusal(refusal.code, detail, refusal.clause, "rows")


def _column_name(heading: str) -> str:
    """A unit other than the pollutant's stays in the name, so that a column in mg/kWh is not taken."""
    name = heading.lower()[:100]
    for pollutant, (_label, unit) in POLLUTANTS.items():
        if re.fullmatch(rf"{re.escape(pollutant)}[\s(\[]+{unit}[)\]]?", name, re.IGNORECASE):
            return pollutant.lower()
    return next((word for word in ("serial", "date") if word in re.findall("[a-z]+", name)), name)


def _in_order(cells: list[str], headings: list[str], pollutants: Sequence[str]) -> list[str]:
    places = [headings.index(column) for column in ("serial", "date", *map(str.lower, pollutants))]
    if not max(places) < len(cells) <= len(headings):
        detail = _("Expected %(expected)s cells, with serial number, date, %(names)s, but found %(found)s.")
        raise BadInput(
            Refusal("invalid", detail % {"expected": len(headings), "names": listing(pollutants), "found": len(cells)})
        )
    return [cells[place] for place in places]


def _entry(cells: list[str], engine_code: str, pollutants: Sequence[str]) -> Entry:
    problems, measured = [], {}
    tested_on = _date(cells[1])
    if tested_on is None:
        problems.append(_("“%s” is no date such as 2024-03-31 or 31.03.2024.") % cells[1][:40])
    for name, cell in zip(pollutants, cells[2:], strict=True):
        try:
            measured[name] = parse_number(cell)
        except ValueError:
            problems.append(_("%(name)s “%(cell)s” is no number.") % {"name": name, "cell": cell[:40]})
    if problems or tested_on is None:
        raise BadInput(*(Refusal("invalid", problem) for problem in problems))
    return Entry(cells[0], tested_on, measured, engine_code)


def _date(cell: str) -> date | None:
    for form in _DATE_FORMATS:
        with suppress(ValueError):
            return datetime.strptime(cell, form).date()
    return None
