"""The `studies/` routes."""

from typing import Any

from django.db.models import QuerySet
from django.http import FileResponse, Http404
from drf_spectacular.utils import OpenApiExample, extend_schema
from rest_framework import serializers
from rest_framework.parsers import MultiPartParser
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.serializers import BaseSerializer

from accounts.api.base import A_FILE, TEMPLATE_TYPE, ReadableViewSet, file_route, post_route
from emissions.record.fields import describe
from ledger.files import download
from testing.models import Study
from testing.studies.acts import make_study, make_study_from_file
from testing.studies.kinds import KINDS
from testing.uploads.serializers import JsonObjectText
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


def _keys_by_kind() -> str:
    """From the declarations, a required key in bold."""
    lines = []
    for kind in KINDS.values():
        fields = describe(kind.model).values()
        keys = (f"**`{each.name}`**" if each.required else f"`{each.name}`" for each in fields)
        lines.append(f"- `{kind.name}`: {', '.join(keys)}")
    return "\n".join(lines)


class StudyKindSerializer(serializers.Serializer[Any]):
    kind = serializers.ChoiceField(list(KINDS))


class NewStudySerializer(StudyKindSerializer):
    title = serializers.CharField(max_length=200, default="", allow_blank=True)
    given = serializers.DictField(help_text=f"The input, by kind:\n\n{_keys_by_kind()}")


class StudyFromFileSerializer(StudyKindSerializer):
    title = serializers.CharField(max_length=200, default="", allow_blank=True)
    file = serializers.FileField(help_text="A full-load curve, durability tests, or the cycles of two systems.")
    given = JsonObjectText(required=False, help_text="The rest of the input, as JSON.")
    map = JsonObjectText(required=False, help_text="A channel map as JSON, for other headings or units.")


class StudyFileSerializer(serializers.Serializer[Any]):
    name = serializers.CharField()
    size = serializers.IntegerField()
    sha256 = serializers.CharField()


class StudySummarySerializer(serializers.ModelSerializer[Study]):
    kind = serializers.ChoiceField(list(KINDS))
    file = StudyFileSerializer(allow_null=True)

    class Meta:
        model = Study
        fields = ["id", "created_at", "kind", "title", "author_name", "file"]


class StudySerializer(StudySummarySerializer):
    given = serializers.DictField()
    result = serializers.DictField(help_text="As the command prints it with `--json`.")
    origins = serializers.DictField(
        help_text="By dotted path into `given`: the `cell` and `value` in the file, and `changed_to` after a change."
    )

    class Meta(StudySummarySerializer.Meta):
        fields = [
            *StudySummarySerializer.Meta.fields,
            "given",
            "result",
            "calculator_version",
            "origins",
            "reason",
            "reading_note",
        ]


class StudyViewSet(ReadableViewSet[Study]):
    """Your organisation's set-point sheets, deterioration factors and equivalence studies."""

    queryset = Study.objects.none()
    filterset_fields = ["kind"]

    def visible(self) -> QuerySet[Study]:
        studies = Study.objects.visible_to(self.member).select_related("file")
        return studies.defer("given", "result", "origins") if self.action == "list" else studies

    def get_serializer_class(self) -> type[BaseSerializer[Study]]:
        return StudySummarySerializer if self.action == "list" else StudySerializer

    @extend_schema(request=NewStudySerializer, responses={201: StudySerializer}, examples=EXAMPLES)
    def create(self, request: Request) -> Response:
        """Calculate a study, and keep it."""
        body = self.valid_body(NewStudySerializer)
        study = make_study(self.member, KINDS[body["kind"]], body["title"], body["given"])
        return Response(StudySerializer(study).data, status=201)

    @post_route(
        StudyFromFileSerializer,
        responses={201: StudySerializer},
        detail=False,
        url_path="from-file",
        parser_classes=[MultiPartParser],
    )
    def from_file(self, request: Request) -> Response:
        """Calculate a study from a table. The file is kept unchanged, and each value names its cell."""
        body = self.valid_body(StudyFromFileSerializer)
        kind, file = KINDS[body["kind"]], body["file"]
        study = make_study_from_file(
            self.member, kind, body["title"], body.get("given", {}), content_of(file), file.name, body.get("map", {})
        )
        return Response(StudySerializer(study).data, status=201)

    @file_route(A_FILE)
    def file(self, request: Request, pk: Any) -> FileResponse:
        """The file that the study was read from."""
        if (stored := self.get_object().file) is None:
            raise Http404
        return download(stored)

    @file_route(A_FILE, parameters=[StudyKindSerializer, TEMPLATE_TYPE], detail=False)
    def template(self, request: Request) -> FileResponse:
        """An empty table for a kind of study."""
        kind = KINDS[self.valid_query(StudyKindSerializer)["kind"]]
        return blank_file(kind.blank(), kind.name, request.query_params.get("type"))
