from django.db import models

from ledger.fields import VerbatimJSONField
from ledger.models.base import Entity


class FirstAnswer(Entity):
    """What a POST with an Idempotency-Key was answered. The id is derived from the member and the key."""

    request_digest = models.CharField(max_length=64)
    status = models.PositiveSmallIntegerField()
    body = VerbatimJSONField()
    headers = VerbatimJSONField(default=dict)

    def __str__(self) -> str:
        return f"Answer {self.status}"
