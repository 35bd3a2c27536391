"""Rows copied from a spreadsheet: serial number, date and each pollutant."""

import re
from collections.abc import Sequence
from dataclasses import replace

from django.utils.translation import gettext as _

from accounts.models import Membership
from approvals.conformity.models import ProductionTest
from approvals.conformity.production.acts import Entry, log_tests, pollutants_of
from approvals.models import Approval
from emissions import RecordError
from emissions.pollutants import ALWAYS_MEASURED, unit_of
from emissions.tables import Field, Table
from emissions.tables.cells import is_number, text_of
from emissions.tables.channels import channel_map
from emissions.tables.delimited import text_grids
from emissions.tables.grid import Row
from emissions.tables.layout import Layout
from ledger.refusals import BadInput, Refusal


def log_pasted(approval: Approval, member: Membership, text: str, engine_code: str) -> list[ProductionTest]:
    """All rows or none. A refusal names its row."""
    entries = read_rows(text, engine_code, pollutants_of(approval))
    try:
        return log_tests(approval, member, list(entries.values()))
    except BadInput as error:
        lines = list(entries)
        raise BadInput(
            *(_in_row(lines[int(each.attr.partition(".")[0])], each) if each.attr else each for each in error.refusals)
        ) from error


def read_rows(text: str, engine_code: str, pollutants: Sequence[str] = ALWAYS_MEASURED) -> dict[int, Entry]:
    """The entries by row number. Under a heading row the columns may be in any order, and others between them."""
    if not (text := text.removeprefix("\ufeff")).strip():
        return {}
    try:
        table = _table(text, pollutants)
        rows = table.entries()
    except RecordError as error:
        raise BadInput(*(Refusal("invalid", each.message, attr="rows") for each in error.problems)) from error
    faults = [problem.message for row in rows for problem in row.problems]
    # This page shows no notes, so a row with numbers is never passed over as a total or a comment.
    passed_over = (row for row in table.grid.rows(table.layout.start) if row.number in table.row_filter.left_out)
    faults += [
        _("Row %s is no test. Take it out.") % row.number for row in passed_over if any(map(is_number, row.cells))
    ]
    if faults:
        raise BadInput(*(Refusal("invalid", fault, attr="rows") for fault in faults))
    return {
        row.row: Entry(
            row.values["serial"], row.values["date"], {name: row.values[name] for name in pollutants}, engine_code
        )
        for row in rows
    }


def _table(text: str, pollutants: Sequence[str]) -> Table:
    """The first row holds the headings, unless it has a number."""
    fields = [Field("serial", kind="text", required=True), Field("date", kind="date", required=True)]
    fields += [Field(name, unit=unit_of(name), required=True) for name in pollutants]
    first = text.strip().splitlines()[0]
    grid = replace(text_grids(text, "utf-8")[0], separator=next((each for each in "\t;" if each in first), ","))
    if not grid.head or any(map(is_number, (headings := grid.head[0]).cells)):
        headings = Row(0, [field.name for field in fields])
    titles = map(text_of, headings.cells)
    named = {
        title: word[1] for title in titles if (word := re.search(r"(?<![a-z])(serial|date)(?![a-z])", title.lower()))
    }
    table = Table("", Layout(grid, headings, None, headings.number + 1, len(fields)), fields, channel_map(named))
    # No result is in the thousands, so the mark of a "1,234" is a decimal one.
    results = (text_of(row.cell(table.sources[name].column.index)) for row in table.rows() for name in pollutants)
    table.mark = table.mark or ("," if any("," in each for each in results) else ".")
    return table


def _in_row(row: int, refusal: Refusal) -> Refusal:
    detail = _("Row %(row)s: %(problem)s") % {"row": row, "problem": refusal.detail}
    return Refusal(refusal.code, detail, refusal.clause, "rows")
