"""Entering a test's data: unfinished in a draft, or whole as a new version that a worker evaluates."""

import uuid
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from django.db.models import QuerySet
from django.utils.translation import gettext as _
from django.utils.translation import ngettext

from accounts.models import Kind, Membership, Role
from emissions import RecordError
from emissions.procedures import procedure_of, run_of, with_run
from emissions.record.draft import part_of
from emissions.record.messages import refuse_oversize
from ledger.audit import act
from ledger.models import StoredFile
from ledger.queries import compiled, first
from ledger.refusals import BadInput, NotYours, Refusal, Stale
from testing.addons import Files, addons, handler_for
from testing.declared import contradictions, with_order
from testing.events import announce
from testing.jobs import evaluate_record, version_in_words
from testing.lifecycle import ENTER
from testing.models import Draft, Purpose, RecordVersion, SourceFile, TestResult, TestRun
from testing.orders import order_test
from testing.origins import Origins, manual_changes, with_values
from testing.reading_notes import FileNotes, files_that_count, with_notes
from testing.record_paths import RecordData, declaration_of, has_part_of, misplaced, put_at, values_by_place
from testing.run_logs import lacks_a_log, named_files, runs_of, with_uploaded_logs

_ENGINE_AND_FUEL = ("format", "edition", "level", "cycle", "purpose", "engine", "deterioration", "fuel", "motoring")
_METHOD_PARTS = ("gas", "particulates", "cvs")


@dataclass(frozen=True)
class WorkingCopy:
    """The latest data of a test: its draft, else its current record, else what its order declares."""

    record: dict[str, Any]
    files: dict[str, StoredFile]
    origins: Origins
    # Changes whenever the data do.
    stamp: str
    editor: str = ""
    is_draft: bool = False


@dataclass(frozen=True)
class Editor:
    """One open page, and the stamp of the data it started from. Its own saves never make it stale."""

    id: str
    stamp: str


@compiled
def _draft(test: TestRun) -> QuerySet[Draft]:
    return Draft.objects.filter(test=test)


def working_copy(test: TestRun) -> WorkingCopy:
    if draft := first(_draft(test)):
        files = {name: StoredFile.objects.get(pk=pk) for name, pk in draft.file_ids.items()}
        return WorkingCopy(draft.record, files, draft.origins, draft.saved_at.isoformat(), draft.editor, True)
    if version := test.version:
        return WorkingCopy(with_order(test, version.record), version.files, version.origins, str(version.pk))
    return WorkingCopy(with_order(test, {"format": 1}), {}, {}, "")


def may_open_tests(member: Membership) -> bool:
    return member.organisation.has_laboratory and member.has_role(Role.ENGINEER)


def check_may_open_tests(member: Membership) -> None:
    if not may_open_tests(member):
        raise NotYours(Refusal("not_an_engineer", _("Only a test engineer can open a test.")))


def open_test(
    member: Membership, record: RecordData, *, title: str = "", engine_code: str = "", serial_number: str = ""
) -> TestRun:
    """Open a test outside any application, with `record` as its draft. A manufacturer's is a private trial run."""
    check_may_open_tests(member)
    case_id, is_trial = uuid.uuid4(), member.organisation.kind == Kind.MANUFACTURER
    with act(case_id):
        test = order_test(
            case_id=case_id,
            service=member.organisation,
            authority=None,
            manufacturer=member.organisation if is_trial else None,
            readers=[],
            declared={},
            title=title or engine_code or (_("Trial run") if is_trial else _("Laboratory test")),
            engine_code=engine_code,
            serial_number=serial_number,
            actor=member,
        )
        save_draft(test, member, record)
    return test


def open_recorded_test(member: Membership, record: RecordData, **names: str) -> TestRun:
    """Open a test outside any application and have its record evaluated. A refused record leaves no test."""
    with act():
        test = open_test(member, {}, **names)
        save_record(test, member, record)
    return test


def save_draft(
    test: TestRun,
    member: Membership,
    record: RecordData,
    *,
    files: Files | None = None,
    origins: Origins | None = None,
    notes: FileNotes | None = None,
    editor: Editor | None = None,
) -> None:
    """Keep unfinished data. Only their size is checked; the arguments are those of `save_record`."""
    _refuse_oversize(test, record)
    with act(test.case_id):
        test.refresh_from_db()
        ENTER.check(test, member)
        earlier = _unchanged_since(editor, test)
        kept = earlier.files.keys() - _read_anew(earlier, origins or {}, notes or {})
        whole = with_notes(with_order(test, record), earlier.record, earlier.files, kept, notes or {})
        values = {
            "record": whole,
            "file_ids": {name: str(file.pk) for name, file in {**earlier.files, **(files or {})}.items()},
            "origins": {**earlier.origins, **with_values(origins or {}, whole)},
            "editor": editor.id if editor else "",
        }
        Draft.objects.update_or_create(test=test, defaults=values)
        test.entered_by.add(member.user)
        if test.version_id is None:
            _copy_for_lists(test, whole)
            test.save(update_fields=["edition", "cycle", "purpose"])


