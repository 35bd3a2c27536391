"""Issuing a sealed Annex 2 form against WeasyPrint alone on the same HTML, as a ratio of CPU time in one run.

python benchmarks/issuing.py

It works in a temporary data folder. With DATABASE_URL set it needs an empty PostgreSQL database.
"""

import os
import statistics
import sys
import tempfile
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from accounts.demo import Cast
    from reports.models import Document

ROUNDS = 30
MOST = 1.5


def cpu_seconds(work: Callable[[], object]) -> float:
    start = time.process_time()
    work()
    return time.process_time() - start


def new_cast() -> "Cast":
    from django.contrib.auth.hashers import make_password
    from django.core.management import call_command

    from accounts import demo as accounts_demo
    from accounts.models import User
    from typemark.demo.cast import create_cast
    from typemark.runtime.tables import create_tables_if_empty

    create_tables_if_empty()
    call_command("migrate", verbosity=0)
    if User.objects.exists():
        sys.exit("This database is in use. Give the benchmark an empty one.")
    cast = create_cast(make_password(None))
    accounts_demo.populate(cast)
    return cast


def issue_again(document: "Document") -> Callable[[], object]:
    """Queues a document with the same snapshot, and returns the worker's share."""
    from ledger.jobs import Queue
    from ledger.jobs.running import run_job
    from ledger.models import Job
    from reports.documents import request_document

    request_document(
        template=document.source.template,
        snapshot=document.snapshot,
        title=document.title,
        kind=document.kind,
        reference=document.reference,
        issuer=document.issuer,
        case_id=document.case_id,
    )
    return partial(run_job, Job.objects.filter(queue=Queue.DOCUMENTS).latest("created_at").pk, reraise=True)


def measure() -> int:
    from django.db import connection
    from weasyprint import HTML

    from approvals.demo.steps import apply
    from approvals.models import Communication
    from reports.issuing import fill_in
    from reports.rendering import loaded_style
    from reports.rendering.fetcher import BASE_URL, BundledFilesFetcher
    from reports.seals.keys import seal_in_use

    apply(new_cast(), "granted")
    form = Communication.objects.get().document
    html, _data = fill_in(form, seal_in_use(form.issuer))
    fonts, stylesheet = loaded_style()

    def weasyprint_alone() -> None:
        """A plain PDF. It too has its fonts and stylesheet loaded beforehand, which only makes it faster."""
        source = HTML(string=html, base_url=BASE_URL, url_fetcher=BundledFilesFetcher())
        source.write_pdf(font_config=fonts, stylesheets=[stylesheet])

    alone, issued = [], []
    for _round in range(1 + ROUNDS):
        alone.append(cpu_seconds(weasyprint_alone))
        issued.append(cpu_seconds(issue_again(form)))
    # The first round imports the libraries.
    baseline, whole_job = statistics.median(alone[1:]), statistics.median(issued[1:])
    print(f"WeasyPrint alone  {baseline * 1000:6.0f} ms (median of {ROUNDS})")
    print(f"Issuing, sealed   {whole_job * 1000:6.0f} ms on {connection.vendor}")
    print(f"Ratio             {whole_job / baseline:6.2f}    (at most {MOST})")
    return int(whole_job > MOST * baseline)


def in_temporary_folder(measure: Callable[[], int]) -> int:
    sys.path.insert(0, str(Path(__file__).resolve().parent.parent))
    with tempfile.TemporaryDirectory() as folder:
        # No worker elsewhere may take the jobs that are timed here.
        os.environ.pop("CELERY_BROKER_URL", None)
        os.environ |= {"TYPEMARK_DATA": folder, "DJANGO_SETTINGS_MODULE": "typemark.settings"}
        os.environ["TYPEMARK_PDF_SECONDS"] = "0"  # only this process is timed
        from typemark.runtime.startup import set_up_django

        set_up_django()
        return measure()


if __name__ == "__main__":
    sys.exit(in_temporary_folder(measure))
