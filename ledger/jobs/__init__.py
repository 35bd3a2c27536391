"""Durable background work. A job may run more than once, so every task is idempotent."""

from ledger.jobs.running import report_stage, run_pending
from ledger.jobs.tasks import Queue, Task, job
from ledger.jobs.upkeep import retry
