"""An imported approval is carried on. Final values are the old results plus the example's additive factors."""

import io
import zipfile

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from approvals.applications import acts
from approvals.applications.drafting import edit_draft
from approvals.conformity.checks.acts import take_engine
from approvals.decisions.acts import withdraw
from approvals.demo.bodies import truck_engine
from approvals.information.example import example_body
from approvals.models import Application
from approvals.register.sequences import sequences_of
from testing.models import TestRun as Run
from tests.approvals.baselines.helpers import OLD_TEST, carried_on, drafted_baseline, imported_entry, with_papers
from tests.approvals.helpers import (
    advance,
    api_url,
    application_body,
    application_in,
    body_with,
    engine,
    extend,
    failing_record,
    family_with,
    post,
    printed,
    refusal,
    submitted_extension,
    undone,
)
from tests.approvals.stage_v.bodies import stage_v

COMPARED = {"compared": True}


def last_form(approval):
    return printed(approval.communications.last().document)


def test_from_import_to_extension_through_the_api(cast, api, web):
    approval, officer, holder = imported_entry(cast), api("authority"), api("manufacturer")
    assert post(holder, approval, "baseline").status_code == 404
    assert refusal(post(officer, approval, "holder", {"holder": "Nobody Ltd"})) == (400, ["does_not_exist"])
    assert post(api("other_authority"), approval, "holder", {"holder": ""}).status_code == 403
    post(officer, approval, "holder", {"holder": str(cast["manufacturer"].organisation_id)})

    started = post(holder, approval, "baseline").json()
    assert (started["is_baseline"], started["edition"], started["level"]) == (True, "R96/02", "I")
    assert refusal(post(holder, approval, "baseline")) == (409, ["baseline_open"])
    assert refusal(post(officer, approval, "holder", {"holder": ""})) == (409, ["baseline_open"])
    baseline = Application.objects.get(pk=started["id"])
    results = f"{api_url(baseline)}earlier-results/"
    holder.patch(api_url(baseline), application_body(cast))
    assert refusal(post(holder, baseline, "submit")) == (409, ["no_results"])
    [entered] = holder.put(results, {"tests": [OLD_TEST]}).json()["tests"]
    assert entered["final"] == pytest.approx({"CO": 1.71, "HC+NOx": 3.62, "PT": 0.218})
    assert entered["limits"] == {"CO": 5.0, "HC+NOx": 4.0, "PT": 0.3}
    assert officer.get(results).status_code == 404
    post(holder, baseline, "submit")

    assert "lists no engines" in officer.get(results).json()["to_compare"][0]
    for act in ("accept", "refuse"):
        assert refusal(post(officer, baseline, act, {"reason": "No."} if act == "refuse" else {})) == (
            409,
            ["baseline"],
        )
    assert post(officer, baseline, "grant", {"production_controls_verified": True}).status_code == 409
    assert post(holder, baseline, "confirm", COMPARED).status_code == 403
    wanting = ["no_earlier_certificate", "no_earlier_report", "not_compared"]
    assert refusal(post(officer, baseline, "confirm")) == (409, wanting)
    files = f"{api_url(approval)}earlier-files/"
    for client, kind in ((officer, "certificate"), (holder, "test_report")):
        attached = client.post(files, {"kind": kind, "file": SimpleUploadedFile(f"{kind}.txt", b"Old")}, "multipart")
    report = f"{files}{attached.json()['id']}/"
    assert [api(who).get(report).status_code for who in ("manufacturer", "other_authority", "rival")] == [200, 404, 404]
    assert post(officer, baseline, "confirm", COMPARED).json()["state"] == "granted"

    entry = officer.get(api_url(approval)).json()
    assert (entry["number"], entry["extension"], entry["communications"]) == ("E4-96R-020120/02", 2, [])
    assert [api(who).get(report).status_code for who in ("other_authority", "other_service")] == [200, 404]
    assert officer.delete(report).status_code == 409
    assert officer.patch(f"{api_url(approval)}entry/", {"reason": "A slip.", "band": "H"}).status_code == 409

    approval.refresh_from_db()
    extension = extend(approval, cast, family=family_with(engine("EX44-90")))
    assert (approval.number, approval.full_number) == ("020120", "E4*96R02/00*0120*03")
    form = last_form(approval)
    for words in ("FTH-09/117", "20 February 2009", "11 February 2009", "Former Test House", "3.50 + 0.12 3.62"):
        assert words in form
    assert not Run.objects.exists() and sequences_of(cast["authority"].organisation)[0].next == 121
    bundle = officer.get(f"/api/v1/bundles/{approval.communications.get().document_id}/").json()["files"]
    assert [each["title"] for each in bundle if each["kind"] == "TR"] == ["test_report.txt"]
    package = approval.packages.last().document.snapshot
    assert [part["title"] for part in package["parts"][1:]] == ["certificate.txt", "test_report.txt"]
    assert [step["date"][-4:] == "2009" for step in package["history"]] == [True, False, False]
    for page in (baseline, extension, approval):
        assert "test_report.txt" in web("other_authority").get(page.get_absolute_url()).text
    moments = officer.get(f"{api_url(approval)}timeline/").json()["results"]
    assert [each["at"][:4] for each in moments if each["kind"] == "register.extended"] == ["2011"]
    names = zipfile.ZipFile(io.BytesIO(holder.get(f"{api_url(approval)}file.zip").getvalue())).namelist()
    assert "earlier/certificate.txt" in names


