from typing import Any

from django.http import Http404
from django.utils.translation import gettext as _
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import OpenApiParameter, extend_schema
from rest_framework.request import Request
from rest_framework.response import Response

from accounts.api.base import ReadableViewSet, get_route, post_route
from ledger.refusals import BadInput, Refusal
from testing import amending, particulars, recording, signing
from testing.api.schemas import TestRecordSerializer
from testing.api.serializers import (
    NewAmendmentSerializer,
    NewTestSerializer,
    ParticularsSerializer,
    RecordVersionSerializer,
    SigningSerializer,
    TestReasonSerializer,
    TestSerializer,
)
from testing.lifecycle import AMEND, CLOSE, DESCRIBE, ENTER, RETRACT, SEND_BACK, SIGN, VOID
from testing.models import TestRun


class TestViewSet(ReadableViewSet[TestRun]):
    """Emission tests: those of your laboratory, and those of the applications you may read."""

    queryset = TestRun.objects.select_related(
        "version", "result", "signature", "replaced_by", "pending_amendment", "retraction", "witness__user"
    ).prefetch_related("issued_amendments__amendment")
    serializer_class = TestSerializer
    filterset_fields = ["state", "verdict", "purpose", "edition", "cycle", "engine_code"]

    @extend_schema(request=NewTestSerializer, responses={201: TestSerializer})
    def create(self, request: Request) -> Response:
        """Open a test that belongs to no application. A worker evaluates its record.

        A manufacturer's is a private trial run.
        """
        recording.check_may_open_tests(self.member)
        test = recording.open_recorded_test(self.member, **self.valid_body(NewTestSerializer))
        return self.shown(test, 201)

    @extend_schema(request=ParticularsSerializer)
    def partial_update(self, request: Request, pk: Any) -> Response:
        """Correct the particulars of an open test. All are optional, and one that is left out stays."""
        return self.act_on(particulars.describe, ParticularsSerializer, DESCRIBE)

    @get_route(TestRecordSerializer)
    def record(self, request: Request, pk: Any) -> Response:
        """The current record, with the data of the order filled in."""
        version = self.get_object().version
        if version is None:
            raise Http404
        return Response(version.record)

    @extend_schema(
        request=TestRecordSerializer,
        responses={202: TestSerializer},
        parameters=[OpenApiParameter("reason", description="Needed to change an imported value or a witnessed run.")],
    )
    @record.mapping.put
    def save_record(self, request: Request, pk: Any) -> Response:
        """Keep a new version of the record. `result` is null until a worker has evaluated it."""
        test = self.object_for(ENTER)
        if not isinstance(request.data, dict):
            raise BadInput(Refusal("invalid", _("A test record is one JSON object.")))
        reason = request.query_params.get("reason", "").replace("\0", "")
        recording.replace_record(test, self.member, request.data, reason)
        return self.shown(test, 202)

    @get_route(RecordVersionSerializer(many=True))
    def versions(self, request: Request, pk: Any) -> Response:
        """Every version of the record with its result, newest first."""
        versions = self.get_object().versions.select_related("result").prefetch_related("sources__file")
        return self.paged(versions, RecordVersionSerializer)

    @get_route(OpenApiTypes.OBJECT)
    def trace(self, request: Request, pk: Any) -> Response:
        """Each number of the current result by id, with its formula, inputs and paragraph."""
        result = self.get_object().result
        if result is None:
            raise Http404
        return Response(result.workings.trace)

    @post_route()
    def submit(self, request: Request, pk: Any) -> Response:
        """Hand the evaluated test to a signatory."""
        return self.act_on(signing.submit)

    @post_route(TestReasonSerializer, url_path="send-back")
    def send_back(self, request: Request, pk: Any) -> Response:
        """Reopen a submitted test for correction."""
        return self.act_on(signing.send_back, TestReasonSerializer, SEND_BACK)

    @post_route(SigningSerializer)
    def sign(self, request: Request, pk: Any) -> Response:
        """Freeze the test and issue its report. For a signatory who entered none of its data."""
        return self.act_on(signing.sign, SigningSerializer, SIGN)

    @post_route(TestReasonSerializer)
    def void(self, request: Request, pk: Any) -> Response:
        """Set the test aside; `replaced_by` names the new one. Once it is signed, for its authority alone."""
        return self.act_on(signing.void, TestReasonSerializer, VOID)

    @post_route(TestReasonSerializer)
    def close(self, request: Request, pk: Any) -> Response:
        """End an unsigned test that no authority ordered. None takes its place."""
        return self.act_on(particulars.close, TestReasonSerializer, CLOSE)

    @post_route(NewAmendmentSerializer)
    def amend(self, request: Request, pk: Any) -> Response:
        """Put changed particulars of a signed test to another person for signature."""
        return self.act_on(amending.amend, NewAmendmentSerializer, AMEND)

    @post_route(url_path="amend/sign", url_name="sign-amendment")
    def sign_amendment(self, request: Request, pk: Any) -> Response:
        """Issue the amendment, which becomes the test's `report` and supersedes the earlier one."""
        return self.act_on(amending.sign_amendment)

    @post_route(url_path="amend/discard", url_name="discard-amendment")
    def discard_amendment(self, request: Request, pk: Any) -> Response:
        """Drop the amendment that awaits signature."""
        return self.act_on(amending.discard_amendment)

    @post_route(TestReasonSerializer)
    def retract(self, request: Request, pk: Any) -> Response:
        """A signatory withdraws the report. An ordered pass on which no decision rests is voided and repeated."""
        return self.act_on(amending.retract, TestReasonSerializer, RETRACT)
