"""Changing what a member may do, and removing one."""

from collections.abc import Collection

from allauth.mfa.models import Authenticator
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext as _

from accounts.models import ROLES_BY_KIND, Invitation, Membership, Organisation, Role, User
from accounts.notifications import notify
from accounts.permissions import Keeper, require_administrator, require_keeper
from accounts.tokens import revoke_token
from ledger.audit import act, record
from ledger.digests import plain
from ledger.refusals import BadInput, Refusal, Refused


def checked_roles(organisation: Organisation, roles: Collection[str]) -> list[str]:
    possible = [role.value for role in ROLES_BY_KIND[organisation.kind]]
    if not roles or not set(roles) <= set(possible):
        raise BadInput(Refusal("roles", _("Choose one or more of: %s.") % ", ".join(possible), attr="roles"))
    return [role for role in possible if role in roles]


def set_roles(actor: Keeper, member: Membership, roles: Collection[str]) -> None:
    with act(member.organisation_id):
        _require_current(actor, member)
        old, new = member.roles, checked_roles(member.organisation, roles)
        if Role.MANAGER not in new:
            _step_down(member)
        member.roles = new
        member.save(update_fields=["roles"])
        record(actor, "set_roles", member).changes = {"roles": [old, new]}


def remove_member(actor: Keeper, member: Membership) -> None:
    with act(member.organisation_id):
        _require_current(actor, member)
        # An administrator must be able to lock out even the only manager.
        _step_down(member, may_be_last=isinstance(actor, User))
        record(actor, "remove", member)
        # Otherwise they would work again if the member were invited back.
        for token in member.tokens.filter(revoked_at=None):
            revoke_token(actor, token)
        member.assignments.update(owner=None)
        member.is_active = False
        member.save(update_fields=["is_active"])


def remove_administrator(administrator: User, other: User) -> None:
    with act():
        # Locked, so that two administrators cannot remove each other at once.
        list(User.objects.select_for_update().filter(is_administrator=True).order_by("pk"))
        administrator.refresh_from_db()
        require_administrator(administrator)
        if other == administrator:
            raise Refused(Refusal("own_account", _("Another administrator has to remove you.")))
        other.is_administrator = False
        other.save(update_fields=["is_administrator"])
        Invitation.objects.pending().filter(invited_by=other).update(closed_at=timezone.now())
        record(administrator, "remove_administrator", other)


def reset_second_factor(administrator: User, member: Membership) -> None:
    """For a lost phone. Not a manager's act, since the user may belong to other organisations too."""
    require_administrator(administrator)
    with act(member.organisation_id):
        Authenticator.objects.filter(user=member.user).delete()
        record(administrator, "reset_second_factor", member)


def update_profile(user: User, name: str, wants_mail: bool) -> None:
    changes = {"name": (user.name, name), "wants_mail": (user.wants_mail, wants_mail)}
    with act(user.pk):
        record(user, "edit", user).changes = plain({key: pair for key, pair in changes.items() if pair[0] != pair[1]})
        user.name, user.wants_mail = name, wants_mail
        user.save(update_fields=["name", "wants_mail"])


def _require_current(actor: Keeper, member: Membership) -> None:
    require_keeper(actor, member.organisation)
    member.refresh_from_db()
    if not member.is_active:
        raise Refused(Refusal("already_removed", _("This member has been removed.")))


def _step_down(member: Membership, may_be_last: bool = False) -> None:
    """A manager who leaves takes along the ways back in: open invitations and webhooks."""
    if not member.is_manager:
        return
    organisation = member.organisation
    others = organisation.memberships.filter(is_active=True).exclude(pk=member.pk)
    if not may_be_last and not any(other.is_manager for other in others):
        raise Refused(Refusal("last_manager", _("Make someone else a manager first.")))
    organisation.invitations.filter(invited_by=member.user, closed_at=None).update(closed_at=timezone.now())
    if hosts := webhook_hosts(member):
        organisation.webhooks.filter(created_by=member).update(is_active=False)
        headline = _("Webhooks have ended, because the member who added them is no longer a manager")
        url, managers = reverse("webhooks"), [Role.MANAGER]
        notify([organisation], "webhook.ended", headline, subject=member, url=url, detail=hosts, roles=managers)


def webhook_hosts(member: Membership) -> str:
    added = member.organisation.webhooks.filter(created_by=member, is_active=True)
    return ", ".join(added.order_by("created_at").values_list("host", flat=True))
