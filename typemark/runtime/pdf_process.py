"""The child of `reports.rendering.apart`. It ends when its parent closes the line, or dies."""

import gc
import os
import signal
import sys
from contextlib import suppress
from multiprocessing.connection import Connection

from django.db import connections

from reports.rendering.apart import Failure
from typemark.runtime.startup import set_up_django
from typemark.stack import with_stack_room


def answer(line: Connection) -> None:
    while True:
        seconds, (make, args, kwargs) = line.recv()
        # Left unhandled, the alarm ends the process even inside a library's own code.
        signal.setitimer(signal.ITIMER_REAL, seconds)
        try:
            made = make(*args, **kwargs)
        except Exception as error:
            made = Failure.of(error)
        signal.setitimer(signal.ITIMER_REAL, 0)
        connections.close_all()
        line.send(made)
        gc.collect()  # a laid-out document is one large cycle


if __name__ == "__main__":
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    os.nice(int(sys.argv[2]))
    set_up_django()
    with suppress(EOFError, OSError):
        with_stack_room(answer, Connection(int(sys.argv[1])))
