"""Sequential sampling, lent to the R96 example because its tests are cheap. `test_stage_v.py` has the real law."""

from dataclasses import replace

import pytest

from accounts.models import Notification
from approvals.conformity.checks import acts
from approvals.conformity.demo import record_with_nox, run_open_tests
from approvals.conformity.models import CopCheck
from approvals.laws import DEFAULT_LAW
from emissions.studies.conformity_sampling import STAGE_V_PLAN
from testing.demo import carry_out
from tests.approvals.conformity.conftest import FAILING, refusal
from tests.approvals.helpers import undone


@pytest.fixture(autouse=True)
def _sequential(monkeypatch):
    monkeypatch.setattr(DEFAULT_LAW, "conformity", replace(DEFAULT_LAW.conformity, sequential=STAGE_V_PLAN))


@pytest.fixture
def three(approval, cast):
    return acts.take_engine(approval, cast["authority"], serial_numbers=["SN-1", "SN-2", "SN-3"])


def read(api, check):
    return api("authority").get(f"/api/v1/cop-checks/{check.pk}/").json()


def test_one_serial_number_opens_a_check_and_a_pass_needs_four(check, cast, api, post):
    url = f"cop-checks/{check.pk}"
    run_open_tests(check, cast, 1)
    found = read(api, check)
    assert (found["state"], found["outcome"], found["engines_needed"]) == ("engine_needed", "open", 2)

    assert post("manufacturer", f"{url}/enlarge", serial_numbers=["SN-2", "SN-3"]).json()["state"] == "sample_proposed"
    assert post("engineer", f"{url}/decline", reason="Not drawn at random").json()["state"] == "engine_needed"
    post("manufacturer", f"{url}/enlarge", serial_numbers=["SN-20", "SN-30"])
    assert len(post("engineer", f"{url}/agree").json()["tests"]) == 3
    run_open_tests(check, cast, 1, 1)
    assert (check.state, check.engines_needed) == ("engine_needed", 1)
    assert Notification.objects.filter(membership=cast["authority"], event__kind="cop_check.engine_needed").exists()

    assert post("authority", f"{url}/enlarge", serial_numbers=["SN-4"]).json()["state"] == "sampling"
    run_open_tests(check, cast, 1)
    found = read(api, check)
    assert (found["outcome"], found["engines_needed"]) == ("conforms", 0)
    counted = {"engines": 4, "over_limit": 0, "pass_number": 0, "fail_number": 4, "decision": "pass"}
    assert found["statistics"]["HC+NOx"] == {"limit": 4.0, **counted, "counts": [0, 0, 0, 0]}


def test_engines_count_in_the_order_drawn_not_the_order_signed(three, cast, web):
    acts.enlarge(three, cast["authority"], ["SN-4", "SN-5", "SN-6", "SN-7"])
    first, *others, spare = three.counted_tests()
    for test in reversed(others):
        carry_out(test, cast)
    three.refresh_from_db()
    assert (three.state, three.statistics) == ("sampling", {})
    carry_out(first, cast, record_with_nox(FAILING))
    three.refresh_from_db()
    spare.refresh_from_db()
    assert (three.outcome, spare.state) == ("conforms", "suspended")
    assert [three.statistics[name]["counts"] for name in ("CO", "HC+NOx")] == [[0] * 4, [1] * 6]
    page = web("other_authority").get(three.get_absolute_url()).text
    assert all(words in page for words in ("1 of 6", "0 of 4", "Pass, at or below", "not counted"))


def test_three_engines_over_one_limit_fail(three, cast):
    run_open_tests(three, cast, FAILING, FAILING, FAILING)
    assert three.outcome == "does_not_conform"
    assert three.corrective_action.cause.endswith("Too many engines exceeded the limit for HC+NOx.")


def test_stopping_fails_and_a_failure_cannot_be_cancelled(three, cast, post, web):
    url = f"cop-checks/{three.pk}"
    with undone():
        assert post("authority", f"{url}/cancel", reason="The wrong type").json()["state"] == "cancelled"
    run_open_tests(three, cast, FAILING)
    assert refusal(post("authority", f"{url}/cancel", reason="Never mind")) == (409, "engine_failed")
    assert refusal(post("authority", f"{url}/stop")) == (403, "not_the_applicant")
    assert refusal(post("authority", f"{url}/close")) == (409, "wrong_state")
    with undone():
        assert post("authority", f"{url}/abandon", reason="No engines came").json()["outcome"] == "does_not_conform"
    with undone():
        page = web("manufacturer").post(three.get_absolute_url(), {"act": "stop"}, follow=True).text
        assert "Testing was stopped before a decision." in page
        assert [test.state for test in three.counted_tests()] == ["signed", "suspended", "suspended"]
        assert "6.2.8" in CopCheck.objects.get().corrective_action.cause
    run_open_tests(three, cast, 1, 1)
    assert post("authority", f"{url}/close").json()["outcome"] == "does_not_conform"


def test_a_voided_test_leaves_the_count_until_it_is_repeated(three, cast, post):
    run_open_tests(three, cast, 1, FAILING, 1)
    post("authority", f"tests/{three.counted_tests()[1].pk}/void", reason="A leak")
    three.refresh_from_db()
    assert (three.state, three.statistics["HC+NOx"]["counts"]) == ("sampling", [0])
    run_open_tests(three, cast, 1)
    assert (three.state, three.statistics["HC+NOx"]["counts"]) == ("engine_needed", [0, 0, 0])


def test_a_type_selling_under_100_a_year_starts_with_one_engine(approval, cast, web):
    typed = {"serial_numbers": "SN-1", "yearly_sales": 99, "running_in_hours": "12,5", "reference_fuel": "on"}
    typed |= {"engine_code": approval.parent_engine, "technical_service": approval.technical_service_id}
    page = web("authority").post(f"/approvals/{approval.pk}/conformity/take-engine/", typed, follow=True).text
    assert "12.5 hours" in page and "The reference fuel" in page
    check = CopCheck.objects.get()
    with undone():
        run_open_tests(check, cast, 1)
        assert check.outcome == "conforms"
    run_open_tests(check, cast, FAILING)
    assert (check.state, check.engines_needed) == ("engine_needed", 2)


def test_what_cannot_join_a_sample(approval, three, post):
    def take(**body):
        return refusal(post("authority", f"approvals/{approval.pk}/cop-checks", **body))

    def add(*serial_numbers, who="authority"):
        return refusal(post(who, f"cop-checks/{three.pk}/enlarge", serial_numbers=serial_numbers))

    assert take() == (400, "required")
    assert take(serial_numbers=["SN-1001", "sn 1001"]) == add("sn.2") == (400, "duplicate_serial")
    assert take(serial_numbers=["1", "2"], yearly_sales=5) == add(*map(str, range(17))) == (400, "sample_size")
    for hours in (125.1, -1):
        assert take(serial_number="1", running_in_hours=hours) == (400, "running_in_too_long")
    assert add("4", who="engineer")[0] == 403
