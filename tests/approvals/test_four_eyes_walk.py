"""Two officers in a real browser: a revision is proposed, previewed, countersigned and passed on."""

import zipfile

import pytest
from playwright.sync_api import expect

from tests.approvals.helpers import family_with, granted_approval, submitted_extension
from tests.approvals.test_officer_walk import confirm, open_from_queue
from tests.reports.pdfs import page_texts
from tests.support.browser import serious_accessibility_faults

pytestmark = pytest.mark.deployed


def downloaded(page, control):
    with page.expect_download() as download:
        control.click()
    return download.value.path()


def test_a_revision_is_countersigned_and_passed_on(cast, browse, run_jobs):
    approval = granted_approval(cast)
    application = submitted_extension(approval, cast, family=family_with(cold_start_type="GP-12 or S12"))
    first, second = browse("authority"), browse("second_officer")
    first.goto("/organisation/")
    first.get_by_role("link", name="Edit details").click()
    first.get_by_label("A second officer countersigns").check()
    first.get_by_role("button", name="Save", exact=True).click()

    open_from_queue(first, application.reference)
    expect(first.get_by_text("This can be a revision")).to_be_visible()
    confirm(first, "Accept as a revision")
    first.get_by_role("button", name="Grant…").click()
    dialog = first.get_by_role("dialog", name="Grant")
    dialog.get_by_label("I have verified the production controls").check()
    dialog.get_by_label("Remarks").fill("Both plugs have the same rating.")
    draft = page_texts(downloaded(first, dialog.get_by_role("button", name="Preview")).read_bytes())
    assert "DRAFT" in draft[0] and "the same rating" in " ".join(draft)
    dialog.get_by_role("button", name="Propose for countersignature").click()
    expect(first.get_by_text("Another officer must countersign it.")).to_be_visible()

    open_from_queue(second, f"Grant, {application.reference}")
    assert serious_accessibility_faults(second) == []
    confirm(second, "Countersign")
    expect(second.get_by_text("Granted as revision 1 of E4*96R02/00*0001*00")).to_be_visible()

    run_jobs()
    second.get_by_role("link", name="Open the approval").click()
    second.get_by_role("link", name="Pass on : Information package").click()
    packed = zipfile.ZipFile(downloaded(second, second.get_by_role("link", name="Download as zip")))
    assert {name.partition("/")[0] for name in packed.namelist()} >= {"CERT", "TR", "IF", "index.csv"}
    second.get_by_label("Passed on to").fill("DETA")
    second.get_by_role("button", name="Record as passed on").click()
    expect(second.get_by_text("Recorded by Second Officer")).to_be_visible()
    assert serious_accessibility_faults(second) == []
