"""Two people at once. SQLite's test database has one connection, so these need PostgreSQL."""

from concurrent.futures import ThreadPoolExecutor
from threading import Barrier

import pytest
from django.db import connection

from approvals.models import Approval, Communication
from tests.approvals.helpers import application_in, post

pytestmark = pytest.mark.skipif(connection.vendor != "postgresql", reason="Needs concurrent connections.")


def at_once(*requests):
    start = Barrier(len(requests))

    def send(request):
        start.wait()
        try:
            return post(*request).status_code
        finally:
            connection.close()

    with ThreadPoolExecutor(len(requests)) as pool:
        return sorted(pool.map(send, requests))


def test_each_application_is_decided_once_and_no_number_is_given_twice(transactional_db, cast, api):
    applications = [application_in("decision", cast) for _ in range(3)]
    grants = [(api("authority"), each, "grant", {"production_controls_verified": True}) for each in applications * 2]
    assert at_once(*grants) == [200] * 3 + [409] * 3
    assert sorted(Approval.objects.values_list("number", flat=True)) == ["020001", "020002", "020003"]
    assert Communication.objects.count() == 3

    first, second, _third = Approval.objects.all()
    assert at_once(*((api("manufacturer"), first, "modifications", {"description": "New"}) for _ in range(3))) == [
        201,
        409,
        409,
    ]
    at_once(
        (api("manufacturer"), second, "modifications", {"description": "New"}),
        (api("authority"), second, "withdraw", {"reason": "Ended"}),
    )
    assert not any(each.is_open for each in second.applications.all())
