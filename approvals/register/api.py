"""The register's routes. Each calls what its page calls."""

from uuid import UUID

from django import forms
from django.http import HttpResponseBase
from django.shortcuts import get_object_or_404
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.utils.urls import replace_query_param

from accounts.api.base import FileNegotiation, MemberAPIView, list_response
from approvals.decisions.views import visible_approval
from approvals.models import Communication
from approvals.register import serializers as shapes
from approvals.register.archive import archive
from approvals.register.columns import export
from approvals.register.forms import SearchForm
from approvals.register.search import page_of, search
from approvals.register.sequences import continue_sequence, require_registrar, sequences_of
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


class RegisterView(MemberAPIView):
    @extend_schema(operation_id="register_search", parameters=_SEARCH, responses=shapes.RegisterPageSerializer)
    def get(self, request: Request) -> Response:
        """Search the register, newest grant first. Spacing, punctuation, case and accents do not matter."""
        form = SearchForm(request.query_params)
        page = page_of(search(self.member, form.criteria()), PAGE_SIZE, form.position)
        following = replace_query_param(request.build_absolute_uri(), "cursor", page.cursor) if page.next else None
        return list_response(shapes.RegisterPageSerializer, page.approvals, following)


class ExportView(MemberAPIView):
    content_negotiation_class = FileNegotiation

    @extend_schema(
        parameters=_SEARCH, responses={(200, "text/csv"): OpenApiTypes.BINARY, (200, XLSX_TYPE): OpenApiTypes.BINARY}
    )
    def get(self, request: Request, suffix: str) -> HttpResponseBase:
        """Everything that the search finds, as a spreadsheet."""
        return export(search(self.member, SearchForm(request.query_params).criteria()), suffix)


class TimelineView(MemberAPIView):
    @extend_schema(responses=shapes.TimelineSerializer)
    def get(self, request: Request, pk: UUID) -> Response:
        """What happened to the approval, oldest first, as far as you may see it."""
        moments = timeline(visible_approval(self.member, pk), self.member)
        return list_response(shapes.TimelineSerializer, moments)


class ArchiveView(MemberAPIView):
    content_negotiation_class = FileNegotiation

    @extend_schema(responses={(200, "application/zip"): OpenApiTypes.BINARY})
    def get(self, request: Request, pk: UUID) -> HttpResponseBase:
        """The whole file, as far as you may see it."""
        return archive(visible_approval(self.member, pk), self.member)


class RecipientsView(MemberAPIView):
    @extend_schema(responses=shapes.RecipientsSerializer)
    def get(self, request: Request, pk: UUID) -> Response:
        """Which other authorities were told, and when."""
        communication = get_object_or_404(Communication.objects.visible_to(self.member), pk=pk)
        return list_response(shapes.RecipientsSerializer, communication.dispatches.all())


class SequencesView(MemberAPIView):
    @extend_schema(responses=shapes.SequencesSerializer)
    def get(self, request: Request) -> Response:
        """Where your authority's numbering continues under each law."""
        require_registrar(self.member)
        return list_response(shapes.SequencesSerializer, sequences_of(self.member.organisation))

    @extend_schema(request=shapes.SequenceSerializer, responses=shapes.SequencesSerializer)
    def post(self, request: Request) -> Response:
        """Set the sequence number of the next approval."""
        require_registrar(self.member)
        continue_sequence(self.member, **self.valid_body(shapes.SequenceSerializer))
        return self.get(request)
