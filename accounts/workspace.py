"""What apps add to the frame around every page. Each app registers its share in its own `workspace.py`."""

from collections.abc import Callable, Collection, Iterable, Sequence
from dataclasses import dataclass
from datetime import date
from typing import Any

from django.conf import settings
from django.http import HttpRequest
from django.urls import reverse
from django.utils.translation import gettext_lazy as _
from django_stubs_ext import StrOrPromise

from accounts.middleware import member_of, memberships_of
from accounts.models import Kind, Membership


@dataclass(frozen=True)
class NavigationEntry:
    label: StrOrPromise
    url_name: str
    kinds: Collection[str] = tuple(Kind.values)
    order: int = 50
    # Entries with the same menu share one drop-down.
    menu: StrOrPromise = ""


@dataclass(frozen=True)
class Item:
    """A line in a work queue or among search results."""

    title: str
    url: str
    note: StrOrPromise = ""
    since: date | None = None


@dataclass(frozen=True)
class Section:
    title: StrOrPromise
    items: Sequence[Item]
    more_url: str = ""
    order: int = 50

    @property
    def is_for_information(self) -> bool:
        """On the home page, orders from 80 on are cases in which someone else is next."""
        return self.order >= 80


# Among an entry's kinds, this shows it to administrators, who belong to no organisation.
ADMINISTRATOR = "administrator"

NAVIGATION: list[NavigationEntry] = [
    NavigationEntry(_("Directory"), "directory", order=90),
    NavigationEntry(_("Organisations"), "administration", [ADMINISTRATOR], order=10),
    NavigationEntry(_("Countries"), "administration-countries", [ADMINISTRATOR], order=20),
]
QUEUES: list[Callable[[Membership], Iterable[Section]]] = []
SEARCHES: list[Callable[[Membership, str], Iterable[Section]]] = []


def page_frame(request: HttpRequest) -> dict[str, Any]:
    """The context of `base.html`."""
    member = member_of(request)
    is_administrator = getattr(getattr(request, "user", None), "is_administrator", False)
    kind = member.organisation.kind if member else ADMINISTRATOR if is_administrator else None
    entries = [entry for entry in NAVIGATION if kind in entry.kinds]
    links: list[dict[str, Any]] = []
    menus: dict[str, list[dict[str, Any]]] = {}
    for entry in sorted(entries, key=lambda entry: entry.order):
        url = reverse(entry.url_name)
        link = {"label": entry.label, "url": url, "current": request.path.startswith(url)}
        (menus.setdefault(str(entry.menu), []) if entry.menu else links).append(link)
    return {
        "member": member,
        "other_memberships": [each for each in memberships_of(request) if each != member],
        # Templates call it, so a fragment without the frame asks nothing. Capped, so that its cost is too.
        "unread_count": member.notifications.filter(read_at=None)[:100].count if member else 0,
        "navigation": links,
        "navigation_menus": list(menus.items()),
        "specimen": settings.SPECIMEN,
        "sends_mail": settings.MAIL_IS_CONFIGURED,
        "demo": settings.DEMO,
    }
