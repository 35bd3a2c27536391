"""Errors outside any view: JSON under /api/, and a page elsewhere."""

from django.conf import settings
from django.core.exceptions import DisallowedHost, RequestDataTooBig, TooManyFieldsSent, TooManyFilesSent
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import render
from django.template.loader import render_to_string
from django.utils.translation import gettext as _

from ledger.api.errors import error_body
from ledger.refusals import ActError, BadInput, NotFound, NotYours, Refusal, ServerFault, TooLarge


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
    text = _("Typemark met an internal error, which is now in its log. Please tell the administrator.")
    return refusing(request, ServerFault(Refusal("error", text)))


def _wants_json(request: HttpRequest) -> bool:
    return request.path.startswith("/api/")
