"""Taking in the logs of a ramped or transient test."""

import hashlib
import json
from collections.abc import Callable
from typing import TypeVar

from django.core.files.uploadedfile import UploadedFile
from django.utils.translation import gettext as _

from accounts.models import Membership
from emissions.problems import listing
from emissions.procedures import Procedure, all_procedures, procedure_of
from ledger.audit import act
from ledger.files import store_file
from ledger.models import StoredFile
from ledger.refusals import BadInput, Refusal, Refused
from testing import recording
from testing.addons import Files
from testing.lifecycle import ENTER
from testing.models import TestRun
from testing.reading_notes import FileNotes
from testing.record_paths import RecordData
from testing.run_logs import exchanged
from testing.uploads.acts import preview, with_bed
from testing.uploads.logs import OWN_LOG, Place, read_upload, refuse_a_copy, twin_of, with_log
from testing.uploads.models import BedMap
from testing.uploads.table_files import as_bad_input, content_of, free_name, map_in

Feature = TypeVar("Feature")


def cycles_with(feature: Callable[[Procedure], object]) -> list[str]:
    return list(dict.fromkeys(name for name, procedure in all_procedures() if feature(procedure)))


def required_of(record: RecordData, feature: Callable[[Procedure], Feature | None]) -> Feature:
    """That feature of the record's procedure. Refuses a cycle without it."""
    if (found := feature(procedure_of(record))) is None:
        raise Refused(Refusal("wrong_cycle", _("This is for an %s test only.") % listing(cycles_with(feature), "or")))
    return found


def needs_the_beds_map(test: TestRun, member: Membership, upload: UploadedFile, bed: str) -> bool:
    """Unless every column carries its field's name and the bed has no saved map, which could give them other units."""
    return preview(test, member, content_of(upload), bed).channels != {}


def _saved_map(
    test: TestRun, member: Membership, content: bytes, bed: str, *, strict: bool
) -> tuple[str, bytes] | None:
    """The bed's map for this export, as a file to keep with the log. If `strict`, a changed layout is refused."""
    if not BedMap.objects.in_use().filter(service=test.laboratory_id).exists():
        return None
    try:
        fit = preview(test, member, content, bed)
    except BadInput:
        return None  # reading the log names the fault
    if strict and fit.saved and (changes := fit.obstacles()):
        raise Refused(*changes)
    if not (fit.saved and fit.channels):
        return None
    return f"{fit.saved.bed}.map.json", json.dumps(fit.channels, indent=1, ensure_ascii=False).encode()


def attach_log(
    test: TestRun,
    member: Membership,
    upload: UploadedFile,
    channel_map: UploadedFile | None = None,
    bed: str = "",
    place: Place = OWN_LOG,
    reason: str = "",
) -> list[Refusal]:
    """Keep the log unchanged, and have the test evaluated with it. A log that is unfit is refused, and not kept.

    `bed` becomes the record's cell. Returns what the record still lacks; the log then waits in the draft.
    """
    ENTER.check(test, member)
    before = recording.working_copy(test)
    logs = required_of(before.record, lambda procedure: procedure.logs)
    place.check(before.record)
    with_bed(test, before, before.record, bed)
    name, content = upload.name or "log", content_of(upload, "file")
    contents, sha256 = {"log": (name, content)}, hashlib.sha256(content).hexdigest()
    if channel_map is not None:
        contents["log_map"] = (channel_map.name or "map", content_of(channel_map, "map"))
    elif saved := _saved_map(test, member, content, bed, strict=logs.required):
        contents["log_map"] = saved
    channels = map_in(contents["log_map"][1]) if "log_map" in contents else None
    with as_bad_input("file", "invalid"):
        log = read_upload(before.record, before.files, place, name, content, channels)
    with act(test.case_id), as_bad_input("file", "invalid"):
        test.refresh_from_db()
        latest, files, names = recording.working_copy(test), dict[str, StoredFile](), {}
        record = latest.record
        if not place.is_further and _looks_swapped(test) and twin_of(record, latest.files, place, sha256):
            record = exchanged(record)
        refuse_a_copy(record, latest.files, place, sha256)
        for key, (name, content) in contents.items():
            file = store_file(content, name)
            names[key] = free_name(latest.files | files, file)
            files[names[key]] = file
        record = with_log(with_bed(test, latest, record, bed), latest.files, place, names, log)
        return evaluate_or_keep(test, member, record, files, {names["log"]: log.notes}, reason)


def _looks_swapped(test: TestRun) -> bool:
    return test.result is not None and any(
        check["id"] == "run_order" and check["status"] != "pass" for check in test.result.data["checks"]
    )


def evaluate_or_keep(
    test: TestRun,
    member: Membership,
    record: RecordData,
    files: Files | None = None,
    notes: FileNotes | None = None,
    reason: str = "",
) -> list[Refusal]:
    """Returns what the record lacks; it then waits in the draft."""
    try:
        recording.save_record(test, member, record, files=files, notes=notes, reason=reason)
    except BadInput as error:
        recording.save_draft(test, member, record, files=files, notes=notes)
        return list(error.refusals)
    return []