def load_draft(test: TestRun, member: Membership, record: object) -> list[str]:
    """Make a record from elsewhere the draft. It may be unfinished, but every value needs a place in the form.

    What was read from uploaded files stays. Returns the places at which the record said otherwise.
    """
    if not isinstance(record, dict):
        raise BadInput(Refusal("invalid", _("A test record is one JSON object.")))
    _refuse_oversize(test, record)
    if faults := [*contradictions(test, record), *misplaced(with_order(test, record))]:
        raise BadInput(*faults[:20])
    with act(test.case_id):
        whole, latest = with_order(test, _with_its_logs(test, record)), working_copy(test)
        had, given = values_by_place(latest.record), values_by_place(whole)
        files = [place for place in ("log", "log_map") if had.get(place) in latest.files]
        uploaded = [place for place in (*latest.origins, *files) if place in had and declaration_of(whole, place)]
        for place in uploaded:
            put_at(whole, place, had[place])
        save_draft(test, member, whole)
    return [place for place in uploaded if given.get(place, had[place]) != had[place]]


def replace_record(test: TestRun, member: Membership, record: RecordData, reason: str = "") -> None:
    """Make a record from elsewhere the test's next version."""
    with act(test.case_id):
        save_record(test, member, _with_its_logs(test, record), reason=reason)


def _with_its_logs(test: TestRun, record: RecordData) -> dict[str, Any]:
    test.refresh_from_db()
    latest = working_copy(test)
    # The order's cycle tells the runs. The rest of the order is added once the record is compared with it.
    cycle = {key: test.declared[key] for key in ("edition", "cycle") if key in test.declared}
    return with_uploaded_logs({**cycle, **record}, latest.record, latest.files)


def discard_draft(test: TestRun, member: Membership) -> None:
    with act(test.case_id):
        test.refresh_from_db()
        ENTER.check(test, member)
        Draft.objects.filter(test=test).delete()


def save_record(
    test: TestRun,
    member: Membership,
    record: RecordData,
    *,
    files: Files | None = None,
    origins: Origins | None = None,
    notes: FileNotes | None = None,
    reason: str = "",
    editor: Editor | None = None,
) -> RecordVersion:
    """Keep the record as the test's next version and queue its evaluation, or raise `BadInput` with all its faults.

    `files` are the stored files it came from, by name, and `origins` the file cell of each value just imported. Both
    add to those of the working copy. A file is dropped once no origin names it and the record does not either.
    `notes` are the reader's, by the name of each file just read. Changing an imported value takes a `reason`,
    and so does replacing a witnessed run.
    """
    _refuse_oversize(test, record)
    with ENTER.perform(test, member, reason=reason) as entry:
        earlier = _unchanged_since(editor, test)
        whole, faults = _completed(test, record)
        # What was imported for another cycle stays in its version, and is no change to explain.
        still_asked = {place: each for place, each in earlier.origins.items() if has_part_of(whole, place)}
        changes, kept_origins = manual_changes(still_asked | with_values(origins or {}, whole), whole)
        sources = _files_in_use(earlier.files, whole, kept_origins) | dict(files or {})
        kept = files_that_count(whole, kept_origins) - _read_anew(earlier, origins or {}, notes or {})
        whole = with_notes(whole, earlier.record, earlier.files, kept, notes or {})
        faults += _faults_of(whole, sources)
        if len(reason) > 5000:
            faults.append(Refusal("max_length", _("A reason has at most 5,000 characters."), attr="reason"))
        is_replacing = replaces_a_witnessed_run(test)
        if is_replacing and not reason.strip():
            text = _("Give a reason for replacing the witnessed run. The signatory and the report will show it.")
            faults.append(Refusal("reason_required", text, attr="reason"))
        elif changes and not reason.strip():
            faults.append(_reason_missing(changes))
        BadInput.raise_for(faults)

        version = RecordVersion.objects.create(
            test=test,
            number=test.version.number + 1 if test.version else 1,
            record=whole,
            origins=kept_origins,
            changes=changes,
            reason=reason.strip(),
            author=member.user,
            author_name=member.user.name,
        )
        for name, file in sources.items():
            SourceFile.objects.create(version=version, name=name, file=file)
        entry.details |= {"version": version.number, "files": {name: file.sha256 for name, file in sources.items()}}
        Draft.objects.filter(test=test).delete()
        test.entered_by.add(member.user)
        if is_replacing and test.version:
            note = f"{version_in_words(test.version)} · {version.reason}"
            announce(test, member, "run_replaced", _("A witnessed run was replaced"), [test.service], note=note)
        test.requested_site = ""
        test.version, test.result, test.verdict, test.problems = version, None, "", []
        _copy_for_lists(test, whole)
        evaluate_record.enqueue(test.case_id, version_id=str(version.pk))
    return version


