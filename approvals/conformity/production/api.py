from django.db.models import QuerySet
from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework import mixins, serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from approvals.conformity.api import ConformityReasonSerializer, ConformityViewSet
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


class ProductionTestViewSet(mixins.ListModelMixin, ConformityViewSet[ProductionTest]):
    """The holder's log of its own production tests."""

    queryset = ProductionTest.objects.none()
    serializer_class = ProductionTestSerializer
    filterset_fields = ("engine_code",)

    def visible(self) -> QuerySet[ProductionTest]:
        logged = ProductionTest.objects.visible_to(self.member)
        return logged.filter(approval=self.approval()).select_related("retraction")

    def create(self, request: Request, approval_id: str) -> Response:
        """Log one test. For the holder. A value over a limit opens corrective action."""
        approval = self.approval()
        entry = acts.Entry(**self.valid_body(ProductionTestSerializer))
        return self.show(acts.log_test(approval, self.member, entry), 201)

    @extend_schema(request=ConformityReasonSerializer)
    @action(detail=True, methods=["post"])
    def retract(self, request: Request, approval_id: str, pk: str) -> Response:
        """Strike out a wrong entry. For the holder."""
        acts.retract(test := self.get_object(), self.member, self.reason())
        return self.show(test)

    @extend_schema(
        parameters=[OpenApiParameter("engine_code", description="By default the parent engine's.")],
        responses=ControlChartsSerializer,
    )
    @action(detail=False, url_path="control-charts")
    def control_charts(self, request: Request, approval_id: str) -> Response:
        """The figures of the control chart for each limit."""
        query = ChartQuerySerializer(data=request.query_params)
        query.is_valid(raise_exception=True)
        code = query.validated_data.get("engine_code") or self.approval().parent_engine
        charts = control_charts(ProductionTest.objects.visible_to(self.member).filter(approval=self.approval()), code)
        return Response(ControlChartsSerializer({"engine_code": code, "charts": charts}).data)
