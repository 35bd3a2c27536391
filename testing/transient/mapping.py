"""A test's mapping curve, its reference cycle, and the engineer's choices for the regressions."""

from collections.abc import Callable
from typing import Any

from django.core.files.uploadedfile import UploadedFile
from django.http import FileResponse
from django.utils.translation import gettext as _

from accounts.models import Membership
from emissions import RecordError
from emissions.figures import plain
from emissions.record.draft import part_of
from emissions.tables import read_curve
from emissions.transient.reference import ReferenceCycle
from ledger.audit import act
from ledger.files import attachment, store_file
from ledger.models import StoredFile
from ledger.refusals import Refusal, Refused
from testing import recording
from testing.lifecycle import ENTER, has_no_pending_changes, is_evaluated
from testing.models import TestRun
from testing.record_paths import RecordData
from testing.transient.logs import required_of
from testing.uploads.table_files import as_bad_input, content_of, free_name


def _reference_maker(record: RecordData) -> Callable[[RecordData], ReferenceCycle]:
    return required_of(record, lambda procedure: procedure.reference_cycle)


def set_mapping(
    test: TestRun,
    member: Membership,
    *,
    idle_speed_rpm: float,
    method: str,
    curve: UploadedFile | None = None,
    motoring_map: UploadedFile | None = None,
    idle_nm: float | None = None,
    reference_nm: float | None = None,
) -> ReferenceCycle:
    """Put what the reference cycle rests on into the draft. Without a file, the draft's own curve stays."""
    ENTER.check(test, member)
    points, files, origins, notes = {}, dict[str, StoredFile](), {}, dict[str, list[str]]()
    uploads = {"engine.full_load": ("curve", curve), "motoring.curve": ("motoring_map", motoring_map)}
    for place, (attr, upload) in uploads.items():
        if upload is not None and (attr == "curve" or method == "map"):
            content, name = content_of(upload, attr), upload.name or attr
            with as_bad_input(attr, "invalid"):
                read = read_curve(content, name, motoring=attr == "motoring_map")
            points[place], stored = [list(point) for point in read.points], store_file(content, name)
            files[name := free_name({**recording.working_copy(test).files, **files}, stored)] = stored
            origins[place] = {"file": name, "cell": f"{read.speed_column}; {read.torque_column}"}
            notes[name] = [*notes.get(name, ()), *read.notes]
    with act(test.case_id):
        test.refresh_from_db()
        cycle_of_draft = _reference_maker(record := recording.working_copy(test).record)
        engine = {**part_of(record, "engine"), "idle_speed_rpm": idle_speed_rpm}
        engine["full_load"] = points.get("engine.full_load", engine.get("full_load"))
        own: dict[str, dict[str, Any]] = {
            "map": {"curve": points.get("motoring.curve", part_of(record, "motoring").get("curve"))},
            "line": {"idle_nm": idle_nm, "reference_nm": reference_nm},
        }
        record = record | {"engine": engine, "motoring": {"method": method, **own.get(method, {})}}
        with as_bad_input(None, "invalid"):
            cycle = cycle_of_draft(record)
        recording.save_draft(test, member, record, files=files, origins=origins, notes=notes)
    return cycle


def record_for(test: TestRun, member: Membership) -> RecordData:
    """The draft is the technical service's own."""
    if member.organisation_id == test.service_id:
        return recording.working_copy(test).record
    record: RecordData = test.version.record if test.version else test.declared
    return record


def reference_cycle_file(test: TestRun, record: RecordData, rate_hz: int) -> FileResponse:
    cycle_of_draft = _reference_maker(record)
    try:
        table = cycle_of_draft(record).as_csv(rate_hz)
    except RecordError as error:
        raise Refused(
            *(Refusal("no_reference_cycle", each.message, attr=each.path) for each in error.problems)
        ) from None
    return attachment(table.encode(), f"{test.number}-reference-cycle-{rate_hz}hz.csv", "text/csv")


def set_regression_options(test: TestRun, member: Membership, *, shift_s: float, point_deletions: bool) -> None:
    """A new version of the record, which differs in the data shift and the point deletions alone."""
    with act(test.case_id):
        test.refresh_from_db()
        ENTER.check(test, member)
        if pending := has_no_pending_changes(test):
            raise Refused(pending)
        if test.version is None:
            raise Refused(*is_evaluated(test))
        _reference_maker(test.version.record)
        text = _("Data shift of %s s, with point deletions.") if point_deletions else _("Data shift of %s s.")
        record = test.version.record | {"shift_s": shift_s, "point_deletions": point_deletions}
        recording.save_record(test, member, record, reason=text % plain(shift_s))
