"""A full-load curve, or a motoring curve."""

from contextlib import suppress
from dataclasses import replace
from itertools import pairwise
from math import pi

import numpy as np

from emissions.language import gettext as _
from emissions.problems import RecordError, refusal
from emissions.setpoints.curve import Curve
from emissions.tables.cells import is_number, text_of
from emissions.tables.channels import Channel, ChannelMap, Channels, channel_map
from emissions.tables.columns import Column, Recogniser, name_and_unit
from emissions.tables.fields import CURVE_FIELDS, MOTORING
from emissions.tables.formats import open_grids
from emissions.tables.grid import Grid
from emissions.tables.layout import Layout, locate
from emissions.tables.series import whole_series
from emissions.tables.table import Table, refuse
from emissions.tables.units import find_unit

_BY_QUANTITY = {"speed": "speed_rpm", "torque": "torque_nm", "power": "power_kw"}
# How far a sweep's speed may fall back, and how far the torques at one speed may differ, as a share of the greatest.
_WAVERING_RPM, _SAME_TORQUE = 25, 0.1
# Speeds this close are one, and a governor's sheer drop is given this width.
_SAME_RPM, _DROP_RPM = 1e-6, 0.01

Points = list[tuple[float, float]]


def _field_by_unit(text: str) -> str | None:
    unit = find_unit(text)
    return _BY_QUANTITY.get(unit.quantity) if unit else None


def _field_of(column: Column) -> str | None:
    return _field_by_unit(column.unit or column.unit_as_name)


def _layout(grids: list[Grid], known: Recogniser, mapped: ChannelMap) -> Layout:
    """Find the curve's table. A row of units counts as the headings only if no names stand above it."""
    with suppress(RecordError):
        layout = locate(
            grids, lambda text: known.field_name(text) or _field_by_unit(name_and_unit(text)[1]), mapped, numeric=True
        )
        if len({known.field_name(each.title) or _field_of(each) for each in layout.columns} - {None}) > 1:
            return layout
    return locate(grids, lambda text: known.field_name(text) or _field_of(Column(0, text)), mapped, numeric=True)


def _is_negative(layout: Layout, column: Column) -> bool:
    numbers = [text_of(cell) for row in layout.sample if is_number(cell := row.cell(column.index))]
    return 2 * sum(number.startswith(("-", "−")) for number in numbers) > len(numbers)


def _choose(layout: Layout, known: Recogniser, mapped: ChannelMap, motoring: bool) -> ChannelMap:
    """A map with the columns for speed and load. Their sign tells a motoring torque from a full-load torque."""
    matches = {column: known.match(column) for column in layout.columns if column.heading}
    named = {column: match.field.name for column, match in matches.items() if match and match.field}
    # The map may be that of the full-load curve, whose columns this file need not have.
    met = [match.channel for match in matches.values() if match]
    channels = [each for each in mapped.channels if not motoring or each in met or each.field == MOTORING.name]
    settled = {*named.values(), *(each.field for each in channels)}
    free = [column for column, match in matches.items() if match is None]
    free.sort(key=lambda column: _field_of(column) != "speed_rpm" and _is_negative(layout, column) != motoring)
    if motoring and MOTORING.name not in settled:
        torques = [column for column, field in named.items() if field == "torque_nm"]
        torques += [column for column in free if _field_of(column) == "torque_nm"]
        if drag := next((column for column in torques if _is_negative(layout, column)), None):
            match = matches[drag]
            unit = match.channel.unit if match and match.channel else "N·m" if match and not drag.unit else ""
            channels = [each for each in channels if not match or each != match.channel]
            channels.append(Channel(drag.title, MOTORING.name, unit))
            free = [column for column in free if column != drag]
    for column in free:
        if (field := _field_of(column)) not in {*settled, None}:
            settled.add(field)
            channels.append(Channel(column.title, field))
    return replace(mapped, channels=tuple(channels))


