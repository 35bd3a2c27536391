"""A test's mapping curve, its reference cycle, and the engineer's choices for the regressions."""

from collections.abc import Callable
from typing import Any

from django.core.files.uploadedfile import UploadedFile
from django.http import FileResponse
from django.utils.translation import gettext as _

from accounts.models import Membership
from emissions import RecordError
from emissions.editions import find_cycle
from emissions.figures import plain
from emissions.problems import refusal
from emissions.procedures import run_title, with_run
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
from testing.record_paths import RecordData, model_of
from testing.run_logs import check_run
from testing.transient.logs import required_of
from testing.uploads.table_files import as_bad_input, content_of, free_name

_MAPPED = ("engine.full_load", "engine.idle_speed_rpm", "motoring")


def _reference_maker(record: RecordData) -> Callable[[RecordData], ReferenceCycle]:
    return required_of(record, lambda procedure: procedure.reference_cycle)


def has_motoring(record: RecordData) -> bool:
    return "motoring" in model_of(record).model_fields


def is_mapped(record: RecordData) -> bool:
    """False where the reference cycle follows from the engine's rating alone."""
    cycle = find_cycle(record.get("edition"), record.get("cycle"))
    return not (cycle and cycle.constant_speed)


def set_mapping(
    test: TestRun,
    member: Membership,
    *,
    idle_speed_rpm: float,
    method: str = "share",
    curve: UploadedFile | None = None,
    motoring_map: UploadedFile | None = None,
    idle_nm: float | None = None,
    reference_nm: float | None = None,
    may_wait: bool = False,
) -> ReferenceCycle | None:
    """Put what the reference cycle rests on into the draft. Without a file, the draft's own curve stays.

    A curve that `may_wait` is kept, and None returned, while the cycle needs other data of the engine.
    """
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
        record, cycle = record | {"engine": engine}, None
        if has_motoring(record):
            record["motoring"] = {"method": method, **own.get(method, {})}
        with as_bad_input(None, "invalid"):
            if not is_mapped(record):
                raise refusal("engine.full_load", _("A constant-speed cycle needs no mapping curve."))
            try:
                cycle = cycle_of_draft(record)
            except RecordError as error:
                if not may_wait or any(each.path.startswith(_MAPPED) or not each.path for each in error.problems):
                    raise
        recording.save_draft(test, member, record, files=files, origins=origins, notes=notes)
    return cycle


def record_for(test: TestRun, member: Membership) -> RecordData:
    """The draft is the laboratory's own."""
    if member.organisation_id == test.laboratory_id:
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


def set_regression_options(
    test: TestRun, member: Membership, *, shift_s: float, point_deletions: bool, run: str = ""
) -> None:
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
        check_run(test.version.record, run)
        record = with_run(test.version.record, run, {"shift_s": shift_s, "point_deletions": point_deletions})
        reason = text % plain(shift_s)
        recording.save_record(test, member, record, reason=f"{run_title(run)}: {reason}" if run else reason)
