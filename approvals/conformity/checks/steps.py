"""The life cycle of a conformity check, for a sample that is agreed once and for a sequential one."""

from dataclasses import replace

from django.utils.translation import gettext_lazy as _

from accounts.models import Membership, Role
from approvals.conformity.lifecycle import holder, officer
from approvals.conformity.models import OPEN_CHECK_STATES, CheckState, CopCheck
from ledger.refusals import Refusal
from ledger.transitions import Transition
from testing.models import TestState

CheckStep = Transition[CopCheck, Membership]


def testing_service(check: CopCheck, member: Membership) -> Refusal | None:
    if member.organisation_id == check.service_id and member.has_role(Role.ENGINEER, Role.SIGNATORY):
        return None
    return Refusal("not_the_service", _("Only the technical service that tests the engines can do this."))


def an_engine_is_still_awaited(check: CopCheck) -> Refusal | None:
    if check.state == CheckState.SAMPLE_PROPOSED or any(test.state == TestState.OPEN for test in check.counted_tests()):
        return None
    detail = _("Every engine has been tested. The sample is judged as soon as the last test is signed.")
    return Refusal("sample_tested", detail, check.rule.sample)


def _has_failure(check: CopCheck) -> bool:
    return any(test.state == TestState.SIGNED and not test.is_signed_pass for test in check.counted_tests())


def no_engine_has_failed(check: CopCheck) -> Refusal | None:
    if _has_failure(check):
        return Refusal("engine_failed", _("An engine has failed a test, and a failure is never put aside."))
    return None


def is_sequential(check: CopCheck) -> Refusal | None:
    if check.rule.sequential:
        return None
    return Refusal("not_sequential", _("Under this law the authority closes the check."), check.rule.sample)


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
CANCEL = CheckStep(
    "cancel",
    label=_("Cancel the check"),
    source=CheckState.TESTING,
    target=CheckState.CANCELLED,
    by=officer,
    guards=[no_engine_has_failed],
    confirm=_("This cannot be undone. Open tests are suspended and stay on file."),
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


# A sequential sample grows until its table decides. The inspector draws the engines, so the holder only proposes.
_GROWING = (CheckState.SAMPLING, CheckState.ENGINE_NEEDED)
DRAW = CheckStep(
    "enlarge",
    label=_("Order the further engines' tests"),
    source=[*_GROWING, CheckState.SAMPLE_PROPOSED],
    target=CheckState.SAMPLING,
    by=officer,
)
STOP = CheckStep(
    "stop",
    label=_("Stop testing"),
    source=OPEN_CHECK_STATES,
    target=CheckState.DOES_NOT_CONFORM,
    by=holder,
    guards=[is_sequential],
    confirm=_("This cannot be undone. A fail decision is recorded, and corrective action opens."),
)
_IF_SEQUENTIAL = {
    each.name: each
    for each in (
        replace(ENLARGE, label=_("Propose further engines"), source=_GROWING),
        replace(AGREE, confirm=_("You confirm that these engines were drawn at random. This orders their tests.")),
        replace(DECLINE, target=CheckState.SAMPLING),
        replace(
            CLOSE,
            source=CheckState.ENGINE_NEEDED,
            confirm=_(
                "For a holder that has stopped testing. This cannot be undone. A fail decision is recorded, "
                "and corrective action opens."
            ),
        ),
        replace(
            ABANDON,
            source=[CheckState.TESTING, CheckState.SAMPLE_PROPOSED, CheckState.SAMPLING],
            confirm=_(
                "For a holder that does not provide the engines. This cannot be undone. A fail decision is recorded, "
                "open tests are suspended, and corrective action opens."
            ),
        ),
        replace(CANCEL, source=OPEN_CHECK_STATES),
    )
}


def step_for(check: CopCheck, step: CheckStep) -> CheckStep:
    """The step as this check's law and tests have it."""
    if check.rule.sequential:
        return _IF_SEQUENTIAL[step.name]
    return ABANDON_WITHOUT_FAILURE if step is ABANDON and not _has_failure(check) else step


def enlarging(check: CopCheck, member: Membership) -> CheckStep:
    return DRAW if check.rule.sequential and not officer(check, member) else step_for(check, ENLARGE)


def check_buttons(check: CopCheck) -> list[CheckStep]:
    steps = [step_for(check, step) for step in (AGREE, DECLINE, CLOSE, ABANDON)]
    if not _has_failure(check):
        steps.append(step_for(check, CANCEL))
    return [*steps, STOP] if check.rule.sequential else steps


# These follow from a test being signed or voided, or from the approval's end.
CONFORM = CheckStep("conform", label=_("Conforms"), source=OPEN_CHECK_STATES, target=CheckState.CONFORMS, by=None)
FAIL_FIRST = CheckStep(
    "fail_first_engine",
    label=_("First engine failed"),
    source=CheckState.TESTING,
    target=CheckState.FIRST_FAILED,
    by=None,
)
FAIL_SAMPLE = CheckStep(
    "fail_sample", label=_("Does not conform"), source=OPEN_CHECK_STATES, target=CheckState.DOES_NOT_CONFORM, by=None
)
REPEAT_FIRST = CheckStep(
    "repeat_first_engine",
    label=_("Repeat the first engine's test"),
    source=[CheckState.FIRST_FAILED, CheckState.SAMPLE_PROPOSED],
    target=CheckState.TESTING,
    by=None,
)
COUNT = CheckStep("count", label=_("Count"), source=OPEN_CHECK_STATES, by=None)
AWAIT_ENGINE = replace(COUNT, name="await_engine", target=CheckState.ENGINE_NEEDED)
REPEAT_TEST = replace(COUNT, name="repeat_test", target=CheckState.SAMPLING)
END_CHECK = CheckStep("end", label=_("End"), source=OPEN_CHECK_STATES, target=CheckState.CANCELLED, by=None)
