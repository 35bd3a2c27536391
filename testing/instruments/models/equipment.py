"""Cells and instruments, and which tests named them."""

import unicodedata
from typing import Self

from django.db import models
from django.urls import reverse

from accounts.models import Membership, Organisation
from emissions.calibration.kinds import KINDS, SPAN_GAS
from ledger.models import Entity
from testing.models import TestRun

LONGEST_NAME = 100


def key_of(name: object) -> str:
    """A name as it is matched: letter case and spacing do not count."""
    return " ".join(unicodedata.normalize("NFKC", name).casefold().split()) if isinstance(name, str) else ""


class OwnedQuerySet(models.QuerySet):  # type: ignore[type-arg]
    def visible_to(self, member: Membership) -> Self:
        return self.filter(service=member.organisation_id)


class Owned(Entity):
    """Its technical service alone sees it."""

    service = models.ForeignKey(Organisation, models.PROTECT, related_name="+")

    objects = OwnedQuerySet.as_manager()

    class Meta:
        abstract = True


class Named(Owned):
    """Records refer to it by name, so the name never changes."""

    name = models.CharField(max_length=LONGEST_NAME)
    key = models.TextField(editable=False)
    description = models.TextField(blank=True)

    class Meta:
        abstract = True
        ordering = ["key"]
        constraints = [models.UniqueConstraint(fields=["service", "key"], name="one_%(class)s_of_a_name")]

    def __str__(self) -> str:
        return self.name


class Cell(Named):
    editions = models.JSONField(help_text="The editions tested in it. They decide what is shown as due.")

    def get_absolute_url(self) -> str:
        return reverse("cell-detail", args=[self.pk])


class Instrument(Named):
    """A span gas is one too: it stands in a cell, has a certificate, and runs out."""

    kind = models.CharField(max_length=30)
    ranges = models.JSONField(default=list, help_text="The full scale of each range of an analyser.")

    # Copied from the history by every act, so that lists and the home page read none of it.
    cell = models.ForeignKey(Cell, models.PROTECT, null=True, blank=True, related_name="instruments")
    shared = models.BooleanField(default=False, help_text="It serves every cell.")
    due_on = models.DateField(null=True, blank=True, help_text="The last day on which every check is in force.")
    fault = models.TextField(blank=True, help_text="A check that is missing or failed.")

    def get_absolute_url(self) -> str:
        return reverse("instrument-detail", args=[self.pk])

    @property
    def kind_title(self) -> str:
        return KINDS[self.kind].title

    @property
    def is_gas(self) -> bool:
        return self.kind == SPAN_GAS

    @property
    def is_in_use(self) -> bool:
        return self.shared or self.cell_id is not None


class Usage(Entity):
    """What a test's current record names, so that tests can be found without reading records."""

    test = models.OneToOneField(TestRun, models.PROTECT, related_name="+")
    service = models.ForeignKey(Organisation, models.PROTECT, related_name="+")
    cell_key = models.TextField(blank=True)
    batch_key = models.TextField(blank=True)
    tested_on = models.DateField(null=True, blank=True)
    circumstances = models.JSONField()

    class Meta:
        indexes = [models.Index(fields=["service", "tested_on"])]

    def __str__(self) -> str:
        return f"Usage of {self.test}"
