from approvals.applications import acts
from approvals.applications.drafting import edit_draft
from approvals.applications.test_plan import current_tests
from approvals.decisions.acts import notify_modification
from testing.demo import carry_out
from tests.approvals.helpers import (
    advance,
    api_url,
    application_body,
    application_in,
    engine,
    extend,
    failing_record,
    family_with,
    granted_approval,
    parent_test,
    post,
    printed,
    refusal,
    submitted_extension,
    undone,
)

NO_RETEST = {"retest": False}


def factors(hc_nox):
    return {"kind": "additive", "CO": 0.21, "HC+NOx": hc_nox, "PT": 0.018}


def kinds(api, approval):
    return [each["kind"] for each in api("manufacturer").get(api_url(approval)).data["communications"]]


def test_extensions_are_numbered_and_earlier_versions_stay_readable(cast, api):
    approval = granted_approval(cast)
    first = approval.application
    draft = post(api("manufacturer"), approval, "modifications", {"description": "One more rating"})
    assert (draft.status_code, draft.data["state"], draft.data["family"]) == (201, "draft", family_with())
    url = f"/api/v1/applications/{draft.data['id']}/"
    api("manufacturer").patch(url, {"family": family_with(engine("EX44-90"))})
    api("manufacturer").post(f"{url}submit/")
    accepted = api("authority").post(f"{url}accept/", NO_RETEST).data
    assert (accepted["state"], accepted["tests"], len(accepted["carried_over_tests"])) == ("decision", [], 1)
    api("authority").post(f"{url}grant/", {"production_controls_verified": True})
    approval.refresh_from_db()
    extend(approval, cast)

    assert (approval.number, approval.full_number, approval.extension) == ("020001", "E4*96R02/00*0001*02", 2)
    assert "EX44-90" in approval.engine_code_list
    assert kinds(api, approval) == ["granted", "extended", "extended"]
    assert [each.document.standing for each in approval.communications.all()] == ["superseded", "superseded", "valid"]
    assert len(api("other_authority").get(api_url(first)).data["family"]["engines"]) == 3


def test_a_first_application_always_needs_a_test(cast, api):
    response = post(api("authority"), application_in("submitted", cast), "accept", NO_RETEST)
    assert refusal(response) == (409, ["retest_required"])


TOO_MUCH = [
    {"edition": "R96/00-S1", "level": None},
    {"level": "F"},
    {"cycle": "5-mode"},
    {"family": family_with(engine("NEW", max_torque=119))},
    {"family": family_with(engines=[engine("EX44-88")])},
    {"family": family_with(engines=[engine("EX44-96", 110, 118, 96)])},
    {"family": family_with(engines=[engine("EX44-96", 96, 135, 96)])},
]


def test_another_edition_band_cycle_or_parent_needs_a_test(cast, api):
    approval, officer = granted_approval(cast), api("authority")
    for changes in TOO_MUCH:
        with undone():
            extension = submitted_extension(approval, cast, **changes)
            status, codes = refusal(post(officer, extension, "accept", NO_RETEST))
            assert (status, set(codes)) == (409, {"retest_required"}), changes
    assert len(post(officer, submitted_extension(approval, cast, **TOO_MUCH[3]), "accept").data["tests"]) == 1


def test_new_factors_without_a_retest_must_still_pass_and_are_printed(cast, api, web):
    # The simulated parent measures 3.4748 g/kWh of HC + NOx against a limit of 4.0.
    approval = granted_approval(cast)
    too_high = submitted_extension(approval, cast, deterioration=factors(0.526))
    assert refusal(post(api("authority"), too_high, "accept", NO_RETEST)) == (409, ["fails_with_new_factors"])
    assert "4.001 (over)" in web("authority").get(too_high.get_absolute_url()).text
    acts.cancel(too_high, cast["manufacturer"])
    extension = extend(approval, cast, deterioration=factors(0.5))
    assert "HC + NOx 3.47 + 0.5 3.97 4.0" in printed(extension.communications.get().document)


