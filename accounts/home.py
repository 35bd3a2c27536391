"""The home page, which says what waits for the member, and the search across everything."""

from collections.abc import Iterable

from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render

from accounts.middleware import member_of
from accounts.models import User
from accounts.pages.base import user_view
from accounts.searching import search_as_administrator, search_as_member
from accounts.work_queues import first_steps
from accounts.workspace import QUEUES, SEARCHES, Section


@user_view
def home(request: HttpRequest, user: User) -> HttpResponse:
    if user.is_administrator:
        return redirect("administration")
    member = member_of(request)
    sections = [section for queue in (first_steps, *QUEUES) for section in queue(member)] if member else []
    context = {
        "sections": [section for section in _filled(sections) if not section.is_for_information],
        "for_information": [section for section in _filled(sections) if section.is_for_information],
    }
    return render(request, "accounts/home.html", context)


@user_view
def search(request: HttpRequest, user: User) -> HttpResponse:
    query = request.GET.get("q", "").replace("\0", "").strip()[:200]
    sections: Iterable[Section] = []
    if query and (member := member_of(request)):
        sections = [section for source in (*SEARCHES, search_as_member) for section in source(member, query)]
    elif query and user.is_administrator:
        sections = search_as_administrator(query)
    return render(request, "accounts/search.html", {"query": query, "sections": _filled(sections)})


def _filled(sections: Iterable[Section]) -> list[Section]:
    return sorted((section for section in sections if section.items), key=lambda section: section.order)
