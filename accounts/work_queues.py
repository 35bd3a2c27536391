"""What an organisation must set up before it can work, shown on the home page."""

from collections.abc import Iterator

from django.urls import reverse
from django.utils.translation import gettext as _

from accounts.designations import may_designate, services_designated_by
from accounts.models import Kind, Membership
from accounts.workspace import Item, Section


def first_steps(member: Membership) -> Iterator[Section]:
    organisation, items = member.organisation, []
    if may_designate(member) and not services_designated_by(organisation).exists():
        note = _("Until then no manufacturer can submit an application to you.")
        items.append(Item(_("Designate a technical service"), reverse("directory"), note))
    colleagues = organisation.memberships.filter(is_active=True).exclude(pk=member.pk)
    if organisation.kind == Kind.TECHNICAL_SERVICE and member.is_manager and not colleagues.exists():
        note = _("A test is signed by someone who did not enter it.")
        items.append(Item(_("Invite a colleague"), reverse("member-invite", args=[organisation.pk]), note))
    yield Section(_("First steps"), items, order=0)
