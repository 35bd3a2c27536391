from django import forms
from django.utils.translation import gettext_lazy as _

from approvals.register.models import DateOrder


class UploadForm(forms.Form):
    file = forms.FileField(label=_("Spreadsheet"), help_text=_("XLSX, XLS, ODS or CSV."))
    date_order = forms.ChoiceField(label=_("Dates written with slashes"), choices=DateOrder, required=False)
    sheet = forms.CharField(
        label=_("Sheet"),
        max_length=200,
        required=False,
        help_text=_("Needed only where several sheets list approvals."),
    )
