"""Taking a fictional application to any state through the real acts."""

from collections.abc import Mapping
from typing import Any

from accounts.models import Membership
from approvals.applications import acts
from approvals.applications.drafting import create_application
from approvals.applications.engines import current_tests
from approvals.decisions.deciding import grant
from approvals.information.example import example_body
from approvals.models import Application
from approvals.models import ApplicationState as State
from testing.demo import carry_out
from testing.models import TestState

Cast = Mapping[str, Membership]
Body = dict[str, Any]

WAY = (State.DRAFT, State.SUBMITTED, State.TESTING, State.DECISION, State.GRANTED)


def addressed(cast: Cast, body: Body | None = None, authority: str = "authority") -> Body:
    return (body or example_body()) | {
        "authority": str(cast[authority].organisation_id),
        "technical_service": str(cast["engineer"].organisation_id),
    }


def apply(cast: Cast, state: str, body: Body | None = None, record: Body | None = None) -> Application:
    return advance(create_application(cast["manufacturer"], addressed(cast, body)), cast, state, record)


def advance(application: Application, cast: Cast, state: str, record: Body | None = None) -> Application:
    """`record` is what each test measures; by default a simulated pass of the example's parent engine."""
    application.refresh_from_db()
    while WAY.index(State(application.state)) < WAY.index(State(state)):
        if application.state == State.DRAFT:
            acts.submit(application, cast["manufacturer"])
        elif application.state == State.SUBMITTED:
            acts.accept(application, cast["authority"])
        elif application.state == State.TESTING:
            for link in current_tests(application).values():
                if link.test.state != TestState.SIGNED:
                    carry_out(link.test, cast, record)
        else:
            grant(application, cast["authority"], production_controls_verified=True, deterioration_basis_accepted=True)
        application.refresh_from_db()
    return application
