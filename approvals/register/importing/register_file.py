"""An earlier register's file as rows of cells, by the column they stand for."""

from collections.abc import Mapping
from typing import NamedTuple

from django.http import FileResponse
from django.utils.translation import gettext as _

from approvals.register.columns import COLUMNS
from approvals.register.importing.rows import REQUIRED
from emissions.problems import refusal
from emissions.tables import Field, Table, read_table
from emissions.tables.cells import Cell
from emissions.tables.table import refuse
from testing.uploads.table_files import as_bad_input, blank_file

MOST_ROWS = 10_000

_FIELDS = [
    Field(each.key, each.heading, kind="text", required=each.key in REQUIRED, aliases=each.aliases) for each in COLUMNS
]


class RegisterFile(NamedTuple):
    table: Table
    # By row number in the file.
    rows: dict[int, Mapping[str, Cell]]

    @property
    def form(self) -> str:
        return self.table.grid.form

    @property
    def unread_columns(self) -> list[str]:
        return self.table.unused

    @property
    def notes(self) -> list[str]:
        return self.table.reading_notes

    @property
    def read_columns(self) -> list[tuple[str, str]]:
        """Each heading of the register, with the cells that it is read from."""
        first, last, grid = min(self.rows), max(self.rows), self.table.grid
        return [
            (each.field.label, grid.address(first, each.column.index, last)) for each in self.table.sources.values()
        ]

    def address(self, row: int, key: str) -> str:
        """Empty where the file has no such column."""
        source = self.table.sources.get(key)
        return self.table.grid.address(row, source.column.index) if source else ""


def read_sheet(content: bytes, name: str, sheet: str = "") -> RegisterFile:
    with as_bad_input(code="invalid"):
        table = read_table(content, name, _FIELDS, {"$sheet": sheet} if sheet else None)
        kept, layout = {row.number for row in table.rows()}, table.layout
        number, granted_on = (table.sources[key].column.index for key in ("number", "granted_on"))
        # The reader passes over rows of totals and of units. But a dated row is an approval even if its holder is
        # called Total, and so is a numbered first row whose family and band are called K.
        rows = [
            row
            for row in table.grid.rows(layout.headings.number + 1)
            if row.number in kept
            or _has_digits(row.cell(granted_on))
            or (row.number < layout.start and _has_digits(row.cell(number)))
        ]
        for row in rows:
            table.row_filter.left_out.pop(row.number, None)
        refuse([problem for row in rows for problem in table.length_faults(row)])
        if not 0 < len(rows) <= MOST_ROWS:
            text = _("The file has %(rows)d approvals. One import takes from 1 to %(most)d.")
            raise refusal("", text % {"rows": len(rows), "most": MOST_ROWS})
    columns = {key: source.column.index for key, source in table.sources.items()}
    return RegisterFile(table, {row.number: {key: row.cell(at) for key, at in columns.items()} for row in rows})


def _has_digits(cell: Cell) -> bool:
    return any(map(str.isdigit, str(cell)))


def blank_register(form: str | None) -> FileResponse:
    headings = [column.heading for column in COLUMNS]
    return blank_file([headings], "register", form, title=_("Register"), headings=1, are_text=True)
