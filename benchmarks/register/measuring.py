"""The same pages against a small and a large register, request about request."""

import random
import statistics
import time
import tracemalloc
from collections import defaultdict
from datetime import timedelta
from itertools import cycle
from pathlib import Path

from django.conf import settings
from django.contrib.auth.decorators import login_required
from django.db import connection
from django.http import HttpResponse
from django.test import Client
from django.urls import include, path

from accounts.models import User
from approvals.models import Application, Approval

WARM_UP = 8
BARE = "bare signed-in view"
# Every column of the three long lists, each in both directions.
SORTS = {
    "list": ("/register/", ["number", "state", "family", "holder", "band", "owner", "granted"]),
    "applications": ("/applications/", ["reference", "state", "family", "manufacturer", "owner", "age", "changed"]),
    "tests": ("/tests/", ["number", "state", "verdict", "title", "engine", "cycle", "owner", "age"]),
}

urlpatterns = [path("bare/", login_required(lambda request: HttpResponse("ok"))), path("", include("typemark.urls"))]


def signed_in(part):
    settings.ROOT_URLCONF = __name__
    client = Client(SERVER_NAME="localhost")
    client.force_login(User.objects.get(email=f"{part}@example.org"))
    return client


def requests_for(size):
    """By name: a client, and an endless round of addresses that differ so that no single row is timed."""
    officer, maker, engineer = map(signed_in, ("authority", "manufacturer", "signatory"))
    sample = list(Approval.objects.filter(sequence__in=range(0, size + 1, size // 100)).order_by("id"))
    # Those that went through the real acts have all that an application's page shows.
    real = Application.objects.filter(authority__memberships__user__email="authority@example.org")
    real = real.exclude(reference__startswith="S-").order_by("created_at")
    kinds = {
        BARE: (officer, lambda row: "/bare/"),
        "list": (officer, lambda row: "/register/"),
        "list, far back": (officer, lambda row: f"/register/?cursor={row.granted_on}_2000-01-01T00:00Z"),
        "list, page 30": (officer, lambda row: "/register/?page=30"),
        "list of a manufacturer": (maker, lambda row: "/register/"),
        "search by number": (officer, lambda row: f"/register/?q=E{row.country_number}+96R-{row.number}"),
        "search by holder": (officer, lambda row: f"/register/?q={row.holder_name.split()[0]}"),
        "search by family": (officer, lambda row: f"/register/?family={row.family_name}"),
        "search by engine code": (officer, lambda row: f"/register/?engine_code={row.engine_code_list[0]}"),
        "search, common word": (officer, lambda row: "/register/?q=simulated"),
        "search, no match": (officer, lambda row: "/register/?q=nothing"),
        "search by band, state, date": (
            officer,
            lambda row: f"/register/?band={row.band}&state=valid&granted_to={row.granted_on + timedelta(days=1500)}",
        ),
        "the one search box": (officer, lambda row: f"/search/?q={row.family_name}"),
        "approval page": (officer, lambda row: row.get_absolute_url()),
        "applications": (officer, lambda row: "/applications/"),
        "applications of a manufacturer": (maker, lambda row: "/applications/"),
        "tests": (officer, lambda row: "/tests/"),
        "tests of a service": (engineer, lambda row: "/tests/"),
        "bundles": (officer, lambda row: "/bundles/"),
        "work queue, authority": (officer, lambda row: "/"),
        "work queue, manufacturer": (maker, lambda row: "/"),
        "work queue, service": (engineer, lambda row: "/"),
    }
    found = {name: (client, [address(row) for row in sample]) for name, (client, address) in kinds.items()}
    for state in ("submitted", "decision", "granted"):
        found[f"application page, {state}"] = officer, [row.get_absolute_url() for row in real.filter(state=state)]
    for name, (address, keys) in SORTS.items():
        for key in keys:
            found[f"{name} by {key}"] = officer, [f"{address}?sort={key}", f"{address}?sort=-{key}"]
    return {name: (client, cycle(addresses)) for name, (client, addresses) in found.items()}


def cpu_clock():
    """Of this process and of its PostgreSQL backend, which must run on this machine."""
    connection.ensure_connection()
    backend = Path(f"/proc/{connection.connection.info.backend_pid}/schedstat")
    return lambda: time.process_time() + int(backend.read_text().split()[0]) / 1e9


def p95_by_page(use, sizes, rounds, wall):
    """Milliseconds by name and size. `use(size)` switches the database."""
    plans, times = {}, defaultdict(list)
    for size in sizes:
        use(size)
        plans[size] = requests_for(size), time.perf_counter if wall else cpu_clock()
    names, chance = list(plans[sizes[0]][0]), random.Random(0)
    turns = [*names, *[BARE] * 9]  # every ratio rests on it, so it gets ten times the samples
    for round_number in range(WARM_UP + rounds):
        if round_number == WARM_UP:
            times.clear()
        # In a fixed order, the garbage collector's regular pause would always fall on the same page.
        for name in chance.sample(turns, len(turns)):
            for size, (requests, clock) in plans.items():
                use(size)
                client, addresses = requests[name]
                address, start = next(addresses), clock()
                status = client.get(address).status_code
                times[name, size].append(clock() - start)
                assert status == 200, (address, status)
    return {name: [1000 * statistics.quantiles(times[name, size], n=20)[-1] for size in sizes] for name in names}


def export_peak(suffix, rows):
    """The peak of allocated bytes while the oldest `rows` approvals are downloaded."""
    client = signed_in("authority")
    until = Approval.objects.order_by("granted_on").values_list("granted_on", flat=True)[rows - 1]
    tracemalloc.start()
    for _chunk in client.get(f"/register/export.{suffix}?granted_to={until}").streaming_content:
        pass
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak
