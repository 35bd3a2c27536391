"""Issuing test reports against issuing an Annex 2 form, as ratios of CPU time in one run.

python -m benchmarks.documents

Each figure is a whole job: reading, template, workbook, PDF/A, seal, storage and audit entry.
"""

import io
import statistics
import sys
from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING

from benchmarks.issuing import cpu_seconds, in_temporary_folder, issue_again, new_cast

if TYPE_CHECKING:
    from accounts.demo import Cast
    from reports.models import Document

ROUNDS = 5
FORM, ORDINARY, NRTC = "Annex 2 form", "8-mode report", "NRTC report"
# What fills every text to its limit.
FILLERS = {
    "unbroken letters": "W",
    "one-letter lines": "a\n",
    "line separators": "a\u2028",
    "soft hyphens": "a\xad",
    "80-letter words": "m" * 80 + " ",
}
# Each document's baseline, and the most that it may cost against that.
TARGETS = {ORDINARY: (FORM, 3), NRTC: (FORM, 5)} | dict.fromkeys(FILLERS, (ORDINARY, 3))


def filled_report(cast: "Cast", text: Callable[[int], str]) -> "Document":
    """An 8-mode report whose particulars, remarks, reasons, captions and names are all as long as they may be."""
    from PIL import Image

    from ledger.files import store_file
    from testing import recording, signing
    from testing.demo import carry_out, simulated_record
    from testing.jobs import evaluate_record
    from testing.particulars import PARTICULARS, describe
    from testing.photographs import LONGEST_CAPTION, MOST

    engineer, signatory, record = cast["engineer"], cast["signatory"], simulated_record()
    Image.new("RGB", (1600, 1200)).save(picture := io.BytesIO(), "jpeg")
    photograph = store_file(picture.getvalue(), "engine.jpeg", "image/jpeg")
    engineer.user.name = signatory.user.name = text(200)
    test = carry_out(recording.open_test(engineer, {}), cast, record, "evaluated")
    describe(test, engineer, **{name: text(each.longest) for name, each in PARTICULARS.items() if each.longest})
    for _number in range(MOST):
        test.photographs.create(file=photograph, caption=text(LONGEST_CAPTION))
    version = recording.save_record(test, engineer, record | {"remarks": text(5000)}, reason=text(5000))
    evaluate_record(version_id=str(version.pk))
    test.refresh_from_db()
    signing.submit(test, engineer)
    assert test.result
    signing.sign(test, signatory, dict.fromkeys(test.result.unchecked, text(2000)))
    assert test.report
    return test.report


def documents() -> dict[str, "Document"]:
    from approvals.demo.steps import apply
    from approvals.models import Communication
    from testing.models import TestRun
    from testing.stage_v.demo import evaluated
    from testing.transient.demo import signed

    cast = new_cast()
    apply(cast, "granted")
    ordinary = TestRun.objects.get().report
    nrtc = signed(cast, evaluated(cast, "example-parent-nrtc", "NRTC", "EX-V")).report
    assert ordinary and nrtc
    found = {FORM: Communication.objects.get().document, ORDINARY: ordinary, NRTC: nrtc}
    return found | {name: filled_report(cast, partial(_repeated, filler)) for name, filler in FILLERS.items()}


def _repeated(filler: str, length: int) -> str:
    return (filler * length)[:length].strip()


def measure() -> int:
    issued = documents()
    rounds = [{name: cpu_seconds(issue_again(each)) for name, each in issued.items()} for _round in range(1 + ROUNDS)]
    # The first round imports the libraries.
    cost = {name: statistics.median(each[name] for each in rounds[1:]) for name in issued}
    print(f"{FORM:18}{cost[FORM] * 1000:6.0f} ms (medians of {ROUNDS})")
    for name, (baseline, most) in TARGETS.items():
        print(f"{name:18}{cost[name] * 1000:6.0f} ms {cost[name] / cost[baseline]:5.2f} × {baseline} (at most {most})")
    return int(any(cost[name] > most * cost[baseline] for name, (baseline, most) in TARGETS.items()))


if __name__ == "__main__":
    sys.exit(in_temporary_folder(measure))
