"""The `documents/` routes."""

from typing import Any

from django.db.models import QuerySet
from django.http import FileResponse
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import OpenApiResponse, extend_schema
from rest_framework import mixins, serializers
from rest_framework.decorators import action
from rest_framework.negotiation import DefaultContentNegotiation
from rest_framework.request import Request
from rest_framework.response import Response

from accounts.api import MemberViewSet
from ledger.files import download
from reports import documents
from reports.models import Document


class FileNegotiation(DefaultContentNegotiation):
    """A file has one type whatever the client accepts; errors stay JSON."""

    def select_renderer(self, request: Request, renderers: Any, format_suffix: str | None = None) -> Any:
        return renderers[0], renderers[0].media_type


class DocumentSerializer(serializers.ModelSerializer[Document]):
    verify_url = serializers.URLField(read_only=True, help_text="The public page that gives standing and hash.")

    class Meta:
        model = Document
        fields = read_only_fields = (
            "id",
            "state",
            "standing",
            "kind",
            "title",
            "reference",
            "issuer",
            "created_at",
            "sha256",
            "verify_url",
        )


class DocumentViewSet(mixins.RetrieveModelMixin, MemberViewSet[Document]):
    """An issued document: a communication, an information document or a test report."""

    queryset = Document.objects.none()
    serializer_class = DocumentSerializer

    def visible(self) -> QuerySet[Document]:
        return Document.objects.visible_to(self.member)

    @extend_schema(
        responses={
            (200, "application/pdf"): OpenApiTypes.BINARY,
            409: OpenApiResponse(description="The document is `pending` or `failed`."),
        }
    )
    @action(detail=True, content_negotiation_class=FileNegotiation)
    def file(self, request: Request, pk: str) -> FileResponse:
        """The PDF, byte for byte as it was issued."""
        return download(documents.issued_file(self.get_object()))

    @extend_schema(request=None)
    @action(detail=True, methods=["post"])
    def retry(self, request: Request, pk: str) -> Response:
        """Queue a `failed` document again. For its issuer."""
        document = self.get_object()
        documents.retry(document, self.member)
        return Response(self.get_serializer(document).data)
