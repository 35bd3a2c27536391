import pytest
from playwright.sync_api import expect

from tests.support.browser import serious_accessibility_faults

pytestmark = pytest.mark.deployed

PASTE = """(cell, text) => {
  const clipboardData = new DataTransfer();
  clipboardData.setData("text/plain", text);
  cell.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
}"""


def test_an_engineer_sets_up_a_cell_and_enters_a_calibration(browse):
    page = browse("engineer")
    page.goto("/")
    page.locator("summary", has_text="Laboratory").first.click()
    page.get_by_role("link", name="Test cells").click()
    page.get_by_role("link", name="New cell").click()
    page.get_by_label("Name", exact=True).fill("Cell 4")
    page.get_by_label("R96/02").check()
    page.get_by_role("button", name="Add the cell").click()

    page.get_by_role("link", name="Add an instrument").click()
    page.get_by_label("Name", exact=True).fill("NDIR-7")
    page.get_by_label("Kind").select_option(label="CO₂ analyser")
    page.get_by_label("Ranges").fill("10")
    page.get_by_role("button", name="Add the instrument").click()
    expect(page.get_by_role("row", name="Calibration curve")).to_contain_text("Missing")

    page.get_by_role("link", name="Enter Calibration curve").click()
    page.get_by_label("Certificate").set_input_files(
        {"name": "gas.pdf", "mimeType": "application/pdf", "buffer": b"%PDF"}
    )
    page.get_by_label("Unit of the concentrations").select_option("%")
    page.get_by_label("Response to the zero gas").fill("0")
    page.get_by_label("Row 1: Nominal concentration").evaluate(PASTE, "2\t2,01\n4\t4,4\n6\t6,02\n8\t7,98\n9,5\t9,51")
    page.get_by_role("button", name="Calculate").click()
    expect(page.locator("#verdict")).to_contain_text("Failed")
    assert serious_accessibility_faults(page) == []

    page.get_by_label("Row 2: Analyser response").fill("4,04")
    page.get_by_role("button", name="Calculate").click()
    expect(page.locator("#verdict")).to_contain_text("Passed")
    page.get_by_role("button", name="Save the calibration").click()
    expect(page.get_by_role("link", name="gas.pdf")).to_be_visible()
    expect(page.locator(".plots svg")).to_have_count(2)

    page.get_by_role("link", name="CO₂ analyser NDIR-7").click()
    page.get_by_role("link", name="Cell 4").first.click()
    expect(page.get_by_role("row", name="Calibration curve")).to_contain_text("In force")
