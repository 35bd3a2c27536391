"""An uploaded file laid over a test's working copy. Nothing is saved here."""

from collections.abc import Iterable
from copy import deepcopy
from dataclasses import dataclass, field
from typing import Any

from django.utils.translation import gettext as _

from emissions import RecordError
from emissions.editions import find_edition
from emissions.procedures import procedure_for
from emissions.record.draft import part_of, rows_of, text_in
from emissions.sources import averaging_s
from emissions.tables import read_modes
from emissions.tables.merging import merge
from emissions.tables.mode_table import ModeTable
from emissions.tables.units import GASES, Basis
from ledger.refusals import Refusal, Refused
from testing.models import TestResult, TestRun
from testing.record_paths import RecordData, row_key
from testing.recording import WorkingCopy
from testing.uploads.logs import Place, read_upload, refuse_a_copy, with_log
from testing.uploads.maps import Channels
from testing.uploads.models import TableKind, Upload
from testing.uploads.repeats import make_way
from testing.uploads.table_files import as_bad_input, free_name
from testing.warnings import failed_checks


@dataclass(frozen=True)
class Overlay:
    record: dict[str, Any]
    # What the record and its origins call the file.
    name: str
    values: int
    origins: dict[str, dict[str, Any]] = field(default_factory=dict)
    notes: list[str] = field(default_factory=list)
    # Places whose values, from an earlier run, make way for this one.
    replaced: set[str] = field(default_factory=set)


def kind_of(record: RecordData) -> TableKind:
    edition = find_edition(record.get("edition"))
    cycle = edition.cycles.get(text_in(record, "cycle")) if edition else None
    if cycle is None:
        raise Refused(Refusal("no_cycle", _("Choose the test's edition and cycle before importing a file.")))
    return TableKind.LOG if procedure_for(cycle).logs else TableKind.MODES


def overlay(upload: Upload, copy: WorkingCopy, content: bytes, channels: Channels) -> Overlay:
    """Raises `BadInput` with the faults of the file."""
    name, record, place = free_name(copy.files, upload.file), deepcopy(copy.record), Place(upload.run, upload.offset_s)
    place.check(record)
    with as_bad_input():
        if kind_of(record) == TableKind.MODES:
            table = read_modes(content, name, channels, averaging_s=averaging_s(record), record=record)
            return _with_modes(upload.test, copy, _with_bases(record, table.bases), table, name)
        refuse_a_copy(record, copy.files, place, upload.file.sha256)
        log = read_upload(record, copy.files, place, name, content, channels)
        record = with_log(record, copy.files, place, {"log": name}, log)
    return Overlay(record, name, len(log.rows), notes=list(log.notes))


def _with_bases(record: dict[str, Any], bases: dict[str, Basis]) -> dict[str, Any]:
    """The map's answer on dry and wet serves a record that has none yet, if it covers every gas."""
    gas = part_of(record, "gas")
    if gas.get("dry") is not None or not {"co_ppm", "hc_ppm", "nox_ppm"} <= bases.keys():
        return record
    return record | {"gas": {**gas, "dry": [name for column, name in GASES.items() if bases.get(column) == "dry"]}}


def _invalid_modes(results: Iterable[TestResult]) -> set[int]:
    return {mode for result in results for _check, mode in failed_checks(result) if mode}


def _with_modes(test: TestRun, copy: WorkingCopy, record: dict[str, Any], table: ModeTable, name: str) -> Overlay:
    """A file that lacks modes is taken for cut off, unless it repeats only such as are or were invalid."""
    results = list(TestResult.objects.filter(version__test=test).order_by("version__number"))
    cleared = make_way(record, copy.origins, table, _invalid_modes(results[-1:]))
    modes = {point.number for point in table.points if not point.is_control_point}
    is_repeat = modes <= _invalid_modes(results) and 0 < len(modes) < len(list(rows_of(record, "modes")))
    for point in table.points if is_repeat else ():
        # The repeat's recorder has a clock of its own.
        if (start := point.readings.get("start_s")) and start.is_fallback:
            del point.readings["start_s"]
    merged = merge(record, table, every_mode=not is_repeat)
    if faults := [*merged.faults, *cleared.faults]:
        raise RecordError(faults[:50])
    origins = {}
    for path, reading in merged.readings.items():
        key, index, column = path.split(".")
        place = f"{key}.{row_key(key, int(index), merged.record[key][int(index)])}.{column}"
        cell = f"{reading.cell} ({reading.how})" if reading.how else reading.cell
        origins[place] = {"file": name, "cell": cell, "heading": reading.heading, "is_fallback": reading.is_fallback}
    notes = [*merged.notes, *cleared.notes]
    return Overlay(merged.record, name, len(origins), origins, notes, cleared.replaced - origins.keys())
