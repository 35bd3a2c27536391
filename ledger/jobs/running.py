"""Running one job under a lease, so that a twin message does nothing and a dead worker's job comes back."""

import logging
import threading
import uuid
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from datetime import timedelta

from celery import shared_task
from django.db import DatabaseError, close_old_connections, connection
from django.db.models import F, QuerySet
from django.utils import timezone
from django.utils.module_loading import import_string

from ledger.jobs.tasks import CELERY_TASK, Task
from ledger.models import Job
from ledger.refusals import is_outage

logger = logging.getLogger(__name__)

LEASE = timedelta(seconds=20)
AFTER_OUTAGE = timedelta(seconds=10)
WORKER_STOPPED = "The worker stopped."
# Begins the error of a job that waits for an outage to end.
HELD_UP = "Held up by "

_held: ContextVar[QuerySet[Job] | None] = ContextVar("held_job", default=None)


@shared_task(name=CELERY_TASK)
def run_from_queue(job_id: str) -> None:
    close_old_connections()
    run_in_turn(uuid.UUID(job_id))


def run_in_turn(job_id: uuid.UUID) -> None:
    """The table has the order, not the queue. So first run what is older, or all others if this job can wait."""
    if row := Job.objects.filter(pk=job_id, state=Job.State.WAITING).first():
        others = Job.objects.filter(queue=row.queue, can_wait=False)
        _run_while_due(others if row.can_wait else others.filter(due_at__lt=row.due_at), reraise=False)
    run_job(job_id)


def run_job(job_id: uuid.UUID, *, reraise: bool = False) -> None:
    lease, now = uuid.uuid4(), timezone.now()
    claimed = Job.objects.filter(pk=job_id, state=Job.State.WAITING, due_at__lte=now).update(
        state=Job.State.RUNNING,
        attempts=F("attempts") + 1,
        lease=lease,
        lease_ends_at=now + LEASE,
        started_at=now,
        stage="",
    )
    if not claimed:
        return
    row = Job.objects.get(pk=job_id)
    held = Job.objects.filter(pk=job_id, lease=lease)
    try:
        with _holding(held):
            import_string(row.task)(**row.arguments)
    except Exception as error:
        logger.exception("Job %s (%s) failed on attempt %d.", row.pk, row.task, row.attempts)
        if is_outage(error):
            # Not the job's fault, so the attempt does not count.
            due_at = timezone.now() + AFTER_OUTAGE
            held.update(
                state=Job.State.WAITING,
                attempts=row.attempts - 1,
                lease=None,
                due_at=due_at,
                published_at=None,
                error=HELD_UP + _described(error),
            )
        else:
            retry_or_fail(row, held, _described(error))
        if reraise:
            raise
    else:
        held.update(state=Job.State.DONE, lease=None, finished_at=timezone.now(), error="")


def report_stage(words: str) -> None:
    """Tell whoever waits what the running job does now. Inside a transaction nobody would see it in time."""
    if (held := _held.get()) is not None:
        held.update(stage=words)


def run_pending(*, reraise: bool = True) -> int:
    """Run every job that is due, and those that they queue, here and now."""
    return _run_while_due(Job.objects.all(), reraise)


def _run_while_due(jobs: QuerySet[Job], reraise: bool) -> int:
    count = 0
    waiting = jobs.filter(state=Job.State.WAITING).order_by("due_at")
    while row := waiting.filter(due_at__lte=timezone.now()).first():
        run_job(row.pk, reraise=reraise)
        count += 1
    return count


def retry_or_fail(row: Job, held: QuerySet[Job], error: str, *, at_once: bool = False) -> None:
    now = timezone.now()
    try:
        task: Task | None = import_string(row.task)
    except ImportError:
        task = None
    if task and row.attempts < task.max_attempts:
        wait = timedelta() if at_once else task.first_retry * 3 ** (row.attempts - 1)
        # It keeps its place only once, because it may be what kills the worker.
        due_at = min(row.due_at, now) if at_once and row.attempts == 1 else now + wait
        held.update(state=Job.State.WAITING, lease=None, due_at=due_at, published_at=None, error=error)
    elif held.update(state=Job.State.FAILED, lease=None, finished_at=now, error=error) and task and task.on_failure:
        task.on_failure(**row.arguments)


def _described(error: Exception) -> str:
    return f"{type(error).__name__}: {error}".encode(errors="replace").decode().replace("\0", "")[:2000]


@contextmanager
def _holding(held: QuerySet[Job]) -> Iterator[None]:
    finished = threading.Event()

    def renew() -> None:
        while not finished.wait(LEASE.total_seconds() / 4):
            try:
                held.update(lease_ends_at=timezone.now() + LEASE)
            except DatabaseError:
                logger.warning("A job's lease could not be renewed.")
            finally:
                connection.close()

    threading.Thread(target=renew, name="lease", daemon=True).start()
    before = _held.set(held)
    try:
        yield
    finally:
        _held.reset(before)
        finished.set()
