from typing import Any

from django.db.models import QuerySet
from django.utils.translation import gettext as _
from drf_spectacular.utils import extend_schema
from rest_framework import mixins, serializers, status
from rest_framework.request import Request
from rest_framework.response import Response

from accounts.api.base import MemberViewSet
from ledger.refusals import BadInput, Refusal
from testing.transient.gathered import acts
from testing.transient.models import GatheredReport


class GatheredReportSerializer(serializers.ModelSerializer[GatheredReport]):
    class Meta:
        model = GatheredReport
        fields = ["id", "number", "engine_code", "level", "verdict", "esc", "elr", "etc", "document", "created_at"]
        read_only_fields = fields


class GatheringSerializer(serializers.Serializer[Any]):
    tests = serializers.ListField(child=serializers.UUIDField(), max_length=len(acts.cycles_of()))


class GatheredReportViewSet(mixins.ListModelMixin, mixins.RetrieveModelMixin, MemberViewSet[GatheredReport]):
    """Reports that gather the ESC, ELR and ETC of one engine against one row of limits."""

    queryset = GatheredReport.objects.none()
    serializer_class = GatheredReportSerializer
    filterset_fields = ["engine_code"]

    def visible(self) -> QuerySet[GatheredReport]:
        return GatheredReport.objects.visible_to(self.member)

    @extend_schema(request=GatheringSerializer, responses={201: GatheredReportSerializer})
    def create(self, request: Request) -> Response:
        """Issue the report over two or three signed tests. For a signatory of their technical service."""
        acts.check_may_gather(self.member)
        ids = self.valid_body(GatheringSerializer)["tests"]
        found = acts.own_tests(self.member).in_bulk(ids)
        if unknown := [pk for pk in ids if pk not in found]:
            text = _("Your technical service has no test %s.")
            raise BadInput(*(Refusal("does_not_exist", text % pk, attr="tests") for pk in unknown))
        report = acts.gather(self.member, [found[pk] for pk in ids])
        return Response(GatheredReportSerializer(report).data, status=status.HTTP_201_CREATED)
