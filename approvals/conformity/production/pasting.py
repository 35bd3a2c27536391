"""Rows copied from a spreadsheet: serial number, date, CO, HC, NOx, PT."""

import re
from datetime import date

from django.utils.translation import gettext as _

from accounts.models import Membership
from approvals.conformity.models import ProductionTest
from approvals.conformity.production.acts import POLLUTANTS, Entry, log_tests
from approvals.models import Approval
from emissions.entry import parse_number
from ledger.refusals import BadInput, Refusal

_COLUMNS = 2 + len(POLLUTANTS)


def log_pasted(approval: Approval, member: Membership, text: str, engine_code: str) -> list[ProductionTest]:
    """Blank lines and a heading row in the expected order are skipped. A refusal names its line."""
    entries: dict[int, Entry] = {}
    problems: list[Refusal] = []
    for line_number, line in enumerate(text.splitlines(), start=1):
        cells = [cell.strip() for cell in line.rstrip().split("\t" if "\t" in line else ";")]
        if any(cells) and not _is_heading(cells):
            try:
                entries[line_number] = _entry(cells, engine_code)
            except BadInput as error:
                problems += [_on_line(line_number, refusal) for refusal in error.refusals]
    if problems:
        raise BadInput(*problems)
    try:
        return log_tests(approval, member, list(entries.values()))
    except BadInput as error:
        lines = list(entries)
        raise BadInput(
            *(_on_line(lines[int(each.attr.partition(".")[0])], each) if each.attr else each for each in error.refusals)
        ) from error


def _on_line(line_number: int, refusal: Refusal) -> Refusal:
    detail = _("Line %(line)s: %(problem)s") % {"line": line_number, "problem": refusal.detail}
    return Refusal(refusal.code, detail, refusal.clause, "rows")


def _is_heading(cells: list[str]) -> bool:
    """Only with no unit or g/kWh: a column in mg/kWh must not slip through."""
    names = [re.sub(r"[\s(\[]*g/kwh[)\]]?$", "", cell.lower()) for cell in cells[2:]]
    return names == [name.lower() for name in POLLUTANTS]


def _entry(cells: list[str], engine_code: str) -> Entry:
    if len(cells) != _COLUMNS:
        detail = _("Expected 6 cells (serial number, date, CO, HC, NOx, PT) but found %s.") % len(cells)
        raise BadInput(Refusal("invalid", detail))
    problems, measured = [], {}
    tested_on = _date(cells[1])
    if tested_on is None:
        problems.append(_("“%s” is no date such as 2024-03-31 or 31.03.2024.") % cells[1][:40])
    for name, cell in zip(POLLUTANTS, cells[2:], strict=True):
        try:
            measured[name] = parse_number(cell)
        except ValueError:
            problems.append(_("%(name)s “%(cell)s” is no number.") % {"name": name, "cell": cell[:40]})
    if problems or tested_on is None:
        raise BadInput(*(Refusal("invalid", problem) for problem in problems))
    return Entry(cells[0], tested_on, measured, engine_code)


def _date(cell: str) -> date | None:
    """Not with slashes, which may be day first or month first."""
    if dotted := re.fullmatch(r"(\d{1,2})\.(\d{1,2})\.(\d{4})", cell):
        cell = f"{dotted[3]}-{dotted[2]:0>2}-{dotted[1]:0>2}"
    try:
        return date.fromisoformat(cell)
    except ValueError:
        return None
