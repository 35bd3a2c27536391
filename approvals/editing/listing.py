"""The forms and the preview for importing an engine listing from a file or from pasted rows."""

import hashlib
import json
from base64 import b64decode, b64encode
from binascii import Error as NotBase64
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

from django import forms
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from accounts.models import Organisation
from approvals.applications.listings import ListingFile
from approvals.information.comparison import changes_between
from approvals.information.declaration import Declaration
from approvals.information.law import Law
from approvals.laws.body import ENGINE_ITEMS
from approvals.listings.columns import Column, listing_fields
from approvals.listings.merging import Merged
from approvals.listings.reading import with_headings
from approvals.models import ListingMap
from emissions import RecordError
from emissions.tables.grid import Grid
from emissions.tables.survey import Proposal, Survey, all_grids, survey_grids
from emissions.tables.units import units_like
from ledger.refusals import ActError, Refusal
from testing.uploads.forms import ReadingOptionsForm, SkipField

MOST_COLUMNS_ASKED_ABOUT = 150
MOST_REMEMBERED = 5
_CHOICES = ("decimal", "sheet", "orientation")


class SourceForm(forms.Form):
    """A file, pasted rows, or the file that the preview page carries."""

    file = forms.FileField(
        label=_("Listing file"),
        help_text=_("CSV, XLSX, XLS or ODS, with the engines in rows or in columns and a unit for each number."),
        required=False,
    )
    block = forms.CharField(
        label=_("Or paste rows from a spreadsheet"),
        help_text=_(
            "With their headings, or as six columns: code, net power in kW, cylinders, capacity in cm³, and fuel per "
            "stroke in mm³ at maximum torque speed and at rated speed."
        ),
        required=False,
        strip=False,
        widget=forms.Textarea({"rows": 4, "wrap": "off"}),
    )
    carried = forms.CharField(required=False, widget=forms.HiddenInput)
    name = forms.CharField(required=False, widget=forms.HiddenInput)

    def clean(self) -> None:
        typed = self.cleaned_data
        try:
            if typed.get("file"):
                self.source = ListingFile.uploaded(typed["file"])
            elif typed.get("carried"):
                self.source = ListingFile(b64decode(typed["carried"].encode()), typed.get("name") or "listing")
            elif typed.get("block", "").strip():
                self.source = ListingFile(with_headings(typed["block"]).encode())
            elif not self.errors:
                self.add_error("file", gettext("Choose a file, or paste rows."))
        except NotBase64:
            self.add_error("file", gettext("Choose the file again."))
        except ActError as error:
            self.add_error("file", str(error))

    def onward(self) -> "SourceForm":
        """The same source, for the preview page to post again."""
        if self.source.name:
            form = SourceForm(initial={"carried": b64encode(self.source.content).decode(), "name": self.source.name})
            form.fields["file"].label, form.fields["file"].help_text = gettext("Another file in its place"), ""
            return form
        form = SourceForm(initial={"block": self.source.content.decode()})
        form.fields["block"].label, form.fields["block"].help_text = gettext("Pasted rows"), ""
        return form


@dataclass(frozen=True)
class Question:
    column: Proposal
    meaning: forms.BoundField
    unit: forms.BoundField | None


class OpenedListing:
    """A file that is opened once, and surveyed once for each layout that is tried on it."""

    def __init__(self, file: ListingFile, law: Law) -> None:
        self.fields = listing_fields(law)
        self._surveys: dict[str, Survey | None] = {}
        self._grids: list[Grid] = []
        with suppress(RecordError):
            self._grids = all_grids(file.content, self.fields)

    def survey(self, options: dict[str, Any]) -> Survey | None:
        """None if the file cannot be read so. The preview says why."""
        if (key := json.dumps(options)) not in self._surveys:
            self._surveys[key] = None
            with suppress(RecordError):
                self._surveys[key] = survey_grids(self._grids, self.fields, options) if self._grids else None
        return self._surveys[key]


