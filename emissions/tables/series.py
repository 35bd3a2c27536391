"""A long table of numbers as arrays, such as the log of a transient test.

Each block of a text file goes through simdjson's parser, or else numpy's. Only what both refuse is read cell by cell.
"""

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Any

import numpy as np
from numpy.typing import NDArray

from emissions.language import gettext as _
from emissions.problems import Problem, refusal
from emissions.tables.cells import CellError, Empty, is_blank, quoted, seconds_in
from emissions.tables.channels import Channels
from emissions.tables.delimited import Delimited
from emissions.tables.fields import LOG_FIELDS
from emissions.tables.grid import Cells, Row
from emissions.tables.notes import empty_columns
from emissions.tables.table import MOST_PROBLEMS, Table, read_table, refuse

try:
    import simdjson
except ImportError:  # It has no build for Python 3.14 yet.
    simdjson = None  # type: ignore[assignment]

Values = NDArray[np.float64]
# The other mark becomes a letter, so that numpy refuses a cell that has it.
_DECIMAL_COMMA = bytes.maketrans(b",.", b".?")
_ROW_END = b",1e21,"
_DAY_S = 86_400
MIDNIGHT = _("The clock passes midnight, and is counted on from there.")


class Series(dict[str, Values]):
    """Arrays by field name, in the fields' units. A cell without a number is NaN."""

    def __init__(self, table: Table, rows: NDArray[np.int32], faults: dict[tuple[str, int], CellError]) -> None:
        super().__init__()
        self.rows, self._faults = rows, faults
        self.notes = table.notes
        # Of a log that is joined from several files: by field, the checked log of its own file.
        self.files: dict[str, Any] = {}
        self.headings = {name: source.column.heading for name, source in table.sources.items()}
        self.bases = {name: source.basis for name, source in table.sources.items() if source.basis}

    def row_of(self, index: int) -> int:
        """The row number in the file."""
        return int(self.rows[index])

    def fault(self, name: str, index: int) -> CellError:
        """Why that value is NaN."""
        return self._faults.get((name, index)) or Empty()


@dataclass
class _Reader:
    table: Table
    values: Values
    rows: NDArray[np.int32]
    most_faults: int
    count: int = 0
    faults: dict[tuple[str, int], CellError] = field(default_factory=dict)
    length_faults: list[Problem] = field(default_factory=list)

    @property
    def gave_up(self) -> bool:
        return len(self.faults) > self.most_faults or len(self.length_faults) > MOST_PROBLEMS

    def add_text(self, grid: Delimited) -> None:
        first, start = 1, self.table.layout.start
        for block in grid.blocks(short=start - 1):
            taken = self.add_block(block, first, grid) if first >= start else 0
            if not taken:
                rows = grid.split(block, first)
                self.add_rows(rows)
                taken = len(rows)
            first += taken
            if self.gave_up:
                return

    def add_block(self, block: str, first: int, grid: Delimited) -> int:
        """Parse a block at once. Returns the number of lines taken, which is all or none."""
        table = self.table
        if table.mark != "." and ("," in block or "." in block):
            if table.mark is None or grid.separator == ",":
                return 0
            block = block.encode().translate(_DECIMAL_COMMA).decode()
        if any(at in range(first, first + block.count("\n") + 1) for at in table.channels.skip):
            return 0
        columns = [source.column.index for source in table.sources.values()]
        if not grid.is_aligned and (found := _plain_numbers(block, grid.separator, len(table.columns))) is not None:
            self._store([found[:, at] for at in columns], first + np.arange(len(found)))
            return len(found)
        return self._add_with_numpy(block, first, grid, columns) if block and not block.isspace() else 0

    def _add_with_numpy(self, block: str, first: int, grid: Delimited, columns: list[int]) -> int:
        table, separator, lines = self.table, grid.separator, block.split("\n")
        # numpy compares the rows' lengths only when it reads every column.
        whole = len(columns) == len(table.columns) or grid.is_aligned
        if not whole and not self._has_even_rows(lines, separator):
            return 0
        first_cells = next(line for line in lines if line).split(separator)
        empty = [] if grid.is_aligned else [at for at in columns if first_cells[at : at + 1] == [""]]
        if len(empty) == len(columns):
            return 0
        try:
            found = np.loadtxt(
                lines,
                delimiter=None if grid.is_aligned else separator,
                usecols=None if whole else columns,
                converters=dict.fromkeys(empty, _stays_empty) or None,
                comments=None,
                quotechar='"' if '"' in block else None,
                ndmin=2,
                # Told the size, numpy need not grow its array. It would warn of an empty line, though.
                max_rows=len(lines) if all(lines) else None,
            )
        except ValueError:
            return 0
        filled = np.arange(len(lines)) if len(found) == len(lines) else np.flatnonzero([bool(line) for line in lines])
        if found.shape != (len(filled), len(table.columns if whole else columns)) or _has_placeholder(found):
            return 0
        read = {column: found[:, column if whole else at] for at, column in enumerate(columns) if column not in empty}
        self._store([read.get(column) for column in columns], first + filled)
        return len(lines)

    def _store(self, columns: list[Values | None], rows: NDArray[np.intp]) -> None:
        """`columns` follow the table's sources. An empty one is None."""
        span = slice(self.count, self.count + len(rows))
        for values, source, column in zip(self.values, self.table.sources.values(), columns, strict=True):
            values[span] = np.nan if column is None else source.convert(column)
        self.rows[span], self.count = rows, span.stop

    def _has_even_rows(self, lines: list[str], separator: str) -> bool:
        """True if the rows have equally many cells. A separator that ends every row does not count."""
        counts = {line.count(separator) + 1 for line in lines if line}
        width = len(self.table.columns)
        if counts == {width + 1}:
            return all(line.endswith(separator) for line in lines if line)
        return counts == {width} or (counts == {width - 1} and not self.table.columns[-1].heading)

    def add_rows(self, rows: Iterable[Row]) -> None:
        table = self.table
        for row in rows:
            if self.gave_up:
                return
            if not table.is_data(row):
                continue
            numbers, faults = [], {}
            for name, source in table.sources.items():
                cell = row.cell(source.column.index)
                try:
                    numbers.append(table.number(cell, source))
                except CellError as error:
                    numbers.append(np.nan)
                    if not is_blank(cell):
                        faults[name, self.count] = error.with_traceback(None)
            if np.nan in numbers and table.is_remark(row):
                continue
            self.length_faults += table.length_faults(row)
            self.faults |= faults
            self.values[:, self.count], self.rows[self.count] = numbers, row.number
            self.count += 1


