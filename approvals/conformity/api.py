"""What the conformity routes share."""

from typing import TypeVar

from django.db.models import Model
from django.shortcuts import get_object_or_404
from rest_framework import serializers
from rest_framework.response import Response

from accounts.api import MemberViewSet
from approvals.models import Approval

M = TypeVar("M", bound=Model)


class ConformityReasonSerializer(serializers.Serializer[None]):
    reason = serializers.CharField(max_length=10_000, default="", allow_blank=True, help_text="Must be given.")


class ConformityViewSet(MemberViewSet[M]):
    def approval(self) -> Approval:
        """The one that a route under `approvals/{id}/` names."""
        approval = get_object_or_404(Approval.objects.visible_to(self.member), pk=self.kwargs["approval_id"])
        if (tag := self.request.headers.get("If-Match", "*").strip()) != "*":
            approval.expected_revision = tag.removeprefix("W/").strip('"')
        return approval

    def reason(self) -> str:
        return str(self.valid_body(ConformityReasonSerializer)["reason"])

    def show(self, row: M, status: int = 200) -> Response:
        """Read afresh, as the act may have added related rows."""
        return Response(self.get_serializer(self.visible().get(pk=row.pk)).data, status)
