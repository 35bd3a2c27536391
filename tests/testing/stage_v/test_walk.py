"""An NRTC in Chromium, from its two logs to the signed report."""

import hashlib
import os
import re
from pathlib import Path

import pytest
from playwright.sync_api import expect

from tests.reports.pdfs import letters
from tests.support.browser import serious_accessibility_faults
from tests.testing.stage_v.helpers import FOLDER
from tests.testing.transient.test_walk import picture

pytestmark = pytest.mark.deployed

CASE = "example-parent-nrtc"


def test_an_nrtc_goes_from_two_logs_to_a_signed_report(browse, run_jobs):
    engineer, logs = browse("engineer"), {run: FOLDER / f"{CASE}-{run}.csv" for run in ("cold", "hot")}
    engineer.goto("/tests/new/")
    engineer.get_by_label("Cycle and edition").select_option("2016/1628 NRTC")
    engineer.get_by_label("Engine type").fill("EX-5")
    engineer.get_by_role("button", name="Open the test").click()
    test = re.search(r"/tests/[0-9a-f-]{36}/", engineer.url)[0]
    engineer.get_by_role("link", name="Open the record's form").click()
    engineer.get_by_role("button", name="Load a record file").click()
    engineer.locator("#record-file").set_input_files(FOLDER / f"{CASE}.json")
    with engineer.expect_navigation():
        engineer.get_by_role("button", name="Load", exact=True).click()

    engineer.goto(f"{test}log/")
    for run, path in logs.items():
        place = engineer.locator(f"#log{run}")
        place.get_by_label("Log file").first.set_input_files(path)
        with engineer.expect_navigation(timeout=60_000):
            place.get_by_role("button", name="Upload the log").click()
    expect(engineer.locator("main")).to_contain_text("being evaluated", timeout=20_000)
    run_jobs()
    expect(engineer.locator("#verdict")).to_contain_text("Pass", timeout=30_000)
    expect(engineer.locator('[data-key="emitted-NOx"] .u-legend')).to_contain_text("Cold run", timeout=20_000)

    engineer.locator("#regressionshot").get_by_label("Delete the points that Table 6.3 permits").check()
    engineer.locator("#regressionshot").get_by_role("button", name="Apply and evaluate again").click()
    expect(engineer.locator("main")).to_contain_text("being evaluated", timeout=20_000)
    run_jobs()
    engineer.reload()
    expect(engineer.locator("#regressionshot")).to_contain_text("Idle point")
    expect(engineer.locator("#regressionscold")).to_contain_text("No point is deleted.")
    expect(engineer.locator(".uplot").first).to_be_visible(timeout=20_000)
    picture(engineer, "nrtc-result")
    assert not serious_accessibility_faults(engineer)
    with engineer.expect_response(re.compile("start=464")) as detail:
        engineer.get_by_role("button", name="Zoom in").click()
    assert "emitted-PN" in [trace["key"] for trace in detail.value.json()["traces"]]
    engineer.get_by_role("link", name="4.04 × 10¹¹").first.click()
    expect(engineer.get_by_role("dialog")).to_contain_text(re.compile("#/kWh.*Cold run.*Hot run", re.DOTALL))
    picture(engineer, "nrtc-number")
    engineer.keyboard.press("Escape")
    with engineer.expect_navigation():
        engineer.get_by_role("button", name="Submit for signature").click()

    signatory = browse("signatory")
    signatory.goto(test)
    signatory.get_by_role("link", name="Review and sign").click()
    signatory.locator("[name=common]").fill("Seen in the cell's log.")
    with signatory.expect_navigation():
        signatory.get_by_role("button", name="Sign the test").click()
    run_jobs()
    signatory.reload()
    with signatory.expect_download() as download:
        signatory.get_by_role("link", name=re.compile(r"Test report .*\(PDF\)")).click()
    if folder := os.environ.get("TYPEMARK_SCREENSHOTS"):
        download.value.save_as(Path(folder) / "nrtc.pdf")
    text = letters(Path(download.value.path()).read_bytes())
    for words in (
        *(hashlib.sha256(path.read_bytes()).hexdigest() for path in logs.values()),
        "FinaltransienttestresultwithDF1.100.1210.176–0.007184.04×10¹¹NRTC",
        "10.3.1.HotcycleCO₂(g/kWh):756.5",
        "11.3.1.Referencework(kWh)",
        "Torque:referenceandfeedback",
        "Hotrun:DeletedpointsTheyarelisted",
    ):
        assert words in text
