"""An ETC in Chromium, from the mapping curve to the signed report."""

import hashlib
import json
import os
import re
from pathlib import Path

import pytest
from playwright.sync_api import expect
from pypdf import PdfReader

from emissions.transient import simulation
from tests.support.browser import serious_accessibility_faults

pytestmark = pytest.mark.deployed


def picture(page, name):
    if folder := os.environ.get("TYPEMARK_SCREENSHOTS"):
        page.screenshot(path=Path(folder) / f"{name}.png", full_page=True)


def file(name, content):
    return {"name": name, "mimeType": "text/plain", "buffer": content}


def test_an_etc_goes_from_upload_to_signed_report(browse, run_jobs):
    record, log = simulation.etc_record(), simulation.as_csv(simulation.etc_log(10, lag_s=1.2))
    curve = "n [1/min];M [Nm]\n" + "".join(f"{speed};{torque}\n" for speed, torque in record["engine"]["full_load"])
    del record["log"]
    engineer = browse("engineer")
    engineer.goto("/tests/new/")
    engineer.get_by_label("Cycle and edition").select_option("R49/04 ETC")
    engineer.get_by_label("Engine type").fill("EX-300T")
    engineer.get_by_role("button", name="Open the test").click()
    test = re.search(r"/tests/[0-9a-f-]{36}/", engineer.url)[0]

    picture(engineer, "etc-empty")
    engineer.get_by_label("Mapping curve").set_input_files(file("map.csv", curve.encode()))
    engineer.get_by_label("Idle speed", exact=False).first.fill("600")
    engineer.get_by_role("button", name="Save the mapping").click()
    with engineer.expect_download() as download:
        engineer.get_by_role("button", name="Download the reference cycle").click()
    set_points = Path(download.value.path()).read_text().splitlines()
    assert (len(set_points), set_points[1]) == (1 + 17_991, "1,600.00,0.00")

    engineer.get_by_role("link", name="Open the record's form").click()
    engineer.get_by_role("button", name="Load a record file").click()
    engineer.locator("#record-file").set_input_files(file("record.json", json.dumps(record).encode()))
    with engineer.expect_navigation():
        engineer.get_by_role("button", name="Load", exact=True).click()
    picture(engineer, "etc-form")
    engineer.goto(f"{test}log/")

    lines = log.splitlines(keepends=True)
    engineer.get_by_label("Log file").set_input_files(file("gap.csv", b"".join(lines[:5000] + lines[5030:])))
    engineer.get_by_role("button", name="Upload and evaluate").click()
    expect(engineer.locator("#log-problems")).to_contain_text(re.compile("row 5001.*gap"), timeout=20_000)
    picture(engineer, "etc-refused")
    assert not serious_accessibility_faults(engineer)
    engineer.get_by_label("Log file").set_input_files(file("run 7.csv", log))
    engineer.get_by_role("button", name="Upload and evaluate").click()
    expect(engineer.locator("main")).to_contain_text("being evaluated", timeout=20_000)
    run_jobs()
    expect(engineer.locator("#verdict")).to_contain_text("Invalid", timeout=20_000)
    expect(engineer.get_by_label("New data shift")).to_have_value("1.2")
    expect(engineer.locator(".uplot")).to_have_count(4, timeout=20_000)

    engineer.get_by_label("Delete the points").check()
    engineer.get_by_role("button", name="Apply and evaluate again").click()
    expect(engineer.locator("main")).to_contain_text("being evaluated")
    run_jobs()
    engineer.reload()
    expect(engineer.locator("#verdict")).to_contain_text("Pass")
    engineer.get_by_text("Idle, and speed above the reference").click()
    with engineer.expect_response(re.compile("start=675&end=1125")):
        engineer.get_by_role("button", name="Zoom in").click()
    (plot := engineer.locator(".u-over").first).hover()
    box = plot.bounding_box()
    engineer.mouse.move(box["x"] + 100, box["y"] + 60)
    engineer.mouse.down()
    engineer.mouse.move(box["x"] + 200, box["y"] + 60, steps=3)
    with engineer.expect_response(re.compile("start=7")) as detail:
        engineer.mouse.up()
    times = [time for time, _ in detail.value.json()["traces"][0]["chart"]["layers"][0]["points"]]
    assert round(times[1] - times[0], 6) == 0.1
    picture(engineer, "etc-result")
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
        download.value.save_as(Path(folder) / "etc.pdf")
    pages = PdfReader(download.value.path()).pages
    text = "".join("".join(page.extract_text().split()) for page in pages)
    assert hashlib.sha256(log).hexdigest() in text
    # A chart's axis is text in the PDF only if the chart is a vector drawing.
    assert all(words in text for words in ("Datashift1.2s", "Timeinthecycle(s)", "Idle,andspeedabovethereference"))
