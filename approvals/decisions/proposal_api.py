"""The routes that preview, propose and countersign a decision, under `applications/` and `approvals/` alike."""

from typing import Any, TypeVar
from uuid import UUID

from django.http import FileResponse
from django.utils.translation import gettext as _
from drf_spectacular.types import OpenApiTypes
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from accounts.api.base import FileNegotiation, MemberViewSet, post_route
from approvals.applications.serializers import DecisionReasonSerializer
from approvals.decisions import proposals
from approvals.decisions.rehearsing import DECISIONS, Body, Case, preview
from approvals.models import Application, Approval, Proposal
from approvals.roles import officer
from ledger.refusals import BadInput, NotYours, Refusal

C = TypeVar("C", Application, Approval)


class ProposeSerializer(serializers.Serializer[Any]):
    """The rest of the body is that of the decision's own route."""

    decision = serializers.ChoiceField(Proposal.Decision.choices)

    def get_fields(self) -> dict[str, Any]:
        of_acts = {name: field for each in DECISIONS.values() for name, field in each.serializer().get_fields().items()}
        for field in of_acts.values():
            field.required = False
        return of_acts | super().get_fields()


class PreviewSerializer(ProposeSerializer):
    decision = serializers.ChoiceField(list(DECISIONS), required=False, help_text="By default, the proposed one.")


class CountersignSerializer(serializers.Serializer[Any]):
    proposal = serializers.UUIDField(required=False, help_text="The one that you read. Refused if another stands.")


class DeclineSerializer(DecisionReasonSerializer, CountersignSerializer):
    pass


class DecidingRoutes(MemberViewSet[C]):
    def _own_case(self) -> C:
        NotYours.raise_for(officer(subject := self.get_object(), self.member))
        return subject

    def _decision(self, subject: Case, serializer: type[ProposeSerializer]) -> tuple[str, Body]:
        name = self.valid_body(serializer).get("decision")
        if name is None:
            proposal = proposals.required_proposal(subject, self.member)
            return proposal.decision, proposal.body
        if not isinstance(subject, DECISIONS[name].about):
            detail = _("An application is granted or refused; an approval is withdrawn.")
            raise BadInput(Refusal("invalid", detail, attr="decision"))
        return name, self.valid_body(DECISIONS[name].serializer)

    @post_route(
        PreviewSerializer,
        {(200, "application/pdf"): OpenApiTypes.BINARY},
        content_negotiation_class=FileNegotiation,
        is_slow=True,
    )
    def preview(self, request: Request, pk: UUID) -> FileResponse:
        """The form that a decision would issue, marked as a draft. Nothing is stored, and no number is given out."""
        subject = self._own_case()
        return preview(subject, self.member, *self._decision(subject, PreviewSerializer))

    @post_route(ProposeSerializer)
    def propose(self, request: Request, pk: UUID) -> Response:
        """An officer proposes a decision for a second officer's countersignature. Any change to the case voids it."""
        subject = self._own_case()
        proposals.propose(subject, self.member, *self._decision(subject, ProposeSerializer))
        return self.shown(subject)

    @post_route(CountersignSerializer)
    def countersign(self, request: Request, pk: UUID) -> Response:
        """Another officer of the authority countersigns, which takes the proposed decision."""
        proposals.countersign(subject := self._own_case(), self.member, **self.valid_body(CountersignSerializer))
        return self.shown(subject)

    @post_route(DeclineSerializer, url_path="decline-proposal")
    def decline_proposal(self, request: Request, pk: UUID) -> Response:
        """An officer declines the proposal, or the proposer takes it back. The case stays as it is."""
        proposals.decline(subject := self._own_case(), self.member, **self.valid_body(DeclineSerializer))
        return self.shown(subject)
