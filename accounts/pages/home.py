"""The home page and the notifications, which say what waits for a member, and the search box."""

from collections.abc import Iterable
from uuid import UUID

from django.conf import settings
from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.module_loading import import_string

from accounts.middleware import act_as, member_of
from accounts.models import Membership, Notification, User
from accounts.notifications import mark_read
from accounts.pages.base import user_view
from accounts.web import member_view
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


@member_view
def inbox(request: HttpRequest, member: Membership) -> HttpResponseBase:
    if request.method == "POST":
        mark_read(member.notifications.all())
        return redirect("notifications")
    pages = Paginator(member.notifications.select_related("event").order_by("-created_at"), 50)
    return render(request, "accounts/notifications.html", {"page": pages.get_page(request.GET.get("page"))})


@member_view
def open_notification(request: HttpRequest, member: Membership, pk: UUID) -> HttpResponseBase:
    """A link in a mail may concern another of the user's organisations than the one last chosen."""
    own = Notification.objects.filter(pk=pk, membership__user=member.user_id, membership__is_active=True)
    notification = get_object_or_404(own)
    mark_read(own)
    act_as(request, notification.membership)
    return redirect(notification.event.path)
