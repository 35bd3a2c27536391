from uuid import UUID

from django.db.models import QuerySet
from drf_spectacular.utils import extend_schema
from rest_framework import mixins, serializers

from accounts.api.base import MemberViewSet
from approvals.trail.visibility import trail_of
from approvals.trail.wording import sentence
from ledger.api import NewestFirst
from ledger.models import AuditEntry


class AuditEntrySerializer(serializers.ModelSerializer[AuditEntry]):
    summary = serializers.SerializerMethodField(help_text="The act as a sentence. It is not stored or hashed.")

    class Meta:
        model = AuditEntry
        fields = [
            *("sequence", "id", "created_at", "case_id", "action"),
            *("actor_id", "actor_name", "organisation_id", "organisation_name"),
            *("subject_type", "subject_id", "subject_label", "details", "changes", "evidence", "previous_hash", "hash"),
            "summary",
        ]

    def get_summary(self, entry: AuditEntry) -> str:
        return sentence(entry)


class InOrderOfTheChain(NewestFirst):
    ordering = "sequence"


@extend_schema(summary="Read a case's audit trail", description="Oldest first. Applications and tests name their case.")
class TrailViewSet(mixins.ListModelMixin, MemberViewSet[AuditEntry]):
    queryset = AuditEntry.objects.none()
    serializer_class = AuditEntrySerializer
    pagination_class = InOrderOfTheChain

    def visible(self) -> QuerySet[AuditEntry]:
        case_id: UUID = self.kwargs["case_id"]
        return trail_of(self.member, case_id).entries
