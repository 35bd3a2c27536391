from datetime import timedelta

import pytest
from django.db import transaction
from django.utils import timezone

from ledger.jobs import Queue, job, run_pending, tasks
from ledger.jobs.progress import progress_of
from ledger.jobs.running import run_in_turn, run_job
from ledger.jobs.sweeping import recover_embedded_queue, sweep
from ledger.models import NO_CASE, Job
from typemark import wiring

pytestmark = pytest.mark.django_db

calls = []


@job(queue=Queue.CALCULATIONS)
def note(word="periodic"):
    calls.append(word)


@job(queue=Queue.DOCUMENTS, max_attempts=2, on_failure=lambda word: calls.append(f"gave up on {word}"))
def break_down(word):
    raise ValueError("no such template")


class FakeQueue:
    def __init__(self):
        self.messages, self.down, self.calls = [], False, 0

    def send_task(self, name, args, **options):
        self.calls += 1
        if self.down:
            raise ConnectionError
        self.messages += args


@pytest.fixture(autouse=True)
def queue(monkeypatch):
    calls.clear()
    monkeypatch.setattr(wiring, "SCHEDULE", [])
    monkeypatch.setattr(tasks, "current_app", fake := FakeQueue())
    monkeypatch.setattr(tasks._fuse, "_blown_at", None)
    return fake


def ago(seconds):
    return timezone.now() - timedelta(seconds=seconds)


def test_a_job_delivered_twice_runs_once():
    row = note.enqueue(NO_CASE, word="once")
    run_job(row.pk)
    run_job(row.pk)
    assert (calls, Job.objects.get().state) == (["once"], "done")


def test_the_job_of_an_act_that_rolls_back_never_exists():
    with pytest.raises(RuntimeError), transaction.atomic():
        note.enqueue(NO_CASE, word="never")
        raise RuntimeError
    assert run_pending() == 0


def test_a_failing_job_waits_then_retries_then_gives_up_with_its_error():
    break_down.enqueue(NO_CASE, word="form")
    assert run_pending(reraise=False) == 1
    assert (Job.objects.get().state, calls) == ("waiting", [])

    Job.objects.update(due_at=ago(1))
    run_pending(reraise=False)

    row = Job.objects.get()
    assert (row.state, row.error, calls) == ("failed", "ValueError: no such template", ["gave up on form"])


def test_an_act_tries_an_absent_queue_once_and_its_jobs_follow(queue, django_capture_on_commit_callbacks, monkeypatch):
    queue.down = True
    with django_capture_on_commit_callbacks(execute=True):
        rows = [note.enqueue(NO_CASE, word="late") for _ in range(3)]
    assert queue.calls == 1
    queue.down = False
    monkeypatch.setattr("ledger.fuse.PAUSE_SECONDS", 0)

    sweep()
    sweep()

    assert queue.messages == [str(row.pk) for row in rows]


def test_a_message_that_the_queue_lost_is_published_again(queue):
    row = note.enqueue(NO_CASE, word="lost")
    Job.objects.update(published_at=ago(60))
    sweep()
    assert queue.messages == [str(row.pk)]


def test_only_an_ended_lease_is_taken_back_unless_the_embedded_worker_restarts():
    dead, alive = note.enqueue(NO_CASE, word="dead"), note.enqueue(NO_CASE, word="alive")
    for row, ends in ((dead, ago(1)), (alive, ago(-10))):
        Job.objects.filter(pk=row.pk).update(state="running", attempts=1, lease=row.pk, lease_ends_at=ends)

    sweep()
    run_pending()
    assert calls == ["dead"]

    recover_embedded_queue()
    run_pending()
    assert calls == ["dead", "alive"]


@pytest.mark.parametrize(("deaths", "order"), [(1, ["killed", "later"]), (2, ["later"])])
def test_a_killed_workers_job_keeps_its_place_once(deaths, order):
    killed, later = note.enqueue(NO_CASE, word="killed"), note.enqueue(NO_CASE, word="later")
    Job.objects.filter(pk=killed.pk).update(state="running", attempts=deaths, lease=killed.pk, lease_ends_at=ago(1))
    sweep()
    run_in_turn(later.pk)
    assert calls == order


def test_a_job_that_keeps_killing_its_worker_is_given_up():
    row = break_down.enqueue(NO_CASE, word="poison")
    Job.objects.update(state="running", attempts=2, lease=row.pk, lease_ends_at=ago(1))
    sweep()
    assert (Job.objects.get().state, calls) == ("failed", ["gave up on poison"])


def test_a_periodic_task_gets_one_job_per_period():
    wiring.SCHEDULE.append((note, timedelta(days=36500)))
    sweep()
    run_pending()
    sweep()
    run_pending()
    assert calls == ["periodic"]


def test_a_job_that_can_wait_lets_a_later_one_past():
    patient = note.enqueue(NO_CASE, word="patient")
    Job.objects.update(can_wait=True)
    note.enqueue(NO_CASE, word="urgent")
    run_in_turn(patient.pk)
    assert calls == ["urgent", "patient"]


def test_with_the_clock_set_back_jobs_run_in_their_order_and_claim_no_error(queue, monkeypatch):
    first, _second, dead = (note.enqueue(NO_CASE, word=word) for word in ("first", "second", "dead"))
    Job.objects.update(published_at=timezone.now())
    Job.objects.filter(pk=dead.pk).update(state="running", attempts=1, lease=dead.pk, lease_ends_at=ago(-20))
    real_now, back = timezone.now, timedelta(hours=2)
    monkeypatch.setattr(timezone, "now", lambda: real_now() - back)
    assert progress_of(first).words == "Queued for 0 s."

    sweep()
    run_pending()
    assert (calls, len(queue.messages)) == (["first", "second"], 2)

    back -= timedelta(seconds=21)
    sweep()
    run_pending()
    assert calls[2:] == ["dead"]
