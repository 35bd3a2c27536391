"""Every acknowledged act survives, every document arrives once, and numbers have no gap or twin."""

import os
import resource
import signal
import sys
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress

import pytest
import redis
import requests
from django.conf import settings

from tests.support import main_job
from tests.support.installation import eventually, kill
from tests.support.main_job import RECORD, VERIFIED, accepted, application_body, awaiting_decision, grant, issued_pdf
from tests.support.relay import Relay

RENDERING = "SELECT id FROM ledger_job WHERE state = 'running' AND queue = 'documents'"


def assert_all_is_done_once(site):
    eventually(lambda: not site.sql("SELECT id FROM ledger_job WHERE state IN ('waiting', 'running')"), seconds=240)
    assert not site.sql("SELECT task, error FROM ledger_job WHERE state = 'failed'")
    issued = site.sql("SELECT subject_id FROM ledger_auditentry WHERE action = 'issue_document'")
    assert Counter(issued) == Counter(site.sql("SELECT id FROM reports_document"))
    assert "Intact" in site.audit()


def numbers(site):
    return sorted(approval["number"] for approval in site.api("authority")("GET", "approvals/")["results"])


def signed_in(site, who):
    session, user = requests.Session(), site.users[who]
    form = session.get(f"{site.url}/tokens/", timeout=60)
    token = session.cookies[settings.CSRF_COOKIE_NAME]
    session.post(form.url, {"login": user["email"], "password": user["password"], "csrfmiddlewaretoken": token})
    assert session.get(f"{site.url}/tokens/", allow_redirects=False).status_code == 200
    return session


@pytest.fixture
def apart(seeded):
    """Web server and scheduler as processes of their own, and no worker yet."""
    site = seeded("postgresql")
    site.env["TYPEMARK_DATA"] = str(site.data)
    site.spawn(*site.program, "scheduler")
    return site.start("web")


def test_a_server_killed_in_mid_job_and_under_writes_loses_nothing(site):
    approval = grant(site, awaiting_decision(site))
    manufacturer, acknowledged = site.api("manufacturer"), []

    def keep_applying():
        with suppress(requests.RequestException):
            while True:
                acknowledged.append(manufacturer("POST", "applications/", application_body(site))["id"])

    with ThreadPoolExecutor(3) as pool:
        writers = [pool.submit(keep_applying) for _ in range(3)]
        eventually(lambda: len(acknowledged) >= 3 and site.sql(RENDERING), pause=0.05)
        kill(site.server)
    assert [writer.result() for writer in writers] == [None] * 3

    site.start("serve")
    assert all(manufacturer("GET", f"applications/{each}/")["state"] == "draft" for each in acknowledged)
    issued_pdf(site, approval["communications"][0]["document"])
    assert_all_is_done_once(site)


def test_the_job_of_a_killed_worker_goes_to_the_next(apart):
    first = apart.spawn(*apart.program, "worker")
    approval = grant(apart, awaiting_decision(apart))
    ((interrupted,),) = eventually(lambda: apart.sql(RENDERING), pause=0.05)
    kill(first)

    apart.spawn(*apart.program, "worker")

    issued_pdf(apart, approval["communications"][0]["document"])
    assert_all_is_done_once(apart)
    assert apart.sql(f"SELECT state FROM ledger_job WHERE id = '{interrupted}'") == [("done",)]


@pytest.mark.parametrize("fault", [signal.SIGKILL, signal.SIGSTOP], ids=["down", "stalled"])
def test_an_act_stands_while_redis_is_away_and_its_documents_follow(seeded, fault):
    site = seeded("postgresql").start("serve")
    application = awaiting_decision(site)
    os.kill(site.redis.pid, fault)

    approval = grant(site, application)

    assert approval["number"] == "020001"
    assert requests.get(f"{site.url}/readyz", timeout=30).json()["queue"] is False
    kill(site.redis)
    site.start_redis()
    issued_pdf(site, approval["communications"][0]["document"])
    assert_all_is_done_once(site)


def test_jobs_survive_an_emptied_redis(apart):
    _, test = accepted(apart)
    apart.api("engineer")("PUT", f"{test}record/", RECORD)
    broker = redis.Redis.from_url(apart.env["CELERY_BROKER_URL"])
    assert broker.llen("calculations") >= 1
    broker.flushall()

    apart.spawn(*apart.program, "worker")

    assert main_job.result_of(apart, test)["verdict"] == "pass"


