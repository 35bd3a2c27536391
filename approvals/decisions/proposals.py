"""Four eyes: one officer proposes a decision, and it is taken when another countersigns."""

import hashlib
import json
from uuid import UUID

from django.db.models import Q, QuerySet
from django.utils.translation import gettext as _

from accounts.models import Membership
from approvals import notices
from approvals.applications.lists import warned_tests
from approvals.applications.parties import name_and_address
from approvals.communications.signatures import Signing, signing
from approvals.decisions.rehearsing import DECISIONS, Body, Case, rehearse
from approvals.information.values import checked_remark
from approvals.models import OPEN_STATES, Application, ApprovalState, Proposal
from approvals.roles import officer
from ledger.audit import act, record
from ledger.digests import plain
from ledger.models import AuditEntry
from ledger.queries import children, compiled, load
from ledger.refusals import BadInput, NotYours, Refusal, Refused

# Entries that change nothing on which a decision rests: a PDF being made, or a draft that the authority cannot read.
_NO_CHANGE = (
    Q(subject_type__in=["reports.document", "ledger.job", "approvals.transmission"])
    | Q(subject_type="approvals.application", action__in=["create", "edit"])
    | Q(subject_type="approvals.proposal", action="propose")
)


def propose(subject: Case, member: Membership, name: str, body: Body) -> Proposal:
    """Only a decision that could be taken now can be proposed. It takes the place of any earlier proposal."""
    with act(subject.case_id):
        rehearse(subject, member, name, body)
        subject.refresh_from_db()
        proposal = subject.proposals.create(
            case_id=subject.case_id,
            authority=member.organisation,
            decision=Proposal.Decision(name),
            body=plain(DECISIONS[name].arguments(body)),
            proposer=member,
            proposer_name=member.user.name,
            case_digest=_digest(subject, member),
        )
        record(member, "propose", proposal, proposal.body)
        notices.proposed(proposal, member)
    return proposal


def countersign(subject: Case, member: Membership, proposal: UUID | None = None) -> None:
    """Take the proposed decision. With `proposal`, only if that is still the one that stands."""
    with act(subject.case_id):
        standing = required_proposal(subject, member, proposal)
        if standing.proposer.user_id == member.user_id:
            raise NotYours(Refusal("own_proposal", _("You proposed this, so another officer must countersign it.")))
        record(member, "countersign", standing, {"proposer": standing.proposer_name})
        decision = DECISIONS[standing.decision]
        with signing(Signing(standing.proposer_name)):
            decision.act(subject, member, **decision.arguments(standing.body))


def decline(subject: Case, member: Membership, reason: str, proposal: UUID | None = None) -> None:
    """Any officer may, the proposer included. The entry in the trail is what ends the proposal."""
    with act(subject.case_id):
        standing = required_proposal(subject, member, proposal)
        if not reason.strip():
            raise BadInput(Refusal("required", _("Give a reason."), attr="reason"))
        record(member, "decline", standing, {"reason": checked_remark(reason)})
        notices.proposal_declined(standing, member, reason)


def required_proposal(subject: Case, member: Membership, expected: UUID | None = None) -> Proposal:
    subject.refresh_from_db()
    NotYours.raise_for(officer(subject, member))
    subject.refuse_if_stale()
    latest = latest_proposal(subject, member)
    if latest is None:
        raise Refused(Refusal("no_proposal", _("No decision is proposed.")))
    if not stands(latest):
        raise Refused(Refusal("proposal_void", _("The case has changed since this was proposed. Propose it again.")))
    if expected and expected != latest.pk:
        raise Refused(Refusal("proposal_replaced", _("Another proposal has taken this one's place. Read it first.")))
    return latest


def latest_proposal(subject: Case, member: Membership) -> Proposal | None:
    """It may be void. None if it was countersigned or declined, or can no longer be."""
    if subject.authority_id != member.organisation_id or subject.state not in (*OPEN_STATES, ApprovalState.VALID):
        return None
    # Not filtered in the database, so that a list can fetch them all at once.
    latest = next(
        (each for each in children(subject, "proposals")[::-1] if each.authority_id == subject.authority_id), None
    )
    if latest is None:
        return None
    return None if AuditEntry.objects.filter(subject_id=latest.pk).exclude(action="propose").exists() else latest


def stands(proposal: Proposal) -> bool:
    subject, proposer = proposal.subject, proposal.proposer
    is_in_office = proposer.is_active and not officer(subject, proposer)
    return is_in_office and proposal.case_digest == _digest(subject, proposer)


def standing_proposals(member: Membership) -> list[Proposal]:
    """Those of the member's authority, oldest first."""
    rows = _on_open_cases(member)
    load(rows, "application")
    load(rows, "approval")
    latest = (latest_proposal(subject, member) for subject in dict.fromkeys(each.subject for each in rows))
    return sorted((each for each in latest if each and stands(each)), key=lambda each: each.created_at)


@compiled
def _on_open_cases(member: Membership) -> QuerySet[Proposal]:
    is_open = Q(application__state__in=OPEN_STATES) | Q(approval__state=ApprovalState.VALID)
    return Proposal.objects.filter(is_open, authority=member.organisation_id)


def _digest(subject: Case, member: Membership) -> str:
    """Every act on the case is in its trail. The parties' details and the tests' warnings change outside it."""
    acts = AuditEntry.objects.filter(case_id=subject.case_id).exclude(_NO_CHANGE).count()
    warned = warned_tests(subject, member) if isinstance(subject, Application) else []
    warnings = [(test.number, [each["id"] for each in found]) for test, found in warned]
    return hashlib.sha256(json.dumps([acts, [*map(name_and_address, subject.parties)], warnings]).encode()).hexdigest()
