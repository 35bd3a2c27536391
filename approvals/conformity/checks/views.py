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
from approvals.conformity.checks import acts, steps
from approvals.conformity.checks.counting import count_chart, exceeded_in
from approvals.conformity.checks.sample_outcome import column_name
from approvals.conformity.models import MOST_SALES, CopCheck, CorrectiveAction
from approvals.conformity.views import StepForm, step_view
from approvals.models import Approval
from approvals.pages import Acts, do_posted_act, figures_of, typed_text
from emissions.figures import against_limit, at_most, limit_text, readable, significant
from emissions.studies.conformity_sampling import SamplingPlan
from ledger.transitions import offers
from testing.entry.numbers import NumberField
from testing.models import TestState


class SerialNumbersField(forms.CharField):
    widget = forms.Textarea(attrs={"rows": 4})

    def clean(self, value: Any) -> list[str]:
        return [line for line in super().clean(value).splitlines() if line.strip()]


class TakeEngineForm(forms.Form):
    def __init__(self, data: Any, approval: Approval) -> None:
        super().__init__(data)
        plan = approval.governing_law.conformity.sequential
        if plan:
            self.fields["serial_numbers"] = SerialNumbersField(
                label=_("Serial numbers"), help_text=_("Three engines of one type, one a line, in the order drawn.")
            )
        else:
            self.fields["serial_number"] = forms.CharField(label=_("Serial number"))
        self.fields["engine_code"] = forms.ChoiceField(
            label=_("Engine type"),
            choices=[(code, code) for code in approval.valid_engine_codes],
            initial=approval.default_engine,
        )
        self.fields["technical_service"] = forms.ModelChoiceField(
            services_designated_by(approval.authority),
            label=_("Technical service"),
            initial=approval.technical_service,
            empty_label=None,
        )
        if plan:
            self.fields |= _terms(plan)


def _terms(plan: SamplingPlan) -> dict[str, forms.Field]:
    sales = _("Under %(units)d, one engine is drawn first, and production conforms if it passes (%(clause)s).")
    hours = _("If the holder asks for it: at most %(share)d %% of the durability period and %(hours)d h (%(clause)s).")
    return {
        "yearly_sales": forms.IntegerField(
            label=_("Units of this type sold in the Union a year"),
            help_text=sales % {"units": plan.low_volume, "clause": plan.low_volume.clause},
            required=False,
            min_value=0,
            max_value=MOST_SALES,
        ),
        "running_in_hours": NumberField(
            label=_("Running-in, hours"),
            help_text=hours
            % {"share": plan.running_in_pct, "hours": plan.running_in_h, "clause": plan.running_in_h.clause},
            required=False,
            usual_below=1000,
            widget=forms.TextInput({"inputmode": "decimal"}),
        ),
        "reference_fuel": forms.BooleanField(
            label=_("The holder asks for the reference fuel"),
            help_text=_("Otherwise a market fuel may be used (%s).") % plan.fuel_clause,
            required=False,
        ),
    }


class EnlargeForm(forms.Form):
    serial_numbers = SerialNumbersField(label=_("Serial numbers of the further engines"))

    def __init__(self, data: Any, check: CopCheck) -> None:
        super().__init__(data)
        self.fields["serial_numbers"].help_text = (
            _("One a line, in the order drawn. Tests that the decision does not need are suspended.")
            if check.rule.sequential
            else _("One a line. The engine that failed stays in the sample. The sample is enlarged once only.")
        )


@step_view(lifecycle.TAKE_ENGINE, _("The tests are ordered."))
def take_engine(request: HttpRequest, member: Membership, approval: Approval) -> StepForm:
    form = TakeEngineForm(posted(request), approval)
    introduction = _("This opens a conformity check and orders its tests, with the data as approved.")
    return StepForm(form, partial(acts.take_engine, approval, member), introduction)


@member_view
def detail(request: HttpRequest, member: Membership, pk: UUID) -> HttpResponse:
    check = get_object_or_404(CopCheck.objects.visible_to(member).select_related("approval", "service"), pk=pk)
    enlarging, plan = steps.enlarging(check, member), check.rule.sequential
    form = EnlargeForm(request.POST if typed_text(request, "act") == enlarging.name else None, check)
    if request.method == "POST" and do_posted_act(request, check, _acts(request, member, check), form):
        return redirect(check)
    context = {
        "check": check,
        "approval": check.approval,
        "clauses": check.rule,
        "sample": sample_table(check),
        **(_counted(check, plan) if plan else _judged(check)),
        "offers": offers(steps.check_buttons(check), check, member),
        "form": form if form.is_bound or offers([enlarging], check, member) else None,
        "enlarging": enlarging,
        "running_in": check.running_in(),
        "action": CorrectiveAction.objects.visible_to(member).filter(cop_check=check).first(),
    }
    return render(request, "conformity/check.html", context)


def _acts(request: HttpRequest, member: Membership, check: CopCheck) -> Acts:
    reason = typed_text(request, "reason")
    is_drawn = steps.enlarging(check, member) is steps.DRAW
    enlarged = _("The tests are ordered.") if is_drawn else _("The technical service is asked to agree to the sample.")
    return {
        "enlarge": (partial(acts.enlarge, check, member), enlarged),
        "stop": (lambda: acts.stop(check, member), _("Testing is stopped, and corrective action is open.")),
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
    apart = several and not check.rule.sequential
    for test in (engine.test for engine in engines):
        if test.state == TestState.SIGNED and test.result:
            figures = figures_of(test.result.data["final"], test.result.data["limits"])
            signed[test.pk] = {column_name(each.pollutant, test.cycle, several=apart): each for each in figures}
            limits |= {name: each.limit for name, each in signed[test.pk].items()}
    return {
        "rows": [
            {"engine": each, "test": each.test, "figures": [signed.get(each.test_id, {}).get(name) for name in limits]}
            for each in engines
        ],
        "limits": limits,
        "has_several_tests": several,
        "size": len({engine.position for engine in engines if engine.is_counted}),
    }


def _counted(check: CopCheck, plan: SamplingPlan) -> dict[str, Any]:
    signed = (test for test in check.counted_tests() if test.state == TestState.SIGNED)
    return {
        "chart": count_chart(plan, check.statistics) if check.statistics else "",
        "counted": max((each["engines"] for each in check.statistics.values()), default=0),
        "failed_otherwise": [test for test in signed if not test.is_signed_pass and not exceeded_in(test)],
    }


def _judged(check: CopCheck) -> dict[str, Any]:
    return {
        "statistics": statistic_rows(check),
        "judged": {name: each["value"] for name, each in check.statistics.items()},
        "limits": {name: each["limit"] for name, each in check.statistics.items()},
    }


def statistic_rows(check: CopCheck) -> list[dict[str, Any]]:
    return [
        {
            "pollutant": name,
            "mean": readable(significant(each["mean"])),
            "s": readable(significant(each["s"], 3)),
            "k": significant(each["k"], 3),
            "value": readable(against_limit(each["value"], each["limit"])),
            "limit": readable(limit_text(each["limit"])),
            "conforms": at_most(each["value"], each["limit"]),
        }
        for name, each in check.statistics.items()
    ]
