"""A test is bound to the data it was ordered with, and a grant needs a signed pass for every test engine."""

import pytest

from accounts.designations import end_designation
from approvals.applications import acts
from approvals.applications.drafting import edit_draft
from approvals.applications.test_plan import current_tests
from testing import signing
from testing.demo import carry_out, simulated_record
from tests.approvals.helpers import (
    advance,
    api_url,
    application_body,
    application_in,
    body_with,
    engine,
    failing_record,
    family_with,
    parent_test,
    post,
    printed,
    refusal,
    undone,
)

VERIFIED = {"production_controls_verified": True}


def resubmit(application, cast, **changes):
    acts.return_for_correction(application, cast["authority"], "Please look again")
    edit_draft(application, cast["manufacturer"], changes)
    acts.submit(application, cast["manufacturer"])
    acts.accept(application, cast["authority"])


def state_of(subject):
    subject.refresh_from_db()
    return subject.state


def test_the_order_carries_the_parents_declared_data(cast):
    test, record = parent_test(application_in("testing", cast)), simulated_record("band-i-pass")
    assert (test.engine_code, test.purpose, test.declared["deterioration"]) == (
        "EX44-96",
        "approval",
        record["deterioration"],
    )
    assert record["engine"].items() <= test.declared["engine"].items()


def test_return_suspends_and_acceptance_resumes_the_same_test(cast):
    application = application_in("testing", cast)
    test = parent_test(application)
    acts.return_for_correction(application, cast["authority"], "Add the small rating")
    assert state_of(test) == "suspended"
    edit_draft(application, cast["manufacturer"], {"family": family_with(engine("SMALL"), variable_features="None")})
    advance(application, cast, "testing")
    assert (state_of(test), application.ordered_tests.count()) == ("open", 1)
    acts.cancel(application, cast["manufacturer"])
    assert state_of(test) == "suspended"


def test_a_signed_pass_survives_a_correction_elsewhere(cast):
    application = application_in("decision", cast)
    resubmit(application, cast, family=family_with(trade_name="Corrected"))
    assert (state_of(application), application.ordered_tests.count()) == ("decision", 1)


OTHER_DATA = [
    {"level": "F"},
    {"cycle": "5-mode"},
    {"deterioration": {"kind": "additive", "CO": 0, "HC+NOx": 0, "PT": 0}},
    {"family": family_with(rated_speed_rpm=2300)},
    {"family": family_with(injector_type="Another")},
    {"family": family_with(engine("NEW PARENT", max_torque=130))},
    {"family": family_with(engines=[engine("EX44-96", 96, 119, 96, peak_torque_nm=529.2)])},
]


def test_changing_what_was_declared_supersedes_a_signed_pass(cast, api):
    application, officer = application_in("decision", cast), api("authority")
    passed = parent_test(application)
    for changes in OTHER_DATA:
        with undone():
            resubmit(application, cast, **changes)
            states = (state_of(passed), state_of(application), parent_test(application).state)
            assert states == ("superseded", "testing", "open"), changes
            assert post(officer, application, "grant", VERIFIED).status_code == 409


def test_turning_to_another_authority_hides_no_failed_test(cast, api, web):
    application = application_in("decision", cast, record=failing_record())
    failed = parent_test(application)
    acts.return_for_correction(application, cast["authority"], "It failed")
    edit_draft(application, cast["manufacturer"], application_body(cast, authority="other_authority"))
    acts.submit(application, cast["manufacturer"])
    assert failed.number in web("other_authority").get(application.get_absolute_url()).text
    assert api("authority").get(api_url(application)).status_code == 404


def test_a_failed_test_reaches_the_decision_but_no_grant(cast, api):
    application, officer = application_in("decision", cast, record=failing_record()), api("authority")
    assert refusal(post(officer, application, "grant", {})) == (409, ["test_failed", "production_controls_unverified"])
    exchange = {"engine": "EX44-79", "kind": "alternative", "reason": "Cleaner"}
    assert refusal(post(officer, application, "test-engines", exchange)) == (409, ["parent_failed"])


def test_voiding_reopens_testing_and_the_page_lists_the_voided_test(cast, api, web):
    application = application_in("decision", cast, record=failing_record())
    failed = parent_test(application)
    replacement = signing.void(failed, cast["authority"], "The analyser was faulty")
    assert state_of(application) == "testing"
    carry_out(replacement, cast, failing_record(), "evaluated")
    advance(application, cast, "decision")
    assert api("authority").get(api_url(application)).data["tests"] == [str(failed.pk), str(replacement.pk)]
    page = web("authority").get(application.get_absolute_url()).text
    assert "The analyser was faulty" in page
    assert "1 earlier version of this test" in page

    advance(application, cast, "granted")
    assert api("authority").post(f"/api/v1/tests/{replacement.pk}/void/", {"reason": "Late"}).status_code == 409


def test_the_replacement_of_a_returned_applications_test_waits(cast):
    application = application_in("decision", cast)
    acts.return_for_correction(application, cast["authority"], "Wait")
    replacement = signing.void(parent_test(application), cast["authority"], "Wrong fuel")
    assert (state_of(replacement), state_of(application)) == ("suspended", "draft")


