"""Evidence, stored files, number sequences, jobs and remembered answers."""

from typing import Any

from django.db import models
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from ledger.audit import AuditEntry, AuditHead, witnessing
from ledger.fields import VerbatimJSONField
from ledger.queries import compiled, first
from ledger.rows import NO_CASE, Entity, InsertOnly, Subject
from ledger.totals import Total


class Evidence(InsertOnly):
    """An insert-only row whose digest goes into the audit chain. Save each one; `bulk_create` would skip that."""

    class Meta:
        abstract = True

    def save(self, *args: Any, **kwargs: Any) -> None:
        with witnessing(self):
            super().save(*args, **kwargs)


class StoredFile(Evidence):
    """A file kept unchanged. Who may read it is decided by the row that points at it."""

    name = models.CharField(max_length=255)
    media_type = models.CharField(max_length=150)
    size = models.PositiveBigIntegerField()
    sha256 = models.CharField(max_length=64, db_index=True)

    def __str__(self) -> str:
        return self.name


class Counter(models.Model):
    name = models.CharField(max_length=200, primary_key=True)
    last = models.PositiveBigIntegerField(default=0)

    def __str__(self) -> str:
        return f"{self.name}: {self.last}"


class Job(Entity):
    """Work to do. This row is the truth; the queue's message only wakes a worker."""

    class State(models.TextChoices):
        WAITING = "waiting", _("Waiting")
        RUNNING = "running", _("Running")
        DONE = "done", _("Done")
        FAILED = "failed", _("Failed")

    task = models.CharField(max_length=200)
    arguments = VerbatimJSONField(default=dict)
    queue = models.CharField(max_length=30)
    case_id = models.UUIDField()
    once_key = models.CharField(max_length=250, null=True, blank=True, unique=True)
    state = models.CharField(max_length=10, choices=State, default=State.WAITING)
    # Gives way to every other job of its queue.
    can_wait = models.BooleanField(default=False)
    attempts = models.PositiveSmallIntegerField(default=0)
    due_at = models.DateTimeField(default=timezone.now)
    published_at = models.DateTimeField(null=True)
    started_at = models.DateTimeField(null=True)
    # What the running task last said of itself.
    stage = models.TextField(blank=True, default="")
    lease = models.UUIDField(null=True)
    lease_ends_at = models.DateTimeField(null=True)
    finished_at = models.DateTimeField(null=True)
    error = models.TextField(blank=True)

    class Meta:
        indexes = [models.Index(fields=["state", "due_at"])]

    def __str__(self) -> str:
        return f"{self.task} ({self.state})"


class FirstAnswer(Entity):
    """What a POST with an Idempotency-Key was answered. The id is derived from the member and the key."""

    request_digest = models.CharField(max_length=64)
    status = models.PositiveSmallIntegerField()
    body = VerbatimJSONField()
    headers = VerbatimJSONField(default=dict)

    def __str__(self) -> str:
        return f"Answer {self.status}"


@compiled
def _locked(name: str) -> "models.QuerySet[Counter]":
    return Counter.objects.select_for_update().filter(name=name)


def locked_counter(name: str) -> Counter:
    return first(_locked(name)) or Counter.objects.select_for_update().get_or_create(name=name)[0]


def next_number(name: str) -> int:
    """Take a number in the transaction of the act that uses it, so that a sequence has no gaps or repeats."""
    counter = locked_counter(name)
    counter.last += 1
    counter.save()
    return counter.last
