from typing import Any

from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from accounts.api.base import MemberViewSet, post_route
from testing import witnessing
from testing.api.serializers import TestReasonSerializer, TestSerializer
from testing.models import TestRun


class SiteSerializer(serializers.Serializer[Any]):
    site = serializers.CharField(max_length=witnessing.LONGEST_SITE, help_text="As the report will print it.")


class WitnessingSerializer(SiteSerializer):
    witness = serializers.UUIDField(
        default=None, allow_null=True, help_text="The `id` of one of the `colleagues` in the test's `assignment/`."
    )


class WitnessingViewSet(MemberViewSet[TestRun]):
    queryset = TestRun.objects.all()
    serializer_class = TestSerializer

    @post_route(SiteSerializer, url_path="request-witnessing")
    def request_witnessing(self, request: Request, pk: Any) -> Response:
        """As the manufacturer, ask to run an ordered test at your own site."""
        return self.act_on(witnessing.request_witnessing, SiteSerializer, witnessing.REQUEST)

    @post_route(TestReasonSerializer, url_path="decline-witnessing")
    def decline_witnessing(self, request: Request, pk: Any) -> Response:
        """As the technical service, turn that request down."""
        return self.act_on(witnessing.decline, TestReasonSerializer, witnessing.DECLINE)

    @post_route(WitnessingSerializer)
    def witnessing(self, request: Request, pk: Any) -> Response:
        """As the technical service, agree to witness the test, or name its site and witness anew."""
        return self.act_on(witnessing.arrange, WitnessingSerializer, witnessing.arranging(self.get_object()))

    @post_route(TestReasonSerializer, url_path="end-witnessing")
    def end_witnessing(self, request: Request, pk: Any) -> Response:
        """As the technical service, take the test back, as long as no run is on file."""
        return self.act_on(witnessing.end, TestReasonSerializer, witnessing.END)
