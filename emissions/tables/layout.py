"""Where the table stands: on which sheet, under which separator, below which title rows, and which way round."""

import re
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cache, cached_property

from emissions.language import gettext as _
from emissions.problems import Problem, RecordError, listing, refusal
from emissions.tables.cells import Cell, is_blank, is_number, quoted, text_of
from emissions.tables.channels import COMMENT_MARK, ChannelMap
from emissions.tables.columns import Column
from emissions.tables.grid import Cells, Grid, Row, letters, some
from emissions.tables.stated_headings import joined
from emissions.tables.units import find_unit, is_no_unit

# The field that a heading stands for.
Recognise = Callable[[str], str | None]
_ROWS_BELOW_HEADINGS = 4
_ROWS_ABOVE_HEADINGS = 12
_UNITS_LABEL = re.compile(r"(y_unit_label|units?|einheit(en)?|unités?|unità|unidad(es)?):?", re.I)


@dataclass(frozen=True)
class Layout:
    grid: Grid
    headings: Row
    units: Row | None
    # The number of the first row below headings and units.
    start: int
    recognised: int
    notes: Sequence[str] = ()

    @property
    def columns(self) -> list[Column]:
        cells = enumerate(self.headings.cells)
        units = without_comment_mark(self.units or Row(0, ()))
        below = ("" if _UNITS_LABEL.fullmatch(text) else text for text in map(_heading, units.cells))
        columns = [Column(at, _heading(cell), next(below, "")) for at, cell in cells]
        total, seen = Counter(column.title for column in columns), Counter[str]()
        for at, column in enumerate(columns):
            if column.heading and total[column.title] > 1:
                seen[column.title] += 1
                columns[at] = replace(column, ordinal=seen[column.title])
        return columns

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
        is_plain = not self.grid.transposed and not self.grid.is_aligned
        return width > 1 and share > 0.5 and is_plain, share if width > 1 else 0, numbers if self.grid.sheet else 0


def locate(
    grids: list[Grid], recognise: Recognise, stated: ChannelMap, *, numeric: bool = False, ask: bool = True
) -> Layout:
    """The layout with the most known headings. In a `numeric` table, rows of words above the numbers are no data."""
    known = cache(recognise)

    def layout_of(grid: Grid) -> Layout | None:
        return _stated_layout(grid, known, stated) if stated.heading_rows else _layout(grid, known, numeric)

    layouts = [layout for grid in grids if stated.orientation != "columns" and (layout := layout_of(grid))]
    may_be_turned = max((layout.recognised for layout in layouts), default=0) < 4 or grids[0].sheet
    if may_be_turned and stated.orientation != "rows":
        turned = (grid.turned() for grid in grids)
        layouts += [layout for grid in turned if grid and (layout := layout_of(grid))]
    if not layouts and stated.heading_rows:
        message = _("No headings stand there. Give row numbers, or column letters where the table runs across.")
        raise refusal("$headings", message)
    if not layouts:
        raise refusal("", _("The file has no row of column headings."))
    merit = max(layout.merit for layout in layouts)
    equals = [layout for layout in layouts if layout.merit == merit]
    best = max(equals, key=lambda layout: layout.regularity) if equals[1:] else equals[0]
    rivals = [layout for layout in equals if layout is not best and layout.sample != best.sample]
    sheets = dict.fromkeys(layout.grid.sheet for layout in (best, *rivals))
    if ask and best.grid.is_measurement:
        _check_time_bases(best, layouts, known)
    if ask and best.merit[0] and len(sheets) > 1:
        names = listing(f"“{name}”" for name in sheets)
        message = _("The sheets {names} each hold such a table. Name the sheet to read.").format(names=names)
        raise RecordError([Problem("$sheet", message).with_map_hint('"$sheet"')])
    return _unmerged(best)


def _check_time_bases(best: Layout, layouts: list[Layout], recognise: Recognise) -> None:
    """Refuse a measurement file whose wanted channels do not all stand on the sheet that would be read."""

    def wanted(layout: Layout) -> dict[str | None, str]:
        found = {recognise(column.heading): column.heading for column in layout.columns}
        return {field: heading for field, heading in found.items() if field not in (None, "time_s")}

    apart = [
        layout
        for layout in layouts
        if layout.grid.time_base != best.grid.time_base and wanted(layout).keys() - wanted(best).keys()
    ]
    if apart:
        groups = (
            f"{some([*map(quoted, wanted(each).values())])} ({each.grid.time_base or _('without times')})"
            for each in (best, *apart[:10])
        )
        message = _(
            "The channels have different time bases: {groups}. Nothing is resampled: export them on one time base, "
            "or leave out those that are not needed (in a map: null)."
        )
        raise refusal("", message.format(groups="; ".join(groups)))


