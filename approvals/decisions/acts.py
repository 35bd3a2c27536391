"""What can be done with an approval after the grant. An installation is checked only against what its form prints."""

from typing import Any

from django.utils.translation import gettext as _

from accounts.models import Membership
from approvals import notices
from approvals.applications.drafting import open_draft
from approvals.applications.lifecycle import CLOSE
from approvals.applications.orders import suspend_open_tests
from approvals.communications.issuing import communicate_end, issue_information_document
from approvals.communications.misprints import corrected
from approvals.communications.packages import issue_package
from approvals.dates import day_at
from approvals.decisions import lifecycle
from approvals.decisions.endings import Extent, end_type, give_type_notice, note_ending
from approvals.information.installation import Installation, InstallationCheck, check_installation
from approvals.information.values import checked_remark
from approvals.laws.body import shape_refusals
from approvals.models import OPEN_STATES, Application, Approval, ApprovalState, Outcome
from ledger.audit import act
from ledger.refusals import BadInput, Refusal, Refused
from reports.documents import set_standing
from reports.models import Standing


def notify_modification(approval: Approval, member: Membership, description: str) -> Application:
    """Open a draft for an extension. The approval's own row and trail stay untouched, as others read them."""
    with act(approval.case_id):
        approval.refresh_from_db()
        lifecycle.MODIFY.check(approval, member)
        approval.refuse_if_stale()
        if not description.strip():
            clause = approval.governing_law.clauses.modification
            raise BadInput(Refusal("required", _("Describe the modification."), clause, "description"))
        BadInput.raise_for(shape_refusals({"description": description}))
        Refused.raise_for(lifecycle.MODIFY.obstacles(approval))
        assert approval.application and approval.holder
        approved = approval.application.declaration
        body = {**approved.body, "description": description}
        if common := approved.family.get("common"):
            body["family"] = {**approved.family, "common": corrected(approval, common)}
        assert approval.application.submission
        confidential = approval.application.submission.confidential_files
        return open_draft(member, approval.holder, body, approved.attachments, approval, confidential)


def withdraw(approval: Approval, member: Membership, reason: str, remarks: str = "", **stated: Any) -> None:
    """`stated` are the fields of an `Extent`: with `engine_code`, that type alone is withdrawn."""
    extent = Extent(**stated)
    with act(approval.case_id):
        approval.refresh_from_db()
        if extent.is_one_type_of(approval):
            with lifecycle.WITHDRAW_TYPE.perform(approval, member, reason=reason, **extent.stated):
                ending = end_type(approval, member, extent, ApprovalState.WITHDRAWN)
            communicate_end(approval, member, Outcome.TYPE_WITHDRAWN, checked_remark(reason), ending, remarks)
            return
        with lifecycle.WITHDRAW.perform(approval, member, reason=reason, **extent.stated):
            approval.state_reason = checked_remark(reason)
            note_ending(approval, extent)
            _end(approval, member, _("The approval was withdrawn."))
        communicate_end(approval, member, Outcome.WITHDRAWN, reason, remarks=remarks)


def discontinue(approval: Approval, member: Membership, remarks: str = "", **stated: Any) -> None:
    """There are two steps: the holder gives notice, then the authority ends the approval or the type in `stated`."""
    extent = Extent(**stated)
    with act(approval.case_id):
        approval.refresh_from_db()
        if member.organisation_id in (approval.holder_id, approval.representative_id):
            if remarks:
                raise BadInput(Refusal("invalid", _("Only the authority's form has remarks."), attr="remarks"))
            _give_notice(approval, member, extent)
        elif extent.is_one_type_of(approval):
            with lifecycle.DISCONTINUE_TYPE.perform(approval, member, **extent.stated):
                ending = end_type(approval, member, extent, ApprovalState.DISCONTINUED)
            communicate_end(approval, member, Outcome.TYPE_DISCONTINUED, ending=ending, remarks=remarks)
        else:
            with lifecycle.DISCONTINUE.perform(approval, member, **extent.stated):
                approval.notice_given_on = lifecycle.day_of_notice(approval)
                note_ending(approval, extent)
                _end(approval, member, _("Production was definitely discontinued."))
            communicate_end(approval, member, Outcome.DISCONTINUED, remarks=remarks)


def _give_notice(approval: Approval, member: Membership, extent: Extent) -> None:
    is_one_type = extent.is_one_type_of(approval)
    step = lifecycle.GIVE_TYPE_NOTICE if is_one_type else lifecycle.GIVE_NOTICE
    with step.perform(approval, member, **extent.stated):
        if is_one_type:
            give_type_notice(approval, member, extent)
        else:
            note_ending(approval, extent)
            approval.notice_given_on = day_at(member.organisation)
            approval.endings.filter(notice_given_on=None, ended_on=None).update(
                notice_given_on=approval.notice_given_on
            )
        notices.production_ceased(approval, member, extent.engine_code)


def _end(approval: Approval, member: Membership, why: str) -> None:
    approval.ended_on = day_at(member.organisation)
    approval.endings.filter(ended_on=None).update(state=approval.state, ended_on=approval.ended_on)
    for extension in approval.applications.filter(state__in=OPEN_STATES):
        with CLOSE.perform(extension, member, reason=why):
            extension.state_reason = why
            suspend_open_tests(extension, member, why)


def compile_package(approval: Approval, member: Membership) -> None:
    """For an approval that was granted here before there were packages."""
    with lifecycle.COMPILE_PACKAGE.perform(approval, member):
        application = approval.application
        assert application
        form = application.communications.last()
        annex = (form and form.information_document) or issue_information_document(application, approval.revised_number)
        package = issue_package(application, annex, approval)
        if approval.state != ApprovalState.VALID:
            is_withdrawn = approval.state == ApprovalState.WITHDRAWN
            for document in (annex, package.document):
                set_standing(document, Standing.WITHDRAWN if is_withdrawn else Standing.SUPERSEDED)


def has_installation_limits(approval: Approval) -> bool:
    return approval.application_id is not None and not approval.is_vehicle


def check_against(approval: Approval, engine_code: str, installation: Installation) -> list[InstallationCheck]:
    """With no `engine_code`, an approval of one engine type means that one."""
    if approval.application is None or not has_installation_limits(approval):
        raise Refused(Refusal("no_installation_limits", _("This approval states no limits for an installation.")))
    declaration = approval.application.declaration
    only = declaration.engines[0] if len(declaration.engines) == 1 and not engine_code else None
    engine = only or declaration.engine(engine_code)
    if engine is None:
        raise BadInput(Refusal("invalid", _("Name one of the approved engines."), attr="engine"))
    speeds = declaration.absorbed_power_speeds
    limits = {
        **engine.values,
        "max_absorbed_power_kw": {at: engine.values["max_absorbed_power_kw"][at] for at in speeds},
    }
    return check_installation(declaration.law, installation, limits)
