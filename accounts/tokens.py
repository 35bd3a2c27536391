"""API tokens: issuing and revoking them, and signing in with one as a Bearer token."""

from datetime import timedelta
from typing import Any

from django.db.models import QuerySet
from django.utils import timezone
from django.utils.translation import gettext as _
from drf_spectacular.extensions import OpenApiAuthenticationExtension
from rest_framework.authentication import TokenAuthentication
from rest_framework.exceptions import AuthenticationFailed, PermissionDenied, Throttled
from rest_framework.permissions import SAFE_METHODS
from rest_framework.request import Request

from accounts.models import ApiToken, Membership, Scope, User
from accounts.permissions import Keeper, require_keeper
from accounts.rate_limits import wait_for_stranger, wait_for_token
from accounts.secrets import digest_of, new_secret
from ledger.audit import act, record
from ledger.queries import compiled, first
from ledger.refusals import Refusal, Refused


def issue_token(member: Membership, name: str, scope: str = Scope.WRITE, days: int | None = None) -> str:
    secret = new_secret("tm_")
    expires_at = timezone.now() + timedelta(days=days) if days else None
    with act(member.organisation_id):
        token = member.tokens.create(name=name, digest=digest_of(secret), scope=scope, expires_at=expires_at)
        record(member, "issue", token, {"scope": scope, "expires_at": expires_at})
    return secret


def tokens_visible_to(member: Membership) -> QuerySet[ApiToken]:
    """One's own, and for a manager those of the whole organisation."""
    tokens = ApiToken.objects.filter(membership__organisation=member.organisation_id, revoked_at=None)
    return tokens if member.is_manager else tokens.filter(membership=member)


def revoke_token(actor: Keeper, token: ApiToken) -> None:
    if actor != token.membership:
        require_keeper(actor, token.membership.organisation)
    with act(token.membership.organisation_id):
        if not ApiToken.objects.filter(pk=token.pk, revoked_at=None).update(revoked_at=timezone.now()):
            raise Refused(Refusal("already_revoked", _("This token is already revoked.")))
        record(actor, "revoke", token)


def find_token(secret: str) -> ApiToken | None:
    token = first(_usable(digest_of(secret)))
    return None if token is None or token.has_expired else token


@compiled
def _usable(digest: str) -> QuerySet[ApiToken]:
    tokens = ApiToken.objects.filter(revoked_at=None, membership__is_active=True, membership__user__is_active=True)
    return tokens.filter(digest=digest).select_related("membership__user", "membership__organisation")


def note_use(token: ApiToken) -> None:
    """By the day, so that reading through the API does not write on every request."""
    today = timezone.localdate()
    if token.last_used_on != today:
        ApiToken.objects.filter(pk=token.pk).update(last_used_on=today)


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
