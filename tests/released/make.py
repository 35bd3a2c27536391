"""Freezes the checked-out code as a release: `python -m tests.released.make NAME` writes `tests/released/NAME/`.

The data are the fictional demo, with keys and passwords made for the occasion, and some work left waiting.
"""

import gc
import inspect
import json
import lzma
import os
import pkgutil
import re
import shutil
import subprocess
import sys
import tempfile
import textwrap
from collections import deque
from datetime import UTC, datetime
from pathlib import Path
from unittest.mock import patch

import yaml
from django.utils import timezone

from tests.released import interface
from typemark import datafolder
from typemark.runtime.startup import migrate, open_folder

ROOT = Path(__file__).parents[2]
# In the past on any machine, so that every stored job is due.
MADE_AT = datetime(2025, 6, 2, 12, tzinfo=UTC)
# What the manual offers, beside the imports of its examples and the `__all__` of these two packages.
PACKAGES = ("emissions", "emissions.tables")
DOCUMENTED = {
    "emissions.sources": "load_record",
    "emissions.verdict": "rejudge",
    "emissions.setpoints.sheet": "set_points",
    "emissions.studies.durability": "deterioration_factors",
    "emissions.studies.equivalence": "equivalence",
    "emissions.studies.conformity": "sample_statistic",
    "emissions.entry": "sections mode_columns control_point_columns targets control_point_targets record_schema",
    "emissions.tables.studies": "read_full_load read_durability read_comparison",
    "emissions.editions": "EDITIONS",
}
READERS = ("authority", "signatory", "manufacturer", "other_authority")
NO_PAGE = re.compile(r"^/(accounts|api|notifications|documents)/|\.\w+$|/(file|workbook)/$")


class Clock:
    started = datetime.now(UTC)

    def now(self, tz):
        return (MADE_AT + (datetime.now(UTC) - self.started)).astimezone(tz)

    def __instancecheck__(self, value):
        return isinstance(value, datetime)


def make(target, folder):
    (folder / datafolder.DEMO_MARK).write_text("Fictional data, and keys that protect nothing.\n")
    os.environ["TYPEMARK_TOKEN_RATE"] = os.environ["TYPEMARK_PUBLIC_RATE"] = str(10**6)
    open_folder(folder)
    migrate()

    from django.db import connection

    from ledger.verification import verify
    from typemark.backups.contents import write_backup
    from typemark.demo.building import ensure_demo

    users = json.loads(ensure_demo().read_text())["users"]
    contents = {"waiting": leave_work_waiting(users), **documents(), **answers(users), "head": verify().head}
    target.mkdir(exist_ok=True)
    write_backup(target / "backup.zip")
    connection.cursor().execute("VACUUM")
    connection.close()
    shutil.make_archive(str(target / "folder"), "xztar", folder, owner="root", group="root")
    schema = yaml.safe_load((ROOT / "docs" / "openapi.yaml").read_text())
    for name, value in ("openapi", schema), ("contents", contents):
        (target / f"{name}.json.xz").write_bytes(lzma.compress(json.dumps(value, default=str).encode()))
    (target / "names.json").write_text(json.dumps(names(), indent=1, ensure_ascii=False) + "\n")


def caller(user):
    from django.test import Client

    client = Client(headers={"Authorization": f"Bearer {user['token']}", "Host": "127.0.0.1"})

    def call(method, path, body=None):
        answer = client.generic(method, f"/api/v1/{path}", json.dumps(body or {}), "application/json")
        assert answer.status_code < 300, answer.content
        return answer.json()

    return call


