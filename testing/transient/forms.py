from django import forms
from django.utils.translation import gettext_lazy as _

from emissions.tables.grid import LARGEST_FILE_BYTES, MOST_ROWS
from emissions.transient.etc.record import MOTORING_WAYS
from testing.entry.numbers import NumberField
from testing.uploads.forms import UploadForm


class CurveForm(forms.Form):
    curve = forms.FileField(
        label=_("Mapping curve"),
        required=False,
        help_text=_("A table of speed and full-load torque, with a unit in each heading."),
    )
    idle_speed_rpm = NumberField(label=_("Idle speed (min⁻¹)"))


class MappingForm(CurveForm):
    """For a cycle with motoring points."""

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


class FurtherLogForm(LogForm):
    offset_s = NumberField(
        label=_("Time offset (s)"),
        usual_below=1000,
        help_text=_(
            "Added to this file's time to give the run's: -12 if it began 12 s before the engine, 0 if with it."
        ),
    )


class RepeatForm(forms.Form):
    reason = forms.CharField(label=_("When and why the engine stalled"), max_length=1000)
    file = forms.FileField(
        label=_("Log of the run that was broken off"), required=False, help_text=_("It is kept on record, unread.")
    )


class RegressionOptionsForm(forms.Form):
    run = forms.CharField(required=False, max_length=10)
    shift_s = NumberField(usual_below=1000)
    point_deletions = forms.BooleanField(required=False)


class WindowForm(forms.Form):
    start = forms.FloatField(required=False)
    end = forms.FloatField(required=False)