def test_it_is_revised_sampled_retested_and_withdrawn_like_any_other(cast, api):
    approval, officer = carried_on(cast), api("authority")
    with undone():
        withdraw(approval, cast["authority"], "Production does not conform.")
        assert "FTH-09/117" in last_form(approval)
    approval.refresh_from_db()
    [test] = take_engine(approval, cast["authority"], "SN-1").counted_tests()
    assert (test.engine_code, test.declared["level"]) == ("EX44-96", "I")

    revision = submitted_extension(approval, cast)
    assert refusal(post(officer, revision, "accept", {"retest": False, "revision": True})) == (200, [])
    post(officer, revision, "grant", {"production_controls_verified": True})
    approval.refresh_from_db()
    assert (approval.extension, approval.revision_number, approval.communications.count()) == (2, 1, 0)

    worse = example_body()["deterioration"] | {"HC+NOx": 0.6}
    for changes, code in (
        ({"deterioration": worse}, "fails_with_new_factors"),
        ({"family": family_with(engine("EX44-99", 99, 130, 110))}, "retest_required"),
        ({"family": family_with(idle_speed_rpm=790)}, "retest_required"),
    ):
        with undone():
            extension = submitted_extension(approval, cast, **changes)
            assert refusal(post(officer, extension, "accept", {"retest": False})) == (409, [code])

    # What was accepted without a test needs one once it is returned and accepted with a test.
    extension = submitted_extension(approval, cast)
    acts.accept(extension, cast["authority"], retest=False)
    acts.return_for_correction(extension, cast["authority"], "Test it after all.")
    advance(extension, cast, "granted")
    approval.refresh_from_db()
    assert approval.full_number.endswith("*03") and "FTH-09/117" not in last_form(approval)