def read_curve(content: bytes, name: str, channels: Channels = None, *, motoring: bool = False) -> Curve:
    """Read speed and torque: from the columns that the map or a field name gives, else the first in such units.

    Power stands in where there is no torque. With `motoring`, the negative torque is read.
    """
    mapped = channel_map(channels)
    known = Recogniser((*CURVE_FIELDS, MOTORING), mapped)
    layout = _layout(open_grids(content, mapped), known, mapped)
    mapped = _choose(layout, known, mapped, motoring)
    settled = {known.field_name(column.title) for column in layout.columns} | {each.field for each in mapped.channels}
    loads_wanted = (MOTORING.name, "torque_nm", "power_kw") if motoring else ("torque_nm", "power_kw")
    load = next((field for field in loads_wanted if field in settled), "torque_nm")
    fields = [field for field in known.fields.values() if field.name in ("speed_rpm", load)]
    table = Table(name, layout, fields, mapped)
    if absent := [field for field in fields if field.name not in table.sources]:
        hint = _("A heading needs its unit, as in “n [1/min]” and “M [Nm]”.")
        refuse([replace(each, message=f"{each.message} {hint}") for each in map(table.absent, absent)])
    refuse([problem for found in table.ambiguities(layout.sample).values() for problem in found])
    series = whole_series(table)
    if len(series) < len(fields):
        raise refusal("", _("The curve's speed or torque column is empty."))
    speeds, loads = series["speed_rpm"], series[load]
    if load == "power_kw":
        if (speeds <= 0).any():
            raise refusal("speed_rpm", _("Torque cannot be worked out from power at a speed of zero or less."))
        loads = loads * 30_000 / (pi * speeds)
    points = list(zip(speeds.tolist(), loads.tolist(), strict=True))
    # A curve may be swept downwards.
    swept = _one_torque_for_each_speed(points[::-1] if points[0][0] > points[-1][0] else points)
    if swept and swept not in (points, points[::-1]):
        note = _("Where the speed stands still or wavers, points are joined: {count} points give {joined}.")
        series.notes.append(note.format(count=len(points), joined=len(swept)))
    first, last = series.row_of(0), series.row_of(-1)
    cells = ", ".join(table.grid.address(first, table.sources[each.name].column.index, last) for each in fields)
    return Curve(swept or points, series.headings["speed_rpm"], series.headings[load], cells, tuple(series.notes))


def _one_torque_for_each_speed(points: Points) -> Points | None:
    """Average neighbouring points until the speeds rise, since a measured sweep stalls and wavers.

    None for a curve that turns back, or has two torques at a speed between its ends: that is refused where it is used.
    """
    speeds, torques = np.array(points).T
    if (np.maximum.accumulate(speeds) - speeds).max() > _WAVERING_RPM:
        return None
    starts: list[int] = []
    sums: list[float] = []
    for at, speed in enumerate(speeds.tolist()):
        start, total = at, speed
        while starts and sums[-1] / (start - starts[-1]) >= total / (at + 1 - start) - _SAME_RPM:
            start, total = starts.pop(), total + sums.pop()
        starts.append(start)
        sums.append(total)
    if len(starts) == len(points):
        return points
    joined, spread = [], _SAME_TORQUE * np.abs(torques).max()
    lowest, highest = float(speeds.min()), float(speeds.max())
    for (start, stop), total in zip(pairwise([*starts, len(points)]), sums, strict=True):
        speed, pool = total / (stop - start), torques[start:stop]
        is_steady = np.ptp(pool) <= spread
        if not is_steady and lowest + _WAVERING_RPM < speed < highest - _WAVERING_RPM:
            return None
        # At the ends the load is taken up or shed, so the greatest torque is the curve's.
        torque = pool.mean() if is_steady else max(pool, key=abs)
        joined.append((lowest if start == 0 else highest if stop == len(points) else speed, float(torque)))
        if stop == len(points) and not is_steady:
            joined.append((highest + _DROP_RPM, float(min(pool, key=abs))))
    return joined
