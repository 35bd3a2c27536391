"""What the conformity pages share."""

from collections.abc import Callable
from uuid import UUID

from django import forms
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect
from django.urls import reverse
from django_stubs_ext import StrOrPromise

from accounts.models import Membership
from accounts.web import form_page
from approvals.conformity.lifecycle import APPROVAL_STEPS, ApprovalStep
from approvals.conformity.models import CopCheck
from approvals.models import Approval
from ledger.transitions import offers


class DateInput(forms.DateInput):
    input_type = "date"

    def __init__(self) -> None:
        super().__init__(format="%Y-%m-%d")


def own_approval(member: Membership, pk: UUID) -> Approval:
    return get_object_or_404(Approval.objects.of(member), pk=pk)


def allowed(approval: Approval, member: Membership) -> set[str]:
    return {offer.name for offer in offers(APPROVAL_STEPS, approval, member) if not offer.obstacles}


def act_page(
    request: HttpRequest,
    member: Membership,
    approval: Approval,
    step: ApprovalStep,
    form: forms.BaseForm,
    do: Callable[..., object],
    *,
    introduction: StrOrPromise,
    done: StrOrPromise,
    back: str = "conformity-overview",
) -> HttpResponse:
    """The `form_page` of a step on an approval. It leads `back`, or on to the check that the step opened."""
    if not form.is_bound or step.not_theirs(approval, member):
        step.check(approval, member)
    back_url = reverse(back, args=[approval.pk])
    return form_page(
        request,
        form,
        do,
        done,
        title=step.label,
        button=step.label,
        back=back_url,
        onward=lambda made: redirect(made if isinstance(made, CopCheck) else back_url),
        template="conformity/form.html",
        approval=approval,
        introduction=introduction,
    )
