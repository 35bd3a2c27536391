"""A log that is fit to calculate with: possible values at evenly rising times. Nothing is filled in."""

from collections.abc import Callable, Iterable, Iterator

import numpy as np
from numpy.typing import NDArray

from emissions.figures import plain
from emissions.problems import Problem, RecordError, refusal
from emissions.procedures import Log
from emissions.transient.channels import DECLARED

Series = NDArray[np.float64]

# One lost sample doubles an interval; a recorder's jitter and rounded times stay well under this.
GAP_IN_INTERVALS = 1.5
# Times this close are the same instant: 0.1 + 0.2 must find the sample at 0.3.
SAME_INSTANT_S = 1e-7
_INTERVALS_SAMPLED = 2001
_FIRST_ROW_UNDER_A_HEADING = 2


def column_name(field: str) -> str:
    return f"{DECLARED[field].label} ({field})"


class CheckedLog:
    """The known columns of a log. Raises `RecordError` with the row of each kind of fault."""

    def __init__(self, log: Log, needed: Iterable[str] = ()) -> None:
        self._row_of: Callable[[int], int] | None = getattr(log, "row_of", None)
        # "dry" or "wet" by field, where the file or its map says so.
        self.bases: dict[str, str] = getattr(log, "bases", {})
        self.require(("time_s", *needed), log)
        self.columns = {field: _numbers(field, log[field]) for field in DECLARED if field in log}
        self.time = self.columns["time_s"]
        if any(column.shape != (self.time.size,) for column in self.columns.values()):
            raise refusal("log", "The log's columns must be lists of one length.")
        if self.time.size < 2:
            raise refusal("log", f"The log is too short: it ends at row {self.row(self.time.size - 1)}.")
        problems = [problem for field in self.columns for problem in self._impossible(field)]
        if np.isfinite(self.time).all():
            problems += self._uneven()
        if problems:
            raise RecordError(problems)
        self.interval_s = float(self.time[-1] - self.time[0]) / (self.time.size - 1)
        self.rate_hz = 1 / self.interval_s

    def __contains__(self, field: str) -> bool:
        return field in self.columns

    def __getitem__(self, field: str) -> Series:
        return self.columns[field]

    @staticmethod
    def require(fields: Iterable[str], columns: Log, why: str = "") -> None:
        if absent := [field for field in fields if field not in columns]:
            raise RecordError(Problem("log", f"The log has no column for {column_name(f)}{why}.") for f in absent)

    def row(self, index: int) -> int:
        """The row of the file, as a spreadsheet numbers it."""
        return self._row_of(int(index)) if self._row_of and index >= 0 else int(index) + _FIRST_ROW_UNDER_A_HEADING

    def at_row(self, index: int, sentence: str) -> Problem:
        return Problem("log", f"Log, row {self.row(index)}: {sentence}")

    def cover(self, start_s: float, end_s: float, purpose: str) -> None:
        """Refuse a log that does not span these times."""
        first, last, problems = self.time[0], self.time[-1], []
        if first > start_s + SAME_INSTANT_S:
            fault = f"it starts at {plain(first)} s in row {self.row(0)}, but {purpose} from {plain(start_s)} s"
            problems.append(fault)
        if last < end_s - SAME_INSTANT_S:
            row = self.row(self.time.size - 1)
            problems.append(f"it ends at {plain(last)} s in row {row}, but {purpose} up to {plain(end_s)} s")
        if problems:
            raise RecordError(
                Problem("log", f"The log is too short (time_s): {fault}. Nothing is extrapolated.")
                for fault in problems
            )

    def between(self, start_s: float, end_s: float, *, with_start: bool = True) -> slice:
        """The samples from one time to another, the end included."""
        edge = start_s - SAME_INSTANT_S if with_start else start_s + SAME_INSTANT_S
        first, beyond = np.searchsorted(self.time, (edge, end_s + SAME_INSTANT_S))
        return slice(int(first), int(beyond))

    def at(self, field: str, times_s: Series) -> Series:
        """Interpolated at times that the log covers."""
        return np.interp(times_s, self.time, self.columns[field])

    def _impossible(self, field: str) -> Iterator[Problem]:
        column, channel = self.columns[field], DECLARED[field]
        if column.min() >= channel.low and column.max() <= channel.high:
            return
        wrong = np.flatnonzero(~((column >= channel.low) & (column <= channel.high)))
        value, span = column[wrong[0]], f"{plain(channel.low)} to {plain(channel.high)} {channel.unit}".rstrip()
        fault = f"cannot be {plain(value)}: it must be {span}" if np.isfinite(value) else "is not a number"
        yield self.at_row(wrong[0], f"{column_name(field)} {fault}.{_and_more(wrong.size)}")

    def _uneven(self) -> Iterator[Problem]:
        time, intervals = self.time, np.diff(self.time)
        if intervals.min() <= 0:
            wrong = np.flatnonzero(intervals <= 0)
            before, after = time[wrong[0]], time[wrong[0] + 1]
            fault = "stands still" if before == after else "runs backwards"
            text = f"Time (time_s) {fault}, from {plain(before)} to {plain(after)} s; it must increase."
            yield self.at_row(wrong[0] + 1, text + _and_more(wrong.size))
            return
        usual = float(np.median(intervals[:: max(intervals.size // _INTERVALS_SAMPLED, 1) | 1]))
        longest = GAP_IN_INTERVALS * usual + SAME_INSTANT_S
        if intervals.max() > longest:
            wrong = np.flatnonzero(intervals > longest)
            before, after = time[wrong[0]], time[wrong[0] + 1]
            text = (
                f"Time (time_s) has a gap from {plain(before)} s in row {self.row(wrong[0])} to {plain(after)} s, "
                f"where samples are {usual:.4g} s apart. Nothing is filled in."
            )
            yield self.at_row(wrong[0] + 1, text + _and_more(wrong.size))


def _numbers(field: str, column: object) -> Series:
    try:
        # Interpolation would copy a strided column at every call.
        return np.ascontiguousarray(column, dtype=np.float64)
    except (TypeError, ValueError):
        raise refusal("log", f"The log's column {column_name(field)} holds something other than numbers.") from None


def _and_more(count: int) -> str:
    return f" Such faults further on: {count - 1}." if count > 1 else ""


def checked(log: Log | None, name: str | None, needed: Iterable[str] = ()) -> CheckedLog | None:
    """None for a record that does without a log."""
    if log is None and name is not None:
        raise refusal("log", "The record names a log (log), but that file was not given with it.")
    return None if log is None else CheckedLog(log, needed)
