"""The pages of a conformity check, and its figures as they print them."""

from functools import partial
from typing import Any
from uuid import UUID

from django import forms
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext_lazy as _

from accounts.designations import services_designated_by
from accounts.models import Membership
from accounts.web import member_view, posted
from approvals.conformity import lifecycle
from approvals.conformity.checks import acts
from approvals.conformity.checks.sample_outcome import column_name
from approvals.conformity.models import CopCheck, CorrectiveAction
from approvals.conformity.views import StepForm, step_view
from approvals.models import Approval
from approvals.pages import Acts, do_posted_act, figures_of, typed_text
from emissions.figures import against_limit, at_most, limit_text, significant
from ledger.transitions import offers
from testing.models import TestState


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


@step_view(lifecycle.TAKE_ENGINE, _("The test is ordered."))
def take_engine(request: HttpRequest, member: Membership, approval: Approval) -> StepForm:
    form = TakeEngineForm(posted(request), approval)
    introduction = _("This opens a conformity check and orders the engine's test, with the data as approved.")
    return StepForm(form, partial(acts.take_engine, approval, member), introduction)


@member_view
def detail(request: HttpRequest, member: Membership, pk: UUID) -> HttpResponse:
    check = get_object_or_404(CopCheck.objects.visible_to(member).select_related("approval", "service"), pk=pk)
    form = EnlargeForm(request.POST if typed_text(request, "act") == lifecycle.ENLARGE.name else None)
    if request.method == "POST" and do_posted_act(request, check, _acts(request, member, check), form):
        return redirect(check)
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


def _acts(request: HttpRequest, member: Membership, check: CopCheck) -> Acts:
    reason = typed_text(request, "reason")
    return {
        "enlarge": (partial(acts.enlarge, check, member), _("The technical service is asked to agree to the sample.")),
        "agree": (lambda: acts.agree(check, member), _("The sample is agreed, and its tests are ordered.")),
        "decline": (lambda: acts.decline(check, member, reason), _("The holder may propose another sample.")),
        "close": (lambda: acts.close(check, member), _("The check is closed, and corrective action is open.")),
        "abandon": (lambda: acts.abandon(check, member, reason), _("The sample is ended.")),
        "cancel": (lambda: acts.cancel(check, member, reason), _("The check is cancelled.")),
    }


def sample_table(check: CopCheck) -> dict[str, Any]:
    """Only a signed test shows its values: no other counts."""
    engines, limits, signed = list(check.engines.select_related("test__result")), dict[str, str](), {}
    several = any(engine.required_test for engine in engines)
    for test in (engine.test for engine in engines):
        if test.state == TestState.SIGNED and test.result:
            figures = figures_of(test.result.data["final"], test.result.data["limits"])
            signed[test.pk] = {column_name(each.pollutant, test.cycle, several=several): each for each in figures}
            limits |= {name: each.limit for name, each in signed[test.pk].items()}
    return {
        "rows": [
            {"engine": each, "test": each.test, "figures": [signed.get(each.test_id, {}).get(name) for name in limits]}
            for each in engines
        ],
        "limits": limits,
        "size": len({engine.position for engine in engines if engine.is_counted}),
    }


def statistic_rows(check: CopCheck) -> list[dict[str, Any]]:
    return [
        {
            "pollutant": name,
            "mean": significant(each["mean"]),
            "s": significant(each["s"], 3),
            "k": significant(each["k"], 3),
            "value": against_limit(each["value"], each["limit"]),
            "limit": limit_text(each["limit"]),
            "conforms": at_most(each["value"], each["limit"]),
        }
        for name, each in check.statistics.items()
    ]
