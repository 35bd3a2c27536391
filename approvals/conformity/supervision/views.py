from functools import partial
from typing import Any
from uuid import UUID

from django import forms
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from accounts.models import Membership
from accounts.web import attempt, date_input, member_view, posted
from approvals.conformity import lifecycle
from approvals.conformity.models import ControlPlan, Inspection
from approvals.conformity.supervision import acts
from approvals.conformity.views import StepForm, own_approval, step_view
from approvals.models import Approval
from ledger.refusals import Stale
from ledger.transitions import offers

_SHORT = {"rows": 3}


class PlanForm(forms.ModelForm[ControlPlan]):
    replaces = forms.IntegerField(widget=forms.HiddenInput)

    class Meta:
        model = ControlPlan
        fields = ControlPlan.ITEMS
        widgets = {name: forms.Textarea(_SHORT) for name in ControlPlan.ITEMS if name != "retention_years"}


class InspectionForm(forms.ModelForm[Inspection]):
    class Meta:
        model = Inspection
        fields = Inspection.ITEMS
        widgets = {"inspected_on": date_input(), "findings": forms.Textarea({"rows": 5})}


class RescheduleForm(forms.Form):
    due_on = forms.DateField(label=_("Due on"), widget=date_input())
    reason = forms.CharField(label=_("Reason"), max_length=10_000, widget=forms.Textarea(_SHORT))


def _cited(form: forms.BaseForm, approval: Approval) -> forms.BaseForm:
    for name, clause in approval.governing_law.conformity.item_clauses.items():
        if field := form.fields.get(name):
            field.help_text = f"{field.help_text} ({clause})".strip()
    return form


@step_view(lifecycle.FILE_PLAN, _("The plan is filed, and the authority is told."))
def file_plan(request: HttpRequest, member: Membership, approval: Approval) -> StepForm:
    latest = approval.control_plans.values("version", *ControlPlan.ITEMS).first() or {"version": 0}
    typed = request.POST.copy() if request.method == "POST" else None
    form = PlanForm(typed, initial={**latest, "replaces": latest["version"]})

    def file(**items: Any) -> None:
        try:
            acts.file_plan(approval, member, {name: items[name] for name in ControlPlan.ITEMS}, items["replaces"])
        except Stale:
            # Having been told, the author may send the same text again.
            assert typed is not None
            typed["replaces"] = str(latest["version"])
            raise

    introduction = _("Say how you keep production in line with the approved type. Earlier versions stay on file.")
    return StepForm(_cited(form, approval), file, introduction)


@member_view
def plan(request: HttpRequest, member: Membership, pk: UUID, version: int) -> HttpResponse:
    approval = own_approval(member, pk)
    shown = get_object_or_404(approval.control_plans.select_related("acceptance"), version=version)
    if request.method == "POST":
        attempt(request, lambda: acts.accept_plan(shown, member), _("The plan is accepted."))
        return redirect(request.path)
    context = {
        "approval": approval,
        "plan": shown,
        "items": [(field.label, getattr(shown, field.name)) for field in PlanForm().visible_fields()],
        "versions": list(approval.control_plans.values_list("version", flat=True)),
        "offers": offers([lifecycle.ACCEPT_PLAN], approval, member),
    }
    return render(request, "conformity/plan.html", context)


@step_view(lifecycle.INSPECT, _("The inspection is recorded."))
def record_inspection(request: HttpRequest, member: Membership, approval: Approval) -> StepForm:
    form = InspectionForm(posted(request), initial={"inspected_on": timezone.localdate()})
    introduction = _("The record cannot be changed afterwards. Unsatisfactory controls open corrective action.")
    return StepForm(
        _cited(form, approval), lambda **typed: acts.record_inspection(approval, member, typed), introduction
    )


@step_view(lifecycle.RESCHEDULE, _("The next inspection is set."))
def reschedule(request: HttpRequest, member: Membership, approval: Approval) -> StepForm:
    form = RescheduleForm(posted(request))
    introduction = _("You and the holder are reminded 30 days before, and again once it is overdue.")
    return StepForm(form, partial(acts.reschedule, approval, member), introduction)
