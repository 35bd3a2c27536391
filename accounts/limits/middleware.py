"""The rate limit on pages that need no sign-in."""

from collections.abc import Callable

from django.http import HttpRequest, HttpResponseBase
from django.shortcuts import render
from django.utils.deprecation import MiddlewareMixin

from accounts.authentication import BearerAuthentication
from accounts.limits.counting import wait_for_stranger

_PROBES = ("/healthz", "/readyz")


class PublicRateMiddleware(MiddlewareMixin):
    def process_view(self, request: HttpRequest, view: Callable[..., object], *_: object) -> HttpResponseBase | None:
        counts_itself = BearerAuthentication in getattr(getattr(view, "cls", None), "authentication_classes", ())
        if counts_itself or request.path in _PROBES or request.user.is_authenticated:
            return None
        if wait := wait_for_stranger(request):
            response = render(request, "429.html", status=429)
            response["Retry-After"] = wait
            return response
        return None
