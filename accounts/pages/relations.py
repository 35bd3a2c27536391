"""The directory with its designations, and a manufacturer's representatives."""

from functools import partial
from uuid import UUID

from django import forms
from django.http import HttpRequest, HttpResponseBase
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext_lazy as _

from accounts import accreditations, designations, organisations
from accounts.countries import all_countries
from accounts.models import Kind, Membership
from accounts.pages.base import act_and_return
from accounts.web import button_view, member_view, posted, submit


class AccreditationForm(forms.Form):
    representative = forms.UUIDField(
        label=_("The representative's organisation id"),
        help_text=_("Ask the representative for it: it stands on their Representatives page."),
    )


@member_view
def directory(request: HttpRequest, member: Membership) -> HttpResponseBase:
    listed = list(organisations.directory())
    countries = {country.number: country for country in all_countries()}
    context = {
        "authorities": [
            (each, countries.get(each.country_number or 0)) for each in listed if each.kind == Kind.AUTHORITY
        ],
        "services": [each for each in listed if each.kind == Kind.TECHNICAL_SERVICE],
        "may_designate": designations.may_designate(member),
        "designated": list(designations.services_designated_by(member.organisation)),
    }
    return render(request, "accounts/directory.html", context)


@button_view
def designate(request: HttpRequest, member: Membership, pk: UUID) -> HttpResponseBase:
    action = partial(designations.designate, member, get_object_or_404(organisations.directory(), pk=pk))
    return act_and_return(request, action, _("The service is designated."), "directory")


@button_view
def end_designation(request: HttpRequest, member: Membership, pk: UUID) -> HttpResponseBase:
    action = partial(designations.end_designation, member, get_object_or_404(organisations.directory(), pk=pk))
    return act_and_return(request, action, _("The designation has ended."), "directory")


@member_view
def representatives(request: HttpRequest, member: Membership) -> HttpResponseBase:
    form = AccreditationForm(posted(request))
    done = _("The representative is accredited.")
    if submit(request, form, lambda representative: accreditations.accredit(member, representative), done):
        return redirect("representatives")
    ties = accreditations.accreditations_visible_to(member).order_by("created_at")
    return render(request, "accounts/representatives.html", {"form": form, "accreditations": ties})


@button_view
def end_accreditation(request: HttpRequest, member: Membership, pk: UUID) -> HttpResponseBase:
    tie = get_object_or_404(accreditations.accreditations_visible_to(member), pk=pk)
    action = partial(accreditations.end_accreditation, member, tie)
    return act_and_return(request, action, _("The accreditation has ended."), "representatives")
