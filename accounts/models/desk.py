"""An organisation's own rows about an application, an approval or a test. No other organisation reads them."""

from datetime import date
from typing import Self
from zoneinfo import ZoneInfo

from django.db import models
from django.utils import timezone

from accounts.models.people import Membership, Organisation
from ledger.models import Entity, Evidence, StoredFile


class Assignment(Entity):
    organisation = models.ForeignKey(Organisation, models.PROTECT, related_name="+")
    subject_id = models.UUIDField()
    owner = models.ForeignKey(Membership, models.PROTECT, null=True, related_name="assignments")
    target_on = models.DateField(null=True)
    paused_on = models.DateField(null=True, help_text="Since when the applicant has the case.")

    class Meta:
        constraints = [models.UniqueConstraint(fields=["subject_id", "organisation"], name="one_assignment_each")]

    def __str__(self) -> str:
        return f"Assignment of {self.subject_id}"

    @property
    def today(self) -> date:
        return timezone.localdate(timezone=ZoneInfo(self.organisation.time_zone))

    @property
    def due_on(self) -> date | None:
        """The target, moved on by the days for which it has been paused."""
        return self.target_on + (self.today - self.paused_on) if self.target_on and self.paused_on else self.target_on

    @property
    def is_overdue(self) -> bool:
        return self.due_on is not None and self.due_on < self.today


class InternalNoteQuerySet(models.QuerySet["InternalNote"]):
    def visible_to(self, member: Membership) -> Self:
        return self.filter(organisation=member.organisation_id)


class InternalNote(Evidence):
    """It has no `case_id`, so that nothing that gathers a case's rows can take it along."""

    organisation = models.ForeignKey(Organisation, models.PROTECT, related_name="+")
    subject_id = models.UUIDField(db_index=True)
    author = models.TextField()
    text = models.TextField(blank=True)
    file = models.ForeignKey(StoredFile, models.PROTECT, null=True, related_name="+")

    objects = InternalNoteQuerySet.as_manager()

    class Meta:
        ordering = ["created_at"]

    def __str__(self) -> str:
        return f"Internal note by {self.author}"
