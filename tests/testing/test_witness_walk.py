import os
from pathlib import Path

import pytest
from playwright.sync_api import expect

from accounts.designations import designate
from emissions.calibration.fuel import FuelTable
from reports.letterheads import change_letterhead
from testing import recording
from testing.demo import run_today
from testing.instruments.demo import FUEL, equip_cell
from testing.instruments.equipment import add_batch
from testing.instruments.rules import today
from tests.approvals.helpers import application_in, parent_test, pdf_of
from tests.reports.pdfs import page_texts
from tests.reports.pictures import picture
from tests.support.browser import serious_accessibility_faults
from tests.testing.helpers import measurements
from tests.testing.uploads.helpers import export

pytestmark = pytest.mark.deployed

expect.set_options(timeout=20_000)

REASON = "Mode 6 was off its torque, and was run again before the witness."


def look_at(page, name):
    assert serious_accessibility_faults(page) == []
    if folder := os.environ.get("TYPEMARK_SCREENSHOTS"):
        page.screenshot(path=f"{folder}/witness-{name}.png", full_page=True)


def test_from_the_manufacturers_upload_to_a_signed_and_amended_report(cast, browse, run_jobs):
    factory = cast["factory_engineer"]
    designate(cast["authority"], cast["engineer"].organisation, "witnesses")
    change_letterhead(cast["signatory"], logo=picture(), accreditation="Accredited as DEMO-17025", footer="Demo footer")
    test = parent_test(application_in("testing", cast))
    equip_cell(factory, "Works cell A", today(factory))
    add_batch(factory, "RF-2 no. 4", FuelTable("R96/02", 2), FUEL, "")
    works, witness, signatory = map(browse, ("factory_engineer", "engineer", "signatory"))

    def open_from_home(page):
        page.goto("/")
        page.get_by_role("link", name=test.number).first.click()

    def import_export(content):
        file = {"name": "export.csv", "mimeType": "text/csv", "buffer": content}
        works.get_by_label("Test-bed file", exact=True).set_input_files(file)
        works.get_by_role("button", name="Import", exact=True).click()

    def expect_verdict(words):
        expect(works.get_by_text("is being evaluated")).to_be_visible()
        run_jobs()
        expect(works.locator(".verdict")).to_contain_text(words)

    works.goto("/directory/")
    expect(works.get_by_text("Witnesses at the manufacturer's")).to_be_visible()
    works.goto(test.get_absolute_url())
    works.get_by_role("link", name="Ask for a witnessed test").click()
    works.get_by_role("button", name="Ask for a witnessed test").click()
    expect(works.get_by_text("The technical service is asked")).to_be_visible()

    open_from_home(witness)
    look_at(witness, "asked")
    witness.get_by_role("link", name="Agree to witness").click()
    witness.get_by_label("Witness", exact=True).select_option(label="Demo Engineer")
    look_at(witness, "agreeing")
    witness.get_by_role("button", name="Agree to witness").click()
    expect(witness.get_by_text("Site and witness are saved")).to_be_visible()

    set_up = {"modes": [], "cell": "Works cell A", "fuel": {"batch": "RF-2 no. 4"}}
    recording.save_draft(test, factory, run_today(measurements() | set_up))
    open_from_home(works)
    import_export(export("6;1503;395,4", "6;1500;420"))
    works.get_by_role("button", name="Save the map and import").click()
    expect_verdict("invalid in mode 6")
    expect(works.get_by_role("button", name="Void")).to_have_count(0)
    works.get_by_role("link", name="Import the repeat").click()
    works.get_by_label("Reason for replacing the witnessed run").fill(REASON)
    look_at(works, "repeat")
    lines = export().splitlines(keepends=True)
    import_export(b"".join(line for line in lines if line.startswith(b"6;") or not line[:1].isdigit()))
    expect_verdict("Pass")
    works.get_by_role("button", name="Submit for signature").click()
    expect(works.get_by_text("Awaiting signature")).to_be_visible()

    open_from_home(signatory)
    look_at(signatory, "submitted")
    signatory.locator("#equipment").get_by_role("link").first.click()
    look_at(signatory, "calibration")
    signatory.get_by_role("link", name=test.number).click()
    signatory.get_by_role("link", name="Review and sign").click()
    expect(signatory.get_by_text(REASON)).to_be_visible()
    signatory.get_by_label("One reason for all").fill("Seen by the witness.")
    signatory.get_by_role("button", name="Sign the test").click()
    expect(signatory.get_by_text("Signed by Demo Signatory")).to_be_visible()

    witness.reload()
    witness.get_by_role("link", name="Amend the report").click()
    witness.get_by_label("Serial number").fill("EX44-000117")
    witness.get_by_label("Reason for the amendment").fill("The serial number was left out.")
    witness.get_by_role("button", name="Submit for signature").click()
    expect(witness.get_by_text("The amendment awaits")).to_be_visible()
    signatory.reload()
    signatory.get_by_role("button", name="Sign the amendment…").click()
    signatory.get_by_role("dialog").get_by_role("button", name="Sign the amendment").click()
    expect(signatory.get_by_text("The amendment is signed and issued")).to_be_visible()
    look_at(signatory, "amended")

    test.refresh_from_db()
    report = pdf_of(test.report)
    if folder := os.environ.get("TYPEMARK_SCREENSHOTS"):
        Path(folder, "witness-report.pdf").write_bytes(report)
    words = " ".join(" ".join(page_texts(report)).split())
    assert "Accredited as DEMO-17025" in words and "Demo footer" in words
    for stated in (
        "Amendment 1",
        "EX44-000117",
        "1 Specimen Road",
        "Witnessed by",
        "Version 1: Invalid test",
        "CLD-01",
    ):
        assert stated in words
