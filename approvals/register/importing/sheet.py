"""An earlier register's file as rows of cells, by the column they stand for."""

from typing import NamedTuple

from django.utils.translation import gettext as _

from approvals.register.columns import COLUMNS
from approvals.register.importing.rows import REQUIRED
from emissions import RecordError
from ledger.refusals import BadInput, Refusal

MOST_ROWS = 10_000


class Sheet(NamedTuple):
    # By row number in the file.
    rows: dict[int, dict[str, object]]
    unread_columns: list[str]


def read_sheet(content: bytes, name: str) -> Sheet:
    from emissions.tables import Field, read_table  # it brings numpy, which a web process seldom needs

    fields = [
        Field(each.key, each.heading, kind="text", required=each.key in REQUIRED, aliases=each.aliases)
        for each in COLUMNS
    ]
    try:
        table = read_table(content, name, fields)
        kept = {row.number for row in table.rows()}
    except RecordError as error:
        raise _bad_file(*(problem.message for problem in error.problems)) from None
    rows, misshapen = {}, []
    for row in table.grid.rows(table.layout.start):
        cells: dict[str, object] = {key: row.cell(source.column.index) for key, source in table.sources.items()}
        # The reader passes over rows of totals, but a dated row is an approval even if its holder is called Total.
        if row.number in kept or any(map(str.isdigit, str(cells["granted_on"]))):
            rows[row.number] = cells
            misshapen += [problem.message for problem in table.shape_faults(row)]
    if misshapen:
        raise _bad_file(*misshapen)
    if not 0 < len(rows) <= MOST_ROWS:
        text = _("The file has %(rows)d approvals. One import takes from 1 to %(most)d.")
        raise _bad_file(text % {"rows": len(rows), "most": MOST_ROWS})
    return Sheet(rows, table.unused)


def _bad_file(*messages: str) -> BadInput:
    return BadInput(*(Refusal("invalid", message, attr="file") for message in messages))
