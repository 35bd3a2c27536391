"""No body that the size limit lets in may cost much memory or time, or get a large answer."""

import re
import resource
import sys
from pathlib import Path

import pytest
import requests

from tests.support.main_job import RECORD, accepted, application_body

MIB = 2**20
MOST_GROWTH = 300 * MIB
MOST_CPU_SECONDS = 3


def keys(count):
    return dict.fromkeys(map("k{}".format, range(count)), 1)


def cpu_seconds(pid):
    return sum(map(int, Path(f"/proc/{pid}/stat").read_text().split()[13:15])) / 100


def memory(pid, kind):
    return int(re.search(rf"{kind}:\s+(\d+)", Path(f"/proc/{pid}/status").read_text())[1]) * 1024


@pytest.mark.skipif(sys.platform != "linux", reason="Reads /proc.")
def test_oversized_bodies_are_refused_cheaply(seeded):
    site = seeded().start("serve")
    (_, test), pid, application = accepted(site), site.server.pid, application_body(site)
    before = memory(pid, "VmHWM")
    # So that a relapse fails this test and not the machine.
    resource.prlimit(pid, resource.RLIMIT_AS, (memory(pid, "VmSize") + 2048 * MIB,) * 2)
    records = [
        {"modes": [{}] * 100_000},
        {"modes": [{}] * 1_000_000},
        {"modes": [{}] * 20_000},
        {"instruments": [{}] * 500, "modes": [{}] * 100},
        {"modes": [keys(2000)] * 100},
        {"repeatability": {"cycles": [{"modes": [{}] * 100}] * 100}},
        keys(350_000),
        {"k" * 2 * MIB: 1, "edition": "x" * 2 * MIB},
    ]
    sent = [("engineer", "PUT", f"{test}record/", RECORD | each) for each in records]
    sent += [
        ("engineer", "POST", "tests/", {"record": RECORD | records[2]}),
        ("manufacturer", "POST", "applications/", application | keys(350_000)),
        ("manufacturer", "POST", "applications/", application | {"family": {"engines": [keys(400)] * 500}}),
    ]

    for number, (who, method, path, body) in enumerate(sent):
        api, started = site.api(who), cpu_seconds(pid)
        answer = requests.request(method, api.base + path, json=body, headers=api.headers, timeout=120)

        assert answer.status_code == 400, (number, answer.text[:500])
        assert len(answer.json()["errors"]) <= 200 and len(answer.content) < 100_000, number
        assert cpu_seconds(pid) - started < MOST_CPU_SECONDS, number
        assert memory(pid, "VmHWM") - before < MOST_GROWTH, number
