"""Making PDFs in a child process, which can use another core than the pages do, and ends at a time limit."""

import os
import pickle
import signal
import subprocess
import sys
import threading
import traceback
from collections.abc import Callable
from multiprocessing import Pipe
from multiprocessing.connection import Connection
from typing import NamedTuple, ParamSpec

from django.conf import settings
from django.utils.translation import gettext as _

from ledger.refusals import Refusal, Unavailable

P = ParamSpec("P")

CHILD = "typemark.runtime.pdf_process"


class Failure(NamedTuple):
    """An error on its way from the child. Its kind and cause decide whether a job waits, and what a user is told."""

    error: BaseException
    cause: BaseException | None
    trace: str

    @classmethod
    def of(cls, error: Exception) -> "Failure":
        cause = error.__cause__ and _portable(error.__cause__)
        return cls(_portable(error), cause, "".join(traceback.format_exception(error)))


def _portable(error: BaseException) -> BaseException:
    """Some libraries' errors cannot be pickled, or not read back."""
    try:
        pickle.loads(pickle.dumps(error))
    except Exception:
        return RuntimeError(f"{type(error).__name__}: {error}")
    return error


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
                answer = self._ask((make, args, kwargs))
        finally:
            self._places.release()
        if isinstance(answer, Failure):
            answer.error.add_note(f"In the process that makes PDFs:\n{answer.trace}")
            raise answer.error from answer.cause
        return answer

    def close(self) -> None:
        if self._child:
            (process, line), self._child = self._child, None
            line.close()
            process.wait()

    def _ask(self, request: object) -> bytes | Failure:
        if self._child and self._child[0].poll() is not None:
            self.close()
        process, line = self._child = self._child or _start(self._niceness)
        try:
            line.send((settings.PDF_SECONDS, request))
            answer: bytes | Failure = line.recv()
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
