"""The way into an empty installation."""

from accounts.invitations import open_invitation
from accounts.models import User
from ledger.audit import act, record


def first_administrator_link() -> str | None:
    """A one-time path while there is no administrator. Each call ends the path of the call before."""
    with act():
        if User.objects.filter(is_administrator=True, is_active=True).exists():
            return None
        invitation, path = open_invitation(None, "")
        record(None, "invite", invitation)
    return path
