"""Inviting, changing and removing members and administrators, and the page behind an invitation's link."""

from functools import partial
from typing import Any
from uuid import UUID

from django import forms
from django.contrib.auth import login
from django.contrib.auth.password_validation import validate_password
from django.http import Http404, HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext_lazy as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST

from accounts import invitations, members
from accounts.middleware import act_as
from accounts.models import ROLES_BY_KIND, Invitation, Membership, Organisation, Role, User
from accounts.pages.organisations import kept_organisation, page_of
from accounts.permissions import Keeper
from accounts.web import (
    act_and_return,
    administrator_view,
    attempt,
    form_page,
    keeper_of,
    only_once,
    posted,
    refusals_as_page,
    submit,
    user_view,
)

_DUTIES = {
    Role.MANAGER: _("invites members and keeps the organisation's details"),
    Role.APPLICANT: _("applies for approvals and looks after them"),
    Role.ENGINEER: _("enters tests"),
    Role.SIGNATORY: _("signs tests that someone else entered"),
    Role.OFFICER: _("accepts applications and decides on them"),
}


class RolesForm(forms.Form):
    def __init__(self, data: Any, organisation: Organisation | None, roles: list[str]) -> None:
        super().__init__(data)
        if organisation:
            self.fields["roles"] = forms.MultipleChoiceField(
                label=_("Roles"),
                choices=[(role.value, f"{role.label}: {_DUTIES[role]}") for role in ROLES_BY_KIND[organisation.kind]],
                initial=roles,
                widget=forms.CheckboxSelectMultiple,
            )


class InvitationForm(RolesForm):
    email = forms.EmailField(label=_("E-mail address"), max_length=254)


@user_view
def invite(request: HttpRequest, user: User, pk: UUID) -> HttpResponseBase:
    actor = keeper_of(request)
    return _invitation_page(request, actor, kept_organisation(actor, pk))


@administrator_view
def invite_administrator(request: HttpRequest, user: User) -> HttpResponseBase:
    return _invitation_page(request, user, None)


@require_POST
@user_view
def withdraw_invitation(request: HttpRequest, user: User, pk: UUID) -> HttpResponseBase:
    actor, invitation = keeper_of(request), get_object_or_404(Invitation, pk=pk)
    if invitation.organisation_id:
        kept_organisation(actor, invitation.organisation_id)
    elif not user.is_administrator:
        raise Http404
    action = partial(invitations.withdraw_invitation, actor, invitation)
    return act_and_return(request, action, _("The invitation is withdrawn."), page_of(actor, invitation.organisation))


@user_view
def roles(request: HttpRequest, user: User, pk: UUID) -> HttpResponseBase:
    actor, member, back = _kept_member(request, pk)
    form = RolesForm(posted(request), member.organisation, member.roles)
    if hosts := members.webhook_hosts(member):
        warning = _("Without the Manager role, the webhooks that this member added end: %s.")
        form.fields["roles"].help_text = warning % hosts
    return form_page(
        request,
        form,
        partial(members.set_roles, actor, member),
        _("The roles are saved."),
        title=_("Roles of %s") % member.user.name,
        button=_("Save"),
        back=back,
    )


@require_POST
@user_view
def remove(request: HttpRequest, user: User, pk: UUID) -> HttpResponseBase:
    actor, member, back = _kept_member(request, pk)
    return act_and_return(request, partial(members.remove_member, actor, member), _("The member is removed."), back)


@require_POST
@administrator_view
def reset_second_factor(request: HttpRequest, user: User, pk: UUID) -> HttpResponseBase:
    _actor, member, back = _kept_member(request, pk)
    done = _("The member can now set up two-factor sign-in anew.")
    return act_and_return(request, partial(members.reset_second_factor, user, member), done, back)


@require_POST
@administrator_view
def remove_administrator(request: HttpRequest, user: User, pk: UUID) -> HttpResponseBase:
    action = partial(members.remove_administrator, user, get_object_or_404(User, pk=pk, is_administrator=True))
    return act_and_return(request, action, _("The administrator is removed."), "administration")


def _kept_member(request: HttpRequest, pk: UUID) -> tuple[Keeper, Membership, str]:
    actor, member = keeper_of(request), get_object_or_404(Membership, pk=pk, is_active=True)
    return actor, member, page_of(actor, kept_organisation(actor, member.organisation_id))


def _invitation_page(request: HttpRequest, actor: Keeper, organisation: Organisation | None) -> HttpResponseBase:
    is_first = organisation and not organisation.memberships.filter(is_active=True).exists()
    suggested = [role.value for role in ROLES_BY_KIND[organisation.kind]] if organisation and is_first else []
    form, back = InvitationForm(posted(request), organisation, suggested), page_of(actor, organisation)

    def show_link(link: str) -> HttpResponse:
        return render(request, "accounts/invited.html", {"secret": link, "back": back, **form.cleaned_data})

    title = _("Invite to %s") % organisation.name if organisation else _("Invite an administrator")
    send = only_once(request, partial(invitations.invite, actor, organisation))
    return form_page(request, form, send, "", title=title, button=_("Invite"), back=back, onward=show_link)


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
