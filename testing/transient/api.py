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
from rest_framework.settings import api_settings

from accounts.api.base import FileNegotiation, MemberViewSet
from emissions.transient.etc.record import MOTORING_WAYS
from emissions.transient.etc.setpoints import RATES_HZ
from ledger.refusals import Refusal
from testing.api.serializers import TestSerializer
from testing.lifecycle import ENTER
from testing.models import TestRun
from testing.transient import logs, mapping, runs
from testing.uploads.models import LONGEST_BED_NAME
from testing.uploads.serializers import ReplacingSerializer, place_in


class LogUploadSerializer(ReplacingSerializer):
    file = serializers.FileField(help_text="The log, as the test bed saved it.")
    map = serializers.FileField(required=False, help_text="A channel map in JSON. Default: the bed's saved one.")
    bed = serializers.CharField(
        max_length=LONGEST_BED_NAME, default="", allow_blank=True, help_text="Default: the record's `cell`."
    )


class LogAnswerSerializer(serializers.Serializer[Any]):
    test = TestSerializer()
    lacking = serializers.ListField(
        child=serializers.CharField(), help_text="Why the log waits in the draft; empty when it is being evaluated."
    )


class HotRunRepeatSerializer(serializers.Serializer[Any]):
    reason = serializers.CharField(max_length=1000, help_text="When and why the engine stalled.")
    file = serializers.FileField(required=False, help_text="The log of a run that was broken off. It is kept unread.")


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
    n_lo_rpm = serializers.FloatField(required=False, help_text="Of an ETC.")
    n_hi_rpm = serializers.FloatField(required=False, help_text="Of an ETC.")
    reference_speed_rpm = serializers.FloatField(source="reference_rpm", help_text="The cycle's 100 % speed.")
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
        """Upload a log, before or after the record. It is stored unchanged, and a worker evaluates the two."""
        test = self.get_object()
        ENTER.check(test, self.member)
        body = self.valid_body(LogUploadSerializer)
        lacking = logs.attach_log(
            test, self.member, body["file"], body.get("map"), body["bed"], place_in(body), body["reason"]
        )
        return self._accepted(test, lacking)

    @extend_schema(request=None, responses={202: LogAnswerSerializer})
    @action(detail=True, methods=["post"], url_path="exchange-logs")
    def exchange_logs(self, request: Request, pk: UUID) -> Response:
        """Put the logs of an NRTC's cold and hot run in each other's place."""
        test = self.get_object()
        return self._accepted(test, runs.exchange_logs(test, self.member))

    @extend_schema(request=HotRunRepeatSerializer, responses=TestSerializer)
    @action(
        detail=True,
        methods=["post"],
        url_path="repeat-hot-run",
        parser_classes=[*api_settings.DEFAULT_PARSER_CLASSES, MultiPartParser],
    )
    def repeat_hot_run(self, request: Request, pk: UUID) -> Response:
        """Void an NRTC's hot run after a stall. Then send the repeat's log, and the record with its readings."""
        test = self.get_object()
        ENTER.check(test, self.member)
        runs.repeat_hot_run(test, self.member, **self.valid_body(HotRunRepeatSerializer))
        return Response(self.get_serializer(self.visible().get(pk=pk)).data)

    def _accepted(self, test: TestRun, lacking: list[Refusal]) -> Response:
        answer = {"test": self.visible().get(pk=test.pk), "lacking": [refusal.detail for refusal in lacking]}
        return Response(LogAnswerSerializer(answer, context={"view": self}).data, status=status.HTTP_202_ACCEPTED)

    @extend_schema(request=EngineMappingSerializer, responses=MappedCycleSerializer)
    @action(detail=True, methods=["post"], parser_classes=[MultiPartParser])
    def curve(self, request: Request, pk: UUID) -> Response:
        """Upload the mapping curve. It waits in the draft, and is evaluated with the log that follows."""
        test = self.get_object()
        ENTER.check(test, self.member)
        cycle = mapping.set_mapping(test, self.member, **self.valid_body(EngineMappingSerializer))
        return Response(MappedCycleSerializer(cycle).data)

    @extend_schema(parameters=[RateSerializer], responses={(200, "text/csv"): OpenApiTypes.BINARY})
    @action(detail=True, url_path="reference-cycle", content_negotiation_class=FileNegotiation)
    def reference_cycle(self, request: Request, pk: UUID) -> FileResponse:
        """The cycle's set points for the test bed, from the record's mapping curve."""
        test, query = self.get_object(), RateSerializer(data=request.query_params)
        query.is_valid(raise_exception=True)
        return mapping.reference_cycle_file(test, mapping.record_for(test, self.member), query.validated_data["rate"])
