"""What the reader left out or assumed, in sentences. Long lists are grouped, and say how much more there is."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby
from typing import TYPE_CHECKING

from emissions.language import gettext as _
from emissions.problems import listing
from emissions.tables.cells import is_blank, quoted
from emissions.tables.columns import Column
from emissions.tables.grid import Grid, letters
from emissions.tables.units import find_unit

if TYPE_CHECKING:
    from emissions.tables.table import Table

_MOST_NAMED = 40


def some(names: Sequence[str], most: int = _MOST_NAMED) -> str:
    """
    >>> some("abcd", 2)
    'a, b and 2 more'
    """
    more = [_("{count} more").format(count=len(names) - most)] if len(names) > most else []
    return listing([*names[:most], *more])


def lines(indices: Iterable[int], *, are_rows: bool) -> str:
    """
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


def empty_columns(columns: Iterable[Column]) -> list[str]:
    headings = [quoted(column.heading) for column in columns]
    return [_("Columns that are empty: {headings}.").format(headings=some(headings))] if headings else []


def table_notes(table: "Table") -> Iterator[str]:
    """All but the one on `table.unused`, which listings and registers show in a place of their own."""
    yield from table.grid.notes
    yield from table.layout.notes
    yield from _row_notes(table)
    yield from _column_notes(table)


def _row_notes(table: "Table") -> Iterator[str]:
    grid, layout = table.grid, table.layout
    read = {row.number for row in (layout.headings, layout.units) if row}
    if above := [row.number for row in grid.head if row.number < layout.start and row.number not in read]:
        yield _("Left out as titles or descriptions: {places}.").format(places=rows_named(grid, above))
    if layout.units and not grid.is_measurement:
        yield _("The units are taken from {places}.").format(places=rows_named(grid, [layout.units.number]))
    left_out, by_sentence = table.row_filter.left_out, defaultdict(list)
    for number, (sentence, _label) in sorted(left_out.items()):
        by_sentence[sentence].append(number)
    for sentence, numbers in by_sentence.items():
        labels = list(dict.fromkeys(quoted(left_out[number][1]) for number in numbers))
        yield sentence.format(places=f"{rows_named(grid, numbers)} ({some(labels, 5)})")
    if hidden := [at + 1 for at in grid.hidden_rows if at + 1 >= layout.start and at + 1 not in left_out]:
        filled = {row.number for row in grid.rows(layout.start)}.intersection(hidden)
        if filled:
            yield _("Hidden, but read like the rest: {places}.").format(places=rows_named(grid, filled))


def _column_notes(table: "Table") -> Iterator[str]:
    grid, sources = table.grid, table.sources.values()
    if hidden := [source.column.index for source in sources if source.column.index in grid.hidden_columns]:
        yield _("Hidden, but read like the rest: {places}.").format(places=lines(hidden, are_rows=grid.transposed))
    known = {column.index for column in table.columns if column.heading} | {each.column.index for each in sources}
    beyond = (
        at
        for row in table.layout.sample
        if len(row.cells) > len(known) and row.number not in table.row_filter.left_out
        for at, cell in enumerate(row.cells)
        if at not in known and not is_blank(cell)
    )
    if headless := set(beyond):
        yield _("Left out for want of a heading: {places}.").format(places=lines(headless, are_rows=grid.transposed))
    for source in sources:
        column, unit = source.column, source.unit
        facts = {"heading": quoted(column.heading), "unit": unit}
        if unit and (words := [text for text in column.written_units if not find_unit(text)] or column.other_words):
            yield _("{heading} is read in {unit}; {word} is not taken for its unit.").format(
                word=quoted(words[0]), **facts
            )
        if source.field.name == "time_s" and source.convert(1.0) != 1:
            yield _("The time in {heading} is converted from {unit} to seconds.").format(**facts)
