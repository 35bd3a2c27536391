"""Decisions on the pages: taken at once, previewed, or proposed and countersigned."""

from collections.abc import Callable, Iterator
from contextlib import suppress
from typing import Any
from uuid import UUID

from django.http import FileResponse, HttpRequest
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy
from django_stubs_ext import StrOrPromise

from accounts.models import Kind, Membership
from accounts.web import attempt, expect_revision
from accounts.workspace import Item, ItemList, queue
from approvals.dates import day_at
from approvals.decisions import proposals
from approvals.decisions.rehearsing import DECISIONS, Body, Case, preview
from approvals.models import Proposal
from approvals.pages import Acts, typed_text
from approvals.roles import officer
from testing.models import TestRun

# The API's names for a proposal's entries would puzzle an officer. One that is not listed shows under its name.
_LABELS = {
    "production_controls_verified": gettext_lazy("Production controls verified"),
    "deterioration_basis_accepted": gettext_lazy("Basis of the deterioration factors accepted"),
    "evidence_accepted": gettext_lazy("Evidence accepted"),
    "amending_regulation": gettext_lazy("Latest amending regulation"),
    "failures_explained": gettext_lazy("Failures explained"),
    "engine_code": gettext_lazy("Only for engine type"),
    "last_serial_number": gettext_lazy("Last engine produced"),
    "last_produced_on": gettext_lazy("Its date of production"),
    "reason": gettext_lazy("Reason"),
    "remarks": gettext_lazy("Remarks"),
}


def decision_act(
    request: HttpRequest, subject: Case, member: Membership, name: str, body: Body, done: StrOrPromise
) -> tuple[Callable[..., object], StrOrPromise]:
    """What the pressed button of a decision's form does, and what to say then. The posted remarks join `body`."""
    body = {**body, "remarks": typed_text(request, "remarks")}
    if "preview" in request.POST:
        return lambda: preview(subject, member, name, body), ""
    if name in Proposal.Decision.values and member.organisation.countersign:
        return lambda: proposals.propose(subject, member, name, body), _("It awaits a second officer's signature.")
    return lambda: DECISIONS[name].act(subject, member, **body), done


def proposal_acts(request: HttpRequest, subject: Case, member: Membership) -> Acts:
    def shown() -> UUID:
        typed = typed_text(request, "proposal")
        return next((each.pk for each in subject.proposals.all() if str(each.pk) == typed), UUID(int=0))

    def preview_proposal() -> FileResponse:
        proposal = proposals.required_proposal(subject, member, shown())
        return preview(subject, member, proposal.decision, proposal.body)

    return {
        "preview_proposal": (preview_proposal, ""),
        "countersign": (lambda: proposals.countersign(subject, member, shown()), _("Countersigned and issued.")),
        "decline_proposal": (
            lambda: proposals.decline(subject, member, typed_text(request, "reason"), shown()),
            _("The proposal is declined."),
        ),
    }


def asks_for_preview(request: HttpRequest) -> bool:
    return "preview" in request.POST and typed_text(request, "act") in (*DECISIONS, "preview_proposal")


def posted_preview(request: HttpRequest, subject: Case, acts: Acts) -> FileResponse | None:
    """None if it is refused; a message then says why."""
    files: list[Any] = []
    expect_revision(request, subject)
    if chosen := acts.get(typed_text(request, "act")):
        attempt(request, lambda: files.append(chosen[0]()))
    return next(iter(files), None)


def proposal_context(subject: Case, member: Membership) -> dict[str, Any]:
    proposal = proposals.latest_proposal(subject, member)
    return {
        "decisions": list(DECISIONS),
        "proposal": proposal,
        "proposal_stands": proposal and proposals.stands(proposal),
        "proposed": list(_entries(proposal)) if proposal else [],
        "may_decide": not officer(subject, member),
    }


def _entries(proposal: Proposal) -> Iterator[tuple[StrOrPromise, str]]:
    for name, value in proposal.body.items():
        if isinstance(value, dict):
            numbers = {str(test.pk): test.number for test in TestRun.objects.filter(pk__in=_ids(value))}
            value = "\n".join(f"{numbers.get(key.lower(), key)}: {text}" for key, text in value.items())
        if value:
            yield _LABELS.get(name, name), _("Yes") if value is True else str(value)


def _ids(keys: Body) -> Iterator[UUID]:
    for key in keys:
        with suppress(ValueError):
            yield UUID(key)


def queues(member: Membership) -> Iterator[ItemList]:
    if member.organisation.kind != Kind.AUTHORITY:
        return
    standing = proposals.standing_proposals(member)
    for key, title, is_own, order in (
        ("countersign", _("Awaiting your countersignature"), False, 9),
        ("proposed", _("Proposed by you, awaiting a second officer"), True, 79),
    ):
        items = [
            Item(
                str(each),
                each.subject.get_absolute_url(),
                _("Proposed by %s") % each.proposer_name,
                day_at(member.organisation, each.created_at),
                each.subject.pk,
            )
            for each in standing
            if (each.proposer_id == member.pk) == is_own
        ]
        yield queue(key, title, order, items)
