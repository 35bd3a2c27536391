"""A member's notifications."""

from uuid import UUID

from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponseBase
from django.shortcuts import get_object_or_404, redirect, render

from accounts.middleware import act_as
from accounts.models import Membership, Notification
from accounts.notifications import mark_read
from accounts.web import member_view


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
