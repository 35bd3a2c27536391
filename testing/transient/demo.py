"""Transient tests for the demo, from logs that are simulated here."""

from collections.abc import Mapping
from typing import Any

from django.core.files.uploadedfile import SimpleUploadedFile

from accounts.demo import Cast, Story, Teller, at_once
from emissions.transient import simulation
from emissions.transient.log import Series
from testing import recording, signing
from testing.demo import run_today, sign
from testing.jobs import evaluate_record
from testing.models import TestRun, TestState
from testing.transient.gathered.acts import gather
from testing.transient.logs import attach_log

ENGINE = "EX-300T"


def evaluated(
    cast: Cast, record: Mapping[str, Any], log: Mapping[str, Series], title: str, engine: str = ENGINE
) -> TestRun:
    test = recording.open_test(cast["engineer"], record, title=f"{title} (simulated)", engine_code=engine)
    attach_log(test, cast["engineer"], SimpleUploadedFile(record["log"], simulation.as_csv(log)))
    test.refresh_from_db()
    evaluate_record(version_id=str(test.version_id))
    test.refresh_from_db()
    return test


def signed(cast: Cast, test: TestRun) -> TestRun:
    signing.submit(test, cast["engineer"])
    sign(test, cast)
    return test


def populate(cast: Cast, tell: Teller = at_once) -> None:
    tell(31, _truck_engine(cast))


def _truck_engine(cast: Cast) -> Story:
    """Follows the same engine's ESC test."""
    signed(cast, evaluated(cast, run_today(simulation.elr_record()), simulation.elr_log(20), "Truck engine, ELR"))
    yield 2
    etc = run_today(simulation.etc_record() | {"point_deletions": True})
    signed(cast, evaluated(cast, etc, simulation.etc_log(2), "Truck engine, ETC"))
    yield 1
    gather(cast["signatory"], list(TestRun.objects.filter(engine_code=ENGINE, state=TestState.SIGNED)))
    yield 24
    late = simulation.etc_log(2, lag_s=1.2)
    evaluated(cast, run_today(simulation.etc_record()), late, "ETC whose feedback needs a data shift", "EX-300L")
