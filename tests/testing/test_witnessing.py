"""Witnessed tests, and a manufacturer's private trial runs."""

import json
from datetime import date

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from accounts.designations import designate, end_designation
from accounts.models import Event
from approvals.applications.failures import open_failures
from approvals.conformity.checks.acts import take_engine
from emissions.calibration.fuel import FuelTable
from emissions.transient import simulation
from testing import recording
from testing.demo import simulated_record
from testing.entry import assists
from testing.instruments.calibration_entries import Entry, add_certificate, calibrate, retract
from testing.instruments.demo import FUEL, converter, equip_cell
from testing.instruments.equipment import add_batch, add_cell, add_instrument
from testing.jobs import evaluate_record
from testing.models import Draft, TestResult, TestRun
from testing.uploads.acts import preview
from tests.approvals.helpers import application_in, failing_record, granted_approval, parent_test, printed
from tests.approvals.helpers import post as post_to
from tests.testing.helpers import DECLARED, bring_to, measurements, ordered_test, witnessed_test
from tests.testing.uploads.helpers import as_upload, export

FAILING = {key: value for key, value in failing_record().items() if key not in DECLARED}
WHY = {"reason": "The NOx analyser's line leaked."}


@pytest.fixture
def ask(api):
    """`ask(who, test, "sign", body)` is the status with the first error's code, or with the answer."""

    def asked(who, test, route, body=None, method="post", **options):
        path = f"/api/v1/tests/{test.pk}/{route}" + ("/" if route and "?" not in route else "")
        answer = getattr(api(who), method)(path, body or {}, **options)
        test.refresh_from_db()
        return answer.status_code, answer.json()["errors"][0]["code"] if answer.status_code >= 400 else answer.json()

    return asked


def told(cast, who, kind):
    events = Event.objects.filter(organisation=cast[who].organisation, kind=f"test.{kind}").order_by("created_at")
    return [event.detail for event in events]


def attesting(test):
    return {"attest": dict.fromkeys(test.result.unchecked, "Seen by the witness.")}


def test_from_the_request_to_a_report_that_names_site_and_witness(cast, ask, run_jobs):
    designate(cast["authority"], cast["engineer"].organisation, "both")
    test, site = ordered_test(cast), {"site": "Test House, Exampleton"}
    recording.save_draft(test, cast["engineer"], {"cell": "The service's own"})
    assert ask("factory_engineer", test, "record", measurements(), "put") == (403, "not_the_engineer")
    assert ask("manufacturer", test, "witnessing", site)[0] == 403
    assert ask("manufacturer", test, "request-witnessing", site)[1]["requested_site"] == site["site"]
    assert told(cast, "engineer", "witnessing_requested")
    outsider = site | {"witness": cast["factory_engineer"].pk}
    assert ask("engineer", test, "witnessing", outsider) == (400, "does_not_exist")

    shown = ask("engineer", test, "witnessing", site)[1]
    assert (shown["witnessed"], shown["laboratory"]) == (True, str(cast["manufacturer"].organisation_id))
    assert not Draft.objects.exists()
    assert [ask(who, test, "record", measurements(), "put")[0] for who in ("engineer", "manufacturer")] == [403, 403]
    assert ask("factory_engineer", test, "record", measurements(), "put")[0] == 202
    run_jobs()
    assert ask("factory_engineer", test, "", {"serial_number": "W-1"}, "patch")[0] == 200
    assert ask("factory_engineer", test, "", {"place": "Elsewhere"}, "patch") == (403, "not_the_service")
    assert ask("factory_engineer", test, "submit")[0] == 200
    assert ask("factory_engineer", test, "sign", attesting(test)) == (403, "not_a_signatory")
    assert ask("signatory", test, "sign", attesting(test)) == (409, "no_witness")
    ask("signatory", test, "witnessing", site | {"witness": cast["signatory"].pk})
    assert ask("signatory", test, "sign", attesting(test))[1]["state"] == "signed"

    stated = test.report.snapshot["test"]
    assert (stated["site"], stated["witness"]) == ("Test House, Exampleton", "Demo Signatory")
    assert "Test House, Exampleton" in printed(test.report)
    for route in ("void", "retract", "amend", "witnessing"):
        assert ask("factory_engineer", test, route, WHY)[0] == 403


def test_a_designation_settles_who_tests_and_who_witnesses(cast, ask):
    officer, service, site = cast["authority"], cast["engineer"].organisation, {"site": "Test House"}
    approval = granted_approval(cast)
    ordinary = ordered_test(cast)
    assert ask("engineer", ordinary, "witnessing", site) == (409, "may_not_witness")
    assert ask("manufacturer", ordinary, "request-witnessing", site) == (409, "may_not_witness")
    submitted = ordered_test(cast, until="submitted")

    designate(officer, service, "witnesses")

    assert ask("signatory", submitted, "sign", attesting(submitted)) == (409, "must_be_witnessed")
    of_production = take_engine(approval, officer, "P-1").engines.get().test
    ordered = [parent_test(application_in("testing", cast)), of_production]
    end_designation(officer, service)
    for test in ordered:
        assert ask("engineer", test, "record", measurements(), "put") == (403, "must_be_witnessed")
        assert ask("engineer", test, "witnessing", site)[0] == 200
        assert ask("factory_engineer", test, "record", measurements(), "put")[0] == 202
    own = recording.open_test(cast["engineer"], {})
    assert ask("engineer", own, "witnessing", site) == (409, "not_ordered")


