"""Checking the audit chain, the evidence rows and the stored files against each other."""

import hashlib
from collections import defaultdict
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field

from django.apps import apps
from django.db import connection, transaction

from ledger.audit import entry_hash
from ledger.digests import row_digest
from ledger.files import open_file
from ledger.models import AuditEntry, AuditHead, Evidence, StoredFile


class Break(Exception):
    """The first thing found that is not as it was stored."""


@dataclass
class Findings:
    entries: int = 0
    head: str = ""
    rows: int = 0
    files: int = 0
    # Digest and witnessing entry, by type and id.
    witnessed: dict[str, dict[str, tuple[str, int]]] = field(default_factory=lambda: defaultdict(dict), repr=False)


def verify(known_head: str = "") -> Findings:
    """Raise `Break` at the first fault. A head noted earlier also exposes a chain that was rewritten or cut back."""
    findings = Findings()
    with snapshot():
        _verify_chain(findings, known_head)
        _verify_evidence(findings)
        _verify_files(findings)
    return findings


@contextmanager
def snapshot() -> Iterator[None]:
    """Read one moment of a running database, without holding up its writers."""
    if connection.in_atomic_block:
        yield
    elif connection.vendor == "postgresql":
        with transaction.atomic(), connection.cursor() as cursor:
            cursor.execute("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ READ ONLY")
            yield
    else:
        # Not `atomic`, whose IMMEDIATE transaction would take the write lock.
        with connection.cursor() as cursor:
            cursor.execute("BEGIN DEFERRED")
            try:
                yield
            finally:
                cursor.execute("ROLLBACK")


def _verify_chain(findings: Findings, known_head: str) -> None:
    head_seen = not known_head
    for entry in AuditEntry.objects.order_by("sequence").iterator():
        findings.entries += 1
        if entry.sequence != findings.entries:
            raise Break(f"Audit entry {findings.entries} is missing.")
        if entry.hash != entry_hash(entry):
            raise Break(f"Audit entry {entry.sequence} was changed.")
        if entry.previous_hash != findings.head:
            raise Break(f"Audit entry {entry.sequence} does not follow from the one before it.")
        findings.head = entry.hash
        head_seen = head_seen or entry.hash == known_head
        for witness in entry.evidence:
            findings.witnessed[witness["type"]][witness["id"]] = (witness["digest"], entry.sequence)
    head = AuditHead.objects.first() or AuditHead()
    if (head.sequence, head.hash) != (findings.entries, findings.head):
        raise Break(f"The chain ends at entry {findings.entries}, which is not its head (entry {head.sequence}).")
    if not head_seen:
        raise Break(f"No audit entry has the hash {known_head}: the chain was rewritten or cut back.")


def _verify_evidence(findings: Findings) -> None:
    for model in apps.get_models():
        if not issubclass(model, Evidence):
            continue
        label = model._meta.label_lower
        witnessed = findings.witnessed[label]
        for row in model._base_manager.iterator(chunk_size=100):
            if str(row.pk) not in witnessed:
                raise Break(f"The row {label} {row.pk} was added without an audit entry.")
            digest, sequence = witnessed.pop(str(row.pk))
            if row_digest(row) != digest:
                raise Break(f"The row {label} {row.pk}, stored by audit entry {sequence}, was changed.")
            findings.rows += 1
        for missing, (_, sequence) in witnessed.items():
            raise Break(f"The row {label} {missing}, stored by audit entry {sequence}, is missing.")


def _verify_files(findings: Findings) -> None:
    for stored in StoredFile.objects.order_by("created_at").iterator():
        what = f"The file {stored.name} ({stored.sha256})"
        digest = hashlib.sha256()
        try:
            with open_file(stored) as file:
                while chunk := file.read(2**20):
                    digest.update(chunk)
        except FileNotFoundError:
            raise Break(f"{what} is missing.") from None
        if digest.hexdigest() != stored.sha256:
            raise Break(f"{what} was changed.")
        findings.files += 1
