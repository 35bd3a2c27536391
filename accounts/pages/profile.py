"""A user's own account, and choosing whom to act as."""

from functools import partial
from uuid import UUID

from allauth.mfa.utils import is_mfa_enabled
from django import forms
from django.http import HttpRequest, HttpResponseBase
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext_lazy as _
from django.views.decorators.http import require_POST

from accounts.members import update_profile
from accounts.middleware import act_as
from accounts.models import User
from accounts.pages.base import posted, submit, user_view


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