def test_tasks_delivered_twice_to_two_workers_act_once(apart):
    workers = [apart.spawn(*apart.program, "worker") for _ in range(2)]
    grant(apart, awaiting_decision(apart))
    broker = redis.Redis.from_url(apart.env["CELERY_BROKER_URL"])
    assert_all_is_done_once(apart)
    for worker in workers:
        kill(worker)

    # As if every worker had died between finishing its job and saying so, and the queue then doubled each message.
    apart.sql("UPDATE ledger_job SET state = 'waiting', published_at = NULL WHERE queue != 'messages'")
    for queue in ("calculations", "documents"):
        broker.lpush(queue, *eventually(lambda queue=queue: broker.lrange(queue, 0, -1)))
    for _ in range(2):
        apart.spawn(*apart.program, "worker")

    assert_all_is_done_once(apart)
    assert apart.sql("SELECT count(*) FROM testing_testresult") == [(1,)]


def test_a_job_run_again_by_the_embedded_worker_acts_once(seeded):
    site = seeded().start("serve")
    approval, pdf = main_job.walk(site)
    assert_all_is_done_once(site)

    site.sql("UPDATE ledger_job SET state = 'waiting', published_at = NULL")

    assert_all_is_done_once(site)
    assert issued_pdf(site, approval["communications"][0]["document"]) == pdf


@pytest.mark.skipif(sys.platform != "linux", reason="Another process's limits can be set on Linux only.")
def test_a_full_disk_refuses_plainly_and_work_goes_on_when_there_is_room(site):
    """The disk is simulated: the server may write no file beyond its first kilobyte."""
    application = awaiting_decision(site)
    assert_all_is_done_once(site)
    authority, unlimited = site.api("authority"), resource.RLIM_INFINITY

    resource.prlimit(site.server.pid, resource.RLIMIT_FSIZE, (1024, unlimited))
    assert requests.get(f"{site.url}/readyz", timeout=30).json()["storage"] is False
    answer = authority.send("POST", f"{application}grant/", VERIFIED)
    if site.database:  # its database has a disk of its own, so the act stands and the documents wait
        assert answer.status_code == 200
        eventually(lambda: site.sql("SELECT id FROM ledger_job WHERE error LIKE 'Held up by OSError%'"))
    else:
        assert (answer.status_code, answer.json()["errors"][0]["code"]) == (503, "unavailable")
    resource.prlimit(site.server.pid, resource.RLIMIT_FSIZE, (unlimited, unlimited))

    if not site.database:
        grant(site, application)
    assert numbers(site) == ["020001"]
    assert_all_is_done_once(site)


def test_a_stalled_or_absent_database_is_named_in_time_and_takes_no_thread_for_good(seeded):
    site = seeded("postgresql")
    with Relay(site.env["DATABASE_URL"]) as relay, ThreadPoolExecutor(12) as pool:
        site.env["DATABASE_URL"] = relay.url
        session = signed_in(site.start("serve"), "authority")

        def status(path):
            return requests.get(site.url + path, cookies=session.cookies, timeout=20).status_code

        assert set(pool.map(status, ["/"] * 12)) == {200}  # so that the threads hold connections
        relay.stall()
        assert requests.get(f"{site.url}/readyz", timeout=6).json()["database"] is False
        check = pool.submit(site.run, "check", "--data", site.data)
        assert set(pool.map(status, ["/"] * 11)) == {503}
        assert session.get(f"{site.url}/healthz", timeout=2).status_code == 200
        assert "database cannot be opened" in check.result().stderr

        relay.refuse()
        assert [status(path) for path in ("/", "/readyz", "/healthz")] == [503, 503, 200]
        assert site.api("authority").send("GET", "approvals/").status_code == 503

        relay.resume()
        eventually(lambda: status("/") == status("/readyz") == 200, seconds=20)


def test_twenty_racing_grants_give_numbers_without_gap_or_twin(site):
    with ThreadPoolExecutor(20) as pool:
        applications = list(pool.map(lambda _: awaiting_decision(site), range(5)))
        authority = site.api("authority")
        answers = list(pool.map(lambda each: authority.send("POST", f"{each}grant/", VERIFIED), applications * 4))

    assert Counter(answer.status_code for answer in answers) == {200: 5, 409: 15}
    assert numbers(site) == ["020001", "020002", "020003", "020004", "020005"]
    assert_all_is_done_once(site)


def test_racing_requests_with_one_idempotency_key_make_one_application(site):
    manufacturer, body = site.api("manufacturer"), application_body(site)
    with ThreadPoolExecutor(8) as pool:
        key = {"Idempotency-Key": "order-17"}
        answers = list(pool.map(lambda _: manufacturer.send("POST", "applications/", body, **key), range(8)))

    (only,) = manufacturer("GET", "applications/")["results"]
    assert {(answer.status_code, answer.json()["id"]) for answer in answers} == {(201, only["id"])}
