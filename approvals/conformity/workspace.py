"""Conformity on the home page, in the search, and on the pages of an approval and of a test."""

from collections.abc import Iterable, Iterator
from typing import Any

from django.db.models import Exists, OuterRef, Q, QuerySet
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext_lazy as _
from django_stubs_ext import StrOrPromise

from accounts.models import Kind, Membership
from accounts.workspace import Item, ItemList
from approvals.conformity.models import ActionState, CheckState, ControlPlan, CopCheck, CorrectiveAction, NextInspection
from approvals.conformity.supervision.schedule import NOTICE
from approvals.conformity.views import summary
from approvals.models import Approval, ApprovalState
from testing.addons import Addon, Panel
from testing.models import Purpose, TestRun

SHOWN = 10
_ORDER, _OTHERS_ARE_NEXT = 70, 85
_CHECKS_WAIT_FOR: dict[str, list[CheckState]] = {
    Kind.MANUFACTURER: [CheckState.FIRST_FAILED, CheckState.ENGINE_NEEDED],
    Kind.TECHNICAL_SERVICE: [CheckState.SAMPLE_PROPOSED],
    Kind.AUTHORITY: [CheckState.FIRST_FAILED, CheckState.ENGINE_NEEDED],
}
_ACTIONS_WAIT_FOR: dict[str, ActionState] = {Kind.MANUFACTURER: ActionState.OPEN, Kind.AUTHORITY: ActionState.REPORTED}


def queues(member: Membership) -> Iterator[ItemList]:
    kind = member.organisation.kind
    checks = CopCheck.objects.of(member).select_related("approval").order_by("updated_at")
    actions = CorrectiveAction.objects.visible_to(member).select_related("approval").order_by("updated_at")
    waiting = checks.filter(state__in=_CHECKS_WAIT_FOR[kind])
    yield from _section(_("Conformity checks that wait for you"), map(_item, waiting[:SHOWN]))
    if kind in _ACTIONS_WAIT_FOR:
        oldest = actions.filter(state=_ACTIONS_WAIT_FOR[kind])[:SHOWN]
        yield from _section(_("Corrective actions that wait for you"), map(_item, oldest))
    if kind == Kind.AUTHORITY:
        yield from _section(_("Control plans to accept"), map(_plan, _plans_to_accept(member)[:SHOWN]))
        due = NextInspection.objects.filter(authority=member.organisation, due_on__lte=timezone.localdate() + NOTICE)
        soonest = due.select_related("approval", "authority").order_by("due_on")[:SHOWN]
        yield from _section(_("Inspections due"), map(_due, soonest))
        # A sample that never arrives would otherwise be forgotten.
        under_way = checks.filter(state__in=[CheckState.TESTING, CheckState.SAMPLE_PROPOSED, CheckState.SAMPLING])
        yield from _section(_("Conformity checks under way"), map(_item, under_way[:SHOWN]), _OTHERS_ARE_NEXT)
        with_holder = actions.filter(state=ActionState.OPEN)[:SHOWN]
        yield from _section(_("Corrective actions with the holder"), map(_item, with_holder), _OTHERS_ARE_NEXT)


def search(member: Membership, words: str) -> Iterator[ItemList]:
    matching = Q(number__iexact=words) | Q(engines__test__serial_number__iexact=words)
    checks = CopCheck.objects.visible_to(member).filter(matching).select_related("approval").distinct()
    yield from _section(_("Conformity checks"), map(_item, checks.order_by("-created_at")[:SHOWN]))


def panel(approval: Approval, member: Membership) -> dict[str, Any] | None:
    context = summary(approval, member)
    return context if context.get("is_party") or context["checks"] else None


def _section(title: StrOrPromise, items: Iterable[Item], order: int = _ORDER) -> Iterator[ItemList]:
    if listed := list(items):
        yield ItemList(title, listed, reverse("conformity-list") if len(listed) == SHOWN else "", order)


def _item(subject: CopCheck | CorrectiveAction) -> Item:
    title = f"{subject.number} · {subject.approval.family_name}"
    return Item(title, subject.get_absolute_url(), subject.get_state_display(), timezone.localdate(subject.updated_at))


def _plans_to_accept(member: Membership) -> QuerySet[ControlPlan]:
    later = ControlPlan.objects.filter(approval=OuterRef("approval"), version__gt=OuterRef("version"))
    plans = ControlPlan.objects.filter(approval__authority=member.organisation, approval__state=ApprovalState.VALID)
    return plans.filter(~Exists(later), acceptance=None).select_related("approval").order_by("created_at")


def _plan(plan: ControlPlan) -> Item:
    approval, url = plan.approval, reverse("control-plan-detail", args=[plan.approval_id, plan.version])
    return Item(f"{approval} · {approval.family_name}", url, approval.holder_name, timezone.localdate(plan.created_at))


def _due(due: NextInspection) -> Item:
    approval = due.approval
    url = reverse("conformity-overview", args=[approval.pk])
    note = f"{approval.holder_name} · {_('Overdue')}" if due.is_overdue else approval.holder_name
    return Item(f"{approval} · {approval.family_name}", url, note, due.due_on)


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
