"""The home page, which says what waits for the member, and the search across everything."""

from collections.abc import Iterable

from django.contrib.auth.decorators import login_required
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.cache import never_cache

from accounts.middleware import member_of
from accounts.models import Membership
from accounts.web import member_view
from accounts.work_queues import first_steps
from accounts.workspace import QUEUES, SEARCHES, Section


@never_cache
@login_required
def home(request: HttpRequest) -> HttpResponse:
    if getattr(request.user, "is_administrator", False):
        return redirect("administration")
    member = member_of(request)
    sections = [section for queue in (first_steps, *QUEUES) for section in queue(member)] if member else []
    context = {
        "sections": [section for section in _filled(sections) if not section.is_for_information],
        "for_information": [section for section in _filled(sections) if section.is_for_information],
    }
    return render(request, "accounts/home.html", context)


@member_view
def search(request: HttpRequest, member: Membership) -> HttpResponse:
    query = request.GET.get("q", "").replace("\0", "").strip()[:200]
    sections = [section for source in SEARCHES for section in source(member, query)] if query else []
    return render(request, "accounts/search.html", {"query": query, "sections": _filled(sections)})


def _filled(sections: Iterable[Section]) -> list[Section]:
    return sorted((section for section in sections if section.items), key=lambda section: section.order)
