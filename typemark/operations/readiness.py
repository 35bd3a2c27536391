"""Whether this process can do its work: asked with a time limit, so that a stalled service gives an answer too."""

import logging
import threading
from collections.abc import Callable
from concurrent.futures import Future, wait
from time import monotonic
from typing import Any, cast

from django.conf import settings
from django.core.files.storage import default_storage
from django.db import connection
from redis import Redis

from ledger.files import sample_of_files
from ledger.models import AuditHead
from ledger.storage import try_writing
from typemark.runtime.keys import has_keys

PATIENCE_SECONDS = 4.0
logger = logging.getLogger(__name__)


class _Probe:
    """One question at a time, in a thread of its own. Whoever asks meanwhile shares its answer and its deadline."""

    def __init__(self, ask: Callable[[], object]) -> None:
        self._ask, self._lock = ask, threading.Lock()
        self._latest: tuple[Future[str], float] | None = None

    def start(self) -> None:
        with self._lock:
            if self._latest is None or self._latest[0].done():
                answer: Future[str] = Future()
                self._latest = answer, monotonic() + PATIENCE_SECONDS
                threading.Thread(target=self._run, args=[answer], name="probe", daemon=True).start()

    def fault(self) -> str:
        assert self._latest
        answer, deadline = self._latest
        wait([answer], timeout=max(deadline - monotonic(), 0))
        return answer.result() if answer.done() else f"No answer within {PATIENCE_SECONDS:g} s."

    def _run(self, answer: Future[str]) -> None:
        try:
            self._ask()
        except Exception as error:
            answer.set_result(str(error) or type(error).__name__)
        else:
            answer.set_result("")
        finally:
            connection.close()


def _ask_database() -> None:
    AuditHead.objects.exists()
    if connection.vendor == "sqlite":
        try_writing(settings.DATA_DIR)


def _ask_queue() -> None:
    if not settings.EMBEDDED_QUEUE:
        with Redis.from_url(
            settings.CELERY_BROKER_URL, socket_timeout=2, socket_connect_timeout=2, retry=None
        ) as redis:
            redis.ping()


def _ask_storage() -> None:
    cast(Any, default_storage).probe()
    if not has_keys(settings.DATA_DIR):
        raise FileNotFoundError("The data folder has lost its encryption keys.")


def _ask_for_files() -> None:
    """One lost file is no reason to stop serving. Most of them gone is a wrong or unmounted storage."""
    found = sample_of_files(5)
    if found.count(False) > found.count(True):
        raise FileNotFoundError("It lacks the database's files.")


_PROBES = {
    "database": _Probe(_ask_database),
    "queue": _Probe(_ask_queue),
    "storage": _Probe(_ask_storage),
}
_FILES = _Probe(_ask_for_files)


def faults() -> dict[str, str]:
    """What is wrong with each part. Empty for one that works."""
    for probe in _PROBES.values():
        probe.start()
    found = {part: probe.fault() for part, probe in _PROBES.items()}
    if not found["database"] and not found["storage"]:
        _FILES.start()
        found["storage"] = _FILES.fault()
    for part, fault in found.items():
        if fault:
            logger.error("The %s cannot be used: %s", part, fault)
    return found
