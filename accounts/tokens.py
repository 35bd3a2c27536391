"""API tokens."""

from datetime import timedelta

from django.db.models import QuerySet
from django.utils import timezone
from django.utils.translation import gettext as _

from accounts.models import ApiToken, Membership, Scope
from accounts.permissions import Keeper, require_keeper
from accounts.secrets import digest_of, new_secret
from ledger.audit import act, record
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
    usable = ApiToken.objects.filter(revoked_at=None, membership__is_active=True, membership__user__is_active=True)
    found = usable.select_related("membership__user", "membership__organisation").filter(digest=digest_of(secret))
    token = found.first()
    return None if token is None or token.has_expired else token


def note_use(token: ApiToken) -> None:
    """By the day, so that reading through the API does not write on every request."""
    today = timezone.localdate()
    if token.last_used_on != today:
        ApiToken.objects.filter(pk=token.pk).update(last_used_on=today)
