"""The routes for a test's photographs and the preview of its report."""

from typing import Any
from uuid import UUID

from django.http import FileResponse
from django.shortcuts import get_object_or_404
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.parsers import MultiPartParser
from rest_framework.request import Request
from rest_framework.response import Response

from accounts.api.base import A_FILE, MemberViewSet, file_route, get_route, list_response, list_serializer, post_route
from ledger.files import download
from testing import previews
from testing.models import Photograph, TestRun
from testing.photographs import ADD, LONGEST_CAPTION, add_photograph, remove_photograph

_ONE = "photographs/<uuid:photograph>"


class PhotographSerializer(serializers.ModelSerializer[Photograph]):
    file = serializers.FileField(write_only=True, help_text="PNG, JPEG, TIFF, GIF, BMP or WebP; 20 MB, 70 megapixels.")
    caption = serializers.CharField(max_length=LONGEST_CAPTION)

    class Meta:
        model = Photograph
        fields = ("id", "caption", "created_at", "file")
        read_only_fields = ("id", "created_at")


PhotographList = list_serializer("PhotographList", PhotographSerializer)


class TestReportViewSet(MemberViewSet[TestRun]):
    queryset = TestRun.objects.all()

    @file_route({(200, "application/pdf"): OpenApiTypes.BINARY})
    def preview(self, request: Request, pk: Any) -> FileResponse:
        """For the service: the report, or the amendment that awaits signature, as an unsealed draft."""
        return previews.preview(self.get_object(), self.member)

    @get_route(PhotographList, parser_classes=[MultiPartParser])
    def photographs(self, request: Request, pk: Any) -> Response:
        """The photographs that the report prints, in its order."""
        return list_response(PhotographList, self.get_object().photographs.all())

    @extend_schema(request=PhotographSerializer, responses={201: PhotographSerializer})
    @photographs.mapping.post
    def add_photograph(self, request: Request, pk: Any) -> Response:
        """Add one to an open test, which can have twelve."""
        added = add_photograph(self.object_for(ADD), self.member, **self.valid_body(PhotographSerializer))
        return Response(PhotographSerializer(added).data, 201)

    @file_route(A_FILE, url_path=f"{_ONE}/file")
    def photograph_file(self, request: Request, pk: Any, photograph: UUID) -> FileResponse:
        """The photograph as it is stored: a JPEG, at most 1,600 pixels long, and without metadata."""
        return download(get_object_or_404(self.get_object().photographs, pk=photograph).file)

    @post_route(responses={204: None}, url_path=f"{_ONE}/remove")
    def remove_photograph(self, request: Request, pk: Any, photograph: UUID) -> Response:
        """Take it from an open test."""
        test = self.get_object()
        remove_photograph(test, self.member, get_object_or_404(test.photographs, pk=photograph))
        return Response(status=204)
