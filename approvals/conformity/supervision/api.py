from django.db.models import QuerySet
from django.shortcuts import get_object_or_404
from drf_spectacular.utils import extend_schema
from rest_framework import mixins, serializers
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from approvals.conformity.api import ConformityViewSet
from approvals.conformity.models import ControlPlan, Inspection, NextInspection
from approvals.conformity.supervision import acts


class ControlPlanSerializer(serializers.ModelSerializer[ControlPlan]):
    accepted_at = serializers.DateTimeField(source="acceptance.created_at", read_only=True, allow_null=True)

    class Meta:
        model = ControlPlan
        fields = ("id", "version", "created_at", "accepted_at", *ControlPlan.ITEMS)
        read_only_fields = ("version",)


class InspectionSerializer(serializers.ModelSerializer[Inspection]):
    class Meta:
        model = Inspection
        fields = ("id", "created_at", "officer_name", *Inspection.ITEMS)
        read_only_fields = ("officer_name",)


class NextInspectionSerializer(serializers.ModelSerializer[NextInspection]):
    reason = serializers.CharField(write_only=True, max_length=10_000)
    is_overdue = serializers.BooleanField(read_only=True)

    class Meta:
        model = NextInspection
        fields = ("due_on", "is_overdue", "reason")


class ControlPlanViewSet(mixins.ListModelMixin, ConformityViewSet[ControlPlan]):
    """The versions of the holder's control plan, newest first."""

    queryset = ControlPlan.objects.none()
    serializer_class = ControlPlanSerializer

    def visible(self) -> QuerySet[ControlPlan]:
        return ControlPlan.objects.visible_to(self.member).filter(approval=self.approval()).select_related("acceptance")

    def create(self, request: Request, approval_id: str) -> Response:
        """File a new version. For the holder."""
        return self.show(acts.file_plan(self.approval(), self.member, self.valid_body(ControlPlanSerializer)), 201)

    @extend_schema(request=None)
    @action(detail=True, methods=["post"])
    def accept(self, request: Request, approval_id: str, pk: str) -> Response:
        """Accept the latest version. For the granting authority."""
        acts.accept_plan(plan := self.get_object(), self.member)
        return self.show(plan)


class InspectionViewSet(mixins.ListModelMixin, ConformityViewSet[Inspection]):
    """The authority's inspections of the holder's production."""

    queryset = Inspection.objects.none()
    serializer_class = InspectionSerializer

    def visible(self) -> QuerySet[Inspection]:
        return Inspection.objects.visible_to(self.member).filter(approval=self.approval())

    def create(self, request: Request, approval_id: str) -> Response:
        """Record one. For the granting authority."""
        inspection = acts.record_inspection(self.approval(), self.member, self.valid_body(InspectionSerializer))
        return self.show(inspection, 201)


class NextInspectionViewSet(ConformityViewSet[NextInspection]):
    queryset = NextInspection.objects.none()
    serializer_class = NextInspectionSerializer

    def visible(self) -> QuerySet[NextInspection]:
        return NextInspection.objects.visible_to(self.member).filter(approval=self.approval())

    def retrieve(self, request: Request, approval_id: str) -> Response:
        """When the next inspection falls due; 404 if none does."""
        return self.show(get_object_or_404(self.visible()))

    def update(self, request: Request, approval_id: str) -> Response:
        """Set the day. For the granting authority."""
        return self.show(acts.reschedule(self.approval(), self.member, **self.valid_body(NextInspectionSerializer)))
