"""Keeping a stalled service from taking every thread of a process."""

import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager

PAUSE_SECONDS = 2.0


class Fuse:
    """Once it has blown, callers are refused at once. After a pause, one at a time may try the service again."""

    def __init__(self, refusal: Callable[[], Exception], blows_on: tuple[type[Exception], ...]) -> None:
        self._refusal, self._blows_on = refusal, blows_on
        self._blown_at: float | None = None
        self._trial = threading.Lock()

    def blow(self) -> None:
        self._blown_at = time.monotonic()

    @contextmanager
    def guarding(self) -> Iterator[None]:
        blown_at = self._blown_at
        if blown_at is not None and not (time.monotonic() > blown_at + PAUSE_SECONDS and self._trial.acquire(False)):
            raise self._refusal()
        try:
            yield
        except self._blows_on:
            self.blow()
            raise
        finally:
            if blown_at is not None:
                if self._blown_at == blown_at:
                    self._blown_at = None
                self._trial.release()
