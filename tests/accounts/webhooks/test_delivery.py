import base64
import hashlib
import hmac
import json
import time
from contextlib import suppress
from ipaddress import ip_network
from types import SimpleNamespace

import pytest
from django.urls import reverse
from django.utils import timezone

from accounts.members import set_roles
from accounts.models import Delivery, Webhook
from accounts.notifications import notify
from accounts.webhooks import delivery
from accounts.webhooks.subscriptions import add_webhook, remove_webhook
from ledger.models import AuditEntry, Job
from tests.accounts.loopback import serving


@pytest.fixture
def receiver(cast, settings):
    """A loopback server that the operator has allowed, with the manufacturer's webhook on it."""
    settings.WEBHOOK_ALLOWED_NETWORKS = [ip_network("127.0.0.1/32")]
    state = SimpleNamespace(calls=[], status=200, before_answer=lambda request: None)

    def answer(request, body):
        state.calls.append((request.path, request.headers, body))
        state.before_answer(request)
        return state.status, {"Location": "/elsewhere"}, b""

    with serving(answer) as state.url:
        state.secret = add_webhook(cast["manufacturer"], state.url + "/in?key=own-secret")
        yield state


@pytest.fixture
def attempt(run_jobs):
    def run_next_attempt():
        Job.objects.update(due_at=timezone.now())
        run_jobs(reraise=False)

    return run_next_attempt


def happen(member):
    organisation = member.organisation
    return notify([organisation], "approval.granted", "Granted", subject=organisation, url="/", detail="Family X9")[0]


def test_the_own_events_arrive_signed_and_without_detail(cast, receiver, attempt):
    event = happen(cast["manufacturer"])
    happen(cast["rival"])
    attempt()
    [(path, headers, body)] = receiver.calls
    signed = f"{headers['webhook-id']}.{headers['webhook-timestamp']}.".encode() + body
    mac = hmac.new(base64.b64decode(receiver.secret.removeprefix("whsec_")), signed, hashlib.sha256)
    assert headers["webhook-signature"] == "v1," + base64.b64encode(mac.digest()).decode()
    assert (path, json.loads(body)["id"], json.loads(body)["sequence"]) == ("/in?key=own-secret", str(event.pk), 1)
    assert b"X9" not in body
    stored = str([*Webhook.objects.values(), *AuditEntry.objects.values()])
    assert receiver.secret not in stored
    assert "own-secret" not in stored


def test_a_failure_is_retried_under_the_same_id_and_a_redirect_is_not_followed(cast, receiver, attempt):
    happen(cast["manufacturer"])
    for receiver.status in (500, 307, 204, 200):
        attempt()
    assert [path for path, _, _ in receiver.calls] == ["/in?key=own-secret"] * 3
    assert len({headers["webhook-id"] for _, headers, _ in receiver.calls}) == 1
    assert Delivery.objects.values_list("state", "attempts").get() == ("done", 3)


def test_it_is_given_up_after_nine_attempts(cast, receiver, attempt, web):
    receiver.status = 503
    web("manufacturer").post(f"/webhooks/{Webhook.objects.get().pk}/try/")
    for _ in range(10):
        attempt()
    assert len(receiver.calls) == 9
    assert "Given up" in web("manufacturer").get("/webhooks/").text


def test_the_guard_holds_on_adding_and_again_on_sending(cast, receiver, attempt, settings, web):
    settings.WEBHOOK_ALLOWED_NETWORKS = []
    assert "private or local" in web("rival").post("/webhooks/", {"url": receiver.url}).text
    happen(cast["manufacturer"])
    attempt()
    assert not receiver.calls
    assert "private or local" in Delivery.objects.get().outcome


def test_a_removed_webhook_gets_nothing_more(cast, receiver, attempt, web):
    happen(cast["manufacturer"])
    assert web("rival").post(f"/webhooks/{Webhook.objects.get().pk}/remove/").status_code == 404
    assert web("engineer").get("/webhooks/").status_code == 403
    remove_webhook(cast["manufacturer"], Webhook.objects.get())
    attempt()
    assert not receiver.calls


def test_a_trickling_receiver_cannot_hold_the_worker(cast, receiver, attempt, monkeypatch):
    monkeypatch.setattr(delivery, "TIMEOUT_S", 0.3)
    sent = []

    def trickle(request):
        with suppress(OSError):
            while len(sent) < 400:
                sent.append(request.wfile.write(b"H"))
                time.sleep(0.02)

    receiver.before_answer = trickle
    happen(cast["manufacturer"])
    attempt()
    assert len(sent) < 400
    assert Delivery.objects.get().state == "pending"


def test_a_manager_is_warned_before_and_told_after_a_change_of_role_ends_webhooks(cast, web, receiver):
    leaving = cast["manufacturer"]
    staying = leaving.organisation.memberships.create(user=cast["rival"].user, roles=["manager"])
    host = Webhook.objects.get().host
    assert host in web("manufacturer").get(reverse("member-roles", args=[leaving.pk])).text
    set_roles(staying, leaving, ["applicant"])
    told = staying.notifications.get().event
    assert (told.kind, told.detail, Webhook.objects.get().is_active) == ("webhook.ended", host, False)
