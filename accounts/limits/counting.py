"""Counting requests by the minute."""

from time import time

from allauth.account.adapter import get_adapter
from allauth.core.internal.ratelimit import truncate_ip
from django.conf import settings
from django.core.cache import cache
from django.http import HttpRequest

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
