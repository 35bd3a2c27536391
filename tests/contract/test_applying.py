"""From a draft to a decision, with the documented bodies and nothing more."""

import hashlib
import re
import uuid
from urllib.parse import urlsplit

import pytest

from tests.contract.script import REASON, VERIFIED, Caller, engine, enlarged, family, readings, sample


def test_the_main_job(s, run_jobs, client):
    directory = s.manufacturer.get("organisations/?kind=authority")
    assert {entry["id"] for entry in directory["results"]} == {s.ids["authority"], s.ids["other_authority"]}
    assert directory["next"] is None
    application = s.draft()
    draft = s.manufacturer.get(application)
    assert (draft["state"], draft["parent_engine"]) == ("draft", "EX44-96")
    assert (draft["tests"], draft["approval"], draft["communications"]) == ([], None, [])
    assert s.manufacturer.post(f"{application}submit/")["state"] == "submitted"
    assert s.authority.post(f"{application}accept/")["state"] == "testing"
    test = s.open_test(application)
    s.engineer.put(f"{test}record/", sample())
    assert s.engineer.get(test)["result"] is None
    s.evaluate()
    assert s.engineer.get(test)["result"]["final"] == pytest.approx(sample(suffix="expected")["final"], rel=2e-5)
    s.engineer.post(f"{test}submit/")
    assert s.signatory.post(f"{test}sign/", s.attestation(test))["state"] == "signed"
    assert s.authority.get(application)["state"] == "decision"
    path = s.grant(application)
    approval = s.manufacturer.get(path)
    assert s.manufacturer.get(application)["state"] == "granted"
    assert (approval["state"], approval["number"], approval["extension"]) == ("valid", "020001", 0)
    assert approval["full_number"] == "E4*96R02/00*0001*00"
    assert re.search(r'<svg[^>]* width="[\d.]+mm"', s.manufacturer.text(f"{path}mark.svg"))

    form = f"documents/{approval['communications'][0]['document']}/"
    report = f"documents/{s.manufacturer.get(test)['report']}/"
    assert s.manufacturer.get(form)["state"] == "pending"
    s.manufacturer.get(f"{form}file/", 409)
    run_jobs()
    for document in (form, report):
        ready = s.manufacturer.get(document)
        content = s.manufacturer.send("GET", f"{document}file/", Accept="application/pdf").getvalue()
        assert (ready["state"], ready["sha256"]) == ("ready", hashlib.sha256(content).hexdigest())
        public = client.get(urlsplit(ready["verify_url"]).path).text
        assert ready["sha256"] in public and ready["id"] not in ready["verify_url"]
    assert not any(word in public for word in ("EX44", "Example Engine Works", "020001"))


def test_each_status_has_its_meaning(s, client):
    Caller(client).get("applications/", 401)
    Caller(client).expect(401, "GET", "applications/", Authorization="Bearer nonsense")
    for missing in (uuid.uuid4(), "12"):
        s.manufacturer.get(f"applications/{missing}/", 404)
    for who in (s.authority, s.engineer):
        who.post("applications/", s.body(), 403)
    s.manufacturer.post("tests/", {"record": sample()}, 403)
    errors = s.manufacturer.post("applications/", s.body(edition="R96/99", authority="nobody", cycle=3), 400)["errors"]
    assert {"edition", "authority", "cycle"} <= {error["attr"] for error in errors}

    application = s.submitted()
    for act, body in {"accept": None, "return": REASON, "grant": VERIFIED, "refuse": REASON}.items():
        s.manufacturer.post(f"{application}{act}/", body, 403)
        s.signatory.post(f"{application}{act}/", body, 403)
        s.other_authority.post(f"{application}{act}/", body, 404)
    s.authority.post(f"{application}cancel/", None, 403)
    s.authority.patch(application, {"level": "H"}, 403)
    s.manufacturer.patch(application, {"level": "H"}, 409)
    s.manufacturer.post(f"{application}submit/", None, 409)
    s.authority.post(f"{application}grant/", VERIFIED, 409)
    s.authority.post(f"{application}accept/", {"retest": False}, 409)
    for act in ("return", "refuse"):
        assert s.authority.post(f"{application}{act}/", {}, 400)["errors"][0]["attr"] == "reason"
    assert s.manufacturer.get(application)["state"] == "submitted"


