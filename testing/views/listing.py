"""The list of tests, and opening a new one."""

from typing import Any

from django import forms
from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext_lazy as _
from django.views.decorators.http import require_http_methods

from accounts.desk.acts import owned_by
from accounts.lists.cells import badges, joined, link, note
from accounts.lists.columns import age_column, owner_column, text_column
from accounts.lists.sorting import by
from accounts.lists.table import Column, WorkingTable
from accounts.models import Membership
from accounts.web import member_view, posted, reading_view
from emissions.editions import EDITIONS, get_edition
from testing import recording
from testing.addons import handler_for
from testing.models import TestRun, TestState, Verdict
from testing.search import matching

_SHOWN = ("number", "title", "engine_code", "serial_number", "cycle", "edition", "state", "verdict", "created_at")


def procedure_choices() -> list[tuple[str, list[tuple[str, str]]]]:
    editions = (get_edition(name) for name in EDITIONS)
    return [
        (edition.title, [(f"{edition.name} {cycle}", f"{cycle}, {edition.name}") for cycle in edition.cycles])
        for edition in editions
    ]


class TestFilterForm(forms.Form):
    q = forms.CharField(label=_("Number, title, engine or serial"), required=False, max_length=200)
    state = forms.ChoiceField(label=_("State"), required=False, choices=[("", _("Any")), *TestState.choices])
    verdict = forms.ChoiceField(label=_("Verdict"), required=False, choices=[("", _("Any")), *Verdict.choices])
    mine = forms.BooleanField(label=_("Assigned to me"), required=False)

    def narrow(self, tests: QuerySet[TestRun], member: Membership) -> QuerySet[TestRun]:
        self.is_valid()
        if self.cleaned_data.get("mine"):
            tests = tests.filter(pk__in=owned_by(member))
        chosen = {name: self.cleaned_data[name] for name in ("state", "verdict") if self.cleaned_data.get(name)}
        return matching(tests.filter(**chosen), self.cleaned_data.get("q", ""))


class NewTestForm(forms.Form):
    procedure = forms.ChoiceField(label=_("Cycle and edition"), choices=procedure_choices, initial="R96/02 8-mode")
    engine_code = forms.CharField(label=_("Engine type"), max_length=100)
    serial_number = forms.CharField(label=_("Serial number (optional)"), max_length=100, required=False)
    title = forms.CharField(label=_("Title (optional)"), max_length=200, required=False)

    def record(self) -> dict[str, Any]:
        edition, cycle = self.cleaned_data["procedure"].split()
        return {"format": 1, "edition": edition, "cycle": cycle}

    def names(self) -> dict[str, str]:
        return {name: self.cleaned_data[name] for name in ("title", "engine_code", "serial_number")}


def _title(test: TestRun) -> str:
    return joined(test.title, note(_("Trial run") if test.is_trial else test.is_witnessed and _("Witnessed")))


def _columns(member: Membership) -> list[Column]:
    states, verdicts = badges(TestState), badges(Verdict)
    return [
        Column(
            "number", _("Test"), lambda test: link(test.get_absolute_url(), test.number), by("number"), look="short"
        ),
        Column("state", _("State"), lambda test: states(test.state), by("state"), look="standing"),
        Column(
            "verdict",
            _("Verdict"),
            lambda test: test.verdict and verdicts(test.verdict),
            by("verdict"),
            look="standing",
        ),
        text_column("title", _("Title"), "title", _title),
        text_column(
            "engine", _("Engine"), "engine_code", lambda test: joined(test.engine_code, note(test.serial_number))
        ),
        Column("cycle", _("Cycle"), lambda test: joined(test.cycle, note(test.edition)), by("cycle"), look="pair"),
        owner_column(member, lambda test: test.is_under_way),
        age_column(),
    ]


@reading_view
def test_list(request: HttpRequest, member: Membership) -> HttpResponse:
    form = TestFilterForm(request.GET)
    tests = form.narrow(TestRun.objects.visible_to(member), member).only(
        *_SHOWN, "service", "laboratory", "manufacturer"
    )
    table = WorkingTable(request, tests, _columns(member), "age")
    return render(
        request, "testing/list.html", {"form": form, "table": table, "may_open": recording.may_open_tests(member)}
    )


@require_http_methods(["GET", "POST"])
@member_view
def new_test(request: HttpRequest, member: Membership) -> HttpResponse:
    recording.check_may_open_tests(member)
    form = NewTestForm(posted(request))
    if form.is_valid():
        test = recording.open_test(member, form.record(), **form.names())
        return redirect(handler_for(test.cycle).entry_url(test))
    return render(request, "testing/new.html", {"form": form}, status=400 if form.errors else 200)