def test_no_evaluated_run_is_replaced_or_discarded_unseen(cast, ask, web, run_jobs):
    test = witnessed_test(cast)
    ask("factory_engineer", test, "record", FAILING, "put")
    # Neither before the worker has come to it, nor after.
    for _moment in range(2):
        assert ask("factory_engineer", test, "record", measurements(), "put") == (400, "reason_required")
        run_jobs()
    for route in ("void", "close", "end-witnessing"):
        assert ask("factory_engineer", test, route, WHY)[0] == 403
    assert ask("engineer", test, "end-witnessing", WHY) == (409, "has_a_run")

    ask("factory_engineer", test, "record/?reason=A+line+leaked", measurements(), "put")
    run_jobs()

    assert told(cast, "engineer", "run_replaced")[0].endswith("Version 1: Fail · A line leaked")
    assert told(cast, "engineer", "run_evaluated")[1].endswith("Version 1: Fail → Version 2: Pass")
    for who in ("engineer", "authority"):
        versions = ask(who, test, "versions", method="get")[1]["results"]
        assert [each["result"]["verdict"] for each in versions] == ["pass", "fail"]
    ask("factory_engineer", test, "submit")
    assert ask("factory_engineer", test, "send-back", WHY)[0] == 403
    assert "A line leaked" in web("signatory").get(f"/tests/{test.pk}/sign/").text
    ask("signatory", test, "sign", attesting(test))
    assert "Version 1: Fail. The manufacturer replaced it with version 2" in printed(test.report)
    assert "A line leaked" in printed(test.report)


def test_a_file_replaces_a_run_only_with_a_reason(cast, ask, web, run_jobs):
    test, factory = witnessed_test(cast), cast["factory_engineer"]
    recording.save_draft(test, factory, measurements() | {"modes": []})
    channels = json.dumps(preview(test, factory, export()).survey.as_map())

    def send(content, **more):
        body = {"file": as_upload(content), "bed": "Bed 3", **more}
        return ask("factory_engineer", test, "uploads", body, format="multipart")[1]

    assert send(export(), map=channels)["version"] == 1
    run_jobs()
    repeat = export("6;1503;395,4", "6;1503;395,9")
    waiting = send(repeat)
    assert waiting["version"] is None and "Give a reason for replacing" in waiting["unfinished"][0]
    assert send(repeat, **WHY)["version"] == 2

    seen = ask("engineer", test, "uploads", method="get")[1]["results"]
    assert [each["unfinished"] for each in seen] == [[], [], []]
    link = f"/uploads/{test.uploads.first().pk}/file/"
    assert link in web("signatory").get(test.get_absolute_url()).text
    assert web("signatory").get(link).getvalue() == repeat
    assert web("authority").get(link).status_code == 404


def test_a_log_may_follow_its_record_at_once_but_the_next_needs_a_reason(cast, ask):
    record = simulation.etc_record()
    test = witnessed_test(cast, declared={key: record[key] for key in DECLARED if key in record})

    def send(**more):
        body = {"file": as_upload(simulation.as_csv(simulation.etc_log(2))), **more}
        return ask("factory_engineer", test, "log", body, format="multipart")[1]["lacking"]

    ask("factory_engineer", test, "record", record, "put")
    assert send() == []
    assert "Give a reason for replacing" in send()[0]
    evaluate_record(version_id=str(test.versions.get(number=1).pk))
    assert not TestResult.objects.exists()
    assert send(**WHY) == []


def test_the_service_can_sign_a_failure_that_the_manufacturer_holds_back(cast, ask):
    test = witnessed_test(cast)
    bring_to("evaluated", test, cast["factory_engineer"], record=failing_record())
    recording.save_draft(test, cast["factory_engineer"], measurements())

    assert ask("signatory", test, "submit")[0] == 200
    assert ask("signatory", test, "sign", attesting(test))[1]["result"]["verdict"] == "fail"


def test_a_replacement_stays_witnessed_until_the_service_ends_that(cast, ask):
    test = bring_to("evaluated", witnessed_test(cast), cast["factory_engineer"])
    repeat = TestRun.objects.get(pk=ask("engineer", test, "void", WHY)[1]["replaced_by"])
    assert (repeat.is_witnessed, repeat.site, repeat.witness_name) == (True, test.site, "Demo Engineer")

    shown = ask("engineer", repeat, "end-witnessing", WHY)[1]

    assert (shown["witnessed"], shown["site"], shown["witness_name"], shown["particulars"]) == (False, "", "", {})
    assert told(cast, "manufacturer", "witnessing_ended")[0].endswith(WHY["reason"])
    assert ask("factory_engineer", repeat, "record", measurements(), "put")[0] == 403
    assert ask("engineer", repeat, "record", measurements(), "put")[0] == 202


