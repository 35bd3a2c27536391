"""Finding organisations and people in the one search box."""

from collections.abc import Iterator

from django.db.models import Q
from django.urls import reverse
from django.utils.translation import gettext as _

from accounts.models import Kind, Membership, Organisation
from accounts.workspace import Item, Section

SHOWN = 10


def search_as_member(member: Membership, query: str) -> Iterator[Section]:
    """The directory and one's own colleagues. No manufacturer is shown to another."""
    listed = Organisation.objects.exclude(kind=Kind.MANUFACTURER).filter(name__icontains=query).order_by("name")
    items = [Item(each.name, reverse("directory"), each.get_kind_display()) for each in listed[:SHOWN]]
    yield Section(_("Directory"), items, order=90)
    colleagues = _members(query, Q(organisation=member.organisation_id))
    items = [Item(each.user.name, reverse("organisation"), each.role_names) for each in colleagues]
    yield Section(_("Colleagues"), items, order=91)


def search_as_administrator(query: str) -> Iterator[Section]:
    def page_of(organisation: Organisation) -> str:
        return reverse("administration-organisation", args=[organisation.pk])

    found = Organisation.objects.filter(name__icontains=query).order_by("name")[:SHOWN]
    yield Section(_("Organisations"), [Item(each.name, page_of(each), each.get_kind_display()) for each in found])
    items = [Item(str(each), page_of(each.organisation), each.user.email) for each in _members(query, Q())]
    yield Section(_("Members"), items)


def _members(query: str, among: Q) -> list[Membership]:
    named = Q(user__name__icontains=query) | Q(user__email__icontains=query)
    found = Membership.objects.filter(among, named, is_active=True).select_related("user", "organisation")
    return list(found.order_by("user__name")[:SHOWN])
