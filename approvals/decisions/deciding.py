"""Granting and refusing an application."""

from collections.abc import Iterator, Mapping

from django.utils.translation import gettext as _

from accounts.models import Kind, Membership
from approvals.applications import lifecycle
from approvals.applications.evidence import accept_all_evidence
from approvals.applications.failure_guards import record_explanations, unexplained_failures
from approvals.applications.orders import suspend_open_tests
from approvals.applications.parties import printed_parties
from approvals.applications.test_plan import current_tests, selection_of
from approvals.communications.issuing import communicate_decision
from approvals.communications.misprints import corrected
from approvals.dates import day_at
from approvals.decisions.corrections import set_holder
from approvals.decisions.lifecycle import EXTEND, REVISE
from approvals.decisions.numbers import assign_numbers
from approvals.decisions.revisions import is_still_a_revision, issue_revision
from approvals.information.values import checked_remark
from approvals.models import Application, Approval, OrderedTest, Outcome
from ledger.audit import act, record
from ledger.refusals import Refusal
from testing.models import TestState
from testing.orders import rely_on, share_test_with_kind


def grant(
    application: Application,
    member: Membership,
    *,
    production_controls_verified: bool,
    deterioration_basis_accepted: bool = False,
    evidence_accepted: bool = False,
    amending_regulation: str = "",
    failures_explained: Mapping[str, str] | None = None,
    remarks: str = "",
) -> Approval:
    reasons = {test_id.lower(): reason for test_id, reason in (failures_explained or {}).items()}

    def officer_has_confirmed(application: Application) -> Iterator[Refusal]:
        law = application.declaration.law
        if not production_controls_verified:
            detail = _("Verify the production controls first.")
            clause = law.clauses.production_controls
            yield Refusal("production_controls_unverified", detail, clause, "production_controls_verified")
        if (clause := law.basis_to_accept(application.declaration)) and not deterioration_basis_accepted:
            detail = _("Deterioration factors on this basis need the authority's acceptance.")
            yield Refusal("deterioration_basis_unaccepted", detail, clause, "deterioration_basis_accepted")
        if law.evidence and not evidence_accepted:
            detail = _("Accept the evidence of the checklist first.")
            yield Refusal("evidence_unaccepted", detail, law.clauses.evidence, "evidence_accepted")
        yield from is_still_a_revision(application, amending_regulation)
        yield from unexplained_failures(application, reasons)

    step = lifecycle.also(lifecycle.GRANT, officer_has_confirmed)
    with act(application.case_id):
        with step.perform(application, member, deterioration_basis_accepted=deterioration_basis_accepted):
            accept_all_evidence(application, member)
            record_explanations(application, member, reasons)
            application.production_controls_verified_on = day_at(member.organisation)
            if application.approval is None:
                application.approval = _register(application, member, amending_regulation)
            elif application.is_revision:
                _revise(application.approval, application, member)
            else:
                _extend(application.approval, application, member, amending_regulation)
            approval = application.approval
        _close_the_file(application, member, approval.revised_number)
        if application.is_revision:
            issue_revision(application, member, remarks)
        else:
            kind = Outcome.EXTENDED if application.is_extension else Outcome.GRANTED
            communicate_decision(application, member, kind, remarks=remarks)
    return approval


def refuse(application: Application, member: Membership, reason: str, remarks: str = "") -> None:
    """Refusing an extension leaves the approval as it is."""
    with act(application.case_id):
        with lifecycle.REFUSE.perform(application, member, reason=reason):
            application.state_reason = checked_remark(reason)
            suspend_open_tests(application, member, _("The application was refused."))
        _close_the_file(application, member, _("refusal of %(application)s") % {"application": application})
        communicate_decision(application, member, Outcome.REFUSED, reason, remarks)


def _register(application: Application, member: Membership, amending_regulation: str) -> Approval:
    assert application.authority and application.authority.country_number
    approval = Approval(
        case_id=application.case_id,
        authority=application.authority,
        country_number=application.authority.country_number,
        law=application.declaration.law.key,
        is_vehicle=application.declaration.is_vehicle,
        holder=application.manufacturer,
        granted_on=day_at(member.organisation),
    )
    _describe(approval, application, amending_regulation)
    approval.save()
    record(member, "register", approval)
    return approval


def _extend(approval: Approval, application: Application, member: Membership, amending_regulation: str) -> None:
    with EXTEND.perform(approval, member):
        approval.extension, approval.revision_number = approval.extension + 1, 0
        approval.extended_on = day_at(member.organisation)
        _describe(approval, application, amending_regulation)


def _revise(approval: Approval, application: Application, member: Membership) -> None:
    """All else that the register holds is on the certificate, and so unchanged."""
    with REVISE.perform(approval, member):
        approval.revision_number += 1
        approval.application, approval.technical_service = application, application.technical_service


def _describe(approval: Approval, application: Application, amending_regulation: str) -> None:
    declaration = application.declaration
    approval.application = application
    approval.representative = application.representative
    approval.technical_service = application.technical_service
    set_holder(approval, corrected(approval, printed_parties(application))["manufacturer"])
    approval.trade_name = corrected(approval, {"trade_name": declaration.trade_name})["trade_name"]
    approval.family_name = declaration.title
    approval.engine_codes = "\n".join(declaration.engine_codes)
    approval.parent_engine = selection_of(application).parent.code or ""
    approval.edition, approval.band, approval.cycle = declaration.edition, declaration.level, declaration.cycle
    assign_numbers(approval, amending_regulation)


def _close_the_file(application: Application, member: Membership, decision: str) -> None:
    """The signed tests can no longer be voided, and every authority may read all the tests."""
    for link in current_tests(application).values():
        if link.test.state == TestState.SIGNED:
            rely_on(link.test, member, decision)
    for link in OrderedTest.objects.filter(application=application).select_related("test__report"):
        share_test_with_kind(link.test, Kind.AUTHORITY)
