"""A file laid over modes that already have readings. No mode may end up with those of two runs."""

from collections.abc import Collection
from dataclasses import dataclass, field
from math import isclose
from typing import Any

from django.utils.translation import gettext as _

from emissions import entry
from emissions.problems import Problem, listing
from emissions.record import IntakeAir
from emissions.record.draft import rows_of
from emissions.record.steady import FilterMass
from emissions.steady.method import control_point_fields, method_of, mode_fields
from emissions.tables.mode_table import ModeTable, Point
from testing.origins import Origins
from testing.record_paths import RecordData, label_of, row_key

_HUMIDITY = ("rel_humidity_pct", "humidity_g_kg", "dew_point_k")
# These would outlive the reading they belong to, or even be used in its place.
_GOES_WITH = {
    "speed_rpm": ("speed_min_rpm", "speed_max_rpm"),
    "torque_nm": ("torque_min_nm", "torque_max_nm", "power_kw"),
    "power_kw": ("torque_min_nm", "torque_max_nm", "torque_nm"),
    "intake_temp_k": ("sat_pressure_kpa",),
    **dict.fromkeys(_HUMIDITY, _HUMIDITY),
}
_LOAD = {"torque_nm", "power_kw"}
_FLOWS = {"fuel_kg_h", "air_kg_h", "air_dry_m3_h", "exhaust_kg_h"}
# Read together while the engine runs, so a file cannot correct one of them alone.
_ENGINE = {"speed_rpm", *_LOAD, *_FLOWS, "co_ppm", "hc_ppm", "nox_ppm", "co2_pct"}
# Where they are given they enter the result, although no method asks for them by name.
_ALSO_USED = {
    *_LOAD,
    *IntakeAir.model_fields,
    *FilterMass.model_fields,
    *("secondary_air_kg", "secondary_air_m3", "dilution_humidity_g_kg", "nh3_ppm"),
}
_NO_READINGS = {"mode", "aux_power_kw"}


@dataclass
class Clearance:
    # The places whose values were taken out.
    replaced: set[str] = field(default_factory=set)
    notes: list[str] = field(default_factory=list)
    faults: list[Problem] = field(default_factory=list)


def make_way(record: dict[str, Any], origins: Origins, table: ModeTable, invalid: Collection[int]) -> Clearance:
    """Take out of `record` what the table makes stale. `invalid` are the modes that stand invalid now."""
    points, done = {point.place: point for point in table.points}, Clearance()
    for key in ("modes", "control_points"):
        for index, _row in rows_of(record, key):
            row = record[key][index]
            if (point := points.get(f"{key}.{row_key(key, index, row)}")) is None:
                continue
            held = {name: origins.get(f"{point.place}.{name}", {}) for name in row if row[name] is not None}
            stale = {name for name in _superseded(point, held) if held[name]}
            if ending := _of_the_earlier_run(row, point, held, point.number in invalid):
                stale |= _clear(record, row, point, held, ending, done)
            for name in stale:
                done.replaced.add(f"{point.place}.{name}")
                del row[name]
    return done


def _given(point: Point) -> set[str]:
    return {name for name, reading in point.readings.items() if not reading.is_fallback}


def _superseded(point: Point, held: Origins) -> set[str]:
    names = {other for name in point.readings for other in _GOES_WITH.get(name, ())} | point.gaps.keys()
    if "speed_rpm" in point.readings:
        names |= {name for name, origin in held.items() if origin.get("is_fallback")}
    return names & held.keys()


def _changed(row: RecordData, point: Point, held: Origins) -> set[str]:
    """The readings that the file overwrites with another value, blanks, or gives in another form."""
    given = _given(point)
    differing = {name for name in given & held.keys() if not _is_same(row[name], point.readings[name].value)}
    return (differing | (_superseded(point, held) - given)) - _NO_READINGS


def _is_same(earlier: object, value: float) -> bool:
    return isinstance(earlier, int | float) and isclose(earlier, value)


def _of_the_earlier_run(row: RecordData, point: Point, held: Origins, is_invalid: bool) -> set[str]:
    """The readings that may not stay beside the file's. None if it only adds to the run, as a second device's does."""
    changed, readings = _changed(row, point, held), held.keys() - _NO_READINGS
    if is_invalid:
        return readings if changed else set()
    is_whole_run = {"speed_rpm", "fuel_kg_h", "nox_ppm"} <= readings and _LOAD & readings
    if not (is_whole_run and changed & _ENGINE):
        return set()
    # A corrected export of the same run leaves most of the engine's readings as they were.
    return readings if 2 * len(changed & _ENGINE) > len(readings & _ENGINE) else readings & _ENGINE


def _clear(
    record: RecordData, row: RecordData, point: Point, held: Origins, ending: set[str], done: Clearance
) -> set[str]:
    """What goes with the earlier run. A reading that the result needs goes only if another device's file gave it."""
    method = method_of(record)
    needed = {*(control_point_fields if point.is_control_point else mode_fields)(method), *_ALSO_USED}
    columns = (entry.control_point_columns if point.is_control_point else entry.mode_columns)(record)
    needed |= {column.name for column in columns if column.required}
    sources = {held[name].get("file") for name in _changed(row, point, held)}
    left = [name for name in held if name in ending - point.readings.keys() - _superseded(point, held)]
    lacking = [name for name in left if name in needed and held[name].get("file") in {None, *sources}]

    def labels(names: list[str]) -> str:
        return listing(label_of(record, f"{point.place}.{name}").partition(": ")[2] for name in names)

    if lacking:
        text = _(
            "%(mode)s: %(values)s would still come from %(source)s, and no mode may mix two runs. "
            "Import a file that has them, or clear the mode in the form first."
        )
        files = dict.fromkeys(held[name].get("file") or _("the earlier entry") for name in lacking)
        facts = {"mode": point.name, "values": labels(lacking), "source": listing(files)}
        done.faults.append(Problem(lacking[0], text % facts))
    elif left:
        text = _("%(mode)s is replaced. The earlier run's %(values)s went with it.")
        done.notes.append(text % {"mode": point.name, "values": labels(left)})
    return ending - set(lacking)
