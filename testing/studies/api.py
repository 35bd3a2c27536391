from typing import Any

from django.db.models import QuerySet
from django.http import FileResponse, Http404
from drf_spectacular.utils import OpenApiExample, extend_schema
from rest_framework.parsers import MultiPartParser
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.serializers import BaseSerializer

from accounts.api.base import A_FILE, TEMPLATE_TYPE, ReadableViewSet, file_route, post_route
from ledger.files import download
from testing.models import Study
from testing.studies import serializers as shapes
from testing.studies.acts import make_study, make_study_from_file
from testing.studies.kinds import KINDS
from testing.uploads.table_files import blank_file, content_of

_GIVEN = {
    "setpoints": {
        "cycle": "8-mode",
        "idle_speed_rpm": 800,
        "rated_speed_rpm": 2200,
        "full_load": [[800, 300], [1500, 529.2], [2200, 416.7]],
    },
    "durability": {
        "cycle": "8-mode",
        "net_power_kw": 96,
        "tests": [
            {"hours": 0, "CO": 1.2, "HC": 0.21, "NOx": 3.2, "PT": 0.17},
            {"hours": 2000, "CO": 1.25, "HC": 0.22, "NOx": 3.24, "PT": 0.175},
        ],
    },
    "equivalence": {"candidate": [{"PT": 0.172}] * 7, "reference": [{"PT": 0.175}] * 7},
}
EXAMPLES = [OpenApiExample(kind, {"kind": kind, "given": given}, request_only=True) for kind, given in _GIVEN.items()]


class StudyViewSet(ReadableViewSet[Study]):
    """Your organisation's set-point sheets, deterioration factors and equivalence studies."""

    queryset = Study.objects.none()
    filterset_fields = ["kind"]

    def visible(self) -> QuerySet[Study]:
        studies = Study.objects.visible_to(self.member).select_related("file")
        return studies.defer("given", "result", "origins") if self.action == "list" else studies

    def get_serializer_class(self) -> type[BaseSerializer[Study]]:
        return shapes.StudySummarySerializer if self.action == "list" else shapes.StudySerializer

    @extend_schema(request=shapes.NewStudySerializer, responses={201: shapes.StudySerializer}, examples=EXAMPLES)
    def create(self, request: Request) -> Response:
        """Calculate a study, and keep it."""
        body = self.valid_body(shapes.NewStudySerializer)
        study = make_study(self.member, KINDS[body["kind"]], body["title"], body["given"])
        return Response(shapes.StudySerializer(study).data, status=201)

    @post_route(
        shapes.StudyFromFileSerializer,
        responses={201: shapes.StudySerializer},
        detail=False,
        url_path="from-file",
        parser_classes=[MultiPartParser],
    )
    def from_file(self, request: Request) -> Response:
        """Calculate a study from a table. The file is kept unchanged, and each value names its cell."""
        body = self.valid_body(shapes.StudyFromFileSerializer)
        kind, file = KINDS[body["kind"]], body["file"]
        study = make_study_from_file(
            self.member, kind, body["title"], body.get("given", {}), content_of(file), file.name, body.get("map", {})
        )
        return Response(shapes.StudySerializer(study).data, status=201)

    @file_route(A_FILE)
    def file(self, request: Request, pk: Any) -> FileResponse:
        """The file that the study was read from."""
        if (stored := self.get_object().file) is None:
            raise Http404
        return download(stored)

    @file_route(A_FILE, parameters=[shapes.StudyKindSerializer, TEMPLATE_TYPE], detail=False)
    def template(self, request: Request) -> FileResponse:
        """An empty table for a kind of study."""
        kind = KINDS[self.valid_query(shapes.StudyKindSerializer)["kind"]]
        return blank_file(kind.blank(), kind.name, request.query_params.get("type"))
