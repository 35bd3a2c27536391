"""The control plan in each of its versions, and inspections past and due."""

from django.db import models
from django.utils.translation import gettext_lazy as _

from accounts.models import Organisation
from approvals.conformity.models.access import PartiesQuerySet
from approvals.dates import day_at, written
from approvals.models import Approval
from ledger.models import Entity, Evidence

LONGEST_TEXT = 10_000


class ControlPlanQuerySet(PartiesQuerySet["ControlPlan"]):
    pass


class ControlPlan(Evidence):
    """What R96 7.3 asks of the holder, item by item."""

    approval = models.ForeignKey(Approval, models.PROTECT, related_name="control_plans")
    version = models.PositiveIntegerField()
    production_units = models.TextField(
        _("Production units"), max_length=LONGEST_TEXT, help_text=_("Where the engines are built (R96 7.4).")
    )
    procedures = models.TextField(
        _("Quality control procedures"),
        max_length=LONGEST_TEXT,
        help_text=_("What is checked, and how often an engine is tested (R96 7.3.1)."),
    )
    equipment = models.TextField(
        _("Control equipment"),
        max_length=LONGEST_TEXT,
        help_text=_("The test beds and analysers you have access to (R96 7.3.2)."),
    )
    retention_years = models.PositiveSmallIntegerField(
        _("Years for which test records are kept"), help_text=_("To be agreed with the authority (R96 7.3.3).")
    )
    analysis = models.TextField(
        _("Analysis of results"),
        max_length=LONGEST_TEXT,
        help_text=_("How you make sure that the engines stay the same (R96 7.3.4)."),
    )
    reaction = models.TextField(
        _("Reaction to a non-conformity"),
        max_length=LONGEST_TEXT,
        help_text=_("The further sample and test, and the steps that follow (R96 7.3.5)."),
    )
    running_in = models.TextField(
        _("Running-in before a conformity test"),
        max_length=LONGEST_TEXT,
        help_text=_("The technical service follows this (R96 7.4.3; Directive, Annex I, 8.3.2)."),
    )

    objects = ControlPlanQuerySet.as_manager()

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


class InspectionQuerySet(PartiesQuerySet["Inspection"]):
    pass


class Inspection(Evidence):
    approval = models.ForeignKey(Approval, models.PROTECT, related_name="inspections")
    inspected_on = models.DateField(_("Date of the inspection"))
    production_unit = models.CharField(_("Production unit visited"), max_length=300)
    records_presented = models.BooleanField(_("The test books and production records were presented (R96 7.4.1)"))
    satisfactory = models.BooleanField(_("The production controls are satisfactory"))
    findings = models.TextField(
        _("Findings"), max_length=LONGEST_TEXT, blank=True, help_text=_("Needed if the controls are not satisfactory.")
    )
    officer_name = models.TextField()

    objects = InspectionQuerySet.as_manager()

    ITEMS = ("inspected_on", "production_unit", "records_presented", "satisfactory", "findings")

    class Meta:
        ordering = ["-inspected_on", "-created_at"]

    def __str__(self) -> str:
        return _("Inspection of %s") % written(self.inspected_on)


class NextInspectionQuerySet(PartiesQuerySet["NextInspection"]):
    pass


class NextInspection(Entity):
    """Exists only while the approval is valid. It repeats the authority, so that a work queue reads one index."""

    approval = models.OneToOneField(Approval, models.PROTECT, related_name="next_inspection")
    authority = models.ForeignKey(Organisation, models.PROTECT, related_name="+")
    due_on = models.DateField()
    remind_on = models.DateField(db_index=True)

    objects = NextInspectionQuerySet.as_manager()

    class Meta:
        indexes = [models.Index(fields=["authority", "due_on"])]

    def __str__(self) -> str:
        return _("Inspection due on %s") % written(self.due_on)

    @property
    def is_overdue(self) -> bool:
        return self.due_on < day_at(self.authority)
