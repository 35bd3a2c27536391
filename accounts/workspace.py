"""The frame around every page, and the lists on the home page and in the search."""

from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from datetime import date
from typing import Any
from uuid import UUID

from django.conf import settings
from django.db.models import Q, QuerySet, Value
from django.http import HttpRequest
from django.urls import reverse
from django.utils.module_loading import import_string
from django.utils.translation import gettext as _
from django_stubs_ext import StrOrPromise

from accounts.demo import ROLES as DEMO_ROLES
from accounts.designations import may_designate
from accounts.middleware import member_of, memberships_of
from accounts.models import Designation, Kind, Membership, Notification, Organisation, Role
from ledger.addresses import address
from ledger.queries import compiled

SHOWN = 10
# Of one kind of work that can pile up, the home page takes this many, the most urgent first.
QUEUED = 100
_FOR_INFORMATION = 80
_HANDLES_CASES: dict[str, list[Role]] = {
    Kind.MANUFACTURER: [Role.APPLICANT],
    Kind.TECHNICAL_SERVICE: [Role.ENGINEER, Role.SIGNATORY],
    Kind.AUTHORITY: [Role.OFFICER],
}


@dataclass(frozen=True)
class NavigationEntry:
    label: StrOrPromise
    url_name: str
    kinds: Collection[str] = tuple(Kind.values)
    # Entries with the same menu share one drop-down.
    menu: StrOrPromise = ""
    # Also shown to the members with this role, whatever their kind.
    role: str = ""


@dataclass(frozen=True)
class Item:
    """A line in a work queue or among search results."""

    title: str
    url: str
    note: StrOrPromise = ""
    since: date | None = None
    # Of work that can be assigned. On the home page, it brings the owner and the target date.
    subject_id: UUID | None = None
    due_on: date | None = None
    # As urgent as what is due today, though it has no date.
    is_pressing: bool = False


@dataclass(frozen=True)
class ItemList:
    title: StrOrPromise
    items: Sequence[Item]
    # Where the rest is, if there is more than `items`.
    more_url: str = ""
    order: int = 50
    # Names it in the home page's address.
    key: str = ""

    @property
    def is_first_of_all(self) -> bool:
        """On the home page, orders below 3 hold up other work."""
        return self.order < 3

    @property
    def is_by_owner(self) -> bool:
        """Orders from 3 to 5 are what is assigned to the member, which other queues may hold too."""
        return 3 <= self.order <= 5

    @property
    def is_for_information(self) -> bool:
        """On the home page, orders from 80 on are cases in which someone else is next."""
        return self.order >= _FOR_INFORMATION


def queue(key: str, title: StrOrPromise, order: int, items: Iterable[Item], more_url: str = "") -> ItemList:
    """A work queue. With a `more_url`, it is cut off after `QUEUED` items."""
    found = list(items)
    is_cut = bool(more_url) and len(found) > QUEUED
    return ItemList(title, found[:QUEUED] if is_cut else found, more_url if is_cut else "", order, key)


def of_case_handlers(source: Callable[[Membership], Iterator[ItemList]]) -> Callable[[Membership], Iterator[ItemList]]:
    """For queues that only a member who handles cases can act on. Their colleagues get them for information."""

    def queues(member: Membership) -> Iterator[ItemList]:
        can_act = member.has_role(*_HANDLES_CASES[member.organisation.kind])
        for each in source(member):
            yield each if can_act or each.is_by_owner else replace(each, order=each.order + _FOR_INFORMATION)

    return queues


# Among an entry's kinds, this shows it to administrators, who belong to no organisation.
ADMINISTRATOR = "administrator"


def page_frame(request: HttpRequest) -> dict[str, Any]:
    """The context of `base.html`."""
    member = member_of(request)
    is_administrator = getattr(getattr(request, "user", None), "is_administrator", False)
    kind = member.organisation.kind if member else ADMINISTRATOR if is_administrator else None
    entries = [
        entry
        for entry in import_string(settings.NAVIGATION)
        if kind in entry.kinds or (member and member.has_role(entry.role))
    ]
    links: list[dict[str, Any]] = []
    menus: dict[str, list[dict[str, Any]]] = {}
    for entry in entries:
        url = address(entry.url_name)
        link = {"label": entry.label, "url": url, "current": request.path.startswith(url)}
        (menus.setdefault(str(entry.menu), []) if entry.menu else links).append(link)
    return {
        "member": member,
        "other_memberships": [each for each in memberships_of(request) if each != member],
        # Templates call it, so a fragment without the frame asks nothing. Capped, so that its cost is too.
        "unread_count": lambda: len(_unread(member)) if member else 0,
        "navigation": links,
        "navigation_menus": list(menus.items()),
        "specimen": settings.SPECIMEN,
        "sends_mail": settings.MAIL_IS_CONFIGURED,
        "demo": settings.DEMO,
        "demo_roles": DEMO_ROLES,
    }


@compiled
def _unread(member: Membership) -> QuerySet[Notification, Any]:
    return Notification.objects.filter(membership=member.pk, read_at=None).values_list(Value(1))[:100]


@compiled
def _a_designation(member: Membership) -> QuerySet[Designation]:
    return Designation.objects.filter(authority=member.organisation_id)[:1]


@compiled
def _a_colleague(member: Membership) -> QuerySet[Membership]:
    return Membership.objects.filter(organisation=member.organisation_id, is_active=True).exclude(pk=member.pk)[:1]


def first_steps(member: Membership) -> Iterator[ItemList]:
    organisation, items = member.organisation, []
    if may_designate(member) and not _a_designation(member):
        note = _("Until then no manufacturer can submit an application to you.")
        items.append(Item(_("Designate a technical service"), reverse("directory"), note))
    if organisation.kind == Kind.TECHNICAL_SERVICE and member.is_manager and not _a_colleague(member):
        note = _("A test is signed by someone who did not enter it.")
        items.append(Item(_("Invite a colleague"), reverse("member-invite", args=[organisation.pk]), note))
    yield queue("first-steps", _("First steps"), 0, items)


def search_as_member(member: Membership, query: str) -> Iterator[ItemList]:
    """The directory and one's own colleagues. No manufacturer is shown to another."""
    items = [Item(each.name, reverse("directory"), each.get_kind_display()) for each in _listed(query)]
    yield ItemList(_("Directory"), items, order=90)
    colleagues = _members(query, member.organisation_id)
    items = [Item(each.user.name, reverse("organisation"), each.role_names) for each in colleagues]
    yield ItemList(_("Colleagues"), items, order=91)


def search_as_administrator(query: str) -> Iterator[ItemList]:
    def page_of(organisation: Organisation) -> str:
        return reverse("administration-organisation", args=[organisation.pk])

    found = Organisation.objects.filter(name__icontains=query).order_by("name")[:SHOWN]
    yield ItemList(_("Organisations"), [Item(each.name, page_of(each), each.get_kind_display()) for each in found])
    items = [Item(str(each), page_of(each.organisation), each.user.email) for each in _members(query, None)]
    yield ItemList(_("Members"), items)


@compiled
def _listed(query: str) -> QuerySet[Organisation]:
    return Organisation.objects.exclude(kind=Kind.MANUFACTURER).filter(name__icontains=query).order_by("name")[:SHOWN]


@compiled
def _members(query: str, organisation_id: UUID | None) -> QuerySet[Membership]:
    named = Q(user__name__icontains=query) | Q(user__email__icontains=query)
    among = Q() if organisation_id is None else Q(organisation=organisation_id)
    found = Membership.objects.filter(among, named, is_active=True).select_related("user", "organisation")
    return found.order_by("user__name")[:SHOWN]
