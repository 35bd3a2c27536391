from datetime import timedelta

import pytest
from django.utils import timezone

from emissions.problems import refusal
from ledger.models import NO_CASE, Job
from testing import recording
from testing.addons import CycleHandler
from testing.jobs import evaluate_record
from testing.models import TestResult, TestRun
from tests.testing.helpers import measurements, ordered_test
from typemark.wiring import CYCLE_HANDLERS


def test_a_late_or_repeated_job_never_puts_an_old_result_on_a_new_record(cast):
    test, invalid = ordered_test(cast), measurements()
    invalid["modes"][0]["duration_s"] = 60
    old = recording.save_record(test, cast["engineer"], measurements())
    new = recording.save_record(test, cast["engineer"], invalid)

    evaluate_record(version_id=str(old.pk))
    assert TestRun.objects.get().is_being_evaluated
    for version in (new, old, new):
        evaluate_record(version_id=str(version.pk))

    assert TestRun.objects.get().verdict == "invalid"
    assert TestResult.objects.count() == 2


@pytest.fixture
def refusing_handler():
    class Refusing(CycleHandler):
        cycles = ("8-mode",)

        def evaluate(self, record, files):
            raise refusal("log", "The log ends at 900 s.")

    CYCLE_HANDLERS.append(Refusing())
    yield
    CYCLE_HANDLERS.pop()


def test_what_only_the_worker_finds_is_shown_on_the_test(cast, web, run_jobs, refusing_handler):
    test = ordered_test(cast)
    recording.save_record(test, cast["engineer"], measurements())
    run_jobs()

    assert "The log ends at 900 s." in web("engineer").get(test.get_absolute_url()).text
    assert not TestRun.objects.get().is_being_evaluated


@pytest.fixture
def waiting(cast, web):
    """Asks as the test's page does while its evaluation is queued."""
    test, client = ordered_test(cast), web("engineer")
    recording.save_record(test, cast["engineer"], measurements())
    return lambda: client.get(test.get_absolute_url(), {"waiting": "queued"}).text


def test_a_wait_is_told_apart_from_a_queue_that_no_worker_serves(waiting):
    now, ours = timezone.now(), Job.objects.filter(task=evaluate_record.name)
    assert "Queued for" in waiting()

    ours.update(due_at=now - timedelta(minutes=3))
    assert "No worker has taken it for 3 min" in waiting()

    busy = {"state": "running", "due_at": now - timedelta(minutes=4), "lease_ends_at": now + timedelta(minutes=1)}
    Job.objects.create(task="another", queue=evaluate_record.queue, case_id=NO_CASE, **busy)
    assert "Queued for 3 min, behind 1 other job." in waiting()

    ours.update(state="running", lease_ends_at=now - timedelta(seconds=1))
    assert "Its worker no longer answers" in waiting()


def test_the_page_follows_a_job_through_its_stage_and_retries_to_its_cause(waiting, run_jobs, monkeypatch):
    seen = []

    def crash(handler, record, files):
        seen.append(waiting())
        raise MemoryError("/srv/secret")

    monkeypatch.setattr(CycleHandler, "evaluate", crash)
    run_jobs(reraise=False)
    assert "s: Calculating." in seen[0]
    Job.objects.filter(state="waiting").update(due_at=timezone.now() + timedelta(hours=1))
    assert "internal error (MemoryError). It is tried again in 59 min." in waiting()

    Job.objects.filter(state="waiting").update(due_at=timezone.now(), attempts=2)
    run_jobs(reraise=False)
    page = waiting()
    assert "could not be evaluated" in page and "(MemoryError)" in page and "secret" not in page
