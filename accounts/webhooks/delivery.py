"""Posting an event, signed as the Standard Webhooks convention has it."""

import base64
import hmac
import json
import socket
import threading
import time
from collections.abc import Sequence
from contextlib import closing, suppress
from datetime import timedelta
from http.client import HTTPException
from uuid import UUID

from django.db.models import F, QuerySet
from django.utils.translation import gettext as _
from urllib3.connection import HTTPConnection, HTTPSConnection
from urllib3.exceptions import ConnectTimeoutError, HTTPError

from accounts.api.serializers import EventSerializer
from accounts.event_feed import numbered_events
from accounts.models import Delivery, Event, Webhook
from accounts.secrets import decrypt
from accounts.webhooks.targets import Target, UnfitTarget, checked_target
from ledger.jobs import Queue, job
from ledger.queries import compiled

SECRET_PREFIX = "whsec_"
TIMEOUT_S = 5.0


class NotDelivered(Exception):
    """Raised so that the job is tried again."""


def queue_deliveries(events: Sequence[Event]) -> None:
    event_of = {event.organisation_id: event for event in events}
    for webhook in _webhooks(list(event_of)):
        queue_delivery(webhook, event_of[webhook.organisation_id])


@compiled
def _webhooks(organisations: list[UUID]) -> QuerySet[Webhook]:
    return Webhook.objects.filter(organisation__pk__in=organisations, is_active=True)


def queue_delivery(webhook: Webhook, event: Event) -> None:
    delivery = Delivery.objects.create(webhook=webhook, event=event)
    deliver.enqueue(webhook.organisation_id, delivery_id=str(delivery.pk))


def _give_up(delivery_id: str) -> None:
    Delivery.objects.filter(pk=delivery_id).update(state=Delivery.State.FAILED)


@job(queue=Queue.MESSAGES, max_attempts=9, first_retry=timedelta(seconds=30), on_failure=_give_up)
def deliver(delivery_id: str) -> None:
    due = Delivery.objects.filter(pk=delivery_id, webhook__is_active=True).exclude(state=Delivery.State.DONE)
    delivery = due.select_related("webhook").first()
    if delivery is None:
        return
    event = numbered_events(delivery.webhook.organisation_id).get(pk=delivery.event_id)
    arrived, outcome = _attempt(delivery.webhook, event)
    state = Delivery.State.DONE if arrived else Delivery.State.PENDING
    due.update(state=state, outcome=outcome, attempts=F("attempts") + 1)
    if not arrived:
        raise NotDelivered(outcome)


def signature(secret: str, event_id: str, timestamp: str, body: bytes) -> str:
    key = base64.b64decode(secret.removeprefix(SECRET_PREFIX))
    return "v1," + base64.b64encode(hmac.digest(key, f"{event_id}.{timestamp}.".encode() + body, "sha256")).decode()


def _attempt(webhook: Webhook, event: Event) -> tuple[bool, str]:
    # The detail may name a family or an engine. A receiver that wants it asks the API with its token.
    body = json.dumps({key: value for key, value in EventSerializer(event).data.items() if key != "detail"}).encode()
    timestamp = str(int(time.time()))
    headers = {
        "Content-Type": "application/json",
        "User-Agent": "Typemark",
        "webhook-id": str(event.pk),
        "webhook-timestamp": timestamp,
        "webhook-signature": signature(decrypt(webhook.encrypted_secret), str(event.pk), timestamp, body),
    }
    try:
        status = _post(checked_target(decrypt(webhook.encrypted_url)), headers, body)
    except UnfitTarget as error:
        return False, str(error)
    except (HTTPError, HTTPException, OSError) as error:
        return False, _("No answer (%s).") % type(error).__name__
    return 200 <= status < 300, f"HTTP {status}"


def _post(target: Target, headers: dict[str, str], body: bytes) -> int:
    """Follows no redirect, uses no proxy and reads no body."""
    with closing(_connect(target)) as connection:
        # A time-out counts per read, so a receiver that trickles its answer could hold the worker for ever.
        deadline = threading.Timer(TIMEOUT_S, _hang_up, [connection.sock])
        deadline.start()
        try:
            headers = {**headers, "Host": target.host_header}
            connection.request("POST", target.path, body, headers, preload_content=False)
            with connection.getresponse() as response:
                return response.status
        finally:
            deadline.cancel()


def _connect(target: Target) -> HTTPConnection:
    *first_choices, last = target.addresses[:3]
    for address in first_choices:
        with suppress(ConnectTimeoutError):
            return _connect_to(target, address)
    return _connect_to(target, last)


def _connect_to(target: Target, address: str) -> HTTPConnection:
    connection = (
        HTTPSConnection(address, target.port, timeout=TIMEOUT_S, server_hostname=target.host)
        if target.is_secure
        else HTTPConnection(address, target.port, timeout=TIMEOUT_S)
    )
    connection.connect()
    return connection


def _hang_up(open_socket: socket.socket) -> None:
    with suppress(OSError):
        open_socket.shutdown(socket.SHUT_RDWR)
