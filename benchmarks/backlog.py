"""A page's time while the embedded server renders a backlog of PDFs, against its time when idle.

    python -m benchmarks.backlog

The backlog is that of a new demo, and the page is an officer's list of applications. It needs two idle cores.
"""

import statistics
import sys
import tempfile
import time
from collections.abc import Callable
from contextlib import closing
from pathlib import Path

import requests

from benchmarks.server import UNFINISHED
from tests.support.crawling import visitor
from tests.support.installation import Installation, eventually

TARGET = 1.5
VISITS = 300


def seconds_of(visit: Callable[[], requests.Response], go_on: Callable[[], object]) -> list[float]:
    taken: list[float] = []
    while len(taken) < VISITS and go_on():
        start = time.perf_counter()
        visit().raise_for_status()
        taken.append(time.perf_counter() - start)
        time.sleep(0.05)
    return taken


def main() -> int:
    with tempfile.TemporaryDirectory() as folder, closing(Installation(Path(folder))) as site:
        browser = visitor(site.start(), "authority")

        def visit() -> requests.Response:
            return browser.get(f"{site.url}/applications/", timeout=60, allow_redirects=False)

        def backlog() -> list[object]:
            return site.sql(f"{UNFINISHED} AND queue = 'documents'")

        assert visit().status_code == 200
        busy = seconds_of(visit, backlog)
        eventually(lambda: not backlog(), seconds=900)
        idle = seconds_of(visit, lambda: True)
    p95_busy, p95_idle = (statistics.quantiles(each, n=20)[-1] for each in (busy, idle))
    print(
        f"p95 of {len(busy)} visits during the backlog {p95_busy * 1000:.0f} ms, of {len(idle)} when idle "
        f"{p95_idle * 1000:.0f} ms: {p95_busy / p95_idle:.2f} times (target {TARGET})"
    )
    return 0 if p95_busy <= TARGET * p95_idle else 1


if __name__ == "__main__":
    sys.exit(main())
