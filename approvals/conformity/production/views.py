from functools import partial
from typing import Any
from uuid import UUID

from django import forms
from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, render
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from accounts.models import Membership
from accounts.web import date_input, posted, reading_view
from approvals.conformity import lifecycle
from approvals.conformity.production import acts
from approvals.conformity.production.charts import control_charts
from approvals.conformity.production.pasting import log_pasted
from approvals.conformity.production.stability import FEWEST_VALUES
from approvals.conformity.views import StepForm, allowed, own_approval, step_view
from approvals.dates import written
from approvals.models import Approval
from approvals.pages import figures_of
from emissions.figures import readable
from emissions.pollutants import unit_of
from testing.entry.numbers import NumberField

PAGE_SIZE = 50
_AS_MEASURED = _("Give the cycle's results in g/kWh as measured. The approval's deterioration factors are applied.")


class EngineTypeForm(forms.Form):
    def __init__(self, data: Any, approval: Approval) -> None:
        super().__init__(data, initial={"engine_code": approval.default_engine, "tested_on": timezone.localdate()})
        choices = [(code, code) for code in approval.valid_engine_codes]
        self.fields = {"engine_code": forms.ChoiceField(label=_("Engine type"), choices=choices), **self.fields}


class EntryForm(EngineTypeForm):
    serial_number = forms.CharField(label=_("Serial number"))
    tested_on = forms.DateField(label=_("Date of the test"), widget=date_input())

    def __init__(self, data: Any, approval: Approval) -> None:
        super().__init__(data, approval)
        self.names = acts.pollutants_of(approval)
        for name in self.names:
            label, widget = f"{name} ({readable(unit_of(name))})", forms.TextInput({"inputmode": "decimal"})
            self.fields[f"measured.{name}"] = NumberField(label=label, widget=widget, usual_below=1000)

    def entry(self) -> acts.Entry:
        typed = self.cleaned_data
        measured = {name: typed[f"measured.{name}"] for name in self.names}
        return acts.Entry(typed["serial_number"], typed["tested_on"], measured, typed["engine_code"])


class PasteForm(EngineTypeForm):
    rows = forms.CharField(
        label=_("Rows from your spreadsheet"),
        strip=False,
        widget=forms.Textarea({"rows": 12, "class": "font-monospace", "wrap": "off"}),
    )

    def __init__(self, data: Any, approval: Approval) -> None:
        super().__init__(data, approval)
        self.fields["rows"].help_text = _(
            "The columns: serial number, date (2024-03-31 or 31.03.2024), %s. "
            "Under a row of those headings, any order will do."
        ) % ", ".join(acts.pollutants_of(approval))


class RetractForm(forms.Form):
    reason = forms.CharField(label=_("Reason"), max_length=10_000, widget=forms.Textarea({"rows": 3}))


@reading_view
def log(request: HttpRequest, member: Membership, pk: UUID) -> HttpResponse:
    approval = own_approval(member, pk)
    logged = approval.production_tests.all()
    codes = sorted(logged.values_list("engine_code", flat=True).distinct())
    wanted = (request.GET.get("engine"), approval.parent_engine, *codes)
    code = next((each for each in wanted if each in codes), "")
    tests = logged.filter(engine_code=code).select_related("retraction").order_by("-tested_on", "-created_at")
    page = Paginator(tests, PAGE_SIZE).get_page(request.GET.get("page"))
    context = {
        "approval": approval,
        "may": allowed(approval, member),
        "codes": codes,
        "code": code,
        "charts": control_charts(logged, code),
        "fewest": FEWEST_VALUES,
        "page": page,
        "rows": [(test, figures_of(test.final, test.limits)) for test in page],
    }
    return render(request, "conformity/log.html", context)


@step_view(lifecycle.LOG_TESTS, _("The test is logged."), back="production-log")
def add(request: HttpRequest, member: Membership, approval: Approval) -> StepForm:
    form = EntryForm(posted(request), approval)
    return StepForm(form, lambda **_typed: acts.log_test(approval, member, form.entry()), _AS_MEASURED)


@step_view(lifecycle.LOG_TESTS, _("The tests are logged."), back="production-log")
def paste(request: HttpRequest, member: Membership, approval: Approval) -> StepForm:
    form = PasteForm(posted(request), approval)
    return StepForm(
        form, lambda **typed: log_pasted(approval, member, typed["rows"], typed["engine_code"]), _AS_MEASURED
    )


@step_view(lifecycle.RETRACT, _("The entry is retracted."), back="production-log")
def retract(request: HttpRequest, member: Membership, approval: Approval, test_id: UUID) -> StepForm:
    test = get_object_or_404(approval.production_tests, pk=test_id)
    introduction = _("The entry for engine %(serial)s of %(date)s stays readable, struck out. This cannot be undone.")
    form = RetractForm(posted(request))
    return StepForm(
        form,
        partial(acts.retract, test, member),
        introduction % {"serial": test.serial_number, "date": written(test.tested_on)},
    )
