"""A Stage V case from application to certificate. Figures are those of the example parent's reference cases."""

import io
import zipfile

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from approvals.applications import acts
from approvals.applications.comments import add_comment
from approvals.applications.test_plan import current_tests
from approvals.demo.steps import advance, run_test
from approvals.information.example import example_body
from approvals.models import Application
from testing.demo import simulated_record
from testing.stage_v.demo import evaluate
from testing.studies.acts import make_study
from testing.studies.kinds import KINDS
from tests.approvals.helpers import api_url, application_in, engine, post, printed, refusal, submitted_extension, undone
from tests.approvals.stage_v.bodies import GRANT, MECHANICAL, stage_v


def ordered(application):
    return {link.test.cycle: link.test for link in current_tests(application).values()}


def states(client, application):
    return {each["item"]: each["state"] for each in client.get(f"{api_url(application)}evidence/").json()["evidence"]}


def test_a_family_goes_from_application_to_certificate(cast, api, web):
    application, officer = application_in("testing", cast, stage_v()), api("authority")
    ids = officer.get(api_url(application)).json()["tests"]
    assert [officer.get(f"/api/v1/tests/{pk}/").json()["cycle"] for pk in ids] == ["C1", "NRTC"]
    run_test(ordered(application)["C1"], cast)
    assert refusal(post(officer, application, "grant", GRANT))[0] == 409
    grid = web("authority").get(application.get_absolute_url()).context["test_grid"]
    assert (grid["columns"], [bool(each.signed_test) for each in grid["rows"][0][1]]) == (["C1", "NRTC"], [True, False])

    run_test(ordered(application)["NRTC"], cast)
    without = post(officer, application, "grant", {"production_controls_verified": True})
    assert refusal(without) == (409, ["evidence_unaccepted"])
    approval = officer.get(f"/api/v1/approvals/{post(officer, application, 'grant', GRANT).json()['approval']}/").json()
    assert approval["full_number"] == "e4*2016/1628*2016/1628EV5/D*0001*00"
    assert set(states(api("other_authority"), application).values()) == {"accepted"}

    again = api("manufacturer").get(api_url(application_in("draft", cast, stage_v()))).json()
    assert [each["code"] for each in again["advice"]] == ["family_approved_already"]
    report = printed(ordered(application)["C1"].report)
    assert all(words in report for words in ("ID-EXV44-01", "Report NCD-EXV44-01", "Declaration TP-EXV44-01"))

    communication = application.communications.get()
    certificate = printed(communication.document)
    for words in (
        "1.6 Engine type designation/engine family designation/FT Family EXV44, with the types EXV44-96, EXV44-88",
        "1.7 Category and sub-category NRE-v-5",
        "2.11.2 DeNOx system with selective reduction of NOx yes",
        "3.2.2.2 Maximum net power 96 kW 88 kW 79 kW",
        "NRSC final result with DF 0.979 0.110 0.147 — 0.00696 3.47 × 10¹¹ C1",
        "NRTC final test result with DF 1.10 0.121 0.176 — 0.00718 4.04 × 10¹¹ NRTC",
        "708.7 g/kWh EXV44-96, C1 756.5 g/kWh EXV44-96, NRTC",
        "reference work 11.74 kWh",
        "reference CO₂ mass 8882 g",
    ):
        assert words in certificate
    # Other technical services read the certificate and its data.
    assert not any(secret in str(communication.document.snapshot) for secret in ("CAL-96-001", "HP-20", "NCD-"))
    document = printed(communication.information_document)
    assert "3.12.4.2 Software calibration number(s) CAL-96-001 CAL-88-001 CAL-79-001" in document
    assert "3.6.1 Bore 105 mm 3.6.2" in document and "Fan" not in document