def test_a_draft_may_be_incomplete_and_patch_replaces_whole_keys(s):
    for body in ({}, {"edition": "R96/02"}, {"family": {"name": "N"}}, {"family": {"engines": [{"code": "A"}]}}):
        application = f"applications/{s.manufacturer.post('applications/', body, 201)['id']}/"
        assert len(s.manufacturer.post(f"{application}submit/", None, (400, 409))["errors"]) > 3
    s.manufacturer.patch(application, s.body())
    patched = s.manufacturer.patch(application, {"family": family(engine("ONLY"))})
    assert [member["code"] for member in patched["family"]["engines"]] == ["ONLY"]
    assert (patched["parent_engine"], patched["level"]) == ("ONLY", "I")
    assert s.manufacturer.patch(application, patched)["family"] == patched["family"]
    s.manufacturer.post(f"{application}submit/")


@pytest.mark.parametrize(
    ("changes", "parent"),
    [
        ({"family": enlarged(engine("MORE", 80, (119, 70)))}, "MORE"),
        ({"family": family(engine("A", 90, (110, 90)), engine("B", 80, (110, 91)))}, "B"),
        ({"family": family(engine("A", 75), engine("B", 129.9, (101, 1), 6, 6599))}, "B"),
        ({"family": family(engine("A", capacity=4000), engine("B", 80, (90, 80), capacity=3400))}, "A"),
        ({"cycle": "5-mode", "family": family(engine("A", 90, (110, 80)), engine("B", 90, (100, 90)))}, "B"),
        ({"level": "H", "family": family(engine("A", 130), engine("B", 560, (300, 280)))}, "B"),
        ({"level": "K", "family": family(engine("A", 19))}, "A"),
        ({"level": "F", "deterioration": None}, "EX44-96"),
        ({"edition": "R96/00", "level": None, "deterioration": None}, "EX44-96"),
        ({"edition": "R96/00-S1", "level": None, "deterioration": None}, "EX44-96"),
    ],
)
def test_the_example_can_be_edited_by_the_named_fields(s, changes, parent):
    application, _ = s.accepted(**changes)
    assert s.authority.get(application)["parent_engine"] == parent


def test_a_breach_of_the_rules_is_refused_at_submission(s):
    breaches = {
        "BIG": {"family": enlarged(engine("BIG", 130))},
        "SMALL": {"family": enlarged(engine("SMALL", capacity=3700))},
        "TWIN": {"family": family(engine("ONE"), engine("TWIN"))},
        "deterioration": {"deterioration": None},
        "designated": {"technical_service": s.ids["other_service"]},
    }
    for named, changes in breaches.items():
        application = s.draft(**changes)
        assert named in str(s.manufacturer.post(f"{application}submit/", None, (400, 409)))
        assert s.manufacturer.get(application)["state"] == "draft"


@pytest.mark.parametrize(
    ("name", "number"),
    [
        ("band-f-separate-limits", "E4*96R02/00"),
        ("low-sulphur-adjusted", "E4*96R00/01"),
        ("original-just-under-130-kw", "E4*96R00/00"),
        ("directive-row-b", "e4*88/77*91/542B"),
    ],
)
def test_another_edition_band_or_power_is_granted_on_its_own_sample_record(s, name, number):
    record = sample(name)
    ordered = {key: record.get(key) for key in ("edition", "level", "cycle", "deterioration")}
    approval, *_ = s.approved(record, family=family(engine("ONE", record["engine"]["net_power_kw"])), **ordered)
    assert s.manufacturer.get(approval)["full_number"] == f"{number}*0001*00"


def test_a_grant_needs_a_signed_pass_and_verified_controls(s):
    application, test = s.accepted()
    s.enter(test)
    s.authority.post(f"{application}grant/", VERIFIED, 409)
    assert s.carry_out(test, readings(nox=1.5))["result"]["verdict"] == "fail"
    s.authority.post(f"{application}grant/", VERIFIED, 409)
    s.authority.post(f"{test}void/", REASON)
    s.carry_out(s.open_test(application))
    assert test in s.tests_of(application)
    for body in (None, {"production_controls_verified": False}):
        s.authority.post(f"{application}grant/", body, (400, 409))
    s.grant(application)
    for act, body in {"grant": VERIFIED, "refuse": REASON, "return": REASON, "accept": None}.items():
        s.authority.post(f"{application}{act}/", body, 409)
    s.manufacturer.post(f"{application}cancel/", None, 409)
    assert s.kinds(application) == ["granted"]


