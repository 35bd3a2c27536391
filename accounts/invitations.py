"""Nobody signs up: each account starts from an invitation."""

from collections.abc import Collection
from datetime import timedelta
from typing import Any
from uuid import UUID

from django.conf import settings
from django.template.loader import render_to_string
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext as _

from accounts.mail import queue_secret_mail
from accounts.members import checked_roles
from accounts.models import Invitation, Membership, Organisation, Role, User
from accounts.notifications import notify
from accounts.permissions import Keeper, require_keeper
from accounts.secrets import digest_of, new_secret
from ledger.audit import act, record
from ledger.models import NO_CASE
from ledger.refusals import BadInput, NotYours, Refusal, Refused

LIFETIME = timedelta(days=7)


def invite(actor: Keeper, organisation: Organisation | None, email: str, roles: Collection[str] = ()) -> str:
    """Mail a one-time link, and return it too. Without an organisation, the invitation is to administer."""
    require_keeper(actor, organisation)
    email = email.lower()
    granted = checked_roles(organisation, roles) if organisation else []
    with act(_case_of(organisation)):
        if organisation and organisation.memberships.filter(user__email=email, is_active=True).exists():
            raise BadInput(Refusal("already_member", _("This address belongs to a member already."), attr="email"))
        inviter = actor.user if isinstance(actor, Membership) else actor
        invitation, path = open_invitation(organisation, email, roles=granted, invited_by=inviter)
        record(actor, "invite", invitation, {"roles": granted})
        link = settings.BASE_URL + path
        body = render_to_string("accounts/mail/invitation.txt", {"invitation": invitation, "link": link})
        queue_secret_mail(_case_of(organisation), email, _("You are invited"), body)
    return link


def open_invitation(organisation: Organisation | None, email: str, **details: Any) -> tuple[Invitation, str]:
    """A new invitation with its path. It replaces an earlier one to the same address."""
    secret, now = new_secret(), timezone.now()
    Invitation.objects.pending().filter(organisation=organisation, email=email).update(closed_at=now)
    invitation = Invitation.objects.create(
        organisation=organisation, email=email, digest=digest_of(secret), expires_at=now + LIFETIME, **details
    )
    return invitation, reverse("invitation", args=[secret])


def find_invitation(secret: str) -> Invitation | None:
    return Invitation.objects.pending().select_related("organisation").filter(digest=digest_of(secret)).first()


def withdraw_invitation(actor: Keeper, invitation: Invitation) -> None:
    require_keeper(actor, invitation.organisation)
    with act(_case_of(invitation.organisation)):
        _close(invitation)
        record(actor, "withdraw", invitation)


def accept_as_newcomer(invitation: Invitation, name: str, password: str, email: str = "") -> User:
    user = User(email=(invitation.email or email).lower(), name=name)
    user.set_password(password)
    with act(_case_of(invitation.organisation)):
        if User.objects.filter(email=user.email).exists():
            raise BadInput(Refusal("account_exists", _("This address has an account already."), attr="email"))
        user.save()
        accept(invitation, user)
    return user


def accept(invitation: Invitation, user: User) -> Membership | None:
    if invitation.email not in ("", user.email):
        raise NotYours(Refusal("other_address", _("This invitation is for another e-mail address.")))
    organisation = invitation.organisation
    with act(_case_of(organisation)):
        _close(invitation)
        has_other_part = user.is_administrator if organisation else user.memberships.filter(is_active=True).exists()
        if has_other_part:
            text = _("An administrator sees no case, so one account cannot be both administrator and member.")
            raise Refused(Refusal("administrator_and_member", text))
        if organisation:
            return _join(organisation, user, invitation.roles)
        user.is_administrator = True
        user.save(update_fields=["is_administrator"])
        record(user, "become_administrator", user)
        return None


def _join(organisation: Organisation, user: User, roles: list[str]) -> Membership:
    member, _is_new = organisation.memberships.update_or_create(user=user, defaults={"roles": roles, "is_active": True})
    record(member, "join", member, {"email": user.email, "roles": roles})
    # Also shows the managers whom an administrator lets in.
    notify(
        [organisation],
        "member.joined",
        _("A member has joined"),
        subject=member,
        url=reverse("organisation"),
        detail=f"{user.name} ({user.email})",
        roles=[Role.MANAGER],
        actor=member,
    )
    return member


def _close(invitation: Invitation) -> None:
    if not Invitation.objects.pending().filter(pk=invitation.pk).update(closed_at=timezone.now()):
        raise Refused(Refusal("invitation_closed", _("This invitation was used, withdrawn or has expired.")))


def _case_of(organisation: Organisation | None) -> UUID:
    return organisation.pk if organisation else NO_CASE


def administrator_link() -> str:
    """Make a one-time path that creates an administrator. It replaces the path made before."""
    with act():
        invitation, path = open_invitation(None, "")
        record(None, "invite", invitation)
    return path


def first_administrator_link() -> str | None:
    with act():
        return None if User.objects.filter(is_administrator=True, is_active=True).exists() else administrator_link()