@pytest.mark.parametrize("cycle", ["C1", "NRTC"])
def test_failing_either_test_blocks_the_grant(cast, api, cycle):
    application = application_in("testing", cast, stage_v())
    record = simulated_record(f"example-parent-{cycle.lower()}")
    for part in record["runs"].values() if cycle == "NRTC" else [record]:
        part["particulates"]["filter_mg"] *= 3
    advance(application, cast, "decision", record)
    answer = post(api("authority"), application, "grant", GRANT)
    assert refusal(answer) == (409, ["test_failed"]) and f"EXV44-96 ({cycle})" in answer.json()["errors"][0]["detail"]


def test_only_a_member_states_authority_is_applied_to(cast, api):
    authority = cast["authority"].organisation
    for number, answer in ((14, (409, ["not_a_member_state"])), (11, (409, ["not_a_member_state"])), (4, (200, []))):
        authority.country_number = number
        authority.save()
        assert refusal(post(api("manufacturer"), application_in("draft", cast, stage_v()), "submit")) == answer


def test_an_electronic_engines_test_is_invalid_without_control_points_and_a_mechanical_ones_is_not(cast):
    record = simulated_record("example-parent-c1")
    del record["control_points"]
    for common, verdict in (({}, "invalid"), (MECHANICAL, "pass")):
        test = evaluate(ordered(application_in("testing", cast, stage_v(**common)))["C1"], cast, record)
        assert (test.verdict, "control_emissions" in test.result.unchecked) == (verdict, False)


def test_a_regenerating_engines_record_needs_the_factors(cast, api):
    items = {"infrequent_regeneration": "both", "cycles_with_regeneration": 1, "cycles_without_regeneration": 40}
    test = ordered(application_in("testing", cast, stage_v(**items, regeneration_evidence="R-1")))["C1"]
    answer = api("engineer").put(f"/api/v1/tests/{test.pk}/record/", simulated_record("example-parent-c1"))
    assert (answer.status_code, [each["attr"] for each in answer.json()["errors"]]) == (400, ["regeneration"])


def test_a_parent_of_a_laxer_range_is_held_to_the_familys_limits(cast):
    body = stage_v(engine("BIG", 140, cylinders=6, capacity_cm3=6598), heading={"level": "NRE-v-6"})
    test = evaluate(ordered(application_in("testing", cast, body))["C1"], cast, simulated_record("example-parent-c1"))
    assert (test.engine_code, test.verdict, test.result.data["limits"]["CO"]) == ("EXV44-96", "pass", 3.5)


def test_each_constant_speed_has_its_own_test_which_a_change_of_another_speed_leaves_alone(cast, api):
    def family(power):
        further = [{"rated_speed_rpm": 1800, "net_power_kw": power, "fuel_per_stroke_mm3": 90}]
        one = [engine("G1", 90, further_speeds=further)]
        return stage_v(engines=one, heading={"level": "NRE-c-5", "cycle": "D2"}, rated_speed_rpm=1500)

    application = application_in("testing", cast, family(100))
    before = [link.test for link in current_tests(application).values()]
    assert [test.title for test in before] == ["EXV44: G1 (D2 at 1500 min⁻¹)", "EXV44: G1 (D2 at 1800 min⁻¹)"]
    acts.return_for_correction(application, cast["authority"], "Check the power at 1800 min⁻¹.")
    api("manufacturer").patch(api_url(application), {"family": family(105)["family"]})
    after = [link.test for link in current_tests(advance(application, cast, "testing")).values()]
    assert after[0] == before[0] and after[1].declared["engine"]["net_power_kw"] == 105


