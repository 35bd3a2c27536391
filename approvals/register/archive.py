"""The whole file of an approval as one zip, holding only what the member can open one by one."""

import json
from contextlib import suppress
from typing import Any

from django.core.serializers.json import DjangoJSONEncoder
from django.db.models import F
from django.http import FileResponse

from accounts.models import Membership
from approvals.baselines.presenting import earlier_files_of
from approvals.conformity import models as conformity
from approvals.decisions.numbers import mark_of
from approvals.models import Application, Approval
from approvals.register.columns import COLUMNS
from approvals.register.timeline import Moment, timeline
from approvals.spreadsheets import csv_chunks
from approvals.zips import Files, portable_name, zipped
from ledger.models import StoredFile
from ledger.refusals import BadInput
from reports.models import Document, DocumentState
from testing.models import TestRun

_CONFORMITY: dict[str, Any] = {
    "control-plans": conformity.ControlPlan,
    "inspections": conformity.Inspection,
    "checks": conformity.CopCheck,
    "corrective-actions": conformity.CorrectiveAction,
    "production-tests": conformity.ProductionTest,
}


def archive(approval: Approval, member: Membership) -> FileResponse:
    return zipped(_each_once(_files(approval, member)), f"approval-{portable_name(approval.full_number)}.zip")


def _each_once(files: Files) -> Files:
    """An extension has the attachments of the application before it. A list says where they are."""
    first_names: dict[str, str] = {}
    repeated = []
    for name, content in files:
        if isinstance(content, StoredFile) and "/attachments/" in name:
            if content.sha256 in first_names:
                repeated.append(f"{name}: see {first_names[content.sha256]}\n")
                continue
            first_names[content.sha256] = name
        yield name, content
    if repeated:
        yield "applications/REPEATED ATTACHMENTS.txt", "".join(repeated).encode()


def _files(approval: Approval, member: Membership) -> Files:
    yield "register-entry.json", _json({column.key: column.read(approval) for column in COLUMNS})
    moments = [
        [each.at.isoformat(timespec="seconds"), str(each.title), each.by, each.reason, _told(each)]
        for each in timeline(approval, member)
    ]
    yield "timeline.csv", b"".join(csv_chunks(["Time", "What", "By", "Reason", "Authorities told"], [moments]))
    with suppress(BadInput):  # an imported approval may have no mark that can be drawn
        yield "mark.svg", mark_of(approval).svg.encode()
    yield from _documents(approval, member)
    for application in Application.objects.visible_to(member).filter(case_id=approval.case_id).order_by("created_at"):
        yield from _within(f"applications/{application.reference}", _application(application, member))
    for earlier in earlier_files_of(approval, member):
        yield f"earlier/{portable_name(earlier.file.name)}", earlier.file
    for test in TestRun.objects.visible_to(member).filter(case_id=approval.case_id):
        yield from _within(f"tests/{test.number}", _test(test))
    for name, model in _CONFORMITY.items():
        rows = model.objects.visible_to(member).filter(approval=approval).order_by("created_at")
        if model is conformity.ProductionTest:
            rows = rows.annotate(retracted_because=F("retraction__reason"))
        if values := list(rows.values()):
            yield f"conformity/{name}.json", _json(values)


def _told(moment: Moment) -> str:
    return "; ".join(dispatch.authority_name for dispatch in moment.told)


def _documents(approval: Approval, member: Membership) -> Files:
    documents = Document.objects.visible_to(member).filter(case_id=approval.case_id).select_related("issued__file")
    missing = []
    for number, document in enumerate(documents.order_by("created_at"), 1):
        standing = "" if document.standing == "valid" else f" ({document.standing})"
        if document.state == DocumentState.READY:
            yield (
                f"documents/{number:02} {portable_name(document.title)}{standing}.pdf",
                document.issued.file,
            )
        else:
            missing.append(f"{document.title}: {document.get_state_display()}\n")
    if missing:
        yield "documents/NOT YET AVAILABLE.txt", "".join(missing).encode()


def _application(application: Application, member: Membership) -> Files:
    attached = []
    for submission in application.submissions.all():
        stated = {"submitted_at": submission.created_at, **submission.body, "attachments": submission.attachments}
        yield f"submission-{submission.number}.json", _json(stated)
        attached += [attachment["id"] for attachment in submission.attachments]
    for stored in StoredFile.objects.filter(pk__in=attached).order_by("created_at"):
        yield f"attachments/{portable_name(stored.name)}", stored
    if application.is_baseline and application.rests_on:
        yield "earlier-results.json", _json(application.rests_on.tests)
    if comments := list(application.comments_for(member).values("created_at", "author", "item", "engine_code", "text")):
        yield "comments.json", _json(comments)


def _test(test: TestRun) -> Files:
    sources: dict[str, StoredFile] = {}
    for version in test.versions.select_related("result"):
        yield f"record-{version.number}.json", _json(version.record)
        if result := getattr(version, "result", None):
            yield f"result-{version.number}.json", _json(result.data)
        sources |= {stored.sha256: stored for stored in version.files.values()}
    for stored in sources.values():
        yield f"files/{portable_name(stored.name)}", stored


def _within(folder: str, files: Files) -> Files:
    return ((f"{folder}/{name}", content) for name, content in files)


def _json(value: object) -> bytes:
    return json.dumps(value, cls=DjangoJSONEncoder, ensure_ascii=False, indent=2).encode()
