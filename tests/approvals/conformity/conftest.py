import pytest

from approvals.conformity.checks import acts
from approvals.conformity.demo import run_open_tests
from tests.approvals.helpers import granted_approval

# The example engine gives 3.59 g/kWh of HC + NOx against a limit of 4.0; with 1.2 times its NOx, 4.24.
FAILING = 1.2


@pytest.fixture
def approval(cast):
    return granted_approval(cast)


@pytest.fixture
def check(approval, cast):
    return acts.take_engine(approval, cast["authority"], "SN-1")


@pytest.fixture
def failed_check(check, cast):
    run_open_tests(check, cast, FAILING)
    return check


@pytest.fixture
def action(failed_check, cast):
    acts.close(failed_check, cast["authority"])
    return failed_check.corrective_action


@pytest.fixture
def post(api):
    """`post("authority", "cop-checks/…/close", reason="…")` gives the answer."""
    return lambda who, path, **body: api(who).post(f"/api/v1/{path}/", body, format="json")


def refusal(answer):
    return answer.status_code, *dict.fromkeys(error["code"] for error in answer.json()["errors"])
