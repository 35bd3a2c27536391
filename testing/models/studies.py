from typing import Self

from django.db import models
from django.urls import reverse

from accounts.models import Membership, Organisation
from ledger.fields import VerbatimJSONField
from ledger.models import Evidence, StoredFile


class StudyQuerySet(models.QuerySet["Study"]):
    def visible_to(self, member: Membership) -> Self:
        return self.filter(organisation=member.organisation_id)


class Study(Evidence):
    """A calculation beside the tests, kept as it was made: set points, deterioration factors or equivalence."""

    organisation = models.ForeignKey(Organisation, models.PROTECT, related_name="+")
    kind = models.CharField(max_length=20)
    title = models.TextField()
    given = VerbatimJSONField()
    result = VerbatimJSONField()
    calculator_version = models.CharField(max_length=20)
    author_name = models.TextField()
    file = models.ForeignKey(StoredFile, models.PROTECT, null=True, related_name="+")
    channels = VerbatimJSONField(default=dict, help_text="The map that the file was read with.")
    origins = VerbatimJSONField(default=dict, help_text="By place: the cell, its value, and any change by hand.")
    reason = models.TextField(blank=True, help_text="Why values differ from the file's.")
    reading_note = models.TextField(blank=True, help_text="What was read from the file, left out or assumed.")

    objects = StudyQuerySet.as_manager()

    class Meta:
        ordering = ["-created_at"]

    def __str__(self) -> str:
        return self.title

    def get_absolute_url(self) -> str:
        return reverse("study-detail", args=[self.pk])
