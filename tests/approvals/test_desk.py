"""Owners, target dates, turnaround times and internal notes."""

import io
import zipfile
from datetime import date, datetime, timedelta

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.utils import timezone

from accounts.members import remove_member
from accounts.models import Event, Notification
from approvals.applications import acts
from approvals.demo.steps import advance
from tests.approvals.helpers import api_url, application_in, parent_test, post, refusal
from typemark.demo.calendar import _Clock


@pytest.fixture
def days_pass(monkeypatch):
    clock = _Clock()
    clock.moment = datetime.fromisoformat("2031-03-03T12:00Z")
    monkeypatch.setattr(timezone, "datetime", clock)

    def wait(days):
        clock.moment += timedelta(days=days)

    return wait


def test_a_target_stands_still_while_the_applicant_has_the_case(cast, api, days_pass):
    application = application_in("testing", cast)
    places = {"authority": api_url(application), "engineer": f"/api/v1/tests/{parent_test(application).pk}/"}
    places["manufacturer"] = api_url(application)

    def targets():
        return [api(who).get(f"{url}assignment/").json()["target_on"] for who, url in places.items()]

    for who, url in places.items():
        assert api(who).patch(f"{url}assignment/", {"target_on": "2031-03-20"}).status_code == 200
    days_pass(2)
    acts.return_for_correction(application, cast["authority"], "Check the bore.")
    days_pass(5)
    assert targets() == ["2031-03-25", "2031-03-25", "2031-03-20"]
    advance(application, cast, "testing")
    days_pass(9)
    assert targets() == ["2031-03-25", "2031-03-25", "2031-03-20"]


def test_an_owner_is_told_finds_the_case_under_mine_and_is_nobody_elses_business(cast, api, web):
    application, other = application_in("testing", cast), application_in("submitted", cast)
    test, signatory = parent_test(application), cast["signatory"]
    url = f"/api/v1/tests/{test.pk}/assignment/"
    assert {each["id"] for each in api("engineer").get(url).json()["colleagues"]} >= {str(signatory.pk)}
    assert api("engineer").patch(url, {"owner": signatory.pk}).json()["owner"] == str(signatory.pk)
    assert [each.membership for each in Notification.objects.filter(event__kind="assigned")] == [signatory]
    assert refusal(api("engineer").patch(url, {"owner": cast["authority"].pk})) == (400, ["does_not_exist"])
    assert refusal(api("engineer").patch(url, {"target_on": "2020-01-01"})) == (400, ["invalid"])
    assert (api("manufacturer").get(url).json()["owner"], api("rival").get(url).status_code) == (None, 404)
    assert test.number in web("signatory").get("/tests/?mine=on").text
    assert test.number not in web("engineer").get("/tests/?mine=on").text
    assert "Tests assigned to you" in web("signatory").get("/").text

    officer = web("authority")
    officer.post(f"{application.get_absolute_url()}desk/", {"act": "assign", "desk-owner": cast["authority"].pk})
    mine = officer.get("/applications/?mine=on").text
    assert application.reference in mine and other.reference not in mine and "<strong>You</strong>" in mine

    api("engineer").patch(url, {"owner": cast["engineer"].pk})
    remove_member(signatory, cast["engineer"])
    assert api("signatory").get(url).json()["owner"] is None


def test_an_internal_note_reaches_no_other_organisation(cast, api, web):
    application = application_in("granted", cast)
    base, approval = api_url(application), application.approval
    sent = {"text": "zqx note", "file": SimpleUploadedFile("zqx.txt", b"zqx file")}
    note = api("authority").post(f"{base}notes/", sent, format="multipart").json()
    web("authority").post(f"{approval.get_absolute_url()}desk/", {"act": "note", "desk-text": "zqx <b>page</b>"})
    assert refusal(post(api("authority"), application, "notes")) == (400, ["required"])

    assert [each["file_name"] for each in api("authority").get(f"{base}notes/").json()["results"]] == ["zqx.txt"]
    assert b"".join(api("authority").get(f"/api/v1/notes/{note['id']}/file/")) == b"zqx file"
    assert "zqx &lt;b&gt;page" in web("authority").get(approval.get_absolute_url()).text
    for who in ("manufacturer", "engineer", "other_authority"):
        assert api(who).get(f"/api/v1/notes/{note['id']}/file/").status_code == 404
        seen = [api(who).get(url).text for url in (f"{base}notes/", f"/api/v1/cases/{application.case_id}/trail/")]
        seen += [web(who).get(each.get_absolute_url()).text for each in (application, approval)]
        archive = zipfile.ZipFile(io.BytesIO(b"".join(api(who).get(f"{api_url(approval)}file.zip"))))
        seen += [name + archive.read(name).decode("latin-1") for name in archive.namelist()]
        assert not any("zqx" in text or "add_note" in text for text in seen)
    assert not Event.objects.filter(detail__contains="zqx").exists()


@pytest.mark.parametrize("key", ["internal", "private", "Visibility"])
def test_a_comment_with_an_unknown_key_is_not_sent(cast, api, key):
    application = application_in("submitted", cast)
    answer = post(api("authority"), application, "comments", {"text": "For us alone.", key: True})
    assert (answer.status_code, [each["attr"] for each in answer.json()["errors"]]) == (400, [key])
    assert not application.comments.exists()


def test_turnaround_tells_who_had_the_application(cast, api, web, days_pass):
    application = application_in("submitted", cast)
    api("authority").patch(f"{api_url(application)}assignment/", {"target_on": date(2031, 3, 18)})
    days_pass(2)
    acts.return_for_correction(application, cast["authority"], "Check the bore.")
    for days, state in ((7, "submitted"), (1, "testing"), (10, "decision"), (2, "granted")):
        days_pass(days)
        advance(application, cast, state)

    url = "/api/v1/applications/turnaround/"
    [row] = api("authority").get(url).json()["kinds"]
    assert [row[f"{part}_days"] for part in ("total", "authority", "service", "applicant")] == [22, 5, 10, 7]
    assert (row["kind"], row["with_target"], row["on_target"]) == ("first", 1, 1)
    assert "1 of 1" in web("authority").get("/turnaround/").text
    assert (
        api("authority").get(f"{url}?year=2030").json()["kinds"]
        == api("other_authority").get(url).json()["kinds"]
        == []
    )
    assert api("manufacturer").get(url).status_code == 403
