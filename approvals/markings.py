"""An approved engine's mark, at any size and with other regulations, and its data plate: the page and the routes."""

from datetime import date
from typing import Any
from uuid import UUID

from django import forms
from django.http import FileResponse, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, render
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework.request import Request

from accounts.api.base import FileNegotiation, MemberAPIView
from accounts.models import Membership
from accounts.web import reading_view, submit
from approvals.communications.misprints import corrected
from approvals.decisions.endings import type_has_ended
from approvals.decisions.numbers import mark_of
from approvals.information.law import PlatedEngine
from approvals.models import Approval
from ledger.files import attachment
from ledger.refusals import BadInput, Refusal, Refused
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
    produced = forms.DateField(
        label=_("Month of production"),
        help_text=_("As 2026-03. Leave it blank for stamping."),
        required=False,
        input_formats=["%Y-%m", "%m/%Y"],
        widget=forms.TextInput({"type": "month"}),
        error_messages={"invalid": _("Write the year and the month, as 2026-03.")},
    )
    shows = forms.ChoiceField(
        label=_("The approval is shown by"),
        choices=[("mark", _("Its mark")), ("number", _("Its number"))],
        required=False,
    )

    def __init__(self, data: Any, approval: Approval) -> None:
        super().__init__(data)
        self.approval = approval
        codes = sorted(approval.valid_engine_codes, key=lambda code: code != approval.parent_engine)
        self.fields["engine_code"].widget = forms.Select(choices=[(code, code) for code in codes])
        law = approval.governing_law
        self.fields["size"].label, self.fields["size"].help_text = law.mark_size_label, law.mark_size_help
        if not law.mark_lists_other_laws:
            self.fields["others"].widget = forms.HiddenInput()
        if law.has_statutory_marking:
            self.fields["serial_number"].label = _("Engine identification number")
        else:
            self.fields["produced"].widget = self.fields["shows"].widget = forms.HiddenInput()

    def clean(self) -> None:
        approval, produced = self.approval, self.cleaned_data.get("produced")
        if not approval.governing_law.has_statutory_marking:
            for name in ("produced", "shows"):
                if self.cleaned_data.get(name) not in (None, "", "mark"):
                    self.add_error(name, _("The marking under this law has no such item."))
        elif produced and approval.ended_on and produced > approval.ended_on:
            self.add_error("produced", _("The approval had ended before this month."))
        elif produced and produced.year < approval.granted_on.year - 1:
            self.add_error("produced", _("This is more than a year before the approval was granted."))

    def drawing(self, kind: str) -> Drawing:
        """The `mark` or the `plate`."""
        if not self.is_valid():
            raise BadInput(*(Refusal("invalid", str(errors[0]), attr=name) for name, errors in self.errors.items()))
        typed = self.cleaned_data
        others = [line for line in typed["others"].replace(";", "\n").splitlines() if line.strip()]
        mark = mark_of(self.approval, typed["size"], others, as_number=typed["shows"] == "number")
        if kind == "mark":
            return mark
        return plate(self.approval, mark, typed["engine_code"], typed["serial_number"], typed["produced"])

    def file(self, kind: str, suffix: str) -> FileResponse:
        drawing, name = self.drawing(kind), f"{kind}-{self.approval.search_number}.{suffix}"
        if suffix == "svg":
            return attachment(drawing.svg.encode(), name, "image/svg+xml")
        return attachment(drawing.pdf(), name, "application/pdf")


def plate(
    approval: Approval, marking: Drawing, engine_code: str = "", serial_number: str = "", produced: date | None = None
) -> Drawing:
    """Without a serial number or a month, its line stays blank for stamping."""
    codes = approval.engine_code_list
    engine_code = engine_code or approval.default_engine
    Refused.raise_for(type_has_ended(approval, engine_code))
    if (engine_code or codes) and engine_code not in codes:
        detail = gettext("The approval covers no engine “%s”.") % engine_code
        raise BadInput(Refusal("unknown_engine", detail, attr="engine_code"))
    declared: dict[str, Any] = {}
    if approval.application:
        declaration = approval.application.declaration
        values = engine.values if (engine := declaration.engine(engine_code)) else {}
        declared = corrected(approval, {**values, "trade_name": declaration.trade_name})
    plated = PlatedEngine(approval.family_name, engine_code, len(codes) > 1, declared, serial_number, produced)
    try:
        trade_name = declared.get("trade_name") or approval.holder_name
        rows = [(str(label), text) for label, text in approval.governing_law.plate_rows(trade_name, plated)]
        return data_plate(trade_name=trade_name, mark=marking, rows=rows)
    except MarkError as error:
        raise BadInput(Refusal("cannot_be_drawn", str(error))) from error


FILES = [(kind, suffix) for kind in ("mark", "plate") for suffix in ("svg", "pdf")]


@reading_view
def markings(request: HttpRequest, member: Membership, pk: UUID) -> HttpResponse:
    approval = get_object_or_404(Approval.objects.of(member), pk=pk)
    form = ArtworkForm(request.GET, approval)
    drawings: dict[str, Drawing] = {}

    def draw(**_values: object) -> None:
        for kind in ("mark", "plate"):
            drawings[kind] = form.drawing(kind)

    submit(request, form, draw)
    return render(request, "markings/markings.html", {"approval": approval, "form": form, **drawings})


@reading_view
def artwork_file(request: HttpRequest, member: Membership, pk: UUID, kind: str, suffix: str) -> FileResponse:
    return ArtworkForm(request.GET, get_object_or_404(Approval.objects.of(member), pk=pk)).file(kind, suffix)


class ArtworkView(MemberAPIView):
    content_negotiation_class = FileNegotiation

    @extend_schema(
        parameters=[
            OpenApiParameter("size", float, description="The circle's diameter, or the letters' height, in mm."),
            OpenApiParameter("others", description="For Model B, separated by `;`: `24 R - 031628 1.30`."),
            OpenApiParameter("engine_code", description="On the plate; by default the parent engine's."),
            OpenApiParameter("serial_number", description="On the plate; by default blank, for stamping."),
            OpenApiParameter("produced", description="Stage V: the month of production, as `2026-03`."),
            OpenApiParameter("shows", enum=["mark", "number"], description="Stage V: the number may replace the mark."),
        ],
        responses={(200, "image/svg+xml"): OpenApiTypes.BINARY, (200, "application/pdf"): OpenApiTypes.BINARY},
    )
    def get(self, request: Request, pk: str, kind: str, suffix: str) -> FileResponse:
        """The approval mark or the data plate, true to scale. For the parties to the approval."""
        approval = get_object_or_404(Approval.objects.of(self.member), pk=pk)
        return ArtworkForm(request.query_params, approval).file(kind, suffix)
