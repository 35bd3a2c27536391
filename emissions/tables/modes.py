"""A table with a row for each mode, or a recorder log with many."""

from collections import Counter
from dataclasses import replace

from emissions.language import gettext as _
from emissions.problems import Problem, listing, refusal
from emissions.tables.cells import CellError, NoValue, is_blank, is_number, mode_in
from emissions.tables.channels import Channels
from emissions.tables.fields import MODE, mode_fields
from emissions.tables.grid import Row
from emissions.tables.readings import ModeTable, Point, Reading
from emissions.tables.table import Source, Table, read_table, refuse
from emissions.tables.units import Basis


def read_modes(content: bytes, name: str, channels: Channels = None, *, averaging_s: float) -> ModeTable:
    """`averaging_s` is the end of each mode over which a recorder log is averaged."""
    table = read_table(content, name, mode_fields(), channels)
    if "mode" not in table.sources:
        table.sources["mode"] = _labelled_modes(table)
    if "time_s" in table.sources and _has_many_rows_per_mode(table):
        from emissions.tables.recorder import averaged

        found = ModeTable(averaged(table, averaging_s), is_recorder_log=True)
    else:
        found = _mode_rows(table)
    if not any(point.readings for point in found.points):
        refuse(found.strays)
        raise refusal("", _("The table has no readings for any mode."))
    bases: dict[str, Basis] = {field: source.basis for field, source in table.sources.items() if source.basis}
    return replace(found, bases=bases, unused=table.unused, notes=[*table.notes, *found.notes])


def _labelled_modes(table: Table) -> Source:
    """A column of "Mode 1", "Mode 2"… needs no heading."""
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
    strays, problems = [], []
    for row in rows:
        try:
            numbered.append((table.value(row, mode), row))
        except CellError as error:
            if any(map(is_number, row.cells)):
                strays.append(table.fault(row.number, mode, str(error)))
                problems += (
                    table.shape_faults(row) if table.grid.transposed and row.cell(mode.column.index) is None else []
                )
    # A template's optional columns stay empty.
    sources = [
        source
        for name, source in table.sources.items()
        if name not in ("mode", "time_s")
        and not all(is_blank(row.cell(source.column.index)) for _number, row in numbered)
    ]
    points, slips = [], table.slips([row for _number, row in numbered[:200]])
    for number, row in numbered[:200]:
        points.append(point := Point(number))
        faults = table.shape_faults(row) or slips.get(row.number) or _fill(point, table, row, sources)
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
                else _("Keep the run that counts.")
            )
            problems.append(Problem("mode", f"{twice} {hint}"))
    if len(numbered) > len(points) and not problems:
        problems.append(
            Problem("mode", _("The table has {count} modes, which no cycle has.").format(count=len(numbered)))
        )
    refuse(problems)
    return ModeTable(points, strays=strays)


def _fill(point: Point, table: Table, row: Row, sources: list[Source]) -> list[Problem]:
    faults = []
    for source in sources:
        name, column = source.field.name, source.column
        try:
            value = table.value(row, source)
        except NoValue as error:
            point.gaps[name] = point.problem(table.fault(row.number, source, str(error)))
        except CellError as error:
            faults.append(table.fault(row.number, source, str(error)))
        else:
            how = (
                _("converted from {unit}").format(unit=source.unit) if source.unit and source.convert(1.0) != 1 else ""
            )
            place = table.grid.place(row.number, column.index)
            point.readings[name] = Reading(value, table.address(row, column), place, column.heading, how)
    return faults