def test_a_return_undoes_the_acceptance_without_a_test(cast, api):
    extension = submitted_extension(granted_approval(cast), cast)
    acts.accept(extension, cast["authority"], retest=False)
    acts.return_for_correction(extension, cast["authority"], "One more thing")
    edit_draft(extension, cast["manufacturer"], {"deterioration": factors(2)})
    acts.submit(extension, cast["manufacturer"])
    assert post(api("authority"), extension, "accept", NO_RETEST).status_code == 409
    assert post(api("authority"), extension, "accept").data["state"] == "testing"


def test_a_failed_retest_cannot_be_set_aside_and_its_refusal_leaves_the_approval_valid(cast, api):
    approval = granted_approval(cast)
    extension = advance(submitted_extension(approval, cast), cast, "decision", failing_record())
    acts.return_for_correction(extension, cast["authority"], "It failed")
    acts.submit(extension, cast["manufacturer"])
    assert refusal(post(api("authority"), extension, "accept", NO_RETEST)) == (409, ["retest_required"])
    post(api("authority"), extension, "refuse", {"reason": "NOx"})
    approval.refresh_from_db()
    assert (approval.state, approval.extension, kinds(api, approval)) == ("valid", 0, ["granted", "refused"])
    assert approval.communications.first().document.standing == "valid"
    assert "the approval stands" in printed(extension.communications.get().document)
    again = submitted_extension(approval, cast, description="Other words for the same engine")
    assert refusal(post(api("authority"), again, "accept", NO_RETEST)) == (409, ["retest_required"])
    advance(again, cast, "granted")
    approval.refresh_from_db()
    extend(approval, cast)
    assert approval.extension == 2


def test_a_change_that_failed_needs_a_test_in_any_later_extension_and_paperwork_does_not(cast, api, web):
    approval, officer = granted_approval(cast), api("authority")
    failed = submitted_extension(approval, cast, family=family_with(egr=True))
    test = parent_test(advance(failed, cast, "decision", failing_record()))

    def answer(family):
        with undone():
            extension = submitted_extension(approval, cast, description="Other words", family=family)
            return refusal(post(officer, extension, "accept", NO_RETEST))

    with undone():  # within one application, by way of a version that supersedes the test
        for family in (family_with(), family_with(egr=True)):
            acts.return_for_correction(failed, cast["authority"], "It failed")
            edit_draft(failed, cast["manufacturer"], {"family": family, "description": "Other words"})
            acts.submit(failed, cast["manufacturer"])
        assert refusal(post(officer, failed, "accept", NO_RETEST)) == (409, ["retest_required"])
    with undone():  # the authority finds the test unsound
        post(officer, failed, "return", {"reason": "The analyser was faulty"})
        assert officer.post(f"/api/v1/tests/{test.pk}/void/", {"reason": "Faulty analyser"}).status_code == 200
        acts.cancel(failed, cast["manufacturer"])
        assert answer(family_with(egr=True)) == (200, [])

    acts.cancel(failed, cast["manufacturer"])
    assert (
        answer(family_with(egr=True)) == answer(family_with(egr=True, trade_name="New")) == (409, ["retest_required"])
    )
    assert answer(family_with(engine("EX44-90"))) == (200, [])
    paperwork = submitted_extension(approval, cast, description="A new name", family=family_with(trade_name="New"))
    assert "The modification was: “A new supplier" in web("authority").get(paperwork.get_absolute_url()).text
    acts.accept(paperwork, cast["authority"], retest=False)
    reasons = {"failures_explained": {str(test.pk): "The approved engine has no EGR."}}
    assert post(officer, paperwork, "grant", {"production_controls_verified": True} | reasons).status_code == 200
    assert answer(family_with(egr=True, trade_name="New")) == (409, ["retest_required"])


