from datetime import date

from django.utils.translation import gettext as _

from accounts.models import Membership
from accounts.references import next_reference
from approvals.conformity import lifecycle, notices
from approvals.conformity.models import CopCheck, CorrectiveAction
from approvals.decisions import acts as decisions
from approvals.models import Approval
from ledger.audit import record
from ledger.refusals import BadInput, Refusal


def open_action(
    approval: Approval, actor: Membership, origin: str, cause: str, failed_on: date, check: CopCheck | None = None
) -> CorrectiveAction:
    """Joins the act in which the failure came to light."""
    action = CorrectiveAction.objects.create(
        case_id=approval.case_id,
        number=next_reference("CA", approval.holder or approval.authority),
        approval=approval,
        origin=origin,
        cause=cause,
        failed_on=failed_on,
        cop_check=check,
    )
    record(actor, "open_corrective_action", action, {"cause": cause})
    notices.about_action(action, "opened", actor)
    return action


def report(action: CorrectiveAction, member: Membership, measures: str) -> None:
    with lifecycle.REPORT.perform(action, member):
        if not measures.strip():
            raise BadInput(Refusal("required", _("Describe the cause and the measures taken."), attr="measures"))
        action.measures = measures
        notices.about_action(action, "reported", member)


def accept(action: CorrectiveAction, member: Membership) -> None:
    with lifecycle.ACCEPT.perform(action, member):
        action.state_reason = ""
        notices.about_action(action, "restored", member)


def reject(action: CorrectiveAction, member: Membership, reason: str) -> None:
    with lifecycle.REJECT.perform(action, member, reason=reason):
        action.state_reason = reason
        notices.about_action(action, "rejected", member)


def withdraw(action: CorrectiveAction, member: Membership, reason: str) -> None:
    """R96 8.1. The communication gives the failure as well as the officer's reason."""
    with lifecycle.WITHDRAW.perform(action, member, reason=reason):
        action.state_reason = reason
        decisions.withdraw(action.approval, member, f"{action.cause} {reason}")


def lapse(action: CorrectiveAction, actor: Membership, why: str) -> None:
    with lifecycle.LAPSE.perform(action, actor):
        action.state_reason = why
