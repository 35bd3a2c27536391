from rest_framework import mixins, serializers
from rest_framework.request import Request
from rest_framework.response import Response

from accounts.api.base import post_route
from approvals.conformity.api import ConformityReasonSerializer, ConformityViewSet
from approvals.conformity.corrective import acts
from approvals.conformity.models import CorrectiveAction


class MeasuresSerializer(serializers.Serializer[None]):
    measures = serializers.CharField(max_length=10_000)


class CorrectiveActionSerializer(serializers.ModelSerializer[CorrectiveAction]):
    class Meta:
        model = CorrectiveAction
        fields = (
            *("id", "case_id", "number", "approval", "origin", "cop_check", "cause", "failed_on", "created_at"),
            *("state", "state_reason", "measures"),
        )


class CorrectiveActionViewSet(mixins.ListModelMixin, mixins.RetrieveModelMixin, ConformityViewSet[CorrectiveAction]):
    """Opened by a failed check, an unsatisfactory inspection, or a production test over a limit."""

    queryset = CorrectiveAction.objects.all()
    serializer_class = CorrectiveActionSerializer
    filterset_fields = ("state",)

    @post_route(MeasuresSerializer)
    def report(self, request: Request, pk: str) -> Response:
        """Report the measures taken. For the holder."""
        return self.act_on(acts.report, MeasuresSerializer)

    @post_route()
    def accept(self, request: Request, pk: str) -> Response:
        """Confirm that conformity is restored. For the granting authority."""
        return self.act_on(acts.accept)

    @post_route(ConformityReasonSerializer)
    def reject(self, request: Request, pk: str) -> Response:
        """Ask for further measures. For the granting authority."""
        return self.act_on(acts.reject, ConformityReasonSerializer)

    @post_route(ConformityReasonSerializer)
    def withdraw(self, request: Request, pk: str) -> Response:
        """Withdraw the approval on the ground of this failure. For the granting authority."""
        return self.act_on(acts.withdraw, ConformityReasonSerializer)