def test_a_baseline_describes_the_registered_approval_and_passes(cast, api):
    approval, holder = (
        with_papers(imported_entry(cast, **{"Engine codes": "EX44-96; EX44 88; EX44-79"}), cast),
        api("manufacturer"),
    )
    baseline = drafted_baseline(approval, cast)
    for changes, codes in (
        ({"family": family_with(engine("EX44-90"))}, ["not_as_registered"]),
        ({"level": "F"}, ["not_as_registered"]),
        ({"edition": "R96/00-S1", "level": None}, ["not_as_registered", "other_number"]),
        (truck_engine() | application_body(cast, {"vehicle": None}), ["other_law"]),
    ):
        with undone():
            edit_draft(baseline, cast["manufacturer"], changes)
            assert refusal(post(holder, baseline, "submit")) == (409, codes)

    url, measured = f"{api_url(baseline)}earlier-results/", OLD_TEST["measured"]
    for fault, attr in (
        ({"engine": "EX99"}, "engine"),
        ({"cycle": "5-mode"}, "engine"),
        ({"measured": measured | {"NOx": -1}}, "measured.NOx"),
        ({"measured": {"CO": 1, "HC": 1, "NOx": 1}}, "measured.PT"),
        ({"measured": measured | {"smoke": 1}}, "measured"),
        ({"tested_on": "2009-03-01"}, "tested_on"),
        ({"report_date": "2999-01-01"}, "report_date"),
    ):
        [error] = holder.put(url, {"tests": [OLD_TEST | fault]}).json()["errors"]
        assert error["attr"] == f"tests.0.{attr}"
    assert holder.put(url, {"tests": [OLD_TEST] * 2}).status_code == 400
    holder.put(url, {"tests": [OLD_TEST | {"measured": measured | {"NOx": 3.7}}]})
    assert refusal(post(holder, baseline, "submit")) == (409, ["fails_with_new_factors"])


@pytest.mark.parametrize(
    ("cells", "code"),
    [
        ({"Number": "NL/old-7", "Read as": "none"}, "number_unread"),
        ({"Number": "010120"}, "no_edition"),
        ({"Number": "e4*2016/1628*2017/RRRSHB3/P*0078*03", "Band": ""}, "no_edition"),
    ],
)
def test_what_cannot_be_judged_or_numbered_is_not_carried_on(cast, api, cells, code):
    assert refusal(post(api("manufacturer"), with_papers(imported_entry(cast, **cells), cast), "baseline")) == (
        409,
        [code],
    )


@pytest.mark.parametrize(
    ("body", "number"),
    [(truck_engine, "e4*88/77*1999/96B*0031*00"), (stage_v, "e4*2016/1628*2016/1628EV5/1A7*0003*00")],
)
def test_another_amendment_or_fuel_than_ours_is_not_carried_on(cast, api, body, number):
    approval = with_papers(imported_entry(cast, Number=number, Band=""), cast)
    baseline = drafted_baseline(approval, cast, body(), tests=[])
    assert refusal(post(api("manufacturer"), baseline, "submit")) == (409, ["other_number", "no_results"])


def test_another_parent_than_the_rules_needs_a_reason_and_stays_the_parent(cast, api):
    approval = with_papers(imported_entry(cast), cast)
    baseline = drafted_baseline(approval, cast, tests=[OLD_TEST | {"engine": code} for code in ("EX44-88", "EX44-79")])
    acts.submit(baseline, cast["manufacturer"])
    assert refusal(post(api("authority"), baseline, "confirm", COMPARED)) == (409, ["other_parent"])
    post(api("authority"), baseline, "confirm", COMPARED | {"parent_reason": "It had the highest NOx."})
    approval.refresh_from_db()
    extend(approval, cast)
    assert "EX44-88, parent engine" in last_form(approval) and "EX44-79, additional test engine" in last_form(approval)


def test_a_number_whose_sequence_another_series_has_too_is_kept(cast):
    imported_entry(cast, Number="000120", Band="")
    approval = carried_on(cast)
    extend(approval, cast)
    assert (approval.sequence, approval.full_number) == (None, "E4*96R02/00*0120*03")


