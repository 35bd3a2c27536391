from typing import Any

from django.db.models import QuerySet
from django.http import FileResponse
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework import mixins, status
from rest_framework.decorators import action
from rest_framework.parsers import MultiPartParser
from rest_framework.request import Request
from rest_framework.response import Response

from accounts.api.base import MemberViewSet
from reports.api import FileNegotiation
from testing.api.serializers import TestSerializer
from testing.lifecycle import ENTER
from testing.models import TestRun
from testing.recording import working_copy
from testing.uploads import acts, maps
from testing.uploads.models import BedMap, Import, Upload
from testing.uploads.presenting import template_file
from testing.uploads.serializers import (
    BedMapSerializer,
    ImportSerializer,
    NewImportSerializer,
    PreviewSerializer,
    TableFileSerializer,
    place_in,
)
from testing.uploads.table_files import content_of

TEMPLATE_TYPE = OpenApiParameter("type", enum=["xlsx", "csv"], default="xlsx")
A_FILE = {(200, "application/octet-stream"): OpenApiTypes.BINARY}


class TestUploadViewSet(MemberViewSet[TestRun]):
    queryset = TestRun.objects.none()
    serializer_class = TestSerializer
    parser_classes = [MultiPartParser]

    def visible(self) -> QuerySet[TestRun]:
        return TestRun.objects.visible_to(self.member)

    def _open_test(self) -> TestRun:
        test = self.get_object()
        ENTER.check(test, self.member)
        return test

    @extend_schema(responses=ImportSerializer(many=True), filters=False)
    @action(detail=True)
    def uploads(self, request: Request, pk: Any) -> Response:
        """The files that your technical service imported into the test."""
        ours = Upload.objects.visible_to(self.member).filter(test=self.get_object())
        imports: Any = Import.objects.filter(upload__in=ours).select_related("upload__file", "version")
        return self.get_paginated_response(ImportSerializer(self.paginate_queryset(imports), many=True).data)

    @extend_schema(request=NewImportSerializer, responses={202: ImportSerializer})
    @uploads.mapping.post
    def upload(self, request: Request, pk: Any) -> Response:
        """Import a test bed's file. Without `map` the bed's saved one is used: 409 if it has none that fits."""
        test, body = self._open_test(), self.valid_body(NewImportSerializer)
        upload = acts.receive(
            test, self.member, content_of(body["file"]), body["file"].name, body["bed"], place_in(body)
        )
        if "map" in body:
            done = acts.confirm_map(upload, self.member, body["map"])
        else:
            done = acts.import_upload(upload, self.member)
        return Response(ImportSerializer(done).data, status=status.HTTP_202_ACCEPTED)

    @extend_schema(request=TableFileSerializer, responses=PreviewSerializer)
    @action(detail=True, methods=["post"], url_path="uploads/preview")
    def preview(self, request: Request, pk: Any) -> Response:
        """A file's columns and a suggested map. Nothing is kept."""
        test, body = self._open_test(), self.valid_body(TableFileSerializer)
        return Response(PreviewSerializer(acts.preview(test, self.member, content_of(body["file"]), body["bed"])).data)

    @extend_schema(parameters=[TEMPLATE_TYPE], responses=A_FILE)
    @action(detail=True, content_negotiation_class=FileNegotiation)
    def template(self, request: Request, pk: Any) -> FileResponse:
        """An empty table for the test's cycle and method."""
        return template_file(working_copy(self._open_test()).record, request.query_params.get("type"))


class BedMapViewSet(mixins.ListModelMixin, mixins.RetrieveModelMixin, MemberViewSet[BedMap]):
    """The channel maps of your test beds. An import with a `map` saves one."""

    queryset = BedMap.objects.none()
    serializer_class = BedMapSerializer
    filterset_fields = ["bed"]

    def visible(self) -> QuerySet[BedMap]:
        return BedMap.objects.visible_to(self.member).in_use()

    def destroy(self, request: Request, pk: Any) -> Response:
        """Retire the map. Imports that used it keep their own copy."""
        maps.retire_map(self.get_object(), self.member)
        return Response(status=status.HTTP_204_NO_CONTENT)
