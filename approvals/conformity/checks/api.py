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
from approvals.conformity.checks import acts, steps
from approvals.conformity.models import MOST_SALES, CheckOutcome, CopCheck, SampledEngine
from testing.models import TestState


class TakeEngineSerializer(serializers.Serializer[None]):
    serial_number = serializers.CharField(required=False, help_text="Needed unless `serial_numbers` is given.")
    serial_numbers = serializers.ListField(
        child=serializers.CharField(), required=False, help_text="For a sequential sample, in the order drawn."
    )
    engine_code = serializers.CharField(required=False, help_text="By default the parent engine's.")
    technical_service = serializers.PrimaryKeyRelatedField(
        queryset=Organisation.objects.filter(kind=Kind.TECHNICAL_SERVICE),
        pk_field=serializers.UUIDField(),
        required=False,
        help_text="By default the approval's.",
    )
    yearly_sales = serializers.IntegerField(
        required=False, min_value=0, max_value=MOST_SALES, help_text="Stage V: under 100, one engine comes first."
    )
    running_in_hours = serializers.FloatField(required=False, help_text="Stage V: as the holder has asked.")
    reference_fuel = serializers.BooleanField(required=False, help_text="Stage V: the holder has asked for it.")


class EnlargeSerializer(serializers.Serializer[None]):
    serial_numbers = serializers.ListField(
        child=serializers.CharField(), help_text="The further engines, without those taken already."
    )


class SampleStatisticSerializer(serializers.Serializer[Any]):
    """`mean` to `value` are those of an agreed sample, and `engines` to `counts` those of a sequential one."""

    mean = serializers.FloatField(required=False)
    s = serializers.FloatField(required=False)
    k = serializers.FloatField(required=False)
    value = serializers.FloatField(required=False, help_text="mean + k·s")
    limit = serializers.FloatField()
    engines = serializers.IntegerField(required=False, help_text="Those counted, up to this pollutant's decision.")
    over_limit = serializers.IntegerField(required=False)
    pass_number = serializers.IntegerField(required=False, allow_null=True)
    fail_number = serializers.IntegerField(required=False, allow_null=True)
    decision = serializers.CharField(required=False, help_text="`open`, `pass` or `fail`.")
    counts = serializers.ListField(child=serializers.IntegerField(), required=False, help_text="After each engine.")

    def to_representation(self, instance: Any) -> dict[str, Any]:
        return {name: value for name, value in super().to_representation(instance).items() if name in instance}


class SampledEngineSerializer(serializers.ModelSerializer[SampledEngine]):
    serial_number = serializers.CharField(source="test.serial_number")
    name = serializers.CharField(help_text="Of the required test: its cycle, and its speed if there are several.")
    final = serializers.SerializerMethodField(help_text="By pollutant, once the test is signed.")

    class Meta:
        model = SampledEngine
        fields = ("position", "serial_number", "name", "test", "is_counted", "final")

    def get_final(self, engine: SampledEngine) -> dict[str, float] | None:
        test = engine.test
        return dict(test.result.data["final"]) if test.state == TestState.SIGNED and test.result else None


class CopCheckSerializer(serializers.ModelSerializer[CopCheck]):
    technical_service = serializers.UUIDField(source="service_id")
    outcome = serializers.ChoiceField(CheckOutcome.choices, help_text="A cancelled check stays `open`: see `state`.")
    tests = serializers.SerializerMethodField(help_text="Oldest first, voided ones included.")
    engines = SampledEngineSerializer(many=True)
    proposed_serial_numbers = serializers.ListField(child=serializers.CharField())
    statistics = serializers.DictField(child=SampleStatisticSerializer(), help_text="Empty until judged or counted.")
    engines_needed = serializers.IntegerField(help_text="How many a sequential sample must still draw to go on.")
    corrective_action = serializers.PrimaryKeyRelatedField[Any](read_only=True, allow_null=True)

    class Meta:
        model = CopCheck
        fields = (
            *("id", "case_id", "number", "approval", "technical_service", "engine_code", "created_at"),
            *("state", "state_reason", "outcome", "tests", "engines", "proposed_serial_numbers"),
            *("statistics", "corrective_action", "engines_needed"),
            *("yearly_sales", "running_in_hours", "reference_fuel"),
        )

    @extend_schema_field(serializers.ListField(child=serializers.UUIDField()))
    def get_tests(self, check: CopCheck) -> list[str]:
        return [str(engine.test_id) for engine in sorted(check.engines.all(), key=lambda each: each.test.created_at)]


class _Checks(mixins.ListModelMixin, ConformityViewSet[CopCheck]):
    queryset = CopCheck.objects.select_related("corrective_action", "approval").prefetch_related(
        Prefetch("engines", SampledEngine.objects.select_related("test__result"))
    )
    serializer_class = CopCheckSerializer
    filterset_fields = ("state",)


class ApprovalChecksViewSet(_Checks, UnderApprovalViewSet[CopCheck]):
    """An approval's checks of conformity of production."""

    @extend_schema(request=TakeEngineSerializer, responses={201: CopCheckSerializer})
    def create(self, request: Request, approval_id: str) -> Response:
        """Take an engine, or a sequential sample's first three, and order the tests. For the granting authority."""
        lifecycle.TAKE_ENGINE.check(approval := self.approval(), self.member)
        return self.shown(acts.take_engine(approval, self.member, **self.valid_body(TakeEngineSerializer)), 201)


class CopCheckViewSet(mixins.RetrieveModelMixin, _Checks):
    """A check of conformity of production: one engine and then an enlarged sample, or a sequential sample."""

    @post_route(EnlargeSerializer)
    def enlarge(self, request: Request, pk: str) -> Response:
        """The holder proposes further engines. The granting authority adds them to a sequential sample at once."""
        return self.act_on(acts.enlarge, EnlargeSerializer, steps.enlarging(self.get_object(), self.member))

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

    @post_route()
    def stop(self, request: Request, pk: str) -> Response:
        """Stop a sequential sample, which records a fail decision. For the holder."""
        return self.act_on(acts.stop)

    @post_route(ConformityReasonSerializer)
    def cancel(self, request: Request, pk: str) -> Response:
        """Drop a check in which no engine has failed. For the granting authority."""
        return self.act_on(acts.cancel, ConformityReasonSerializer)

    @post_route(ConformityReasonSerializer)
    def abandon(self, request: Request, pk: str) -> Response:
        """End a sample that is never agreed or completed: the failure stands. For the granting authority."""
        return self.act_on(acts.abandon, ConformityReasonSerializer)
