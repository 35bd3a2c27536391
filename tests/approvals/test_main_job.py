"""From a posted application to the approval's form and mark, over the REST API."""

import json
from pathlib import Path
from xml.etree import ElementTree

from approvals.information.example import example_body
from reports.models import Document
from tests.approvals.helpers import advance, application_body, application_in, pdf_of
from tests.reports.pdfs import letters
from tests.testing.helpers import measurements

EXAMPLE = Path(__file__).parents[2] / "examples" / "application.json"


def test_the_example_file_is_the_one_that_the_api_description_shows():
    assert json.loads(EXAMPLE.read_text("utf-8")) == example_body()


def test_an_application_becomes_an_approval(cast, api, run_jobs):
    maker, officer, engineer = api("manufacturer"), api("authority"), api("engineer")
    created = maker.post("/api/v1/applications/", application_body(cast))
    assert (created.status_code, created.data["state"], created.data["problems"]) == (201, "draft", [])
    assert created.data["parent_engine"] == "EX44-96"
    assert "118 mm³" in created.data["parent_reason"]
    url = f"/api/v1/applications/{created.data['id']}/"
    assert maker.post(f"{url}submit/").data["state"] == "submitted"
    accepted = officer.post(f"{url}accept/").data
    assert accepted["state"] == "testing"

    [test] = (f"/api/v1/tests/{pk}/" for pk in accepted["tests"])
    assert engineer.put(f"{test}record/", measurements()).status_code == 202
    run_jobs()
    checks = engineer.post(f"{test}submit/").data["result"]["checks"]
    attest = {check["id"]: "Seen" for check in checks if check["status"] == "not_checked"}
    assert api("signatory").post(f"{test}sign/", {"attest": attest}).data["state"] == "signed"
    assert officer.get(url).data["state"] == "decision"

    granted = officer.post(f"{url}grant/", {"production_controls_verified": True}).data
    assert granted["state"] == "granted"
    approval = maker.get(f"/api/v1/approvals/{granted['approval']}/").json()
    assert (approval["state"], approval["number"], approval["extension"]) == ("valid", "020001", 0)
    assert approval["full_number"] == "E4*96R02/00*0001*00"
    [communication] = approval["communications"]
    assert communication["kind"] == "granted"

    pdf_of(Document.objects.get(pk=communication["document"]))
    form = letters(maker.get(f"/api/v1/documents/{communication['document']}/file/").getvalue())
    assert all(f"{number}." in form for number in range(1, 19))
    # The measured and final values of the simulated case band-i-pass.
    for printed in (
        "020001",
        "Example Engine Works",
        "EX44-79",
        "1.35",
        "0.244",
        "3.23",
        "0.179",
        "1.56",
        "3.59",
        "0.197",
    ):
        assert printed.replace(" ", "") in form

    mark = maker.get(f"/api/v1/approvals/{approval['id']}/mark.svg", HTTP_ACCEPT="image/svg+xml")
    svg = ElementTree.fromstring(mark.getvalue())
    assert (mark["Content-Type"], svg.get("aria-label")) == ("image/svg+xml", "E4 96 R - 020001 I")
    assert svg.get("width").endswith("mm")
    assert maker.get(f"/api/v1/approvals/{approval['id']}/mark.pdf").getvalue().startswith(b"%PDF")
    assert maker.get(f"/api/v1/approvals/{approval['id']}/mark.svg?size=7.9").status_code == 400


def test_the_officer_accepts_and_grants_on_the_page(cast, web):
    application = application_in("submitted", cast)
    officer, url = web("authority"), application.get_absolute_url()
    assert "Parent engine: EX44-96" in officer.post(url, {"act": "accept"}, follow=True).text
    advance(application, cast, "decision")
    assert "Verify the production controls first" in officer.post(url, {"act": "grant"}).text
    assert "Granted as" in officer.post(url, {"act": "grant", "production_controls_verified": "on"}, follow=True).text
    application.refresh_from_db()
    for page in ("/", "/applications/", f"{url}information/", application.approval.get_absolute_url()):
        assert officer.get(page).status_code == web("manufacturer").get(page).status_code == 200
