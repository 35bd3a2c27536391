"""The `approvals/` routes. Each calls the act that the page calls."""

from datetime import date
from typing import Any
from uuid import UUID

from django.http import FileResponse
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema, extend_schema_field
from rest_framework import mixins, serializers
from rest_framework.request import Request
from rest_framework.response import Response

from accounts.api.base import FileNegotiation, MemberViewSet, ReadableViewSet, post_route
from approvals.applications.serializers import (
    CommunicationSerializer,
)
from approvals.communications.misprints import CORRECTABLE
from approvals.decisions import acts, lifecycle
from approvals.decisions.acts import check_against
from approvals.decisions.corrections import correct
from approvals.decisions.ending_serializers import DiscontinuationSerializer, EndingSerializer, WithdrawalSerializer
from approvals.decisions.endings import endings_known_to
from approvals.decisions.numbers import mark_file
from approvals.decisions.proposal_api import DecidingRoutes
from approvals.decisions.serializers import ExaminedApplicationSerializer, StandingProposalField
from approvals.information.installation import Installation
from approvals.models import Approval, Communication


class ApprovalSerializer(serializers.ModelSerializer[Approval]):
    """Every technical service can read this, so it holds only what the forms print."""

    level = serializers.CharField(source="band", help_text="The band's or row's letter; empty if it has none.")
    engine_codes = serializers.ListField(source="engine_code_list", child=serializers.CharField())
    ended_engine_codes = serializers.ListField(source="ended_code_list", child=serializers.CharField())
    endings = serializers.SerializerMethodField(help_text="With each last engine. A mere notice is for the parties.")
    communications = CommunicationSerializer(many=True, help_text="Oldest first.")
    revision = serializers.IntegerField(source="revision_number", help_text="Since the last grant or extension.")
    proposal = StandingProposalField()
    package = serializers.SerializerMethodField(
        help_text="The document that holds the information package. Null if there is none, or none for you."
    )
    notice_given_on = serializers.SerializerMethodField(
        help_text="When the holder said that production had ceased. For the parties, until it is communicated."
    )

    class Meta:
        model = Approval
        fields = read_only_fields = (
            "id",
            "case_id",
            "state",
            "state_reason",
            "number",
            "full_number",
            "extension",
            "revision",
            "law",
            "edition",
            "level",
            "cycle",
            "is_vehicle",
            "family_name",
            "engine_codes",
            "ended_engine_codes",
            "parent_engine",
            "holder",
            "holder_name",
            "authority",
            "technical_service",
            "application",
            "granted_on",
            "extended_on",
            "notice_given_on",
            "ended_on",
            "endings",
            "communications",
            "package",
            "proposal",
        )

    @extend_schema_field(EndingSerializer(many=True))
    def get_endings(self, approval: Approval) -> Any:
        return EndingSerializer(endings_known_to(approval, self.context["view"].member), many=True).data

    def get_package(self, approval: Approval) -> UUID | None:
        current = (each for each in approval.packages.all() if each.application_id == approval.application_id)
        return next((each.document_id for each in current if each.is_for(self.context["view"].member)), None)

    def get_notice_given_on(self, approval: Approval) -> date | None:
        return approval.notice_known_to(self.context["view"].member)


class ModificationSerializer(serializers.Serializer[Any]):
    description = serializers.CharField(help_text="What changes. The extension's form prints it.")


class MarkSizeSerializer(serializers.Serializer[Any]):
    size = serializers.FloatField(
        default=None, help_text="In mm: the circle's diameter, at least 8, or the height of the Directive's letters."
    )


class AbsorbedPowerSerializer(serializers.Serializer[Any]):
    idle = serializers.FloatField(required=False, min_value=0)
    intermediate = serializers.FloatField(required=False, min_value=0)
    rated = serializers.FloatField(required=False, min_value=0)


class InstallationSerializer(serializers.Serializer[Any]):
    engine = serializers.CharField(default="", help_text="Its code. Needed for a family of several engines.")
    intake_depression_kpa = serializers.FloatField(min_value=0, max_value=1000)
    back_pressure_kpa = serializers.FloatField(min_value=0, max_value=1000)
    absorbed_power_kw = AbsorbedPowerSerializer(default=dict)


class FindingSerializer(serializers.Serializer[Any]):
    attr = serializers.CharField()
    value = serializers.FloatField()
    limit = serializers.FloatField()
    unit = serializers.CharField()
    complies = serializers.BooleanField()
    message = serializers.CharField()
    clause = serializers.CharField()