class ReadingForm(forms.Form):
    """How to read the listing: its layout and decimal mark, rows to leave out, and each column's meaning and unit."""

    decimal = ReadingOptionsForm.base_fields["decimal"]
    orientation = forms.ChoiceField(
        label=_("The engines stand"),
        required=False,
        choices=[("", _("Tell from the file")), ("rows", _("One in each row")), ("columns", _("One in each column"))],
    )
    headings = SkipField(_("Heading rows, with that of the units"))
    skip = SkipField()
    keep_others = forms.BooleanField(label=_("Keep the draft's engines that are not listed"), required=False)

    def __init__(self, answers: dict[str, str], listing: OpenedListing) -> None:
        super().__init__(initial=answers)
        self.known, self.is_remembered = listing.fields, False
        self.keeps_others = bool(answers.get("keep_others"))
        self.channels: dict[str, Any] = {f"${key}": answers[key] for key in _CHOICES if answers.get(key)}
        self.refusals: list[Refusal] = []
        for name in ("headings", "skip"):
            try:
                if rows := self.fields[name].clean(answers.get(name)):
                    self.channels[f"${name}"] = rows
            except forms.ValidationError as error:
                self.refusals.append(Refusal("invalid", f"{self[name].label}: {error.messages[0]}"))
        found = listing.survey(self.channels)
        sheets, columns = (found.sheets, found.columns[:MOST_COLUMNS_ASKED_ABOUT]) if found else ([], [])
        self.has_sheets = len(sheets) > 1
        offered = [("", gettext("The one that holds the listing")), *((name, name) for name in sheets)]
        self.fields["sheet"] = forms.ChoiceField(label=gettext("Sheet"), required=False, choices=offered)
        self.questions = [self._ask(column, answers) for column in columns]

    @property
    def column_keys(self) -> list[str]:
        return [question.column.key for question in self.questions]

    def remember(self, organisation: Organisation) -> None:
        """For the next file with these headings. Its rows to leave out and its decimal mark may be others."""
        answers = {field.name: field.value() for field in self if field.name not in ("skip", "decimal", "keep_others")}
        own = ListingMap.objects.filter(organisation=organisation)
        own.filter(pk__in=[each.pk for each in own if each.headings == self.column_keys]).delete()
        if self.channels.keys() - {"$skip", "$decimal"}:
            own.create(organisation=organisation, headings=self.column_keys, answers=answers)

    @classmethod
    def as_remembered(cls, organisation: Organisation, listing: OpenedListing, **answers: str) -> "ReadingForm":
        for each in ListingMap.objects.filter(organisation=organisation).order_by("-created_at")[:MOST_REMEMBERED]:
            if (form := cls(each.answers | answers, listing)).column_keys == each.headings:
                form.is_remembered = True
                return form
        return cls(answers, listing)

    def _ask(self, column: Proposal, answers: dict[str, str]) -> Question:
        # Named by its heading, so that an answer never passes to another sheet's column.
        key = hashlib.sha256(column.key.encode(errors="replace")).hexdigest()[:12]
        recognised = column.field if column.is_known else ""
        name, unit = answers.get(f"meaning-{key}", recognised), answers.get(f"unit-{key}", "")
        target = next((each.target for each in self.known if each.name == name), None)
        units = [each.name for each in units_like(target)] if target else []
        if name != recognised or unit in units:
            self.channels[column.key] = {"field": name or None, "unit": unit if unit in units else None}
        meanings = [("", gettext("Not needed")), *((each.name, each.label) for each in self.known)]
        meaning = self._select(f"meaning-{key}", gettext("Meaning of %s") % column.key, meanings, name)
        if not units:
            return Question(column, meaning, None)
        choices = [("", gettext("As in its heading")), *((each, each) for each in units)]
        return Question(column, meaning, self._select(f"unit-{key}", gettext("Unit of %s") % column.key, choices, unit))

    def _select(self, name: str, label: str, choices: list[tuple[str, str]], chosen: str) -> forms.BoundField:
        widget = forms.Select({"aria-label": label, "class": "form-select form-select-sm"})
        self.fields[name] = forms.ChoiceField(choices=choices, initial=chosen, required=False, widget=widget)
        return self[name]


def fingerprint(merged: Merged) -> str:
    """Tells whether the engines to be saved are those that the applicant was shown."""
    return hashlib.sha256(json.dumps(merged.declaration.family, sort_keys=True).encode()).hexdigest()


def preview_of(before: Declaration, merged: Merged) -> dict[str, Any]:
    listing = merged.listing
    columns = [column for column in listing.columns if column.name != "code"]

    def rows() -> Iterator[dict[str, Any]]:
        for engine in listing.engines:
            values = ((column, engine.values.get(column.name)) for column in columns)
            cells = [(column, _shown(column, value), engine.cells[column.name]) for column, value in values]
            yield {"code": engine.code, "is_new": before.engine(engine.code) is None, "cells": cells}

    # The table shows the engines that come and go.
    changes = [each for each in changes_between(before, merged.declaration, {}) if each.item in ENGINE_ITEMS]
    return {
        "merged": merged,
        "seen": fingerprint(merged),
        "columns": [(column, listing.converted_from.get(column.name)) for column in columns],
        "rows": list(rows()),
        "comparison": {
            "old": {"label": gettext("Now")},
            "new": {"label": gettext("With the listing")},
            "changes": changes,
        },
    }


def _shown(column: Column, value: Any) -> str:
    return "—" if value is None else column.kind.show(value).removesuffix(column.unit).strip()
