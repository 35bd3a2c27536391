"""JSON bodies, within limits, and free of what a database or a PDF cannot hold."""

import json
import math
import re
from collections.abc import Iterator, Mapping
from typing import IO, Any

from django.conf import settings
from django.utils.translation import gettext as _
from rest_framework.parsers import JSONParser
from rest_framework.serializers import BaseSerializer, ListField, ListSerializer

from emissions.problems import Problem
from emissions.sizes import oversize
from ledger.refusals import BadInput, Refusal, TooLarge

MAX_DEPTH = 20
# For a list that declares no limit of its own.
MOST_LISTED = 1000
_NOT_TEXT = re.compile("[\0\ud800-\udfff]")


class BoundedJSONParser(JSONParser):
    def parse(
        self, stream: IO[Any], media_type: str | None = None, parser_context: Mapping[str, Any] | None = None
    ) -> Any:
        limit = settings.DATA_UPLOAD_MAX_MEMORY_SIZE
        content = stream.read(limit + 1)
        if len(content) > limit:
            raise TooLarge(Refusal("too_large", _("A JSON body may have %d MiB at most.") % (limit // 2**20)))
        return parse_json(content)


def parse_json(content: bytes | str) -> Any:
    try:
        body = json.loads(content, object_pairs_hook=_without_twin_keys)
    except RecursionError:
        raise BadInput(_too_deep()) from None
    except ValueError as error:
        raise BadInput(Refusal("parse_error", _("This is not valid JSON: %s") % error)) from None
    _refuse_oversize(oversize(body))
    BadInput.raise_for(_problems(body, ()))
    return body


def refuse_long_lists(reader: BaseSerializer[Any], body: object) -> None:
    """A serializer would judge every entry of a list before it looks at the list's length."""

    def longest(keys: list[str]) -> int | None:
        field: Any = reader
        for key in keys:
            field = getattr(getattr(field, "child", field), "fields", {}).get(key)
        is_list = isinstance(field, ListField | ListSerializer)
        return (getattr(field, "max_length", None) or MOST_LISTED) if is_list else None

    _refuse_oversize(oversize(body, longest))


def _refuse_oversize(problem: Problem | None) -> None:
    if problem:
        raise BadInput(Refusal("max_length", problem.message, attr=problem.path or None))


def _without_twin_keys(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    found: dict[str, Any] = {}
    for key, value in pairs:
        if key in found:
            raise BadInput(Refusal("parse_error", _("The key %s stands twice in one object.") % ascii(key)))
        found[key] = value
    return found


def _too_deep() -> Refusal:
    return Refusal("too_deep", _("JSON may be nested %d levels deep at most.") % MAX_DEPTH)


def _problems(value: Any, path: tuple[str, ...]) -> Iterator[Refusal]:
    if len(path) > MAX_DEPTH:
        raise BadInput(_too_deep())
    if isinstance(value, dict | list):
        for key, item in value.items() if isinstance(value, dict) else enumerate(value):
            if _NOT_TEXT.search(str(key)):
                yield from _problems(key, path)
            else:
                yield from _problems(item, (*path, str(key)))
    elif isinstance(value, str) and _NOT_TEXT.search(value):
        yield Refusal("invalid", _("Text may not hold a null character or half a surrogate pair."), attr=".".join(path))
    elif isinstance(value, float) and not math.isfinite(value):
        yield Refusal("invalid", _("A number must be finite."), attr=".".join(path))
