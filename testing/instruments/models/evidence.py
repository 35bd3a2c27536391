"""An instrument's history. No row of it ever changes."""

from django.db import models
from django.urls import reverse
from django.utils.translation import gettext as _

from emissions.calibration.checks import title_of
from ledger.fields import VerbatimJSONField
from ledger.models import Evidence, StoredFile
from testing.instruments.models.equipment import Cell, Instrument, Owned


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
