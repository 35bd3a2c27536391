"""Where the table stands: on which sheet, under which separator, below which title rows, and which way round."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cache, cached_property

from emissions.language import gettext as _
from emissions.problems import listing, refusal
from emissions.tables.cells import Cell, is_blank, is_number, text_of
from emissions.tables.columns import Column
from emissions.tables.grid import Grid, Row
from emissions.tables.units import find_unit, is_no_unit

# The field that a heading stands for.
Recognise = Callable[[str], str | None]
_ROWS_BELOW_HEADINGS = 4


@dataclass(frozen=True)
class Layout:
    grid: Grid
    headings: Row
    units: Row | None
    # The number of the first row below headings and units.
    start: int
    recognised: int

    @property
    def columns(self) -> list[Column]:
        cells = enumerate(self.headings.cells)
        units = self.units or Row(0, ())
        return [Column(at, _heading(cell), _heading(units.cell(at))) for at, cell in cells]

    @cached_property
    def sample(self) -> list[Row]:
        return [row for row in self.grid.head if row.number >= self.start]

    @property
    def merit(self) -> tuple[bool, int, bool]:
        return bool(self.sample and self.recognised), self.recognised, not self.grid.hidden

    @property
    def regularity(self) -> tuple[bool, float, int]:
        """How much it looks like a table, for when no heading decides."""
        width = _filled(self.headings)
        fitting = [row for row in self.sample[:30] if len(row.cells) == len(self.headings.cells)]
        numbers = sum(is_number(cell) for row in fitting for cell in row.cells)
        share = round(len(fitting) / len(self.sample[:30]), 1) if fitting else 0
        is_plain = not self.grid.transposed and not self.grid.separator.startswith(" ")
        return width > 1 and share > 0.5 and is_plain, share, numbers if self.grid.sheet else 0


def locate(grids: list[Grid], recognise: Recognise, *, numeric: bool = False, ask: bool = True) -> Layout:
    """The layout with the most known headings. In a `numeric` table, rows of words above the numbers are no data."""
    known = cache(recognise)
    layouts = [layout for grid in grids if (layout := _layout(grid, known, numeric))]
    if max((layout.recognised for layout in layouts), default=0) < 4 or grids[0].sheet:
        turned = (grid.turned() for grid in grids)
        layouts += [layout for grid in turned if grid and (layout := _layout(grid, known, numeric))]
    if not layouts:
        raise refusal("", _("The file has no row of column headings."))
    merit = max(layout.merit for layout in layouts)
    equals = [layout for layout in layouts if layout.merit == merit]
    best = max(equals, key=lambda layout: layout.regularity) if equals[1:] else equals[0]
    rivals = [layout for layout in equals if layout is not best and layout.sample != best.sample]
    sheets = dict.fromkeys(layout.grid.sheet for layout in (best, *rivals))
    if ask and best.merit[0] and len(sheets) > 1:
        names = listing(f"“{name}”" for name in sheets)
        raise refusal(
            "$sheet",
            _('The sheets {names} each hold such a table. Name the sheet to read (in a map: "$sheet").').format(
                names=names
            ),
        )
    return best


def _heading(cell: Cell) -> str:
    return text_of(cell).replace("\0", "")


def _filled(row: Row) -> int:
    return sum(not is_blank(cell) for cell in row.cells)


def _words(row: Row) -> Iterator[str]:
    return (cell.strip() for cell in row.cells if isinstance(cell, str) and any(map(str.isalpha, cell[:40])))


def _layout(grid: Grid, recognise: Recognise, numeric: bool) -> Layout | None:
    head, at, most, numbers = grid.head, None, 0, 0
    for index, row in enumerate(head):
        count = len({recognise(word) for word in _words(row)} - {None})
        if count > most:
            at, most = index, count
        numbers = numbers + 1 if most > 1 and not count else 0
        if numbers > 20:
            break
    if at is None or (most == 1 and _filled(head[at]) < max(map(_filled, head[:40])) / 2):
        at, most = _headings_by_shape(head), 0
    if at is None:
        return None
    units, start = None, head[at].number + 1
    for row in head[at + 1 : at + 1 + _ROWS_BELOW_HEADINGS]:
        is_first = numeric and units is None and _has_unknown_units(row)
        if is_first or _unit_count(row) > (_unit_count(units) if units else 0):
            units = row
        elif not _is_words(row) or not (numeric or all(is_no_unit(text_of(cell)) for cell in row.cells)):
            break
        start = row.number + 1
    if units is None and at and _unit_count(head[at - 1]) > 1 and len(head[at - 1].cells) == len(head[at].cells):
        units = head[at - 1]
    return Layout(grid, head[at], units, start, most)


def _is_words(row: Row) -> bool:
    return all(is_blank(cell) or (isinstance(cell, str) and not is_number(cell)) for cell in row.cells)


def _unit_count(row: Row) -> int:
    """Zero unless it is a units row."""
    texts = [text for text in map(text_of, row.cells) if not is_no_unit(text)]
    known = sum(find_unit(text) is not None for text in texts)
    return known if 3 * known >= len(texts) and not any(map(is_number, texts)) else 0


def _has_unknown_units(row: Row) -> bool:
    """Short words are units and no descriptions, so that a unit that is not known is refused and not passed over."""
    texts = [text for text in map(text_of, row.cells[1:]) if not is_no_unit(text)]
    short = [text for text in texts if text[0] in "[(" or "/" in text or len(text) < 5]
    return _is_words(row) and 2 * len(short) > len(texts) and any(map(str.isalpha, "".join(short)))


def _headings_by_shape(head: list[Row]) -> int | None:
    """The last wide row of words above the numbers; without numbers, the first."""
    widest = max(map(_filled, head[:60]), default=0)
    wide = [index for index, row in enumerate(head[:60]) if _filled(row) >= 0.6 * widest]
    worded = [index for index in wide if _is_words(head[index]) and _unit_count(head[index]) < _filled(head[index]) / 2]
    numeric = [index for index in wide if sum(map(is_number, head[index].cells)) > 0.6 * _filled(head[index])]
    above = [index for index in worded if numeric and index < numeric[0]]
    if above and _unit_count(head[above[-1]]) > 1 and len(above) > 1:
        above.pop()
    return above[-1] if above else next((index for index in worded if not numeric), None)
