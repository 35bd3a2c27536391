"""A table with a row for each mode, or a recorder log with many."""

from collections import Counter
from dataclasses import replace

import numpy as np

from emissions.language import gettext as _
from emissions.problems import Problem, listing, refusal
from emissions.record.draft import Draft
from emissions.tables.cells import CellError, NoValue, is_blank, is_number, marked_mode_in, mode_in, quoted
from emissions.tables.channels import Channels
from emissions.tables.columns import Source
from emissions.tables.fields import MODE, mode_fields
from emissions.tables.grid import Row
from emissions.tables.mode_table import ModeTable, Point, Reading
from emissions.tables.notes import empty_columns
from emissions.tables.series import MIDNIGHT, past_midnight
from emissions.tables.table import Table, read_table, refuse
from emissions.tables.units import Basis


def read_modes(
    content: bytes, name: str, channels: Channels = None, *, averaging_s: float, record: Draft | None = None
) -> ModeTable:
    """`averaging_s` is the end of each mode over which a recorder log is averaged.

    The `record` that the table is for adds the columns of its own kind of test, such as ammonia.
    """
    table = read_table(content, name, mode_fields(record or {}), channels)
    if "mode" not in table.sources:
        table.sources["mode"] = _labelled_modes(table)
    if "time_s" in table.sources and _has_many_rows_per_mode(table):
        from emissions.tables.recorder import averaged

        found = averaged(table, averaging_s)
    else:
        found = _mode_rows(table)
    if not any(point.readings for point in found.points):
        refuse(found.strays)
        raise refusal("", _("The table has no readings for any mode."))
    bases: dict[str, Basis] = {field: source.basis for field, source in table.sources.items() if source.basis}
    return replace(found, bases=bases, unused=table.unused)


def _labelled_modes(table: Table) -> Source:
    """The column whose cells read "Mode 1", "Mode 2"…, whatever its heading."""
    for column in table.columns:
        labels = [row.cell(column.index) for row in table.layout.sample[:3]]
        if labels and all(isinstance(cell, str) and cell[:4].lower() == "mode" and mode_in(cell) for cell in labels):
            return Source(MODE, column, None, None)
    raise refusal("mode", table.absent(MODE).message)


def _has_many_rows_per_mode(table: Table) -> bool:
    index = table.sources["mode"].column.index
    counts = Counter(row.cell(index) for row in table.layout.sample)
    return len(table.layout.sample) >= 3 * len(counts)


def _mode_rows(table: Table) -> ModeTable:
    mode, rows = table.sources["mode"], [row for row in table.rows() if not table.is_remark(row)]
    numbered: list[tuple[int, Row]] = []
    strays, problems, notes = [], [], []
    for row in table.row_filter.misplaced():
        above = table.fault(row.number, mode, _("names a mode above the headings"))
        strays.append(table.offering_to_skip(row.number, above))
    for row in rows:
        label = row.cell(mode.column.index)
        try:
            numbered.append((table.value(row, mode), row))
        except CellError as error:
            if (marked := marked_mode_in(label)) is not None and any(map(is_number, row.cells)):
                numbered.append((marked, row))
                note = _("{label} in {place} is read as this mode.")
                facts = {"label": quoted(label), "place": table.grid.row_name(row.number)}
                notes.append(f"{Point(marked).name}: {note.format(**facts)}")
            elif not table.row_filter.is_footer(row):
                stray = table.fault(row.number, mode, error)
                advice = _("The row may hold readings, and so needs its mode.")
                strays.append(table.offering_to_skip(row.number, replace(stray, message=f"{stray.message} {advice}")))
                problems += table.length_faults(row) if table.grid.transposed and label is None else []
    # A template's optional columns stay empty.
    wanted = [source for name, source in table.sources.items() if name not in ("mode", "time_s")]
    empty = [each for each in wanted if all(is_blank(row.cell(each.column.index)) for _number, row in numbered)]
    sources = [source for source in wanted if source not in empty]
    notes += empty_columns(source.column for source in empty)
    if time := table.sources.get("time_s"):
        notes.append(
            _("With one row for each mode, {heading} is not read.").format(heading=quoted(time.column.heading))
        )
    points, ambiguities = [], table.ambiguities([row for _number, row in numbered[:200]])
    for number, row in numbered[:200]:
        points.append(point := Point(number))
        faults = table.length_faults(row) or ambiguities.get(row.number) or _fill(point, table, row, sources)
        problems += map(point.problem, faults)
    for number, count in Counter(number for number, _row in numbered).items():
        if count > 1:
            places = listing([table.grid.row_name(row.number) for each, row in numbered if each == number][:4])
            twice = _("{mode} stands {count} times, as in {places}.").format(
                mode=Point(number).name, count=count, places=places
            )
            hint = (
                _("A recorder log needs a column for the time (time_s).")
                if count > 3
                else _('Keep the run that counts. Name the other under “Rows to leave out”, or in a map as "$skip".')
            )
            problems.append(Problem("mode", f"{twice} {hint}"))
    if len(numbered) > len(points) and not problems:
        problems.append(
            Problem("mode", _("The table has {count} modes, which no cycle has.").format(count=len(numbered)))
        )
    refuse(problems)
    return ModeTable(points, strays=strays, notes=[*table.notes, *notes, *_starts_past_midnight(points)])


def _starts_past_midnight(points: list[Point]) -> list[str]:
    timed = sorted((point for point in points if "start_s" in point.readings), key=lambda point: point.number)
    starts = np.array([point.readings["start_s"].value for point in timed])
    if not timed or not past_midnight(starts):
        return []
    for point, start in zip(timed, starts.tolist(), strict=True):
        point.readings["start_s"] = replace(point.readings["start_s"], value=start)
    return [MIDNIGHT]


def _fill(point: Point, table: Table, row: Row, sources: list[Source]) -> list[Problem]:
    faults = []
    for source in sources:
        name, column = source.field.name, source.column
        try:
            value = table.value(row, source)
        except NoValue as error:
            point.gaps[name] = point.problem(table.fault(row.number, source, error))
        except CellError as error:
            faults.append(table.fault(row.number, source, error))
        else:
            how = (
                _("converted from {unit}").format(unit=source.unit) if source.unit and source.convert(1.0) != 1 else ""
            )
            place = table.grid.place(row.number, column.index)
            point.readings[name] = Reading(value, table.address(row, column), place, column.heading, how)
    return faults
