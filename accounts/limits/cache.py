"""The cache in which rate limits count."""

import logging
import time
from typing import Any

from django.core.cache.backends.base import DEFAULT_TIMEOUT, BaseCache
from django.core.cache.backends.locmem import LocMemCache
from django.core.cache.backends.redis import RedisCache
from redis import RedisError

logger = logging.getLogger(__name__)

PAUSE_S = 5
# By server, and shared by the threads of a process, each of which has a cache object of its own.
_down_until: dict[str, float] = {}


class RedisOrLocalCache(BaseCache):
    """Redis, shared by all processes. While it is down each process counts for itself, and work goes on."""

    def __init__(self, server: str, params: dict[str, Any]) -> None:
        super().__init__(params)
        self._server = server
        self._shared = RedisCache(server, params)
        self._local = LocMemCache(server, {"OPTIONS": {"MAX_ENTRIES": 100_000}})

    def add(self, key: str, value: Any, timeout: Any = DEFAULT_TIMEOUT, version: int | None = None) -> bool:
        return bool(self._ask("add", key, value, timeout, version))

    def get(self, key: str, default: Any = None, version: int | None = None) -> Any:
        return self._ask("get", key, default, version)

    def set(self, key: str, value: Any, timeout: Any = DEFAULT_TIMEOUT, version: int | None = None) -> None:
        self._ask("set", key, value, timeout, version)

    def incr(self, key: str, delta: int = 1, version: int | None = None) -> int:
        return int(self._ask("incr", key, delta, version))

    def delete(self, key: str, version: int | None = None) -> bool:
        return bool(self._ask("delete", key, version))

    def _ask(self, method: str, *arguments: Any) -> Any:
        if time.monotonic() >= _down_until.get(self._server, 0):
            try:
                return getattr(self._shared, method)(*arguments)
            except RedisError as error:
                logger.warning("Rate limits count per process while Redis is down (%s).", type(error).__name__)
                _down_until[self._server] = time.monotonic() + PAUSE_S
        return getattr(self._local, method)(*arguments)
