"""The page behind an invitation's link."""

from typing import Any

from django import forms
from django.contrib.auth import login
from django.contrib.auth.password_validation import validate_password
from django.http import HttpRequest, HttpResponseBase
from django.shortcuts import redirect, render
from django.utils.translation import gettext_lazy as _
from django.views.decorators.cache import never_cache

from accounts import invitations
from accounts.middleware import act_as
from accounts.models import Invitation, User
from accounts.web import attempt, posted, refusals_as_page, submit


class NewcomerForm(forms.Form):
    email = forms.EmailField(
        label=_("E-mail address"), max_length=254, widget=forms.EmailInput({"autocomplete": "username"})
    )
    name = forms.CharField(
        label=_("Your name"),
        max_length=200,
        help_text=_("It stands on what you sign."),
        widget=forms.TextInput({"autocomplete": "name"}),
    )
    password = forms.CharField(
        label=_("Password"),
        strip=False,
        help_text=_("At least 12 characters."),
        widget=forms.PasswordInput({"autocomplete": "new-password"}),
    )
    again = forms.CharField(
        label=_("Password again"), strip=False, widget=forms.PasswordInput({"autocomplete": "new-password"})
    )

    def __init__(self, data: Any, invitation: Invitation) -> None:
        super().__init__(data, initial={"email": invitation.email})
        self.fields["email"].disabled = bool(invitation.email)

    def clean_password(self) -> str:
        values = self.cleaned_data
        validate_password(values["password"], User(email=values.get("email", ""), name=values.get("name", "")))
        return str(values["password"])

    def clean_again(self) -> str:
        if self.cleaned_data["again"] != self.data.get("password"):
            raise forms.ValidationError(_("The two passwords differ."))
        return ""


@never_cache
@refusals_as_page
def join(request: HttpRequest, secret: str) -> HttpResponseBase:
    invitation = invitations.find_invitation(secret)
    if invitation is None:
        return render(request, "accounts/invitation_closed.html", status=404)
    if invited := User.objects.filter(email=invitation.email).first():
        return _join_with_account(request, invitation, invited)

    def create_account(email: str, name: str, password: str, again: str) -> None:
        login(request, invitations.accept_as_newcomer(invitation, name, password, email))

    form = NewcomerForm(posted(request), invitation)
    if submit(request, form, create_account, _("Welcome to Typemark.")):
        return redirect("home")
    return render(request, "accounts/invitation.html", {"invitation": invitation, "form": form})


def _join_with_account(request: HttpRequest, invitation: Invitation, invited: User) -> HttpResponseBase:
    """The link alone opens no existing account, since the inviter has seen it too."""
    is_signed_in = request.user == invited

    def accept() -> None:
        if member := invitations.accept(invitation, invited):
            act_as(request, member)

    if is_signed_in and request.method == "POST" and attempt(request, accept, _("You have joined.")):
        return redirect("home")
    return render(request, "accounts/invitation.html", {"invitation": invitation, "is_signed_in": is_signed_in})
