"""Conformity on the home page, in the search, and on the pages of an approval and of a test."""

from collections.abc import Iterator
from datetime import date
from typing import Any

from django.db.models import Exists, OuterRef, Q, QuerySet
from django.db.models.functions import Upper
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from accounts.models import Kind, Membership
from accounts.workspace import QUEUED, Item, ItemList, of_case_handlers, queue
from approvals.conformity.models import (
    OPEN_ACTION_STATES,
    OPEN_CHECK_STATES,
    ActionState,
    CheckState,
    ControlPlan,
    CopCheck,
    CorrectiveAction,
    NextInspection,
)
from approvals.conformity.supervision.schedule import NOTICE
from approvals.conformity.views import summary
from approvals.models import Approval, ApprovalState
from ledger.addresses import address
from ledger.queries import compiled
from testing.addons import Addon, Panel
from testing.models import Purpose, TestRun

SHOWN = 10
_ORDER, _OTHERS_ARE_NEXT = 70, 85
_APPROVAL = ("approval__full_number", "approval__family_name", "approval__holder_name")
_CHECKS_WAIT_FOR: dict[str, list[CheckState]] = {
    Kind.MANUFACTURER: [CheckState.FIRST_FAILED, CheckState.ENGINE_NEEDED],
    Kind.TECHNICAL_SERVICE: [CheckState.SAMPLE_PROPOSED],
    Kind.AUTHORITY: [CheckState.FIRST_FAILED, CheckState.ENGINE_NEEDED],
}
_ACTIONS_WAIT_FOR: dict[str, ActionState] = {Kind.MANUFACTURER: ActionState.OPEN, Kind.AUTHORITY: ActionState.REPORTED}


@of_case_handlers
def queues(member: Membership) -> Iterator[ItemList]:
    kind = member.organisation.kind
    checks = _open_checks(member)
    waiting: list[Any] = [each for each in checks if each.state in _CHECKS_WAIT_FOR[kind]]
    yield queue("checks", _("Checks to take further"), _ORDER, map(_item, waiting))
    if kind not in _ACTIONS_WAIT_FOR:
        return
    actions = _open_actions(member)
    waiting = [each for each in actions if each.state == _ACTIONS_WAIT_FOR[kind]]
    yield queue("actions", _("Corrective actions to answer"), _ORDER, map(_item, waiting))
    if kind == Kind.AUTHORITY:
        yield queue("plans", _("Control plans to accept"), _ORDER, map(_plan, _plans_to_accept(member)))
        soonest = _inspections_due(member, timezone.localdate() + NOTICE)
        more = f"{reverse('conformity-list')}?inspections=1"
        yield queue("inspections", _("Inspections due"), _ORDER, map(_due, soonest), more)
        # A sample that never arrives would otherwise be forgotten.
        under_way = (_item(each) for each in checks if each.state not in _CHECKS_WAIT_FOR[kind])
        yield queue("checks-under-way", _("Conformity checks under way"), _OTHERS_ARE_NEXT, under_way)
        with_holder = (_item(each) for each in actions if each.state == ActionState.OPEN)
        yield queue("actions-with-holder", _("Corrective actions with the holder"), _OTHERS_ARE_NEXT, with_holder)


@compiled
def _open_checks(member: Membership) -> QuerySet[CopCheck]:
    return _in_brief(CopCheck.objects.of(member).filter(state__in=OPEN_CHECK_STATES)).order_by("updated_at")


@compiled
def _open_actions(member: Membership) -> QuerySet[CorrectiveAction]:
    actions = CorrectiveAction.objects.visible_to(member).filter(state__in=OPEN_ACTION_STATES)
    return _in_brief(actions).order_by("updated_at")


@compiled
def _inspections_due(member: Membership, by: date) -> QuerySet[NextInspection]:
    due = NextInspection.objects.filter(authority=member.organisation, due_on__lte=by)
    return due.select_related("approval").only("due_on", *_APPROVAL).order_by("due_on")[: QUEUED + 1]


def _in_brief(rows: QuerySet[Any]) -> QuerySet[Any]:
    return rows.select_related("approval").only("number", "state", "created_at", "updated_at", *_APPROVAL)


def search(member: Membership, words: str) -> Iterator[ItemList]:
    items = [_item(each) for each in _found(member, words)]
    yield ItemList(_("Conformity checks"), items, reverse("conformity-list") if len(items) == SHOWN else "", _ORDER)


@compiled
def _found(member: Membership, words: Any) -> QuerySet[CopCheck]:
    checks = CopCheck.objects.visible_to(member).alias(
        named=Upper("number"), serial=Upper("engines__test__serial_number")
    )
    found = checks.filter(Q(named=Upper(words)) | Q(serial=Upper(words)))
    return _in_brief(found).distinct().order_by("-created_at")[:SHOWN]


def panel(approval: Approval, member: Membership) -> dict[str, Any] | None:
    context = summary(approval, member)
    return context if context.get("is_party") or context["checks"] else None


def _item(subject: CopCheck | CorrectiveAction) -> Item:
    title = f"{subject.number} · {subject.approval.family_name}"
    return Item(title, subject.get_absolute_url(), subject.get_state_display(), subject.updated_at)


@compiled
def _plans_to_accept(member: Membership) -> QuerySet[ControlPlan]:
    later = ControlPlan.objects.filter(approval=OuterRef("approval"), version__gt=OuterRef("version"))
    plans = ControlPlan.objects.filter(approval__authority=member.organisation, approval__state=ApprovalState.VALID)
    waiting = plans.filter(~Exists(later), acceptance=None).select_related("approval")
    return waiting.only("version", "created_at", *_APPROVAL).order_by("created_at")


def _plan(plan: ControlPlan) -> Item:
    approval, url = plan.approval, reverse("control-plan-detail", args=[plan.approval_id, plan.version])
    return Item(f"{approval} · {approval.family_name}", url, approval.holder_name, plan.created_at)


def _due(due: NextInspection) -> Item:
    approval = due.approval
    url = address("conformity-overview", approval.pk)
    return Item(f"{approval} · {approval.family_name}", url, approval.holder_name, due_on=due.due_on)


class BelongsToCheck(Addon):
    def named_in_report(self, test: TestRun) -> dict[str, str]:
        check = CopCheck.objects.filter(engines__test=test).first() if test.purpose == Purpose.COP else None
        if check is None:
            return {}
        return {"manufacturer": f"{check.approval.holder_name}\n{check.approval.holder_address}".strip()}

    def panel(self, test: TestRun, member: Membership) -> Panel | None:
        if test.purpose != Purpose.COP:
            return None
        check = CopCheck.objects.visible_to(member).filter(engines__test=test).select_related("approval").first()
        if check is None:
            return None
        return Panel("conformity/test_panel.html", {"check": check, "running_in": check.running_in()})