def test_an_added_engine_that_failed_does_not_come_back_untested_under_any_name(cast, api):
    approval = granted_approval(cast)
    failed = submitted_extension(approval, cast, family=family_with(engine("EX44-90", 96)))
    acts.call_for_engine(failed, cast["authority"], "additional", "EX44-90", "Other injectors")
    advance(failed, cast, "testing")
    carry_out(current_tests(failed)["EX44-90", "emissions"].test, cast, failing_record())
    acts.cancel(failed, cast["manufacturer"])
    for added, status in ((engine("EX44-90", 95), 409), (engine("RENAMED", 96), 409), (engine("SMALL", 80, 90), 200)):
        with undone():
            extension = submitted_extension(approval, cast, description="One more", family=family_with(added))
            assert post(api("authority"), extension, "accept", NO_RETEST).status_code == status, added
    again = advance(submitted_extension(approval, cast, family=family_with(engine("EX44-90", 96))), cast, "decision")
    granting = {"production_controls_verified": True}
    assert refusal(post(api("authority"), again, "grant", granting)) == (409, ["failed_engine_untested"])
    acts.call_for_engine(again, cast["authority"], "additional", "EX44-90", "It failed before")
    assert advance(again, cast, "granted").state == "granted"


def test_a_later_pass_of_another_engine_does_not_answer_an_engines_failure(cast, api):
    approval, added = granted_approval(cast), engine("BIG", max_torque=125)
    failed = advance(submitted_extension(approval, cast, family=family_with(added)), cast, "decision", failing_record())
    acts.cancel(failed, cast["manufacturer"])
    with undone():  # the items show what failed, so the same words alone ask for no test
        small = submitted_extension(approval, cast, family=family_with(engine("SMALL")))
        assert refusal(post(api("authority"), small, "accept", NO_RETEST)) == (200, [])
    advance(submitted_extension(approval, cast, description="A retest"), cast, "granted")
    approval.refresh_from_db()
    again = submitted_extension(approval, cast, family=family_with(added, engine("BIGGER", max_torque=130)))
    response = post(api("authority"), advance(again, cast, "decision"), "grant", {"production_controls_verified": True})
    assert refusal(response) == (409, ["failed_engine_untested"])


def test_a_new_parent_does_not_carry_an_approved_engine_that_failed_since(cast, api):
    approval, family = granted_approval(cast), family_with(engine("BIG", max_torque=125))
    acts.cancel(advance(submitted_extension(approval, cast), cast, "decision", failing_record()), cast["manufacturer"])
    extension = advance(submitted_extension(approval, cast, family=family, description="Larger"), cast, "decision")
    granting = post(api("authority"), extension, "grant", {"production_controls_verified": True})
    assert refusal(granting) == (409, ["failed_engine_untested"])


def test_an_additional_test_engine_stays_one_in_later_extensions(cast):
    application = application_in("testing", cast)
    acts.call_for_engine(application, cast["authority"], "additional", "EX44-79", "Other injectors")
    approval = advance(application, cast, "granted").approval
    assert {code for code, _test in current_tests(extend(approval, cast))} == {"EX44-96", "EX44-79"}
    assert advance(submitted_extension(approval, cast), cast, "testing").ordered_tests.count() == 2


def test_one_extension_is_open_at_most(cast, api):
    approval = granted_approval(cast)
    assert post(api("manufacturer"), approval, "modifications").status_code == 400
    notify_modification(approval, cast["manufacturer"], "First")
    assert refusal(post(api("manufacturer"), approval, "modifications", {"description": "2"})) == (
        409,
        ["extension_open"],
    )


def test_an_extension_keeps_its_authority_law_and_description(cast, api):
    extension = notify_modification(granted_approval(cast), cast["manufacturer"], "Moving")
    directive = {"edition": "88/77/EEC", "level": "B", "cycle": "13-mode", "family": family_with(engines=[engine("A")])}
    edit_draft(
        extension, cast["manufacturer"], application_body(cast, directive, "other_authority") | {"description": ""}
    )
    assert refusal(post(api("manufacturer"), extension, "submit")) == (
        409,
        ["other_authority", "required", "other_subject"],
    )
