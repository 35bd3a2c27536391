"""A located table, with its columns bound to fields."""

import json
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from difflib import get_close_matches
from functools import cached_property
from itertools import chain, islice
from typing import Any

from emissions.language import gettext as _
from emissions.numerals import Mark, usual_mark
from emissions.problems import Problem, RecordError, listing, refusal
from emissions.tables import cells
from emissions.tables.cells import Cell, CellError, NoValue, Percent, quoted, text_of
from emissions.tables.channels import ChannelMap, Channels, channel_map
from emissions.tables.columns import Column, Match, Recogniser, Source, UnitError, best_of, unit_of
from emissions.tables.delimited import Delimited
from emissions.tables.fields import CURVE_FIELDS, LOG_FIELDS, MOTORING, Field, mode_fields
from emissions.tables.formats import open_grids
from emissions.tables.grid import MOST_LISTED_ROWS, Row, line_name, some, too_large
from emissions.tables.layout import Layout, locate
from emissions.tables.notes import table_notes
from emissions.tables.row_lengths import RowLengths
from emissions.tables.rows import RowFilter
from emissions.tables.units import find_unit

MOST_PROBLEMS = 20
_ROWS_FOR_THE_MARK = 20_000


@dataclass(frozen=True)
class Entry:
    """One row by field name. A blank cell has an address and no value."""

    row: int
    values: dict[str, Any] = field(default_factory=dict)
    cells: dict[str, str] = field(default_factory=dict)
    problems: list[Problem] = field(default_factory=list)


def refuse(problems: Sequence[Problem]) -> None:
    """Raise a `RecordError` if there are problems. A long list is cut short."""
    more = [Problem("", _("There are more faults than these."))] if len(problems) > MOST_PROBLEMS else []
    if problems:
        raise RecordError([*problems[:MOST_PROBLEMS], *more])


