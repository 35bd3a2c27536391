"""What only the decisions know of an application or an approval, as the API shows it."""

from typing import Any

from drf_spectacular.utils import extend_schema_field, extend_schema_serializer
from rest_framework import serializers

from approvals.applications.serializers import ApplicationDetailSerializer
from approvals.decisions.proposals import latest_proposal, stands
from approvals.decisions.revisions import revision_obstacles
from approvals.models import Application, Approval, InformationPackage, Proposal
from ledger.api.schema import ErrorSerializer


class ProposalSerializer(serializers.ModelSerializer[Proposal]):
    body = serializers.DictField(help_text="That of the act.")

    class Meta:
        model = Proposal
        fields = read_only_fields = ("id", "decision", "body", "proposer_name", "created_at")


@extend_schema_field(ProposalSerializer(allow_null=True))
class StandingProposalField(serializers.ReadOnlyField):
    def __init__(self) -> None:
        super().__init__(source="*", help_text="For its authority: the decision that awaits a countersignature.")

    def to_representation(self, subject: Application | Approval) -> Any:
        proposal = latest_proposal(subject, self.context["view"].member)
        return ProposalSerializer(proposal).data if proposal and stands(proposal) else None


@extend_schema_serializer(component_name="ApplicationDetail")
class ExaminedApplicationSerializer(ApplicationDetailSerializer):
    proposal = StandingProposalField()
    package = serializers.SerializerMethodField(help_text="Once decided: the document of its information package.")
    revision_obstacles = serializers.SerializerMethodField(
        help_text="Why a complete modification cannot be a revision; empty if it can. Null once it is accepted."
    )

    def get_package(self, application: Application) -> str | None:
        package = InformationPackage.objects.filter(application=application).first()
        return str(package.document_id) if package else None

    @extend_schema_field(ErrorSerializer(many=True, allow_null=True))
    def get_revision_obstacles(self, application: Application) -> Any:
        found = revision_obstacles(application, self._member)
        return None if found is None else ErrorSerializer(found, many=True).data
