from functools import partial
from uuid import UUID

from django import forms
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext_lazy as _

from accounts.models import Membership
from accounts.web import member_view
from approvals.conformity import lifecycle
from approvals.conformity.corrective import acts
from approvals.conformity.models import CopCheck, CorrectiveAction
from approvals.pages import Acts, do_posted_act, typed_text
from ledger.transitions import offers


class MeasuresForm(forms.Form):
    measures = forms.CharField(
        label=_("Cause found, and measures taken"),
        help_text=_("Say which engines are affected, and log the further test in the production log."),
        max_length=10_000,
        widget=forms.Textarea(attrs={"rows": 6}),
    )


@member_view
def detail(request: HttpRequest, member: Membership, pk: UUID) -> HttpResponse:
    action = get_object_or_404(CorrectiveAction.objects.visible_to(member).select_related("approval"), pk=pk)
    is_report = typed_text(request, "act") == lifecycle.REPORT.name
    form = MeasuresForm(request.POST if is_report else None, initial={"measures": action.measures})
    if request.method == "POST" and do_posted_act(request, action, _acts(request, member, action), form):
        return redirect(action)
    context = {
        "action": action,
        "approval": action.approval,
        "clauses": action.approval.governing_law.conformity,
        "check": CopCheck.objects.visible_to(member).filter(corrective_action=action).first(),
        "offers": offers(lifecycle.ACTION_BUTTONS, action, member),
        "form": form if is_report or offers([lifecycle.REPORT], action, member) else None,
    }
    return render(request, "conformity/action.html", context)


def _acts(request: HttpRequest, member: Membership, action: CorrectiveAction) -> Acts:
    reason = typed_text(request, "reason")
    return {
        "report": (partial(acts.report, action, member), _("The authority is told.")),
        "accept": (lambda: acts.accept(action, member), _("The corrective action is closed.")),
        "reject": (lambda: acts.reject(action, member, reason), _("The holder is asked for further measures.")),
        "withdraw": (lambda: acts.withdraw(action, member, reason), _("The approval is withdrawn.")),
    }
