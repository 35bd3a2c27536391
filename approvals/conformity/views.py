"""Conformity of one approval, and what all its pages share."""

from collections.abc import Callable
from functools import partial, wraps
from typing import Any, NamedTuple
from uuid import UUID

from django import forms
from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django_stubs_ext import StrOrPromise

from accounts.models import Membership
from accounts.web import View, member_view, reading_view, submit
from approvals.conformity.engines import describes_engines
from approvals.conformity.lifecycle import APPROVAL_STEPS, ApprovalStep
from approvals.conformity.models import (
    OPEN_ACTION_STATES,
    ControlPlan,
    CopCheck,
    CorrectiveAction,
    Inspection,
    NextInspection,
    ProductionTest,
)
from approvals.models import Approval
from ledger.queries import compiled, first, load
from ledger.transitions import offers

PAGE_SIZE = 25


def own_approval(member: Membership, pk: UUID) -> Approval:
    return get_object_or_404(Approval.objects.of(member), pk=pk)


def allowed(approval: Approval, member: Membership) -> set[str]:
    return {offer.name for offer in offers(APPROVAL_STEPS, approval, member) if not offer.obstacles}


class StepForm(NamedTuple):
    form: forms.BaseForm
    # Called with the form's values.
    do: Callable[..., object]
    introduction: StrOrPromise


def step_view(
    step: ApprovalStep, done: StrOrPromise, back: str = "conformity-overview"
) -> Callable[[Callable[..., StepForm]], View]:
    """Make the page of a step on an approval from `prepare(request, member, approval, …)`.

    It leads `back`, or on to the check that the step opened.
    """

    def page(
        prepare: Callable[..., StepForm], request: HttpRequest, member: Membership, pk: UUID, **others: Any
    ) -> HttpResponse:
        approval, back_url = own_approval(member, pk), reverse(back, args=[pk])
        form, do, introduction = prepare(request, member, approval, **others)
        if not form.is_bound or step.not_theirs(approval, member):
            step.check(approval, member)
        if submitted := submit(request, form, do, done):
            return redirect(submitted.result if isinstance(submitted.result, CopCheck) else back_url)
        words = {"title": step.label, "button": step.label, "introduction": introduction}
        return render(request, "conformity/form.html", {"form": form, "approval": approval, "back": back_url, **words})

    return lambda prepare: member_view(wraps(prepare)(partial(page, prepare)))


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
    checks = _checks(approval, member)
    if not approval.has_party(member):
        return {"checks": checks}
    due = _next_inspection(approval)
    load(due, "authority", known=[approval.authority])
    return {
        "is_party": True,
        "checks": checks,
        "due": first(due),
        "plan": first(_latest_plan(approval)),
        "open_actions": _open_actions(approval),
    }


@compiled
def _checks(approval: Approval, member: Membership) -> QuerySet[CopCheck]:
    return CopCheck.objects.visible_to(member).filter(approval=approval).order_by("-created_at")


@compiled
def _next_inspection(approval: Approval) -> QuerySet[NextInspection]:
    return NextInspection.objects.filter(approval=approval)


@compiled
def _latest_plan(approval: Approval) -> QuerySet[ControlPlan]:
    return ControlPlan.objects.filter(approval=approval).select_related("acceptance")[:1]


@compiled
def _open_actions(approval: Approval) -> QuerySet[CorrectiveAction]:
    return CorrectiveAction.objects.filter(approval=approval, state__in=OPEN_ACTION_STATES)
