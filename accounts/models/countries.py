from django.db import models

from ledger.models import Entity


class AddedCountry(Entity):
    """A country number beyond those that `accounts.countries` lists."""

    number = models.PositiveSmallIntegerField(unique=True)
    name = models.CharField(max_length=100)
    letters = models.CharField(max_length=3, blank=True)

    def __str__(self) -> str:
        return f"E{self.number} {self.name}"
