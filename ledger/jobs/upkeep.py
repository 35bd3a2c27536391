"""Retrying what has failed, and forgetting what no longer matters."""

from datetime import timedelta

from django.db import transaction
from django.utils import timezone
from django.utils.translation import gettext as _

from ledger.audit import Actor, act, record
from ledger.jobs.tasks import Queue, job, publish
from ledger.models import FirstAnswer, Job
from ledger.refusals import Refusal, Refused

KEEP_FINISHED_JOBS = timedelta(days=30)
KEEP_FIRST_ANSWERS = timedelta(days=7)


def retry(row: Job, actor: Actor) -> None:
    with act():
        failed = Job.objects.filter(pk=row.pk, state=Job.State.FAILED)
        if not failed.update(state=Job.State.WAITING, attempts=0, due_at=timezone.now(), published_at=None):
            raise Refused(Refusal("wrong_state", _("Only a failed job can be tried again.")))
        record(actor, "retry_job", row)
        transaction.on_commit(lambda: publish(row), robust=True)


@job(queue=Queue.MESSAGES)
def forget_old_rows() -> None:
    now = timezone.now()
    Job.objects.filter(state=Job.State.DONE, finished_at__lt=now - KEEP_FINISHED_JOBS).delete()
    FirstAnswer.objects.filter(created_at__lt=now - KEEP_FIRST_ANSWERS).delete()
