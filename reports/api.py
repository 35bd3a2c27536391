"""The `documents/` routes."""

from typing import Any

from django.http import FileResponse
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import OpenApiResponse
from rest_framework import mixins, serializers
from rest_framework.request import Request
from rest_framework.response import Response

from accounts.api.base import MemberViewSet, file_route, post_route
from ledger.files import download
from reports import documents
from reports.models import Document, DocumentState


class DocumentSerializer(serializers.ModelSerializer[Document]):
    verify_url = serializers.URLField(read_only=True, help_text="The public page that gives standing and hash.")
    file_missing = serializers.BooleanField(
        read_only=True,
        help_text="The issued PDF is gone from the storage. `state` is `failed` until an operator puts it back.",
    )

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
            "file_missing",
        )

    def to_representation(self, instance: Document) -> dict[str, Any]:
        shown = super().to_representation(instance)
        return shown | {"state": DocumentState.FAILED.value} if instance.file_missing else shown


class DocumentViewSet(mixins.RetrieveModelMixin, MemberViewSet[Document]):
    """An issued document: a communication, an information document or package, or a test report."""

    queryset = Document.objects.all()
    serializer_class = DocumentSerializer

    @file_route(
        {
            (200, "application/pdf"): OpenApiTypes.BINARY,
            409: OpenApiResponse(description="The document is `pending` or `failed`."),
            503: OpenApiResponse(description="The storage is away, or the file is missing or damaged there."),
        }
    )
    def file(self, request: Request, pk: str) -> FileResponse:
        """The PDF, byte for byte as it was issued."""
        return download(documents.issued_file(self.get_object()))

    @post_route()
    def retry(self, request: Request, pk: str) -> Response:
        """Queue a `failed` document again. For its issuer."""
        return self.act_on(documents.retry)
