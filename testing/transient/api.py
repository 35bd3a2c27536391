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

from accounts.api.base import MemberViewSet
from emissions.transient.setpoints import RATES_HZ
from reports.api import FileNegotiation
from testing.api.serializers import TestSerializer
from testing.lifecycle import ENTER
from testing.models import TestRun
from testing.transient import logs, mapping


class LogUploadSerializer(serializers.Serializer[Any]):
    file = serializers.FileField(help_text="The log, as the test bed saved it.")
    map = serializers.FileField(required=False, help_text="A channel map in JSON, unless the columns have field names.")


class LogAnswerSerializer(serializers.Serializer[Any]):
    test = TestSerializer()
    lacking = serializers.ListField(
        child=serializers.CharField(), help_text="Why the log waits in the draft; empty when it is being evaluated."
    )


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
        lacking = logs.attach_log(test, self.member, body["file"], body.get("map"))
        answer = {"test": self.visible().get(pk=pk), "lacking": [refusal.detail for refusal in lacking]}
        return Response(LogAnswerSerializer(answer).data, status=status.HTTP_202_ACCEPTED)

    @extend_schema(parameters=[RateSerializer], responses={(200, "text/csv"): OpenApiTypes.BINARY})
    @action(detail=True, url_path="reference-cycle", content_negotiation_class=FileNegotiation)
    def reference_cycle(self, request: Request, pk: UUID) -> FileResponse:
        """The ETC's set points for the test bed, from the record's mapping curve."""
        test, query = self.get_object(), RateSerializer(data=request.query_params)
        query.is_valid(raise_exception=True)
        return mapping.reference_cycle_file(test, mapping.record_for(test, self.member), query.validated_data["rate"])
