"""The scheduler's round: take back dead workers' jobs, queue periodic ones, and publish what the queue lost."""

import logging
import threading
from datetime import timedelta

from django.conf import settings
from django.db import close_old_connections
from django.db.models import Q
from django.utils import timezone
from django.utils.module_loading import import_string

from ledger.jobs.running import LEASE, WORKER_STOPPED, retry_or_fail
from ledger.jobs.tasks import Queue, publish
from ledger.models import NO_CASE, Job

logger = logging.getLogger(__name__)

ROUND = timedelta(seconds=2)
PUBLISH_AGAIN_AFTER = timedelta(seconds=15)
# Only the front of each queue is published again, so a long backlog does not multiply its messages.
FRONT_OF_QUEUE = 100
# The clocks of two machines may differ by this much.
CLOCK_SKEW = timedelta(seconds=5)


def sweep() -> None:
    _follow_a_clock_set_back()
    reclaim(Q(lease_ends_at__lt=timezone.now()))
    _queue_periodic_jobs()
    _publish_waiting_jobs()


def sweep_until(stop: threading.Event) -> None:
    while not stop.is_set():
        try:
            close_old_connections()
            sweep()
        except Exception:
            logger.exception("The scheduler's round failed; the next one tries again.")
        stop.wait(ROUND.total_seconds())


def recover_embedded_queue() -> None:
    """An in-process queue and its worker died with the last process, so no message or lease is still good."""
    reclaim(Q())
    Job.objects.filter(state=Job.State.WAITING).update(published_at=None)


def reclaim(abandoned: Q) -> None:
    running = Job.objects.filter(abandoned, state=Job.State.RUNNING)
    for row in running:
        retry_or_fail(row, running.filter(pk=row.pk, lease=row.lease), WORKER_STOPPED, at_once=True)


def _follow_a_clock_set_back() -> None:
    """A job that was made, tried or published in the future would wait until the clock got there again."""
    now = timezone.now()
    future = now + CLOCK_SKEW
    ahead = Q(created_at__gt=future) | Q(started_at__gt=future) | Q(published_at__gt=future)
    waiting = Job.objects.filter(ahead, state=Job.State.WAITING)
    for row in waiting.order_by("due_at"):  # one by one, which keeps their order
        waiting.filter(pk=row.pk).update(
            created_at=min(row.created_at, now),
            due_at=min(row.due_at, timezone.now()),
            started_at=None,
            published_at=None,
        )
    overlong = Job.objects.filter(state=Job.State.RUNNING, lease_ends_at__gt=future + LEASE)
    if overlong.exists():  # an update would take SQLite's write lock in every round
        overlong.update(lease_ends_at=now + LEASE)


def _queue_periodic_jobs() -> None:
    """Give each scheduled task one job per period, however many schedulers run."""
    for task, every in import_string(settings.SCHEDULE):
        period = int(timezone.now().timestamp() // every.total_seconds())
        Job.objects.get_or_create(
            once_key=f"{task.name}:{period}", defaults={"task": task.name, "queue": task.queue, "case_id": NO_CASE}
        )


def _publish_waiting_jobs() -> None:
    now = timezone.now()
    due = Job.objects.filter(state=Job.State.WAITING, due_at__lte=now).order_by("due_at")
    for queue in Queue:
        for row in due.filter(queue=queue)[:FRONT_OF_QUEUE]:
            lost = row.published_at is None or row.published_at < now - PUBLISH_AGAIN_AFTER
            if lost and not publish(row):
                return
