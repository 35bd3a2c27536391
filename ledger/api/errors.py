"""Every error as `{"type", "errors": [{"code", "detail", "attr", "clause"}]}`."""

from typing import Any

from django.core.exceptions import RequestDataTooBig, SuspiciousOperation
from django.utils.translation import gettext as _
from drf_standardized_errors.formatter import ExceptionFormatter
from drf_standardized_errors.handler import ExceptionHandler
from rest_framework.exceptions import APIException

from ledger.refusals import ActError, BadInput, Refusal, TooLarge, as_refusal, capped


class _Refusing(APIException):
    def __init__(self, error: ActError) -> None:
        super().__init__(str(error))
        self.status_code = error.status
        self.error = error


class Handler(ExceptionHandler):
    def convert_known_exceptions(self, exc: Exception) -> Exception:
        if isinstance(exc, RequestDataTooBig):
            exc = TooLarge(Refusal("too_large", _("The request is larger than this route accepts.")))
        elif isinstance(exc, SuspiciousOperation):
            exc = BadInput(Refusal("parse_error", _("The request has too many fields or files.")))
        exc = as_refusal(exc) or exc
        return _Refusing(exc) if isinstance(exc, ActError) else super().convert_known_exceptions(exc)


class Formatter(ExceptionFormatter):
    def run(self) -> dict[str, Any]:
        if isinstance(self.exc, _Refusing):
            return error_body(self.exc.error)
        body = super().run()
        refusals = capped(Refusal(each["code"], each["detail"], attr=each["attr"]) for each in body["errors"])
        return _body(body["type"], refusals)


def error_body(error: ActError) -> dict[str, Any]:
    kind = {400: "validation_error", 500: "server_error", 503: "server_error"}.get(error.status, "client_error")
    return _body(kind, error.refusals)


def _body(kind: str, refusals: tuple[Refusal, ...]) -> dict[str, Any]:
    return {
        "type": kind,
        "errors": [
            {"code": each.code, "detail": str(each.detail), "attr": each.attr, "clause": each.clause}
            for each in refusals
        ],
    }
