"""Test cells, instruments and their insert-only history, and fuel batches with their analyses."""

import unicodedata
from functools import cached_property
from typing import Any, Self

from django.db import models
from django.urls import reverse
from django.utils.translation import gettext as _

from accounts.models import Membership, Organisation
from emissions.calibration.checks import title_of
from emissions.calibration.fuel import FuelTable, compare, verdict_of
from emissions.calibration.kinds import KINDS, SPAN_GAS
from ledger.fields import VerbatimJSONField
from ledger.models import Entity, Evidence, StoredFile
from testing.models import TestRun

LONGEST_NAME = 100


def key_of(name: object) -> str:
    """A name as it is matched: letter case and spacing do not count."""
    return " ".join(unicodedata.normalize("NFKC", name).casefold().split()) if isinstance(name, str) else ""


class OwnedQuerySet(models.QuerySet):  # type: ignore[type-arg]
    def visible_to(self, member: Membership) -> Self:
        return self.filter(service=member.organisation_id)


class Owned(Entity):
    """`service` is the laboratory that keeps it, which may be a manufacturer. `witnessed` says who else reads it."""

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


class Certificate(Owned, Evidence):
    file = models.ForeignKey(StoredFile, models.PROTECT, related_name="+")

    def __str__(self) -> str:
        return self.file.name

    def get_absolute_url(self) -> str:
        return reverse("certificate-file", args=[self.pk])


class Event(Owned, Evidence):
    """Events follow each other by date, and within a day in the order of entry."""

    instrument = models.ForeignKey(Instrument, models.PROTECT, related_name="%(class)ss")
    date = models.DateField()
    author_name = models.TextField()

    class Meta:
        abstract = True
        ordering = ["date", "created_at"]

    @property
    def is_retracted(self) -> bool:
        return hasattr(self, "retraction")


class Move(Event):
    """From its date on, the instrument stands in the cell, serves every cell, or is out of use."""

    cell = models.ForeignKey(Cell, models.PROTECT, null=True, blank=True, related_name="+")
    shared = models.BooleanField(default=False)

    def __str__(self) -> str:
        return f"Move of {self.instrument}"


class RangeChoice(Event):
    """An analyser's ranges from its date on, in place of whatever was entered before for those days."""

    ranges = VerbatimJSONField()

    def __str__(self) -> str:
        return f"Ranges of {self.instrument}"


class Repair(Event):
    major = models.BooleanField(default=False)
    description = models.TextField()

    def __str__(self) -> str:
        return f"Repair of {self.instrument}"


class Calibration(Event):
    check_key = models.CharField(max_length=30)
    full_scale = models.FloatField(null=True, blank=True)
    valid_until = models.DateField(null=True, blank=True, help_text="The certificate's or laboratory's own limit.")
    readings = VerbatimJSONField(help_text="Empty when a certificate states the result.")
    outcomes = VerbatimJSONField(help_text="By edition, as calculated on entry.")
    calculator_version = models.CharField(max_length=40)
    verdicts = VerbatimJSONField(help_text="By edition.")
    editions = VerbatimJSONField(help_text="Those that the instrument served on entry.")
    verdict = models.CharField(max_length=10, help_text="The worst among those editions.")
    gases = VerbatimJSONField(help_text="The id and name of each span gas used.")
    certificate = models.ForeignKey(Certificate, models.PROTECT, null=True, blank=True, related_name="+")
    remarks = models.TextField(blank=True)

    def __str__(self) -> str:
        return _("%(check)s of %(name)s, %(date)s") % {"check": self.title, "name": self.instrument, "date": self.date}

    def get_absolute_url(self) -> str:
        return reverse("calibration-detail", args=[self.pk])

    @property
    def title(self) -> str:
        return title_of(self.check_key, self.full_scale)


class Retraction(Evidence):
    """The calibration or repair was entered in error. It stays on file and no longer counts."""

    calibration = models.OneToOneField(Calibration, models.PROTECT, null=True, blank=True, related_name="retraction")
    repair = models.OneToOneField(Repair, models.PROTECT, null=True, blank=True, related_name="retraction")
    reason = models.TextField()
    author_name = models.TextField()

    def __str__(self) -> str:
        return f"Retraction of {self.calibration or self.repair}"


class FuelBatch(Named):
    def get_absolute_url(self) -> str:
        return reverse("fuel-batch-detail", args=[self.pk])

    @cached_property
    def analysis(self) -> "FuelAnalysis":
        return list(self.analyses.all())[-1]


class FuelAnalysis(Evidence):
    batch = models.ForeignKey(FuelBatch, models.PROTECT, related_name="analyses")
    edition = models.CharField(max_length=20, help_text="With the part: the reference fuel that it is meant to be.")
    part = models.PositiveSmallIntegerField()
    properties = VerbatimJSONField()
    certificate = models.ForeignKey(Certificate, models.PROTECT, null=True, blank=True, related_name="+")
    reason = models.TextField(blank=True, help_text="Why it replaces the one before.")
    author_name = models.TextField()

    class Meta:
        ordering = ["created_at"]

    def __str__(self) -> str:
        return f"Analysis of {self.batch}"

    @property
    def table(self) -> FuelTable:
        return FuelTable(self.edition, self.part)

    @cached_property
    def findings(self) -> list[dict[str, Any]]:
        return compare(self.properties, self.table)

    @property
    def verdict(self) -> str:
        return verdict_of(self.findings)
