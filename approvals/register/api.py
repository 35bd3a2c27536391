"""The register's routes. Each calls what its page calls."""

from typing import Any
from uuid import UUID

from django import forms
from django.conf import settings
from django.http import HttpResponseBase
from django.shortcuts import get_object_or_404
from django.urls import reverse
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.utils.urls import replace_query_param

from accounts.api.base import FileNegotiation, MemberAPIView, list_response, list_serializer
from approvals.decisions.views import visible_approval
from approvals.laws import law_choices
from approvals.models import Approval, Communication
from approvals.register.archive import archive
from approvals.register.columns import export
from approvals.register.forms import SearchForm
from approvals.register.models import Dispatch
from approvals.register.search import page_of, search
from approvals.register.sequences import HIGHEST_SEQUENCE, continue_sequence, require_registrar, sequences_of
from approvals.register.timeline import timeline
from approvals.spreadsheets import XLSX_TYPE

PAGE_SIZE = 100

_TYPES = {forms.DateField: OpenApiTypes.DATE, forms.BooleanField: OpenApiTypes.BOOL}
_SEARCH = [
    OpenApiParameter(
        name,
        _TYPES.get(type(field), OpenApiTypes.STR),
        description=str(field.label),
        enum=[value for value, _label in getattr(field, "choices", ()) if value] or None,
    )
    for name, field in SearchForm.base_fields.items()
]


class RegisterEntrySerializer(serializers.ModelSerializer[Approval]):
    engine_codes = serializers.ListField(source="engine_code_list", child=serializers.CharField())
    ended_engine_codes = serializers.ListField(source="ended_code_list", child=serializers.CharField())
    public_url = serializers.SerializerMethodField()

    class Meta:
        model = Approval
        fields = read_only_fields = (
            *("id", "state", "number", "full_number", "extension", "law", "edition", "band", "authority"),
            *("holder_name", "family_name", "engine_codes", "granted_on", "extended_on", "ended_on", "public_url"),
            *("short_number", "ended_engine_codes"),
        )

    def get_public_url(self, approval: Approval) -> str:
        return settings.BASE_URL + reverse("public-approval", args=[approval.pk])


RegisterPageSerializer = list_serializer("RegisterPageSerializer", RegisterEntrySerializer)


class DispatchSerializer(serializers.ModelSerializer[Dispatch]):
    told_at = serializers.DateTimeField(source="created_at")

    class Meta:
        model = Dispatch
        fields = read_only_fields = ("authority", "authority_name", "country_number", "told_at")


RecipientsSerializer = list_serializer("RecipientsSerializer", DispatchSerializer)


class MomentSerializer(serializers.Serializer[Any]):
    at = serializers.DateTimeField()
    kind = serializers.CharField()
    title = serializers.CharField()
    by = serializers.CharField(help_text="The organisation.")
    reason = serializers.CharField()
    document = serializers.UUIDField(source="document.pk", allow_null=True)
    told = DispatchSerializer(many=True, help_text="The other authorities that a communication went to.")


TimelineSerializer = list_serializer("TimelineSerializer", MomentSerializer)


class SequenceSerializer(serializers.Serializer[Any]):
    law = serializers.ChoiceField(law_choices())
    next = serializers.IntegerField(min_value=1, max_value=HIGHEST_SEQUENCE, help_text="Without the series.")


class NewSequenceSerializer(SequenceSerializer):
    reason = serializers.CharField(
        default="", allow_blank=True, max_length=2000, help_text="Needed to go back below a number in the register."
    )


SequencesSerializer = list_serializer("SequencesSerializer", SequenceSerializer)


class RegisterView(MemberAPIView):
    @extend_schema(operation_id="register_search", parameters=_SEARCH, responses=RegisterPageSerializer)
    def get(self, request: Request) -> Response:
        """Search the register, newest grant first. Spacing, punctuation, case and accents do not matter."""
        form = SearchForm(request.query_params)
        page = page_of(search(self.member, form.criteria()), PAGE_SIZE, form.position)
        following = replace_query_param(request.build_absolute_uri(), "cursor", page.cursor) if page.next else None
        return list_response(RegisterPageSerializer, page.approvals, following)


class ExportView(MemberAPIView):
    content_negotiation_class = FileNegotiation

    @extend_schema(
        parameters=_SEARCH, responses={(200, "text/csv"): OpenApiTypes.BINARY, (200, XLSX_TYPE): OpenApiTypes.BINARY}
    )
    def get(self, request: Request, suffix: str) -> HttpResponseBase:
        """Everything that the search finds, as a spreadsheet."""
        return export(search(self.member, SearchForm(request.query_params).criteria()), suffix)


class TimelineView(MemberAPIView):
    @extend_schema(responses=TimelineSerializer)
    def get(self, request: Request, pk: UUID) -> Response:
        """What happened to the approval, oldest first, as far as you may see it."""
        moments = timeline(visible_approval(self.member, pk), self.member)
        return list_response(TimelineSerializer, moments)


class ArchiveView(MemberAPIView):
    content_negotiation_class = FileNegotiation

    @extend_schema(responses={(200, "application/zip"): OpenApiTypes.BINARY})
    def get(self, request: Request, pk: UUID) -> HttpResponseBase:
        """The whole file, as far as you may see it."""
        return archive(visible_approval(self.member, pk), self.member)


class RecipientsView(MemberAPIView):
    @extend_schema(responses=RecipientsSerializer)
    def get(self, request: Request, pk: UUID) -> Response:
        """Which other authorities were told, and when."""
        communication = get_object_or_404(Communication.objects.visible_to(self.member), pk=pk)
        return list_response(RecipientsSerializer, communication.dispatches.all())


class SequencesView(MemberAPIView):
    @extend_schema(responses=SequencesSerializer)
    def get(self, request: Request) -> Response:
        """Where your authority's numbering continues under each law."""
        require_registrar(self.member)
        return list_response(SequencesSerializer, sequences_of(self.member.organisation))

    @extend_schema(request=NewSequenceSerializer, responses=SequencesSerializer)
    def post(self, request: Request) -> Response:
        """Set the sequence number of the next approval."""
        require_registrar(self.member)
        continue_sequence(self.member, **self.valid_body(NewSequenceSerializer))
        return self.get(request)
