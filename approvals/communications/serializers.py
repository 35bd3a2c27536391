"""Communications as the REST API reads and writes them."""

from typing import Any

from rest_framework import serializers

from approvals.communications.corrections import CORRECTABLE
from approvals.models import Communication, Outcome


class CommunicationSerializer(serializers.Serializer[Communication]):
    id = serializers.UUIDField()
    kind = serializers.ChoiceField(Outcome.choices)
    document = serializers.UUIDField(source="document_id")
    information_document = serializers.SerializerMethodField(help_text="Null if there is none, or none for you.")
    extension = serializers.IntegerField(allow_null=True)
    issued_on = serializers.DateField()
    corrects = serializers.UUIDField(source="corrects_id", allow_null=True, help_text="The form that it supersedes.")

    def get_information_document(self, communication: Communication) -> str | None:
        readable = communication.annex_is_for(self.context["view"].member)
        return str(communication.information_document_id) if readable else None


class CorrectionSerializer(serializers.Serializer[Any]):
    reason = serializers.CharField(max_length=2000)

    def get_fields(self) -> dict[str, Any]:
        wording = {
            key: serializers.CharField(required=False, allow_blank=True, help_text=label)
            for key, (label, _kind) in CORRECTABLE.items()
        }
        return super().get_fields() | wording
