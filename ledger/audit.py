"""The audit chain, and the acts that write it. An act is one transaction that holds its case's lock."""

from collections import Counter
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, field
from typing import Any, NamedTuple, Protocol
from uuid import UUID

from django.db import connection, models, transaction

from ledger.digests import plain, row_digest
from ledger.fields import VerbatimJSONField
from ledger.queries import compiled, first, stop_reading_once
from ledger.rows import NO_CASE, Entity, InsertOnly
from ledger.totals import change_totals


class AuditEntry(InsertOnly):
    """One act. Actor and subject are stored as values, so an entry outlives both."""

    sequence = models.PositiveBigIntegerField(unique=True)
    case_id = models.UUIDField()
    action = models.CharField(max_length=100)
    actor_id = models.UUIDField(null=True)
    actor_name = models.TextField()
    organisation_id = models.UUIDField(null=True)
    organisation_name = models.TextField()
    subject_type = models.CharField(max_length=100)
    subject_id = models.UUIDField(db_index=True)
    subject_label = models.TextField()
    details = VerbatimJSONField(default=dict)
    changes = VerbatimJSONField(default=dict, help_text="Old and new value by field.")
    evidence = VerbatimJSONField(default=list, help_text="Type, id and digest of each row stored by this act.")
    previous_hash = models.CharField(max_length=64)
    hash = models.CharField(max_length=64)

    class Meta:
        indexes = [models.Index(fields=["case_id", "sequence"])]

    def __str__(self) -> str:
        return f"{self.sequence}: {self.action} {self.subject_label}"


class AuditHead(models.Model):
    """The end of the chain: one row, locked by each act just before it commits."""

    sequence = models.PositiveBigIntegerField(default=0)
    hash = models.CharField(max_length=64, default="")

    def __str__(self) -> str:
        return f"{self.sequence}: {self.hash}"


class Identity(NamedTuple):
    user_id: UUID | None
    name: str
    organisation_id: UUID | None = None
    organisation_name: str = ""


class Actor(Protocol):
    def identity(self) -> Identity: ...


SYSTEM = Identity(None, "Typemark")


@dataclass
class OpenAct:
    case_id: UUID
    entries: list[AuditEntry] = field(default_factory=list)
    evidence: list[InsertOnly] = field(default_factory=list)
    totals: Counter[str] = field(default_factory=Counter)


_open_act: ContextVar[OpenAct | None] = ContextVar("open_act", default=None)
_opening: ContextVar[Callable[[], None] | None] = ContextVar("opening", default=None)


@contextmanager
def act(case_id: UUID = NO_CASE) -> Iterator[OpenAct]:
    """A transaction that holds the case's lock. Acts nest.

    Locks come in one order: the case, its rows, a counter, the audit head, a total. Entries and totals therefore wait
    for the end of the outermost act, which also keeps the locks that all acts share held for the shortest time.
    """
    stop_reading_once()
    outer, current = _open_act.get(), OpenAct(case_id)
    token = _open_act.set(current)
    try:
        with transaction.atomic():
            if outer is None and (opening := _opening.get()):
                opening()
            _lock_case(case_id)
            yield current
            _attach_evidence(current, outermost=outer is None)
            if outer is None:
                # Work queued on commit runs as this block ends, and must not join a finished act.
                _open_act.set(None)
                _append(current.entries)
                if current.totals:
                    change_totals(current.totals)
    finally:
        _open_act.reset(token)
    if outer is not None:
        outer.entries += current.entries
        outer.evidence += current.evidence
        outer.totals.update(current.totals)


def add_to_total(name: str, rows: int) -> None:
    with act() as current:
        current.totals[name] += rows


@contextmanager
def opening_each_act(step: Callable[[], None]) -> Iterator[None]:
    """Within the block, `step` runs first in the transaction of every outermost act."""
    token = _opening.set(step)
    try:
        yield
    finally:
        _opening.reset(token)


def record(actor: Actor | None, action: str, subject: Entity, details: Mapping[str, Any] | None = None) -> AuditEntry:
    """Note an act in the trail of the open act's case. No actor means the product itself."""
    current = _open_act.get()
    if current is None:
        raise RuntimeError("Record an entry inside `with act(case_id)`, together with the change.")
    who = actor.identity() if actor else SYSTEM
    entry = AuditEntry(
        case_id=current.case_id,
        action=action,
        actor_id=who.user_id,
        actor_name=who.name,
        organisation_id=who.organisation_id,
        organisation_name=who.organisation_name,
        subject_type=subject._meta.label_lower,
        subject_id=subject.pk,
        subject_label=str(subject),
        details=plain(details or {}),
    )
    current.entries.append(entry)
    return entry


@contextmanager
def witnessing(row: InsertOnly) -> Iterator[None]:
    """Put the digest of a row that is being stored into the chain."""
    if current := _open_act.get():
        yield
        current.evidence.append(row)
    else:
        with act(getattr(row, "case_id", NO_CASE)), witnessing(row):
            yield


def entry_hash(entry: AuditEntry) -> str:
    return row_digest(entry, without=["hash"])


def _lock_case(case_id: UUID) -> None:
    # SQLite's IMMEDIATE transactions already run one at a time.
    if connection.vendor == "postgresql" and case_id != NO_CASE:
        with connection.cursor() as cursor:
            cursor.execute("SELECT pg_advisory_xact_lock(%s)", [int.from_bytes(case_id.bytes[:8], signed=True)])


def _attach_evidence(current: OpenAct, outermost: bool) -> None:
    if current.evidence and outermost and not current.entries:
        record(None, "store", current.evidence[-1])
    if current.entries:
        for row in current.evidence:
            witness = {"type": row._meta.label_lower, "id": str(row.pk), "digest": row_digest(row)}
            if sha256 := getattr(row, "sha256", None):
                witness["sha256"] = sha256
            current.entries[0].evidence.append(witness)
        current.evidence.clear()


@compiled
def _locked_head() -> "models.QuerySet[AuditHead]":
    return AuditHead.objects.select_for_update()


def _append(entries: list[AuditEntry]) -> None:
    if not entries:
        return
    head = first(_locked_head()) or AuditHead.objects.select_for_update().get_or_create(pk=1)[0]
    for entry in entries:
        entry.sequence, entry.previous_hash = head.sequence + 1, head.hash
        entry.hash = entry_hash(entry)
        head.sequence, head.hash = entry.sequence, entry.hash
    AuditEntry.objects.bulk_create(entries)
    AuditHead.objects.update(sequence=head.sequence, hash=head.hash)
