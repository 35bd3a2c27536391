"""What the OpenAPI description needs from all apps at once.

Its examples are real requests and answers. `tests/contract/test_examples.py` records them and keeps them true.
"""

import json
from pathlib import Path
from typing import Any, ClassVar

from django.conf import settings
from django.utils import translation
from django.utils.text import slugify
from drf_spectacular.generators import SchemaGenerator

from ledger.api.schema import ERRORS

RECORDED = Path(__file__).with_name("examples.json")
JSON = "application/json"


class OncePerProcess(SchemaGenerator):
    """Keeps the description, which takes a second to make and which anyone may ask for."""

    _made: ClassVar[dict[str, Any]] = {}

    def get_schema(self, request: Any = None, public: bool = False) -> dict[str, Any]:
        if not self._made:
            with translation.override(settings.LANGUAGE_CODE):
                self._made.update(super().get_schema(public=True))  # type: ignore[no-untyped-call]
        return self._made


def add_examples(result: dict[str, Any], **_others: Any) -> dict[str, Any]:
    """Each recorded call under its operation. A `shared` error stands for that status on every route."""
    operations = {each["operationId"]: each for path in result["paths"].values() for each in path.values()}
    shared = result["components"]["responses"]
    for call in json.loads(RECORDED.read_text("utf-8")):
        operation, status = operations[call["operation"]], str(call["status"])
        error = shared[ERRORS[status].name] if status in ERRORS else None
        if error and not call.get("shared") and "$ref" in operation["responses"][status]:
            operation["responses"][status] = {**error, "content": {JSON: {"schema": error["content"][JSON]["schema"]}}}
        if "request" in call:
            _add(operation["requestBody"], call["summary"], call["request"])
        answer = error if error and call.get("shared") else operation["responses"][status]
        _add(answer, call["summary"], call["response"])
    return result


def leave_optional_parts_empty(result: dict[str, Any], **_others: Any) -> dict[str, Any]:
    """The API page would send the word "string" for each text that an upload may leave out."""
    bodies = (each.get("requestBody") for path in result["paths"].values() for each in path.values())
    for form in filter(None, (body["content"].get("multipart/form-data") for body in bodies if body)):
        schema = result["components"]["schemas"].get(form["schema"].get("$ref", "").rpartition("/")[2], {})
        for name, part in schema.get("properties", {}).items():
            if name not in schema.get("required", ()) and part.get("type") == "string" and "enum" not in part:
                part.setdefault("example", part.get("default", ""))
    return result


def _add(body: dict[str, Any], summary: str, value: Any) -> None:
    body["content"][JSON].setdefault("examples", {})[slugify(summary)] = {"summary": summary, "value": value}
