"""A full-load curve."""

from dataclasses import replace
from math import pi

from emissions.language import gettext as _
from emissions.problems import refusal
from emissions.sources import Curve
from emissions.tables.channels import Channel, Channels, channel_map
from emissions.tables.columns import Recogniser, name_and_unit
from emissions.tables.fields import CURVE_FIELDS
from emissions.tables.formats import open_grids
from emissions.tables.layout import locate
from emissions.tables.series import whole_series
from emissions.tables.table import Table, refuse
from emissions.tables.units import find_unit

_BY_QUANTITY = {"speed": "speed_rpm", "torque": "torque_nm", "power": "power_kw"}


def _field_by_unit(text: str) -> str | None:
    unit = find_unit(text)
    return _BY_QUANTITY.get(unit.quantity) if unit else None


def read_curve(content: bytes, name: str, channels: Channels = None) -> Curve:
    """Columns that neither the map nor a field name settles are the first in a speed and a torque unit.

    Power stands in where there is no torque.
    """
    mapped = channel_map(channels)
    known = Recogniser(CURVE_FIELDS, mapped)
    layout = locate(
        open_grids(content, mapped),
        lambda heading: known.field_name(heading) or _field_by_unit(name_and_unit(heading)[1]),
        numeric=True,
    )
    columns = [column for column in layout.columns if column.heading]
    settled = {known.field_name(column.title) for column in columns} | {each.field for each in mapped.channels}
    for column in columns:
        field = _field_by_unit(column.unit)
        if field not in {*settled, None} and known.match(column) is None:
            settled.add(field)
            mapped = replace(mapped, channels=(*mapped.channels, Channel(column.title, field)))
    load = "power_kw" if "power_kw" in settled and "torque_nm" not in settled else "torque_nm"
    fields = [field for field in CURVE_FIELDS if field.name in ("speed_rpm", load)]
    table = Table(name, layout, fields, mapped)
    if absent := [field for field in fields if field.name not in table.sources]:
        hint = _("A heading needs its unit, as in “n [1/min]” and “M [Nm]”.")
        refuse([replace(each, message=f"{each.message} {hint}") for each in map(table.absent, absent)])
    refuse([problem for found in table.slips(layout.sample).values() for problem in found])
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
    points = points[::-1] if points == sorted(points, reverse=True) else points
    first, last = series.row_of(0), series.row_of(-1)
    cells = ", ".join(table.grid.address(first, table.sources[each.name].column.index, last) for each in fields)
    return Curve(points, series.headings["speed_rpm"], series.headings[load], cells, tuple(series.notes))
