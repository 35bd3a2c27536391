"""Durable background work. A job may run more than once, so every task is idempotent."""

from ledger.jobs.running import run_pending
from ledger.jobs.tasks import Queue, Task, job, periodic

__all__ = ["Queue", "Task", "job", "periodic", "run_pending"]
