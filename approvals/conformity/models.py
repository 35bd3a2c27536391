"""Conformity checks, corrective actions, the holder's production log, control plans and inspections.

Only an approval's holder, its authority and its technical service see these rows.
"""

from itertools import groupby
from operator import attrgetter
from typing import Self, TypeVar

from django.db import models
from django.db.models import Q
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from accounts.models import Kind, Membership, Organisation
from approvals.dates import day_at, written
from approvals.information.law import ConformityRule
from approvals.models import Approval
from ledger.addresses import address
from ledger.fields import VerbatimJSONField
from ledger.models import Entity, Evidence, Subject
from ledger.queries import compiled
from testing.models import TestRun

M = TypeVar("M", bound=models.Model)


def _party(member: Membership, service: str = "service") -> Q:
    """Only the part that the member's kind can have, so that one index answers it."""
    own, kind = member.organisation_id, member.organisation.kind
    if kind == Kind.MANUFACTURER:
        return Q(approval__holder=own) | Q(approval__representative=own)
    return Q(approval__authority=own) if kind == Kind.AUTHORITY else Q(**{service: own})


class PartiesQuerySet(models.QuerySet[M]):
    def visible_to(self, member: Membership) -> Self:
        return self.filter(_party(member, "approval__technical_service"))


class CheckState(models.TextChoices):
    TESTING = "testing", _("Testing the first engine")
    FIRST_FAILED = "first_failed", _("First engine failed")
    SAMPLE_PROPOSED = "sample_proposed", _("Sample proposed")
    SAMPLING = "sampling", _("Testing the sample")
    ENGINE_NEEDED = "engine_needed", _("A further engine is needed")
    CONFORMS = "conforms", _("Conforms")
    DOES_NOT_CONFORM = "does_not_conform", _("Does not conform")
    CANCELLED = "cancelled", _("Cancelled")


class CheckOutcome(models.TextChoices):
    OPEN = "open", _("Not decided")
    CONFORMS = "conforms", _("Conforms")
    DOES_NOT_CONFORM = "does_not_conform", _("Does not conform")


_DECIDED = (CheckState.CONFORMS, CheckState.DOES_NOT_CONFORM)
OPEN_CHECK_STATES = tuple(state for state in CheckState if state not in (*_DECIDED, CheckState.CANCELLED))
MOST_SALES = 10**8


class CopCheckQuerySet(models.QuerySet["CopCheck"]):
    def of(self, member: Membership) -> Self:
        """Those to which the member's organisation is a party."""
        return self.filter(_party(member))

    def visible_to(self, member: Membership) -> Self:
        """As with an application, other authorities read a check once it is decided."""
        is_authority = member.organisation.kind == Kind.AUTHORITY
        return self.filter(_party(member) | Q(state__in=_DECIDED)) if is_authority else self.of(member)


