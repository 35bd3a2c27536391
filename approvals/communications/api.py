"""The `communications/` routes."""

from django.db.models import QuerySet
from drf_spectacular.utils import extend_schema
from rest_framework import mixins
from rest_framework.decorators import action
from rest_framework.request import Request
from rest_framework.response import Response

from accounts.api import MemberViewSet
from approvals.communications.corrections import correct
from approvals.communications.serializers import CommunicationSerializer, CorrectionSerializer
from approvals.models import Communication


class CommunicationViewSet(mixins.ListModelMixin, mixins.RetrieveModelMixin, MemberViewSet[Communication]):
    """The forms issued for all five outcomes."""

    queryset = Communication.objects.none()
    serializer_class = CommunicationSerializer
    filterset_fields = ("kind",)

    def visible(self) -> QuerySet[Communication]:
        return Communication.objects.visible_to(self.member).select_related("application")

    @extend_schema(request=CorrectionSerializer, responses={201: CommunicationSerializer})
    @action(detail=True, methods=["post"])
    def correct(self, request: Request, pk: str) -> Response:
        """The issuing authority supersedes a misprinted form. Give only the items whose wording changes."""
        misprinted = self.get_object()
        wording = self.valid_body(CorrectionSerializer)
        correction = correct(misprinted, self.member, wording.pop("reason"), wording)
        return Response(self.get_serializer(correction).data, status=201)
