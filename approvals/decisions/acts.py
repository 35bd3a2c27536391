"""What can be done with an approval after the grant. An installation is checked only against what its form prints."""

from django.utils.translation import gettext as _

from accounts.models import Membership
from approvals import notices
from approvals.applications.drafting import open_draft
from approvals.applications.lifecycle import CLOSE
from approvals.applications.orders import suspend_open_tests
from approvals.communications.issuing import communicate_end
from approvals.dates import day_at
from approvals.decisions import lifecycle
from approvals.information.installation import Installation, InstallationCheck, check_installation
from approvals.information.values import checked_remark
from approvals.laws.body import shape_refusals
from approvals.models import OPEN_STATES, Application, Approval, Outcome
from ledger.audit import act
from ledger.refusals import BadInput, Refusal, Refused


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
        return open_draft(member, approval.holder, body, approved.attachments, extends=approval)


def withdraw(approval: Approval, member: Membership, reason: str) -> None:
    with act(approval.case_id):
        with lifecycle.WITHDRAW.perform(approval, member, reason=reason):
            approval.state_reason = checked_remark(reason)
            _end(approval, member, _("The approval was withdrawn."))
        communicate_end(approval, member, Outcome.WITHDRAWN, reason)


def discontinue(approval: Approval, member: Membership) -> None:
    """Paragraph 10 has two steps: the holder gives notice, then the authority ends the approval."""
    if member.organisation_id in (approval.holder_id, approval.representative_id):
        with lifecycle.GIVE_NOTICE.perform(approval, member):
            approval.notice_given_on = day_at(member.organisation)
            notices.production_ceased(approval, member)
        return
    with act(approval.case_id):
        with lifecycle.DISCONTINUE.perform(approval, member):
            _end(approval, member, _("Production was definitely discontinued."))
        communicate_end(approval, member, Outcome.DISCONTINUED)


def _end(approval: Approval, member: Membership, why: str) -> None:
    approval.ended_on = day_at(member.organisation)
    for extension in approval.applications.filter(state__in=OPEN_STATES):
        with CLOSE.perform(extension, member, reason=why):
            extension.state_reason = why
            suspend_open_tests(extension, member, why)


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
