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

from accounts.models import Membership, Organisation, User
from accounts.tokens import issue_token
from ledger.jobs import Queue
from ledger.models import Job
from typemark import datafolder
from typemark.cli.main import CommandError
from typemark.demo.cast import create_cast

BETWEEN_DOCUMENTS = timedelta(seconds=2)


def ensure_demo() -> Path:
    """Build the demo unless it is there, and return the file that names its users."""
    path: Path = settings.DATA_DIR / datafolder.DEMO_USERS
    if not User.objects.exists():
        print("Building the demo. Only the first start does this.", flush=True)
        _build(path)
        _spread_out_documents()
    elif not _describes_this_database(path):
        raise CommandError("The database holds real data. Give the demo a database of its own.")
    return path


def populate(cast: dict[str, Membership]) -> None:
    for app in settings.PROJECT_APPS:
        if find_spec(f"{app}.demo"):
            import_module(f"{app}.demo").populate(cast)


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


def _spread_out_documents() -> None:
    """The demo's PDFs are made after it has started, at intervals, so that a visitor's own never wait for them all."""
    waiting = Job.objects.filter(state=Job.State.WAITING, queue=Queue.DOCUMENTS).order_by("created_at")
    for place, row in enumerate(waiting):
        waiting.filter(pk=row.pk).update(due_at=timezone.now() + place * BETWEEN_DOCUMENTS, published_at=None)


def _describes_this_database(path: Path) -> bool:
    if not path.exists():
        return False
    return Organisation.objects.filter(pk=json.loads(path.read_text())["users"]["authority"]["organisation"]).exists()
