from typing import Any

from django.conf import settings
from django.urls import reverse
from rest_framework import serializers

from accounts.api.base import list_serializer
from approvals.laws import law_choices
from approvals.models import Approval
from approvals.register.models import Dispatch
from approvals.register.sequences import HIGHEST_SEQUENCE


class RegisterEntrySerializer(serializers.ModelSerializer[Approval]):
    engine_codes = serializers.ListField(source="engine_code_list", child=serializers.CharField())
    public_url = serializers.SerializerMethodField()

    class Meta:
        model = Approval
        fields = read_only_fields = (
            *("id", "state", "number", "full_number", "extension", "law", "edition", "band", "authority"),
            *("holder_name", "family_name", "engine_codes", "granted_on", "extended_on", "ended_on", "public_url"),
        )

    def get_public_url(self, approval: Approval) -> str:
        return settings.BASE_URL + reverse("public-approval", args=[approval.pk])


RegisterPageSerializer = list_serializer("RegisterPageSerializer", RegisterEntrySerializer)


class DispatchSerializer(serializers.ModelSerializer[Dispatch]):
    told_at = serializers.DateTimeField(source="created_at")

    class Meta:
        model = Dispatch
        fields = read_only_fields = ("authority", "authority_name", "country_number", "told_at")


RecipientsSerializer = list_serializer("RecipientsSerializer", DispatchSerializer)


class MomentSerializer(serializers.Serializer[Any]):
    at = serializers.DateTimeField()
    kind = serializers.CharField()
    title = serializers.CharField()
    by = serializers.CharField(help_text="The organisation.")
    reason = serializers.CharField()
    document = serializers.UUIDField(source="document.pk", allow_null=True)
    told = DispatchSerializer(many=True, help_text="The other authorities that a communication went to.")


TimelineSerializer = list_serializer("TimelineSerializer", MomentSerializer)


class SequenceSerializer(serializers.Serializer[Any]):
    law = serializers.ChoiceField(law_choices())
    next = serializers.IntegerField(min_value=1, max_value=HIGHEST_SEQUENCE, help_text="Without the series.")


SequencesSerializer = list_serializer("SequencesSerializer", SequenceSerializer)
