"""Hashes of rows that come out the same on SQLite and PostgreSQL, and after later migrations."""

import hashlib
import json
from collections.abc import Collection
from datetime import UTC, datetime
from decimal import Decimal
from typing import Any

from django.core.serializers.json import DjangoJSONEncoder
from django.db import models

_NESTING = (dict, list, tuple)


def plain(value: Any) -> Any:
    """The value as it comes back from JSON."""
    if value is None or type(value) in (int, bool) or (type(value) is str and value.isascii()):
        return value
    return json.loads(json.dumps(value, cls=DjangoJSONEncoder))


def row_digest(row: models.Model, without: Collection[str] = ()) -> str:
    """SHA-256 over a row's values. Empty ones are left out, so adding a blank column changes no digest."""
    values = {
        field.attname: _canonical(field, getattr(row, field.attname))
        for field in row._meta.concrete_fields
        if field.attname not in without
    }
    stated = {name: value for name, value in values.items() if value not in (None, "", [], {})}
    return hashlib.sha256(json.dumps(stated, sort_keys=True, cls=DjangoJSONEncoder).encode()).hexdigest()


def _canonical(field: "models.Field[Any, Any]", value: Any) -> Any:
    if value is None or isinstance(field, models.JSONField):
        # A trace is large, and reading it back from JSON would change nothing in its text.
        return value if isinstance(value, dict) and _sorts_as_stored(value) else plain(value)
    value = field.to_python(value)
    match value:
        case datetime():
            return value.astimezone(UTC).isoformat()
        case Decimal():
            return str(value.normalize())
        case float():
            return value + 0.0  # SQLite drops the sign of a zero
        case bytes() | memoryview():
            return bytes(value).hex()
    return plain(value)


def _sorts_as_stored(value: dict[Any, Any] | list[Any] | tuple[Any, ...]) -> bool:
    """JSON turns other keys than text into text, which sorts differently: "10" comes before "9"."""
    try:
        if isinstance(value, dict) and not "".join(value).isascii():
            return False
    except TypeError:
        return False
    parts = value.values() if isinstance(value, dict) else value
    return all(map(_sorts_as_stored, [part for part in parts if isinstance(part, _NESTING)]))
