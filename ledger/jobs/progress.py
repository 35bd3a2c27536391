"""How far a job has come, in words for the person who waits for it."""

from dataclasses import dataclass
from datetime import datetime, timedelta
from enum import StrEnum
from typing import Any
from uuid import UUID

from django.db.models import QuerySet
from django.utils import timezone
from django.utils.translation import gettext as _
from django.utils.translation import ngettext

from ledger.jobs.running import HELD_UP, WORKER_STOPPED
from ledger.jobs.tasks import Task
from ledger.models import Job
from ledger.queries import compiled
from ledger.refusals import DamagedFile

# An idle worker takes a job within a fraction of a second.
PATIENCE = timedelta(seconds=10)


class Phase(StrEnum):
    QUEUED = "queued"
    RUNNING = "running"
    RETRYING = "retrying"
    STALLED = "stalled"
    FAILED = "failed"


@dataclass(frozen=True)
class Progress:
    phase: Phase
    words: str
    age: timedelta


def job_of(task: Task, case_id: UUID, /, **arguments: Any) -> Job | None:
    """The latest job of these arguments that is not done."""
    return next((row for row in _not_done(task.name, case_id) if row.arguments == arguments), None)


@compiled
def _not_done(task: str, case_id: UUID) -> QuerySet[Job]:
    states = [Job.State.WAITING, Job.State.RUNNING, Job.State.FAILED]
    return Job.objects.filter(state__in=states, task=task, case_id=case_id).order_by("-created_at")


def progress_of(row: Job) -> Progress:
    now = timezone.now()
    return Progress(*_standing(row, now), now - row.created_at)


def cause_of(row: Job) -> str:
    """Only the kind of error: its text may hold what a reader must not see, and is on the administrator's page."""
    if row.error == WORKER_STOPPED:
        return _("The worker stopped in the middle, as on a restart or when memory runs out.")
    if row.error.startswith(HELD_UP):
        return _("It waits for the storage or another service that is away. Nothing is lost.")
    if row.error.startswith(DamagedFile.__name__):
        return _("It needs a file that is missing or damaged. The administrator can put that back from a backup.")
    return _("It stopped on an internal error (%s).") % row.error.partition(":")[0]


def _standing(row: Job, now: datetime) -> tuple[Phase, str]:
    if row.state == Job.State.FAILED:
        return Phase.FAILED, cause_of(row)
    if row.state == Job.State.RUNNING:
        if row.lease_ends_at and row.lease_ends_at < now:
            return Phase.STALLED, _("Its worker no longer answers. It starts again once a worker runs.")
        words = {"time": _duration(now - (row.started_at or now)), "stage": row.stage}
        text = _("Running for %(time)s: %(stage)s.") if row.stage else _("Running for %(time)s.")
        return Phase.RUNNING, text % words
    if row.due_at > now and row.error:
        text = _("%(cause)s It is tried again in %(time)s.")
        return Phase.RETRYING, text % {"cause": cause_of(row), "time": _duration(row.due_at - now)}
    waited = _duration(now - row.due_at)
    if now - row.due_at > PATIENCE and not _is_attended(row, now):
        text = _("No worker has taken it for %s. Nothing is lost: it starts once one runs. Tell the administrator.")
        return Phase.STALLED, text % waited
    if ahead := _jobs_ahead_of(row):
        text = ngettext(
            "Queued for %(time)s, behind %(count)d other job.",
            "Queued for %(time)s, behind %(count)d other jobs.",
            ahead,
        )
        return Phase.QUEUED, text % {"time": waited, "count": ahead}
    return Phase.QUEUED, _("Queued for %s.") % waited


def _is_attended(row: Job, now: datetime) -> bool:
    """A worker of its queue is at work, or between two jobs."""
    # Rounded, so that a page with several jobs can ask once.
    now, due_at = now.replace(microsecond=0), row.due_at.replace(minute=0, second=0, microsecond=0)
    return bool(_signs_of_work(row.queue, now, now - PATIENCE, due_at - timedelta(days=1)))


@compiled
def _signs_of_work(queue: str, now: datetime, lately: datetime, due_after: datetime) -> QuerySet[Job, Any]:
    jobs = Job.objects.filter(queue=queue).values_list("state")
    # The bound on `due_at` keeps to the index.
    done = jobs.filter(state=Job.State.DONE, due_at__gt=due_after, finished_at__gt=lately)
    return jobs.filter(state=Job.State.RUNNING, lease_ends_at__gt=now).union(done, all=True)[:1]


def _jobs_ahead_of(row: Job) -> int:
    earlier = Job.objects.filter(queue=row.queue, due_at__lt=row.due_at)
    waiting = earlier.filter(state=Job.State.WAITING, can_wait__in=[False, row.can_wait])
    return waiting.count() + earlier.filter(state=Job.State.RUNNING).count()


def _duration(time: timedelta) -> str:
    """
    >>> [_duration(timedelta(seconds=each)) for each in (0.2, 119, 600, 9000)]
    ['0 s', '119 s', '10 min', '2 h']
    """
    seconds = max(int(time.total_seconds()), 0)
    if seconds < 120:
        return f"{seconds} s"
    return f"{seconds // 60} min" if seconds < 7200 else f"{seconds // 3600} h"