def leave_work_waiting(users):
    """The API paths of the cases that the tests finish, and the records that they enter."""
    from approvals.conformity.models import CopCheck
    from approvals.demo import bodies
    from approvals.models import Application, Communication
    from testing.demo import simulated_record

    maker, officer, engineer = (caller(users[who]) for who in ("manufacturer", "authority", "engineer"))
    parties = {"authority": users["authority"]["organisation"], "technical_service": users["engineer"]["organisation"]}

    def readings(name):
        ordered = ("edition", "level", "cycle", "purpose", "engine", "deterioration")
        record = simulated_record(name) | {"date": str(MADE_AT.date())}
        return {key: value for key, value in record.items() if key not in ordered}

    queued = maker("POST", "applications/", bodies.renamed("EQ44 quarry engines", "EQ44") | parties)["id"]
    maker("POST", f"applications/{queued}/submit/")
    (test,) = officer("POST", f"applications/{queued}/accept/")["tests"]
    engineer("PUT", f"tests/{test}/record/", readings("band-i-pass"))
    form = Communication.objects.filter(kind="extended").get()
    officer("POST", f"communications/{form.pk}/correct/", {"reason": "A misprint.", "place": "Demoville East"})
    queue_every_task(users)

    def application(**wanted):
        """Not the demo's Stage V case: the tests finish these with an 8-mode record."""
        found = Application.objects.exclude(pk=queued).filter(**wanted)
        [case] = (each for each in found if each.declaration.edition != "2016/1628")
        return f"applications/{case.pk}/"

    return {
        "queued": f"applications/{queued}/",
        "testing": application(state="testing"),
        "decision": application(state="decision", manufacturer=users["manufacturer"]["organisation"]),
        "extension": application(state="submitted", approval__isnull=False),
        "sample": f"cop-checks/{CopCheck.objects.get(engines__test__serial_number='DEMO-T-0091').pk}/",
        "record": readings("band-i-pass"),
        "sample_record": readings(bodies.TRUCK_RECORD),
    }


def queue_every_task(users):
    from accounts.invitations import invite
    from accounts.models import Event, Membership
    from accounts.secrets import encrypt
    from accounts.webhooks.delivery import queue_delivery
    from ledger.jobs import Task
    from ledger.jobs.sweeping import sweep
    from ledger.models import Job

    maker = Membership.objects.get(user__email=users["manufacturer"]["email"])
    invite(maker, maker.organisation, "newcomer@example.org", ["applicant"])
    # Removed already, so that its delivery is sent nowhere.
    secrets = {"encrypted_url": encrypt("https://example.org/"), "encrypted_secret": encrypt("whsec_")}
    webhook = maker.organisation.webhooks.create(host="example.org", created_by=maker, is_active=False, **secrets)
    queue_delivery(webhook, Event.objects.filter(organisation=maker.organisation).earliest("created_at"))
    sweep()
    gc.unfreeze()  # starting froze the objects, which hides them from the search
    declared = {each.name for each in gc.get_objects() if type(each) is Task}
    assert declared == set(Job.objects.filter(state="waiting").values_list("task", flat=True)), declared


def documents():
    """Issues one document of each template. Of the rest, one of each is urgent, and the others can wait."""
    from ledger.jobs.running import run_job
    from ledger.models import Job
    from reports.issuing import make_pdf
    from reports.models import Document
    from reports.packages.__init__ import awaited_parts
    from reports.seals.keys import seal_in_use

    by_template, pending = {}, {}
    for document in Document.objects.order_by("created_at"):
        by_template.setdefault(document.source.template, []).append(document)
    for of_template in by_template.values():
        jobs = [Job.objects.filter(arguments__document_id=str(each.pk)) for each in of_template]
        if len(jobs) > 1:
            run_job(jobs[0].get().pk, reraise=True)
        for job in jobs:
            job.update(can_wait=job is not jobs[-1])
    for document in Document.objects.filter(state="pending"):
        if awaited_parts(document):
            continue  # a package cannot be printed before its parts
        pdf = make_pdf(document, seal_in_use(document.issuer))
        text = subprocess.run(["pdftotext", "-", "-"], input=pdf, capture_output=True, check=True).stdout.decode()
        pending[str(document.pk)] = {
            "reader": reader_of(document),
            "template": document.source.template,
            "urgent": document == by_template[document.source.template][-1],
            "reference": document.reference,
            "figures": interface.printed_figures(text),
        }
    issued = {
        str(each.pk): {"reader": reader_of(each), "sha256": each.sha256, "check": each.check_path}
        for each in Document.objects.filter(state="ready")
    }
    return {"pending": pending, "issued": issued}