def test_files_are_removed_by_who_attached_them_and_not_passed_to_another_account(cast, api, web):
    approval, officer, holder = with_papers(imported_entry(cast), cast), api("authority"), api("manufacturer")
    files, page = f"{api_url(approval)}earlier-files/", f"/approvals/{approval.pk}/carry-on/"
    web("manufacturer").post(
        page, {"act": "attach_earlier_file", "kind": "other", "file": SimpleUploadedFile("a", b"a")}
    )
    theirs, _report, own = holder.get(files).json()["results"]
    assert holder.delete(f"{files}{theirs['id']}/").status_code == 409
    rival = {"holder": cast["rival"].organisation.name.upper()}
    assert refusal(post(officer, approval, "holder", rival)) == (409, ["files_of_another"])
    web("authority").post(page, {"act": "detach_earlier_file", "file": own["id"]})
    web("authority").post(page, {"act": "link_holder"} | rival)
    assert (holder.get(files).status_code, len(api("rival").get(files).json()["results"])) == (404, 2)


def test_a_stage_v_approval_keeps_its_amending_regulation_and_publishes_the_old_results(cast, client):
    """With the assigned factors: CO and HC 1.3, NOx 1.15, PM 1.05 (2017/654 Annex III, Table 3.1)."""
    steady = OLD_TEST | {"engine": "EXV44-96", "serial_number": "OLD-1", "co2_g_kwh": 700.5}
    steady["measured"] = {"CO": 1, "HC": 0.1, "NOx": 0.2, "PT": 0.004, "PN": 3e11}
    tests = [steady, steady | {"cycle": "NRTC", "work_kwh": 11.5, "co2_g": 8800}]
    approval = carried_on(cast, stage_v(), tests, Number="e4*2016/1628*2018/989EV5/D*0042*02", Band="")
    page = f"/public/approvals/{approval.pk}/"
    assert all(fact in client.get(page).text for fact in ("OLD-1", "0.230", "8800 g"))
    extend(approval, cast)
    assert approval.full_number == "e4*2016/1628*2018/989EV5/D*0042*03"
    assert "NRTC final test result with DF 1.30 0.130 0.230 — 0.00420 3.00 × 10¹¹ NRTC" in last_form(approval)
    assert all(fact in client.get(page).text for fact in ("OLD-1", "1 June 2011"))


def test_a_cited_test_answers_no_failure_here(cast, api):
    failed = application_in("decision", cast, record=failing_record())
    acts.cancel(failed, cast["manufacturer"])
    engines = [each | {"bore_mm": 105.1} for each in example_body()["family"]["engines"]]
    approval = with_papers(imported_entry(cast), cast)
    baseline = drafted_baseline(approval, cast, body_with(engines=engines))
    acts.submit(baseline, cast["manufacturer"])
    assert "failed test" in api("authority").get(f"{api_url(baseline)}earlier-results/").json()["to_compare"][-1]
    post(api("authority"), baseline, "confirm", COMPARED)
    extension = submitted_extension(approval, cast)
    acts.accept(extension, cast["authority"], retest=False)
    granted = post(api("authority"), extension, "grant", {"production_controls_verified": True})
    assert refusal(granted) == (409, ["failure_unexplained"])


def test_a_directive_approval_and_the_page_of_results(cast, api, web):
    approval = with_papers(imported_entry(cast, Number="NL 0031/02", Band="B"), cast)
    baseline, holder = drafted_baseline(approval, cast, truck_engine(), tests=[]), web("manufacturer")
    page = f"/applications/{baseline.pk}/earlier-results/"
    assert f'href="{page}#results"' in holder.get(baseline.get_absolute_url()).text
    typed = {f"test0-{key}": value for key, value in (OLD_TEST | OLD_TEST["measured"] | {"PT": "0,1"}).items()}
    holder.post(page, typed | {"test0-full_flow": "on"})
    with undone():
        holder.post(page, {"remove": ""})
        assert refusal(post(api("manufacturer"), baseline, "submit")) == (409, ["no_results"])
    acts.submit(baseline, cast["manufacturer"])
    web("authority").post(f"/applications/{baseline.pk}/confirm/", {"compared": "on"})
    extend(approval, cast)
    assert approval.full_number == "e4*88/77*91/542B*0031*03"
    assert "FTH-09/117" in last_form(approval) and "full / [partial]" in last_form(approval)