def _unmerged(layout: Layout) -> Layout:
    if not layout.grid.merged or not isinstance(layout.grid, Cells):
        return layout
    units = layout.units
    grid, areas = layout.grid.unmerged(layout.start, units.number if units else None)
    note = _("The value of a merged cell is read in every cell that it covers: {areas}.").format(areas=some(areas))
    units = Row(units.number, grid.cells[units.number - 1]) if units else None
    return replace(layout, grid=grid, units=units, notes=[note] if areas else [])


def without_comment_mark(row: Row) -> Row:
    """
    >>> without_comment_mark(Row(1, ["# rpm", "Nm"])).cells, without_comment_mark(Row(1, ["% RH"])).cells
    (['rpm', 'Nm'], ['% RH'])
    """
    first = row.cell(0)
    if not isinstance(first, str) or find_unit(first) or not COMMENT_MARK.match(first):
        return row
    return Row(row.number, [COMMENT_MARK.sub("", first), *row.cells[1:]])


def _without_mark_cell(rows: list[Row]) -> list[Row]:
    """The rows without a leading cell that holds only a comment mark, which would shift the headings."""
    width = next((len(row.cells) for row in rows if is_number(row.cell(0)) and len(row.cells) > 1), None)
    return [
        Row(row.number, row.cells[1:])
        if len(row.cells) - 1 == width and COMMENT_MARK.fullmatch(f"{text_of(row.cell(0))} ")
        else row
        for row in rows
    ]


def _heading(cell: Cell) -> str:
    return text_of(cell).replace("\0", "")


def _filled(row: Row) -> int:
    return sum(not is_blank(cell) for cell in row.cells)


def _words(row: Row) -> Iterator[str]:
    return (cell.strip() for cell in row.cells if isinstance(cell, str) and any(map(str.isalpha, cell[:40])))


def _stated_layout(grid: Grid, recognise: Recognise, stated: ChannelMap) -> Layout | None:
    keys = (letters(row.number - 1) if grid.transposed else row.number for row in grid.head)
    if not (named := [at for at, key in enumerate(keys) if key in stated.heading_rows]):
        return None
    rows = grid.head[named[0] : named[-1] + 1]  # so that none between them is left out unseen
    units = max(rows[1:], key=_unit_count, default=None)
    units = units if units and _unit_count(units) else None
    headings = joined([row for row in rows if row is not units])
    recognised = len({recognise(word) for word in _words(headings)} - {None})
    return Layout(grid, headings, units, rows[-1].number + 1, recognised)


def _layout(grid: Grid, recognise: Recognise, numeric: bool) -> Layout | None:
    head, at, most, numbers = grid.head, None, 0, 0
    if grid.separator and any(COMMENT_MARK.fullmatch(f"{row.cell(0)} ") for row in head[:60]):
        head = _without_mark_cell(head)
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
    if at and _unit_count(head[at]) == _filled(head[at]) == _filled(head[at - 1]) > 1 and _is_words(head[at - 1]):
        # Units were recognised, and their names stand above them.
        at -= 1
    units, start = None, head[at].number + 1
    for row in head[at + 1 : at + 1 + _ROWS_BELOW_HEADINGS]:
        is_first = numeric and units is None and _has_unknown_units(row)
        if is_first or _unit_count(row) > (_unit_count(units) if units else 0):
            units = row
        elif not _is_words(row) or not (numeric or all(is_no_unit(text_of(cell)) for cell in row.cells)):
            break
        start = row.number + 1
    return Layout(grid, head[at], units or _units_above(head[:at], head[at]), start, most)


def _units_above(rows: list[Row], headings: Row) -> Row | None:
    """A title block may give the units in a line that is as wide as the table, as LabVIEW's does."""
    for row in reversed(rows[-_ROWS_ABOVE_HEADINGS:]):
        count, is_labelled = _unit_count(row), _UNITS_LABEL.fullmatch(text_of(without_comment_mark(row).cell(0)))
        is_as_wide = abs(len(row.cells) - len(headings.cells)) <= (1 if is_labelled else 0)
        is_wide = row is rows[-1] or 2 * count >= _filled(headings)
        if text_of(row.cell(0)) == "Y_Unit_Label" or (is_as_wide and count > 1 and (is_labelled or is_wide)):
            return row
    return None


def _is_words(row: Row) -> bool:
    return all(is_blank(cell) or (isinstance(cell, str) and not is_number(cell)) for cell in row.cells)


def _unit_count(row: Row) -> int:
    """How many known units the row holds, or 0 if it is no units row."""
    texts = [text for text in map(text_of, without_comment_mark(row).cells) if not is_no_unit(text)]
    known = sum(find_unit(text) is not None for text in texts)
    if 3 * known < len(texts) or any(map(is_number, texts)):
        return 0
    # A date or an approval number shows a row of a listing, in which "K" is a name.
    return 0 if any(re.search(r"\d{4}[-/.*]\d|\d[-/.* ]\d{4}", text) for text in texts) else known


def _has_unknown_units(row: Row) -> bool:
    """True for a row of short words. It counts as a units row, so that an unknown unit is refused."""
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
