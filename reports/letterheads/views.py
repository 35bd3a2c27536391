"""The letterhead's page and its `me/letterhead/` routes."""

from typing import Any

from django import forms
from django.http import FileResponse, Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext_lazy as _
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.parsers import MultiPartParser
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.settings import api_settings

from accounts.api.base import A_FILE, FileNegotiation, MemberAPIView
from accounts.models import Kind, Membership
from accounts.web import member_view, posted, reading_view, submit
from ledger.files import attachment, download
from reports.issuing import draft_pdf
from reports.letterheads import PICTURES, TEXTS, change_letterhead, check_may_change, letterhead_of
from reports.models import Letterhead
from reports.pictures import ACCEPTED, LIMITS


class LetterheadForm(forms.ModelForm[Letterhead]):
    logo = forms.FileField(label=_("Logo"), help_text=LIMITS, required=False)
    remove_logo = forms.BooleanField(label=_("Remove the logo"), required=False)
    stamp = forms.FileField(label=_("Stamp in the signature block"), help_text=LIMITS, required=False)
    remove_stamp = forms.BooleanField(label=_("Remove the stamp"), required=False)
    field_order = ["logo", "remove_logo", *TEXTS, "stamp", "remove_stamp"]

    class Meta:
        model = Letterhead
        fields = (*TEXTS, "prints_calculation")

    def __init__(self, request: HttpRequest, letterhead: Letterhead) -> None:
        shown = {name: getattr(letterhead, name) for name in self.Meta.fields}
        super().__init__(posted(request), request.FILES or None, initial=shown)
        for name in PICTURES:
            self.fields[name].widget = forms.FileInput({"accept": ACCEPTED})
            if not getattr(letterhead, name):
                del self.fields[f"remove_{name}"]
        if letterhead.organisation.kind != Kind.TECHNICAL_SERVICE:
            del self.fields["prints_calculation"]


class LetterheadSerializer(serializers.ModelSerializer[Letterhead]):
    logo = serializers.FileField(write_only=True, allow_null=True, help_text="Null or empty removes it.")
    stamp = serializers.FileField(write_only=True, allow_null=True, help_text="For the signature block.")
    has_logo = serializers.BooleanField(source="logo_id", read_only=True)
    has_stamp = serializers.BooleanField(source="stamp_id", read_only=True)

    class Meta:
        model = Letterhead
        fields = (*TEXTS, "prints_calculation", *PICTURES, "has_logo", "has_stamp")

    def to_representation(self, instance: Letterhead) -> dict[str, Any]:
        return super().to_representation(instance) | {f"has_{name}": bool(getattr(instance, name)) for name in PICTURES}


def _own(member: Membership) -> Letterhead:
    if member.organisation.kind == Kind.MANUFACTURER:
        raise Http404
    return letterhead_of(member.organisation) or Letterhead(organisation=member.organisation)


def _picture(member: Membership, name: str) -> FileResponse:
    if file := getattr(_own(member), name):
        return download(file)
    raise Http404


@member_view
def letterhead(request: HttpRequest, member: Membership) -> HttpResponse:
    def change(**typed: Any) -> None:
        for name in PICTURES:
            if not (typed.pop(f"remove_{name}", False) or typed[name]):
                del typed[name]
        change_letterhead(member, **typed)

    form = LetterheadForm(request, own := _own(member))
    if submit(request, form, change, _("Documents issued from now on carry this letterhead.")):
        return redirect("letterhead")
    return render(request, "reports/letterhead.html", {"letterhead": own, "form": form if member.is_manager else None})


@reading_view
def picture(request: HttpRequest, member: Membership, name: str) -> FileResponse:
    return _picture(member, name)


@reading_view
def sample(request: HttpRequest, member: Membership) -> FileResponse:
    issuer, title = _own(member).organisation, str(_("Sample of the letterhead"))
    pdf = draft_pdf("reports/letterhead_sample.html", {"signer": member.user.name}, title, issuer)
    return attachment(pdf, "letterhead.pdf", "application/pdf")


class LetterheadView(MemberAPIView):
    parser_classes = [*api_settings.DEFAULT_PARSER_CLASSES, MultiPartParser]  # type: ignore[list-item]

    @extend_schema(responses=LetterheadSerializer)
    def get(self, request: Request) -> Response:
        """The letterhead of your authority or technical service."""
        return Response(LetterheadSerializer(_own(self.member)).data)

    @extend_schema(request=LetterheadSerializer, responses=LetterheadSerializer)
    def patch(self, request: Request) -> Response:
        """As a manager, change it for the documents to come. Send pictures as multipart."""
        check_may_change(self.member)
        change_letterhead(self.member, **self.valid_body(LetterheadSerializer, partial=True))
        return self.get(request)


class LetterheadPictureView(MemberAPIView):
    content_negotiation_class = FileNegotiation

    @extend_schema(responses=A_FILE)
    def get(self, request: Request, name: str) -> FileResponse:
        """The picture as it is stored: a PNG."""
        return _picture(self.member, name)
