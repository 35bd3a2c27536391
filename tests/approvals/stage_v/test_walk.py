"""A Stage V case from acceptance to certificate, in a real browser."""

import pytest
from playwright.sync_api import expect

from approvals.applications.test_plan import plan_of
from approvals.demo.steps import run_test
from tests.approvals.helpers import application_in, pdf_of
from tests.approvals.stage_v.bodies import stage_v
from tests.reports.pdfs import page_texts
from tests.support.browser import serious_accessibility_faults

pytestmark = pytest.mark.deployed


def test_from_acceptance_to_certificate(cast, browse):
    application = application_in("draft", cast, stage_v())
    maker = browse("manufacturer")
    maker.goto(f"{application.get_absolute_url()}edit/common/")
    expect(maker.get_by_label("Reagent freeze protection")).to_be_visible()
    maker.get_by_label("2.11.2 DeNOx system").select_option("none")
    expect(maker.get_by_label("Reagent freeze protection")).to_be_hidden()
    maker.get_by_label("2.11.2 DeNOx system").select_option("scr")
    assert serious_accessibility_faults(maker) == []
    maker.get_by_role("button", name="Save and go on").click()
    maker.get_by_role("link", name="Review and submit").click()
    maker.get_by_role("button", name="Submit…").click()
    with maker.expect_navigation():
        maker.get_by_role("dialog").get_by_role("button", name="Submit", exact=True).click()

    page = browse("authority")
    page.goto("/")
    page.get_by_role("link", name=application.reference).first.click()
    page.get_by_role("link", name="Information document").click()
    expect(page.get_by_role("row", name="Software calibration")).to_contain_text("CAL-88-001")
    assert serious_accessibility_faults(page) == []
    page.go_back()
    page.get_by_role("button", name="Accept : Demonstration of the NOx control diagnostics").click()
    expect(page.get_by_role("listitem").filter(has_text="NCD-EXV44-01")).to_contain_text("Accepted")
    page.get_by_role("button", name="Accept and order the test").click()
    expect(page.get_by_role("row", name="EXV44-96").first).to_be_visible()

    application.refresh_from_db()
    steady, transient = (planned.link.test for planned in plan_of(application))
    run_test(steady, cast)
    page.reload()
    expect(page.get_by_role("row", name=steady.number)).to_contain_text("Pass")
    expect(page.get_by_role("button", name="Grant…")).to_have_count(0)
    run_test(transient, cast)
    page.reload()
    assert serious_accessibility_faults(page) == []
    page.get_by_role("button", name="Grant…").click()
    dialog = page.get_by_role("dialog", name="Grant")
    dialog.get_by_label("I have verified the production controls").check()
    dialog.get_by_label("I accept the evidence of the checklist").check()
    dialog.get_by_label("Latest amending regulation").fill("2022/992")
    dialog.get_by_role("button", name="Grant", exact=True).click()
    number = "e4*2016/1628*2022/992EV5/D*0001*00"
    expect(page.get_by_text(f"Granted as {number}")).to_be_visible()

    text = " ".join(page_texts(pdf_of(application.communications.get().document)))
    for words in ("EU TYPE-APPROVAL CERTIFICATE", number, "as last amended by Regulation (EU) 2022/992", "Addendum"):
        assert words in text