class CopCheck(Subject):
    number = models.CharField(max_length=20, unique=True)
    approval = models.ForeignKey(Approval, models.PROTECT, related_name="cop_checks")
    service = models.ForeignKey(Organisation, models.PROTECT, related_name="+")
    engine_code = models.TextField()
    declared = VerbatimJSONField(help_text="As approved when the first engine was taken; the whole sample shares it.")
    yearly_sales = models.PositiveIntegerField(null=True, help_text="Of this engine type in the Union, if stated.")
    running_in_hours = models.FloatField(null=True, help_text="At the holder's request. Empty: as manufactured.")
    reference_fuel = models.BooleanField(default=False, help_text="The holder has asked for the reference fuel.")

    state = models.CharField(max_length=20, choices=CheckState, default=CheckState.TESTING, db_index=True)
    state_reason = models.TextField(blank=True, help_text="Why a sample was declined or ended, or the check cancelled.")
    proposed_serial_numbers = models.JSONField(default=list)
    statistics = VerbatimJSONField(default=dict, help_text="By pollutant: of the whole sample, or the count so far.")

    objects = CopCheckQuerySet.as_manager()

    def __str__(self) -> str:
        return self.number

    def get_absolute_url(self) -> str:
        return address("cop-check-detail", self.pk)

    @property
    def outcome(self) -> CheckOutcome:
        return CheckOutcome(self.state) if self.state in _DECIDED else CheckOutcome.OPEN

    @property
    def rule(self) -> ConformityRule:
        return self.approval.governing_law.conformity

    @property
    def is_low_volume(self) -> bool:
        return bool(self.rule.sequential and self.rule.sequential.is_low_volume(self.yearly_sales))

    @property
    def engines_needed(self) -> int:
        """How many more an undecided sequential sample must draw before anything can be decided."""
        if self.rule.sequential is None or self.state not in (CheckState.SAMPLING, CheckState.ENGINE_NEEDED):
            return 0
        drawn = len({engine.position for engine in self.engines.all()})
        return max(min(self.rule.sequential.table) - drawn, int(self.state == CheckState.ENGINE_NEEDED))

    @property
    def failed_pollutants(self) -> list[str]:
        """Those that a sequential sample's count has failed."""
        return [name for name, each in self.statistics.items() if each.get("decision") == "fail"]

    def running_in(self) -> str:
        """From the holder's file or plan. Empty once the check has ended, when outsiders may read it."""
        if self.state not in OPEN_CHECK_STATES:
            return ""
        application, law = self.approval.application, self.approval.governing_law
        engine = application.declaration.engine(self.engine_code) if application else None
        items = (law.family_items[key] for key in self.rule.running_in_items)
        lines = [f"{law.item_title(item)}: {text}" for item in items if engine and (text := item.show(engine.values))]
        plan = self.approval.control_plans.first()
        return "\n".join(lines) or (plan.running_in if plan else "")

    def counted_tests(self) -> list[TestRun]:
        """The current tests of each engine, the first engine's first."""
        return [engine.test for engine in _counted(self)]

    def tests_by_engine(self) -> list[list[TestRun]]:
        """The same tests, a list for each engine in the order drawn."""
        return [[row.test for row in rows] for _position, rows in groupby(_counted(self), attrgetter("position"))]


@compiled
def _counted(check: CopCheck) -> "models.QuerySet[SampledEngine]":
    return SampledEngine.objects.filter(cop_check=check, is_counted=True).select_related("test__result")


class SampledEngine(Entity):
    """One required test of an engine. After a voiding it has a second row, and only that one counts."""

    cop_check = models.ForeignKey(CopCheck, models.PROTECT, related_name="engines")
    position = models.PositiveIntegerField(help_text="1 is the engine originally taken.")
    required_test = models.PositiveSmallIntegerField(default=0, help_text="Its place among those the level requires.")
    test_name = models.TextField(blank=True, help_text="The cycle, with the speed where an engine has several.")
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

    @property
    def name(self) -> str:
        return self.test_name or self.test.cycle


class ActionState(models.TextChoices):
    OPEN = "open", _("Awaiting the holder's measures")
    REPORTED = "reported", _("Measures reported")
    RESTORED = "restored", _("Conformity restored")
    WITHDRAWN = "withdrawn", _("Approval withdrawn")
    LAPSED = "lapsed", _("Lapsed with the approval")


OPEN_ACTION_STATES = (ActionState.OPEN, ActionState.REPORTED)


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

    objects = PartiesQuerySet.as_manager()

    def __str__(self) -> str:
        return self.number

    def get_absolute_url(self) -> str:
        return address("corrective-action-detail", self.pk)


class ProductionTest(Evidence):
    approval = models.ForeignKey(Approval, models.PROTECT, related_name="production_tests")
    serial_number = models.TextField()
    engine_code = models.TextField()
    tested_on = models.DateField()
    measured = VerbatimJSONField(help_text="In g/kWh, before deterioration.")
    final = VerbatimJSONField(help_text="With the approval's deterioration factors.")
    limits = VerbatimJSONField()
    within_limits = models.BooleanField()

    objects = PartiesQuerySet.as_manager()

    def __str__(self) -> str:
        return gettext("Production test of engine %s") % self.serial_number


