"""The one rule for an engine that failed. Bands and limits are those of R96 5.2.1 and 2016/1628 Annex II."""

import pytest

from accounts.designations import designate
from approvals.applications import acts
from approvals.applications.drafting import edit_draft, start_from
from approvals.applications.test_plan import current_tests
from approvals.decisions.deciding import refuse
from approvals.demo.steps import run_test
from approvals.information.example import example_body
from tests.approvals.helpers import (
    advance,
    api_url,
    application_body,
    application_in,
    body_with,
    engine,
    failing_record,
    family_with,
    granted_approval,
    parent_test,
    post,
    refusal,
    submitted_extension,
    undone,
)
from tests.approvals.stage_v.bodies import failing_c1, stage_v

VERIFIED = {"production_controls_verified": True}
FAILED, *OTHERS = family_with()["engines"]
FUEL = FAILED["fuel_per_stroke_mm3"]
NEW_PARENT = FAILED | {"code": "NEW", "fuel_per_stroke_mm3": FUEL | {"max_torque": FUEL["max_torque"] + 1}}


@pytest.fixture
def failed(cast):
    """An application whose parent has a signed failure."""
    return application_in("decision", cast, record=failing_record())


@pytest.fixture
def test_id(failed):
    return str(parent_test(failed).pk)


def open_for(api, application, who="authority"):
    return api(who).get(api_url(application)).data["open_failures"]


def granting(api, application, reasons=None):
    return refusal(post(api("authority"), application, "grant", VERIFIED | {"failures_explained": reasons or {}}))


def test_adding_the_engine_to_another_approval_is_no_detour(failed, test_id, cast, api):
    approval = granted_approval(cast, body_with(engines=[NEW_PARENT]))
    refuse(failed, cast["authority"], "It failed")
    for added, without, with_reason in (
        (FAILED, ["failed_engine_untested"], ["failed_engine_untested"]),
        (FAILED | {"code": "RENAMED"}, ["failed_engine_untested"], ["failed_engine_untested"]),
        (FAILED | {"code": "ex44 96", "net_power_kw": 95}, ["failure_unexplained"], []),
    ):
        with undone():
            extension = submitted_extension(approval, cast, family=family_with(engines=[NEW_PARENT, added]))
            acts.accept(extension, cast["authority"], retest=False)
            assert open_for(api, extension) == [test_id]
            assert granting(api, extension)[1] == without
            assert granting(api, extension, {test_id: "Derated"})[1] == with_reason


def test_a_copy_with_a_slightly_larger_parent_is_no_detour(failed, test_id, cast, api):
    refuse(failed, cast["authority"], "It failed")
    copy = start_from(failed, cast["manufacturer"])
    edit_draft(copy, cast["manufacturer"], {"family": family_with(NEW_PARENT)})
    advance(copy, cast, "decision")
    assert granting(api, copy, {test_id: "The parent passed"}) == (409, ["failed_engine_untested"])
    acts.call_for_engine(copy, cast["authority"], "additional", FAILED["code"], "It failed before")
    assert api("authority").get(api_url(copy)).data["open_failure_details"][0]["needs_test"]
    assert open_for(api, advance(copy, cast, "decision")) == []
    assert granting(api, copy) == (200, [])


def test_a_changed_word_is_shown_and_needs_the_officers_reason(failed, test_id, cast, api, web):
    cold_start = {"cold_start_make": "Example Electric Ltd"}
    acts.return_for_correction(failed, cast["authority"], "It failed")
    edit_draft(failed, cast["manufacturer"], {"family": family_with(NEW_PARENT, **cold_start)})
    url = advance(failed, cast, "decision").get_absolute_url()
    [shown] = api("authority").get(api_url(failed)).data["open_failure_details"]
    [change] = shown["engines"][0]["differences"]
    assert (change["old"], change["new"], shown["needs_test"]) == ("Example Electric", "Example Electric Ltd", False)
    top, _dialog, in_dialog = web("authority").get(url).text.partition('id="ask-grant"')
    assert "Example Electric Ltd" in top and "Example Electric Ltd" in in_dialog.partition("</dialog>")[0]

    assert granting(api, failed) == granting(api, failed, {test_id: " "}) == (409, ["failure_unexplained"])
    assert granting(api, failed, {test_id: "A reason", str(failed.pk): "No test"}) == (400, ["invalid"])
    typed = {"act": "grant", "production_controls_verified": "on", f"failures_explained.{test_id}": "Other heater"}
    assert "failed:</a></strong> Other heater" in web("authority").post(url, typed, follow=True).text
    assert "Other heater" in api("other_authority").get(f"/api/v1/cases/{failed.case_id}/trail/?limit=200").text


def test_a_pass_under_the_failed_engines_code_does_not_clear_that_engine(failed, test_id, cast, api):
    acts.cancel(failed, cast["manufacturer"])
    parent, renamed = NEW_PARENT | {"code": FAILED["code"]}, FAILED | {"code": "RENAMED"}
    with undone():
        assert open_for(api, application_in("decision", cast, body_with(engines=[parent]))) == []
    again = application_in("decision", cast, body_with(engines=[parent, renamed], egr=True))
    assert open_for(api, again) == [test_id]


def test_only_limits_that_are_no_laxer_keep_it_open_also_under_another_law(failed, test_id, cast, api):
    acts.cancel(failed, cast["manufacturer"])
    band_f = example_body() | {"level": "F", "deterioration": None}
    assert open_for(api, application_in("submitted", cast, band_f)) == []
    same_code = stage_v(engine(FAILED["code"], 80))
    assert open_for(api, application_in("submitted", cast, same_code)) == [test_id]


def test_nobody_is_shown_a_failure_that_is_not_theirs_to_know(failed, test_id, cast, api, web):
    number = parent_test(failed).number
    designate(cast["authority"], other_service := cast["other_service"].organisation)
    elsewhere = application_body(cast) | {"technical_service": str(other_service.pk)}
    again = application_in("draft", cast)
    edit_draft(again, cast["manufacturer"], elsewhere)
    assert open_for(api, advance(again, cast, "submitted")) == open_for(api, again, "manufacturer") == [test_id]
    of_a_rival = application_in("submitted", cast, applicant="rival")
    abroad = application_in("submitted", cast, authority="other_authority")
    for application, who in (
        (again, "other_service"),
        (of_a_rival, "rival"),
        (of_a_rival, "authority"),
        (abroad, "other_authority"),
    ):
        assert open_for(api, application, who) == []
        assert number not in web(who).get(application.get_absolute_url()).text
    # Nor does a pass in another authority's undecided case show through, by closing the failure.
    advance(abroad, cast | {"authority": cast["other_authority"]}, "decision")
    assert open_for(api, again) == [test_id]


def test_only_a_pass_of_the_same_test_closes_it(cast, api):
    def tests_of(application):
        return {link.test.cycle: link.test for link in current_tests(application).values()}

    given_up = application_in("testing", cast, stage_v())
    test = run_test(tests_of(given_up)["C1"], cast, failing_c1())
    acts.cancel(given_up, cast["manufacturer"])
    again = application_in("testing", cast, stage_v())
    run_test(tests_of(again)["NRTC"], cast)
    assert open_for(api, again) == [str(test.pk)]
    run_test(tests_of(again)["C1"], cast)
    assert open_for(api, again) == []
