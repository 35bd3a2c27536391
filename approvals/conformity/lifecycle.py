"""The life cycle of a corrective action, and what a valid approval allows."""

from collections.abc import Iterator
from contextlib import contextmanager

from django.utils.translation import gettext_lazy as _

from accounts.models import Membership
from approvals import roles
from approvals.conformity.engines import describes_engines
from approvals.conformity.models import (
    OPEN_ACTION_STATES,
    ActionState,
    CheckState,
    CopCheck,
    CorrectiveAction,
)
from approvals.models import Approval, ApprovalState
from ledger.audit import act
from ledger.refusals import Refusal, Refused
from ledger.transitions import Transition

ApprovalStep = Transition[Approval, Membership]
ActionStep = Transition[CorrectiveAction, Membership]


def holder(subject: CopCheck | CorrectiveAction, member: Membership) -> Refusal | None:
    return roles.holder(subject.approval, member)


def officer(subject: CopCheck | CorrectiveAction, member: Membership) -> Refusal | None:
    return roles.officer(subject.approval, member)


def a_further_test_has_passed(action: CorrectiveAction) -> Refusal | None:
    if action.origin == CorrectiveAction.Origin.INSPECTION:
        return None
    approval, since = action.approval, action.created_at
    checks = approval.cop_checks.filter(created_at__gt=since, state=CheckState.CONFORMS)
    logged = approval.production_tests.filter(
        created_at__gt=since, tested_on__gte=action.failed_on, within_limits=True, retraction=None
    )
    if checks.exists() or logged.exists():
        return None
    detail = _("No engine has passed since the failure, in a conformity check or in the holder's production log.")
    return Refusal("no_further_test", detail, approval.governing_law.conformity.further_test)


_VALID = ApprovalState.VALID
TAKE_ENGINE = ApprovalStep(
    "take_engine",
    label=_("Take an engine from the series"),
    source=_VALID,
    by=roles.officer,
    guards=[describes_engines],
)
FILE_PLAN = ApprovalStep("file_control_plan", label=_("File a control plan"), source=_VALID, by=roles.holder)
ACCEPT_PLAN = ApprovalStep(
    "accept_control_plan",
    label=_("Accept the control plan"),
    source=_VALID,
    by=roles.officer,
    confirm=_("This cannot be undone. The acceptance is recorded over your name, and the holder is told."),
)
INSPECT = ApprovalStep("record_inspection", label=_("Record an inspection"), source=_VALID, by=roles.officer)
RESCHEDULE = ApprovalStep("reschedule_inspection", label=_("Set the next inspection"), source=_VALID, by=roles.officer)
LOG_TESTS = ApprovalStep(
    "log_production_test", label=_("Log production tests"), source=_VALID, by=roles.holder, guards=[describes_engines]
)
RETRACT = ApprovalStep("retract_production_test", label=_("Retract an entry"), source=_VALID, by=roles.holder)
APPROVAL_STEPS = (TAKE_ENGINE, FILE_PLAN, ACCEPT_PLAN, INSPECT, RESCHEDULE, LOG_TESTS, RETRACT)


@contextmanager
def beside(approval: Approval, step: ApprovalStep, member: Membership) -> Iterator[None]:
    """An act that needs the approval in a state but leaves its row and trail alone, as outsiders read those."""
    with act(approval.case_id):
        approval.refresh_from_db()
        step.check(approval, member)
        approval.refuse_if_stale()
        Refused.raise_for(step.obstacles(approval))
        yield


REPORT = ActionStep(
    "report", label=_("Report the measures taken"), source=ActionState.OPEN, target=ActionState.REPORTED, by=holder
)
ACCEPT = ActionStep(
    "accept",
    label=_("Confirm that conformity is restored"),
    source=ActionState.REPORTED,
    target=ActionState.RESTORED,
    by=officer,
    guards=[a_further_test_has_passed],
    confirm=_("This closes the corrective action and cannot be undone."),
)
REJECT = ActionStep(
    "reject",
    label=_("Ask for further measures"),
    source=ActionState.REPORTED,
    target=ActionState.OPEN,
    by=officer,
    needs_reason=True,
)
WITHDRAW = ActionStep(
    "withdraw",
    label=_("Withdraw the approval on this ground"),
    source=OPEN_ACTION_STATES,
    target=ActionState.WITHDRAWN,
    by=officer,
    confirm=_("This cannot be undone. The withdrawal is communicated with this failure and your reason."),
    needs_reason=True,
)
ACTION_BUTTONS = (ACCEPT, REJECT, WITHDRAW)
LAPSE = ActionStep("lapse", label=_("Lapse"), source=OPEN_ACTION_STATES, target=ActionState.LAPSED, by=None)
