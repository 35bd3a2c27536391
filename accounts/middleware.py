"""A browser request acts as one membership, and shows times in its organisation's zone."""

from collections.abc import Callable

from django.http import HttpRequest, HttpResponseBase
from django.utils import timezone

from accounts.models import Membership

SESSION_KEY = "membership"


def member_of(request: HttpRequest) -> Membership | None:
    return getattr(request, "member", None)


class MembershipMiddleware:
    def __init__(self, get_response: Callable[[HttpRequest], HttpResponseBase]) -> None:
        self.get_response = get_response

    def __call__(self, request: HttpRequest) -> HttpResponseBase:
        member = _acting_membership(request)
        setattr(request, "member", member)  # noqa: B010
        with timezone.override(member.organisation.time_zone if member else None):
            return self.get_response(request)


def _acting_membership(request: HttpRequest) -> Membership | None:
    if not request.user.is_authenticated:
        return None
    # Read on every request, so that a removed member loses access at once.
    active = list(request.user.memberships.filter(is_active=True).select_related("organisation").order_by("created_at"))
    chosen = request.session.get(SESSION_KEY)
    return next((each for each in active if str(each.pk) == chosen), active[0] if active else None)