def reader_of(document):
    email = document.issuer.memberships.earliest("created_at").user.email
    return email.partition("@")[0]


def answers(users):
    """The signed results as the API gives them, and every page that a link leads to, with one of its readers."""
    from django.test import Client

    from accounts.models import User
    from testing.models import TestRun

    engineer, pages = caller(users["engineer"]), {}
    signed = TestRun.objects.filter(signature__isnull=False).values_list("pk", flat=True)
    results = {str(pk): engineer("GET", f"tests/{pk}/")["result"] for pk in signed}
    for who in READERS:
        client = Client(headers={"Host": "127.0.0.1"})
        client.force_login(User.objects.get(email=users[who]["email"]))
        waiting, seen = deque(["/", "/public/"]), set()
        while waiting:
            path = waiting.popleft()
            # Another reader may find further links on a list or on a case's main page.
            if path in seen or NO_PAGE.search(path) or (path in pages and re.search(r"[0-9a-f]{12}/.", path)):
                continue
            seen.add(path)
            answer = client.get(path)
            if answer.status_code == 200 and answer["content-type"].startswith("text/html"):
                pages.setdefault(path, who)
                waiting.extend(re.findall(r'<a [^>]*?href="(/[^"#?]*)', answer.text))
        client.logout()
    return {"results": results, "pages": pages}


def names():
    from django.apps import apps

    from ledger.models import Entity, InsertOnly
    from reports.models import Snapshot

    manual = "".join(page.read_text() for page in sorted((ROOT / "docs").glob("*.md")))
    examples = [textwrap.dedent(code) for code in re.findall(r"```python\n(.*?) *```", manual, re.DOTALL)]
    examples = [code for code in examples if "from emissions" in code]
    imports = re.findall(r"from (emissions\S*) import (.+?)(?: as _)?$", "".join(examples), re.MULTILINE)
    exported = [(package, " ".join(pkgutil.resolve_name(package).__all__)) for package in PACKAGES]
    library = [
        f"{module}:{name}"
        for module, listed in (*imports, *exported, *DOCUMENTED.items())
        for name in re.findall(r"\w+", listed)
    ]
    snapshots = json.dumps(list(Snapshot.objects.values_list("template", "data")))
    models = [model for model in apps.get_models() if issubclass(model, Entity)]
    return {
        "routes": sorted({route for route in interface.routes() if not route.startswith("/accounts/")}),
        "command_line": sorted(interface.command_line()),
        "library": {name: described(pkgutil.resolve_name(name), manual) for name in sorted(library)},
        "examples": examples,
        "models": sorted(model._meta.label_lower for model in models),
        "evidence": {
            model._meta.label_lower: " ".join(field.attname for field in model._meta.concrete_fields)
            for model in models
            if issubclass(model, InsertOnly)
        },
        "migrations": dict(sorted(interface.migration_hashes().items())),
        "templates": sorted({*re.findall(r'"([\w/]+\.html)"', snapshots), "instruments/report_section.html"}),
    }


def described(value, manual):
    """Of a class, only what the manual shows: the members that it names, and the constructor if it calls that."""
    is_class = inspect.isclass(value)
    is_called = f"{value.__name__}(" in manual if is_class else inspect.isfunction(value)
    named = [name for name in interface.members(value) if re.search(rf"[`.]{name}\b", manual)] if is_class else []
    return {"parameters": " ".join(interface.parameters(value)) if is_called else None, "members": " ".join(named)}


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as data, patch.object(timezone, "datetime", Clock()):
        make(Path(__file__).parent / sys.argv[1], Path(data))
