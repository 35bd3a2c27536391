"""A package: one PDF that binds issued documents and uploaded files behind an index.

Its snapshot lists `parts`. Each has a `title`, and the id of a `document` or of a stored `file`.
"""

from typing import Any
from uuid import UUID

from django.db.models import QuerySet

from ledger.queries import compiled
from reports.models import Document, DocumentState, Snapshot

PACKAGE = "information_package"


def awaited_parts(document: Document) -> list[Document]:
    """The documents that must be issued before this one can be made."""
    if document.kind != PACKAGE:
        return []
    [snapshot] = _snapshot_of(document)
    return _not_ready([UUID(part["document"]) for part in snapshot["parts"] if "document" in part])


@compiled
def _snapshot_of(document: Document) -> QuerySet[Snapshot, dict[str, Any]]:
    return Snapshot.objects.filter(document=document).values_list("data", flat=True)


@compiled
def _not_ready(ids: list[UUID]) -> QuerySet[Document]:
    return Document.objects.filter(pk__in=ids).exclude(state=DocumentState.READY).order_by("created_at")
