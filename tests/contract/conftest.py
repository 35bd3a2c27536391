import pytest

from accounts.demo import populate
from ledger.jobs import Queue
from ledger.jobs.running import run_job
from ledger.models import Job
from tests.contract.script import Script
from tests.support.remembering import remembered


def evaluate():
    for job in Job.objects.filter(state=Job.State.WAITING, queue=Queue.CALCULATIONS).order_by("created_at"):
        run_job(job.pk, reraise=True)


@pytest.fixture
def s(cast, api):
    """A script against the demo's organisations. Evaluations run when asked for; documents stay pending."""
    remembered(populate)(cast)
    return Script(cast, api, evaluate)
