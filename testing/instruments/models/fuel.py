"""Fuel batches. The latest analysis counts, and earlier ones stay on file."""

from functools import cached_property
from typing import Any

from django.db import models
from django.urls import reverse

from emissions.calibration.fuel import FuelTable, compare, verdict_of
from ledger.fields import VerbatimJSONField
from ledger.models import Evidence
from testing.instruments.models.equipment import Named
from testing.instruments.models.evidence import Certificate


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
