"""What the reader left out or assumed, in sentences."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator

from emissions.language import gettext as _
from emissions.tables.cells import is_blank, quoted
from emissions.tables.columns import Column, Source
from emissions.tables.grid import lines, rows_named, some
from emissions.tables.rows import RowFilter
from emissions.tables.units import find_unit


def empty_columns(columns: Iterable[Column]) -> list[str]:
    headings = [quoted(column.heading) for column in columns]
    return [_("Columns that are empty: {headings}.").format(headings=some(headings))] if headings else []


def table_notes(rows: RowFilter, sources: Collection[Source]) -> list[str]:
    return [*rows.layout.grid.notes, *rows.layout.notes, *_row_notes(rows), *_column_notes(rows, sources)]


def _row_notes(rows: RowFilter) -> Iterator[str]:
    grid, layout = rows.layout.grid, rows.layout
    read = {row.number for row in (layout.headings, layout.units) if row}
    if above := [row.number for row in grid.head if row.number < layout.start and row.number not in read]:
        yield _("Left out as titles or descriptions: {places}.").format(places=rows_named(grid, above))
    if layout.units and not grid.is_measurement:
        yield _("The units are taken from {places}.").format(places=rows_named(grid, [layout.units.number]))
    left_out, by_sentence = rows.left_out, defaultdict(list)
    for number, (sentence, _label) in sorted(left_out.items()):
        by_sentence[sentence].append(number)
    for sentence, numbers in by_sentence.items():
        labels = list(dict.fromkeys(quoted(left_out[number][1]) for number in numbers))
        yield sentence.format(places=f"{rows_named(grid, numbers)} ({some(labels, 5)})")
    if hidden := [at + 1 for at in grid.hidden_rows if at + 1 >= layout.start and at + 1 not in left_out]:
        filled = {row.number for row in grid.rows(layout.start)}.intersection(hidden)
        if filled:
            yield _("Hidden, but read like the rest: {places}.").format(places=rows_named(grid, filled))


def _column_notes(rows: RowFilter, sources: Collection[Source]) -> Iterator[str]:
    grid, layout = rows.layout.grid, rows.layout
    if hidden := [source.column.index for source in sources if source.column.index in grid.hidden_columns]:
        yield _("Hidden, but read like the rest: {places}.").format(places=lines(hidden, are_rows=grid.transposed))
    known = {column.index for column in layout.columns if column.heading} | {each.column.index for each in sources}
    beyond = (
        at
        for row in layout.sample
        if len(row.cells) > len(known) and row.number not in rows.left_out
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
