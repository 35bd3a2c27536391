"""Bearer tokens."""

from typing import Any

from django.utils import timezone
from django.utils.translation import gettext as _
from drf_spectacular.extensions import OpenApiAuthenticationExtension
from rest_framework.authentication import TokenAuthentication
from rest_framework.exceptions import AuthenticationFailed, PermissionDenied, Throttled
from rest_framework.permissions import SAFE_METHODS
from rest_framework.request import Request

from accounts.models import ApiToken, Scope, User
from accounts.rate_limits import wait_for_stranger, wait_for_token
from accounts.tokens import find_token, note_use


class BearerAuthentication(TokenAuthentication):
    keyword = "Bearer"

    def authenticate(self, request: Request) -> tuple[User, ApiToken] | None:
        """Scope and rate are checked here, where no view can leave them out."""
        found = None
        try:
            found = super().authenticate(request)
        finally:
            if wait := wait_for_token(found[1]) if found else wait_for_stranger(request):
                raise Throttled(wait)
        if found is None:
            return None
        user, token = found
        if token.scope == Scope.READ and request.method not in SAFE_METHODS:
            raise PermissionDenied(_("This token may only read."), "read_only_token")
        # So that an act gets the same date as on a page. `MembershipMiddleware` undoes it after the request.
        timezone.activate(token.membership.organisation.time_zone)
        note_use(token)
        return user, token

    def authenticate_credentials(self, key: str) -> tuple[User, ApiToken]:
        token = find_token(key)
        if token is None:
            raise AuthenticationFailed(_("This token is unknown, expired or revoked."))
        return token.membership.user, token


class BearerScheme(OpenApiAuthenticationExtension):  # type: ignore[no-untyped-call]
    target_class = BearerAuthentication
    name = "token"
    priority = 1

    def get_security_definition(self, auto_schema: Any) -> dict[str, str]:
        return {"type": "http", "scheme": "bearer"}
