"""A mode table joins a record: its columns replace those fields, and the rest stay."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from typing import Any

from emissions.editions import Cycle, find_edition
from emissions.editions.levels import IDLE
from emissions.evaluation import parse_record
from emissions.language import gettext as _
from emissions.problems import Problem, RecordError, listing
from emissions.record.draft import mode_number, text_in
from emissions.tables.cells import CONTROL_POINTS, quoted
from emissions.tables.mode_table import ModeTable, Point, Reading
from emissions.tables.units import basis_faults

# A mode without these is evaluated with zero or another value in their place.
_NEVER_BLANK = {
    "aux_power_kw",
    "secondary_air_kg",
    "secondary_air_m3",
    "dilution_humidity_g_kg",
    "backup_tare_mg",
    "backup_gross_mg",
}


@dataclass(frozen=True)
class Merged:
    record: dict[str, Any]
    # By dotted path into the record.
    readings: dict[str, Reading] = field(default_factory=dict)
    # The file must be mended for these,
    faults: list[Problem] = field(default_factory=list)
    # and the rest of the record for these.
    unfinished: list[Problem] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)


def merge(record: Mapping[str, Any], table: ModeTable, *, every_mode: bool = False) -> Merged:
    """The record with the table's readings. With `every_mode`, a mode that the table lacks is a fault."""
    merged = Merged(dict(record), notes=list(table.notes))
    gaps: dict[str, Problem] = {}
    for key in ("modes", "control_points"):
        points = [point for point in table.points if point.is_control_point == (key == "control_points")]
        if points:
            listed = record.get(key)
            rows = merged.record[key] = list(listed) if isinstance(listed, list) else []
            for point in sorted(points, key=lambda point: point.number):
                path = f"{key}.{_put(point, rows, merged, key)}"
                gaps |= {f"{path}.{name}": gap for name, gap in point.gaps.items()}
    merged.faults.extend(_mode_faults(record, table, every_mode, merged.notes))
    merged.faults.extend(table.strays)
    merged.faults.extend(basis_faults(record, table.bases))
    humidity = [point.readings["rel_humidity_pct"] for point in table.points if "rel_humidity_pct" in point.readings]
    if humidity and 0 < max(reading.value for reading in humidity) <= 1:
        message = _(
            "The relative humidity from {place} on is at most 1 %. Give it in per cent, not as a fraction."
        ).format(place=humidity[0].place)
        merged.faults.append(Problem("rel_humidity_pct", message))
    for problem in _problems(merged.record):
        if problem.path in gaps:
            merged.faults.append(replace(gaps.pop(problem.path), path=problem.path))
        elif reading := merged.readings.get(problem.path):
            message = _("{problem} It is read from {place} ({heading}).").format(
                problem=problem.message, place=reading.place, heading=quoted(reading.heading)
            )
            merged.faults.append(replace(problem, message=message))
        else:
            merged.unfinished.append(problem)
    for path, gap in gaps.items():
        if gap.path in _NEVER_BLANK and not _may_be_blank(gap, record, table):
            merged.faults.append(replace(gap, path=path))
        else:
            merged.notes.append(_("{problem} The value is left out.").format(problem=gap.message))
    return merged


def _put(point: Point, rows: list[Any], merged: Merged, key: str) -> int:
    if point.is_control_point:
        index = point.number - CONTROL_POINTS - 1
        rows += [{} for _missing in range(index + 1 - len(rows))]
    else:
        index = next((at for at, row in enumerate(rows) if mode_number(row) == point.number), len(rows))
        rows += [{"mode": point.number}] if index == len(rows) else []
    earlier = rows[index] if isinstance(rows[index], dict) else {}
    row = rows[index] = {name: value for name, value in earlier.items() if name not in point.gaps}
    for name, reading in point.readings.items():
        if not reading.is_fallback or row.get(name) is None:
            row[name], merged.readings[f"{key}.{index}.{name}"] = reading.value, reading
        elif name == "duration_s" and isinstance(row[name], int | float) and row[name] > 1.01 * reading.value:
            merged.notes.append(
                _("{mode}: The log covers {seconds:g} s, less than the length entered.").format(
                    mode=point.name, seconds=reading.value
                )
            )
    if "torque_nm" in point.readings and "power_kw" not in point.readings and row.get("power_kw") is not None:
        merged.notes.append(
            _("{mode}: The record's own power is used in place of the file's torque.").format(mode=point.name)
        )
    return index


def _cycle(record: Mapping[str, Any]) -> Cycle | None:
    edition = find_edition(record.get("edition"))
    return edition.cycles.get(text_in(record, "cycle")) if edition else None


def _may_be_blank(gap: Problem, record: Mapping[str, Any], table: ModeTable) -> bool:
    """True where a blank is no fault: auxiliaries at idle, or a column that only the modes use."""
    if gap.point:
        return not any(point.is_control_point and gap.path in point.readings for point in table.points)
    cycle = _cycle(record)
    idle = [mode.number for mode in cycle.modes if mode.speed == IDLE] if cycle else []
    return gap.path == "aux_power_kw" and gap.mode in idle


def _problems(record: Mapping[str, Any]) -> list[Problem]:
    try:
        parse_record(record)
    except RecordError as error:
        return error.problems
    return []


def _mode_faults(record: Mapping[str, Any], table: ModeTable, every_mode: bool, notes: list[str]) -> Iterator[Problem]:
    cycle = _cycle(record)
    if cycle is None:
        return
    expected = {mode.number for mode in cycle.modes}
    found = {point.number for point in table.points if not point.is_control_point}
    if foreign := sorted(found - expected):
        yield Problem(
            "modes",
            _("The file has mode {modes}, which the {cycle} cycle has not.").format(
                modes=listing(foreign[:20]), cycle=cycle.name
            ),
        )
    missing = sorted(expected - found) if found else []
    if missing and (every_mode or table.strays or not isinstance(record.get("modes"), list)):
        yield Problem("modes", _("The file has no row for mode {missing}.").format(missing=listing(missing)))
    elif missing:
        notes.append(
            _("The file has no row for mode {missing}: the record's own values are used.").format(
                missing=listing(missing)
            )
        )
