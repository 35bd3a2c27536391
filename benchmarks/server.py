"""Two workers against one, and fifty users at once, on PostgreSQL and Redis with the Compose file's commands.

    DATABASE_URL=postgres://… python -m benchmarks.server

It makes and drops a database of its own, starts its own Redis, and stays on loopback. It needs two idle cores.
"""

import argparse
import random
import statistics
import sys
import tempfile
import time
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from pathlib import Path

import requests

from tests.support import main_job
from tests.support.installation import Installation, eventually, kill

UNFINISHED = "SELECT id FROM ledger_job WHERE state IN ('waiting', 'running')"
FAILED = "SELECT id FROM ledger_job WHERE state = 'failed'"
# Long enough that a worker's start is a small part of it.
BACKLOG = 96


def clear_backlog(site: Installation, workers: int) -> float:
    """Seconds to render the reports of tests that were signed while no worker took documents."""
    with ThreadPoolExecutor(2) as pool:
        list(pool.map(lambda _: main_job.awaiting_decision(site), range(BACKLOG)))
    eventually(lambda: not site.sql(f"{UNFINISHED} AND queue != 'documents'"), seconds=300)  # they would take a core
    started = [site.spawn(*site.program, "worker", "--queues", "documents") for _ in range(workers)]
    eventually(lambda: site.sql("SELECT id FROM ledger_job WHERE state = 'running' AND queue = 'documents'"))
    start = time.perf_counter()
    while site.sql(UNFINISHED):
        time.sleep(0.5)
    seconds = time.perf_counter() - start
    for worker in started:
        kill(worker)
    return seconds


def one_user(site: Installation, number: int, until: float) -> list[tuple[int, float]]:
    """Status and seconds of each request. Every tenth user does the main job, and the others read."""
    chance, answers = random.Random(number), []
    api = site.api(chance.choice(["manufacturer", "authority", "engineer"]))
    while time.monotonic() < until:
        if number % 10 == 0:
            main_job.grant(site, main_job.awaiting_decision(site))  # raises on any error
            continue
        start = time.perf_counter()
        path = chance.choice(["applications/", "tests/", "approvals/", "register/", "events/"])
        answer = api.send("GET", f"{path}?page_size=20")
        answers.append((answer.status_code, time.perf_counter() - start))
        answers.append((requests.get(f"{site.url}/public/?q=0200", timeout=60).status_code, 0.0))
        time.sleep(chance.uniform(0, 4))
    return answers


def load(site: Installation, users: int, seconds: int) -> bool:
    site.spawn(*site.program, "worker", "--queues", "documents")
    until = time.monotonic() + seconds
    with ThreadPoolExecutor(users) as pool:
        answers = [each for some in pool.map(lambda n: one_user(site, n, until), range(users)) for each in some]
    statuses = Counter(status for status, _ in answers)
    p95 = statistics.quantiles([took for _, took in answers if took], n=20)[-1]
    ((grants,),) = site.sql("SELECT count(*) FROM approvals_approval")
    print(f"{users} users for {seconds} s: {grants} grants; reads by status {dict(statuses)}; p95 {p95:.2f} s")
    return max(statuses) < 500 and not site.sql(FAILED) and "traceback" not in site.output


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--users", type=int, default=50)
    parser.add_argument("--seconds", type=int, default=120)
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder, closing(Installation(Path(folder))) as site:
        site.use_postgresql()
        site.start_redis()
        # All simulated visitors share one address.
        site.env |= {"TYPEMARK_DATA": str(site.data), "TYPEMARK_PUBLIC_RATE": "100000"}
        site.spawn(sys.executable, "-m", "tests.deployed.seed", site.data).wait()
        site.spawn(*site.program, "scheduler")
        site.spawn(*site.program, "worker", "--queues", "calculations,messages")
        site.start("web")

        one, two = clear_backlog(site, 1), clear_backlog(site, 2)
        print(f"{BACKLOG} reports: one worker {one:.1f} s, two {two:.1f} s: {one / two:.2f} times as fast (target 1.6)")
        return 0 if load(site, arguments.users, arguments.seconds) and one / two >= 1.6 else 1


if __name__ == "__main__":
    sys.exit(main())
