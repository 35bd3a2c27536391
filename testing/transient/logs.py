"""The log of a transient test: taking it in, and reading it back."""

from collections.abc import Callable
from typing import Any, TypeVar

from django.core.files.uploadedfile import UploadedFile
from django.utils.translation import gettext as _

from accounts.models import Membership
from emissions.problems import listing, refusal
from emissions.procedures import Procedure, all_procedures, procedure_of
from emissions.sources import parse_json
from emissions.tables import Series, read_log
from ledger.audit import act
from ledger.files import read_file, store_file
from ledger.models import StoredFile
from ledger.refusals import BadInput, Refusal, Refused
from testing import recording
from testing.addons import Files
from testing.lifecycle import ENTER
from testing.models import TestRun
from testing.reading_notes import FileNotes
from testing.record_paths import RecordData
from testing.uploads.acts import preview, with_bed
from testing.uploads.maps import confirmed_channels
from testing.uploads.table_files import as_bad_input, content_of, free_name, map_in

Feature = TypeVar("Feature")


def cycles_with(feature: Callable[[Procedure], object]) -> list[str]:
    return list(dict.fromkeys(name for name, procedure in all_procedures() if feature(procedure)))


def required_of(record: RecordData, feature: Callable[[Procedure], Feature | None]) -> Feature:
    """That feature of the record's procedure. Refuses a cycle without it."""
    if (found := feature(procedure_of(record))) is None:
        raise Refused(Refusal("wrong_cycle", _("This is for an %s test only.") % listing(cycles_with(feature), "or")))
    return found


def log_of(record: RecordData, files: Files) -> Series | None:
    """None for a record that names no log."""
    if (name := record.get("log")) is None:
        return None
    for key in ("log", "log_map"):
        if record.get(key) is not None and record[key] not in files:
            raise refusal(key, _("The file “%s” is not uploaded yet.") % record[key])
    channels = confirmed_channels(files[name])
    if channels is None and record.get("log_map"):
        channels = parse_json(read_file(files[record["log_map"]]))
    return read_log(read_file(files[name]), name, channels)


def needs_the_beds_map(test: TestRun, member: Membership, upload: UploadedFile, bed: str) -> bool:
    """Unless every column carries its field's name and the bed has no saved map, which could give them other units."""
    return preview(test, member, content_of(upload), bed).channels != {}


def attach_log(
    test: TestRun, member: Membership, upload: UploadedFile, channel_map: UploadedFile | None = None, bed: str = ""
) -> list[Refusal]:
    """Keep the log unchanged, and have the test evaluated with it. A log that is unfit is refused, and not kept.

    `bed` becomes the record's cell. Returns what the record still lacks; the log then waits in the draft.
    """
    ENTER.check(test, member)
    logs = required_of(record := recording.working_copy(test).record, lambda procedure: procedure.logs)
    contents = {"log": (upload.name or "log", content_of(upload, "file"))}
    channels = None
    if channel_map is not None:
        contents["log_map"] = (channel_map.name or "map", content_of(channel_map, "map"))
        channels = map_in(contents["log_map"][1])
    with as_bad_input("file", "invalid"):
        logs.check(log := read_log(contents["log"][1], contents["log"][0], channels))
    with_bed(test, recording.working_copy(test), record, bed)
    stored = {key: store_file(content, name) for key, (name, content) in contents.items()}
    with act(test.case_id):
        test.refresh_from_db()
        latest, files = recording.working_copy(test), dict[str, StoredFile]()
        record = {key: value for key, value in latest.record.items() if key != "log_map"}
        record = with_bed(test, latest, record, bed)
        for key, file in stored.items():
            record[key] = free_name(latest.files | files, file)
            files[record[key]] = file
        return _evaluate_or_keep(test, member, record, files, {record["log"]: log.notes})


def _evaluate_or_keep(
    test: TestRun, member: Membership, record: dict[str, Any], files: Files, notes: FileNotes
) -> list[Refusal]:
    try:
        recording.save_record(test, member, record, files=files, notes=notes)
    except BadInput as error:
        recording.save_draft(test, member, record, files=files, notes=notes)
        return list(error.refusals)
    return []
