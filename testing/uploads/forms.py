"""The forms that take a file, confirm its map and choose a template."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any

from django import forms
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _
from django_stubs_ext import StrOrPromise

from emissions.editions import EDITIONS
from emissions.record.draft import part_of
from emissions.record.fields import declaration_at
from emissions.record.steady import SteadyRecord
from emissions.tables.fields import Field
from emissions.tables.survey import Proposal, Survey, channels_of
from emissions.tables.units import GASES, units_like
from ledger.refusals import BadInput, Refusal
from testing.entry.numbers import NumberField
from testing.record_paths import RecordData
from testing.uploads.logs import Place
from testing.uploads.maps import Channels
from testing.uploads.models import LONGEST_BED_NAME
from testing.uploads.table_files import content_of, map_in

_METHOD = ("gas.sampling", "gas.exhaust_flow", "particulates.dilution", "particulates.filters")


def _bed_field(*, required: bool) -> forms.CharField:
    widget = forms.TextInput({"list": "beds", "autocomplete": "off"})
    return forms.CharField(label=_("Test bed"), max_length=LONGEST_BED_NAME, required=required, widget=widget)


def _decimal_field() -> forms.ChoiceField:
    choices = [("", _("Tell from the file")), (".", _("Point: 1,234.5")), (",", _("Comma: 1.234,5"))]
    return forms.ChoiceField(label=_("Decimal mark"), required=False, choices=choices)


class SkipField(forms.CharField):
    """A map's `$skip` or `$headings`, typed as "10, 12" or "K"."""

    def __init__(self, label: StrOrPromise = "") -> None:
        advice = _("Their numbers, such as 10, 12. Where the table runs across, their column letters.")
        super().__init__(label=label or _("Rows to leave out"), required=False, max_length=500, help_text=advice)

    def clean(self, value: Any) -> list[int | str]:
        words = re.findall(r"[^\s,;]+", super().clean(value).upper())
        if not all(re.fullmatch(r"[1-9][0-9]{0,6}|[A-Z]{1,2}", word) for word in words):
            raise forms.ValidationError(gettext("Give row numbers or column letters, with commas between them."))
        return [int(word) if word.isdigit() else word for word in words]


class ReadingOptionsForm(forms.Form):
    """The answers to what the reader may ask, for a table that has no preview. `uploads/options.html` shows it."""

    decimal = _decimal_field()
    sheet = forms.CharField(label=_("Sheet of the workbook"), required=False, max_length=200)
    skip = SkipField()
    map = forms.FileField(label=_("Channel map"), required=False, help_text=_("For other headings or units."))

    def channels(self) -> Channels:
        """Raises `BadInput`."""
        if not self.is_valid():
            errors = ((name, text) for name, texts in self.errors.items() for text in texts)
            raise BadInput(*(Refusal("invalid", f"{self[name].label}: {text}", attr=name) for name, text in errors))
        given = self.cleaned_data
        channels = map_in(content_of(given["map"], "map")) if given["map"] else {}
        return channels | {f"${name}": given[name] for name in ("decimal", "sheet", "skip") if given[name]}


class UploadForm(forms.Form):
    file = forms.FileField(label=_("Test-bed file"))
    reason = forms.CharField(label=_("Reason for replacing the witnessed run"), max_length=2000, required=False)
    bed = _bed_field(required=False)
    run = forms.CharField(required=False, max_length=10)
    offset_s = NumberField(label=_("Time offset (s)"), required=False, usual_below=1000)

    @property
    def place(self) -> Place:
        return Place(self.cleaned_data["run"], self.cleaned_data["offset_s"])


def unit_names(field: Field | None) -> list[str]:
    return [unit.name for unit in units_like(field.target)] if field and field.target else []