class InstallationCheckSerializer(serializers.Serializer[Any]):
    complies = serializers.BooleanField()
    findings = FindingSerializer(many=True)


class CorrectionSerializer(serializers.Serializer[Any]):
    reason = serializers.CharField(max_length=2000)

    def get_fields(self) -> dict[str, Any]:
        wording = {
            key: serializers.CharField(required=False, allow_blank=True, help_text=label)
            for key, (label, _kind) in CORRECTABLE.items()
        }
        return super().get_fields() | wording


class VisibleApprovals(MemberViewSet[Approval]):
    queryset = Approval.objects.prefetch_related(
        "endings", "communications__application", "packages__application", "proposals"
    )
    serializer_class = ApprovalSerializer


class ApprovalViewSet(mixins.ListModelMixin, mixins.RetrieveModelMixin, DecidingRoutes[Approval], VisibleApprovals):
    """Approvals. A manufacturer reads its own; authorities and technical services read all."""

    filterset_fields = ("state", "law", "edition")

    @post_route(ModificationSerializer, responses={201: ExaminedApplicationSerializer})
    def modifications(self, request: Request, pk: UUID) -> Response:
        """The holder gets a draft application for an extension, filled in from the approval."""
        approval = self.object_for(lifecycle.MODIFY)
        extension = acts.notify_modification(approval, self.member, **self.valid_body(ModificationSerializer))
        return Response(
            ExaminedApplicationSerializer(extension, context=self.get_serializer_context()).data, status=201
        )

    @post_route(WithdrawalSerializer)
    def withdraw(self, request: Request, pk: UUID) -> Response:
        """The granting authority withdraws the approval and communicates it."""
        return self.act_on(acts.withdraw, WithdrawalSerializer, lifecycle.WITHDRAW)

    @post_route(DiscontinuationSerializer)
    def discontinue(self, request: Request, pk: UUID) -> Response:
        """The holder's call gives notice; the granting authority's then ends the approval and communicates it."""
        return self.act_on(acts.discontinue, DiscontinuationSerializer)

    @post_route(url_path="compile-package")
    def compile_package(self, request: Request, pk: UUID) -> Response:
        """The granting authority has the information package made for an approval that was granted without one."""
        return self.act_on(acts.compile_package)

    @post_route(InstallationSerializer, responses=InstallationCheckSerializer, url_path="installation-check")
    def installation_check(self, request: Request, pk: UUID) -> Response:
        """Hold an installation against the approved limits. Nothing is stored."""
        approval, stated = self.get_object(), self.valid_body(InstallationSerializer)
        findings = check_against(approval, stated.pop("engine"), Installation(**stated))
        check = {"complies": all(finding.complies for finding in findings), "findings": findings}
        return Response(InstallationCheckSerializer(check).data)


class MarkViewSet(VisibleApprovals):
    content_negotiation_class = FileNegotiation

    def _file(self, suffix: str) -> FileResponse:
        return mark_file(self.get_object(), suffix, self.valid_query(MarkSizeSerializer)["size"])

    @extend_schema(parameters=[MarkSizeSerializer], responses={(200, "image/svg+xml"): OpenApiTypes.BINARY})
    def svg(self, request: Request, pk: UUID) -> FileResponse:
        """The approval mark, in millimetres."""
        return self._file("svg")

    @extend_schema(parameters=[MarkSizeSerializer], responses={(200, "application/pdf"): OpenApiTypes.BINARY})
    def pdf(self, request: Request, pk: UUID) -> FileResponse:
        """The approval mark on a page, true to scale."""
        return self._file("pdf")


class CommunicationViewSet(ReadableViewSet[Communication]):
    """The forms issued for every outcome."""

    queryset = Communication.objects.select_related("application")
    serializer_class = CommunicationSerializer
    filterset_fields = ("kind",)

    @post_route(CorrectionSerializer, responses={201: CommunicationSerializer})
    def correct(self, request: Request, pk: str) -> Response:
        """The issuing authority supersedes a misprinted form. Give only the items whose wording changes."""
        misprinted = self.get_object()
        wording = self.valid_body(CorrectionSerializer)
        correction = correct(misprinted, self.member, wording.pop("reason"), wording)
        return Response(self.get_serializer(correction).data, status=201)
