"""The life cycles of a conformity check and of a corrective action, and what a valid approval allows."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace

from django.utils.translation import gettext_lazy as _

from accounts.models import Membership, Role
from approvals import roles
from approvals.conformity.engines import describes_engines
from approvals.conformity.models import (
    OPEN_ACTION_STATES,
    OPEN_CHECK_STATES,
    ActionState,
    CheckState,
    CopCheck,
    CorrectiveAction,
)
from approvals.models import Approval, ApprovalState
from ledger.audit import act
from ledger.refusals import Refusal, Refused
from ledger.transitions import Transition
from testing.models import TestState

ApprovalStep = Transition[Approval, Membership]
CheckStep = Transition[CopCheck, Membership]
ActionStep = Transition[CorrectiveAction, Membership]


def holder(subject: CopCheck | CorrectiveAction, member: Membership) -> Refusal | None:
    return roles.holder(subject.approval, member)


def officer(subject: CopCheck | CorrectiveAction, member: Membership) -> Refusal | None:
    return roles.officer(subject.approval, member)


def testing_service(check: CopCheck, member: Membership) -> Refusal | None:
    if member.organisation_id == check.service_id and member.has_role(Role.ENGINEER, Role.SIGNATORY):
        return None
    return Refusal("not_the_service", _("Only the technical service that tests the engines can do this."))


def an_engine_is_still_awaited(check: CopCheck) -> Refusal | None:
    if check.state == CheckState.SAMPLE_PROPOSED or any(test.state == TestState.OPEN for test in check.counted_tests()):
        return None
    detail = _("Every engine has been tested. The sample is judged as soon as the last test is signed.")
    return Refusal("sample_tested", detail, check.approval.governing_law.conformity.sample)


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


ENLARGE = CheckStep(
    "enlarge",
    label=_("Ask for an enlarged sample"),
    source=CheckState.FIRST_FAILED,
    target=CheckState.SAMPLE_PROPOSED,
    by=holder,
)
AGREE = CheckStep(
    "agree",
    label=_("Agree to the sample"),
    source=CheckState.SAMPLE_PROPOSED,
    target=CheckState.SAMPLING,
    by=testing_service,
    confirm=_("This orders a test for each further engine. The sample cannot be changed afterwards."),
)
DECLINE = CheckStep(
    "decline",
    label=_("Decline the sample"),
    source=CheckState.SAMPLE_PROPOSED,
    target=CheckState.FIRST_FAILED,
    by=testing_service,
    confirm=_("The holder may then propose another sample."),
    needs_reason=True,
)
CLOSE = CheckStep(
    "close",
    label=_("Close: does not conform"),
    source=CheckState.FIRST_FAILED,
    target=CheckState.DOES_NOT_CONFORM,
    by=officer,
    confirm=_("This cannot be undone. The holder can no longer enlarge the sample, and corrective action opens."),
)
# Not once an engine has failed: a failure is never put aside.
CANCEL = CheckStep(
    "cancel",
    label=_("Cancel the check"),
    source=CheckState.TESTING,
    target=CheckState.CANCELLED,
    by=officer,
    confirm=_("This cannot be undone. The engine's test is suspended and stays on file."),
    needs_reason=True,
)
# Only a whole sample can outweigh the engine that failed (R96 7.4.2.2), so without one the failure stands (8.1).
ABANDON = CheckStep(
    "abandon",
    label=_("End the sample: does not conform"),
    source=[CheckState.SAMPLE_PROPOSED, CheckState.SAMPLING],
    target=CheckState.DOES_NOT_CONFORM,
    by=officer,
    guards=[an_engine_is_still_awaited],
    confirm=_(
        "For a sample that is never agreed, or whose engines do not arrive. This cannot be undone. The failure "
        "stands, open tests are suspended, and corrective action opens."
    ),
    needs_reason=True,
)
# The failed test may have been voided since the sample was agreed.
ABANDON_WITHOUT_FAILURE = replace(
    ABANDON,
    label=_("End the sample without an outcome"),
    target=CheckState.CANCELLED,
    confirm=_("This cannot be undone. No failed test counts any more, so the check is cancelled."),
)


def abandoning(check: CopCheck) -> CheckStep:
    has_failure = any(test.state == TestState.SIGNED and not test.is_signed_pass for test in check.counted_tests())
    return ABANDON if has_failure else ABANDON_WITHOUT_FAILURE


def check_buttons(check: CopCheck) -> list[CheckStep]:
    return [AGREE, DECLINE, CLOSE, CANCEL, abandoning(check)]


# These follow from a test being signed or voided, or from the approval's end.
_BEING_TESTED = (CheckState.TESTING, CheckState.SAMPLING)
CONFORM = CheckStep("conform", label=_("Conforms"), source=_BEING_TESTED, target=CheckState.CONFORMS, by=None)
FAIL_FIRST = CheckStep(
    "fail_first_engine",
    label=_("First engine failed"),
    source=CheckState.TESTING,
    target=CheckState.FIRST_FAILED,
    by=None,
)
FAIL_SAMPLE = CheckStep(
    "fail_sample", label=_("Does not conform"), source=CheckState.SAMPLING, target=CheckState.DOES_NOT_CONFORM, by=None
)
REPEAT_FIRST = CheckStep(
    "repeat_first_engine",
    label=_("Repeat the first engine's test"),
    source=[CheckState.FIRST_FAILED, CheckState.SAMPLE_PROPOSED],
    target=CheckState.TESTING,
    by=None,
)
END_CHECK = CheckStep("end", label=_("End"), source=OPEN_CHECK_STATES, target=CheckState.CANCELLED, by=None)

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
