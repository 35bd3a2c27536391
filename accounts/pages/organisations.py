"""An organisation's own page, its ties to others (designations and representatives), and the administrator's pages."""

from functools import partial
from typing import Any
from uuid import UUID

from allauth.mfa.models import Authenticator
from django import forms
from django.db.models import Exists, OuterRef
from django.http import Http404, HttpRequest, HttpResponseBase
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils.translation import gettext_lazy as _
from django_stubs_ext import StrOrPromise

from accounts import accreditations, designations
from accounts.countries import all_countries, country_of
from accounts.models import (
    Activity,
    Invitation,
    Kind,
    Membership,
    Organisation,
    User,
    all_regulations,
    regulation_choices,
)
from accounts.organisations import (
    add_country,
    create_organisation,
    directory,
    installation_gaps,
    organisations_with_gaps,
    time_zones,
    update_organisation,
)
from accounts.pages.directory import directory_tables
from accounts.permissions import Keeper, require_keeper
from accounts.web import (
    act_and_return,
    administrator_view,
    button_view,
    form_page,
    keeper_of,
    member_view,
    posted,
    submit,
    user_view,
)

# The heading of each kind's list, and the title of its form.
_GROUPS: dict[str, tuple[StrOrPromise, StrOrPromise]] = {
    Kind.AUTHORITY: (_("Approval authorities"), _("Add an authority")),
    Kind.TECHNICAL_SERVICE: (_("Technical services"), _("Add a technical service")),
    Kind.MANUFACTURER: (_("Manufacturers and representatives"), _("Add a manufacturer")),
}


class OrganisationForm(forms.Form):
    name = forms.CharField(label=_("Name"), max_length=300, help_text=_("As it is printed on forms and reports."))
    country_number = forms.TypedChoiceField(
        label=_("Country"), coerce=int, help_text=_("Its number stands in the approval mark. It cannot change later.")
    )
    address = forms.CharField(label=_("Postal address"), max_length=1000, widget=forms.Textarea({"rows": 3}))
    city = forms.CharField(label=_("Place"), max_length=200, help_text=_("Printed beside a signature."))
    email = forms.EmailField(label=_("Contact e-mail (optional)"), max_length=254, required=False)
    time_zone = forms.ChoiceField(
        label=_("Time zone"),
        initial="UTC",
        choices=lambda: [(zone, zone) for zone in time_zones()],
        help_text=_("Its members see times in it, and its decisions and reports are dated by it."),
    )
    regulations = forms.MultipleChoiceField(
        label=_("Regulations applied"),
        choices=regulation_choices,
        initial=all_regulations,
        widget=forms.CheckboxSelectMultiple,
        help_text=_("The authority gets other authorities' communications under these."),
    )
    countersign = forms.BooleanField(
        label=_("A second officer countersigns each grant, refusal and withdrawal"),
        required=False,
        help_text=_("The authority then needs at least two officers."),
    )
    requires_two_factor = forms.BooleanField(label=_("Members must use two-factor sign-in"), required=False)

    def __init__(self, data: Any, kind: str, actor: Keeper, organisation: Organisation | None = None) -> None:
        super().__init__(data, initial=forms.model_to_dict(organisation) if organisation else None)
        countries = sorted(all_countries(), key=lambda country: country.name)
        choices = [("", ""), *((each.number, f"{each.name} (E{each.number})") for each in countries)]
        setattr(self.fields["country_number"], "choices", choices)  # noqa: B010
        if kind != Kind.AUTHORITY:
            del self.fields["regulations"], self.fields["countersign"]
        if kind != Kind.AUTHORITY or organisation:
            del self.fields["country_number"]
        self.fields["time_zone"].widget.attrs["data-suggests-zone"] = not (organisation or self.is_bound)
        if isinstance(actor, Membership):
            self.fields["name"].disabled = True
            self.fields["name"].help_text = _("An administrator can change it.")


class CountryForm(forms.Form):
    number = forms.IntegerField(label=_("Number"), min_value=1, max_value=999)
    name = forms.CharField(label=_("Country"), max_length=100)
    letters = forms.RegexField(
        r"^[A-Z]{1,3}$", label=_("Letters (optional)"), required=False, help_text=_("One to three capitals.")
    )


