"""Filling an empty database with the demo, through the product's own acts."""

import json
import secrets
from concurrent.futures import ThreadPoolExecutor
from datetime import timedelta
from pathlib import Path

from django.conf import settings
from django.contrib.auth.hashers import make_password
from django.db import connection, transaction
from django.utils import timezone

from accounts import demo as accounts
from accounts.models import Membership, Notification, Organisation, User
from accounts.notifications import mark_read
from accounts.tokens import issue_token
from approvals import demo as approvals
from approvals.conformity import demo as conformity
from approvals.register import demo as register
from ledger.jobs import Queue
from ledger.models import AuditEntry, Job
from testing import demo as tests
from testing.instruments import demo as instruments
from testing.stage_v import demo as stage_v
from testing.studies import demo as studies
from testing.transient import demo as transient
from testing.uploads import demo as uploads
from typemark import datafolder
from typemark.cli.main import CommandError
from typemark.demo.calendar import Calendar
from typemark.demo.cast import create_cast

STILL_UNREAD = timedelta(days=7)


def ensure_demo() -> Path:
    """Build the demo unless it is there, and return the file that names its users."""
    path: Path = settings.DATA_DIR / datafolder.DEMO_USERS
    if not User.objects.exists() and not AuditEntry.objects.exists():
        print("Building the demo. Only the first start does this.", flush=True)
        _build(path)
    elif not _describes_this_database(path):
        raise CommandError("The database holds real data. Give the demo a database of its own.")
    return path


def populate(cast: dict[str, Membership]) -> None:
    """Run every app's demo stories up to today, and mark their older notifications as read."""
    User.objects.update(wants_mail=False)
    with timezone.override(cast["authority"].organisation.time_zone):
        calendar = Calendar()
        for app in (
            accounts,
            studies,
            tests,
            instruments,
            uploads,
            transient,
            stage_v,
            approvals,
            conformity,
            register,
        ):
            app.populate(cast, calendar.tell)
        calendar.play()
    User.objects.update(wants_mail=True)
    mark_read(Notification.objects.filter(created_at__lt=timezone.now() - STILL_UNREAD))
    # The stories have evaluated their own records. Their PDFs are made once the demo runs, and a visitor's go first.
    Job.objects.filter(queue=Queue.CALCULATIONS).delete()
    Job.objects.update(can_wait=True, created_at=timezone.now(), due_at=timezone.now())


@transaction.atomic  # an interrupted first start leaves no half of a demo
def _build(path: Path) -> None:
    password = secrets.token_urlsafe(12)
    cast = create_cast("")
    # Hashing is slow on purpose, and can use another core.
    with ThreadPoolExecutor() as aside:
        hashed = aside.submit(make_password, password)
        populate(cast)
    # Most of the stories' jobs are gone, and the scheduler publishes the others.
    connection.run_on_commit.clear()
    User.objects.update(password=hashed.result())
    users = {
        part: {
            "email": member.user.email,
            "password": password,
            "token": issue_token(member, "Demo"),
            "organisation": str(member.organisation_id),
        }
        for part, member in cast.items()
    }
    path.touch(mode=0o600)
    path.write_text(json.dumps({"users": users}, indent=2) + "\n")


def _describes_this_database(path: Path) -> bool:
    if not path.exists():
        return False
    return Organisation.objects.filter(pk=json.loads(path.read_text())["users"]["authority"]["organisation"]).exists()