class Retraction(Evidence):
    test = models.OneToOneField(ProductionTest, models.PROTECT, related_name="retraction")
    reason = models.TextField()

    def __str__(self) -> str:
        return f"Retraction: {self.test}"


LONGEST_TEXT = 10_000


class ControlPlan(Evidence):
    """What R96 7.3 asks of the holder, item by item."""

    approval = models.ForeignKey(Approval, models.PROTECT, related_name="control_plans")
    version = models.PositiveIntegerField()
    production_units = models.TextField(
        _("Production units"), max_length=LONGEST_TEXT, help_text=_("Where the engines are built.")
    )
    procedures = models.TextField(
        _("Quality control procedures"),
        max_length=LONGEST_TEXT,
        help_text=_("What is checked, and how often an engine is tested."),
    )
    equipment = models.TextField(
        _("Control equipment"),
        max_length=LONGEST_TEXT,
        help_text=_("The test beds and analysers you have access to."),
    )
    retention_years = models.PositiveSmallIntegerField(
        _("Years for which test records are kept"), help_text=_("To be agreed with the authority.")
    )
    analysis = models.TextField(
        _("Analysis of results"),
        max_length=LONGEST_TEXT,
        help_text=_("How you make sure that the engines stay the same."),
    )
    reaction = models.TextField(
        _("Reaction to a non-conformity"),
        max_length=LONGEST_TEXT,
        help_text=_("The further sample and test, and the steps that follow."),
    )
    running_in = models.TextField(
        _("Running-in before a conformity test"),
        max_length=LONGEST_TEXT,
        help_text=_("The technical service follows this."),
    )

    objects = PartiesQuerySet.as_manager()

    ITEMS = ("production_units", "procedures", "equipment", "retention_years", "analysis", "reaction", "running_in")

    class Meta:
        ordering = ["-version"]
        constraints = [models.UniqueConstraint(fields=["approval", "version"], name="control_plans_are_numbered")]

    def __str__(self) -> str:
        return _("Control plan, version %d") % self.version


class PlanAcceptance(Evidence):
    plan = models.OneToOneField(ControlPlan, models.PROTECT, related_name="acceptance")
    officer_name = models.TextField()

    def __str__(self) -> str:
        return f"Acceptance: {self.plan}"


class Inspection(Evidence):
    approval = models.ForeignKey(Approval, models.PROTECT, related_name="inspections")
    inspected_on = models.DateField(_("Date of the inspection"))
    production_unit = models.CharField(_("Production unit visited"), max_length=300)
    records_presented = models.BooleanField(_("The test books and production records were presented"))
    satisfactory = models.BooleanField(_("The production controls are satisfactory"))
    findings = models.TextField(
        _("Findings"), max_length=LONGEST_TEXT, blank=True, help_text=_("Needed if the controls are not satisfactory.")
    )
    officer_name = models.TextField()

    objects = PartiesQuerySet.as_manager()

    ITEMS = ("inspected_on", "production_unit", "records_presented", "satisfactory", "findings")

    class Meta:
        ordering = ["-inspected_on", "-created_at"]

    def __str__(self) -> str:
        return _("Inspection of %s") % written(self.inspected_on)


class NextInspection(Entity):
    """Exists only while the approval is valid. It repeats the authority, so that a work queue reads one index."""

    approval = models.OneToOneField(Approval, models.PROTECT, related_name="next_inspection")
    authority = models.ForeignKey(Organisation, models.PROTECT, related_name="+")
    due_on = models.DateField()
    remind_on = models.DateField(db_index=True)

    objects = PartiesQuerySet.as_manager()

    class Meta:
        indexes = [models.Index(fields=["authority", "due_on"])]

    def __str__(self) -> str:
        return _("Inspection due on %s") % written(self.due_on)

    @property
    def is_overdue(self) -> bool:
        return self.due_on < day_at(self.authority)
