"""What only the deciding authority sees: decisions proposed for a countersignature, and bundles passed on."""

from typing import Any

from django.db import models
from django.utils.translation import gettext_lazy as _

from accounts.models import Membership, Organisation
from approvals.models.applications import Application
from approvals.models.decisions import Approval
from ledger.fields import VerbatimJSONField
from ledger.models import Evidence
from reports.models import Document


class OfficeQuerySet(models.QuerySet[Any]):
    def visible_to(self, member: Membership) -> "OfficeQuerySet":
        return self.filter(authority=member.organisation_id)


class Proposal(Evidence):
    """It is about an application or an approval, and stands until the case changes or another takes its place."""

    class Decision(models.TextChoices):
        GRANT = "grant", _("Grant")
        REFUSE = "refuse", _("Refusal")
        WITHDRAW = "withdraw", _("Withdrawal")

    case_id = models.UUIDField(db_index=True)
    authority = models.ForeignKey(Organisation, models.PROTECT, related_name="+")
    application = models.ForeignKey(Application, models.PROTECT, null=True, related_name="proposals")
    approval = models.ForeignKey(Approval, models.PROTECT, null=True, related_name="proposals")
    decision = models.CharField(max_length=20, choices=Decision)
    body = VerbatimJSONField(help_text="That of the act.")
    proposer = models.ForeignKey(Membership, models.PROTECT, related_name="+")
    proposer_name = models.TextField()
    case_digest = models.CharField(max_length=64, help_text="Of the case as the proposer saw it.")

    objects = OfficeQuerySet.as_manager()

    class Meta:
        ordering = ["created_at"]

    def __str__(self) -> str:
        return f"{self.get_decision_display()}, {self.subject}"

    @property
    def subject(self) -> Application | Approval:
        subject = self.application or self.approval
        assert subject is not None
        return subject


class Transmission(Evidence):
    """A note that a decision's bundle went to authorities that are not on this server."""

    case_id = models.UUIDField(db_index=True)
    authority = models.ForeignKey(Organisation, models.PROTECT, related_name="+")
    document = models.ForeignKey(
        Document, models.PROTECT, related_name="transmissions", help_text="The form, or a revision's package."
    )
    recipient = models.CharField(max_length=200, help_text="Such as DETA, IMI or an authority's name.")
    passed_on = models.DateField()
    recorded_by = models.TextField()

    objects = OfficeQuerySet.as_manager()

    class Meta:
        ordering = ["created_at"]

    def __str__(self) -> str:
        return f"{self.document.title}, to {self.recipient}"
