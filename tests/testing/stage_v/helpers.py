"""The Stage V reference cases as tests in the application."""

import html
import json
import os
import re
from pathlib import Path

from django.core.files.uploadedfile import SimpleUploadedFile

from emissions.validation.reference_cases import CASES
from ledger.files import read_file
from reports.documents import issued_file
from testing import recording
from testing.demo import carry_out, run_today, simulated_record
from testing.jobs import evaluate_record
from testing.transient.demo import signed
from testing.transient.logs import attach_log
from testing.uploads.logs import Place
from tests.support.remembering import remembered

FOLDER = CASES / "stage-v"


def expected(name):
    return json.loads((FOLDER / f"{name}.expected").read_bytes())


@remembered
def evaluated(cast, name, **changes):
    record = run_today(simulated_record(name)) | changes
    test = recording.open_test(cast["engineer"], record, title="Parent engine (simulated)", engine_code="EX-5")
    if "modes" in record:
        return carry_out(test, cast, record, "evaluated")
    for run, part in record.get("runs", {"": record}).items():
        log = SimpleUploadedFile(part["log"], (FOLDER / part["log"]).read_bytes())
        attach_log(test, cast["engineer"], log, place=Place(run))
    test.refresh_from_db()
    evaluate_record(version_id=str(test.version_id))
    test.refresh_from_db()
    return test


def report_of(cast, test, run_jobs):
    signed(cast, test)
    run_jobs()
    test.report.refresh_from_db()
    pdf = read_file(issued_file(test.report))
    if folder := os.environ.get("TYPEMARK_SCREENSHOTS"):
        (Path(folder) / f"{test.cycle}-{test.result.data['level']}.pdf").write_bytes(pdf)
    return pdf


def words_of(page):
    return " ".join(html.unescape(re.sub(r"<[^>]+>", " ", page)).split())


def traced_numbers(page):
    return {html.unescape(address) for address in re.findall(r'class="traced" href="([^"]+)"', page)}
