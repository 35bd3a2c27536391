"""Whether a copy is the document that was issued."""

import hashlib
from collections.abc import Iterable

from reports.models import Document


def is_true_copy(document: Document, chunks: Iterable[bytes]) -> bool:
    """Compares hashes only: a stranger's file is neither parsed nor kept."""
    digest = hashlib.sha256()
    for chunk in chunks:
        digest.update(chunk)
    return digest.hexdigest() == document.issued.file.sha256
