"""A POST repeated with its Idempotency-Key gets the first answer, and acts once."""

import hashlib
import json
import time
import uuid
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, field
from datetime import timedelta
from typing import Any

from django.core.exceptions import SuspiciousOperation
from django.core.files import File
from django.db import connection
from django.http import HttpResponseBase, QueryDict
from django.utils import timezone
from django.utils.translation import gettext as _
from rest_framework.exceptions import APIException
from rest_framework.renderers import JSONRenderer
from rest_framework.request import Request
from rest_framework.response import Response

from ledger.audit import act, opening_each_act
from ledger.models import FirstAnswer
from ledger.refusals import ActError, BadInput, Refusal, Refused, Stale

HEADER = "Idempotency-Key"
MAX_KEY_LENGTH = 255
_KEPT_HEADERS = ("Location", "ETag")
WAIT_FOR_TWIN = timedelta(seconds=30)
# The status of a key whose request has acted and not yet answered. Its body names the attempt.
_UNANSWERED = 102


class RereadableRequest(Request):
    """Raises the fault of its body whenever `data` is read. DRF's own gives an empty body the second time."""

    _fault: Exception | None = None

    @property
    def data(self) -> Any:
        if self._fault:
            raise self._fault
        try:
            return super().data
        except Exception as error:
            self._fault = error
            raise


class _Taken(Exception):
    """Another request has the key."""


@dataclass
class _Attempt:
    pk: uuid.UUID
    digest: str
    name: str = field(default_factory=lambda: uuid.uuid4().hex)

    def rival(self) -> FirstAnswer | None:
        """What another request left under the key, unless that was refused and this one corrects it."""
        first = FirstAnswer.objects.filter(pk=self.pk).first()
        if first is None or (first.status == _UNANSWERED and first.body == self.name):
            return None
        return first if first.request_digest == self.digest or first.status < 400 else None

    def make_sure(self) -> None:
        if self.rival():
            raise _Taken

    def claim(self) -> None:
        self.make_sure()
        self._write(status=_UNANSWERED, body=self.name, headers={})

    def keep(self, response: HttpResponseBase) -> None:
        # A refused precondition says nothing about the request itself, which may come again with a newer tag.
        is_kept = isinstance(response, Response) and response.status_code != Stale.status
        body = json.loads(JSONRenderer().render(getattr(response, "data", None)) or "null")
        headers = {name: response[name] for name in _KEPT_HEADERS if name in response}
        with act(self.pk):
            self.make_sure()
            if is_kept:
                self._write(status=response.status_code, body=body, headers=headers)
            else:
                FirstAnswer.objects.filter(pk=self.pk, status=_UNANSWERED).delete()

    def _write(self, **values: Any) -> None:
        values |= {"request_digest": self.digest, "created_at": timezone.now()}
        FirstAnswer.objects.update_or_create(pk=self.pk, defaults=values)


def answer_once(
    request: Request, owner: uuid.UUID, answer: Callable[[], HttpResponseBase], is_slow: bool
) -> HttpResponseBase:
    """`answer` does the act. It returns a refusal as a response, and raises a fault, which is not remembered."""
    key = request.headers[HEADER]
    if len(key) > MAX_KEY_LENGTH:
        raise BadInput(Refusal("invalid", _("A key may have %d characters at most.") % MAX_KEY_LENGTH, attr=HEADER))
    attempt = _Attempt(uuid.uuid5(owner, key), _digest(request))
    # On SQLite a transaction stops all other writers, so none stays open while a file is read or made.
    in_steps = connection.vendor == "sqlite" and (is_slow or request.content_type.startswith("multipart/"))
    with suppress(_Taken):
        if in_steps:
            attempt.make_sure()
            # The act and its claim on the key commit together, and the answer follows.
            with opening_each_act(attempt.claim):
                response = answer()
            attempt.keep(response)
        else:
            # The act and its answer commit together, and a twin request waits here for the first.
            with act(attempt.pk):
                attempt.make_sure()
                attempt.keep(response := answer())
        return response
    return _first_answer(attempt)


def _first_answer(attempt: _Attempt) -> Response:
    while first := attempt.rival():
        if first.request_digest != attempt.digest:
            raise Refused(Refusal("idempotency_key_reused", _("This key belongs to another request."), attr=HEADER))
        if first.status != _UNANSWERED:
            return Response(first.body, first.status, headers={**first.headers, "Idempotent-Replayed": "true"})
        if abs(timezone.now() - first.created_at) > WAIT_FOR_TWIN:
            break
        time.sleep(0.1)
    text = _(
        "The first request with this key has begun to act, and has no answer yet. "
        "If that stays so, it was cut off: look at what it did before you send it with a new key."
    )
    raise Refused(Refusal("idempotency_key_unanswered", text, attr=HEADER))


def _body(request: Request) -> Any:
    """A body that cannot be read is the route's to refuse, in its own order of checks, or to ignore."""
    try:
        return dict(request.data.lists()) if isinstance(request.data, QueryDict) else request.data
    except (ActError, APIException, SuspiciousOperation) as error:
        return {"\0unread": str(error)}


def _digest(request: Request) -> str:
    whole = json.dumps([request.get_full_path(), _body(request)], sort_keys=True, default=_file_digest)
    return hashlib.sha256(whole.encode()).hexdigest()


def _file_digest(file: "File[Any]") -> str:
    digest = hashlib.sha256()
    for chunk in file.chunks():
        digest.update(chunk)
    file.seek(0)
    return digest.hexdigest()
