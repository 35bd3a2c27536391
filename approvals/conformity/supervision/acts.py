"""Filing and accepting a control plan; recording and scheduling inspections."""

from collections.abc import Iterator, Mapping
from datetime import date, timedelta
from typing import Any

from django.utils.translation import gettext as _

from accounts.models import Membership
from approvals.conformity import lifecycle, notices
from approvals.conformity.corrective.acts import open_action
from approvals.conformity.models import ControlPlan, CorrectiveAction, Inspection, NextInspection, PlanAcceptance
from approvals.conformity.supervision.schedule import latest_due, set_due
from approvals.dates import day_at, future_refusals, written
from approvals.models import Approval
from ledger.audit import record
from ledger.refusals import BadInput, Refusal, Refused, Stale

LONGEST_RETENTION_YEARS = 100
LONGEST_POSTPONEMENT = timedelta(days=5 * 366)


def file_plan(
    approval: Approval, member: Membership, items: Mapping[str, Any], replaces: int | None = None
) -> ControlPlan:
    """Add a version. `replaces` is the one its author last saw, 0 for none."""
    with lifecycle.beside(approval, lifecycle.FILE_PLAN, member):
        latest = approval.control_plans.count()
        if replaces not in (None, latest):
            raise Stale(Refusal("stale", _("Version %s of the plan was filed meanwhile. Read it first.") % latest))
        if not 1 <= items["retention_years"] <= LONGEST_RETENTION_YEARS:
            detail = _("Records are kept for 1 to %s years.") % LONGEST_RETENTION_YEARS
            raise BadInput(Refusal("invalid", detail, attr="retention_years"))
        plan = ControlPlan.objects.create(approval=approval, version=latest + 1, **items)
        record(member, lifecycle.FILE_PLAN.name, plan)
        headline = _("A control plan was filed and awaits your acceptance")
        notices.about_supervision([approval.authority], approval, plan, "control_plan.filed", headline, member)
    return plan


def accept_plan(plan: ControlPlan, member: Membership) -> None:
    approval = plan.approval
    with lifecycle.beside(approval, lifecycle.ACCEPT_PLAN, member):
        if approval.control_plans.filter(version__gt=plan.version).exists():
            raise Refused(Refusal("plan_replaced", _("The holder has filed a later version. Read that one.")))
        if PlanAcceptance.objects.filter(plan=plan).exists():
            raise Refused(Refusal("plan_accepted", _("This version is accepted already.")))
        PlanAcceptance.objects.create(plan=plan, officer_name=member.user.name)
        record(member, lifecycle.ACCEPT_PLAN.name, plan)
        headline = _("The control plan was accepted")
        notices.about_supervision(approval.holders, approval, plan, "control_plan.accepted", headline, member)


def record_inspection(approval: Approval, member: Membership, items: Mapping[str, Any]) -> Inspection:
    """The next one falls due by the law's interval. An unsatisfactory one opens corrective action."""
    with lifecycle.beside(approval, lifecycle.INSPECT, member):
        inspection = Inspection(approval=approval, officer_name=member.user.name, **items)
        BadInput.raise_for(_inspection_refusals(inspection))
        inspection.save()
        record(member, lifecycle.INSPECT.name, inspection, {"satisfactory": inspection.satisfactory})
        if not approval.inspections.filter(inspected_on__gt=inspection.inspected_on).exists():
            if approval.governing_law.conformity.inspections:
                set_due(approval, latest_due(approval))
            else:
                NextInspection.objects.filter(approval=approval).delete()
        headline = _("An inspection was recorded")
        notices.about_supervision(approval.holders, approval, inspection, "inspection.recorded", headline, member)
        if not inspection.satisfactory:
            day = written(inspection.inspected_on)
            cause = _("The inspection of %s found the production controls unsatisfactory.") % day
            open_action(approval, member, CorrectiveAction.Origin.INSPECTION, cause, inspection.inspected_on)
    return inspection


def reschedule(approval: Approval, member: Membership, due_on: date, reason: str) -> NextInspection:
    """The authority may inspect at any time (R96 7.4), but not every law lets it wait longer than usual."""
    with lifecycle.beside(approval, lifecycle.RESCHEDULE, member):
        refusals = [] if reason.strip() else [Refusal("required", _("Give a reason."), attr="reason")]
        if not timedelta() <= due_on - day_at(approval.authority) <= LONGEST_POSTPONEMENT:
            refusals.append(Refusal("invalid", _("Choose a day between today and five years on."), attr="due_on"))
        rule = approval.governing_law.conformity
        if not rule.may_postpone_inspections and due_on > (latest := latest_due(approval)):
            detail = _("The next inspection is due by %s at the latest.") % written(latest)
            refusals.append(Refusal("too_late", detail, rule.inspections, "due_on"))
        BadInput.raise_for(refusals)
        before = NextInspection.objects.filter(approval=approval).values_list("due_on", flat=True).first()
        due = set_due(approval, due_on)
        record(member, lifecycle.RESCHEDULE.name, due, {"reason": reason, "was_due_on": before, "due_on": due_on})
    return due


def _inspection_refusals(inspection: Inspection) -> Iterator[Refusal]:
    granted_on = inspection.approval.granted_on
    yield from future_refusals(inspection.inspected_on, "inspected_on")
    if inspection.inspected_on < granted_on:
        yield Refusal("invalid", _("The approval was granted only on %s.") % written(granted_on), attr="inspected_on")
    if inspection.satisfactory and not inspection.records_presented:
        detail = _("An inspection at which the records were not presented cannot be satisfactory.")
        clause = inspection.approval.governing_law.conformity.item_clauses.get("records_presented")
        yield Refusal("records_not_presented", detail, clause, "satisfactory")
    if not inspection.satisfactory and not inspection.findings.strip():
        yield Refusal("required", _("Say what was not satisfactory."), attr="findings")
