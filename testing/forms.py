"""The small forms around a test. The record's own form is in `testing.entry`."""

from collections.abc import Iterable
from typing import Any

from django import forms
from django.db.models import Q, QuerySet
from django.utils.translation import gettext_lazy as _

from emissions.editions import EDITIONS, get_edition
from testing.models import TestRun, TestState, Verdict


def procedure_choices() -> list[tuple[str, list[tuple[str, str]]]]:
    editions = (get_edition(name) for name in EDITIONS)
    return [
        (edition.title, [(f"{edition.name} {cycle}", f"{cycle}, {edition.name}") for cycle in edition.cycles])
        for edition in editions
    ]


def matching(tests: QuerySet[TestRun], words: str) -> QuerySet[TestRun]:
    for word in words.split():
        columns = ("number", "title", "engine_code", "serial_number")
        tests = tests.filter(Q(*((f"{column}__icontains", word) for column in columns), _connector=Q.OR))
    return tests


def matching_quickly(tests: QuerySet[TestRun], words: str, newest: int = 300) -> QuerySet[TestRun]:
    """Any test by its number, and the newest by their text, which no index serves."""
    recent = TestRun.objects.filter(pk__in=tests.order_by("-created_at").values("pk")[:newest])
    digits = words.upper().removeprefix("T").strip("- ")
    numbered = tests.filter(number=f"T-{digits.lstrip('0'):0>6}") if digits.isdecimal() else tests.none()
    ids = [*numbered.values_list("pk", flat=True), *matching(recent, words).values_list("pk", flat=True)]
    return TestRun.objects.filter(pk__in=ids)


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
