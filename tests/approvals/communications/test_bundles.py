import csv
import hashlib
import io
import zipfile
from datetime import timedelta

from django.core.files.uploadedfile import SimpleUploadedFile

from approvals.applications.drafting import attach
from approvals.decisions.acts import withdraw
from approvals.demo.steps import advance
from reports import jobs
from tests.approvals.decisions.test_revisions import revise
from tests.approvals.helpers import application_in, granted_approval, refusal
from tests.approvals.stage_v.bodies import stage_v


def test_a_bundle_has_a_folder_for_each_class_and_nothing_confidential(cast, api, web, run_jobs, monkeypatch):
    monkeypatch.setattr(jobs, "make_pdf", lambda document, _seal: document.title.encode())
    application, officer = application_in("draft", cast, stage_v()), api("authority")
    for name, item in (("=bowl.txt", ""), ("=bowl.txt", ""), ("zqx.txt", "strategy_details")):
        attach(application, cast["manufacturer"], SimpleUploadedFile(name, name.encode()), item)
    form = advance(application, cast, "granted").communications.get().document
    url = f"/api/v1/bundles/{form.pk}/"
    assert refusal(officer.get(f"{url}file/")) == (409, ["document_pending"])
    run_jobs()

    packed = zipfile.ZipFile(io.BytesIO(web("authority").get(f"/bundles/{form.pk}/file/").getvalue()))

    rows = list(csv.DictReader(io.StringIO(packed.read("index.csv").decode("utf-8-sig"))))
    assert [row["Class"] for row in rows] == ["CERT", "TR", "TR", "IF", "IF", "OTHER", "OTHER"]
    assert set(packed.namelist()) == {"index.csv", "SHA256SUMS", *(row["File"] for row in rows)}
    for row in rows:
        assert row["File"].startswith(f"{row['Class']}/") and not row["Title"].startswith("=")
        assert hashlib.sha256(packed.read(row["File"])).hexdigest() == row["SHA-256"]
    assert "zqx" not in f"{rows}{application.package.document.snapshot}"
    assert [each["kind"] for each in officer.get(url).json()["files"]] == [row["Class"] for row in rows]
    assert {api(who).get(url).status_code for who in ("manufacturer", "engineer", "other_authority")} == {404}


def test_each_decision_waits_until_it_is_recorded_as_passed_on(cast, api, web):
    approval, officer = granted_approval(cast), api("authority")
    revise(approval, cast)
    withdraw(approval, cast["authority"], "Ended")

    def waiting():
        return [each["id"] for each in officer.get("/api/v1/bundles/", {"waiting": True}).json()["results"]]

    withdrawal, revision, grant = waiting()
    files = {pk: officer.get(f"/api/v1/bundles/{pk}/").json()["files"] for pk in (withdrawal, revision)}
    assert [each["document"] for each in files[withdrawal]] == [withdrawal]
    assert (files[revision][0]["document"], files[revision][-1]["document"]) == (grant, revision)

    url, today = f"/api/v1/bundles/{grant}/passed-on/", approval.granted_on
    for days in (-1, 2):
        assert officer.post(url, {"recipient": "DETA", "passed_on": today + timedelta(days)}).status_code == 400
    assert officer.post(url, {"recipient": " "}).status_code == 400
    (noted,) = officer.post(url, {"recipient": "DETA"}).json()["transmissions"]
    assert (noted["recipient"], noted["passed_on"], noted["recorded_by"]) == ("DETA", str(today), "Demo Officer")
    web("second_officer").post(f"/bundles/{revision}/", {"recipient": "zqx office", "passed_on": today})

    assert waiting() == [withdrawal]
    assert "zqx office" in web("authority").get("/bundles/").text
    assert "zqx office" in web("authority").get(f"/cases/{approval.case_id}/trail/").text
    assert "zqx office" not in web("manufacturer").get(f"/cases/{approval.case_id}/trail/").text
