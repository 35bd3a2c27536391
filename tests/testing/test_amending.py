"""A test's particulars, and what a service can still do once it has signed (ISO/IEC 17025, 7.8.8)."""

from datetime import date, timedelta

import pytest

from accounts.models import Event
from approvals.applications import acts
from approvals.applications.failures import open_failures
from approvals.conformity.checks.acts import take_engine
from emissions import RecordError, evaluate
from testing import recording
from testing.demo import carry_out, simulated_record
from testing.models import TestRun as Run
from tests.approvals.helpers import (
    application_in,
    failing_record,
    parent_test,
    post,
    printed,
    refusal,
    submitted_extension,
)

REASON = {"reason": "A digit was mistyped."}


def url(test, act=""):
    return f"/api/v1/tests/{test.pk}/{act}/".replace("//", "/")


def told(kind):
    return {event.organisation.kind for event in Event.objects.filter(kind=f"test.{kind}")}


def test_an_open_tests_particulars_are_corrected_found_and_printed(cast, api, web):
    test, engineer = (
        recording.open_test(cast["engineer"], {}, engine_code="EX1", serial_number="WRONG"),
        api("engineer"),
    )
    stated = {
        "serial_number": "SN-77",
        "customer": "Example Works\n1 Road",
        "received_on": "2020-02-01",
        "place": "Cell 2",
    }
    assert engineer.patch(url(test), stated).json()["particulars"]["place"] == "Cell 2"
    assert web("engineer").post(f"/tests/{test.pk}/particulars/", stated | {"title": "Pump engine"}).status_code == 302
    assert (
        test.number in web("engineer").get("/search/?q=SN-77").text,
        test.number in web("engineer").get("/search/?q=WRONG").text,
    ) == (True, False)
    for bad, attr in (
        ({"received_on": "2062-01-01"}, "received_on"),
        ({"title": ""}, "title"),
        ({"modes": []}, "modes"),
    ):
        assert [each["attr"] for each in engineer.patch(url(test), bad).json()["errors"]] == [attr]
    report = printed(carry_out(test, cast).report)
    assert all(words in report for words in ("Pump engine", "SN-77", "Example Works", "2020-02-01", "Cell 2"))
    assert refusal(engineer.patch(url(test), {"place": "Cell 3"})) == (409, ["wrong_state"])


def test_an_order_settles_the_engine_and_a_conformity_check_its_serial_number(cast, api):
    application = application_in("testing", cast)
    ordered = parent_test(application)
    assert (
        api("engineer").patch(url(ordered), {"serial_number": "1", "engine_code": ordered.engine_code}).status_code
        == 200
    )
    assert refusal(api("engineer").patch(url(ordered), {"engine_code": "Other"})) == (400, ["fixed_by_order"])
    assert api("manufacturer").patch(url(ordered), {"serial_number": "2"}).status_code == 403
    sampled = take_engine(application_in("granted", cast).approval, cast["authority"], "SN-1").counted_tests()[0]
    assert refusal(api("engineer").patch(url(sampled), {"serial_number": "SN-2"})) == (400, ["fixed_by_order"])


def test_a_test_opened_by_mistake_is_closed_and_an_ordered_one_is_not(cast, api):
    test = recording.open_test(cast["engineer"], {})
    assert api("engineer").post(url(test, "close"), REASON).json()["state"] == "closed"
    assert Run.objects.count() == 1
    ordered = parent_test(application_in("testing", cast))
    assert refusal(api("engineer").post(url(ordered, "close"), REASON)) == (409, ["ordered"])


def test_a_date_in_the_future_is_refused(cast, api):
    with pytest.raises(RecordError, match="2062-03-04, lies in the future"):
        evaluate(simulated_record() | {"date": "2062-03-04"})
    late = simulated_record() | {"date": str(date.today() + timedelta(days=3))}
    assert [each["attr"] for each in api("engineer").post("/api/v1/tests/", {"record": late}).json()["errors"]] == [
        "date"
    ]