def test_an_additional_engine_needs_its_own_pass_and_is_printed(cast, api):
    application, officer = application_in("decision", cast), api("authority")
    call = {"engine": "EX44-79", "reason": "Other injectors"}
    called = post(api("engineer"), application, "test-engines", call).data
    assert (called["state"], called["additional_engines"], len(called["tests"])) == ("testing", ["EX44-79"], 2)
    assert refusal(post(officer, application, "test-engines", call)) == (409, ["already_a_test_engine"])
    assert post(officer, application, "test-engines", call | {"engine": "NONE"}).status_code == 400

    extra = carry_out(current_tests(application)["EX44-79", "emissions"].test, cast, failing_record())
    assert refusal(post(officer, application, "grant", VERIFIED)) == (409, ["test_failed"])
    signing.void(extra, cast["authority"], "Leak")
    form = printed(advance(application, cast, "granted").communications.get().document)
    assert "EX44-96, parent engine" in form and "EX44-79, additional test engine" in form


def test_another_engine_can_take_the_parents_place_until_the_rule_picks_anew(cast, api):
    application = application_in("testing", cast)
    first = parent_test(application)
    call = {"engine": "EX44-88", "kind": "alternative", "reason": "More representative"}
    called = post(api("authority"), application, "test-engines", call).data
    assert (called["parent_engine"], state_of(first)) == ("EX44-88", "superseded")
    assert "More representative" in called["parent_reason"]
    resubmit(application, cast, family=family_with(engine("BIG", max_torque=140)))
    assert list(current_tests(application)) == [("BIG", "emissions")]


@pytest.mark.parametrize("basis", ["engineering_analysis", "on_road_carry_over"])
def test_factors_without_a_durability_test_of_their_own_need_acceptance(basis, cast, api):
    application = application_in("decision", cast, body_with(deterioration_basis=basis))
    assert refusal(post(api("authority"), application, "grant", VERIFIED)) == (409, ["deterioration_basis_unaccepted"])
    assert (
        post(api("authority"), application, "grant", VERIFIED | {"deterioration_basis_accepted": True}).status_code
        == 200
    )


def test_no_test_is_ordered_from_a_service_whose_designation_has_ended(cast, api):
    application = application_in("submitted", cast)
    end_designation(cast["authority"], cast["engineer"].organisation)
    assert refusal(post(api("authority"), application, "accept")) == (409, ["service_not_designated"])


def test_a_tests_page_leads_back_to_its_application(cast, web):
    application = application_in("testing", cast)
    assert application.get_absolute_url() in web("engineer").get(parent_test(application).get_absolute_url()).text


def test_a_new_parent_does_not_carry_an_engine_that_failed(cast, api, web):
    application, officer = application_in("decision", cast, record=failing_record()), api("authority")
    (failed, *others), clean = family_with()["engines"], engine("CLEAN", max_torque=130)

    def granting(engines, **changes):
        resubmit(application, cast, family=family_with(clean, engines=engines), **changes)
        return refusal(post(officer, advance(application, cast, "decision"), "grant", VERIFIED))

    with undone():
        factors = {"kind": "additive", "CO": 0, "HC+NOx": 0, "PT": 0}
        renamed = failed | {"code": "RENAMED"}
        assert granting([renamed, *others], deterioration=factors) == (409, ["failed_engine_untested"])
    with undone():
        assert granting(others) == (200, [])
    assert granting([failed, *others]) == (409, ["failed_engine_untested"])
    assert "EX44-96 failed test" in web("manufacturer").get(application.get_absolute_url()).text
    acts.call_for_engine(application, cast["authority"], "additional", "EX44-96", "It failed before")
    advance(application, cast, "decision")
    assert "EX44-96 failed test" not in web("manufacturer").get(application.get_absolute_url()).text
    assert advance(application, cast, "granted").state == "granted"


def test_a_mistyped_record_that_was_signed_as_a_pass_holds_no_new_parent_back(cast):
    application = application_in("testing", cast)
    carry_out(parent_test(application), cast, failing_record(), "evaluated")
    advance(application, cast, "decision")
    resubmit(application, cast, family=family_with(engine("BIG", max_torque=130)))
    assert advance(application, cast, "granted").state == "granted"


def test_the_service_cannot_void_a_failure_and_then_exchange_the_parent(cast, api):
    application = application_in("testing", cast)
    failed = carry_out(parent_test(application), cast, failing_record(), "evaluated")
    signing.void(failed, cast["engineer"], "Let us try another")
    exchange = {"engine": "EX44-79", "kind": "alternative", "reason": "Cleaner"}
    assert refusal(post(api("engineer"), application, "test-engines", exchange)) == (409, ["parent_failed"])


def test_applying_anew_does_not_hide_an_engines_failure(cast, web):
    given_up = application_in("decision", cast, record=failing_record())
    acts.cancel(given_up, cast["manufacturer"])
    number = parent_test(given_up).number
    for party, parties, is_listed in (
        ("authority", {}, True),
        ("authority", {"applicant": "rival"}, False),
        ("other_authority", {"authority": "other_authority"}, False),
    ):
        anew = application_in("submitted", cast, **parties)
        assert (number in web(party).get(anew.get_absolute_url()).text) is is_listed