def test_what_an_extension_may_not_change_and_what_needs_a_test(cast, api):
    approval = application_in("granted", cast, stage_v()).approval
    extension = post(api("manufacturer"), approval, "modifications", {"description": "A change"}).json()["id"]
    extension = Application.objects.get(pk=extension)
    higher = {"kind": "multiplicative", "CO": 1, "HC": 1, "NOx": 1, "PT": 1, "PN": 1}
    for changes, submitted, accepted in (
        ({"level": "NRE-c-5", "cycle": "D2"}, ["other_subject"], None),
        (stage_v(aftertreatment=False), ["parameter_not_common"] * 3, None),
        (stage_v(particulate_system="active"), [], ["retest_required"] * 2),
        # 0.153 g/kWh on the NRTC, and 0.128 on the C1, against 0.40.
        (
            stage_v(heading={"deterioration": higher}, nrtc_deterioration=higher | {"NOx": 2.7}),
            [],
            ["fails_with_new_factors"],
        ),
        (stage_v(heading={"deterioration": higher | {"NOx": 2.7}}, nrtc_deterioration=higher), [], []),
        (stage_v(engine("EXV44-70", 70)), [], []),
    ):
        with undone():
            sent = {key: value for key, value in changes.items() if value}
            assert api("manufacturer").patch(api_url(extension), sent).status_code == 200
            assert refusal(post(api("manufacturer"), extension, "submit"))[1] == submitted
            if accepted is not None:
                assert refusal(post(api("authority"), extension, "accept", {"retest": False}))[1] == accepted


def test_the_officer_accepts_or_questions_each_item_and_a_change_reopens_it(cast, api, web):
    application, officer = application_in("submitted", cast, stage_v()), api("authority")
    assert set(states(officer, application).values()) == {"open"}
    for who, item, status in (
        ("engineer", "ncd_report", 403),
        ("rival", "ncd_report", 404),
        ("authority", "bore_mm", 400),
    ):
        assert post(api(who), application, "evidence", {"item": item}).status_code == status
    post(officer, application, "evidence", {"item": "ncd_report"})
    web("authority").post(application.get_absolute_url(), {"act": "accept_evidence", "evidence": "pcd_report"})
    add_comment(application, cast["authority"], "Which edition?", item="quality_system")
    found = states(officer, application)
    assert (found["ncd_report"], found["pcd_report"], found["quality_system"]) == ("accepted", "accepted", "commented")

    acts.return_for_correction(application, cast["authority"], "See the comment.")
    api("manufacturer").patch(api_url(application), {"family": stage_v(pcd_report="Report PCD-2")["family"]})
    advance(application, cast, "submitted")
    found = states(officer, application)
    assert (found["ncd_report"], found["pcd_report"]) == ("accepted", "open")


def test_the_confidential_description_stays_with_the_parties(cast, api, web):
    application = application_in("draft", cast, stage_v(strategy_details=None))
    upload = {"file": SimpleUploadedFile("zqxname.txt", b"zqxcontent"), "item": "strategy_details"}
    file = api("manufacturer").post(f"{api_url(application)}attachments/", upload, format="multipart").json()
    advance(application, cast, "submitted")
    question = add_comment(application, cast["authority"], "zqxquestion", item="strategy_details")
    add_comment(application, cast["manufacturer"], "zqxanswer", reply_to_id=question.pk)
    approval = advance(application, cast, "granted").approval
    extension = submitted_extension(approval, cast)

    for case in (application, extension):
        for who in ("manufacturer", "engineer", "authority"):
            assert b"".join(api(who).get(f"{api_url(case)}attachments/{file['id']}/")) == b"zqxcontent"
    assert "zqxname" in web("authority").get(application.get_absolute_url()).text
    other, base, page = api("other_authority"), api_url(application), application.get_absolute_url()
    assert other.get(f"{base}attachments/{file['id']}/").status_code == 404
    assert web("other_authority").get(f"{page}attachments/{file['id']}/").status_code == 404
    routes = [base, *(f"{base}{each}/" for each in ("evidence", "submissions", "comments", "changes"))]
    seen = [other.get(url).text for url in (*routes, f"/api/v1/cases/{application.case_id}/trail/")]
    seen += [web("other_authority").get(url).text for url in (page, f"{page}information/")]
    archive = zipfile.ZipFile(io.BytesIO(b"".join(other.get(f"{api_url(approval)}file.zip"))))
    seen += [name + archive.read(name).decode("latin-1") for name in archive.namelist()]
    communication = approval.communications.get()
    seen += [str(communication.document.snapshot), str(communication.information_document.snapshot)]
    assert not [text[:200] for text in seen if "zqx" in text or file["sha256"] in text]


