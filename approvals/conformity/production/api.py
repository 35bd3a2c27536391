from drf_spectacular.utils import OpenApiParameter
from rest_framework import mixins, serializers
from rest_framework.request import Request
from rest_framework.response import Response

from accounts.api.base import get_route, post_route
from approvals.conformity.api import ConformityReasonSerializer, UnderApprovalViewSet
from approvals.conformity.models import ProductionTest
from approvals.conformity.production import acts
from approvals.conformity.production.charts import ControlChart, control_charts


class MeasuredSerializer(serializers.Serializer[None]):
    """In g/kWh, before deterioration."""

    CO = serializers.FloatField()
    HC = serializers.FloatField()
    NOx = serializers.FloatField()
    PT = serializers.FloatField()
    PN = serializers.FloatField(required=False, help_text="Per kWh, where the approval has a limit for it.")


class ProductionTestSerializer(serializers.ModelSerializer[ProductionTest]):
    engine_code = serializers.CharField(required=False, help_text="By default the parent engine's.")
    measured = MeasuredSerializer()
    final = serializers.DictField(child=serializers.FloatField(), read_only=True)
    limits = serializers.DictField(child=serializers.FloatField(), read_only=True)
    retraction = serializers.CharField(source="retraction.reason", read_only=True, allow_null=True)

    class Meta:
        model = ProductionTest
        fields = (
            *("id", "created_at", "serial_number", "engine_code", "tested_on"),
            *("measured", "final", "limits", "within_limits", "retraction"),
        )
        read_only_fields = ("within_limits",)


class ControlFindingSerializer(serializers.Serializer[None]):
    position = serializers.IntegerField(help_text="Among `values`, from 1.")
    test = serializers.UUIDField(source="test.pk")
    code = serializers.CharField(help_text="`over_limit`, `beyond_control_limit` or `run`.")
    message = serializers.CharField()


class ControlChartSerializer(serializers.Serializer[ControlChart]):
    pollutant = serializers.CharField()
    limit = serializers.FloatField()
    values = serializers.ListField(child=serializers.FloatField(), help_text="Final values, in order of date.")
    mean = serializers.FloatField(source="stability.centre", allow_null=True)
    lower_control_limit = serializers.FloatField(source="stability.lower", allow_null=True)
    upper_control_limit = serializers.FloatField(source="stability.upper", allow_null=True)
    findings = ControlFindingSerializer(many=True)


class ControlChartsSerializer(serializers.Serializer[dict[str, object]]):
    engine_code = serializers.CharField()
    charts = ControlChartSerializer(many=True)


class ChartQuerySerializer(serializers.Serializer[None]):
    engine_code = serializers.CharField(required=False)


class ProductionTestViewSet(mixins.ListModelMixin, UnderApprovalViewSet[ProductionTest]):
    """The holder's log of its own production tests."""

    queryset = ProductionTest.objects.select_related("retraction")
    serializer_class = ProductionTestSerializer
    filterset_fields = ("engine_code",)

    def create(self, request: Request, approval_id: str) -> Response:
        """Log one test. For the holder. A value over a limit opens corrective action."""
        approval = self.approval()
        entry = acts.Entry(**self.valid_body(ProductionTestSerializer))
        return self.shown(acts.log_test(approval, self.member, entry), 201)

    @post_route(ConformityReasonSerializer)
    def retract(self, request: Request, approval_id: str, pk: str) -> Response:
        """Strike out a wrong entry. For the holder."""
        return self.act_on(acts.retract, ConformityReasonSerializer)

    @get_route(
        ControlChartsSerializer,
        parameters=[OpenApiParameter("engine_code", description="By default the parent engine's.")],
        detail=False,
        url_path="control-charts",
    )
    def control_charts(self, request: Request, approval_id: str) -> Response:
        """The figures of the control chart for each limit."""
        code = self.valid_query(ChartQuerySerializer).get("engine_code") or self.approval().parent_engine
        charts = control_charts(self.visible(), code)
        return Response(ControlChartsSerializer({"engine_code": code, "charts": charts}).data)
