"""Taking a fictional application to any state through the real acts."""

from typing import Any

from accounts.demo import Cast, Story
from approvals.applications import acts
from approvals.applications.drafting import create_application
from approvals.applications.test_plan import current_tests
from approvals.decisions.deciding import grant
from approvals.information.example import example_body
from approvals.models import Application
from approvals.models import ApplicationState as State
from ledger.queries import reload
from testing.demo import carry_out, run_today, simulated_record
from testing.models import TestRun, TestState
from testing.stage_v.demo import evaluate
from testing.transient.demo import signed

Body = dict[str, Any]

WAY = (State.DRAFT, State.SUBMITTED, State.TESTING, State.DECISION, State.GRANTED)
_STAGE_V_RECORDS = {"C1": "example-parent-c1", "NRTC": "example-parent-nrtc"}
# The working days for which an application stays in each state.
_STAY: dict[str, int] = {State.DRAFT: 2, State.SUBMITTED: 3, State.TESTING: 9, State.DECISION: 4}


def addressed(cast: Cast, body: Body | None = None, authority: str = "authority") -> Body:
    return (body or example_body()) | {
        "authority": str(cast[authority].organisation_id),
        "technical_service": str(cast["engineer"].organisation_id),
    }


def draft(cast: Cast, body: Body | None = None) -> Application:
    return create_application(cast["manufacturer"], addressed(cast, body))


def apply(cast: Cast, state: str, body: Body | None = None, record: Body | None = None) -> Application:
    return advance(draft(cast, body), cast, state, record)


def advance(application: Application, cast: Cast, state: str, record: Body | None = None) -> Application:
    """`record` is what each test measures; by default a simulated pass of the example's parent engine."""
    while _is_short_of(application, state):
        _take_next_step(application, cast, record)
    return application


def proceed(application: Application, cast: Cast, state: str, record_name: str = "band-i-pass") -> Story:
    """As `advance`, at an office's pace."""
    while _is_short_of(application, state):
        yield _STAY[application.state]
        _take_next_step(application, cast, run_today(simulated_record(record_name)))


def _is_short_of(application: Application, state: str) -> bool:
    reload(application)
    return WAY.index(State(application.state)) < WAY.index(State(state))


def run_test(test: TestRun, cast: Cast, record: Body | None = None) -> TestRun:
    """Sign the test with the record. One for another cycle gives way to the example parent's, where there is one."""
    if test.cycle not in _STAGE_V_RECORDS:
        return carry_out(test, cast, record)
    if record is None or record["cycle"] != test.cycle:
        record = run_today(simulated_record(_STAGE_V_RECORDS[test.cycle]))
    signed(cast, evaluate(test, cast, record))
    return test


def _take_next_step(application: Application, cast: Cast, record: Body | None) -> None:
    if application.state == State.DRAFT:
        acts.submit(application, cast["manufacturer"])
    elif application.state == State.SUBMITTED:
        acts.accept(application, cast["authority"])
    elif application.state == State.TESTING:
        for link in current_tests(application).values():
            if link.test.state != TestState.SIGNED:
                run_test(link.test, cast, record)
    else:
        accepted: Body = {"deterioration_basis_accepted": True, "evidence_accepted": True}
        grant(application, cast["authority"], production_controls_verified=True, **accepted)
