"""The audit chain, stored files and number sequences."""

from django.db import models

from ledger.fields import VerbatimJSONField
from ledger.models.base import Evidence, InsertOnly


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
