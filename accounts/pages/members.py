"""Inviting, changing and removing members and administrators."""

from functools import partial
from typing import Any
from uuid import UUID

from django import forms
from django.http import Http404, HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404, render
from django.utils.translation import gettext_lazy as _
from django.views.decorators.http import require_POST

from accounts import invitations, members
from accounts.models import ROLES_BY_KIND, Invitation, Membership, Organisation, Role, User
from accounts.pages.base import act_and_return, administrator_view, keeper_of, user_view
from accounts.pages.organisations import kept_organisation, page_of
from accounts.permissions import Keeper
from accounts.web import form_page, posted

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
    send = partial(invitations.invite, actor, organisation)
    return form_page(request, form, send, "", title=title, button=_("Invite"), back=back, onward=show_link)
