"""Tests for the demo, all from simulated records and made through the real acts."""

import json
from typing import Any, Literal

from django.utils import timezone

from accounts.demo import Cast, Story, Teller, at_once
from emissions.validation.reference_cases import CASES
from testing import particulars, recording, signing
from testing.declared import with_order
from testing.jobs import evaluate_record
from testing.models import TestRun
from testing.record_paths import RecordData

Stage = Literal["draft", "evaluated", "submitted", "signed"]

ATTESTATION = "Seen in the cell's log (simulated)."


def simulated_record(name: str = "band-i-pass") -> dict[str, Any]:
    """One of the reference cases that `typemark validate` reruns."""
    record: dict[str, Any] = json.loads(next(CASES.glob(f"*/{name}.json")).read_bytes())
    return record


def run_today(record: RecordData) -> dict[str, Any]:
    return {**record, "date": str(timezone.localdate())}


def carry_out(test: TestRun, cast: Cast, record: RecordData | None = None, until: Stage = "signed") -> TestRun:
    """Take a test through its acts. Where the record and the order differ, the order's data are used.

    The evaluation runs at once; the report's job is left for the workers.
    """
    engineer, whole = cast["engineer"], with_order(test, record or simulated_record())
    if until == "draft":
        recording.save_draft(test, engineer, whole)
        return test
    evaluate_record(version_id=str(recording.save_record(test, engineer, whole).pk))
    test.refresh_from_db()
    if until != "evaluated":
        signing.submit(test, engineer)
    if until == "signed":
        sign(test, cast)
    return test


def sign(test: TestRun, cast: Cast) -> None:
    assert test.result is not None
    signing.sign(test, cast["signatory"], dict.fromkeys(test.result.unchecked, ATTESTATION))


def populate(cast: Cast, tell: Teller = at_once) -> None:
    tell(33, _own_tests(cast))


def _own_tests(cast: Cast) -> Story:
    """The laboratory's work outside any application."""

    def run(name: str, engine: str, title: str, until: Stage) -> TestRun:
        test = recording.open_test(cast["engineer"], {}, title=f"{title} (simulated)", engine_code=engine)
        return carry_out(test, cast, run_today(simulated_record(name)), until)

    truck = run("esc-row-a", "EX-300T", "Truck engine, ESC", "submitted")
    yield 1
    sign(truck, cast)
    twice = recording.open_test(cast["engineer"], {}, title="Truck engine, ESC (simulated)", engine_code="EX-300T")
    particulars.close(twice, cast["engineer"], "Opened twice by mistake.")
    yield 17
    run("band-d-nox-fail", "EX-30N", "Development test of a compact engine", "submitted")
    yield 9
    first_try = run("band-k-constant-speed", "EX-GEN", "Generator engine at constant speed", "evaluated")
    yield 1
    repeat = signing.void(first_try, cast["engineer"], "The sample filter was dropped before it was weighed.")
    yield 2
    run("directive-row-b", "EX-13M", "Bus engine, 13-mode test", "submitted")
    yield 1
    run("torque-out-of-tolerance", "EX-96T", "Pre-test with one mode off its torque", "evaluated")
    yield 1
    generator = run_today(simulated_record("band-k-constant-speed"))
    carry_out(repeat, cast, generator | {"modes": generator["modes"][:2]}, "draft")
