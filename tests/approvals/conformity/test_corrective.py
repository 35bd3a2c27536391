from datetime import date

from django.utils import timezone

from approvals.conformity.checks.acts import take_engine
from approvals.conformity.demo import run_open_tests
from approvals.conformity.production.acts import Entry, log_test
from approvals.decisions.acts import discontinue
from tests.approvals.conformity.conftest import refusal

PASSING = {"CO": 1.3, "HC": 0.2, "NOx": 3.2, "PT": 0.18}


def test_measures_and_a_further_test_restore_conformity(action, approval, cast, post):
    path = f"corrective-actions/{action.pk}"
    assert action.cop_check.outcome == "does_not_conform" and "7.4.2.1" in action.cause
    for act in ("accept", "reject"):
        assert refusal(post("authority", f"{path}/{act}", reason="Why")) == (409, "wrong_state")
    assert post("manufacturer", f"{path}/report", measures=" ").status_code == 400
    assert post("manufacturer", f"{path}/report", measures="Nozzles replaced").json()["state"] == "reported"
    assert refusal(post("manufacturer", f"{path}/report", measures="Again")) == (409, "wrong_state")
    assert refusal(post("authority", f"{path}/reject")) == (400, "required")
    assert post("authority", f"{path}/reject", reason="Which engines?").json()["state"] == "open"
    post("manufacturer", f"{path}/report", measures="Nozzles replaced on engines 100 to 180")

    log_test(approval, cast["manufacturer"], Entry("OLD", date(2020, 1, 1), PASSING))
    assert refusal(post("authority", f"{path}/accept")) == (409, "no_further_test")
    log_test(approval, cast["manufacturer"], Entry("NEW", timezone.localdate(), PASSING))
    assert post("authority", f"{path}/accept").json()["state"] == "restored"
    assert refusal(post("authority", f"{path}/withdraw", reason="Why")) == (409, "wrong_state")


def test_a_later_conforming_check_is_a_further_test_too(action, approval, cast, post):
    post("manufacturer", f"corrective-actions/{action.pk}/report", measures="Nozzles replaced")
    run_open_tests(take_engine(approval, cast["authority"], "SN-7"), cast, 1.0)
    assert post("authority", f"corrective-actions/{action.pk}/accept").json()["state"] == "restored"


def test_a_failure_grounds_a_withdrawal(action, approval, post):
    path = f"corrective-actions/{action.pk}"
    assert post("authority", f"{path}/report", measures="None").status_code == 403
    for act in ("accept", "reject", "withdraw"):
        statuses = [post(who, f"{path}/{act}", reason="Why").status_code for who in ("manufacturer", "engineer")]
        assert statuses == [403, 403]
    for who in ("rival", "other_service", "other_authority"):
        assert post(who, f"{path}/withdraw", reason="Why").status_code == 404
    assert refusal(post("authority", f"{path}/withdraw")) == (400, "required")

    assert post("authority", f"{path}/withdraw", reason="Nothing was done.").json()["state"] == "withdrawn"
    approval.refresh_from_db()
    communication = approval.communications.last()
    assert (approval.state, communication.kind) == ("withdrawn", "withdrawn")
    assert action.cop_check.number in communication.reason and "Nothing was done." in communication.reason


def test_an_open_action_lapses_when_production_is_discontinued(action, approval, cast):
    discontinue(approval, cast["manufacturer"])
    discontinue(approval, cast["authority"])
    action.refresh_from_db()
    assert action.state == "lapsed"
