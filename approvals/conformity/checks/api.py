"""The `cop-checks` routes."""

from typing import Any

from django.db.models import Prefetch
from drf_spectacular.utils import extend_schema, extend_schema_field
from rest_framework import mixins, serializers
from rest_framework.request import Request
from rest_framework.response import Response

from accounts.api.base import post_route
from accounts.models import Kind, Organisation
from approvals.conformity import lifecycle
from approvals.conformity.api import ConformityReasonSerializer, ConformityViewSet, UnderApprovalViewSet
from approvals.conformity.checks import acts
from approvals.conformity.models import CheckOutcome, CopCheck, SampledEngine
from testing.models import TestState


class TakeEngineSerializer(serializers.Serializer[None]):
    serial_number = serializers.CharField()
    engine_code = serializers.CharField(required=False, help_text="By default the parent engine's.")
    technical_service = serializers.PrimaryKeyRelatedField(
        queryset=Organisation.objects.filter(kind=Kind.TECHNICAL_SERVICE),
        pk_field=serializers.UUIDField(),
        required=False,
        help_text="By default the approval's.",
    )


class EnlargeSerializer(serializers.Serializer[None]):
    serial_numbers = serializers.ListField(
        child=serializers.CharField(), help_text="The further engines, without the one originally taken."
    )


class SampleStatisticSerializer(serializers.Serializer[None]):
    mean = serializers.FloatField()
    s = serializers.FloatField()
    k = serializers.FloatField()
    value = serializers.FloatField(help_text="mean + k·s")
    limit = serializers.FloatField()


class SampledEngineSerializer(serializers.ModelSerializer[SampledEngine]):
    serial_number = serializers.CharField(source="test.serial_number")
    final = serializers.SerializerMethodField(help_text="By pollutant, once the test is signed.")

    class Meta:
        model = SampledEngine
        fields = ("position", "serial_number", "test", "is_counted", "final")

    def get_final(self, engine: SampledEngine) -> dict[str, float] | None:
        test = engine.test
        return dict(test.result.data["final"]) if test.state == TestState.SIGNED and test.result else None


class CopCheckSerializer(serializers.ModelSerializer[CopCheck]):
    technical_service = serializers.UUIDField(source="service_id")
    outcome = serializers.ChoiceField(CheckOutcome.choices, help_text="A cancelled check stays `open`: see `state`.")
    tests = serializers.SerializerMethodField(help_text="Oldest first, voided ones included.")
    engines = SampledEngineSerializer(many=True)
    proposed_serial_numbers = serializers.ListField(child=serializers.CharField())
    statistics = serializers.DictField(child=SampleStatisticSerializer(), help_text="Empty until a sample is judged.")
    corrective_action = serializers.PrimaryKeyRelatedField[Any](read_only=True, allow_null=True)

    class Meta:
        model = CopCheck
        fields = (
            *("id", "case_id", "number", "approval", "technical_service", "engine_code", "created_at"),
            *("state", "state_reason", "outcome", "tests", "engines", "proposed_serial_numbers"),
            *("statistics", "corrective_action"),
        )

    @extend_schema_field(serializers.ListField(child=serializers.UUIDField()))
    def get_tests(self, check: CopCheck) -> list[str]:
        return [str(engine.test_id) for engine in sorted(check.engines.all(), key=lambda each: each.test.created_at)]


class _Checks(mixins.ListModelMixin, ConformityViewSet[CopCheck]):
    queryset = CopCheck.objects.select_related("corrective_action").prefetch_related(
        Prefetch("engines", SampledEngine.objects.select_related("test__result"))
    )
    serializer_class = CopCheckSerializer
    filterset_fields = ("state",)


class ApprovalChecksViewSet(_Checks, UnderApprovalViewSet[CopCheck]):
    """An approval's checks of conformity of production."""

    @extend_schema(request=TakeEngineSerializer, responses={201: CopCheckSerializer})
    def create(self, request: Request, approval_id: str) -> Response:
        """Take one engine from the series and order its test. For the granting authority."""
        lifecycle.TAKE_ENGINE.check(approval := self.approval(), self.member)
        return self.shown(acts.take_engine(approval, self.member, **self.valid_body(TakeEngineSerializer)), 201)


class CopCheckViewSet(mixins.RetrieveModelMixin, _Checks):
    """A check of conformity of production: one engine, and an enlarged sample if that one fails."""

    @post_route(EnlargeSerializer)
    def enlarge(self, request: Request, pk: str) -> Response:
        """Propose the further engines after the first has failed. For the holder."""
        return self.act_on(acts.enlarge, EnlargeSerializer, lifecycle.ENLARGE)

    @post_route()
    def agree(self, request: Request, pk: str) -> Response:
        """Agree to the proposed sample, which orders its tests. For the technical service."""
        return self.act_on(acts.agree)

    @post_route(ConformityReasonSerializer)
    def decline(self, request: Request, pk: str) -> Response:
        """Send the proposed sample back to the holder. For the technical service."""
        return self.act_on(acts.decline, ConformityReasonSerializer)

    @post_route()
    def close(self, request: Request, pk: str) -> Response:
        """Find that production does not conform, when the sample is not enlarged. For the granting authority."""
        return self.act_on(acts.close)

    @post_route(ConformityReasonSerializer)
    def cancel(self, request: Request, pk: str) -> Response:
        """Drop a check before its first test is signed. For the granting authority."""
        return self.act_on(acts.cancel, ConformityReasonSerializer)

    @post_route(ConformityReasonSerializer)
    def abandon(self, request: Request, pk: str) -> Response:
        """End a sample that is never agreed or completed: the failure stands. For the granting authority."""
        return self.act_on(acts.abandon, ConformityReasonSerializer)
