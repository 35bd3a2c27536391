from django.db import models
from django.urls import reverse
from django.utils.translation import gettext_lazy as _

from approvals.conformity.models.access import PartiesQuerySet
from approvals.conformity.models.checks import CopCheck
from approvals.models import Approval
from ledger.models import Subject


class ActionState(models.TextChoices):
    OPEN = "open", _("Awaiting the holder's measures")
    REPORTED = "reported", _("Measures reported")
    RESTORED = "restored", _("Conformity restored")
    WITHDRAWN = "withdrawn", _("Approval withdrawn")
    LAPSED = "lapsed", _("Lapsed with the approval")


OPEN_ACTION_STATES = (ActionState.OPEN, ActionState.REPORTED)


class CorrectiveActionQuerySet(PartiesQuerySet["CorrectiveAction"]):
    pass


class CorrectiveAction(Subject):
    class Origin(models.TextChoices):
        CHECK = "check", _("Conformity check")
        INSPECTION = "inspection", _("Inspection")
        PRODUCTION_LOG = "production_log", _("Production log")

    number = models.CharField(max_length=20, unique=True)
    approval = models.ForeignKey(Approval, models.PROTECT, related_name="corrective_actions")
    origin = models.CharField(max_length=20, choices=Origin)
    cop_check = models.OneToOneField(CopCheck, models.PROTECT, null=True, related_name="corrective_action")
    cause = models.TextField(help_text="Quoted in the communication if the approval is withdrawn on this ground.")
    failed_on = models.DateField(help_text="A further test counts from this day on.")

    state = models.CharField(max_length=20, choices=ActionState, default=ActionState.OPEN, db_index=True)
    state_reason = models.TextField(blank=True, help_text="The authority's last answer.")
    measures = models.TextField(blank=True, help_text="The holder's last report.")

    objects = CorrectiveActionQuerySet.as_manager()

    def __str__(self) -> str:
        return self.number

    def get_absolute_url(self) -> str:
        return reverse("corrective-action-detail", args=[self.pk])
