from django import forms
from django.utils.translation import gettext_lazy as _

from emissions.tables.grid import LARGEST_FILE_BYTES, MOST_ROWS
from emissions.transient.etc.record import MOTORING_WAYS
from testing.entry.numbers import NumberField
from testing.uploads.forms import UploadForm


class MappingForm(forms.Form):
    curve = forms.FileField(
        label=_("Mapping curve"),
        required=False,
        help_text=_("A table of speed and full-load torque, with a unit in each heading."),
    )
    idle_speed_rpm = NumberField(label=_("Idle speed (min⁻¹)"))
    method = forms.ChoiceField(label=_("Torque at motoring points"), choices=list(MOTORING_WAYS.items()))
    motoring_map = forms.FileField(
        label=_("Motoring map"), required=False, help_text=_("A table of speed and negative torque.")
    )
    idle_nm = NumberField(label=_("Motoring torque at idle speed (N·m)"), required=False)
    reference_nm = NumberField(label=_("Motoring torque at reference speed (N·m)"), required=False)


class LogForm(UploadForm):
    field_order = ["file", "bed", "map"]

    file = forms.FileField(
        label=_("Log file"),
        help_text=_("Text or a workbook, up to %(size)d MB and %(rows)s rows. It is stored unchanged.")
        % {"size": LARGEST_FILE_BYTES // 10**6, "rows": f"{MOST_ROWS:,}"},
        widget=forms.FileInput({"data-largest": LARGEST_FILE_BYTES}),
    )
    map = forms.FileField(
        label=_("Channel map file"),
        required=False,
        help_text=_("A JSON file that tells the columns, in place of the test bed's saved map."),
    )


class RegressionOptionsForm(forms.Form):
    shift_s = NumberField(usual_below=1000)
    point_deletions = forms.BooleanField(required=False)


class WindowForm(forms.Form):
    start = forms.FloatField(required=False)
    end = forms.FloatField(required=False)