def _plain_numbers(block: str, separator: str, width: int) -> Values | None:
    """The rows, if each has `width` numbers in JSON's spelling. As one JSON array they parse three times as fast."""
    if simdjson is None or "[" in block or (separator != "," and "," in block):
        return None
    text = f"[{block.replace(separator, ',')}\n0]".encode()
    # A number that no cell may hold ends each row, and so shows that all rows are equally long.
    marked = text.replace(b"\n", _ROW_END)
    count = (len(marked) - len(text)) // (len(_ROW_END) - 1)
    try:
        numbers = np.frombuffer(simdjson.Parser().parse(marked).as_buffer(of_type="d"))  # type: ignore[union-attr]
        rows = numbers[:-1].reshape(count, width + 1)
    except (ValueError, TypeError, RuntimeError):
        return None
    if not (rows[:, -1] == float(_ROW_END.strip(b","))).all():
        return None
    rows[:, -1] = 0
    return None if _has_placeholder(rows) else rows[:, :-1]


def _stays_empty(cell: str) -> float:
    """numpy's converter for a column that starts empty, as a template's unused ones do. It refuses a filled cell."""
    if cell:
        raise ValueError(cell)
    return 0.0


def _has_placeholder(found: Values) -> bool:
    if found.max() < 1e10 and found.min() > -1e10:
        return False
    size = np.abs(found)
    return not bool(((size < 1e20) & (size != 1e10)).all())


def read_series(table: Table, most_faults: int = MOST_PROBLEMS) -> Series:
    """Reading stops after `most_faults` unreadable cells. A column that is empty throughout is left out."""
    grid = table.grid
    assert isinstance(grid, Delimited | Cells)
    size = grid.lines if isinstance(grid, Delimited) else len(grid.cells)
    reader = _Reader(table, np.empty((len(table.sources), size)), np.empty(size, np.int32), most_faults)
    if isinstance(grid, Delimited):
        reader.add_text(grid)
    else:
        reader.add_rows(grid.rows(table.layout.start))
    refuse(reader.length_faults)
    if reader.gave_up:
        faults = reader.faults.items()
        refuse([table.fault(int(reader.rows[at]), table.sources[name], str(why)) for (name, at), why in faults])
    if not reader.count:
        raise refusal("", _("The table has headings but no rows."))
    series = Series(table, reader.rows[: reader.count], reader.faults)
    marked = {name for name, _index in reader.faults}
    for (name, source), values in zip(table.sources.items(), reader.values[:, : reader.count], strict=True):
        if source.field.required or name in marked or not np.isnan(values[0]) or not np.isnan(values).all():
            series[name] = values
    series.notes += empty_columns(source.column for name, source in table.sources.items() if name not in series)
    if "time_s" in series and past_midnight(series["time_s"]):
        series.notes.append(MIDNIGHT)
    return series


def past_midnight(times: Values) -> bool:
    """Count a clock that starts again at midnight on from 24:00, in place. True if it does."""
    if not (times[-1] < _DAY_S / 2 < times[0] <= _DAY_S and times[0] - times[-1] > _DAY_S / 2):
        return False
    times[times < _DAY_S / 2] += _DAY_S
    return True


def whole_series(table: Table) -> Series:
    """The table as a series. Raises `RecordError` if any cell holds no number."""
    series = read_series(table)
    gaps = [
        (int(index), name)
        for name, values in series.items()
        if np.isnan(values.sum())
        for index in np.flatnonzero(np.isnan(values))[: MOST_PROBLEMS + 1]
    ]
    refuse([table.fault(series.row_of(at), table.sources[name], series.fault(name, at)) for at, name in sorted(gaps)])
    return series


def read_log(content: bytes, name: str, channels: Channels = None, *, is_further: bool = False) -> Series:
    """A transient test's log, with every value a finite number. The cycle checks the time for gaps.

    A file that `is_further` is placed in its run by a stated offset, so a clock's times count from its first row.
    """
    table = read_table(content, name, LOG_FIELDS, channels)
    time = table.sources["time_s"]
    log = whole_series(table)
    start = next((row.cell(time.column.index) for row in table.layout.sample if row.number == log.row_of(0)), None)
    if (seconds_in(start) or 0) > 60 or MIDNIGHT in log.notes:
        # Speed and torque, or the load step, show whether the cycle did begin with the first row.
        if not (is_further or {"speed_rpm", "torque_nm"} <= log.keys() or "step" in log):
            what = _("is a time of day, which does not tell when the cycle began. Give seconds from its start")
            refuse([table.fault(log.row_of(0), time, what)])
        log["time_s"] = (log["time_s"] - log["time_s"][0]).round(6)
        note = _("The times are those of a clock. The cycle is taken to begin with the first row, at {time}.")
        if is_further:
            note = _("The times are those of a clock, and are counted from the first row, at {time}.")
        log.notes.append(note.format(time=quoted(start)))
    return log
