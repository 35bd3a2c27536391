"""The small forms around a test. The record's own form is in `testing.entry`."""

from collections.abc import Iterable
from typing import Any

from django import forms
from django.db.models import QuerySet
from django.utils.translation import gettext_lazy as _

from emissions.editions import EDITIONS, get_edition
from testing.models import TestRun, TestState, Verdict
from testing.search import matching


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

    def narrow(self, tests: QuerySet[TestRun]) -> QuerySet[TestRun]:
        self.is_valid()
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


class AttestationForm(forms.Form):
    common = forms.CharField(
        label=_("One reason for all that you leave empty"),
        help_text=_("The report prints it beside each of them, under your name."),
        max_length=2000,
        required=False,
    )

    def __init__(self, *args: Any, checks: Iterable[str], **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.checks = list(checks)
        for check in self.checks:
            self.fields[f"attest.{check}"] = forms.CharField(max_length=2000, required=False)

    def reasons(self) -> dict[str, str]:
        return {check: self.cleaned_data[f"attest.{check}"] or self.cleaned_data["common"] for check in self.checks}
