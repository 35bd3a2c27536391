from typing import Self

from django.db import models
from django.urls import reverse
from django.utils.translation import gettext_lazy as _

from accounts.models import Membership, Organisation
from ledger.fields import VerbatimJSONField
from ledger.models import Entity, Evidence, StoredFile
from testing.models import RecordVersion, TestRun

LONGEST_BED_NAME = 200


class TableKind(models.TextChoices):
    MODES = "modes", _("Mode table or recorder log")
    LOG = "log", _("Transient log")


class BedMapQuerySet(models.QuerySet["BedMap"]):
    def visible_to(self, member: Membership) -> Self:
        return self.filter(service=member.organisation)

    def in_use(self) -> Self:
        return self.filter(retired_at=None)


class BedMap(Entity):
    """How one kind of export of a test bed is read. A change makes a new map and retires this one."""

    service = models.ForeignKey(Organisation, models.PROTECT, related_name="+")
    bed = models.CharField(max_length=LONGEST_BED_NAME, help_text="The cell, as a test record names it.")
    kind = models.CharField(max_length=10, choices=TableKind)
    channels = VerbatimJSONField(help_text="As `typemark evaluate --map` takes it.")
    titles = VerbatimJSONField(help_text="Every heading of the confirmed file, with its unit.")
    author_name = models.TextField()
    retired_at = models.DateTimeField(null=True, editable=False)

    objects = BedMapQuerySet.as_manager()

    class Meta:
        ordering = ["-created_at"]

    def __str__(self) -> str:
        return _("Channel map of %s") % self.bed


class UploadQuerySet(models.QuerySet["Upload"]):
    def visible_to(self, member: Membership) -> Self:
        """Other readers of a test see a file once a record rests on it."""
        return self.filter(models.Q(test__service=member.organisation) | models.Q(manufacturer=member.organisation))


class Upload(Evidence):
    test = models.ForeignKey(TestRun, models.PROTECT, related_name="uploads")
    file = models.ForeignKey(StoredFile, models.PROTECT, related_name="+")
    bed = models.CharField(max_length=LONGEST_BED_NAME, blank=True)
    run = models.CharField(max_length=10, blank=True, help_text="Of a test that has several.")
    offset_s = models.FloatField(null=True, help_text="Only a further file of a run has one.")
    manufacturer = models.ForeignKey(
        Organisation, models.PROTECT, null=True, related_name="+", help_text="If it sent the file for a witnessed test."
    )
    author_name = models.TextField()

    objects = UploadQuerySet.as_manager()

    class Meta:
        ordering = ["-created_at"]

    def __str__(self) -> str:
        return _("Upload for %s") % self.test

    def get_absolute_url(self) -> str:
        return reverse("upload-detail", args=[self.pk])

    def was_sent_by(self, member: Membership) -> bool:
        return member.organisation_id == (self.manufacturer_id or self.test.service_id)


class Import(Evidence):
    """An upload was read into its test's record."""

    upload = models.ForeignKey(Upload, models.PROTECT, related_name="imports")
    channels = VerbatimJSONField(help_text="The map it was read with.")
    values = models.PositiveIntegerField(help_text="How many values, or rows of a log, were taken.")
    notes = VerbatimJSONField(help_text="What the file had that was left out.")
    unfinished = VerbatimJSONField(help_text="What the record still lacked.")
    version = models.ForeignKey(
        RecordVersion, models.PROTECT, null=True, related_name="+", help_text="None if it went into the draft."
    )

    class Meta:
        ordering = ["created_at"]

    def __str__(self) -> str:
        return _("Import of %s") % self.upload
