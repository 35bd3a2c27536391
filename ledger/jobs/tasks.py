"""Declaring tasks, and queueing jobs for them."""

import logging
from collections.abc import Callable
from dataclasses import dataclass
from datetime import timedelta
from enum import StrEnum
from functools import partial
from typing import Any
from uuid import UUID

from celery import current_app
from django.db import transaction
from django.utils import timezone

from ledger.fuse import Fuse
from ledger.models import Job

logger = logging.getLogger(__name__)

CELERY_TASK = "typemark.run_job"

# An act waits for a stalled queue once, and not again for each of its jobs.
_fuse = Fuse(ConnectionError, blows_on=(Exception,))


class Queue(StrEnum):
    CALCULATIONS = "calculations"
    DOCUMENTS = "documents"
    MESSAGES = "messages"


@dataclass(frozen=True)
class Task:
    """A function that jobs name by its dotted path. Its arguments are JSON, so ids arrive as strings."""

    function: Callable[..., None]
    queue: Queue
    max_attempts: int
    first_retry: timedelta
    # Called with the job's arguments once the last attempt has failed.
    on_failure: Callable[..., None] | None

    @property
    def name(self) -> str:
        return f"{self.function.__module__}.{self.function.__name__}"

    def __call__(self, **arguments: Any) -> None:
        self.function(**arguments)

    def enqueue(self, case_id: UUID, /, **arguments: Any) -> Job:
        """Write the job in the caller's transaction, and wake a worker once that commits."""
        row = Job.objects.create(task=self.name, queue=self.queue, case_id=case_id, arguments=arguments)
        transaction.on_commit(partial(publish, row), robust=True)
        return row


def job(
    *,
    queue: Queue,
    on_failure: Callable[..., None] | None = None,
    max_attempts: int = 5,
    first_retry: timedelta = timedelta(seconds=2),
) -> Callable[[Callable[..., None]], Task]:
    """Declare a task. Each retry waits three times as long as the one before."""
    return lambda function: Task(function, queue, max_attempts, first_retry, on_failure)


def publish(row: Job) -> bool:
    """Wake a worker. If the queue is down the act still stands, and a later sweep publishes the job."""
    try:
        with _fuse.guarding():
            current_app.send_task(CELERY_TASK, args=[str(row.pk)], queue=row.queue, ignore_result=True)
    except Exception as error:
        logger.warning("The queue did not take job %s (%s).", row.pk, type(error).__name__)
        return False
    Job.objects.filter(pk=row.pk).update(published_at=timezone.now())
    return True
