"""Making PDFs in a child process, which can use another core than the pages do, and ends at a time limit."""

import logging
import os
import signal
import subprocess
import sys
import threading
from collections.abc import Callable
from multiprocessing import Pipe
from multiprocessing.connection import Connection
from typing import ParamSpec

from django.conf import settings
from django.utils.translation import gettext as _

from ledger.refusals import Refusal, Unavailable

P = ParamSpec("P")

logger = logging.getLogger(__name__)

CHILD = "typemark.runtime.pdf_process"


class Lane:
    """One child, started at first need, for one PDF at a time. Callers beyond `most_callers` are turned away."""

    def __init__(self, most_callers: int, niceness: int = 0) -> None:
        self._niceness = niceness
        self._places, self._turn = threading.BoundedSemaphore(most_callers), threading.Lock()
        self._child: tuple[subprocess.Popen[bytes], Connection] | None = None

    def run(self, make: Callable[P, bytes], *args: P.args, **kwargs: P.kwargs) -> bytes:
        """The child has its own database connection, so `make` sees only what is committed."""
        if not settings.PDF_SECONDS:
            return make(*args, **kwargs)
        if not self._places.acquire(blocking=False):
            raise Unavailable(Refusal("busy", _("Many PDFs are being made just now. Try again in a moment.")))
        try:
            with self._turn:
                pdf = self._ask((make, args, kwargs))
        finally:
            self._places.release()
        if pdf is None:
            # An error does not cross between processes whole, and its kind decides what happens next.
            logger.warning("A PDF failed in its own process, and is tried here for the cause.")
            return make(*args, **kwargs)
        return pdf

    def close(self) -> None:
        if self._child:
            (process, line), self._child = self._child, None
            line.close()
            process.wait()

    def _ask(self, request: object) -> bytes | None:
        if self._child and self._child[0].poll() is not None:
            self.close()
        process, line = self._child = self._child or _start(self._niceness)
        try:
            line.send((settings.PDF_SECONDS, request))
            answer: bytes | None = line.recv()
        except (EOFError, OSError):
            self.close()
            raise _ended(process.returncode) from None
        return answer


def _start(niceness: int) -> tuple[subprocess.Popen[bytes], Connection]:
    ours, theirs = Pipe()
    with theirs:
        process = subprocess.Popen(
            [sys.executable, "-m", CHILD, str(theirs.fileno()), str(niceness)],
            stdin=subprocess.DEVNULL,
            pass_fds=[theirs.fileno()],
            env=os.environ | {"PYTHONPATH": os.pathsep.join(map(os.path.abspath, sys.path))},
        )
    return process, ours


def _ended(status: int) -> Unavailable:
    if status == -signal.SIGALRM:
        text = _("Making the PDF took longer than the limit of %s seconds.") % settings.PDF_SECONDS
        return Unavailable(Refusal("pdf_too_slow", text))
    return Unavailable(Refusal("pdf_stopped", _("The process that makes PDFs stopped, as when memory runs out.")))


# Two lanes, so that a mark or a preview never waits behind a backlog. Its callers must leave pages some threads.
FOR_JOBS, FOR_REQUESTS = Lane(most_callers=4, niceness=5), Lane(most_callers=12)
