"""Approvals as the REST API reads and writes them."""

from datetime import date
from typing import Any

from rest_framework import serializers

from approvals.applications.serializers import CommunicationSerializer
from approvals.decisions.corrections import CORRECTABLE
from approvals.models import Approval


class ApprovalSerializer(serializers.ModelSerializer[Approval]):
    """Every technical service can read this, so it holds only what the forms print."""

    level = serializers.CharField(source="band", help_text="The band's or row's letter; empty if it has none.")
    engine_codes = serializers.ListField(source="engine_code_list", child=serializers.CharField())
    communications = CommunicationSerializer(many=True, help_text="Oldest first.")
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
            "law",
            "edition",
            "level",
            "cycle",
            "is_vehicle",
            "family_name",
            "engine_codes",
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
            "communications",
        )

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
