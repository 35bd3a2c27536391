"""The home page, which says what waits for the member, and the search across everything."""

from collections.abc import Iterable

from django.conf import settings
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.module_loading import import_string

from accounts.middleware import member_of
from accounts.models import User
from accounts.pages.base import user_view
from accounts.workspace import ItemList, search_as_administrator


@user_view
def home(request: HttpRequest, user: User) -> HttpResponse:
    if user.is_administrator:
        return redirect("administration")
    member = member_of(request)
    sections = [section for queue in import_string(settings.HOME_QUEUES) for section in queue(member)] if member else []
    context = {
        "sections": [section for section in _filled(sections) if not section.is_for_information],
        "for_information": [section for section in _filled(sections) if section.is_for_information],
    }
    return render(request, "accounts/home.html", context)


@user_view
def search(request: HttpRequest, user: User) -> HttpResponse:
    query = request.GET.get("q", "").replace("\0", "").strip()[:200]
    sections: Iterable[ItemList] = []
    if query and (member := member_of(request)):
        sections = [section for source in import_string(settings.SEARCHES) for section in source(member, query)]
    elif query and user.is_administrator:
        sections = search_as_administrator(query)
    return render(request, "accounts/search.html", {"query": query, "sections": _filled(sections)})


def _filled(sections: Iterable[ItemList]) -> list[ItemList]:
    return sorted((section for section in sections if section.items), key=lambda section: section.order)
