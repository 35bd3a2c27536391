"""An uploaded file laid over a test's working copy. Nothing is saved here."""

from collections.abc import Iterator
from copy import deepcopy
from dataclasses import dataclass, field
from typing import Any

from django.utils.translation import gettext as _

from emissions import RecordError
from emissions.editions import find_edition
from emissions.problems import Problem
from emissions.record.draft import part_of, rows_of, text_in
from emissions.sources import averaging_s
from emissions.tables import read_log, read_modes
from emissions.tables.bases import GASES, basis_faults
from emissions.tables.merging import merge
from emissions.tables.readings import ModeTable
from emissions.tables.units import Basis
from ledger.models import StoredFile
from ledger.refusals import Refusal, Refused
from testing.models import TestRun
from testing.places import RecordData, label_of, row_key
from testing.recording import WorkingCopy
from testing.uploads.maps import Channels
from testing.uploads.models import TableKind
from testing.uploads.receiving import as_bad_input, free_name

_HUMIDITY = ("rel_humidity_pct", "humidity_g_kg", "dew_point_k")
# Imported earlier, these would outlive the reading they belong to, or even be used in its place.
_GOES_WITH = {
    "speed_rpm": ("speed_min_rpm", "speed_max_rpm"),
    "torque_nm": ("torque_min_nm", "torque_max_nm", "power_kw"),
    "power_kw": ("torque_min_nm", "torque_max_nm", "torque_nm"),
    "intake_temp_k": ("sat_pressure_kpa",),
    **dict.fromkeys(_HUMIDITY, _HUMIDITY),
}


@dataclass(frozen=True)
class Overlay:
    record: dict[str, Any]
    # What the record and its origins call the file.
    name: str
    values: int
    origins: dict[str, dict[str, Any]] = field(default_factory=dict)
    notes: list[str] = field(default_factory=list)
    # Places whose values, from an earlier file, make way for this one.
    replaced: set[str] = field(default_factory=set)


def kind_of(record: RecordData) -> TableKind:
    edition = find_edition(record.get("edition"))
    cycle = edition.cycles.get(text_in(record, "cycle")) if edition else None
    if cycle is None:
        raise Refused(Refusal("no_cycle", _("Choose the test's edition and cycle before importing a file.")))
    return TableKind.MODES if cycle.modes else TableKind.LOG


def overlay(test: TestRun, copy: WorkingCopy, file: StoredFile, content: bytes, channels: Channels) -> Overlay:
    """Raises `BadInput` with the faults of the file."""
    name, record = free_name(copy.files, file), deepcopy(copy.record)
    with as_bad_input():
        if kind_of(record) == TableKind.MODES:
            table = read_modes(content, name, channels, averaging_s=averaging_s(record))
            return _with_modes(copy, _with_bases(record, table.bases), table, name, _invalid_modes(test))
        log = read_log(content, name, channels)
        if faults := list(basis_faults(record, log.bases)):
            raise RecordError(faults)
    # A map file named for an earlier log would be used in place of the bed's.
    record.pop("log_map", None)
    return Overlay(record | {"log": name}, name, len(log.rows))


def _with_bases(record: dict[str, Any], bases: dict[str, Basis]) -> dict[str, Any]:
    """The map's answer on dry and wet serves a record that has none yet, if it covers every gas."""
    gas = part_of(record, "gas")
    if gas.get("dry") is not None or not {"co_ppm", "hc_ppm", "nox_ppm"} <= bases.keys():
        return record
    return record | {"gas": {**gas, "dry": [name for column, name in GASES.items() if bases.get(column) == "dry"]}}


def _invalid_modes(test: TestRun) -> set[int]:
    checks = test.result.data["checks"] if test.result else []
    failed = (check for check in checks if check["status"] == "fail" and check.get("kind") != "limit")
    return {check["mode"] for check in failed if check.get("mode")}


def _with_modes(copy: WorkingCopy, record: dict[str, Any], table: ModeTable, name: str, invalid: set[int]) -> Overlay:
    """A file that lacks modes is taken for cut off, unless it repeats only such as were invalid."""
    replaced = _make_way(copy, record, table)
    modes = {point.number for point in table.points if not point.is_control_point}
    is_repeat = modes <= invalid and 0 < len(modes) < len(list(rows_of(record, "modes")))
    for point in table.points if is_repeat else ():
        # The repeat's recorder has a clock of its own.
        if (start := point.readings.get("start_s")) and start.is_fallback:
            del point.readings["start_s"]
    merged = merge(record, table, every_mode=not is_repeat)
    if faults := [*merged.faults, *(_left_of_the_invalid_run(copy, record, table) if is_repeat else ())]:
        raise RecordError(faults[:50])
    origins = {}
    for path, reading in merged.readings.items():
        key, index, column = path.split(".")
        place = f"{key}.{row_key(key, int(index), merged.record[key][int(index)])}.{column}"
        cell = f"{reading.cell} ({reading.how})" if reading.how else reading.cell
        origins[place] = {"file": name, "cell": cell, "heading": reading.heading, "is_fallback": reading.is_fallback}
    return Overlay(merged.record, name, len(origins), origins, merged.notes[:50], replaced - origins.keys())


def _left_of_the_invalid_run(copy: WorkingCopy, record: dict[str, Any], table: ModeTable) -> Iterator[Problem]:
    """A mode's readings belong together: a new torque with the old NOx would be a valid test that was never run."""
    rows = {f"modes.{row_key('modes', index, row)}": row for index, row in rows_of(record, "modes")}
    for point in table.points:
        origins = {name: copy.origins.get(f"{point.place}.{name}") or {} for name in rows.get(point.place, ())}
        earlier = {copy.origins.get(f"{point.place}.{name}", {}).get("file") for name in point.readings} - {None}
        for name, origin in origins.items():
            if name not in point.readings and origin.get("file") in earlier and not origin.get("is_fallback"):
                text = _("%(value)s is not read from this file, and would still come from %(file)s, the invalid run.")
                facts = {"value": label_of(record, f"{point.place}.{name}"), "file": origin["file"]}
                yield Problem(name, text % facts)


def _make_way(copy: WorkingCopy, record: dict[str, Any], table: ModeTable) -> set[str]:
    """Take out of `record` the values from earlier files that this table makes stale."""
    points = {point.place: point for point in table.points}
    replaced = set()
    for key in ("modes", "control_points"):
        for index, _row in rows_of(record, key):
            row = record[key][index]
            if (point := points.get(f"{key}.{row_key(key, index, row)}")) is None:
                continue
            stale = {other for name in point.readings for other in _GOES_WITH.get(name, ())} | point.gaps.keys()
            for name in list(row):
                origin = copy.origins.get(f"{point.place}.{name}")
                if origin and (name in stale or (origin.get("is_fallback") and "speed_rpm" in point.readings)):
                    replaced.add(f"{point.place}.{name}")
                    del row[name]
    return replaced
