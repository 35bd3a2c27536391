"""An approval's mark and data plate, as page and API ask for them."""

from typing import Any

from django import forms
from django.http import FileResponse
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from approvals.decisions.numbers import mark_of
from approvals.models import Approval
from ledger.files import attachment
from ledger.refusals import BadInput, Refusal
from reports.marks import Drawing, MarkError, data_plate


class ArtworkForm(forms.Form):
    size = forms.FloatField(required=False)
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
        law = approval.governing_law
        self.fields["size"].label, self.fields["size"].help_text = law.mark_size_label, law.mark_size_help
        if not law.mark_lists_other_laws:
            self.fields["others"].widget = forms.HiddenInput()

    def drawing(self, kind: str) -> Drawing:
        """The `mark` or the `plate`."""
        if not self.is_valid():
            raise BadInput(*(Refusal("invalid", str(errors[0]), attr=name) for name, errors in self.errors.items()))
        typed = self.cleaned_data
        others = [line for line in typed["others"].replace(";", "\n").splitlines() if line.strip()]
        mark = mark_of(self.approval, typed["size"], others)
        if kind == "mark":
            return mark
        return plate(self.approval, mark, typed["engine_code"], typed["serial_number"])

    def file(self, kind: str, suffix: str) -> FileResponse:
        drawing, name = self.drawing(kind), f"{kind}-{self.approval.search_number}.{suffix}"
        if suffix == "svg":
            return attachment(drawing.svg.encode(), name, "image/svg+xml")
        return attachment(drawing.pdf(), name, "application/pdf")


def plate(approval: Approval, marking: Drawing, engine_code: str = "", serial_number: str = "") -> Drawing:
    """Without a serial number, its line stays blank for stamping."""
    codes = approval.engine_code_list
    engine_code = engine_code or approval.parent_engine or next(iter(codes), "")
    if engine_code not in codes:
        detail = gettext("The approval covers no engine “%s”.") % engine_code
        raise BadInput(Refusal("unknown_engine", detail, attr="engine_code"))
    engine = approval.application.declaration.engine(engine_code) if approval.application else None
    declared = engine.values if engine else {}
    rows = [(str(approval.governing_law.plate_family_label), approval.family_name)]
    if power_kw := declared.get("net_power_kw"):
        rows.append((gettext("Net power"), f"{power_kw:g} kW"))
    rows.append((gettext("Serial number"), serial_number))
    try:
        trade_name = declared.get("trade_name") or declared.get("make") or approval.holder_name
        return data_plate(trade_name=trade_name, engine_code=engine_code, mark=marking, rows=rows)
    except MarkError as error:
        raise BadInput(Refusal("cannot_be_drawn", str(error))) from error


FILES = [(kind, suffix) for kind in ("mark", "plate") for suffix in ("svg", "pdf")]
