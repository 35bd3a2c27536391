"""PDFs made in a child process."""

import os
import signal
import time
from concurrent.futures import ThreadPoolExecutor

import pytest

from ledger.refusals import Unavailable
from reports.rendering.apart import Lane


@pytest.fixture
def lane(settings):
    settings.PDF_SECONDS = 60
    yield (lane := Lane(most_callers=1, niceness=1))
    lane.close()


def test_a_child_does_the_work_raises_its_errors_and_is_replaced_after_the_time_limit(lane, settings):
    child = lane.run(os.getpid)
    assert child == lane.run(os.getpid) != os.getpid() and lane.run(os.nice, 0) > os.nice(0)
    with pytest.raises(ValueError, match="non-hexadecimal"):
        lane.run(bytes.fromhex, "no")

    settings.PDF_SECONDS = 0.3
    with ThreadPoolExecutor(2) as pool:
        errors = [each.exception() for each in [pool.submit(lane.run, time.sleep, 60) for _ in range(2)]]
    assert sorted(error.codes for error in errors) == [["busy"], ["pdf_too_slow"]]

    settings.PDF_SECONDS = 60
    with pytest.raises(Unavailable, match="as when memory runs out"):
        lane.run(signal.raise_signal, signal.SIGKILL)
