import os
import socket
import uuid
from concurrent.futures import ThreadPoolExecutor
from types import SimpleNamespace

import pytest
from django.conf import settings as configured
from django.test import Client
from redis import Redis

from accounts import rate_limits
from typemark.settings import access


@pytest.fixture(autouse=True)
def clock(monkeypatch):
    now = SimpleNamespace(seconds=15)
    monkeypatch.setattr(rate_limits, "time", lambda: now.seconds)
    return now


def redis_at(url):
    return {"default": {"BACKEND": "accounts.rate_limits.RedisOrLocalCache", "LOCATION": url}}


def test_the_default_allows_thirty_requests_a_second():
    assert access.TOKEN_REQUESTS_PER_MINUTE >= 30 * 60


def test_each_token_has_its_own_allowance_which_comes_back(api, settings, clock):
    settings.TOKEN_REQUESTS_PER_MINUTE = 2
    client = api("engineer")
    answers = [client.get("/api/v1/me/") for _ in range(3)]
    assert [answer.status_code for answer in answers] == [200, 200, 429]
    assert (answers[2]["Retry-After"], answers[2].json()["errors"][0]["code"]) == ("45", "throttled")
    assert api("engineer").get("/api/v1/me/").status_code == 200
    clock.seconds = 60
    assert client.get("/api/v1/me/").status_code == 200


def test_wrong_tokens_count_against_the_address_and_spare_good_ones(api, client, settings):
    settings.PUBLIC_REQUESTS_PER_MINUTE = 2
    statuses = [client.get("/api/v1/me/", headers={"Authorization": "Bearer no"}).status_code for _ in range(3)]
    assert statuses == [401, 401, 429]
    assert api("engineer").get("/api/v1/me/").status_code == 200


def test_public_pages_are_limited_by_address_but_not_members_or_probes(web, client, settings):
    settings.PUBLIC_REQUESTS_PER_MINUTE = 1
    assert client.get("/accounts/login/").status_code == 200
    assert client.get("/accounts/login/", headers={"X-Forwarded-For": "192.0.2.9"}).status_code == 429
    assert Client(REMOTE_ADDR="192.0.2.9").get("/accounts/login/").status_code == 200
    assert (client.get("/healthz").status_code, web("rival").get("/tokens/").status_code) == (200, 200)


def test_counting_goes_on_while_redis_is_down(api, settings):
    with socket.socket() as deaf:
        deaf.bind(("127.0.0.1", 0))
        settings.CACHES = redis_at(f"redis://127.0.0.1:{deaf.getsockname()[1]}")
        settings.TOKEN_REQUESTS_PER_MINUTE = 1
        client = api("engineer")
        assert [client.get("/api/v1/me/").status_code for _ in range(2)] == [200, 429]


@pytest.mark.database
@pytest.mark.skipif(configured.EMBEDDED_QUEUE, reason="needs CELERY_BROKER_URL to name Redis")
def test_racing_connections_share_one_exact_count_in_redis(settings):
    settings.CACHES, settings.TOKEN_REQUESTS_PER_MINUTE = redis_at(os.environ["CELERY_BROKER_URL"]), 50
    token = SimpleNamespace(pk=uuid.uuid4())
    with ThreadPoolExecutor(8) as pool:
        waits = list(pool.map(rate_limits.wait_for_token, [token] * 120))
    assert waits.count(0) == 50
    assert int(Redis.from_url(settings.CELERY_BROKER_URL).get(f":1:requests:token:{token.pk}:0")) == 120
