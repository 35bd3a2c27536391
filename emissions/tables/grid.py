"""The cells of a file or worksheet: their rows, their addresses, and how many there may be."""

from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import groupby, islice, zip_longest
from typing import NamedTuple

from emissions.language import gettext as _
from emissions.problems import RecordError, listing, refusal
from emissions.tables.cells import Cell, is_blank

# A 100 Hz ETC log has 180,000 rows and about 15 MB.
LARGEST_FILE_BYTES = 100_000_000
MOST_ROWS = 2_000_000
MOST_COLUMNS = 2_000
# Of a workbook or a measurement file, which are held whole.
LARGEST_UNPACKED_BYTES = 200_000_000
MOST_CELLS = 5_000_000
# Of a table that is read row by row, such as a listing.
MOST_LISTED_ROWS = 100_000
# Of durability tests or compared cycles, which a form shows.
MOST_STUDY_ROWS = 500
# The headings are looked for among this many rows that are not empty.
HEAD_ROWS = 300
# The first and the last cell of a range, each as (row, column) from 0.
Area = tuple[tuple[int, int], tuple[int, int]]


class Row(NamedTuple):
    """`number` counts from 1, as a spreadsheet shows it."""

    number: int
    cells: Sequence[Cell]

    def cell(self, index: int) -> Cell:
        return self.cells[index] if index < len(self.cells) else None

    @property
    def is_empty(self) -> bool:
        return not self.cells or (is_blank(self.cells[0]) and all(map(is_blank, self.cells)))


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
    notes: Sequence[str] = ()
    # Of a workbook, counted from 0.
    hidden_rows: Collection[int] = ()
    hidden_columns: Collection[int] = ()
    merged: Sequence[Area] = ()
    # Of the channels of an MDF or TDMS file, with their times in words.
    is_measurement = False
    time_base = ""

    @property
    def is_aligned(self) -> bool:
        """True if spaces separate the columns. They cannot show an empty cell."""
        return self.separator.startswith(" ")

    def rows(self, start: int = 1) -> Iterator[Row]:
        """The rows that are not empty, from row number `start` on."""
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
        """The grid with rows and columns exchanged, or None if it is too long for that."""
        if self.is_measurement or not self.head or len(self.head) == HEAD_ROWS or self.head[-1].number > 3 * HEAD_ROWS:
            return None
        by_number = dict(self.head)
        rows = [by_number.get(number, ()) for number in range(1, self.head[-1].number + 1)]
        turned = Cells(list(zip_longest(*rows)), self.sheet, self.form, self.hidden, True, self.separator, self.notes)
        merged = [((left, top), (right, bottom)) for (top, left), (bottom, right) in self.merged]
        return replace(turned, hidden_rows=self.hidden_columns, hidden_columns=self.hidden_rows, merged=merged)


@dataclass(eq=False)
class Cells(Grid):
    """A grid that is held whole."""

    cells: Sequence[Sequence[Cell]]
    sheet: str = ""
    form: str = ""
    hidden: bool = False
    transposed: bool = False
    separator: str = ""
    notes: Sequence[str] = ()
    hidden_rows: Collection[int] = ()
    hidden_columns: Collection[int] = ()
    merged: Sequence[Area] = ()
    is_measurement: bool = False
    time_base: str = ""

    def rows(self, start: int = 1) -> Iterator[Row]:
        numbered = (Row(number, self.cells[number - 1]) for number in range(start, len(self.cells) + 1))
        return (row for row in numbered if not row.is_empty)

    def unmerged(self, start: int, units: int | None) -> "tuple[Cells, list[str]]":
        """The grid with a merged cell's value in every cell that it covers, and the addresses of those ranges.

        Only the units row and the rows from `start` on are filled. A row's first cell is not spread sideways, because
        so is a footer's, and an empty row stays empty.
        """
        cells, addresses = [list(row) for row in self.cells], []
        for (top, left), (bottom, right) in sorted(self.merged):
            is_units = top + 1 == units
            if top >= len(cells) or (top + 1 < start and not is_units):
                continue
            if is_blank(value := Row(top, self.cells[top]).cell(left)):
                continue
            is_label = not is_units and all(map(is_blank, self.cells[top][:left]))
            columns = range(left, left + 1 if is_label else min(right + 1, len(cells[top])))
            below = range(top, top + 1 if is_units else min(bottom + 1, len(cells)))
            rows = [at for at in below if not Row(at, self.cells[at]).is_empty]
            for at in rows:
                cells[at][left : columns.stop] = [value] * len(columns)
            if len(rows) * len(columns) > 1:
                last = self.address(rows[-1] + 1, columns[-1]).rpartition("!")[2]
                addresses.append(f"{self.address(top + 1, left)}:{last}")
        return replace(self, cells=cells), addresses


def too_large(sentence: str, limit: int) -> RecordError:
    """The refusal of a file that is over a limit.

    >>> print(too_large("The file has more than {limit} columns.", 2000))
    The file has more than 2,000 columns. That is the limit: export only what is needed.
    """
    return refusal(
        "", " ".join((sentence.format(limit=f"{limit:,}"), _("That is the limit: export only what is needed.")))
    )


def some(names: Sequence[str], most: int = 40) -> str:
    """The first names as a list in words, with a count of the rest.

    >>> some("abcd", 2)
    'a, b and 2 more'
    """
    more = [_("{count} more").format(count=len(names) - most)] if len(names) > most else []
    return listing([*names[:most], *more])


def lines(indices: Iterable[int], *, are_rows: bool) -> str:
    """Names rows or columns, given from 0, with runs shortened.

    >>> lines([4, 5, 6, 7, 8, 11], are_rows=True), lines([2], are_rows=False)
    ('rows 5 to 9 and 12', 'column C')
    """
    ordered, spans = sorted(set(indices)), []
    for _offset, run in groupby(enumerate(ordered), key=lambda pair: pair[1] - pair[0]):
        indices = [index for _at, index in run]
        first, last = (str(index + 1) if are_rows else letters(index) for index in (indices[0], indices[-1]))
        spans.append(first if first == last else _("{first} to {last}").format(first=first, last=last))
    if len(ordered) == 1:
        return _("row {row}").format(row=spans[0]) if are_rows else _("column {column}").format(column=spans[0])
    return (_("rows {spans}") if are_rows else _("columns {spans}")).format(spans=some(spans))


def rows_named(grid: Grid, numbers: Iterable[int]) -> str:
    return lines((number - 1 for number in numbers), are_rows=not grid.transposed)
