from django.db import models

from accounts.models.people import Membership
from ledger.models import Entity


class ApiToken(Entity):
    """Only the hash is kept: the token itself is shown once."""

    membership = models.ForeignKey(Membership, models.PROTECT, related_name="tokens")
    name = models.CharField(max_length=100)
    digest = models.CharField(max_length=64, unique=True)
    revoked_at = models.DateTimeField(null=True)

    def __str__(self) -> str:
        return self.name