class Table:
    def __init__(self, name: str, layout: Layout, fields: Sequence[Field], channels: ChannelMap) -> None:
        self.name, self.layout, self.grid, self.channels = name, layout, layout.grid, channels
        self.columns = layout.columns
        self.sources: dict[str, Source] = {}
        refuse(self._bind(fields))
        self._is_numeric = bool(fields) and all(source.field.is_numeric for source in self.sources.values())
        if layout.units and self.grid.is_aligned:
            refuse(self.length_faults(layout.units))

    @property
    def unused(self) -> list[str]:
        used = {source.column.index for source in self.sources.values()}
        return [column.heading for column in self.columns if column.heading and column.index not in used]

    @property
    def reading_notes(self) -> list[str]:
        """What was left out or assumed in the rows that have been read so far."""
        return table_notes(self.row_filter, self.sources.values())

    @property
    def notes(self) -> list[str]:
        """The `reading_notes`, and one that names the `unused` columns."""
        unread = _("Columns that are not read: {headings}.").format(headings=some([*map(quoted, self.unused)]))
        return [*self.reading_notes, *([unread] if self.unused else [])]

    @cached_property
    def row_filter(self) -> RowFilter:
        used = [source.column.index for source in self.sources.values()]
        numeric = [source.column.index for source in self.sources.values() if source.field.is_numeric]
        mode = self.sources["mode"].column.index if "mode" in self.sources else None
        return RowFilter(self.layout, used, numeric, self._is_numeric, self.channels.skip, mode)

    def _bind(self, fields: Sequence[Field]) -> list[Problem]:
        recogniser = Recogniser(fields, self.channels)
        matches = [match for match in map(recogniser.match, self.columns) if match]
        rivals: dict[str, list[Match]] = defaultdict(list)
        for match in matches:
            if match.field:
                rivals[match.field.name].append(match)
        problems = []
        for name, candidates in rivals.items():
            match, *others = best_of(candidates)
            assert match.field is not None
            if others:
                places = listing(self._column_name(each.column) for each in (match, *others))
                message = _("{field} stands more than once: in {places}. Keep one.")
                problems.append(Problem(name, message.format(field=match.field, places=places)))
            try:
                self.sources[name] = Source(match.field, match.column, unit_of(match), match.basis)
            except UnitError as error:
                column = self._column_name(match.column)
                problems.append(Problem(name, _("The {column} {fault}.").format(column=column, fault=error)))
        problems += self._map_faults(recogniser, matches, set(rivals))
        named = {problem.path for problem in problems}
        absent = [each for each in fields if each.required and each.name not in {*rivals, *named}]
        problems += [self.absent(each) for each in absent]
        return problems

    def _map_faults(self, recogniser: Recogniser, matches: list[Match], found: set[str]) -> Iterator[Problem]:
        """Map entries that name a missing column or an unknown field. Fields of other kinds of table are allowed."""
        met = {match.channel for match in matches}
        for channel in self.channels.channels:
            wanted = recogniser.field_of(channel)
            name = wanted.name if wanted else (channel.field or "").lower()
            if channel.field is None or name in found:
                continue
            if wanted and channel not in met:
                message = _("The map takes {field} from a column {heading}, which the file does not have.")
                yield Problem(name, self.with_unused(message.format(field=wanted, heading=quoted(channel.heading))))
            elif not wanted and all(
                each.name != name for each in (*mode_fields(), *LOG_FIELDS, *CURVE_FIELDS, MOTORING)
            ):
                hints = [
                    _("Did you mean {field}?").format(field=field)
                    for field in get_close_matches(name[:40], recogniser.fields, 1)
                ]
                message = _("The map names the unknown field {field}.").format(field=quoted(channel.field))
                yield Problem(channel.heading, " ".join((message, *hints)))

    def absent(self, wanted: Field) -> Problem:
        return Problem(wanted.name, self.with_unused(_("The file has no column for {field}.").format(field=wanted)))

    def with_unused(self, message: str) -> str:
        if not (names := [quoted(heading) for heading in self.unused]):
            return message
        headings = listing([*names[:8], _("others")] if len(names) > 8 else names)
        row = self.grid.row_name(self.layout.headings.number)
        return " ".join((message, _("Not recognised in {row}: {headings}.").format(row=row, headings=headings)))

    def _column_name(self, column: Column) -> str:
        return f"{line_name(column.index, is_row=self.grid.transposed)} ({quoted(column.heading)})"

    def address(self, row: Row, column: Column) -> str:
        return self.grid.address(row.number, column.index)

    def fault(self, row: int, source: Source, what: str | CellError, mode: int | None = None) -> Problem:
        """`what` completes the sentence "The cell …"."""
        heading = source.column.heading
        name = heading if heading == source.field.name else f"{quoted(heading)}, {source.field.name}"
        place = self.grid.place(row, source.column.index)
        # Translators: {fault} is a message that begins with a verb, such as "is empty".
        message = _("The cell in {place} ({heading}) {fault}.").format(place=place, heading=name, fault=what)
        problem = Problem(source.field.name, message, mode)
        return problem.with_map_hint(what.map_entry) if isinstance(what, CellError) and what.map_entry else problem

    def is_data(self, row: Row) -> bool:
        return self.row_filter.is_data(row)

    def rows(self) -> list[Row]:
        return self._rows

    @cached_property
    def _rows(self) -> list[Row]:
        rows = list(islice(filter(self.is_data, self.grid.rows(self.layout.start)), MOST_LISTED_ROWS + 1))
        if len(rows) > MOST_LISTED_ROWS:
            raise too_large(_("The table has more than {limit} rows."), MOST_LISTED_ROWS)
        return rows

    @cached_property
    def _row_lengths(self) -> RowLengths:
        sample = [row for row in self.layout.sample[:50] if self.is_data(row)]
        used = [source.column.index for source in self.sources.values()]
        return RowLengths(self.grid, self.layout.headings, sample, used, may_end_early=not self._is_numeric)

    def length_faults(self, row: Row) -> list[Problem]:
        if (fault := self._row_lengths.fault(row)) is None:
            return []
        if fault.column is None:
            name = self.grid.row_name(row.number)
            return [Problem("", f"{name[0].upper()}{name[1:]} {fault.what}.")]
        source = next(source for source in self.sources.values() if source.column.index == fault.column)
        return [self.fault(row.number, source, fault.what)]

    @cached_property
    def mark(self) -> Mark | None:
        """The decimal mark: as stated, else as the cells that are read show it, else as any other does."""
        if self.channels.decimal:
            return self.channels.decimal
        if isinstance(self.grid, Delimited) and self.grid.separator == "," and '"' not in self.grid.text:
            return "."
        used = [source.column.index for source in self.sources.values() if source.field.is_numeric]
        rows = self._first_rows()
        while block := list(islice(rows, 20)):
            if mark := usual_mark(row.cell(index) for row in block for index in used):
                return mark
        if mark := usual_mark(cell for row in self._first_rows() for cell in row.cells):
            return mark
        has_comma = any("," in text_of(row.cell(index)) for row in self._first_rows() for index in used)
        return "." if self.grid.separator == "," and not has_comma else None

    def _first_rows(self) -> Iterator[Row]:
        sample = self.layout.sample
        further = self.grid.rows(sample[-1].number + 1) if sample else iter(())
        return islice(chain(sample, further), _ROWS_FOR_THE_MARK)

    def ambiguities(self, rows: Sequence[Row]) -> dict[int, list[Problem]]:
        """By row number: the numbers such as `2,199` that do not fit their column under the file's decimal mark."""
        found: dict[int, list[Problem]] = defaultdict(list)
        for source in self.sources.values():
            if source.field.is_numeric:
                column = {row.number: row.cell(source.column.index) for row in rows}
                for number, what in cells.ambiguous_cells(column, self.mark, is_stated=bool(self.channels.decimal)):
                    found[number].append(self.fault(number, source, what))
        return dict(found)

    def number(self, cell: Cell, source: Source) -> float:
        """In the field's unit. Raises `CellError`."""
        wanted = source.field
        if wanted.kind == "mode" and isinstance(cell, str) and (mode := cells.mode_in(cell)) is not None:
            return mode
        if wanted.unit == "s" and (seconds := cells.seconds_in(cell)) is not None:
            return seconds
        if isinstance(cell, Percent) or (isinstance(cell, str) and cell.rstrip().endswith("%")):
            unit = source.unit or wanted.target
            if unit != find_unit("%"):
                raise CellError(_("holds the percentage {cell} in a column that is not in %").format(cell=quoted(cell)))
            cell = cell * 100 if isinstance(cell, Percent) else cell.rstrip()[:-1]
        value = cells.number_in(cell, self.mark)
        if wanted.kind != "number" and not value.is_integer():
            raise CellError(_("holds {cell}, which is not a whole number").format(cell=quoted(cell)))
        # Twelve digits keep 24.35 °C from becoming 297.49999999999994 K.
        converted = source.convert(value)
        return value if converted == value else float(f"{converted:.12g}")

    def value(self, row: Row, source: Source) -> Any:
        cell, kind = row.cell(source.column.index), source.field.kind
        if cells.is_blank(cell):
            raise cells.Empty
        if kind == "date":
            return cells.date_in(cell, self._day_first)
        if kind == "text":
            if cells.marks_no_text(cell, is_needed=source.field.required):
                raise NoValue(_("holds {cell}, which marks a missing value").format(cell=quoted(cell)))
            return text_of(cell)
        return self.number(cell, source) if kind == "number" else int(self.number(cell, source))

    @cached_property
    def _day_first(self) -> bool | None:
        dates = [source.column.index for source in self.sources.values() if source.field.kind == "date"]
        return cells.day_first_among(row.cell(index) for row in self.rows() for index in dates)

    def is_remark(self, row: Row) -> bool:
        return self.row_filter.is_remark(row)

    def offering_to_skip(self, row: int, problem: Problem) -> Problem:
        advice = _("If it is no data, name it under “Rows to leave out”.")
        entry = f'"$skip": [{json.dumps(self.row_filter.key(row))}]'
        return replace(problem, message=f"{problem.message} {advice}").with_map_hint(entry)

    def entries(self) -> list[Entry]:
        """Each row with its own faults, for a caller that goes on with the good ones."""
        entries, rows = [], [row for row in self.rows() if not self.is_remark(row)]
        ambiguities = self.ambiguities(rows)
        for row in rows:
            entries.append(
                entry := Entry(row.number, problems=self.length_faults(row) or ambiguities.get(row.number, []))
            )
            for name, source in () if entry.problems else self.sources.items():
                entry.cells[name] = self.address(row, source.column)
                try:
                    entry.values[name] = self.value(row, source)
                except CellError as error:
                    if source.field.required or not cells.is_blank(row.cell(source.column.index)):
                        entry.problems.append(self.fault(row.number, source, error))
        return entries

    def records(self) -> list[Entry]:
        """Every row, or a `RecordError` with the faults of all."""
        entries = self.entries()
        refuse([problem for entry in entries for problem in entry.problems])
        if not entries:
            raise refusal("", _("The table has headings but no rows."))
        return entries


def read_table(content: bytes, name: str, fields: Sequence[Field] = (), channels: Channels = None) -> Table:
    """Find the table that has these fields. Without any, it is found by its shape."""
    mapped = channel_map(channels)
    numeric = bool(fields) and all(each.is_numeric for each in fields)
    grids = open_grids(content, mapped, has_text=not numeric)
    layout = locate(grids, Recogniser(fields, mapped).field_name, mapped, numeric=numeric)
    return Table(name, layout, fields, mapped)
