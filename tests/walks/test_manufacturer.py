"""A manufacturer applies, answers a comment, and downloads form and mark: from the API page, and in the browser."""

import json
from pathlib import Path
from urllib.parse import urlsplit

import pytest
from playwright.sync_api import expect

from tests.support import main_job
from tests.support.browser import serious_accessibility_faults
from tests.support.installation import ROOT

pytestmark = pytest.mark.deployed


def opened(page, link, operation, key=None):
    page.get_by_role("link", name=link, exact=True).click()
    route = page.locator(f"[id^='operations-{operation}'].is-open")
    if key:
        route.get_by_placeholder("id", exact=True).fill(key)
    return route


def downloaded(page, link):
    with page.expect_download() as download:
        link.click()
    return Path(download.value.path()).read_bytes()


def fetched(page, route):
    route.get_by_role("button", name="Execute").click()
    return downloaded(page, route.get_by_role("link", name="Download file"))


def executed(route):
    route.get_by_role("button", name="Execute").click()
    return json.loads(route.locator(".live-responses-table .highlight-code pre").inner_text())


def test_applying_from_the_api_documentation(demo, signed_in):
    page = signed_in("manufacturer")
    page.locator("summary", has_text="Demo Applicant").click()
    page.get_by_role("link", name="API tokens").click()
    page.get_by_label("Name").fill("Documentation")
    page.get_by_role("button", name="Make token").click()
    token = page.locator("#secret").input_value()
    page.get_by_role("main").get_by_role("link", name="API documentation").click()
    page.get_by_role("button", name="Authorize").click()
    page.locator(".modal-ux input").fill(token)
    page.locator(".modal-ux button.authorize").click()
    page.locator(".modal-ux .btn-done").click()

    directory = executed(opened(page, "GET organisations/", "organisations-organisations_list"))["results"]
    ids = {each["name"]: each["id"] for each in directory}
    create = opened(page, "POST applications/", "applications-applications_create")
    expect(create.get_by_label("Request body")).to_contain_text("family", timeout=60_000)
    body = json.loads(create.get_by_label("Request body").input_value())
    body |= {"authority": ids["Demo Approval Authority"], "technical_service": ids["Demo Emissions Laboratory"]}
    create.get_by_label("Request body").fill(json.dumps(body))
    draft = executed(create)
    submit = opened(page, "POST applications/{id}/submit/", "applications-applications_submit_create", draft["id"])

    assert executed(submit)["state"] == "submitted"
    assert serious_accessibility_faults(page) == []

    path = f"applications/{draft['id']}/"
    asked = demo.api("authority")("POST", f"{path}comments/", {"text": "Which injection pump?"})
    answer = opened(page, "POST an answer", "applications-applications_comments_create", draft["id"])
    example = json.loads(answer.get_by_label("Request body").input_value())
    answer.get_by_label("Request body").fill(json.dumps(example | {"reply_to": asked["id"]}))
    assert executed(answer)["reply_to"] == asked["id"]

    main_job.grant(demo, main_job.awaiting_decision(demo, path))
    granted = executed(opened(page, "GET applications/{id}/", "applications-applications_retrieve", draft["id"]))
    document = granted["communications"][0]["document"]
    sealed = main_job.issued_pdf(demo, document)
    form = opened(page, "GET documents/{id}/file/", "documents-documents_file_retrieve", document)
    assert fetched(page, form) == sealed
    mark = opened(page, "GET approvals/{id}/mark.svg", "approvals-approvals_mark", granted["approval"])
    assert b"<svg" in fetched(page, mark)


def test_applying_in_the_browser(demo, signed_in):
    approval, _ = main_job.walk(demo)
    page = signed_in("manufacturer")
    page.get_by_role("link", name="Register", exact=True).click()
    page.get_by_role("link", name=approval["full_number"]).click()
    for name in ("Approval granted", "Mark (PDF)"):
        assert downloaded(page, page.get_by_role("link", name=name).first).startswith(b"%PDF")

    page.goto("/applications/new/")
    page.get_by_role("listitem").filter(has_text="EF44").get_by_role("button", name="Start from this").first.click()
    page.get_by_label("Name of the family").fill("Listed engines")
    page.get_by_role("button", name="Save and go on").click()
    page.get_by_role("link", name="Engines", exact=True).click()
    page.get_by_label("Listing file").set_input_files(ROOT / "examples" / "family.csv")
    page.get_by_role("button", name="Preview").click()
    expect(page.get_by_text("EX44-96 has the highest fuel delivery")).to_be_visible(timeout=60_000)
    assert serious_accessibility_faults(page) == []
    page.get_by_role("button", name="Save these engines").click()
    page.get_by_role("link", name="Review and submit").click()
    page.get_by_role("button", name="Submit…").click()
    page.get_by_role("button", name="Submit", exact=True).click()
    expect(page.get_by_text("The application is submitted.")).to_be_visible(timeout=60_000)

    demo.api("authority")("POST", f"{urlsplit(page.url).path[1:]}comments/", {"text": "Which injection pump?"})
    page.reload()
    page.get_by_label("Your answer").fill("The one in the information document.")
    page.get_by_role("button", name="Send the answer").click()
    expect(page.locator("#comments")).to_contain_text("Answered", timeout=60_000)
