from functools import partial
from typing import Any
from uuid import UUID

from django import forms
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext_lazy as _

from accounts.designations import services_designated_by
from accounts.models import Membership
from accounts.web import expect_revision, member_view, posted, submit
from approvals.conformity import lifecycle
from approvals.conformity.checks import acts
from approvals.conformity.checks.presenting import sample_table, statistic_rows
from approvals.conformity.models import CopCheck, CorrectiveAction
from approvals.conformity.pages import act_page, own_approval
from approvals.models import Approval
from approvals.pages import Acts, do_posted_act, typed_text
from ledger.transitions import offers


class TakeEngineForm(forms.Form):
    serial_number = forms.CharField(label=_("Serial number"))

    def __init__(self, data: Any, approval: Approval) -> None:
        super().__init__(data)
        self.fields["engine_code"] = forms.ChoiceField(
            label=_("Engine type"),
            choices=[(code, code) for code in approval.engine_code_list],
            initial=approval.parent_engine,
        )
        self.fields["technical_service"] = forms.ModelChoiceField(
            services_designated_by(approval.authority),
            label=_("Technical service"),
            initial=approval.technical_service,
            empty_label=None,
        )


class EnlargeForm(forms.Form):
    serial_numbers = forms.CharField(
        label=_("Serial numbers of the further engines"),
        help_text=_("One a line. The engine that failed stays in the sample. The sample is enlarged once only."),
        widget=forms.Textarea(attrs={"rows": 5}),
    )

    def clean_serial_numbers(self) -> list[str]:
        return [line for line in self.cleaned_data["serial_numbers"].splitlines() if line.strip()]


@member_view
def take_engine(request: HttpRequest, member: Membership, pk: UUID) -> HttpResponse:
    approval = own_approval(member, pk)
    return act_page(
        request,
        member,
        approval,
        lifecycle.TAKE_ENGINE,
        TakeEngineForm(posted(request), approval),
        lambda **typed: acts.take_engine(approval, member, **typed),
        introduction=_("This opens a conformity check and orders the engine's test, with the data as approved."),
        done=_("The test is ordered."),
    )


@member_view
def detail(request: HttpRequest, member: Membership, pk: UUID) -> HttpResponse:
    check = get_object_or_404(CopCheck.objects.visible_to(member).select_related("approval", "service"), pk=pk)
    form = EnlargeForm(request.POST if request.POST.get("act") == lifecycle.ENLARGE.name else None)
    if request.method == "POST":
        buttons = _acts(request, member, check)
        if _enlarge(request, member, check, form) if form.is_bound else do_posted_act(request, check, buttons):
            return redirect(check)
        check.refresh_from_db()
    context = {
        "check": check,
        "approval": check.approval,
        "clauses": check.approval.governing_law.conformity,
        "sample": sample_table(check),
        "statistics": statistic_rows(check),
        "judged": {name: each["value"] for name, each in check.statistics.items()},
        "limits": {name: each["limit"] for name, each in check.statistics.items()},
        "offers": offers(lifecycle.check_buttons(check), check, member),
        "form": form if form.is_bound or offers([lifecycle.ENLARGE], check, member) else None,
        "running_in": check.running_in(),
        "action": CorrectiveAction.objects.visible_to(member).filter(cop_check=check).first(),
    }
    return render(request, "conformity/check.html", context)


def _enlarge(request: HttpRequest, member: Membership, check: CopCheck, form: EnlargeForm) -> bool:
    expect_revision(request, check)
    done = _("The technical service is asked to agree to the sample.")
    return bool(submit(request, form, partial(acts.enlarge, check, member), done))


def _acts(request: HttpRequest, member: Membership, check: CopCheck) -> Acts:
    reason = typed_text(request, "reason")
    return {
        "agree": (lambda: acts.agree(check, member), _("The sample is agreed, and its tests are ordered.")),
        "decline": (lambda: acts.decline(check, member, reason), _("The holder may propose another sample.")),
        "close": (lambda: acts.close(check, member), _("The check is closed, and corrective action is open.")),
        "abandon": (lambda: acts.abandon(check, member, reason), _("The sample is ended.")),
        "cancel": (lambda: acts.cancel(check, member, reason), _("The check is cancelled.")),
    }
