from typing import Any

from django.db.models import QuerySet
from django.http import FileResponse
from drf_spectacular.utils import extend_schema
from rest_framework.parsers import MultiPartParser
from rest_framework.request import Request
from rest_framework.response import Response

from accounts.api.base import A_FILE, TEMPLATE_TYPE, MemberViewSet, ReadableViewSet, file_route, get_route, post_route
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


class TestUploadViewSet(MemberViewSet[TestRun]):
    queryset = TestRun.objects.all()
    serializer_class = TestSerializer
    parser_classes = [MultiPartParser]

    @get_route(ImportSerializer(many=True))
    def uploads(self, request: Request, pk: Any) -> Response:
        """The files imported into the test. For their sender and the technical service."""
        ours = Upload.objects.visible_to(self.member).filter(test=self.get_object())
        imports: QuerySet[Any] = Import.objects.filter(upload__in=ours).select_related(
            "upload__file", "upload__test", "version"
        )
        shown = ImportSerializer(self.paginate_queryset(imports), many=True, context={"view": self})
        return self.get_paginated_response(shown.data)

    @extend_schema(request=NewImportSerializer, responses={202: ImportSerializer})
    @uploads.mapping.post
    def upload(self, request: Request, pk: Any) -> Response:
        """Import a test bed's file. Without `map` the bed's saved one is used: 409 if it has none that fits."""
        test, body = self.object_for(ENTER), self.valid_body(NewImportSerializer)
        upload = acts.receive(
            test, self.member, content_of(body["file"]), body["file"].name, body["bed"], place_in(body)
        )
        if "map" in body:
            done = acts.confirm_map(upload, self.member, body["map"], reason=body["reason"])
        else:
            done = acts.import_upload(upload, self.member, body["reason"])
        return Response(ImportSerializer(done, context={"view": self}).data, status=202)

    @post_route(TableFileSerializer, responses=PreviewSerializer, url_path="uploads/preview")
    def preview(self, request: Request, pk: Any) -> Response:
        """A file's columns and a suggested map. Nothing is kept."""
        test, body = self.object_for(ENTER), self.valid_body(TableFileSerializer)
        return Response(PreviewSerializer(acts.preview(test, self.member, content_of(body["file"]), body["bed"])).data)

    @file_route(A_FILE, parameters=[TEMPLATE_TYPE])
    def template(self, request: Request, pk: Any) -> FileResponse:
        """An empty table for the test's cycle and method."""
        return template_file(working_copy(self.object_for(ENTER)).record, request.query_params.get("type"))


class BedMapViewSet(ReadableViewSet[BedMap]):
    """The channel maps of your test beds. An import with a `map` saves one."""

    queryset = BedMap.objects.in_use()
    serializer_class = BedMapSerializer
    filterset_fields = ["bed"]

    def destroy(self, request: Request, pk: Any) -> Response:
        """Retire the map. Imports that used it keep their own copy."""
        maps.retire_map(self.get_object(), self.member)
        return Response(status=204)
