"""What apps add to the frame around every page. Each app registers its share in its own `workspace.py`."""

from collections.abc import Callable, Collection, Iterable, Sequence
from dataclasses import dataclass
from datetime import date
from typing import Any

from django.conf import settings
from django.http import HttpRequest
from django.urls import reverse
from django_stubs_ext import StrOrPromise

from accounts.middleware import member_of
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


NAVIGATION: list[NavigationEntry] = []
QUEUES: list[Callable[[Membership], Iterable[Section]]] = []
SEARCHES: list[Callable[[Membership, str], Iterable[Section]]] = []


def page_frame(request: HttpRequest) -> dict[str, Any]:
    """The context of `base.html`."""
    member = member_of(request)
    entries = [entry for entry in NAVIGATION if member and member.organisation.kind in entry.kinds]
    links: list[dict[str, Any]] = []
    menus: dict[str, list[dict[str, Any]]] = {}
    for entry in sorted(entries, key=lambda entry: entry.order):
        url = reverse(entry.url_name)
        link = {"label": entry.label, "url": url, "current": request.path.startswith(url)}
        (menus.setdefault(str(entry.menu), []) if entry.menu else links).append(link)
    return {
        "member": member,
        "navigation": links,
        "navigation_menus": list(menus.items()),
        "specimen": settings.SPECIMEN,
    }
