"""A manufacturer applies from the API documentation alone, answers a comment, and downloads form and mark."""

import json
from pathlib import Path

import pytest
from playwright.sync_api import expect

from tests.support.browser import serious_accessibility_faults

pytestmark = pytest.mark.browser


def opened(page, link, operation):
    page.get_by_role("link", name=link, exact=True).click()
    return page.locator(f"#operations-{operation}")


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
    submit = opened(page, "POST applications/{id}/submit/", "applications-applications_submit_create")
    submit.get_by_placeholder("id", exact=True).fill(draft["id"])

    assert executed(submit)["state"] == "submitted"
    assert serious_accessibility_faults(page) == []

    demo.api("authority")("POST", f"applications/{draft['id']}/comments/", {"text": "Which injection pump?"})
    page.goto("/")
    page.get_by_role("link", name=draft["reference"]).click()
    page.get_by_label("Your answer").fill("The one in the information document.")
    page.get_by_role("button", name="Send the answer").click()
    expect(page.locator("#comments")).to_contain_text("Answered", timeout=60_000)


def test_downloading_form_and_mark(signed_in):
    page = signed_in("manufacturer")
    page.get_by_role("link", name="Register", exact=True).click()
    page.get_by_role("link", name="E4*96R02/00*0001*").click()

    for name in ("Approval granted", "Mark (PDF)"):
        with page.expect_download() as download:
            page.get_by_role("link", name=name).first.click()
        assert Path(download.value.path()).read_bytes().startswith(b"%PDF")
