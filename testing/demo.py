"""Tests for the demo, all from simulated records and made through the real acts."""

import json
from collections.abc import Mapping
from pathlib import Path
from typing import Any, Literal

from accounts.models import Membership
from testing import recording, signing
from testing.declared import with_order
from testing.jobs import evaluate_record
from testing.models import TestRun
from testing.places import RecordData

Cast = Mapping[str, Membership]
Stage = Literal["draft", "evaluated", "submitted", "signed"]

ATTESTATION = "Seen in the cell's log (simulated)."


def simulated_record(name: str = "band-i-pass") -> dict[str, Any]:
    record: dict[str, Any] = json.loads((Path(__file__).parent / "demo_records" / f"{name}.json").read_bytes())
    return record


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
    if until == "signed" and test.result:
        signing.sign(test, cast["signatory"], dict.fromkeys(test.result.unchecked, ATTESTATION))
    return test


def populate(cast: Cast) -> None:
    def run(name: str, engine: str, title: str, until: Stage, **changes: Any) -> TestRun:
        test = recording.open_test(cast["engineer"], {}, title=f"{title} (simulated)", engine_code=engine)
        return carry_out(test, cast, simulated_record(name) | changes, until)

    run("esc-row-a", "EX-300T", "Truck engine, ESC", "signed")
    run("directive-row-b", "EX-13M", "Bus engine, 13-mode test", "submitted")
    run("band-d-nox-fail", "EX-30N", "Development test of a compact engine", "evaluated")
    run("torque-out-of-tolerance", "EX-96T", "Pre-test with one mode off its torque", "evaluated")
    first_try = run("band-k-constant-speed", "EX-GEN", "Generator engine at constant speed", "evaluated")
    repeat = signing.void(first_try, cast["engineer"], "The sample filter was dropped before it was weighed.")
    generator = simulated_record("band-k-constant-speed")
    carry_out(repeat, cast, generator | {"modes": generator["modes"][:2]}, "draft")
