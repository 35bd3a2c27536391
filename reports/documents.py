"""What other apps do with documents: ask for one, change its standing, hand out its file."""

import hashlib
from collections.abc import Iterable, Mapping
from typing import Any
from uuid import UUID

from django.conf import settings
from django.template.loader import get_template
from django.utils.translation import gettext as _

from accounts.audience import share
from accounts.models import Membership, Organisation
from ledger.audit import act, record
from ledger.jobs.progress import Phase, job_of, progress_of
from ledger.models import StoredFile
from ledger.refusals import Refusal, Refused
from reports.issuing import CHANGE_STANDING, RETRY
from reports.jobs import render_document
from reports.letterheads import letterhead_of
from reports.models import Document, DocumentState, Snapshot
from reports.packages import awaited_parts
from reports.seals import SealError


def request_document(
    *,
    template: str,
    snapshot: Mapping[str, Any],
    title: str,
    kind: str,
    issuer: Organisation,
    case_id: UUID,
    public: Mapping[str, str] | None = None,
    reference: str = "",
) -> Document:
    """Freeze the data and queue the rendering. Only the issuer may read it until it is shared.

    `public` holds the facts that anyone with the document's address may see.
    """
    get_template(template)  # a wrong name fails the act now, not its job later
    with act(case_id):
        document = Document.objects.create(
            case_id=case_id, title=str(title), kind=kind, reference=reference, issuer=issuer
        )
        Snapshot.objects.create(
            document=document,
            template=template,
            data=dict(snapshot),
            issuer_name=issuer.name,
            letterhead=letterhead_of(issuer),
            specimen=settings.SPECIMEN,
            public_facts={str(label): str(text) for label, text in (public or {}).items()},
        )
        share(document, issuer)
        record(None, "request_document", document, {"kind": kind})
        render_document.enqueue(case_id, document_id=str(document.pk))
    return document


def set_standing(document: Document, standing: str) -> None:
    """The file stays as issued; its check page tells the new standing."""
    with act(document.case_id):
        document.refresh_from_db(fields=["standing"])
        if document.standing != standing:
            with CHANGE_STANDING.perform(document, None):
                document.standing = standing


def retry(document: Document, member: Membership) -> None:
    with RETRY.perform(document, member):
        render_document.enqueue(document.case_id, document_id=str(document.pk))


def hindrance(document: Document) -> str:
    """Why there is no PDF yet, unless it simply awaits its turn."""
    if awaited := awaited_parts(document):
        failed = [part.title for part in awaited if part.state == DocumentState.FAILED]
        return _("It waits for a PDF that its issuer must try again: %s.") % "; ".join(failed) if failed else ""
    row = job_of(render_document, document.case_id, document_id=str(document.pk))
    if row is None or (progress := progress_of(row)).phase in (Phase.QUEUED, Phase.RUNNING):
        return ""
    kind, _colon, advice = row.error.partition(": ")
    return advice if kind == SealError.__name__ and progress.phase != Phase.STALLED else progress.words


def issued_file(document: Document) -> StoredFile:
    if document.state == DocumentState.PENDING:
        raise Refused(Refusal("document_pending", _("The document is still being prepared. Try again in a moment.")))
    if document.state == DocumentState.FAILED:
        raise Refused(Refusal("document_failed", _("The document could not be made. Its issuer can try again.")))
    return document.issued.file


def is_true_copy(document: Document, chunks: Iterable[bytes]) -> bool:
    """Compares hashes only: a stranger's file is neither parsed nor kept."""
    digest = hashlib.sha256()
    for chunk in chunks:
        digest.update(chunk)
    return digest.hexdigest() == document.issued.file.sha256
