"""An authority moves in, in a real browser: its register, a baseline, a countersigned extension, a public check."""

import pytest
from playwright.sync_api import expect

from approvals.applications.drafting import edit_draft
from approvals.models import Application, Approval
from tests.approvals.helpers import application_body, pdf_of
from tests.reports.pdfs import page_texts
from tests.support.browser import serious_accessibility_faults

pytestmark = pytest.mark.deployed

REGISTER = b"""Number,Holder,Family,Band,Granted on,Extended on,Engine codes
E4-96R-020120/02,Example Engine Works Ltd,EX44 Stage IIIA,I,2009-03-05,2011-06-01,EX44-96; EX44-88; EX44-79
NL/old-7,Former Motor Works,FM30,,1999-06-14,,
"""
RESULTS = {
    "Number of the test report": "FTH-09/117",
    "Date of the report": "2009-02-20",
    "Date of the test": "2009-02-11",
    "Technical service: name and address": "Former Test House",
    "CO, g/kWh": "1,5",
    "HC, g/kWh": "0.25",
    "NOx, g/kWh": "3.25",
    "Particulates, g/kWh": "0.2",
}


def file(name, content):
    return {"name": name, "mimeType": "text/plain", "buffer": content}


def in_dialog(page, act, *, tick=None, reason=None):
    page.get_by_role("button", name=f"{act}…").click()
    dialog = page.get_by_role("dialog", name=act)
    if tick:
        dialog.get_by_label(tick).check()
    if reason:
        dialog.get_by_label("Reason").fill(reason)
    dialog.get_by_role("button", name=act, exact=True).click()


def look(page):
    page.wait_for_load_state()
    assert serious_accessibility_faults(page) == []


def test_from_an_imported_register_to_a_countersigned_extension_checked_in_public(cast, api, browse):
    api("authority").patch("/api/v1/me/organisation/", {"countersign": True})
    officer, holder, public = browse("authority"), browse("manufacturer"), browse()
    officer.goto("/register/imports/")
    officer.get_by_label("Spreadsheet").set_input_files(file("register.csv", REGISTER))
    officer.get_by_role("button", name="Start the dry run").click()
    expect(officer.get_by_text("series 02, sequence 0120, extension 02")).to_be_visible()
    look(officer)
    officer.get_by_label("Row 3: NL/old-7").fill("none")
    officer.get_by_role("button", name="Read the numbers so").click()
    in_dialog(officer, "Import")
    officer.get_by_role("link", name="Open the register").click()
    officer.get_by_role("link", name="E4-96R-020120/02").click()
    look(officer)

    officer.get_by_role("link", name="Carry on this approval").click()
    for kind in ("Earlier certificate", "Earlier test report"):
        officer.get_by_label("Document").select_option(label=kind)
        officer.get_by_label("File", exact=True).set_input_files(file(f"{kind}.txt", b"Specimen"))
        officer.get_by_role("button", name="Attach").click()
    officer.get_by_label("The account's whole name").fill(cast["manufacturer"].organisation.name)
    officer.get_by_role("button", name="Link the account").click()
    expect(officer.get_by_text("The approval is linked to")).to_be_visible()
    look(officer)

    approval = Approval.objects.get(sequence=120)
    holder.goto(approval.get_absolute_url())
    holder.get_by_role("link", name="Carry on this approval").click()
    holder.get_by_role("button", name="Enter the baseline").click()
    expect(holder.get_by_text("Describe the engines as approved.")).to_be_visible()
    look(holder)
    baseline = Application.objects.get()
    holder.goto(baseline.get_absolute_url())
    look(holder)
    # The manufacturer's own walks type a whole information document.
    edit_draft(baseline, cast["manufacturer"], application_body(cast))
    holder.get_by_role("link", name="Enter the approved results").click()
    for label, text in (RESULTS | {"Date of the test": "2009-03-01"}).items():
        holder.get_by_label(label, exact=True).fill(text)
    holder.get_by_role("button", name="Save the results").click()
    expect(holder.get_by_text("This is after the date of the report.")).to_be_visible()
    look(holder)
    holder.get_by_label("Date of the test").fill(RESULTS["Date of the test"])
    holder.get_by_role("button", name="Save the results").click()
    expect(holder.get_by_role("row", name="HC + NOx")).to_contain_text("3.62")
    in_dialog(holder, "Submit")

    officer.goto("/")
    officer.get_by_role("link", name=baseline.reference).first.click()
    expect(officer.get_by_text("“Example Engine Works Ltd” in the register").first).to_be_visible()
    look(officer)
    in_dialog(officer, "Confirm the baseline", tick="agree with the earlier certificate")
    expect(officer.get_by_role("link", name="Open the approval")).to_be_visible()

    holder.goto(approval.get_absolute_url())
    in_dialog(holder, "Notify a modification", reason="A second supplier of glow plugs")
    in_dialog(holder, "Submit")
    expect(holder.get_by_text("The application is submitted.")).to_be_visible()
    officer.goto(holder.url)
    in_dialog(officer, "Accept without a new test")
    look(officer)
    officer.get_by_role("button", name="Grant…").click()
    officer.get_by_label("I have verified the production controls").check()
    officer.get_by_role("button", name="Propose for countersignature").click()
    expect(officer.get_by_text("Another officer must countersign it.")).to_be_visible()
    assert not approval.communications.exists()
    second = browse("second_officer")
    second.goto(officer.url)
    look(second)
    second.get_by_role("button", name="Countersign…").click()
    second.get_by_role("dialog").get_by_role("button", name="Countersign").click()
    expect(second.get_by_text("E4*96R02/00*0120*03").first).to_be_visible()

    form = approval.communications.get().document
    text = " ".join(" ".join(page_texts(pdf_of(form))).split())
    assert "FTH-09/117" in text and "countersigned by" in text
    public.goto(f"/check/{form.check_code}/")
    expect(public.get_by_text("E4*96R02/00*0120*03").first).to_be_visible()
    look(public)
