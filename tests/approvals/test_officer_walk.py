"""An approval officer's day in a real browser, each case reached from the queue on the home page."""

import pytest
from playwright.sync_api import expect

from approvals.conformity.checks.acts import agree, enlarge, take_engine
from approvals.conformity.demo import run_open_tests
from approvals.demo.bodies import renamed
from tests.approvals.helpers import application_in, engine, family_with, submitted_extension

pytestmark = pytest.mark.deployed


def open_from_queue(page, words):
    page.goto("/")
    page.get_by_role("link", name=words).first.click()


def confirm(page, act, reason=None):
    page.get_by_role("button", name=f"{act}…").click()
    dialog = page.get_by_role("dialog", name=act)
    if reason:
        dialog.get_by_label("Reason").fill(reason)
    if act == "Grant":
        dialog.get_by_label("I have verified the production controls").check()
    dialog.get_by_role("button", name=act, exact=True).click()


def test_the_officers_day(cast, browse):
    returned = application_in("submitted", cast, renamed("Pump engines", "EP44"))
    granted = application_in("decision", cast)
    page = browse("authority")

    open_from_queue(page, returned.reference)
    page.get_by_role("link", name="Information document").click()
    page.get_by_role("link", name="Comment : Bore").click()
    page.get_by_role("textbox", name="Comment").fill("The drawing says 106 mm.")
    page.get_by_role("button", name="Add the comment").click()
    confirm(page, "Return for correction", "See the comment.")
    expect(page.get_by_role("heading", name="1.4 Bore")).to_contain_text("Open")
    expect(page.get_by_text("Returned because:")).to_be_visible()

    open_from_queue(page, granted.reference)
    expect(page.get_by_text("Parent engine: EX44-96.")).to_be_visible()
    confirm(page, "Grant")
    expect(page.get_by_text("Granted as E4*96R02/00*0001*00")).to_be_visible()

    granted.refresh_from_db()
    extension = submitted_extension(granted.approval, cast, family=family_with(engine("EX44-90")))
    open_from_queue(page, extension.reference)
    expect(page.get_by_role("row", name="EX44-90: Engine added")).to_be_visible()
    expect(page.get_by_text("The approved version rests on this test.")).to_be_visible()
    confirm(page, "Accept without a new test")
    confirm(page, "Grant")
    expect(page.get_by_text("Granted as E4*96R02/00*0001*01")).to_be_visible()

    check = take_engine(granted.approval, cast["authority"], "SN-1")
    run_open_tests(check, cast, 1.2)
    enlarge(check, cast["manufacturer"], ["SN-2"])
    agree(check, cast["engineer"])
    run_open_tests(check, cast, 1.15)
    open_from_queue(page, check.corrective_action.number)
    page.get_by_role("link", name="See the check").click()
    expect(page.get_by_role("row", name="HC+NOx").first).to_contain_text("Exceeded")
    page.get_by_role("link", name="Corrective action").click()
    with page.expect_navigation():
        confirm(page, "Withdraw the approval on this ground", "The series exceeds the limit.")
    page.goto(granted.approval.get_absolute_url())
    expect(page.get_by_role("heading", level=1)).to_contain_text("Withdrawn")
