import pytest
from playwright.sync_api import expect

from testing import recording
from tests.support.browser import serious_accessibility_faults
from tests.testing.helpers import measurements, ordered_test
from tests.testing.uploads.helpers import export

pytestmark = pytest.mark.deployed

expect.set_options(timeout=20_000)

MODE_6 = "6;1503;395,4"


def test_from_a_new_cell_through_a_repeated_mode_to_a_signed_report(cast, browse, run_jobs):
    test, page = ordered_test(cast), browse("engineer")
    page.set_viewport_size({"width": 820, "height": 1180})
    recording.save_draft(test, cast["engineer"], measurements() | {"modes": []})

    def import_export(content):
        file = {"name": "export.csv", "mimeType": "text/csv", "buffer": content}
        page.get_by_label("Test-bed file", exact=True).set_input_files(file)
        page.get_by_label("Test bed", exact=True).fill("Cell 4")
        page.get_by_role("button", name="Import", exact=True).click()

    def expect_verdict(words):
        expect(page.get_by_text("is being evaluated")).to_be_visible()
        run_jobs()
        expect(page.locator(".verdict")).to_contain_text(words)

    page.goto("/")
    page.locator("summary", has_text="Laboratory").first.click()
    page.get_by_role("link", name="Test cells").click()
    page.get_by_role("link", name="New cell").click()
    page.get_by_label("Name", exact=True).fill("Cell 4")
    page.get_by_label("R96/02").check()
    page.get_by_role("button", name="Add the cell").click()

    page.get_by_role("link", name="Typemark").click()
    page.get_by_role("link", name=test.number).click()
    page.get_by_role("link", name="Continue the draft").click()
    page.get_by_label("Test cell").fill("Cell 4")
    page.get_by_label("Date of the test").fill("2025-03-04")
    page.get_by_role("button", name="Save draft").click()
    expect(page.get_by_text("The draft is saved")).to_be_visible()
    page.get_by_role("link", name="Import a test-bed file").click()
    import_export(export(MODE_6, "6;1500;420"))
    page.get_by_role("button", name="Save the map and import").click()
    expect_verdict("invalid in mode 6")

    # The bed is mapped now: a file of mode 6 alone leads straight to the verdict.
    page.get_by_role("link", name="Import the repeat").click()
    lines = export().splitlines(keepends=True)
    import_export(b"".join(line for line in lines if line.startswith(b"6;") or not line[:1].isdigit()))
    expect_verdict("Pass")
    page.get_by_role("button", name="Submit for signature").click()
    expect(page.get_by_text("Awaiting signature")).to_be_visible()

    page = browse("signatory")
    page.goto("/")
    page.get_by_role("link", name=test.number).click()
    page.get_by_role("link", name="Review and sign").click()
    expect(page.get_by_text("Invalid test → Pass")).to_be_visible()
    expect(page.get_by_text("No imported value was changed by hand")).to_be_visible()
    page.get_by_label("One reason for all").fill("Seen in the log of cell 4.")
    assert serious_accessibility_faults(page) == []
    page.get_by_role("button", name="Sign the test").click()
    expect(page.get_by_text("Signed by Demo Signatory")).to_be_visible()
    expect(page.get_by_text(f"Test report {test.number}")).to_be_visible()