def _study(member, **more):
    def tests(nox_at_end):
        start = {"CO": 1, "HC": 0.1, "NOx": 0.2, "PT": 0.005, "PN": 3e11}
        return [start | {"hours": hours, "NOx": 0.2 + (nox_at_end - 0.2) * hours / 8000} for hours in (0, 1000, 2000)]

    given = {"cycle": "C1", "net_power_kw": 96, "tests": tests(0.28), "other_tests": tests(0.36)} | more
    return make_study(member, KINDS["durability"], "Ageing of the EXV44", given)


def test_a_studys_factors_are_taken_by_choosing_it(cast, api):
    application, maker = application_in("draft", cast, stage_v()), api("manufacturer")
    taken = post(maker, application, "study", {"study": _study(cast["manufacturer"]).pk}).json()
    common = taken["family"]["common"]
    assert (taken["deterioration"]["NOx"], common["nrtc_deterioration"]["NOx"]) == pytest.approx((1.4, 1.8))
    assert (common["durability_hours"], taken["problems"], taken["advice"]) == (2000, [], [])
    assert [each["item"] for each in taken["attachments"]] == ["deterioration_evidence"]
    retyped = maker.patch(api_url(application), {"deterioration": taken["deterioration"] | {"NOx": 1.2}}).json()
    assert [each["code"] for each in retyped["advice"]] == ["factors_differ_from_study"]

    shorter = _study(cast["manufacturer"], net_power_kw=30)
    assert refusal(post(maker, application, "study", {"study": shorter.pk})) == (400, ["study_does_not_fit"])
    assert refusal(post(maker, application, "study", {"study": _study(cast["rival"]).pk})) == (400, ["does_not_exist"])
    under_r96 = application_in("draft", cast)
    assert refusal(post(maker, under_r96, "study", {"study": shorter.pk})) == (400, ["study_does_not_fit"])


def test_a_study_is_chosen_on_the_page_under_regulation_96_too(cast, web):
    tests = [{"hours": hours, "CO": 1 + hours / 40_000, "HC": 0.2, "NOx": 3, "PT": 0.1} for hours in (0, 1000, 2000)]
    study = make_study(
        cast["manufacturer"], KINDS["durability"], "Ageing", {"cycle": "8-mode", "net_power_kw": 96, "tests": tests}
    )
    application, maker = application_in("draft", cast), web("manufacturer")
    url = f"{application.get_absolute_url()}edit/common/"
    form = maker.get(url).context["form"]
    typed = {name: field.initial for name, field in form.fields.items() if field.initial is not None}
    maker.post(url, typed | {"study": study.pk})
    application.draft.refresh_from_db()
    assert application.draft.body["deterioration"]["CO"] == pytest.approx(0.2)  # 8,000 h
    assert application.draft.body["family"]["engines"] == example_body()["family"]["engines"]


def test_an_application_starts_from_the_makers_regulation_96_family(cast, api, web):
    earlier = application_in("submitted", cast)
    assert (
        "Start an application under Regulation (EU) 2016/1628"
        in web("manufacturer").get(earlier.get_absolute_url()).text
    )
    made = post(api("manufacturer"), earlier, "copy", {"edition": "2016/1628"}).json()
    assert (made["edition"], made["level"], made["parent_engine"]) == ("2016/1628", "NRE-v-5", "EX44-96")
    assert refusal(post(api("manufacturer"), earlier, "copy", {"edition": "R96/05"})) == (400, ["invalid"])
    for page in ("scope", "common", "engines", "engines/0", "attachments"):
        assert web("manufacturer").get(f"/applications/{made['id']}/edit/{page}/").status_code == 200
