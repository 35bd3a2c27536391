"""PDFs made in a child process."""

import errno
import os
import signal
import sqlite3
import threading
import time
from concurrent.futures import ThreadPoolExecutor

import pytest
from django.db import OperationalError

from ledger.refusals import BadInput, DamagedFile, Outage, Refusal, Unavailable, as_refusal, is_outage
from reports.rendering.apart import Lane


@pytest.fixture
def lane(settings):
    settings.PDF_SECONDS = 60
    yield (lane := Lane(most_callers=1, niceness=1))
    lane.close()


def fail(kind, parent):
    """Only in the child: a second try in this process would succeed."""
    if os.getpid() == parent:
        return b"made again"
    if kind == "query":
        try:
            sqlite3.connect(":memory:").execute("no query")
        except sqlite3.Error as error:
            raise OperationalError(str(error)) from error
    raise {
        "storage": Outage("away"),
        "disk": OSError(errno.ENOSPC, "full"),
        "file": DamagedFile(Refusal("file_missing", "Gone."), "ab12"),
        "input": BadInput(Refusal("invalid", "Too wide.", attr="size")),
        "foreign": LookupError("holds a lock", threading.Lock()),
    }[kind]


def check_that_errors_keep_their_meaning(lane):
    def error_of(kind):
        with pytest.raises(Exception) as raised:
            lane.run(fail, kind, os.getpid())
        assert "in fail" in raised.value.__notes__[0]
        return raised.value

    assert [is_outage(error_of(kind)) for kind in ("storage", "disk", "query")] == [True, True, False]
    assert as_refusal(error_of("file")).codes == ["file_missing"]
    assert error_of("input").refusals == (Refusal("invalid", "Too wide.", attr="size"),)
    assert str(error_of("foreign")).startswith("LookupError: ('holds a lock'")


def test_a_child_does_the_work_raises_its_errors_and_is_replaced_after_the_time_limit(lane, settings):
    child = lane.run(os.getpid)
    assert child == lane.run(os.getpid) != os.getpid() and lane.run(os.nice, 0) > os.nice(0)
    with pytest.raises(ValueError, match="non-hexadecimal"):
        lane.run(bytes.fromhex, "no")
    check_that_errors_keep_their_meaning(lane)
    assert lane.run(os.getpid) == child

    settings.PDF_SECONDS = 0.3
    with ThreadPoolExecutor(2) as pool:
        errors = [each.exception() for each in [pool.submit(lane.run, time.sleep, 60) for _ in range(2)]]
    assert sorted(error.codes for error in errors) == [["busy"], ["pdf_too_slow"]]

    settings.PDF_SECONDS = 60
    with pytest.raises(Unavailable, match="as when memory runs out"):
        lane.run(signal.raise_signal, signal.SIGKILL)
