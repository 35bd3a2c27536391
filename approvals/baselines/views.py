"""The pages on which an imported approval is carried on."""

from functools import partial
from typing import Any
from uuid import UUID

from django import forms
from django.http import FileResponse, HttpRequest, HttpResponseBase
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext_lazy as _

from accounts.models import Membership
from accounts.web import attempt, button_view, date_input, expect_revision, member_view, reading_view, submit
from approvals.applications import lifecycle
from approvals.applications.cited_tests import Entered, cited_in, drafted_tests, placed, pollutants_of
from approvals.baselines import acts, papers
from approvals.baselines.presenting import earlier_files_of, open_baseline
from approvals.decisions.views import visible_approval
from approvals.information.declaration import Declaration, Engine, RequiredTest
from approvals.information.parent import choose_parent
from approvals.models import Application, EarlierFile, EarlierFileKind
from approvals.pages import Acts, do_posted_act, typed_text
from emissions.pollutants import POLLUTANTS
from ledger.files import download
from ledger.refusals import ActError, Refused
from ledger.transitions import offers
from testing.entry.numbers import NumberField


class HolderForm(forms.Form):
    holder = forms.CharField(
        label=_("The account's whole name, or its id"),
        help_text=_("It will read the earlier papers and act for the approval. Leave it empty to unlink."),
        max_length=300,
        required=False,
    )


class EarlierFileForm(forms.Form):
    kind = forms.ChoiceField(label=_("Document"), choices=EarlierFileKind.choices)
    file = forms.FileField(label=_("File"))


@member_view
def carry_on(request: HttpRequest, member: Membership, pk: UUID) -> HttpResponseBase:
    approval, chosen = visible_approval(member, pk), typed_text(request, "act")
    papers.ATTACH.check(approval, member)
    Refused.raise_for(papers.has_no_file_yet(approval))
    holder = HolderForm(
        request.POST if chosen == papers.LINK_HOLDER.name else None, initial={"holder": approval.holder}
    )
    upload = EarlierFileForm(request.POST, request.FILES) if chosen == papers.ATTACH.name else EarlierFileForm()
    files = earlier_files_of(approval, member)

    def detach() -> None:
        for each in files:
            if str(each.pk) == typed_text(request, "file"):
                papers.detach_earlier_file(approval, member, each)

    possible: Acts = {
        papers.LINK_HOLDER.name: (partial(papers.link_holder, approval, member), _("The holder's account is set.")),
        papers.ATTACH.name: (partial(papers.attach_earlier_file, approval, member), _("The file is attached.")),
        papers.DETACH.name: (detach, _("The file is removed.")),
        acts.START.name: (partial(acts.start_baseline, approval, member), _("Describe the engines as approved.")),
    }
    if request.method == "POST" and do_posted_act(request, approval, possible, holder if holder.is_bound else upload):
        started = open_baseline(approval, member) if chosen == acts.START.name else None
        return redirect("application-scope", started.pk) if started else redirect("approval-carry-on", pk)
    context = {
        "approval": approval,
        "holder": holder,
        "upload": upload,
        "earlier_files": files,
        "may_remove": True,
        "baseline": open_baseline(approval, member),
        "link": next(iter(offers([papers.LINK_HOLDER], approval, member)), None),
        "start": next(iter(offers([acts.START], approval, member)), None),
        "obstacle": acts.can_be_carried_on(approval),
    }
    return render(request, "baselines/carry_on.html", context)


@reading_view
def earlier_file(request: HttpRequest, member: Membership, pk: UUID, file_id: UUID) -> FileResponse:
    return download(get_object_or_404(EarlierFile.objects.visible_to(member), approval=pk, pk=file_id).file)


