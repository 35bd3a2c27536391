"""Receiving a test bed's file and importing it. Files are read before any lock is taken."""

from dataclasses import replace
from typing import Any

from django.utils.translation import gettext as _

from accounts.models import Membership
from emissions.tables.survey import survey
from ledger.audit import act, record
from ledger.files import read_file, store_file
from ledger.refusals import BadInput, Refusal, Refused
from testing import recording
from testing.instruments.models import key_of
from testing.instruments.record_equipment import cell_of, keeps_cells, unknown_cell
from testing.lifecycle import ENTER
from testing.models import RecordVersion, TestRun
from testing.origins import manual_changes
from testing.record_paths import RecordData
from testing.recording import Editor, WorkingCopy, working_copy
from testing.uploads import maps
from testing.uploads.logs import OWN_LOG, Place
from testing.uploads.maps import Channels, Fit
from testing.uploads.models import LONGEST_BED_NAME, Import, Upload
from testing.uploads.reading import Overlay, kind_of, overlay
from testing.uploads.table_files import as_bad_input


def _bed(test: TestRun, copy: WorkingCopy, bed: str) -> str:
    """In the spelling that the laboratory already uses."""
    cell = copy.record.get("cell")
    name = " ".join((bed or (cell if isinstance(cell, str) else "")).replace("\0", "").split())
    if len(name) > LONGEST_BED_NAME:
        raise BadInput(
            Refusal("invalid", _("A test bed's name has %d characters at most.") % LONGEST_BED_NAME, attr="bed")
        )
    return next((known for known in maps.bed_names(test) if key_of(known) == key_of(name)), name)


def with_bed(test: TestRun, copy: WorkingCopy, record: RecordData, bed: str) -> dict[str, Any]:
    """The record with the bed as its cell. A file never moves a test: its cell decides which instruments count."""
    cell, name = copy.record.get("cell"), _bed(test, copy, bed)
    is_misspelt = keeps_cells(test) and cell_of(test, copy.record) is None
    if key_of(cell) not in ("", key_of(name)) and not is_misspelt:
        text = _(
            "The test's cell is “%(cell)s”, but the file is said to come from “%(bed)s”. "
            "Name the same test bed, or correct the cell in the test data first."
        )
        raise BadInput(Refusal("other_cell", text % {"cell": cell, "bed": name}, attr="bed"))
    if name and keeps_cells(test) and cell_of(test, {"cell": name}) is None:
        raise BadInput(replace(unknown_cell(test, name), attr="bed"))
    return {**record, "cell": name} if name else dict(record)


def preview(test: TestRun, member: Membership, content: bytes, bed: str = "") -> Fit:
    """The file's columns, with the bed's saved map or a suggested one. Without `bed`, the record's cell is meant."""
    ENTER.check(test, member)
    copy = working_copy(test)
    with as_bad_input():
        return maps.fit(content, test.laboratory, _bed(test, copy, bed), kind_of(copy.record))


def receive(
    test: TestRun, member: Membership, content: bytes, name: str, bed: str = "", place: Place = OWN_LOG
) -> Upload:
    """Keep the file unchanged. One that is no table at all is refused, and not kept."""
    preview(test, member, content, bed)
    place.check(working_copy(test).record)
    with act(test.case_id):
        test.refresh_from_db()
        ENTER.check(test, member)
        bed = with_bed(test, working_copy(test), {}, bed).get("cell", "")
        file = store_file(content, name)
        upload = Upload.objects.create(
            test=test,
            file=file,
            bed=bed,
            run=place.run,
            offset_s=place.offset_s,
            author_name=member.user.name,
            manufacturer=test.laboratory if test.is_witnessed else None,
        )
        record(member, "upload_file", upload, {"name": file.name, "sha256": file.sha256})
    return upload


def import_upload(upload: Upload, member: Membership, reason: str = "") -> Import:
    """With the bed's saved map. `Refused` if there is none, or if a column or a unit has changed."""
    content = read_file(upload.file)
    fit = preview(upload.test, member, content, upload.bed)
    if fit.channels is None:
        raise Refused(*fit.obstacles())
    copy = working_copy(upload.test)
    found = overlay(upload, copy, content, fit.channels)
    return _keep(upload, member, copy, found, fit.channels, upload.bed, reason)


def confirm_map(upload: Upload, member: Membership, channels: Channels, bed: str = "", reason: str = "") -> Import:
    """Import with this map and, if the file reads without a fault, save the map for the bed."""
    ENTER.check(upload.test, member)
    content, copy = read_file(upload.file), working_copy(upload.test)
    bed, kind = _bed(upload.test, copy, bed or upload.bed), kind_of(copy.record)
    if not bed:
        raise BadInput(Refusal("required", _("Name the test bed that the map is saved for."), attr="bed"))
    found = overlay(upload, copy, content, channels)
    with as_bad_input():
        titles = survey(content, maps.fields_of(kind), channels).titles
    done = _keep(upload, member, copy, found, channels, bed, reason)
    maps.save_map(member, bed, kind, channels, titles)
    return done


def _keep(
    upload: Upload, member: Membership, copy: WorkingCopy, found: Overlay, channels: Channels, bed: str, reason: str
) -> Import:
    """As the record's next version if that makes it complete, and else in the draft."""
    test = upload.test
    whole = with_bed(test, copy, found.record, bed)
    files, notes, editor = {found.name: upload.file}, {found.name: found.notes}, Editor("", copy.stamp)
    version: RecordVersion | None = None
    unfinished: list[str] = []
    with act(test.case_id):
        try:
            # Why a witnessed run is replaced is for a person to say.
            reason = reason or ("" if recording.replaces_a_witnessed_run(test) else _reason(copy, found))
            version = recording.save_record(
                test, member, whole, files=files, origins=found.origins, notes=notes, reason=reason, editor=editor
            )
        except BadInput as error:
            unfinished = [str(refusal) for refusal in error.refusals[:100]]
            recording.save_draft(test, member, whole, files=files, origins=found.origins, notes=notes, editor=editor)
        done = Import.objects.create(
            upload=upload,
            channels=channels,
            values=found.values,
            notes=found.notes,
            unfinished=unfinished,
            version=version,
        )
        record(
            member, "import_file", upload, {"name": found.name, "sha256": upload.file.sha256, "values": found.values}
        )
    return done


def _reason(copy: WorkingCopy, found: Overlay) -> str:
    """The import explains the values that it drops, but never a change made by hand that waits in the draft."""
    earlier = {place: origin for place, origin in copy.origins.items() if place not in found.origins}
    changed = {change["place"] for change in manual_changes(earlier, found.record)[0]}
    return _("Replaced by the import of %s.") % found.name if changed and changed <= found.replaced else ""
