"""The `approvals/` routes. Each calls the act that the page calls."""

from uuid import UUID

from django.http import FileResponse
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema
from rest_framework import mixins
from rest_framework.request import Request
from rest_framework.response import Response

from accounts.api.base import FileNegotiation, MemberViewSet, ReadableViewSet, post_route
from approvals.applications.serializers import (
    ApplicationDetailSerializer,
    CommunicationSerializer,
    DecisionReasonSerializer,
)
from approvals.decisions import acts, lifecycle
from approvals.decisions import serializers as shapes
from approvals.decisions.corrections import correct
from approvals.decisions.installations import check_against
from approvals.decisions.numbers import mark_file
from approvals.information.installation import Installation
from approvals.models import Approval, Communication


class VisibleApprovals(MemberViewSet[Approval]):
    queryset = Approval.objects.prefetch_related("communications__application")
    serializer_class = shapes.ApprovalSerializer


class ApprovalViewSet(mixins.ListModelMixin, mixins.RetrieveModelMixin, VisibleApprovals):
    """Approvals. A manufacturer reads its own; authorities and technical services read all."""

    filterset_fields = ("state", "law", "edition")

    @post_route(shapes.ModificationSerializer, responses={201: ApplicationDetailSerializer})
    def modifications(self, request: Request, pk: UUID) -> Response:
        """The holder gets a draft application for an extension, filled in from the approval."""
        approval = self.object_for(lifecycle.MODIFY)
        extension = acts.notify_modification(approval, self.member, **self.valid_body(shapes.ModificationSerializer))
        return Response(ApplicationDetailSerializer(extension, context=self.get_serializer_context()).data, status=201)

    @post_route(DecisionReasonSerializer)
    def withdraw(self, request: Request, pk: UUID) -> Response:
        """The granting authority withdraws the approval and communicates it."""
        return self.act_on(acts.withdraw, DecisionReasonSerializer, lifecycle.WITHDRAW)

    @post_route()
    def discontinue(self, request: Request, pk: UUID) -> Response:
        """The holder's call gives notice; the granting authority's then ends the approval and communicates it."""
        return self.act_on(acts.discontinue)

    @post_route(
        shapes.InstallationSerializer, responses=shapes.InstallationCheckSerializer, url_path="installation-check"
    )
    def installation_check(self, request: Request, pk: UUID) -> Response:
        """Hold an installation against the approved limits. Nothing is stored."""
        approval, stated = self.get_object(), self.valid_body(shapes.InstallationSerializer)
        findings = check_against(approval, stated.pop("engine"), Installation(**stated))
        check = {"complies": all(finding.complies for finding in findings), "findings": findings}
        return Response(shapes.InstallationCheckSerializer(check).data)


class MarkViewSet(VisibleApprovals):
    content_negotiation_class = FileNegotiation

    def _file(self, suffix: str) -> FileResponse:
        return mark_file(self.get_object(), suffix, self.valid_query(shapes.MarkSizeSerializer)["size"])

    @extend_schema(parameters=[shapes.MarkSizeSerializer], responses={(200, "image/svg+xml"): OpenApiTypes.BINARY})
    def svg(self, request: Request, pk: UUID) -> FileResponse:
        """The approval mark, in millimetres."""
        return self._file("svg")

    @extend_schema(parameters=[shapes.MarkSizeSerializer], responses={(200, "application/pdf"): OpenApiTypes.BINARY})
    def pdf(self, request: Request, pk: UUID) -> FileResponse:
        """The approval mark on a page, true to scale."""
        return self._file("pdf")


class CommunicationViewSet(ReadableViewSet[Communication]):
    """The forms issued for all five outcomes."""

    queryset = Communication.objects.select_related("application")
    serializer_class = CommunicationSerializer
    filterset_fields = ("kind",)

    @post_route(shapes.CorrectionSerializer, responses={201: CommunicationSerializer})
    def correct(self, request: Request, pk: str) -> Response:
        """The issuing authority supersedes a misprinted form. Give only the items whose wording changes."""
        misprinted = self.get_object()
        wording = self.valid_body(shapes.CorrectionSerializer)
        correction = correct(misprinted, self.member, wording.pop("reason"), wording)
        return Response(self.get_serializer(correction).data, status=201)
