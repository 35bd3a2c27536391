"""A life cycle of the tests' own, so that the ledger is tested apart from the apps above it."""

from django.db import models

from ledger.fields import VerbatimJSONField
from ledger.models import Evidence, Subject


class Permit(Subject):
    state = models.CharField(max_length=10, choices=[("draft", "Draft"), ("issued", "Issued")], default="draft")
    checked = models.BooleanField(default=True)
    number = models.PositiveIntegerField(null=True)

    def __str__(self):
        return f"Permit {self.number}"


class Reading(Evidence):
    values = VerbatimJSONField(default=dict)
    weight = models.FloatField(default=0)

    def __str__(self):
        return "Reading"
