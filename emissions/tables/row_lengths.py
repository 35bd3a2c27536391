"""Finds a text file's rows with too many or too few cells, whose values would stand under the wrong headings."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from functools import cached_property

from emissions.language import gettext as _
from emissions.tables.cells import is_blank, is_number
from emissions.tables.delimited import Delimited
from emissions.tables.grid import Grid, Row


@dataclass(frozen=True)
class LengthFault:
    """With a `column`, `what` completes "The cell …", and else "The row …"."""

    what: str
    column: int | None = None


@dataclass
class RowLengths:
    """Compares a row's length with those of the headings and the first rows."""

    grid: Grid
    headings: Row
    sample: Sequence[Row]
    used: Collection[int]
    # Where cells hold text, programs leave out the empty ones at a row's end.
    may_end_early: bool

    @cached_property
    def _width(self) -> int:
        return max((at + 1 for at, cell in enumerate(self.headings.cells) if not is_blank(cell)), default=0)

    @cached_property
    def _longest(self) -> int:
        return max((len(row.cells) for row in self.sample), default=0)

    def _mostly_numbers(self, column: int) -> bool:
        return 2 * sum(is_number(row.cell(column)) for row in self.sample) > len(self.sample)

    def fault(self, row: Row) -> LengthFault | None:
        if not self.grid.separator:
            return None
        if self.grid.transposed:
            return self._across(row)
        if len(row.cells) > len(self.headings.cells):
            return self._too_long(row)
        return self._too_short(row) if len(row.cells) < self._width else None

    def _too_long(self, row: Row) -> LengthFault | None:
        last = self._width - 1
        pushed = is_number(row.cell(last)) and len(self.sample) > 2 and not self._mostly_numbers(last)
        if not pushed and all(map(is_blank, row.cells[self._width :])):
            return None
        what = _("has {count} cells, but there are {width} headings").format(
            count=len(row.cells), width=len(self.headings.cells)
        )
        hint = _("A decimal comma needs quotes here, or another separator")
        return LengthFault(f"{what}. {hint}" if self.grid.separator == "," else what)

    def _too_short(self, row: Row) -> LengthFault | None:
        count = len(row.cells)
        unclear = LengthFault(
            _("has {count} cells under {width} headings; it is unclear which is gone").format(
                count=count, width=self._width
            )
        )
        if self.grid.is_aligned:
            return unclear
        if self.may_end_early or count >= self._longest:
            return None
        ending = self.grid.separator.join(map(str, row.cells))
        breaks_off = isinstance(self.grid, Delimited) and self.grid.text.endswith(f"\n{ending}")
        # Where the file breaks off, its last number may have lost digits too.
        if lost := [column for column in self.used if column >= count - breaks_off]:
            return LengthFault(
                _("is cut off: the row has only {count} of {width} cells").format(count=count, width=self._width),
                min(lost),
            )
        return unclear if self._mostly_numbers(self._width - 1) and not breaks_off else None

    def _across(self, row: Row) -> LengthFault | None:
        """The check for a transposed table, where a line of the file that is too short leaves cells of None."""
        lines = [at for at in self.used if any(is_number(each.cell(at)) for each in self.sample)]
        ended = [at for at in lines if row.cell(at) is None]
        going_on = [at for at in lines if is_number(row.cell(at))]
        if not ended or not going_on:
            return None
        if len(ended) > len(going_on):
            return LengthFault(_("is one more than the other rows have"), min(going_on))
        return LengthFault(_("is cut off: its row is shorter than the others"), min(ended))
