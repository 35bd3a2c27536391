"""From an application by API to a granted approval, in Chromium with no mouse, against the real server and worker."""

import hashlib
import json
import re
import subprocess
import sys
from pathlib import Path

import pytest
from playwright.sync_api import expect
from pypdf import PdfReader

from tests.support.installation import ROOT, eventually
from tests.walks.conftest import running_demo

expect.set_options(timeout=60_000)

RECORD = json.loads((ROOT / "examples" / "record.json").read_text())


@pytest.fixture
def demo(tmp_path_factory):
    """Without the demo's cases, which this walk never opens. `test_demo.py` builds them."""
    yield from running_demo(tmp_path_factory.mktemp("demo"), program=(sys.executable, "-m", "tests.support.bare_demo"))


def apply_with_the_example_script(demo):
    script = [sys.executable, ROOT / "examples" / "apply.py", demo.url]
    env = demo.env | {"TYPEMARK_TOKEN": demo.users["manufacturer"]["token"]}
    output = subprocess.run(script, env=env, capture_output=True, text=True, check=True).stdout
    assert "Parent engine" in output
    return re.search(r"/applications/([0-9a-f-]+)/", output)[1]


MOST_TABS = 30
FOCUS = """(wanted) => {
    const focused = document.activeElement, [box] = focused.getClientRects();
    const onTop = document.elementFromPoint(box.left + box.width / 2, box.top + box.height / 2);
    const shows = getComputedStyle(focused).outlineStyle !== "none" && focused.contains(onTop);
    const hidden = shows || focused.matches("body, main") ? "" : focused.outerHTML;
    return { arrived: focused === wanted, skips: focused.hash === "#content", hidden };
}"""


def tab_to(control):
    """Presses Tab until the control has the focus, which must be in sight all the way."""
    page, wanted = control.page, control.element_handle()
    page.emulate_media(reduced_motion="reduce")
    page.wait_for_load_state()
    for _ in range(MOST_TABS):
        focus = page.evaluate(FOCUS, wanted)
        assert not focus["hidden"]
        if focus["arrived"]:
            return page.keyboard
        page.keyboard.press("Enter" if focus["skips"] else "Tab")
    pytest.fail(f"{MOST_TABS} presses of Tab do not reach {control}.")


def press(page, name, role="button"):
    tab_to(page.get_by_role(role, name=name, exact=True)).press("Enter")


def go(page, name, role="button"):
    with page.expect_navigation():
        press(page, name, role)


def paste(cell, text):
    cell.focus()
    cell.evaluate(
        """(cell, text) => {
            const clipboardData = new DataTransfer();
            clipboardData.setData("text/plain", text);
            cell.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
        }""",
        text,
    )


def as_a_german_spreadsheet(modes):
    rows = [list(modes[0]), *([str(value).replace(".", ",") for value in mode.values()] for mode in modes)]
    return "".join("\t".join(row) + "\r\n" for row in rows)


def test_the_main_job(demo, signed_in, picture, tmp_path):
    manufacturer = demo.api("manufacturer")
    application = f"applications/{apply_with_the_example_script(demo)}/"

    officer = signed_in("authority")
    picture(officer, "home")
    with officer.expect_navigation():
        tab_to(officer.locator(f'a[href="/{application}"]')).press("Enter")
    picture(officer, "submitted")
    go(officer, "Accept and order the test")
    (test,) = eventually(lambda: manufacturer("GET", application)["tests"])

    engineer = signed_in("engineer")
    engineer.goto(f"/tests/{test}/")
    go(engineer, "Enter test data", "link")
    press(engineer, "Load a record file…")
    (tmp_path / "set-up.json").write_text(json.dumps({key: RECORD[key] for key in RECORD if key != "modes"}))
    with engineer.expect_file_chooser() as chooser:
        tab_to(engineer.locator("#record-file")).press("Space")
    chooser.value.set_files(tmp_path / "set-up.json")
    go(engineer, "Load")
    press(engineer, "Skip to “Evaluate”", "link")
    expect(engineer.locator("#do-evaluate")).to_be_focused()
    paste(engineer.locator('[name="modes.1.speed_rpm"]'), as_a_german_spreadsheet(RECORD["modes"]))
    # 75 % of 529.2 Nm is 396.9 Nm, and 380.5 Nm lies 3.1 % of the maximum below it.
    engineer.locator('[name="modes.6.torque_nm"]').fill("380,5")
    picture(engineer, "grid")
    engineer.keyboard.press("Control+Enter")
    expect(engineer.locator("#verdict")).to_contain_text("Invalid")
    expect(engineer.locator("main")).to_contain_text(re.compile(r"Mode 6 torque is 3\.1\d*\s%\soff; 2\s% is allowed"))
    picture(engineer, "invalid")

    with engineer.expect_navigation():
        tab_to(engineer.get_by_role("link", name="Go to mode 6").first).press("Enter")
    tab_to(engineer.locator('[name="modes.6.torque_nm"]')).type("395,9")
    engineer.keyboard.press("Control+Enter")
    expect(engineer.locator("#verdict")).to_contain_text("Pass")
    picture(engineer, "result")
    go(engineer, "Submit for signature")

    signatory = signed_in("signatory")
    signatory.goto(f"/tests/{test}/")
    go(signatory, "Review and sign", "link")
    tab_to(signatory.locator("[name=common]")).type("Seen in the cell's log.")
    picture(signatory, "sign")
    go(signatory, "Sign the test")

    officer.reload()
    picture(officer, "decision")
    expect(officer.locator("main")).to_contain_text("not confirmed against the official publication")
    press(officer, "Grant…")
    tab_to(officer.locator("[name=production_controls_verified]")).press("Space")
    go(officer, "Grant")
    approval = manufacturer("GET", f"approvals/{eventually(lambda: manufacturer('GET', application)['approval'])}/")
    assert re.fullmatch(r"E4\*96R02/00\*\d{4}\*00", approval["full_number"])

    form = approval["communications"][0]["document"]
    go(officer, "Open the approval", "link")
    keyboard = tab_to(officer.locator(f'a[href*="{form}"][href*="file"]').first)
    with officer.expect_download() as download:
        keyboard.press("Enter")
    picture(officer, "approval")
    pdf = Path(download.value.path())
    text = " ".join(page.extract_text() for page in PdfReader(pdf).pages)
    assert approval["full_number"] in text and "SPECIMEN" in text
    assert manufacturer("GET", f"documents/{form}/")["sha256"] == hashlib.sha256(pdf.read_bytes()).hexdigest()
    assert "Traceback" not in demo.output
