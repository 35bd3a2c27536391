"""The operator's way into an installation that has no administrator, or none who can sign in."""

from accounts.invitations import open_invitation
from accounts.models import User
from ledger.audit import act, record


def administrator_link() -> str:
    """A one-time path. Each call ends the path of the call before."""
    with act():
        invitation, path = open_invitation(None, "")
        record(None, "invite", invitation)
    return path


def first_administrator_link() -> str | None:
    with act():
        return None if User.objects.filter(is_administrator=True, is_active=True).exists() else administrator_link()
