"""Filling an empty database with the demo, through the product's own acts."""

import json
import secrets
from datetime import timedelta
from importlib import import_module
from importlib.util import find_spec
from pathlib import Path

from django.conf import settings
from django.contrib.auth.hashers import make_password
from django.db import transaction
from django.utils import timezone

from accounts.models import Membership, Notification, Organisation, User
from accounts.notifications import mark_read
from accounts.tokens import issue_token
from ledger.jobs import Queue
from ledger.models import AuditEntry, Job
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
    """Play every app's stories, and leave things as their cast would have by today."""
    User.objects.update(wants_mail=False)
    with timezone.override(cast["authority"].organisation.time_zone):
        calendar = Calendar()
        for app in settings.PROJECT_APPS:
            if find_spec(f"{app}.demo"):
                import_module(f"{app}.demo").populate(cast, calendar.tell)
        calendar.play()
    User.objects.update(wants_mail=True)
    mark_read(Notification.objects.filter(created_at__lt=timezone.now() - STILL_UNREAD))
    # The stories have evaluated their own records. Their PDFs are made once the demo runs, and a visitor's go first.
    Job.objects.filter(queue=Queue.CALCULATIONS).delete()
    Job.objects.update(can_wait=True, created_at=timezone.now(), due_at=timezone.now())


@transaction.atomic  # an interrupted first start leaves no half of a demo
def _build(path: Path) -> None:
    password = secrets.token_urlsafe(12)
    cast = create_cast(make_password(password))
    populate(cast)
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
