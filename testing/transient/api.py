from typing import Any
from uuid import UUID

from django.db.models import QuerySet
from django.http import FileResponse
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema
from rest_framework import serializers, status
from rest_framework.decorators import action
from rest_framework.parsers import MultiPartParser
from rest_framework.request import Request
from rest_framework.response import Response

from accounts.api.base import FileNegotiation, MemberViewSet
from emissions.transient.etc.record import MOTORING_WAYS
from emissions.transient.etc.setpoints import RATES_HZ
from testing.api.serializers import TestSerializer
from testing.lifecycle import ENTER
from testing.models import TestRun
from testing.transient import logs, mapping
from testing.uploads.models import LONGEST_BED_NAME


class LogUploadSerializer(serializers.Serializer[Any]):
    file = serializers.FileField(help_text="The log, as the test bed saved it.")
    map = serializers.FileField(required=False, help_text="A channel map in JSON, unless the columns have field names.")
    bed = serializers.CharField(
        max_length=LONGEST_BED_NAME, default="", allow_blank=True, help_text="Default: the record's `cell`."
    )


class LogAnswerSerializer(serializers.Serializer[Any]):
    test = TestSerializer()
    lacking = serializers.ListField(
        child=serializers.CharField(), help_text="Why the log waits in the draft; empty when it is being evaluated."
    )


class EngineMappingSerializer(serializers.Serializer[Any]):
    curve = serializers.FileField(help_text="A table of speed and full-load torque, with a unit in each heading.")
    idle_speed_rpm = serializers.FloatField()
    method = serializers.ChoiceField(list(MOTORING_WAYS), default="share", help_text="For the motoring points.")
    motoring_map = serializers.FileField(required=False, help_text="For `map`: speed and negative torque.")
    idle_nm = serializers.FloatField(required=False, help_text="For `line`: the motoring torque at idle speed.")
    reference_nm = serializers.FloatField(required=False, help_text="For `line`: that at the reference speed.")


class MappedCycleSerializer(serializers.Serializer[Any]):
    full_load = serializers.ListField(
        source="curve.points",
        child=serializers.ListField(child=serializers.FloatField()),
        help_text="The curve as read, for `engine.full_load` of a record that is sent later.",
    )
    n_lo_rpm = serializers.FloatField()
    n_hi_rpm = serializers.FloatField()
    reference_speed_rpm = serializers.FloatField(source="reference_rpm")
    reference_work_kwh = serializers.FloatField(source="work_kwh")


class RateSerializer(serializers.Serializer[Any]):
    rate = serializers.ChoiceField(RATES_HZ, default=1, help_text="Set points a second.")


class TransientTestViewSet(MemberViewSet[TestRun]):
    queryset = TestRun.objects.none()
    serializer_class = TestSerializer

    def visible(self) -> QuerySet[TestRun]:
        return TestRun.objects.visible_to(self.member)

    @extend_schema(request=LogUploadSerializer, responses={202: LogAnswerSerializer})
    @action(detail=True, methods=["post"], parser_classes=[MultiPartParser])
    def log(self, request: Request, pk: UUID) -> Response:
        """Upload the log of an ETC or ELR test. It is stored unchanged, and a worker evaluates the record with it."""
        test = self.get_object()
        ENTER.check(test, self.member)
        body = self.valid_body(LogUploadSerializer)
        lacking = logs.attach_log(test, self.member, body["file"], body.get("map"), body["bed"])
        answer = {"test": self.visible().get(pk=pk), "lacking": [refusal.detail for refusal in lacking]}
        return Response(LogAnswerSerializer(answer, context={"view": self}).data, status=status.HTTP_202_ACCEPTED)

    @extend_schema(request=EngineMappingSerializer, responses=MappedCycleSerializer)
    @action(detail=True, methods=["post"], parser_classes=[MultiPartParser])
    def curve(self, request: Request, pk: UUID) -> Response:
        """Upload an ETC's mapping curve. It waits in the draft, and is evaluated with the log that follows."""
        test = self.get_object()
        ENTER.check(test, self.member)
        cycle = mapping.set_mapping(test, self.member, **self.valid_body(EngineMappingSerializer))
        return Response(MappedCycleSerializer(cycle).data)

    @extend_schema(parameters=[RateSerializer], responses={(200, "text/csv"): OpenApiTypes.BINARY})
    @action(detail=True, url_path="reference-cycle", content_negotiation_class=FileNegotiation)
    def reference_cycle(self, request: Request, pk: UUID) -> FileResponse:
        """The ETC's set points for the test bed, from the record's mapping curve."""
        test, query = self.get_object(), RateSerializer(data=request.query_params)
        query.is_valid(raise_exception=True)
        return mapping.reference_cycle_file(test, mapping.record_for(test, self.member), query.validated_data["rate"])
