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

FORM, ORDINARY, NRTC = "Annex 2 form", "8-mode report", "NRTC report"
# What fills every text to its limit.
FILLERS = {
    "unbroken letters": "W",
    "one-letter lines": "a\n",
    "line separators": "a\u2028",
    "soft hyphens": "a\xad",
    "80-letter words": "m" * 80 + " ",
    "emoji": "\N{GRINNING FACE}",
    "joined emoji": "\N{MAN}\u200d\N{ROCKET}",
    "widest signs": "\N{PER TEN THOUSAND SIGN}",
    "spaced signs": "\N{PER TEN THOUSAND SIGN} ",
    "turning letters": "a\N{HEBREW LETTER ALEF}",
    "turning words": "a \N{HEBREW LETTER ALEF} ",
    "Arabic": "محرك ديزل ",
    "Chinese": "柴油发动机",
    "combining marks": "a" + "\u0301\u0323" * 10,
    "mixed scripts": "aЖαაԱ機",
    "one-letter words": "a ",
    "narrow turning": "i\N{HEBREW LETTER YOD}",
    "signs and digits": "1\N{GRINNING FACE}",
    # Just short of what is set in one font, or as small print.
    "slow turns": "w" * 5 + "aa" + "\N{HEBREW LETTER SHIN}" * 7,
    "quick turns": "wwa" + "\N{HEBREW LETTER SHIN}" * 2,
    "half-line words": "m" * 33 + " i i i i i i i ",
}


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


def misses(issued: dict[str, "Document"], baseline: str, targets: dict[str, int], rounds: int) -> bool:
    """Each run is held against the baseline's just before and after it, since a busy machine changes its speed."""
    before = cpu_seconds(issue_again(issued[baseline]))
    ratios: dict[str, list[float]] = {name: [] for name in targets}
    for name in [*targets] * rounds:
        own, after = (cpu_seconds(issue_again(issued[each])) for each in (name, baseline))
        ratios[name].append(own / statistics.fmean((before, after)))
        before = after
    print(f"Against the {baseline} ({before * 1000:.0f} ms), medians of {rounds}")
    for name, most in targets.items():
        print(f"  {name:18}{statistics.median(ratios[name]):5.2f} (at most {most})", flush=True)
    return any(statistics.median(ratios[name]) > most for name, most in targets.items())


def measure() -> int:
    issued = documents()
    issue_again(issued[ORDINARY])()  # imports the libraries
    reports = misses(issued, FORM, {ORDINARY: 3, NRTC: 5}, rounds=5)
    texts = misses(issued, ORDINARY, dict.fromkeys(FILLERS, 3), rounds=3)
    return int(reports or texts)


if __name__ == "__main__":
    sys.exit(in_temporary_folder(measure))