class MapForm(forms.Form):
    """For each column of the file: its field, its unit and, for a gas, whether it is dry or wet."""

    bed = _bed_field(required=True)
    decimal = _decimal_field()
    skip = SkipField()

    def __init__(self, data: Any, survey: Survey, fields: Sequence[Field], record: RecordData, **options: Any) -> None:
        super().__init__(data, **options)
        self.survey, self.known = survey, {field.name: field for field in fields}
        choices = [("", gettext("Not needed"))]
        labels = Counter(each.label for each in fields)
        choices += [(each.name, each.label + (f" ({each.unit})" if labels[each.label] > 1 else "")) for each in fields]
        bases = [("", gettext("Choose…")), ("dry", gettext("Dry")), ("wet", gettext("Wet"))]
        for at, column in enumerate(survey.columns):
            chosen = self.known.get(data.get(f"field-{at}", "") if data else column.field)
            units = [("", gettext("Choose…")), *((name, name) for name in unit_names(chosen))]
            self._add(f"field-{at}", gettext("Meaning of %s") % column.title, choices, column.field)
            self._add(f"unit-{at}", gettext("Unit of %s") % column.title, units, column.unit)
            basis = column.basis or _basis_in_record(record, column.field)
            self._add(f"basis-{at}", gettext("Basis of %s") % column.title, bases, basis)

    def _add(self, name: str, label: str, choices: list[tuple[str, str]], initial: str) -> None:
        widget = forms.Select({"aria-label": label, "class": "form-select form-select-sm"})
        self.fields[name] = forms.ChoiceField(choices=choices, initial=initial, required=False, widget=widget)

    def rows(self) -> Iterator[dict[str, Any]]:
        for at, column in enumerate(self.survey.columns):
            row = {part: self[f"{part}-{at}"] for part in ("field", "unit", "basis")}
            chosen = row["field"].value()
            needs = {"has_unit": bool(unit_names(self.known.get(chosen))), "has_basis": chosen in GASES}
            yield {"column": column, **row, **needs}

    def choices_by_field(self) -> dict[str, Any]:
        """For the page's script, which offers the units of the field just chosen."""
        return {name: {"units": unit_names(field), "gas": name in GASES} for name, field in self.known.items()}

    def clean(self) -> None:
        self.chosen: list[Proposal] = []
        for at, column in enumerate(self.survey.columns):
            name, unit, basis = (self.cleaned_data.get(f"{part}-{at}", "") for part in ("field", "unit", "basis"))
            field = self.known.get(name)
            if name and any(other.field == name for other in self.chosen):
                self.add_error(f"field-{at}", gettext("Another column has this meaning already."))
            if field and field.target and not unit and f"unit-{at}" not in self.errors:
                carbon = gettext("Choose the unit with its carbon number: C1, C3 or C6.")
                self.add_error(f"unit-{at}", carbon if field.target.carbons else gettext("Choose the unit."))
            if name in GASES and not basis:
                self.add_error(f"basis-{at}", gettext("Say whether it is measured dry or wet."))
            self.chosen.append(replace(column, field=name, unit=unit, basis=basis if name in GASES else ""))

    def channels(self, sheet: str) -> Channels:
        options = {"$decimal": self.cleaned_data["decimal"], "$sheet": sheet, "$skip": self.cleaned_data["skip"]}
        return channels_of(self.chosen) | {key: value for key, value in options.items() if value}


def _basis_in_record(record: RecordData, field: str) -> str:
    dry = part_of(record, "gas").get("dry")
    return ("dry" if GASES[field] in dry else "wet") if field in GASES and isinstance(dry, list) else ""


class TemplateForm(forms.Form):
    cycle = forms.ChoiceField(
        label=_("Cycle"),
        choices=[
            (name, [(f"{name} {cycle}", f"{cycle} ({name})") for cycle in edition.cycles])
            for name, edition in EDITIONS.items()
        ],
        initial="R96/02 8-mode",
    )

    def __init__(self, *args: Any, **options: Any) -> None:
        super().__init__(*args, **options)
        for path in _METHOD:
            declared = declaration_at(SteadyRecord, path)
            assert declared is not None
            self.fields[declared.name] = forms.ChoiceField(label=declared.label, choices=declared.choices)

    def record(self) -> dict[str, Any]:
        edition, cycle = self.cleaned_data["cycle"].split()
        record: dict[str, Any] = {"edition": edition, "cycle": cycle}
        for part, name in (path.split(".") for path in _METHOD):
            record.setdefault(part, {})[name] = self.cleaned_data[name]
        return record
