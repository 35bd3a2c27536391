"""How an engine type, or a whole approval, ends under a law that asks for the last engine produced."""

from django.db import models

from approvals.models.decisions import Approval, ApprovalState
from ledger.models import Entity


class Ending(Entity):
    """It is `valid` from the holder's notice until the authority acts, and known to the parties alone that long."""

    approval = models.ForeignKey(Approval, models.PROTECT, related_name="endings")
    engine_code = models.TextField(blank=True, help_text="Empty for the whole approval.")
    state = models.CharField(max_length=20, choices=ApprovalState, default=ApprovalState.VALID)
    notice_given_on = models.DateField(null=True)
    ended_on = models.DateField(null=True)
    last_serial_number = models.TextField(blank=True, help_text="Of the last engine produced.")
    last_produced_on = models.DateField(null=True)

    class Meta:
        ordering = ["created_at"]
        constraints = [models.UniqueConstraint(fields=["approval", "engine_code"], name="a_type_ends_once")]

    def __str__(self) -> str:
        return f"End of {self.engine_code or self.approval}"
