"""What page and API ask for, and the file that answers it."""

from typing import Any

from django import forms
from django.http import FileResponse
from django.utils.translation import gettext_lazy as _

from approvals.laws import Law
from approvals.markings import artwork
from approvals.models import Approval
from ledger.files import attachment
from ledger.refusals import BadInput, Refusal
from reports.marks import Drawing


class ArtworkForm(forms.Form):
    size = forms.FloatField(
        label=_("Diameter of the circle (mm)"), help_text=_("At least 8 mm (Annex 3)."), required=False
    )
    others = forms.CharField(
        label=_("Other regulations, for Model B"),
        help_text=_(
            "Approvals by the same country, one a line: regulation, number and symbol, as in 24 R - 031628 1.30."
        ),
        required=False,
        max_length=1000,
        widget=forms.Textarea({"rows": 3}),
    )
    engine_code = forms.CharField(label=_("Engine on the plate"), required=False)
    serial_number = forms.CharField(
        label=_("Serial number"), help_text=_("Leave it blank for stamping."), required=False, max_length=100
    )

    def __init__(self, data: Any, approval: Approval) -> None:
        super().__init__(data)
        self.approval = approval
        codes = sorted(approval.engine_code_list, key=lambda code: code != approval.parent_engine)
        self.fields["engine_code"].widget = forms.Select(choices=[(code, code) for code in codes])
        if approval.law == Law.DIRECTIVE:
            self.fields["size"].label, self.fields["size"].help_text = _("Height of the letters (mm)"), ""
            self.fields["others"].widget = forms.HiddenInput()

    def drawing(self, kind: str) -> Drawing:
        """The `mark` or the `plate`."""
        if not self.is_valid():
            raise BadInput(*(Refusal("invalid", str(errors[0]), attr=name) for name, errors in self.errors.items()))
        typed = self.cleaned_data
        others = [line for line in typed["others"].replace(";", "\n").splitlines() if line.strip()]
        mark = artwork.mark(self.approval, typed["size"], others)
        if kind == "mark":
            return mark
        return artwork.plate(self.approval, mark, typed["engine_code"], typed["serial_number"])

    def file(self, kind: str, suffix: str) -> FileResponse:
        drawing, name = self.drawing(kind), f"{kind}-{self.approval.search_number}.{suffix}"
        if suffix == "svg":
            return attachment(drawing.svg.encode(), name, "image/svg+xml")
        return attachment(drawing.pdf(), name, "application/pdf")


FILES = [(kind, suffix) for kind in ("mark", "plate") for suffix in ("svg", "pdf")]
