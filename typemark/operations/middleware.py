"""Around every request: its size limit, the address in its links, its log line, and errors outside any view.

Such an error is JSON under /api/, and a page elsewhere.
"""

import gc
import logging
import sys
import time
from collections.abc import Callable

from django.conf import settings
from django.core.exceptions import DisallowedHost, RequestDataTooBig, TooManyFieldsSent, TooManyFilesSent
from django.http import HttpRequest, HttpResponse, HttpResponseBase, HttpResponseNotAllowed, JsonResponse
from django.shortcuts import render
from django.template.loader import render_to_string
from django.utils.translation import gettext as _

from accounts.middleware import member_of
from ledger.api.errors import error_body
from ledger.refusals import (
    ActError,
    BadInput,
    NotFound,
    NotYours,
    Refusal,
    ServerFault,
    TooLarge,
    WrongMethod,
    as_refusal,
)
from typemark.logs import route_of
from typemark.operations.chunked import UNREAD
from typemark.stack import with_stack_room

logger = logging.getLogger("typemark.requests")
_LARGE_BODY = 2**18


class RequestMiddleware:
    def __init__(self, get_response: Callable[[HttpRequest], HttpResponseBase]) -> None:
        self.get_response = get_response

    def __call__(self, request: HttpRequest) -> HttpResponseBase:
        started = time.monotonic()
        # Django starts every absolute link with this. Left alone it is the Host header, which a proxy may have changed.
        vars(request)["_current_scheme_host"] = settings.BASE_URL
        if _length_of(request) > _LARGE_BODY:
            gc.collect()  # earlier bodies lie in cycles with their requests, and would pile up
        response = _refusal_at_the_door(request) or with_stack_room(self.get_response, request)
        if isinstance(response, HttpResponseNotAllowed):
            response = _explained(request, response)
        member = member_of(request) or getattr(getattr(request, "auth", None), "membership", None)
        facts = {
            "method": request.method,
            "route": route_of(request),
            "status": response.status_code,
            "ms": round((time.monotonic() - started) * 1000),
            "member": member and member.pk,
        }
        logger.info("request", extra=facts)
        return response

    def process_exception(self, request: HttpRequest, error: Exception) -> HttpResponseBase | None:
        unavailable = as_refusal(error)
        return refusing(request, unavailable) if unavailable else None


def _explained(request: HttpRequest, empty: HttpResponseNotAllowed) -> HttpResponseBase:
    """Signing in after an expired session can lead to the address of a button, for which Django has a blank page."""
    text = _("This address does not open like this. Go back to the page and use its button.")
    page = refusing(request, WrongMethod(Refusal("method_not_allowed", text)))
    empty.content, empty["Content-Type"] = page.content, page["Content-Type"]
    empty["Content-Length"] = len(page.content)
    return empty


def _length_of(request: HttpRequest) -> int:
    length = request.headers.get("Content-Length", "")
    return int(length) if length.isdecimal() else 0


def _refusal_at_the_door(request: HttpRequest) -> HttpResponseBase | None:
    if unread := request.META.get(UNREAD):
        return refusing(request, unread)
    if _length_of(request) > settings.MAX_REQUEST_SIZE:
        text = _("A request may have %d MiB at most.") % (settings.MAX_REQUEST_SIZE // 2**20)
        return refusing(request, TooLarge(Refusal("too_large", text)))
    # PostgreSQL cannot even compare such text.
    if "\0" in request.path or "%00" in request.META.get("QUERY_STRING", ""):
        return refusing(request, BadInput(Refusal("invalid", _("An address may not hold a null character."))))
    return None


def refusing(request: HttpRequest, error: ActError) -> HttpResponse:
    if _wants_json(request):
        return JsonResponse(error_body(error), status=error.status)
    # Without the request, because the page frame would ask the database.
    return HttpResponse(render_to_string("operations/trouble.html", {"refusals": error.refusals}), status=error.status)


def bad_request(request: HttpRequest, exception: Exception) -> HttpResponse:
    if isinstance(exception, DisallowedHost):
        text = _("Typemark answers at %s. Its operator can add this host name with TYPEMARK_HOSTS.")
        return refusing(request, BadInput(Refusal("unknown_host", text % settings.BASE_URL)))
    if isinstance(exception, RequestDataTooBig | TooManyFieldsSent | TooManyFilesSent):
        return refusing(request, TooLarge(Refusal("too_large", _("This form holds more than Typemark takes at once."))))
    return refusing(request, BadInput(Refusal("invalid", _("The request arrived damaged. Send it again."))))


def forbidden(request: HttpRequest, exception: Exception) -> HttpResponse:
    return refusing(request, NotYours(Refusal("permission_denied", _("This is not yours to do."))))


def not_found(request: HttpRequest, exception: Exception) -> HttpResponse:
    if _wants_json(request):
        return refusing(request, NotFound(Refusal("not_found", _("Not found."))))
    return render(request, "404.html", status=404)


def server_error(request: HttpRequest) -> HttpResponse:
    # What a middleware raises, as when it reads the session, does not pass `process_exception`.
    if (error := sys.exception()) and (unavailable := as_refusal(error)):
        return refusing(request, unavailable)
    text = _("Typemark met an internal error, which is now in its log. Please tell the administrator.")
    return refusing(request, ServerFault(Refusal("error", text)))


def _wants_json(request: HttpRequest) -> bool:
    return request.path.startswith("/api/")
