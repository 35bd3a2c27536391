"""Conformity across an organisation's approvals, and of one approval."""

from typing import Any
from uuid import UUID

from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render

from accounts.models import Membership
from accounts.web import reading_view
from approvals.conformity.engines import describes_engines
from approvals.conformity.models import (
    OPEN_ACTION_STATES,
    ControlPlan,
    CopCheck,
    CorrectiveAction,
    Inspection,
    NextInspection,
    ProductionTest,
)
from approvals.conformity.pages import allowed, own_approval
from approvals.models import Approval

PAGE_SIZE = 25


@reading_view
def listing(request: HttpRequest, member: Membership) -> HttpResponse:
    due = NextInspection.objects.visible_to(member).select_related("authority")
    lists: dict[str, Any] = {
        "checks": CopCheck.objects.of(member).order_by("-created_at"),
        "actions": CorrectiveAction.objects.visible_to(member).filter(state__in=OPEN_ACTION_STATES).order_by("number"),
        "inspections": due.order_by("due_on", "pk"),
    }
    pages = {
        name: Paginator(rows.select_related("approval"), PAGE_SIZE).get_page(request.GET.get(name))
        for name, rows in lists.items()
    }
    return render(request, "conformity/list.html", pages)


@reading_view
def overview(request: HttpRequest, member: Membership, pk: UUID) -> HttpResponse:
    approval = own_approval(member, pk)
    context = {
        **summary(approval, member),
        "approval": approval,
        "clauses": approval.governing_law.conformity,
        "may": allowed(approval, member),
        "why_no_engine": describes_engines(approval),
        "actions": CorrectiveAction.objects.filter(approval=approval).order_by("-created_at"),
        "inspections": Inspection.objects.filter(approval=approval),
        "logged": ProductionTest.objects.filter(approval=approval, retraction=None).count(),
    }
    return render(request, "conformity/overview.html", context)


def summary(approval: Approval, member: Membership) -> dict[str, Any]:
    """What the approval's own page shows. Others than its parties get only the checks that they may read."""
    checks = CopCheck.objects.visible_to(member).filter(approval=approval).order_by("-created_at")
    if not approval.has_party(member):
        return {"checks": checks}
    return {
        "is_party": True,
        "checks": checks,
        "due": NextInspection.objects.filter(approval=approval).select_related("authority").first(),
        "plan": ControlPlan.objects.filter(approval=approval).select_related("acceptance").first(),
        "open_actions": CorrectiveAction.objects.filter(approval=approval, state__in=OPEN_ACTION_STATES),
    }