def test_a_refusal_is_communicated_and_fixes_its_test(s):
    application, test = s.tested(readings(nox=1.5))
    refused = s.authority.post(f"{application}refuse/", REASON)
    assert (refused["state"], refused["approval"], s.kinds(application)) == ("refused", None, ["refused"])
    s.authority.post(f"{test}void/", REASON, 409)


def test_a_voided_pass_no_longer_carries_a_grant(s):
    application, test = s.tested()
    s.authority.post(f"{test}void/", REASON)
    s.authority.post(f"{application}grant/", VERIFIED, 409)
    assert s.authority.get(application)["state"] == "testing"


def test_return_and_cancel_suspend_open_tests(s):
    application, test = s.accepted()
    s.enter(test)
    s.engineer.post(f"{test}submit/")
    assert s.authority.post(f"{application}return/", REASON)["state"] == "draft"
    s.signatory.post(f"{test}sign/", s.attestation(test), 409)
    s.resubmit(application, family=enlarged(engine("MORE")))
    assert s.open_test(application) == test
    assert s.manufacturer.post(f"{application}cancel/")["state"] == "cancelled"
    s.engineer.put(f"{test}record/", readings(), 409)
    s.manufacturer.post(f"{application}submit/", None, 409)


@pytest.mark.parametrize(
    "changes",
    [
        {"family": enlarged(engine("NEW", 99, (125, 99)))},
        {"family": family(family()["engines"][0] | {"net_power_kw": 99})},
        {"family": family(family()["engines"][0] | {"fuel_per_stroke_mm3": {"max_torque": 140, "rated": 96}})},
        {"deterioration": sample("band-i-fails-only-with-deterioration")["deterioration"]},
        {"level": "F", "deterioration": None},
        {"cycle": "5-mode"},
    ],
)
def test_changing_the_declared_data_supersedes_a_signed_pass(s, changes):
    application, test = s.tested()
    s.authority.post(f"{application}return/", REASON)
    assert s.resubmit(application, **changes)["state"] == "testing"
    s.authority.post(f"{application}grant/", VERIFIED, 409)
    assert s.authority.get(test)["state"] == "superseded"
    assert test in s.tests_of(application) and s.open_test(application) != test


def test_a_signed_pass_outlives_a_change_that_does_not_touch_it(s):
    application, test = s.tested()
    s.authority.post(f"{application}return/", REASON)
    s.resubmit(application, family=family(name="Renamed"))
    s.grant(application)
    assert s.tests_of(application) == [test]


def test_a_stale_if_match_changes_nothing(s):
    application = s.draft()
    stale = s.manufacturer.send("GET", application).headers["ETag"]
    fresh = s.manufacturer.send("PATCH", application, {"family": family(name="First")}, If_Match=stale).headers["ETag"]
    s.manufacturer.patch(application, {"family": family(name="Second")}, 412, If_Match=stale)
    s.manufacturer.post(f"{application}submit/", None, 412, If_Match=stale)
    assert s.manufacturer.post(f"{application}submit/", If_Match=fresh)["family"]["name"] == "First"
    s.authority.post(f"{application}accept/", None, 412, If_Match='"nonsense"')
    s.authority.post(f"{application}accept/", If_Match="*")
    test = s.open_test(application)
    stale = s.engineer.send("GET", test).headers["ETag"]
    s.engineer.put(f"{test}record/", readings(), If_Match=stale)
    s.engineer.put(f"{test}record/", readings(nox=2), 412, If_Match=stale)


def test_an_idempotency_key_gives_the_first_answer_to_its_sender_alone(s):
    first = s.manufacturer.post("applications/", s.body(), 201, Idempotency_Key="a")
    assert s.manufacturer.post("applications/", s.body(), 201, Idempotency_Key="a") == first
    assert s.rival.post("applications/", s.body(), 201, Idempotency_Key="a")["id"] != first["id"]
    assert len(s.manufacturer.get("applications/")["results"]) == 1
    application, _ = s.tested()
    granted = s.authority.post(f"{application}grant/", VERIFIED, Idempotency_Key="b")
    assert s.authority.post(f"{application}grant/", VERIFIED, Idempotency_Key="b") == granted
