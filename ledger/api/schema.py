"""What the OpenAPI description says of every route."""

from copy import deepcopy
from typing import Any

from drf_spectacular.openapi import AutoSchema
from rest_framework import serializers


class ErrorSerializer(serializers.Serializer[Any]):
    code = serializers.CharField(help_text="Stable, for programs.")
    detail = serializers.CharField(help_text="The cause, for people.")
    attr = serializers.CharField(allow_null=True, help_text="The field, as a dotted path.")
    clause = serializers.CharField(allow_null=True, help_text="The paragraph of the law.")


class ErrorsSerializer(serializers.Serializer[Any]):
    type = serializers.ChoiceField(["validation_error", "client_error", "server_error"])

    def get_fields(self) -> dict[str, Any]:
        # Declared here because a serializer's own `errors` attribute has the name.
        return {**super().get_fields(), "errors": ErrorSerializer(many=True)}


_ALWAYS = {
    "400": "Bad input: every bad field at once.",
    "401": "No valid token.",
    "403": "Visible to you, but not yours to do.",
    "404": "Not visible to you.",
    "429": "Too many requests.",
}
_ON_WRITING = {
    "409": "The state is wrong, or a guard refuses.",
    "412": "`If-Match` is stale.",
    "413": "The body is too large.",
    "503": "The database or the disk took nothing. Repeat the request later.",
}


def _header(name: str, meaning: str) -> dict[str, Any]:
    return {"in": "header", "name": name, "schema": {"type": "string"}, "description": meaning}


_HEADERS = [
    (_header("Idempotency-Key", "Repeating the request with this key returns the first answer."), ["POST"]),
    (_header("If-Match", "The `ETag` you last saw. A stale one is refused."), ["POST", "PUT", "PATCH", "DELETE"]),
]


class Schema(AutoSchema):
    def get_operation(self, *args: Any, **kwargs: Any) -> dict[str, Any] | None:
        operation = super().get_operation(*args, **kwargs)
        if operation is not None:
            if headers := [deepcopy(header) for header, methods in _HEADERS if self.method in methods]:
                operation.setdefault("parameters", []).extend(headers)
            body = {"application/json": {"schema": self.resolve_serializer(ErrorsSerializer(), "response").ref}}
            for status, meaning in (_ALWAYS if self.method == "GET" else _ALWAYS | _ON_WRITING).items():
                operation["responses"].setdefault(status, {"description": meaning, "content": body})
        return operation
