"""The demo's first start, against that of the released commit.

    python -m benchmarks.demo_start

It takes the release from the git history, and times each from the command to an officer's first page, in turn.
"""

import argparse
import compileall
import statistics
import subprocess
import sys
import tempfile
import time
from contextlib import closing
from pathlib import Path

from tests.support.crawling import visitor
from tests.support.installation import ROOT, Installation, eventually, is_listening

RELEASE = "7eca6d6"
TARGET = 1.0


def seconds_to_start(source: Path) -> float:
    with tempfile.TemporaryDirectory() as folder, closing(Installation(Path(folder))) as site:
        site.env["PYTHONPATH"] = str(source)
        start = time.perf_counter()
        server = site.spawn(*site.program, "demo", "--data", site.data, "--port", site.port)
        eventually(lambda: server.poll() is not None or is_listening(site.port), seconds=300, pause=0.02)
        visitor(site.wait_for(server), "authority")
        return time.perf_counter() - start


def main() -> int:
    parser = argparse.ArgumentParser()
    parser.add_argument("--rounds", type=int, default=5)
    with tempfile.TemporaryDirectory() as folder:
        archive = subprocess.run(["git", "archive", RELEASE], cwd=ROOT, capture_output=True, check=True).stdout
        subprocess.run(["tar", "-x", "-C", folder], input=archive, check=True)
        compileall.compile_dir(folder, quiet=1)
        rounds = [(seconds_to_start(Path(folder)), seconds_to_start(ROOT)) for _ in range(parser.parse_args().rounds)]
    released, today = map(statistics.median, zip(*rounds, strict=True))
    print(f"{today:.1f} s against {released:.1f} s for {RELEASE}: {today / released:.2f} times (target {TARGET})")
    return 0 if today <= TARGET * released else 1


if __name__ == "__main__":
    sys.exit(main())