def replaces_a_witnessed_run(test: TestRun) -> bool:
    """Whether the next version would. One that still waits for the worker counts, as it will get its result."""
    if not (test.is_witnessed and test.version):
        return False
    is_coming = test.is_being_evaluated and not lacks_a_log(test.version.record, test.version.files)
    return is_coming or TestResult.objects.filter(version__test=test).exists()


def _refuse_oversize(test: TestRun, record: RecordData) -> None:
    try:
        refuse_oversize(procedure_of({**record, **test.declared}).model, record)
    except RecordError as error:
        raise BadInput(*_refusals(error)) from None


def _refusals(error: RecordError) -> list[Refusal]:
    return [Refusal("invalid", problem.message, attr=problem.path or None) for problem in error.problems]


def _unchanged_since(editor: Editor | None, test: TestRun) -> WorkingCopy:
    latest = working_copy(test)
    if editor and editor.stamp != latest.stamp and not (editor.id and editor.id == latest.editor):
        raise Stale(Refusal("stale", _("The test data were changed elsewhere after you opened this page.")))
    return latest


def _read_anew(earlier: WorkingCopy, origins: Origins, notes: FileNotes) -> set[str]:
    """The files of whose earlier reading no value is left."""
    untouched = {place: origin for place, origin in earlier.origins.items() if place not in origins}
    return notes.keys() - files_that_count({}, untouched)


def _completed(test: TestRun, record: RecordData) -> tuple[dict[str, Any], list[Refusal]]:
    whole, faults = with_order(test, record), list(contradictions(test, record))
    for addon in addons():
        try:
            whole = addon.complete(test, whole)
        except BadInput as error:
            faults += error.refusals
    return whole, faults


def _files_in_use(files: Files, record: RecordData, origins: Origins) -> dict[str, StoredFile]:
    named = [*(origin.get("file") for origin in origins.values()), *named_files(record)]
    return {name: file for name, file in files.items() if name in named}


def _faults_of(record: RecordData, files: Files) -> list[Refusal]:
    try:
        handler_for(record.get("cycle")).check(record, files)
    except RecordError as error:
        return _refusals(error)
    return []


def _reason_missing(changes: list[dict[str, str]]) -> Refusal:
    text = ngettext(
        "Give a reason for changing an imported value (%(first)s).",
        "Give a reason for changing %(count)d imported values (%(first)s, and others).",
        len(changes),
    )
    return Refusal("reason_required", text % {"count": len(changes), "first": changes[0]["label"]}, attr="reason")


def _copy_for_lists(test: TestRun, record: Mapping[str, Any]) -> None:
    test.edition, test.cycle = str(record.get("edition") or "")[:20], str(record.get("cycle") or "")[:20]
    test.purpose = Purpose.COP if record.get("purpose") == Purpose.COP else Purpose.APPROVAL


def with_method_of(source: RecordData, record: RecordData) -> dict[str, Any]:
    """Copy the source's cell and choices of method into the record, but none of its measurements."""

    def split(part: str, values: RecordData, *, choices: bool) -> dict[str, Any]:
        fields = {key: declaration_of(source, f"{part}.{key}") for key in values}
        return {
            key: values[key]
            for key, field in fields.items()
            if (field is not None and field.kind in ("choice", "choices", "boolean")) == choices
        }

    whole = {**record, **({"cell": source["cell"]} if source.get("cell") else {})}
    for run in runs_of(source) or ("",):
        under, own, other = f"runs.{run}." if run else "", run_of(record, run), run_of(source, run)
        methods = {
            part: split(under + part, part_of(own, part), choices=False)
            | split(under + part, part_of(other, part), choices=True)
            for part in _METHOD_PARTS
            if other.get(part)
        }
        whole = with_run(whole, run, methods) if methods else whole
    return whole


def for_a_repeat(record: RecordData) -> dict[str, Any]:
    return with_method_of(record, {key: record[key] for key in _ENGINE_AND_FUEL if key in record})
