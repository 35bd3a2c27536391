"""For each browser request: the membership that it acts as, its time zone, and the rate limit on strangers."""

from collections.abc import Callable

from allauth.mfa.models import Authenticator
from allauth.mfa.utils import is_mfa_enabled
from django.http import HttpRequest, HttpResponseBase
from django.shortcuts import render
from django.urls import reverse
from django.utils import timezone
from django.utils.deprecation import MiddlewareMixin
from django_htmx.http import HttpResponseStopPolling

from accounts.models import Membership
from accounts.rate_limits import wait_for_stranger
from accounts.tokens import BearerAuthentication

_PROBES = ("/healthz", "/readyz")
SESSION_KEY = "membership"


def member_of(request: HttpRequest) -> Membership | None:
    return getattr(request, "member", None)


def memberships_of(request: HttpRequest) -> list[Membership]:
    return getattr(request, "memberships", [])


def act_as(request: HttpRequest, member: Membership) -> None:
    request.session[SESSION_KEY] = str(member.pk)


class MembershipMiddleware:
    def __init__(self, get_response: Callable[[HttpRequest], HttpResponseBase]) -> None:
        self.get_response = get_response

    def __call__(self, request: HttpRequest) -> HttpResponseBase:
        memberships = _active_memberships(request)
        chosen = request.session.get(SESSION_KEY) if len(memberships) > 1 else None
        member = next((each for each in memberships if str(each.pk) == chosen), next(iter(memberships), None))
        vars(request).update(member=member, memberships=memberships)
        with timezone.override(member.organisation.time_zone if member else None):
            response = self.get_response(request)
        return _signed_out() if _is_fragment_sent_to_sign_in(request, response) else response

    def process_view(self, request: HttpRequest, view: Callable[..., object], *_: object) -> HttpResponseBase | None:
        member = member_of(request)
        if member is None or not member.organisation.requires_two_factor or _is_way_out(request, view):
            return None
        if is_mfa_enabled(member.user, [Authenticator.Type.TOTP]):
            return None
        return render(request, "accounts/second_factor_needed.html", status=403)


def _is_fragment_sent_to_sign_in(request: HttpRequest, response: HttpResponseBase) -> bool:
    return "HX-Request" in request.headers and response.get("Location", "").startswith(reverse("account_login"))


def _signed_out() -> HttpResponseBase:
    """htmx would follow the redirect, and put the sign-in page in the middle of the one that asked."""
    return HttpResponseStopPolling(headers={"HX-Reswap": "none", "HX-Trigger": "signed-out"})


def _active_memberships(request: HttpRequest) -> list[Membership]:
    if request.path in _PROBES or not request.user.is_authenticated:
        return []
    # Read on every request, so that a removed member loses access at once.
    return list(request.user.memberships.filter(is_active=True).select_related("organisation").order_by("created_at"))


def _is_way_out(request: HttpRequest, view: Callable[..., object]) -> bool:
    """The pages that set up a second factor, sign out, or change to another organisation."""
    name = request.resolver_match.url_name if request.resolver_match else ""
    return view.__module__.startswith("allauth.") or name in ("member-switch", "demo-switch")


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
