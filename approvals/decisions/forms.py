"""The browser's forms for an approval."""

from typing import Any

from django import forms
from django.utils.translation import gettext_lazy as _

from approvals.decisions.corrections import CORRECTABLE
from approvals.information.declaration import Declaration
from approvals.information.installation import Installation
from approvals.information.items import PARAGRAPH, POWER_BY_SPEED
from testing.entry.numbers import NumberField


class Amount(NumberField):
    """A pressure or an absorbed power, which is never in the thousands."""

    def __init__(self, **options: Any) -> None:
        super().__init__(min_value=0, usual_below=1000, widget=forms.TextInput({"inputmode": "decimal"}), **options)


class InstallationForm(forms.Form):
    engine = forms.ChoiceField(label=_("Engine"))
    intake_depression_kpa = Amount(label=_("Intake depression at rated speed and full load, kPa"))
    back_pressure_kpa = Amount(label=_("Exhaust back pressure at rated speed and full load, kPa"))

    def __init__(self, declaration: Declaration, data: Any) -> None:
        super().__init__(data)
        self.fields["engine"] = forms.ChoiceField(label=_("Engine"), choices=[(c, c) for c in declaration.engine_codes])
        self.speeds = declaration.absorbed_power_speeds
        for speed in POWER_BY_SPEED.parts:
            if speed.key in self.speeds:
                label = _("Power absorbed by the equipment at %(speed)s speed, kW") % {"speed": speed.label}
                self.fields[speed.key] = Amount(label=label, required=False)

    def installation(self) -> Installation:
        data = self.cleaned_data
        powers = {speed: data[speed] for speed in self.speeds if data[speed] is not None}
        return Installation(data["intake_depression_kpa"], data["back_pressure_kpa"], powers)


class CorrectionForm(forms.Form):
    def __init__(self, data: Any, printed: dict[str, Any]) -> None:
        super().__init__(data, initial=printed)
        for key, (label, kind) in CORRECTABLE.items():
            widget = forms.Textarea({"rows": 3}) if kind is PARAGRAPH else forms.TextInput()
            self.fields[key] = forms.CharField(label=label, required=False, widget=widget)
        self.fields["reason"] = forms.CharField(
            label=_("Reason"),
            help_text=_("The new form prints it."),
            max_length=2000,
            widget=forms.Textarea({"rows": 2}),
        )

    def wording(self) -> dict[str, str]:
        return {key: self.cleaned_data[key].replace("\r\n", "\n") for key in CORRECTABLE}
