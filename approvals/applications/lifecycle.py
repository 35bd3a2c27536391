"""An application's life cycle: who may do what, from which state, and what must hold first."""

from collections.abc import Callable, Iterable
from dataclasses import replace

from django.utils.translation import gettext_lazy as _

from accounts.models import Membership
from approvals.applications import failure_guards, guards, test_plan
from approvals.applications.baseline_rules import is_no_baseline
from approvals.models import OPEN_STATES, Application
from approvals.models import ApplicationState as State
from approvals.roles import applicant, examiner, officer, party
from ledger.refusals import Refusal
from ledger.transitions import Transition

Step = Transition[Application, Membership]
UNDER_EXAMINATION = (State.SUBMITTED, State.TESTING, State.DECISION)

EDIT = Step("edit", label=_("Edit"), source=State.DRAFT, by=applicant)
SUBMIT = Step(
    "submit",
    label=_("Submit"),
    source=State.DRAFT,
    target=State.SUBMITTED,
    by=applicant,
    guards=[guards.draft_is_complete],
    confirm=_("The authority and the technical service will see this version. It cannot be edited unless returned."),
)
ACCEPT = Step(
    "accept",
    label=_("Accept and order the test"),
    source=State.SUBMITTED,
    target=State.TESTING,
    by=officer,
    guards=[is_no_baseline, guards.service_is_still_designated],
)
ACCEPT_WITHOUT_TEST = Step(
    "accept_without_test",
    label=_("Accept without a new test"),
    source=State.SUBMITTED,
    target=State.DECISION,
    by=officer,
    guards=[guards.no_new_test_is_needed],
    confirm=_("You find an appreciable adverse effect unlikely, and the type still complying (9.1.1)."),
)
RETURN = Step(
    "return",
    label=_("Return for correction"),
    source=UNDER_EXAMINATION,
    target=State.DRAFT,
    by=officer,
    confirm=_("The applicant can edit it again. Open tests are suspended."),
    needs_reason=True,
)
CANCEL = Step(
    "cancel",
    label=_("Cancel the application"),
    source=OPEN_STATES,
    target=State.CANCELLED,
    by=applicant,
    confirm=_("This cannot be undone. Open tests are suspended."),
)
GRANT = Step(
    "grant",
    label=_("Grant"),
    source=State.DECISION,
    target=State.GRANTED,
    by=officer,
    guards=[
        test_plan.not_passed,
        failure_guards.no_failed_engine_goes_untested,
        guards.ended_types_stay_ended,
        guards.cited_engine_approval_stands,
    ],
)
REFUSE = Step(
    "refuse",
    label=_("Refuse"),
    source=UNDER_EXAMINATION,
    target=State.REFUSED,
    by=officer,
    guards=[is_no_baseline],
    confirm=_("This cannot be undone. The refusal is communicated, and other authorities can then read the file."),
    needs_reason=True,
)
CALL_FOR_ENGINE = Step(
    "call_for_engine",
    label=_("Call for a test engine"),
    source=UNDER_EXAMINATION,
    by=examiner,
    guards=[is_no_baseline],
    needs_reason=True,
)
ACCEPT_EVIDENCE = Step("accept_evidence", label=_("Accept"), source=UNDER_EXAMINATION, by=officer)
COMMENT = Step("comment", label=_("Comment"), source=OPEN_STATES, by=party)

# These follow from an act on a test or on the approval.
FINISH_TESTING = Step("finish_testing", label=_("Finish testing"), source=State.TESTING, target=State.DECISION, by=None)
RESUME_TESTING = Step("resume_testing", label=_("Resume testing"), source=State.DECISION, target=State.TESTING, by=None)
CLOSE = Step("close", label=_("Close"), source=OPEN_STATES, target=State.CANCELLED, by=None)


def also(step: Step, guard: Callable[[Application], Refusal | Iterable[Refusal] | None]) -> Step:
    """The step with a guard on what was sent with the act, so that every refusal comes at once."""
    return replace(step, guards=[*step.guards, guard])
