"""What the conformity routes share."""

from typing import TypeVar

from django.db.models import Model, QuerySet
from django.shortcuts import get_object_or_404
from rest_framework import serializers

from accounts.api.base import MemberViewSet
from approvals.models import Approval

M = TypeVar("M", bound=Model)


class ConformityReasonSerializer(serializers.Serializer[None]):
    reason = serializers.CharField(max_length=10_000, default="", allow_blank=True, help_text="Must be given.")


class ConformityViewSet(MemberViewSet[M]):
    def approval(self) -> Approval:
        """The one that a route under `approvals/{id}/` names."""
        approval = get_object_or_404(Approval.objects.visible_to(self.member), pk=self.kwargs["approval_id"])
        self.expect_revision(approval)
        return approval


class UnderApprovalViewSet(ConformityViewSet[M]):
    def visible(self) -> QuerySet[M]:
        return super().visible().filter(approval=self.approval())