def test_an_amendment_takes_two_people_and_supersedes_the_report(cast, api, web):
    application = application_in("granted", cast)
    test, engineer, signatory = parent_test(application), api("engineer"), api("signatory")
    original = test.report
    assert refusal(engineer.post(url(test, "amend"), REASON)) == (400, ["nothing_changed"])
    assert refusal(engineer.post(url(test, "amend"), REASON | {"record": {}})) == (400, ["invalid"])
    assert refusal(signatory.post(url(test, "amend/sign"))) == (409, ["no_amendment"])
    signatory.post(url(test, "amend"), REASON | {"serial_number": "SN-9"})
    assert refusal(signatory.post(url(test, "amend/sign"))) == (403, ["own_amendment"])
    assert engineer.post(url(test, "amend"), REASON | {"serial_number": "SN-8"}).json()["report"] == str(original.pk)
    assert api("manufacturer").get(url(test)).json()["pending_amendment"] is None
    assert "Sign the amendment" in web("signatory").get(test.get_absolute_url()).text

    amended = signatory.post(url(test, "amend/sign")).json()
    test.refresh_from_db()
    original.refresh_from_db()
    assert (amended["serial_number"], amended["amendments"][0]["supersedes"]) == ("SN-8", str(original.pk))
    assert (original.standing, test.report.standing) == ("superseded", "valid")
    assert f"Amendment 1 to test report {test.number}" in printed(test.report) and "not stated SN-8" in printed(
        test.report
    )
    assert test.report.snapshot["outline"] == original.snapshot["outline"]
    assert told("amended") == {"manufacturer", "authority", "technical_service"}
    for who, status in (("manufacturer", 200), ("other_authority", 200), ("rival", 404)):
        assert api(who).get(f"/api/v1/documents/{test.report_id}/").status_code == status
    assert "was amended after the grant" in web("authority").get(application.approval.get_absolute_url()).text

    web("engineer").post(f"/tests/{test.pk}/particulars/", {"title": test.title, "serial_number": "SN-7", **REASON})
    web("signatory").post(f"/tests/{test.pk}/act/", {"act": "sign_amendment"})
    test.refresh_from_db()
    assert all(words in printed(test.report) for words in ("Amendment 2 to", "[SN-8] SN-7", "Amendment 1 to"))


def test_a_retracted_pass_is_repeated_before_any_grant(cast, api):
    application = application_in("decision", cast)
    test = parent_test(application)
    assert api("engineer").post(url(test, "retract"), REASON).status_code == 403
    retracted = api("signatory").post(url(test, "retract"), REASON).json()
    application.refresh_from_db()
    assert (retracted["state"], application.state) == ("voided", "testing")
    assert retracted["replaced_by"] == str(parent_test(application).pk)


def test_a_retracted_failure_stays_a_failure(cast, api):
    application = application_in("decision", cast, record=failing_record())
    test = parent_test(application)
    assert api("signatory").post(url(test, "retract"), REASON).json()["state"] == "signed"
    answer = post(api("authority"), application, "grant", {"production_controls_verified": True})
    assert "test_failed" in refusal(answer)[1]
    acts.cancel(application, cast["manufacturer"])
    assert [each.test for each in open_failures(application_in("submitted", cast))] == [test]


def test_the_authority_and_the_approvals_page_learn_of_a_retraction_that_a_grant_rests_on(cast, api, web):
    application = application_in("granted", cast)
    test = parent_test(application)
    api("signatory").post(url(test, "retract"), {"reason": "The span gas was wrong."})
    test.report.refresh_from_db()
    assert (test.report.standing, "authority" in told("retracted")) == ("withdrawn", True)
    assert "The span gas was wrong." in web("authority").get(application.approval.get_absolute_url()).text
    assert "span gas" not in web("other_service").get(application.approval.get_absolute_url()).text
    assert refusal(api("engineer").post(url(test, "amend"), REASON | {"place": "X"})) == (409, ["retracted"])
    extension = submitted_extension(application.approval, cast)
    assert refusal(post(api("authority"), extension, "accept", {"retest": False})) == (409, ["retest_required"])