def test_the_pages_ask_decline_and_agree(cast, web):
    designate(cast["authority"], cast["engineer"].organisation, "witnesses")
    test, maker, service = ordered_test(cast), web("manufacturer"), web("signatory")
    page = test.get_absolute_url()
    assert "designated to witness only" in service.get(page).text
    maker.post(f"{page}witnessing/", {"site": "Hall <7>"})
    assert "asks you to witness" in service.get("/").text and "Hall &lt;7&gt;" in service.get(page).text
    service.post(f"{page}act/", {"act": "decline_witnessing", **WHY})
    assert told(cast, "manufacturer", "witnessing_declined") and "Hall" not in maker.get(page).text
    assert "control characters" in service.post(f"{page}witnessing/", {"site": "Hall\x07"}).text

    service.post(f"{page}witnessing/", {"site": "Hall 8", "witness": cast["engineer"].pk})

    assert "Demo Engineer, Demo Emissions Laboratory" in maker.get(page).text
    assert test.number in web("factory_engineer").get("/").text


def test_the_manufacturers_list_is_checked_and_the_service_reads_what_the_test_used(cast, api, ask, web):
    factory, day = cast["factory_engineer"], date(2024, 1, 15)
    add_cell(cast["engineer"], "Cell 1", ["R96/02"], "")
    analyser = equip_cell(factory, "Cell 1", day, only="nox_analyser").instruments.get()
    papers = [add_certificate(factory, SimpleUploadedFile(name, name.encode())) for name in ("used.txt", "other.txt")]
    used = calibrate(factory, analyser, Entry("converter", date(2024, 1, 20), converter(628), certificate=papers[0]))
    spare = add_instrument(factory, "Spare", "nox_analyser", "", [1000])
    other = calibrate(factory, spare, Entry("converter", day, converter(628), certificate=papers[1]))
    add_batch(factory, "Batch 4", FuelTable("R96/02", 2), FUEL, "")
    record = simulated_record() | {"cell": "Cell 1", "date": "2024-01-25", "fuel": {"batch": "Batch 4"}}
    test = bring_to("signed", witnessed_test(cast), factory, cast["signatory"], record)
    assert {row["name"] for row in test.version.record["instruments"]} == {"CLD-01"}
    assert test.version.record["fuel"]["cetane"] == FUEL["cetane"]

    retract(factory, used, "Entered for the wrong day.")

    assert told(cast, "engineer", "doubted")
    shown = ask("signatory", test, "equipment", method="get")[1]
    assert [each["name"] for each in (*shown["instruments"], *shown["certificates"])] == ["CLD-01", "used.txt"]
    assert shown["fuel_batch"]["name"] == "Batch 4"
    service, page = web("signatory"), test.get_absolute_url()
    opened = [f"{page}calibrations/{used.pk}/", f"{page}certificates/{papers[0].pk}/"]
    closed = [f"{page}calibrations/{other.pk}/", f"{page}certificates/{papers[1].pk}/", analyser.get_absolute_url()]
    assert all(link in service.get(page).text for link in opened)
    assert [service.get(link).status_code for link in (*opened, *closed)] == [200, 200, 404, 404, 404]
    assert api("signatory").get(f"/api/v1/tests/{test.pk}/certificates/{papers[0].pk}/").getvalue() == b"used.txt"
    assert [web("authority").get(link).status_code for link in opened] == [404, 404]
    assert api("signatory").get("/api/v1/instruments/").json()["results"] == []


def test_a_trial_run_is_private_and_counts_for_nothing(cast, api, ask, web, run_jobs):
    first = ordered_test(cast)
    body = {"record": failing_record(), "engine_code": "EX44-96", "title": "zqxtrial"}
    assert api("manufacturer").post("/api/v1/tests/", body).status_code == 403
    events = Event.objects.count()
    trial = TestRun.objects.get(pk=api("factory_engineer").post("/api/v1/tests/", body).json()["id"])
    run_jobs()

    shown = ask("factory_engineer", trial, "", method="get")[1]
    assert (shown["trial"], shown["technical_service"], shown["result"]["verdict"]) == (True, None, "fail")
    assert ask("factory_engineer", trial, "submit") == (409, "trial_run")
    assert Event.objects.count() == events
    for who in ("signatory", "authority", "rival"):
        assert ask(who, trial, "", method="get")[0] == 404
        assert trial.number not in web(who).get("/search/", {"q": "zqxtrial"}).text
    assert trial.number in web("factory_engineer").get("/search/", {"q": "zqxtrial"}).text

    application_in("testing", cast, applicant="rival")
    recording.open_test(cast["engineer"], {})
    application = application_in("testing", cast)
    test = witnessed_test(cast, parent_test(application))
    assert (first.number[-5:], test.number) == ("-0001", f"{first.number[:-5]}-0002")
    assert test.engine_code == trial.engine_code and open_failures(application) == []
    offered = assists.offered(test, simulated_record())
    assert (offered["methods"], offered["cycles"]) == ([trial], [])
    bring_to("signed", test, cast["factory_engineer"], cast["signatory"])
    assert post_to(api("authority"), application, "grant", {"production_controls_verified": True}).status_code == 200
