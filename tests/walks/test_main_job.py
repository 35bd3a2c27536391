"""From an application by API to a granted approval, in Chromium, against the real server and worker."""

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

pytestmark = pytest.mark.browser
expect.set_options(timeout=60_000)

RECORD = json.loads((ROOT / "examples" / "record.json").read_text())


def apply_with_the_example_script(demo):
    script = [sys.executable, ROOT / "examples" / "apply.py", demo.url]
    env = demo.env | {"TYPEMARK_TOKEN": demo.users["manufacturer"]["token"]}
    output = subprocess.run(script, env=env, capture_output=True, text=True, check=True).stdout
    assert "Parent engine" in output
    return re.search(r"/applications/([0-9a-f-]+)/", output)[1]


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
    officer.locator(f'a[href="/{application}"]').click()
    picture(officer, "submitted")
    officer.get_by_role("button", name="Accept and order the test").click()
    (test,) = eventually(lambda: manufacturer("GET", application)["tests"])

    engineer = signed_in("engineer")
    engineer.goto(f"/tests/{test}/")
    engineer.get_by_role("link", name="Enter test data").click()
    engineer.get_by_role("button", name="Load a record file").click()
    (tmp_path / "set-up.json").write_text(json.dumps({key: RECORD[key] for key in RECORD if key != "modes"}))
    engineer.locator("#record-file").set_input_files(tmp_path / "set-up.json")
    with engineer.expect_navigation():
        engineer.get_by_role("button", name="Load", exact=True).click()
    paste(engineer.locator('[name="modes.1.speed_rpm"]'), as_a_german_spreadsheet(RECORD["modes"]))
    # 75 % of 529.2 Nm is 396.9 Nm, and 380.5 Nm lies 3.1 % of the maximum below it.
    engineer.locator('[name="modes.6.torque_nm"]').fill("380,5")
    picture(engineer, "grid")
    engineer.get_by_role("button", name="Evaluate").click()
    expect(engineer.locator("#verdict")).to_contain_text("Invalid")
    expect(engineer.locator("main")).to_contain_text(re.compile(r"Mode 6 torque is 3\.1\d*\s%\soff; 2\s% is allowed"))
    picture(engineer, "invalid")

    engineer.goto(f"/tests/{test}/enter/")
    engineer.locator('[name="modes.6.torque_nm"]').fill("395,9")
    engineer.get_by_role("button", name="Evaluate").click()
    expect(engineer.locator("#verdict")).to_contain_text("Pass")
    picture(engineer, "result")
    with engineer.expect_navigation():
        engineer.get_by_role("button", name="Submit for signature").click()

    signatory = signed_in("signatory")
    signatory.goto(f"/tests/{test}/")
    signatory.get_by_role("link", name="Review and sign").click()
    signatory.locator("[name=common]").fill("Seen in the cell's log.")
    picture(signatory, "sign")
    with signatory.expect_navigation():
        signatory.get_by_role("button", name="Sign the test").click()

    officer.reload()
    picture(officer, "decision")
    officer.get_by_role("button", name="Grant…").click()
    officer.locator("[name=production_controls_verified]").check()
    officer.get_by_role("button", name="Grant", exact=True).click()
    approval = manufacturer("GET", f"approvals/{eventually(lambda: manufacturer('GET', application)['approval'])}/")
    assert re.fullmatch(r"E4\*96R02/00\*\d{4}\*00", approval["full_number"])

    form = approval["communications"][0]["document"]
    officer.goto(f"/approvals/{approval['id']}/")
    with officer.expect_download() as download:
        officer.locator(f'a[href*="{form}"][href*="file"]').first.click()
    picture(officer, "approval")
    pdf = Path(download.value.path())
    text = " ".join(page.extract_text() for page in PdfReader(pdf).pages)
    assert approval["full_number"] in text and "SPECIMEN" in text
    assert manufacturer("GET", f"documents/{form}/")["sha256"] == hashlib.sha256(pdf.read_bytes()).hexdigest()
    assert "Traceback" not in demo.output
