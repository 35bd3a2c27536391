from django.db import models

from accounts.models.people import Kind, Organisation
from ledger.models import Entity


class Audience(Entity):
    """One organisation, or every organisation of a kind, may read a row of any model."""

    subject_id = models.UUIDField()
    organisation = models.ForeignKey(Organisation, models.PROTECT, null=True, related_name="+")
    kind = models.CharField(max_length=20, choices=Kind, blank=True)

    class Meta:
        indexes = [models.Index(fields=["subject_id"])]
        constraints = [
            models.UniqueConstraint(fields=["organisation", "subject_id"], name="one_audience_row_per_organisation"),
            models.UniqueConstraint(
                fields=["kind", "subject_id"], condition=~models.Q(kind=""), name="one_audience_row_per_kind"
            ),
        ]

    def __str__(self) -> str:
        return f"{self.organisation or self.kind} reads {self.subject_id}"
