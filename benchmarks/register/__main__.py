"""The register at 100,000 approvals against 1,000, on PostgreSQL, in one run.

DATABASE_URL=postgres://127.0.0.1/postgres python -m benchmarks.register

It makes two databases of its own on that server, and drops them afterwards.
"""

import argparse
import gc
import os
import sys
import tempfile

from django.core.management import call_command
from django.db import connections

from typemark.runtime.startup import set_up_django

SMALL, LARGE = 1_000, 100_000
LARGE_OVER_SMALL, OVER_BARE, MEMORY_GROWTH = 1.5, 6, 1.2


def database_name(size):
    return f"typemark_benchmark_{size}"


def prepare(server, size):
    """A connection to a filled database. One that an earlier run kept is used again."""
    from benchmarks.register.filling import fill

    with server.cursor() as cursor:
        cursor.execute(
            "SELECT shobj_description(oid, 'pg_database') FROM pg_database WHERE datname = %s", [database_name(size)]
        )
        is_filled = cursor.fetchone() == ("filled",)
        if not is_filled:
            cursor.execute(f"DROP DATABASE IF EXISTS {database_name(size)}")
            cursor.execute(f"CREATE DATABASE {database_name(size)}")
        own = connections["default"] = server.copy()
        own.settings_dict.update(NAME=database_name(size), CONN_MAX_AGE=None)
        call_command("migrate", verbosity=0)
        if not is_filled:
            print(f"Filling a register of {size:,} approvals.", flush=True)
            fill(size)
            cursor.execute(f"COMMENT ON DATABASE {database_name(size)} IS 'filled'")
    return own


def report_pages(databases, rounds, wall):
    from benchmarks.register.measuring import BARE, p95_by_page

    found = p95_by_page(lambda size: connections.__setitem__("default", databases[size]), [SMALL, LARGE], rounds, wall)
    print(f"{'p95 in ms':32}{SMALL:>9,}{LARGE:>9,}{'growth':>8}{'× bare':>8}")
    holds = {}
    for name, (small, large) in found.items():
        growth, over_bare = large / small, large / found[BARE][1]
        holds[name] = growth <= LARGE_OVER_SMALL and over_bare <= OVER_BARE
        print(f"{name:32}{small:9.1f}{large:9.1f}{growth:8.2f}{over_bare:8.1f}", "" if holds[name] else "MISSED")
    return all(holds.values())


def report_export():
    from benchmarks.register.measuring import export_peak

    holds = []
    for suffix in ("csv", "xlsx"):
        export_peak(suffix, 10)  # what only a first request allocates
        tenth, whole = (export_peak(suffix, rows) / 2**20 for rows in (LARGE // 10, LARGE))
        holds.append(whole / tenth <= MEMORY_GROWTH)
        text = f"export {suffix}: peak {tenth:.2f} MiB for a tenth, {whole:.2f} MiB for all: {whole / tenth:.2f}"
        print(text, "" if holds[-1] else "MISSED")
    return all(holds)


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--rounds", type=int, default=100)
    parser.add_argument("--wall", action="store_true", help="time by the clock, for an idle machine or a remote server")
    parser.add_argument("--keep", action="store_true", help="keep the databases for the next run")
    parser.add_argument("--no-export", action="store_true", help="leave out the slow measurement of memory")
    options = parser.parse_args()
    if not os.environ.get("DATABASE_URL", "").startswith("postgres"):
        sys.exit("Set DATABASE_URL to a PostgreSQL server on which databases may be created.")
    with tempfile.TemporaryDirectory() as folder:
        os.environ.update(DJANGO_SETTINGS_MODULE="typemark.settings", TYPEMARK_DATA=folder, CELERY_BROKER_URL="")
        set_up_django()
        server = connections["default"]
        databases = {size: prepare(server, size) for size in (SMALL, LARGE)}
        gc.freeze()  # keeps what the filling left behind out of the timed collections
        holds = report_pages(databases, options.rounds, options.wall)
        holds &= options.no_export or report_export()
        for size, own in databases.items():
            own.close()
            if not options.keep:
                server.cursor().execute(f"DROP DATABASE {database_name(size)}")
    return 0 if holds else 1


sys.exit(main())
