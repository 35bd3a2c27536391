"""API tokens."""

import hashlib
import secrets

from accounts.models import ApiToken, Membership
from ledger.audit import act, record


def issue_token(member: Membership, name: str) -> str:
    secret = f"tm_{secrets.token_urlsafe(32)}"
    with act(member.organisation_id):
        token = ApiToken.objects.create(membership=member, name=name, digest=_digest(secret))
        record(member, "issue", token)
    return secret


def find_token(secret: str) -> ApiToken | None:
    usable = ApiToken.objects.filter(revoked_at=None, membership__is_active=True, membership__user__is_active=True)
    return usable.select_related("membership__user", "membership__organisation").filter(digest=_digest(secret)).first()


def _digest(secret: str) -> str:
    # A fast hash is enough: the secret is 256 random bits, not a password.
    return hashlib.sha256(secret.encode()).hexdigest()
