"""A log that is fit to calculate with: possible values at evenly rising times. Nothing is filled in."""

from collections.abc import Callable, Iterable, Iterator

import numpy as np
from numpy.typing import NDArray

from emissions.figures import plain
from emissions.language import gettext as _
from emissions.problems import Problem, RecordError, extent, in_file, refusal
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

    def __init__(self, log: Log, needed: Iterable[str] = (), name: str = "") -> None:
        # Only one of a run's several files has a name. The joined log has, by field, the file that it comes from.
        self.name = name
        self._files: dict[str, CheckedLog] = getattr(log, "files", {})
        self._row_of: Callable[[int], int] | None = getattr(log, "row_of", None)
        # "dry" or "wet" by field, where the file or its map says so.
        self.bases: dict[str, str] = getattr(log, "bases", {})
        self.require(("time_s", *needed), log)
        self.columns = {field: _numbers(field, log[field]) for field in DECLARED if field in log}
        self.time = self.columns["time_s"]
        if any(column.shape != (self.time.size,) for column in self.columns.values()):
            raise refusal("log", _("The log's columns must be lists of one length."))
        if self.time.size < 2:
            raise refusal(
                "log", _("The log is too short: it ends at row {row}.").format(row=self.row(self.time.size - 1))
            )
        problems = [problem for field in self.columns for problem in self._impossible(field)]
        if np.isfinite(self.time).all():
            problems += self._uneven()
        if problems:
            raise RecordError(problems)
        # To the microsecond: times of day or of an epoch carry binary noise that would put 20 Hz just under 20.
        span_s = float(self.time[-1] - self.time[0])
        self.interval_s = (round(span_s, 6) or span_s) / (self.time.size - 1)
        self.rate_hz = 1 / self.interval_s

    def __contains__(self, field: str) -> bool:
        return field in self.columns

    def __getitem__(self, field: str) -> Series:
        return self.columns[field]

    def file_of(self, field: str) -> "CheckedLog":
        """The log that has this column as it was recorded."""
        return self._files.get(field, self)

    def rate_of(self, fields: Iterable[str]) -> float:
        """The lowest rate at which one of these columns was recorded."""
        return min((self.file_of(field).rate_hz for field in fields), default=self.rate_hz)

    @staticmethod
    def require(fields: Iterable[str], columns: Log, sentence: str = "") -> None:
        if absent := [field for field in fields if field not in columns]:
            sentence = sentence or _("The log has no column for {column}.")
            raise RecordError(Problem("log", sentence.format(column=column_name(field))) for field in absent)

    def row(self, index: int) -> int:
        """The row of the file, as a spreadsheet numbers it."""
        return self._row_of(int(index)) if self._row_of and index >= 0 else int(index) + _FIRST_ROW_UNDER_A_HEADING

    def at_row(self, index: int, sentence: str) -> Problem:
        return Problem("log", _("Log, row {row}: {fault}").format(row=self.row(index), fault=sentence))

    def cover(self, start_s: float, end_s: float, need: str) -> None:
        """Refuse a log that does not span these times. `need` is a clause that says what needs them."""
        for file in dict.fromkeys(self._files.values()):
            file.cover(start_s, end_s, need)
        first, last, faults = self.time[0], self.time[-1], []
        if first > start_s + SAME_INSTANT_S:
            text = _("it starts at {time} s in row {row}, but {need} from {start} s")
            faults.append(text.format(time=plain(first), row=self.row(0), need=need, start=plain(start_s)))
        if last < end_s - SAME_INSTANT_S:
            text = _("it ends at {time} s in row {row}, but {need} up to {end} s")
            faults.append(text.format(time=plain(last), row=self.row(self.time.size - 1), need=need, end=plain(end_s)))
        if faults:
            text = _("The log is too short (time_s): {fault}. Nothing is extrapolated.")
            with in_file(self.name):
                raise RecordError(Problem("log", text.format(fault=fault)) for fault in faults)

    def between(self, start_s: float, end_s: float, *, with_start: bool = True) -> slice:
        """The samples from one time to another, the end included."""
        edge = start_s - SAME_INSTANT_S if with_start else start_s + SAME_INSTANT_S
        first, beyond = np.searchsorted(self.time, (edge, end_s + SAME_INSTANT_S))
        return slice(int(first), int(beyond))

    def of_cycle(self, end_s: float, need: str) -> slice:
        """The samples with 0 < t ≤ `end_s`. Refuses a log that does not span them."""
        first_s = float(self.time[0])
        # A log may start with the sample that ends the cycle's first interval; its time may be rounded.
        self.cover(first_s if first_s <= 1.01 * self.interval_s else 0, end_s, need)
        return self.between(0, end_s, with_start=False)

    def at(self, field: str, times_s: Series) -> Series:
        """Interpolated at times that the log covers."""
        file = self.file_of(field)
        return np.interp(times_s, file.time, file[field])

    def _impossible(self, field: str) -> Iterator[Problem]:
        column, channel = self.columns[field], DECLARED[field]
        if column.min() >= channel.low and column.max() <= channel.high:
            return
        wrong = np.flatnonzero(~((column >= channel.low) & (column <= channel.high)))
        value, span = column[wrong[0]], f"{extent(plain(channel.low), plain(channel.high))} {channel.unit}".rstrip()
        text = (
            _("{column} cannot be {value}: it must be {span}.")
            if np.isfinite(value)
            else _("{column} is not a number.")
        )
        text = text.format(column=column_name(field), value=plain(value), span=span)
        yield self.at_row(wrong[0], text + _and_more(wrong.size))

    def _uneven(self) -> Iterator[Problem]:
        time, intervals = self.time, np.diff(self.time)
        if intervals.min() <= 0:
            wrong = np.flatnonzero(intervals <= 0)
            before, after = time[wrong[0]], time[wrong[0] + 1]
            if before == after:
                text = _("Time (time_s) stands still, from {before} to {after} s; it must increase.")
            else:
                text = _("Time (time_s) runs backwards, from {before} to {after} s; it must increase.")
            text = text.format(before=plain(before), after=plain(after))
            yield self.at_row(wrong[0] + 1, text + _and_more(wrong.size))
            return
        usual = float(np.median(intervals[:: max(intervals.size // _INTERVALS_SAMPLED, 1) | 1]))
        longest = GAP_IN_INTERVALS * usual + SAME_INSTANT_S
        if intervals.max() > longest:
            wrong = np.flatnonzero(intervals > longest)
            before, after = time[wrong[0]], time[wrong[0] + 1]
            text = _(
                "Time (time_s) has a gap from {before} s in row {row} to {after} s, "
                "where samples are {usual:.4g} s apart. Nothing is filled in."
            ).format(before=plain(before), row=self.row(wrong[0]), after=plain(after), usual=usual)
            yield self.at_row(wrong[0] + 1, text + _and_more(wrong.size))


def _numbers(field: str, column: object) -> Series:
    try:
        # Interpolation would copy a strided column at every call.
        return np.ascontiguousarray(column, dtype=np.float64)
    except (TypeError, ValueError):
        text = _("The log's column {column} holds something other than numbers.")
        raise refusal("log", text.format(column=column_name(field))) from None


def _and_more(count: int) -> str:
    return " " + _("Such faults further on: {count}.").format(count=count - 1) if count > 1 else ""


def checked(log: Log | None, name: str | None, needed: Iterable[str] = ()) -> CheckedLog | None:
    """None for a record that does without a log."""
    if log is None and name is not None:
        raise refusal("log", _("The record names a log (log), but that file was not given with it."))
    return None if log is None else CheckedLog(log, needed)


def dot(first: Series, second: Series) -> float:
    """Not `@`: for long vectors BLAS starts threads that cost more than the sum."""
    return float(np.einsum("i,i->", first, second))
