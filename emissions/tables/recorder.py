"""A recorder log, averaged over the end of each mode (R96 Annex 4, Appendix 3, 1.1; R49 Annex 4, 4.5.1)."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from emissions.figures import plain
from emissions.language import gettext as _
from emissions.problems import Problem
from emissions.tables.cells import Empty, NoValue
from emissions.tables.grid import rows_named
from emissions.tables.mode_table import ModeTable, Point, Reading
from emissions.tables.series import Series, Values, read_series
from emissions.tables.table import Table, refuse

# An analyser may show no reading for minutes before the window, while it is purged.
_MOST_UNREADABLE_CELLS = 200_000
_EXTREMES = {"speed_rpm": ("speed_min_rpm", "speed_max_rpm"), "torque_nm": ("torque_min_nm", "torque_max_nm")}
_HIGHEST = {"filter_temp_k", "speed_max_rpm", "torque_max_nm", "sample_flow_deviation_pct"}
_LOWEST = {"speed_min_rpm", "torque_min_nm"}
# Masses, volumes and times belong to the whole mode, and have no mean.
_WHOLE_MODE_UNITS = {"kg", "mg", "m³", "s"}
_NOISE_S = 1e-6
# Speed and load must hold for the last minute even where less is averaged (R49 Annex 4, 4.3.4).
_HELD_FOR_S = 60


@dataclass(frozen=True)
class _Log:
    table: Table
    series: Series

    def fault(self, name: str, index: int, what: str = "") -> Problem:
        row, source = self.series.row_of(index), self.table.sources[name]
        return self.table.fault(row, source, what or self.series.fault(name, index))

    def reading(self, name: str, rows: slice, value: float, how: str, *, is_fallback: bool = False) -> Reading:
        grid, column = self.table.grid, self.table.sources[name].column
        first, last = self.series.row_of(rows.start), self.series.row_of(rows.stop - 1)
        cells = grid.address(first, column.index, last)
        return Reading(
            float(f"{value:.12g}"), cells, _("cells {cells}").format(cells=cells), column.heading, how, is_fallback
        )

    def extremes(self, name: str, rows: slice, values: Values, seconds: float) -> tuple[Reading, Reading]:
        return (
            self.reading(name, rows, values.min(), _("lowest of the last {seconds} s").format(seconds=plain(seconds))),
            self.reading(name, rows, values.max(), _("highest of the last {seconds} s").format(seconds=plain(seconds))),
        )


def averaged(table: Table, window_s: float) -> ModeTable:
    log = _Log(table, read_series(table, _MOST_UNREADABLE_CELLS))
    refuse([table.absent(table.sources[name].field) for name in ("mode", "time_s") if name not in log.series])
    runs = _runs(log)
    points: list[Point] = []
    problems: list[Problem] = []
    for number, rows in runs.items():
        points.append(point := Point(number))
        faults = list(_time_faults(log, rows, window_s)) or list(_average(log, point, rows, window_s))
        problems += map(point.problem, faults)
    refuse(problems)
    _add_timing(log, points, list(runs.values()))
    return ModeTable(points, is_recorder_log=True, notes=[*log.series.notes, *_notes(log, window_s)])


def _notes(log: _Log, window_s: float) -> Iterator[str]:
    yield _("The readings are those of each mode's last {seconds} s.").format(seconds=plain(window_s))
    if between := log.series.rows[~(log.series["mode"] > 0)].tolist():
        yield _("Left out as lying between the modes: {places}.").format(places=rows_named(log.table.grid, between))


def _runs(log: _Log) -> dict[int, slice]:
    """The rows of each mode. Rows with mode 0 or none lie between the modes."""
    modes = log.series["mode"]
    wrong = [
        at for at in np.flatnonzero(np.isnan(modes)).tolist() if not isinstance(log.series.fault("mode", at), Empty)
    ]
    refuse([log.fault("mode", at) for at in wrong[:30]])
    refuse([log.fault("mode", int(at), _("is not a whole number")) for at in np.flatnonzero(modes % 1 > 0)[:30]])
    edges = [0, *(np.flatnonzero(np.diff(np.nan_to_num(modes))) + 1).tolist(), len(modes)]
    runs: dict[int, slice] = {}
    for start, stop in pairwise(edges):
        if not modes[start] > 0:
            continue
        number = int(modes[start])
        if number in runs:
            ended = runs[number].stop
            if np.isnan(modes[ended:start]).all():
                refuse([Point(number).problem(log.fault("mode", ended))])
            what = _("begins the mode a second time: it ended in row {row}").format(row=log.series.row_of(ended - 1))
            refuse([Point(number).problem(log.fault("mode", start, what))])
        if len(runs) > 200:
            refuse([log.fault("mode", start, _("counts more modes than any cycle has"))])
        runs[number] = slice(start, stop)
    return runs


def _window(times: Values, window_s: float) -> tuple[int, Values]:
    """The first sample of the window, and for how long each sample in it stands."""
    first = int(np.searchsorted(times, times[-1] - window_s + _NOISE_S, side="right"))
    steps = np.diff(times)
    return first, steps[first - 1 :] if first else np.concatenate((steps[:1], steps))


def _time_faults(log: _Log, rows: slice, window_s: float) -> Iterator[Problem]:
    times = log.series["time_s"][rows]
    if len(unread := np.flatnonzero(np.isnan(times))):
        yield log.fault("time_s", rows.start + int(unread[0]))
    elif len(back := np.flatnonzero(np.diff(times) <= 0)):
        yield log.fault("time_s", rows.start + int(back[0]) + 1, _("is not later than the row before"))
    elif len(times) < 2 or times[-1] - times[0] + 1.5 * min(times[1] - times[0], window_s / 6) < window_s:
        what = _("ends the mode after {length} s, but its last {window} s are averaged").format(
            length=plain(times[-1] - times[0]), window=plain(window_s)
        )
        yield log.fault("time_s", rows.stop - 1, what)
    else:
        first, steps = _window(times, window_s)
        inside = np.minimum(steps, times[first:] - (times[-1] - window_s))
        if inside.max() > min(max(3 * float(np.median(steps)), window_s / 12), window_s / 2) + _NOISE_S:
            at = int(inside.argmax())
            what = _("follows a gap of {gap} s in the last {window} s, which are averaged").format(
                gap=plain(steps[at]), window=plain(window_s)
            )
            yield log.fault("time_s", rows.start + first + at, what)


def _average(log: _Log, point: Point, rows: slice, window_s: float) -> Iterator[Problem]:
    times = log.series["time_s"][rows]
    first, steps = _window(times, window_s)
    weights = np.minimum(steps, times[first:] - (times[-1] - window_s))
    window = slice(rows.start + first, rows.stop)
    for name, column in log.series.items():
        if name in ("mode", "time_s"):
            continue
        values, field = column[window], log.table.sources[name].field
        if field.unit in _WHOLE_MODE_UNITS:
            yield from _whole_mode_value(log, point, name, window)
        elif len(unread := np.flatnonzero(np.isnan(values))):
            at = window.start + int(unread[0])
            if isinstance(log.series.fault(name, at), NoValue):
                point.gaps[name] = point.problem(log.fault(name, at))
            else:
                yield log.fault(name, at)
        elif len(wild := np.flatnonzero((values < field.low) | (values > field.high))):
            what = _("gives {value} {unit}, which is impossible").format(value=plain(values[wild[0]]), unit=field.unit)
            yield log.fault(name, window.start + int(wild[0]), what)
        else:
            low, high = log.extremes(name, window, values, window_s)
            how = _("mean of the last {seconds} s").format(seconds=plain(window_s))
            mean = log.reading(name, window, float(np.average(values, weights=weights)), how)
            point.readings[name] = high if name in _HIGHEST else low if name in _LOWEST else mean
            if name in _EXTREMES:
                _add_extremes(log, point, name, rows, max(window_s, _HELD_FOR_S))


def _add_extremes(log: _Log, point: Point, name: str, rows: slice, held_s: float) -> None:
    """Add the lowest and highest speed or torque, leaving out missing and impossible samples."""
    window = slice(rows.start + _window(log.series["time_s"][rows], held_s)[0], rows.stop)
    values, field = log.series[name][window], log.table.sources[name].field
    is_possible = (values >= field.low) & (values <= field.high)
    if passed_over := log.series.rows[window][~is_possible].tolist():
        note = _("{mode}: The extremes of {field} leave out missing or impossible samples in {places}.")
        log.series.notes.append(
            note.format(mode=point.name, field=field, places=rows_named(log.table.grid, passed_over))
        )
    values = values[is_possible]
    for extreme, reading in zip(_EXTREMES[name], log.extremes(name, window, values, held_s), strict=True):
        point.readings.setdefault(extreme, reading)


def _whole_mode_value(log: _Log, point: Point, name: str, window: slice) -> Iterator[Problem]:
    values = log.series[name][window]
    given = np.unique(values[~np.isnan(values)])
    if len(given) == 1:
        point.readings[name] = log.reading(name, window, given[0], "")
    elif len(given):
        what = _("ends a column that changes during the mode. Give one value for the mode, or leave the column out")
        yield log.fault(name, window.stop - 1, what)
    else:
        point.gaps[name] = point.problem(log.fault(name, window.stop - 1))


def _add_timing(log: _Log, points: list[Point], runs: list[slice]) -> None:
    """Add each mode's start and duration, if the log's time runs on from mode to mode."""
    times = log.series["time_s"]
    if not all(times[later.start] >= times[earlier.stop - 1] for earlier, later in pairwise(runs)):
        return
    steps = [float(np.median(np.diff(times[rows]))) for rows in runs]
    breaks = [times[rows.start] - times[rows.start - 1] if rows.start else 0 for rows in runs]
    is_unbroken = all(0 <= gap <= 3 * step for gap, step in zip(breaks, steps, strict=True))
    for point, rows, step in zip(points, runs, steps, strict=True):
        start = log.reading("time_s", slice(rows.start, rows.start + 1), times[rows.start], "", is_fallback=True)
        point.readings.setdefault("start_s", start)
        if is_unbroken:
            length = round(times[rows.stop - 1] - times[rows.start] + step, 3)
            reading = log.reading("time_s", rows, length, _("length of the mode"), is_fallback=True)
            point.readings.setdefault("duration_s", reading)
