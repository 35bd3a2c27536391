"""The equipment list's forms. The readings of a check have their own, which comes from its declaration."""

from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _

from accounts.models import Membership
from accounts.web import date_input
from emissions.calibration.fuel import TABLES, FuelTable
from emissions.calibration.kinds import KINDS, SPAN_GAS
from emissions.editions import EDITIONS
from emissions.figures import plain
from emissions.numerals import AmbiguousNumber, beyond_doubt, parse_number
from testing.instruments.models import LONGEST_NAME, Cell, Certificate, Instrument

EVERY_CELL = "all"
LONGEST_TEXT = 2000


def _name(label: Any, help_text: Any) -> forms.CharField:
    return forms.CharField(label=label, max_length=LONGEST_NAME, help_text=help_text)


def _text(label: Any, required: bool = False) -> forms.CharField:
    return forms.CharField(label=label, required=required, max_length=LONGEST_TEXT, widget=forms.Textarea({"rows": 2}))


def _date(label: Any, **options: Any) -> forms.DateField:
    return forms.DateField(label=label, widget=date_input(), **options)


def _editions(label: Any, **options: Any) -> forms.MultipleChoiceField:
    choices = [(name, f"{name}: {edition.title}") for name, edition in EDITIONS.items()]
    return forms.MultipleChoiceField(label=label, choices=choices, widget=forms.CheckboxSelectMultiple, **options)


class RangesField(forms.CharField):
    def prepare_value(self, value: Any) -> Any:
        return "; ".join(beyond_doubt(plain(each)) for each in value) if isinstance(value, list) else value

    def clean(self, value: Any) -> list[float]:
        try:
            return [parse_number(each) for each in super().clean(value).split(";") if each.strip()]
        except AmbiguousNumber as question:
            raise forms.ValidationError(str(question)) from None
        except ValueError:
            raise forms.ValidationError(_("Give numbers with a semicolon between them, such as 100; 1000.")) from None


class EquipmentForm(forms.Form):
    """Fills the choices that depend on the laboratory. A `place` is cleaned into `cell` and `shared`."""

    def __init__(self, member: Membership, *args: Any, without: tuple[str, ...] = (), **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        for name in without:
            del self.fields[name]
        if isinstance(place := self.fields.get("place"), forms.ChoiceField):
            self._cells = {str(cell.pk): cell for cell in Cell.objects.visible_to(member)}
            cells = [(pk, cell.name) for pk, cell in self._cells.items()]
            place.choices = [*cells, (EVERY_CELL, _("Serves every cell")), ("", _("Not in use"))]
        if isinstance(certificate := self.fields.get("certificate"), forms.ModelChoiceField):
            certificate.queryset = Certificate.objects.visible_to(member)
        if isinstance(gases := self.fields.get("gases"), forms.ModelChoiceField):
            gases.queryset = Instrument.objects.visible_to(member).filter(kind=SPAN_GAS)

    def clean(self) -> dict[str, Any]:
        values = self.cleaned_data
        if "place" in values:
            place = values.pop("place")
            values |= {"cell": self._cells.get(place), "shared": place == EVERY_CELL}
        return values


class CellForm(EquipmentForm):
    name = _name(_("Name"), _("A test names its cell by this. It cannot be changed later."))
    description = _text(_("Description"))
    editions = _editions(_("Editions tested in it"), help_text=_("They decide which checks are shown as due."))


class InstrumentForm(EquipmentForm):
    name = _name(_("Name"), _("Such as its inventory number. It cannot be changed later."))
    kind = forms.ChoiceField(
        label=_("Kind"), choices=[("", "—"), *((key, kind.title) for key, kind in KINDS.items() if key != SPAN_GAS)]
    )
    description = _text(_("Make, model and serial number"))
    ranges = RangesField(
        label=_("Ranges"),
        required=False,
        help_text=_("For a gas analyser: the full scale of each range in use, such as 100; 1000."),
    )
    place = forms.ChoiceField(label=_("Place"), required=False)
    date = _date(_("There since"))


class InstrumentChangeForm(InstrumentForm):
    name = kind = place = None  # type: ignore[assignment]
    date = _date(_("These ranges hold from"), help_text=_("Tests before that day keep the earlier ranges."))


class MoveForm(EquipmentForm):
    place = forms.ChoiceField(label=_("Place"), required=False)
    date = _date(_("From"), help_text=_("The first day in that place. A new entry for a day corrects the one before."))


class RepairForm(EquipmentForm):
    date = _date(_("Date"))
    description = _text(_("What was done"), required=True)
    major = forms.BooleanField(
        label=_("This was major service"),
        required=False,
        help_text=_("Any repair ends the checks that have an interval, except under Stage V. Major service ends all."),
    )


class RetractionForm(EquipmentForm):
    reason = _text(_("What was wrong with the entry"), required=True)


class CertifiedForm(EquipmentForm):
    """A file is stored as soon as it arrives, so that it is not lost when something else needs correcting."""

    file = forms.FileField(label=_("Certificate"), required=False)
    certificate = forms.ModelChoiceField(Certificate.objects.none(), required=False, widget=forms.HiddenInput)


class CalibrationForm(CertifiedForm):
    field_order = ["date", "valid_until", "passed", "editions", "gases", "file"]

    date = _date(_("Date"))
    valid_until = _date(
        _("Valid until"),
        required=False,
        help_text=_("Only if sooner than the law's interval."),
    )
    passed = forms.TypedChoiceField(
        label=_("Result on the certificate"),
        choices=[("yes", _("Passed")), ("no", _("Failed"))],
        coerce=lambda answer: answer == "yes",
        widget=forms.RadioSelect,
    )
    editions = _editions(_("Editions whose tolerances it was judged by"))
    gases = forms.ModelMultipleChoiceField(
        Instrument.objects.none(), label=_("Span gases used"), required=False, widget=forms.CheckboxSelectMultiple
    )
    remarks = _text(_("Remarks"))


class GasForm(CertifiedForm):
    field_order = ["name", "description", "date", "valid_until", "place", "file"]

    name = _name(_("Cylinder"), _("Such as its number. It cannot be changed later."))
    description = _text(_("Supplier and balance gas"))
    date = _date(_("Certified on"))
    valid_until = _date(_("Expires on"))
    place = forms.ChoiceField(label=_("Connected from today to"), required=False)


def table_key(table: FuelTable) -> str:
    return f"{table.edition} {table.part}"


class BatchForm(CertifiedForm):
    field_order = ["name", "description", "reason", "table", "file"]

    name = _name(_("Batch"), _("A test names its fuel by this. It cannot be changed later."))
    description = _text(_("Supplier and delivery"))
    reason = _text(_("Why the analysis changes"), required=True)
    table = forms.TypedChoiceField(
        label=_("Reference fuel of"),
        choices=[("", "—"), *((table_key(table), table.title) for table in TABLES)],
        coerce=lambda key: {table_key(table): table for table in TABLES}[key],
    )
