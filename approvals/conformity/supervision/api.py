from django.shortcuts import get_object_or_404
from rest_framework import mixins, serializers
from rest_framework.request import Request
from rest_framework.response import Response

from accounts.api.base import post_route
from approvals.conformity.api import UnderApprovalViewSet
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


class ControlPlanViewSet(mixins.ListModelMixin, UnderApprovalViewSet[ControlPlan]):
    """The versions of the holder's control plan, newest first."""

    queryset = ControlPlan.objects.select_related("acceptance")
    serializer_class = ControlPlanSerializer

    def create(self, request: Request, approval_id: str) -> Response:
        """File a new version. For the holder."""
        return self.shown(acts.file_plan(self.approval(), self.member, self.valid_body(ControlPlanSerializer)), 201)

    @post_route()
    def accept(self, request: Request, approval_id: str, pk: str) -> Response:
        """Accept the latest version. For the granting authority."""
        return self.act_on(acts.accept_plan)


class InspectionViewSet(mixins.ListModelMixin, UnderApprovalViewSet[Inspection]):
    """The authority's inspections of the holder's production."""

    queryset = Inspection.objects.all()
    serializer_class = InspectionSerializer

    def create(self, request: Request, approval_id: str) -> Response:
        """Record one. For the granting authority."""
        inspection = acts.record_inspection(self.approval(), self.member, self.valid_body(InspectionSerializer))
        return self.shown(inspection, 201)


class NextInspectionViewSet(UnderApprovalViewSet[NextInspection]):
    queryset = NextInspection.objects.all()
    serializer_class = NextInspectionSerializer

    def retrieve(self, request: Request, approval_id: str) -> Response:
        """When the next inspection falls due; 404 if none does."""
        return self.shown(get_object_or_404(self.visible()))

    def update(self, request: Request, approval_id: str) -> Response:
        """Set the day. For the granting authority."""
        return self.shown(acts.reschedule(self.approval(), self.member, **self.valid_body(NextInspectionSerializer)))
