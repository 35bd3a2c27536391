"""Logs as one JSON object a line, without secrets."""

import json
import logging
import re
from datetime import UTC, datetime

_SECRETS = [
    (re.compile(r"tm_[\w-]{20,}"), "tm_…"),
    (re.compile(r"(://[^/\s:@]*:)[^@\s]+@"), r"\1…@"),
]
_FIELDS = ("method", "route", "status", "ms", "member", "job", "task")


def route_of(request: object) -> str:
    """The pattern that a request matched. Its path may hold an invitation, a reset key or a check code."""
    match = getattr(request, "resolver_match", None)
    return f"/{match.route}" if match else "(no route)"


class JsonFormatter(logging.Formatter):
    def format(self, record: logging.LogRecord) -> str:
        line = {
            "time": datetime.fromtimestamp(record.created, UTC).isoformat(timespec="milliseconds"),
            "level": record.levelname.lower(),
            "logger": record.name,
            "message": _without_secrets(record.getMessage(), record),
            **{name: getattr(record, name) for name in _FIELDS if hasattr(record, name)},
        }
        if record.exc_info:
            line["traceback"] = _without_secrets(self.formatException(record.exc_info), record)
        return json.dumps(line, default=str)


def _without_secrets(text: str, record: logging.LogRecord) -> str:
    request = getattr(record, "request", None)
    if len(path := getattr(request, "path", "")) > 1:
        text = text.replace(path, route_of(request))
    for pattern, mask in _SECRETS:
        text = pattern.sub(mask, text)
    return text
