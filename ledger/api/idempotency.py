"""A POST repeated with its Idempotency-Key gets the first answer, and acts once."""

import hashlib
import json
import uuid
from collections.abc import Callable
from typing import Any

from django.core.files import File
from django.http import HttpResponseBase, QueryDict
from django.utils.translation import gettext as _
from rest_framework.renderers import JSONRenderer
from rest_framework.request import Request
from rest_framework.response import Response

from ledger.audit import act
from ledger.models import FirstAnswer
from ledger.refusals import BadInput, Refusal, Refused, Stale

HEADER = "Idempotency-Key"
MAX_KEY_LENGTH = 255
_KEPT_HEADERS = ("Location", "ETag")


def answer_once(request: Request, owner: uuid.UUID, answer: Callable[[], HttpResponseBase]) -> HttpResponseBase:
    """`answer` does the act. It returns a refusal as a response, and raises a fault, which is not remembered."""
    key = request.headers[HEADER]
    if len(key) > MAX_KEY_LENGTH:
        raise BadInput(Refusal("invalid", _("A key may have %d characters at most.") % MAX_KEY_LENGTH, attr=HEADER))
    answer_id, digest = uuid.uuid5(owner, key), _digest(request)
    # The act and its answer commit together, and a twin request waits here for the first.
    with act(answer_id):
        first = FirstAnswer.objects.filter(pk=answer_id).first()
        if first and first.request_digest == digest:
            return Response(first.body, first.status, headers={**first.headers, "Idempotent-Replayed": "true"})
        if first and first.status < 400:
            raise Refused(Refusal("idempotency_key_reused", _("This key belongs to another request."), attr=HEADER))
        response = answer()
        # A refused precondition says nothing about the request itself, which may come again with a newer tag.
        if isinstance(response, Response) and response.status_code != Stale.status:
            body = json.loads(JSONRenderer().render(response.data) or "null")
            headers = {name: response[name] for name in _KEPT_HEADERS if name in response}
            kept = {"request_digest": digest, "status": response.status_code, "body": body, "headers": headers}
            FirstAnswer.objects.update_or_create(pk=answer_id, defaults=kept)
        return response


def _digest(request: Request) -> str:
    body = dict(request.data.lists()) if isinstance(request.data, QueryDict) else request.data
    whole = json.dumps([request.get_full_path(), body], sort_keys=True, default=_file_digest)
    return hashlib.sha256(whole.encode()).hexdigest()


def _file_digest(file: "File[Any]") -> str:
    digest = hashlib.sha256()
    for chunk in file.chunks():
        digest.update(chunk)
    file.seek(0)
    return digest.hexdigest()
