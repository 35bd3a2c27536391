"""Rendering a document once, however often its job is delivered."""

from uuid import UUID

from django.utils.text import slugify

from ledger.audit import act
from ledger.files import store_file
from ledger.jobs import Queue, job
from ledger.jobs.progress import job_of
from ledger.models import Job
from reports.issuing import FAIL, ISSUE, make_pdf
from reports.models import Document, DocumentState, IssuedFile
from reports.packages import PACKAGE, awaited_parts
from reports.rendering.apart import FOR_JOBS
from reports.seals.keys import seal_in_use


def give_up(document_id: str) -> None:
    document = Document.objects.get(pk=document_id)
    with act(document.case_id):
        document.refresh_from_db(fields=["state"])
        if FAIL.starts_from(document):
            with FAIL.perform(document, None):
                pass


@job(queue=Queue.DOCUMENTS, on_failure=give_up)
def render_document(document_id: str) -> None:
    document = Document.objects.select_related("source", "issuer").get(pk=document_id)
    if not ISSUE.starts_from(document) or _must_wait(document):
        return
    seal = seal_in_use(document.issuer)
    pdf = FOR_JOBS.run(make_pdf, document, seal)  # slow, so outside the transaction
    with act(document.case_id):
        document.refresh_from_db(fields=["state"])
        if ISSUE.starts_from(document):
            with ISSUE.perform(document, None):
                file = store_file(pdf, _file_name(document), "application/pdf")
                IssuedFile.objects.create(document=document, file=file, seal=seal)
                document.sha256 = file.sha256
            _queue_complete_packages(document.case_id)


def _must_wait(document: Document) -> bool:
    """The job of a package ends while parts are missing, and the last of them queues another."""
    if document.kind != PACKAGE:
        return False
    # Under the lock, so that the last part is either seen here or sees that this job no longer waits.
    with act(document.case_id):
        return bool(awaited_parts(document))


def _queue_complete_packages(case_id: UUID) -> None:
    for package in Document.objects.filter(case_id=case_id, kind=PACKAGE, state=DocumentState.PENDING):
        row = job_of(render_document, case_id, document_id=str(package.pk))
        if not (row and row.state == Job.State.WAITING) and not awaited_parts(package):
            render_document.enqueue(case_id, document_id=str(package.pk))


def _file_name(document: Document) -> str:
    words = f"{document.kind} {document.reference}"
    return slugify("".join(letter if letter.isalnum() else " " for letter in words))[:120] + ".pdf"
