"""Tests for the demo, all from simulated records and made through the real acts."""

import json
from typing import Any, Literal

from django.utils import timezone

from accounts.demo import Cast, Story, Teller, at_once
from emissions.validation.reference_cases import CASES
from testing import recording, signing
from testing.declared import with_order
from testing.jobs import evaluate_record
from testing.models import TestRun
from testing.places import RecordData
from testing.studies.acts import make_study
from testing.studies.kinds import KINDS

Stage = Literal["draft", "evaluated", "submitted", "signed"]

ATTESTATION = "Seen in the cell's log (simulated)."

_FULL_LOAD = [[600, 1045], [800, 1368], [1000, 1805], [1100, 1900], [1250, 1900], [1400, 1900], [1600, 1748]]
_FULL_LOAD += [[1800, 1596], [1900, 1482], [2000, 1292], [2100, 798], [2200, 0]]
_AGEING = [(0, 1.31, 0.24, 3.21, 0.176), (700, 1.35, 0.24, 3.23, 0.179), (1400, 1.34, 0.25, 3.22, 0.178)]
_AGEING += [(2100, 1.37, 0.25, 3.24, 0.181)]
_STUDIES: list[tuple[str, str, RecordData]] = [
    ("setpoints", "EX-300T", {"cycle": "ESC", "idle_speed_rpm": 600, "full_load": _FULL_LOAD}),
    (
        "durability",
        "EX-96T",
        {
            "cycle": "8-mode",
            "net_power_kw": 96,
            "tests": [dict(zip(("hours", "CO", "HC", "NOx", "PT"), row, strict=True)) for row in _AGEING],
        },
    ),
    (
        "equivalence",
        "Partial-flow sampler against the full-flow tunnel",
        {
            "candidate": [{"PT": value} for value in (0.176, 0.181, 0.174, 0.179, 0.183, 0.177, 0.175)],
            "reference": [{"PT": value} for value in (0.180, 0.183, 0.179, 0.184, 0.185, 0.181, 0.182)],
        },
    ),
]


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
    tell(64, _studies(cast))
    tell(33, _own_tests(cast))


def _own_tests(cast: Cast) -> Story:
    """The laboratory's work outside any application."""

    def run(name: str, engine: str, title: str, until: Stage) -> TestRun:
        test = recording.open_test(cast["engineer"], {}, title=f"{title} (simulated)", engine_code=engine)
        return carry_out(test, cast, run_today(simulated_record(name)), until)

    truck = run("esc-row-a", "EX-300T", "Truck engine, ESC", "submitted")
    yield 1
    sign(truck, cast)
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


def _studies(cast: Cast) -> Story:
    for kind, title, data in reversed(_STUDIES):
        make_study(cast["engineer"], KINDS[kind], f"{title} (simulated)", data)
        yield 15