class EarlierTestForm(forms.Form):
    report_number = forms.CharField(label=_("Number of the test report"), max_length=100)
    report_date = forms.DateField(label=_("Date of the report"), widget=date_input(), input_formats=["%Y-%m-%d"])
    tested_on = forms.DateField(label=_("Date of the test"), widget=date_input(), input_formats=["%Y-%m-%d"])
    technical_service = forms.CharField(
        label=_("Technical service: name and address"), max_length=1000, widget=forms.Textarea({"rows": 2})
    )
    serial_number = forms.CharField(label=_("Serial number of the engine"), max_length=100, required=False)
    full_flow = forms.BooleanField(label=_("Particulates were sampled by full-flow dilution"), required=False)

    def __init__(
        self, data: Any, declaration: Declaration, engine: Engine, required: RequiredTest, entered: Entered, prefix: str
    ) -> None:
        super().__init__(data, initial={**entered, **entered.get("measured", {})}, prefix=prefix)
        self.title, self.pollutants = required.label, pollutants_of(declaration, required.cycle)
        self.test = {"engine": engine.code, "cycle": required.cycle}
        if required.rating is not engine:
            self.test["rated_speed_rpm"] = required.rating.values["rated_speed_rpm"]
        for name in self.pollutants:
            label = f"{POLLUTANTS[name].label}, {POLLUTANTS[name].unit}"
            self.fields[name] = NumberField(label=label, min_value=0, usual_below=100)
        for key, words in declaration.law.further_results(declaration.level, required.cycle).items():
            self.fields[key] = NumberField(label=words, min_value=0)

    def entered(self) -> Entered:
        typed = dict(self.cleaned_data)
        typed["technical_service"] = typed["technical_service"].replace("\r\n", "\n")
        measured = {name: typed.pop(name) for name in self.pollutants}
        return {**self.test, **typed, "measured": measured}


@member_view
def results(request: HttpRequest, member: Membership, pk: UUID) -> HttpResponseBase:
    """One engine at a time. Saving drops results for tests that the draft no longer has."""
    application = get_object_or_404(Application.objects.visible_to(member), pk=pk)
    lifecycle.EDIT.check(application, member)
    Refused.raise_for(acts.is_a_baseline(application))
    assert application.approval
    declaration, drafted = application.draft.declaration, drafted_tests(application)
    cited = cited_in(drafted, declaration)
    wanted = [request.GET.get("engine"), *(code for code, _test in cited), application.approval.parent_engine]
    wanted += [choose_parent(declaration).code, *declaration.engine_codes]
    engine = next(filter(None, (declaration.engine(code) for code in wanted if code)), None)
    is_saving, sheets = request.method == "POST" and "remove" not in request.POST, []
    if engine and declaration.cycle:
        for index, (requirement, required) in enumerate(declaration.tests_of(engine).items()):
            entered = test.entered if (test := cited.get((engine.code, requirement))) else {}
            data = request.POST if is_saving else None
            sheets.append(EarlierTestForm(data, declaration, engine, required, entered, f"test{index}"))
    others = [each for each in drafted if engine and each["engine"] != engine.code and placed(each, declaration)]

    def save() -> None:
        acts.enter_results(application, member, [*(each.entered() for each in sheets if is_saving), *others])

    def show(error: ActError) -> None:
        for refusal in error.refusals:
            _tests, index, *_measured, name = (refusal.attr or "..").split(".")
            sheet = sheets[int(index)] if index.isdecimal() and int(index) < len(sheets) else sheets[0]
            sheet.add_error(name if name in sheet.fields else None, str(refusal))

    if request.method == "POST" and sheets:
        expect_revision(request, application)
        if not is_saving:
            attempt(request, save, _("The results of this engine are removed."))
            return redirect(application)
        if all(each.is_valid() for each in sheets) and submit(request, forms.Form({}), save, _("Saved."), show):
            return redirect(application)
        application.refresh_from_db()  # a refused act leaves it with a revision that was never stored
    context = {"application": application, "engine": engine, "sheets": sheets, "codes": declaration.engine_codes}
    is_entered = any(engine and code == engine.code for code, _test in cited)
    return render(request, "baselines/results.html", context | {"is_entered": is_entered})


@button_view
def confirm(request: HttpRequest, member: Membership, pk: UUID) -> HttpResponseBase:
    application = get_object_or_404(Application.objects.visible_to(member), pk=pk)
    expect_revision(request, application)
    said: dict[str, Any] = {"compared": "compared" in request.POST, "parent_reason": typed_text(request, "reason")}
    attempt(request, lambda: acts.confirm_baseline(application, member, **said), _("The baseline is confirmed."))
    return redirect(application)
