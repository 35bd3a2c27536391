"""A conformity check, and the engines taken for it."""

from typing import Self

from django.db import models
from django.db.models import Q
from django.urls import reverse
from django.utils.translation import gettext_lazy as _

from accounts.models import Kind, Membership, Organisation
from approvals.conformity.models.access import held_or_granted_by
from approvals.models import Approval
from ledger.fields import VerbatimJSONField
from ledger.models import Entity, Subject
from testing.models import TestRun


class CheckState(models.TextChoices):
    TESTING = "testing", _("Testing the first engine")
    FIRST_FAILED = "first_failed", _("First engine failed")
    SAMPLE_PROPOSED = "sample_proposed", _("Sample proposed")
    SAMPLING = "sampling", _("Testing the sample")
    CONFORMS = "conforms", _("Conforms")
    DOES_NOT_CONFORM = "does_not_conform", _("Does not conform")
    CANCELLED = "cancelled", _("Cancelled")


class CheckOutcome(models.TextChoices):
    OPEN = "open", _("Not decided")
    CONFORMS = "conforms", _("Conforms")
    DOES_NOT_CONFORM = "does_not_conform", _("Does not conform")


OPEN_CHECK_STATES = (CheckState.TESTING, CheckState.FIRST_FAILED, CheckState.SAMPLE_PROPOSED, CheckState.SAMPLING)
_DECIDED = (CheckState.CONFORMS, CheckState.DOES_NOT_CONFORM)


class CopCheckQuerySet(models.QuerySet["CopCheck"]):
    def of(self, member: Membership) -> Self:
        """Those to which the member's organisation is a party."""
        return self.filter(_party(member))

    def visible_to(self, member: Membership) -> Self:
        """As with an application, other authorities read a check once it is decided."""
        is_authority = member.organisation.kind == Kind.AUTHORITY
        return self.filter(_party(member) | Q(state__in=_DECIDED)) if is_authority else self.of(member)


def _party(member: Membership) -> Q:
    return held_or_granted_by(member) | Q(service=member.organisation_id)


class CopCheck(Subject):
    number = models.CharField(max_length=20, unique=True)
    approval = models.ForeignKey(Approval, models.PROTECT, related_name="cop_checks")
    service = models.ForeignKey(Organisation, models.PROTECT, related_name="+")
    engine_code = models.TextField()
    declared = VerbatimJSONField(help_text="As approved when the first engine was taken; the whole sample shares it.")

    state = models.CharField(max_length=20, choices=CheckState, default=CheckState.TESTING, db_index=True)
    state_reason = models.TextField(blank=True, help_text="Why a sample was declined or ended, or the check cancelled.")
    proposed_serial_numbers = models.JSONField(default=list)
    statistics = VerbatimJSONField(default=dict, help_text="By pollutant, once every engine of the sample is signed.")

    objects = CopCheckQuerySet.as_manager()

    def __str__(self) -> str:
        return self.number

    def get_absolute_url(self) -> str:
        return reverse("cop-check-detail", args=[self.pk])

    @property
    def outcome(self) -> CheckOutcome:
        return CheckOutcome(self.state) if self.state in _DECIDED else CheckOutcome.OPEN

    def running_in(self) -> str:
        """The holder's instruction (R96 7.4.3). Empty once the check has ended, when outsiders may read it."""
        plan = self.approval.control_plans.first() if self.state in OPEN_CHECK_STATES else None
        return plan.running_in if plan else ""

    def counted_tests(self) -> list[TestRun]:
        """The current tests of each engine, the first engine's first."""
        engines = SampledEngine.objects.filter(cop_check=self, is_counted=True).select_related("test__result")
        return [engine.test for engine in engines]


class SampledEngine(Entity):
    """One required test of an engine. After a voiding it has a second row, and only that one counts."""

    cop_check = models.ForeignKey(CopCheck, models.PROTECT, related_name="engines")
    position = models.PositiveIntegerField(help_text="1 is the engine originally taken.")
    required_test = models.PositiveSmallIntegerField(default=0, help_text="Its place among those the level requires.")
    test = models.OneToOneField(TestRun, models.PROTECT, related_name="+")
    is_counted = models.BooleanField(default=True)

    class Meta:
        ordering = ["position", "required_test", "created_at"]
        constraints = [
            models.UniqueConstraint(
                fields=["cop_check", "position", "required_test"],
                condition=Q(is_counted=True),
                name="each_test_counts_once",
            )
        ]

    def __str__(self) -> str:
        return f"Engine {self.position} of {self.cop_check}"
