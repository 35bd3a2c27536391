"""A user's own account, and choosing whom to act as: a membership, or a role in the demo."""

from functools import partial
from uuid import UUID

from allauth.mfa.utils import is_mfa_enabled
from django import forms
from django.conf import settings
from django.contrib import auth
from django.http import Http404, HttpRequest, HttpResponseBase
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext_lazy as _
from django.views.decorators.csrf import csrf_exempt, csrf_protect
from django.views.decorators.http import require_POST

from accounts.members import update_profile
from accounts.middleware import act_as
from accounts.models import User
from accounts.pages.base import user_view
from accounts.web import posted, submit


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
