"""A user's own pages: notifications, search, the account, and choosing whom to act as."""

from collections.abc import Iterable
from functools import partial
from uuid import UUID

from allauth.mfa.utils import is_mfa_enabled
from django import forms
from django.conf import settings
from django.contrib import auth
from django.db.models import F
from django.db.models.lookups import IsNull
from django.http import Http404, HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.module_loading import import_string
from django.utils.translation import gettext_lazy as _
from django.views.decorators.csrf import csrf_exempt, csrf_protect
from django.views.decorators.http import require_POST

from accounts.lists.cells import Calendar, joined, link, note, whole_on_hover
from accounts.lists.sorting import by
from accounts.lists.table import Column, WorkingTable
from accounts.members import update_profile
from accounts.middleware import act_as, member_of
from accounts.models import Membership, Notification, User
from accounts.notifications import mark_read
from accounts.templatetags.parts import badge
from accounts.web import member_view, posted, submit, user_view
from accounts.workspace import ItemList, search_as_administrator
from ledger.addresses import address
from ledger.fields import alphabetical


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
    calendar, rows = Calendar(), member.notifications.select_related("event")
    columns = [
        Column("headline", _("What happened"), _headline, by(alphabetical("event__headline")), look="fill"),
        Column(
            "state",
            _("State"),
            lambda row: "" if row.read_at else badge("new", _("New")),
            by(IsNull(F("read_at"), True), backwards=True),
            look="standing",
        ),
        Column(
            "when", _("When"), lambda row: calendar.minute(row.created_at), by(), look="short", starts_descending=True
        ),
    ]
    return render(request, "accounts/notifications.html", {"table": WorkingTable(request, rows, columns, "-when")})


def _headline(notification: Notification) -> str:
    headline, detail = notification.event.headline, " · ".join(notification.event.detail.splitlines())
    shown = joined(link(address("notification-open", notification.pk), headline), note(detail))
    return whole_on_hover(shown, headline, detail)


@member_view
def open_notification(request: HttpRequest, member: Membership, pk: UUID) -> HttpResponseBase:
    """A link in a mail may concern another of the user's organisations than the one last chosen."""
    own = Notification.objects.filter(pk=pk, membership__user=member.user_id, membership__is_active=True)
    notification = get_object_or_404(own)
    mark_read(own)
    act_as(request, notification.membership)
    return redirect(notification.event.path)


class ProfileForm(forms.Form):
    name = forms.CharField(label=_("Your name"), max_length=200, help_text=_("It stands on what you sign from now on."))
    wants_mail = forms.BooleanField(label=_("Send me notifications by e-mail too"), required=False)


@user_view
def profile(request: HttpRequest, user: User) -> HttpResponseBase:
    form = ProfileForm(posted(request), initial=forms.model_to_dict(user))
    if submit(request, form, partial(update_profile, user), _("Your account is saved.")):
        return redirect("profile")
    return render(request, "accounts/profile.html", {"form": form, "has_second_factor": is_mfa_enabled(user)})


@require_POST
@user_view
def switch(request: HttpRequest, user: User, pk: UUID) -> HttpResponseBase:
    act_as(request, get_object_or_404(user.memberships, pk=pk, is_active=True))
    return redirect("home")


@csrf_exempt  # outside the demo the answer is 404, whatever is sent
def switch_demo_role(request: HttpRequest) -> HttpResponseBase:
    if not settings.DEMO:
        raise Http404
    return _take_part(request)


@require_POST
@csrf_protect
def _take_part(request: HttpRequest) -> HttpResponseBase:
    part = request.POST.get("part", "").replace("\0", "")
    user = get_object_or_404(User, email=f"{part}@example.org", is_active=True)
    # This keeps the session's key. With a new one, the answer to a poll that still has the old one deletes the cookie.
    request.session.clear()
    request.session.update({auth.SESSION_KEY: str(user.pk), auth.HASH_SESSION_KEY: user.get_session_auth_hash()})
    auth.login(request, user)
    return redirect("home")
