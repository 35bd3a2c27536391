"""A sheet of cells, before it is known where its table stands."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import islice, zip_longest
from typing import NamedTuple

from emissions.language import gettext as _
from emissions.tables.cells import Cell, is_blank

# The headings are looked for among this many rows that are not empty.
HEAD_ROWS = 300


class Row(NamedTuple):
    """`number` counts from 1, as a spreadsheet shows it."""

    number: int
    cells: Sequence[Cell]

    def cell(self, index: int) -> Cell:
        return self.cells[index] if index < len(self.cells) else None

    @property
    def is_empty(self) -> bool:
        return all(map(is_blank, self.cells))


def letters(index: int) -> str:
    """
    >>> letters(0), letters(25), letters(26)
    ('A', 'Z', 'AA')
    """
    rest, last = divmod(index, 26)
    return (letters(rest - 1) if rest else "") + chr(ord("A") + last)


def line_name(index: int, *, is_row: bool) -> str:
    """
    >>> line_name(2, is_row=True), line_name(2, is_row=False)
    ('row 3', 'column C')
    """
    return _("row {row}").format(row=index + 1) if is_row else _("column {column}").format(column=letters(index))


class Grid:
    sheet = ""
    hidden = False
    transposed = False
    # Of a text file; a workbook has none.
    separator = ""
    # How the file was read, in words.
    form = ""

    def rows(self, start: int = 1) -> Iterator[Row]:
        """Those that are not empty, from row number `start` on."""
        raise NotImplementedError

    @cached_property
    def head(self) -> list[Row]:
        return list(islice(self.rows(), HEAD_ROWS))

    def position(self, row: int, column: int) -> tuple[int, int]:
        """A cell's row number and column index in the file."""
        return (column + 1, row - 1) if self.transposed else (row, column)

    def address(self, row: int, column: int, last_row: int | None = None) -> str:
        """Such as `D7`, `Modes!D7` or, with `last_row`, `D7:D19`."""
        ends = dict.fromkeys(self.position(number, column) for number in (row, last_row or row))
        cells = ":".join(f"{letters(index)}{number}" for number, index in ends)
        return f"{self.sheet}!{cells}" if self.sheet else cells

    def place(self, row: int, column: int) -> str:
        number, index = self.position(row, column)
        return self._on_sheet(_("row {row}, column {column}").format(row=number, column=letters(index)))

    def row_name(self, row: int) -> str:
        return self._on_sheet(line_name(row - 1, is_row=not self.transposed))

    def _on_sheet(self, place: str) -> str:
        return _("sheet “{sheet}”, {place}").format(sheet=self.sheet, place=place) if self.sheet else place

    def turned(self) -> "Grid | None":
        """With rows and columns exchanged. A long sheet has no such reading."""
        if not self.head or len(self.head) == HEAD_ROWS or self.head[-1].number > 3 * HEAD_ROWS:
            return None
        by_number = dict(self.head)
        rows = [by_number.get(number, ()) for number in range(1, self.head[-1].number + 1)]
        return Cells(list(zip_longest(*rows)), self.sheet, self.form, self.hidden, True, self.separator)


@dataclass(eq=False)
class Cells(Grid):
    """A grid that is held whole."""

    cells: Sequence[Sequence[Cell]]
    sheet: str = ""
    form: str = ""
    hidden: bool = False
    transposed: bool = False
    separator: str = ""

    def rows(self, start: int = 1) -> Iterator[Row]:
        numbered = (Row(number, self.cells[number - 1]) for number in range(start, len(self.cells) + 1))
        return (row for row in numbered if not row.is_empty)
