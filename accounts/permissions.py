"""Who may change an organisation: its managers and the installation's administrators."""

from django.utils.translation import gettext as _

from accounts.models import Membership, Organisation, Role, User
from ledger.refusals import NotYours, Refusal

# An administrator acts as a user, everyone else as a member.
Keeper = Membership | User


def require_administrator(actor: Keeper) -> None:
    if not (isinstance(actor, User) and actor.is_administrator):
        raise NotYours(Refusal("not_administrator", _("Only an administrator can do this.")))


def require_keeper(actor: Keeper, organisation: Organisation | None) -> None:
    if isinstance(actor, User) or organisation is None:
        require_administrator(actor)
    elif actor.organisation_id != organisation.pk or not actor.has_role(Role.MANAGER):
        raise NotYours(Refusal("not_manager", _("Only a manager of the organisation can do this.")))
