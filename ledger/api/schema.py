"""What the OpenAPI description says of every route."""

from copy import deepcopy
from typing import Any, NamedTuple

from drf_spectacular.openapi import AutoSchema
from drf_spectacular.plumbing import ResolvedComponent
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


class Error(NamedTuple):
    name: str
    meaning: str
    on_reading: bool = True


ERRORS = {
    "400": Error("BadInput", "Bad input: every bad field at once."),
    "401": Error("NoToken", "No valid token."),
    "403": Error("NotYours", "Visible to you, but not yours to do."),
    "404": Error("NotFound", "Not visible to you."),
    "409": Error("Refused", "The state is wrong, or a guard refuses.", on_reading=False),
    "412": Error("Stale", "`If-Match` is stale.", on_reading=False),
    "413": Error("TooLarge", "The body is too large.", on_reading=False),
    "429": Error("TooManyRequests", "Too many requests."),
    "503": Error("Unavailable", "The database or the disk took nothing. Repeat the request later.", on_reading=False),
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
            for status, error in ERRORS.items():
                if error.on_reading or self.method != "GET":
                    described = {"description": error.meaning, "content": deepcopy(body)}
                    shared = ResolvedComponent(error.name, "responses", described, error.name)  # type: ignore[no-untyped-call]
                    self.registry.register_on_missing(shared)
                    operation["responses"].setdefault(status, shared.ref)
        return operation