def page_of(actor: Keeper, organisation: Organisation | None) -> str:
    if organisation is None:
        return reverse("administration")
    if isinstance(actor, Membership):
        return reverse("organisation")
    return reverse("administration-organisation", args=[organisation.pk])


def kept_organisation(actor: Keeper, pk: UUID | None) -> Organisation:
    """Another organisation does not exist for a member."""
    is_visible = actor.organisation_id == pk if isinstance(actor, Membership) else actor.is_administrator
    if not is_visible:
        raise Http404
    organisation = get_object_or_404(Organisation, pk=pk)
    require_keeper(actor, organisation)
    return organisation


@member_view
def own(request: HttpRequest, member: Membership) -> HttpResponseBase:
    return _organisation_page(request, member.organisation, may_keep=member.is_manager)


@administrator_view
def administered(request: HttpRequest, user: User, pk: UUID) -> HttpResponseBase:
    return _organisation_page(request, get_object_or_404(Organisation, pk=pk), may_keep=True)


@user_view
def edit(request: HttpRequest, user: User, pk: UUID) -> HttpResponseBase:
    actor = keeper_of(request)
    organisation = kept_organisation(actor, pk)
    form = OrganisationForm(posted(request), organisation.kind, actor, organisation)
    return form_page(
        request,
        form,
        partial(update_organisation, actor, organisation),
        _("The details are saved."),
        title=organisation.name,
        button=_("Save"),
        back=page_of(actor, organisation),
    )


@administrator_view
def overview(request: HttpRequest, user: User) -> HttpResponseBase:
    rows = organisations_with_gaps()
    context = {
        "groups": [(kind, *_GROUPS[kind], [row for row in rows if row[0].kind == kind]) for kind in _GROUPS],
        "gaps": list(installation_gaps()),
        "administrators": User.objects.filter(is_administrator=True).order_by("name"),
        "invitations": Invitation.objects.pending().filter(organisation=None).order_by("created_at"),
    }
    return render(request, "accounts/administration.html", context)


@administrator_view
def create(request: HttpRequest, user: User, kind: str) -> HttpResponseBase:
    if kind not in Kind.values:
        raise Http404
    form = OrganisationForm(posted(request), kind, user)
    done = _("The organisation is added. Now invite its first manager.")
    if created := submit(request, form, partial(create_organisation, user, kind=kind), done):
        return redirect("member-invite", created.result.pk)
    context = {"form": form, "title": _GROUPS[kind][1], "button": _("Add"), "back": reverse("administration")}
    return render(request, "accounts/new_organisation.html", context)


@administrator_view
def countries(request: HttpRequest, user: User) -> HttpResponseBase:
    form = CountryForm(posted(request))
    if submit(request, form, partial(add_country, user), _("The country is added.")):
        return redirect("administration-countries")
    return render(request, "accounts/countries.html", {"form": form, "countries": all_countries()})


def _organisation_page(request: HttpRequest, organisation: Organisation, may_keep: bool) -> HttpResponseBase:
    members = organisation.memberships.filter(is_active=True).select_related("user").order_by("user__name")
    context = {
        "organisation": organisation,
        "country": country_of(organisation.country_number),
        "members": members.annotate(has_second_factor=Exists(Authenticator.objects.filter(user=OuterRef("user")))),
        "invitations": Invitation.objects.pending().filter(organisation=organisation).order_by("created_at"),
        "may_keep": may_keep,
    }
    return render(request, "accounts/organisation.html", context)


class AccreditationForm(forms.Form):
    representative = forms.UUIDField(
        label=_("The representative's organisation id"),
        help_text=_("Ask the representative for it: it stands on their Representatives page."),
    )


@member_view
def directory_page(request: HttpRequest, member: Membership) -> HttpResponseBase:
    return render(request, "accounts/directory.html", directory_tables(request, member))


@button_view
def designate(request: HttpRequest, member: Membership, pk: UUID) -> HttpResponseBase:
    if (activity := request.POST.get("activity", "")) not in ("", *Activity.values):
        raise Http404
    action = partial(designations.designate, member, get_object_or_404(directory(), pk=pk), activity)
    return act_and_return(request, action, _("The service is designated."), "directory")


@button_view
def end_designation(request: HttpRequest, member: Membership, pk: UUID) -> HttpResponseBase:
    action = partial(designations.end_designation, member, get_object_or_404(directory(), pk=pk))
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
