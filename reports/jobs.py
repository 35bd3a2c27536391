"""Rendering a document once, however often its job is delivered."""

from django.utils.text import slugify

from ledger.audit import act
from ledger.files import store_file
from ledger.jobs import Queue, job
from reports.issuing import FAIL, ISSUE, make_pdf
from reports.models import Document, IssuedFile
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
    if not ISSUE.starts_from(document):
        return
    seal = seal_in_use(document.issuer)
    pdf = make_pdf(document, seal)  # slow, so outside the transaction
    with act(document.case_id):
        document.refresh_from_db(fields=["state"])
        if ISSUE.starts_from(document):
            with ISSUE.perform(document, None):
                file = store_file(pdf, _file_name(document), "application/pdf")
                IssuedFile.objects.create(document=document, file=file, seal=seal)
                document.sha256 = file.sha256


def _file_name(document: Document) -> str:
    words = f"{document.kind} {document.reference}"
    return slugify("".join(letter if letter.isalnum() else " " for letter in words))[:120] + ".pdf"
