"""Rate limits that hold across processes: requests are counted by the minute in a shared cache."""

import logging
from time import monotonic, time
from typing import Any

from allauth.account.adapter import get_adapter
from allauth.core.internal.ratelimit import truncate_ip
from django.conf import settings
from django.core.cache import cache
from django.core.cache.backends.base import DEFAULT_TIMEOUT, BaseCache
from django.core.cache.backends.locmem import LocMemCache
from django.core.cache.backends.redis import RedisCache
from django.http import HttpRequest
from redis import RedisError

from accounts.models import ApiToken

WINDOW_S = 60


def wait_for_token(token: ApiToken) -> int:
    """Count a request. The answer is the seconds to wait, or 0 if it may go ahead."""
    return _count(f"token:{token.pk}", settings.TOKEN_REQUESTS_PER_MINUTE)


def wait_for_stranger(request: HttpRequest) -> int:
    """The same for a request without a session or a good token, by its network address."""
    address = truncate_ip(get_adapter().get_client_ip(request))
    return _count(f"address:{address}", settings.PUBLIC_REQUESTS_PER_MINUTE)


def _count(who: str, allowance: int) -> int:
    window, elapsed = divmod(int(time()), WINDOW_S)
    key = f"requests:{who}:{window}"
    # Both steps are atomic in the cache, so racing processes lose no count.
    cache.add(key, 0, 2 * WINDOW_S)
    try:
        used = cache.incr(key)
    except ValueError:  # the cache was emptied or went down in between
        return 0
    return WINDOW_S - elapsed if used > allowance else 0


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
        if monotonic() >= _down_until.get(self._server, 0):
            try:
                return getattr(self._shared, method)(*arguments)
            except RedisError as error:
                logger.warning("Rate limits count per process while Redis is down (%s).", type(error).__name__)
                _down_until[self._server] = monotonic() + PAUSE_S
        return getattr(self._local, method)(*arguments)
