"""Creating, describing and finding organisations, and what they or the installation must still set up."""

from collections.abc import Iterator
from functools import cache
from typing import Any
from urllib.parse import urlsplit
from zoneinfo import available_timezones

from django.conf import settings
from django.db.models import Exists, OuterRef, Prefetch, QuerySet
from django.utils.translation import gettext as _

from accounts.countries import all_countries, country_of
from accounts.models import AddedCountry, Designation, Invitation, Kind, Membership, Organisation, Role, User
from accounts.permissions import Keeper, require_administrator, require_keeper
from ledger.audit import act, record
from ledger.digests import plain
from ledger.refusals import BadInput, Refusal


def create_organisation(administrator: User, **details: Any) -> Organisation:
    require_administrator(administrator)
    organisation = Organisation(**details)
    with act(organisation.pk):
        _save_if_sound(organisation)
        record(administrator, "create", organisation, details)
    return organisation


def update_organisation(actor: Keeper, organisation: Organisation, **details: Any) -> None:
    require_keeper(actor, organisation)
    with act(organisation.pk):
        current = Organisation.objects.get(pk=organisation.pk)
        changes = {
            name: [getattr(current, name), value] for name, value in details.items() if getattr(current, name) != value
        }
        # Issued numbers and sequences rest on these two.
        if fixed := [name for name in ("kind", "country_number") if name in changes]:
            raise BadInput(*(Refusal("fixed", _("This cannot change."), attr=name) for name in fixed))
        # Others choose an organisation by its name, so it cannot take a new one unchecked.
        if "name" in changes:
            require_administrator(actor)
        for name in changes:
            setattr(current, name, details[name])
        if changes:
            _save_if_sound(current)
            record(actor, "edit", current).changes = plain(changes)
    organisation.refresh_from_db()


def directory() -> QuerySet[Organisation]:
    """Authorities and technical services (R96, paragraph 11). Manufacturers are in no list."""
    designations = Designation.objects.select_related("authority", "service").order_by("created_at")
    return (
        Organisation.objects.exclude(kind=Kind.MANUFACTURER)
        .prefetch_related(Prefetch("designations_made", designations), Prefetch("designations_held", designations))
        .order_by("name")
    )


def authorities_applying(regulation: str) -> list[Organisation]:
    authorities = Organisation.objects.filter(kind=Kind.AUTHORITY).order_by("country_number", "name")
    return [authority for authority in authorities if authority.applies(regulation)]


@cache
def time_zones() -> list[str]:
    return sorted(available_timezones() - {"localtime", "Factory"})


def _save_if_sound(organisation: Organisation) -> None:
    BadInput.raise_for(_problems(organisation))
    organisation.save()


def _problems(organisation: Organisation) -> Iterator[Refusal]:
    if organisation.kind != Kind.AUTHORITY:
        if organisation.country_number is not None:
            yield Refusal("not_an_authority", _("Only an authority has a country number."), attr="country_number")
        if organisation.countersign:
            yield Refusal("not_an_authority", _("Only an authority has decisions to countersign."), attr="countersign")
    elif country_of(organisation.country_number) is None:
        yield Refusal("country_unknown", _("Choose the authority's country."), "4.4.1", "country_number")
    if organisation.time_zone not in time_zones():
        yield Refusal("time_zone_unknown", _("Choose a time zone such as Europe/Amsterdam."), attr="time_zone")
    namesakes = Organisation.objects.filter(kind=organisation.kind, name__iexact=organisation.name)
    if namesakes.exclude(pk=organisation.pk).exists():
        yield Refusal("name_taken", _("An organisation of this kind already has this name."), attr="name")


def add_country(administrator: User, number: int, name: str, letters: str = "") -> None:
    require_administrator(administrator)
    with act():
        problems = []
        for other in all_countries():
            if other.number == number or (letters and other.letters == letters):
                field = "number" if other.number == number else "letters"
                problems.append(Refusal("taken", _("This already stands for %s.") % other.name, attr=field))
        BadInput.raise_for(problems)
        country = AddedCountry.objects.create(number=number, name=name, letters=letters)
        record(administrator, "add", country, {"letters": letters})


def organisations_with_gaps() -> list[tuple[Organisation, int, str]]:
    """Each organisation with its number of members, and the first thing that it lacks, if any."""
    organisations = Organisation.objects.order_by("name").annotate(
        is_invited=Exists(Invitation.objects.pending().filter(organisation=OuterRef("pk"))),
        designates=Exists(Designation.objects.filter(authority=OuterRef("pk"))),
    )
    rows: list[tuple[Organisation, int, str]] = []
    for each in organisations.prefetch_related(Prefetch("memberships", Membership.objects.filter(is_active=True))):
        members = list(each.memberships.all())
        rows.append((each, len(members), _gap(each.kind, members, each.is_invited, each.designates)))
    return rows


def installation_gaps() -> Iterator[str]:
    if settings.SPECIMEN:
        return
    if urlsplit(settings.BASE_URL).hostname in ("127.0.0.1", "localhost"):
        text = _(
            "Invitations, and for good the QR code on each document, carry the address %s, which works on the server "
            "only. Have the operator set TYPEMARK_URL before the first real document."
        )
        yield text % settings.BASE_URL
    if not settings.MAIL_IS_CONFIGURED:
        yield _("No e-mail is sent until the operator sets EMAIL_URL, so nobody can reset a forgotten password alone.")


def _gap(kind: str, members: list[Membership], is_invited: bool, designates: bool) -> str:
    def holding(role: Role) -> list[Membership]:
        return [member for member in members if member.has_role(role)]

    if not members:
        return _("Invited, not joined yet") if is_invited else _("Nobody is invited")
    if not holding(Role.MANAGER):
        return _("Has no manager")
    if kind == Kind.MANUFACTURER:
        return "" if holding(Role.APPLICANT) else _("Has no applicant")
    if kind == Kind.TECHNICAL_SERVICE:
        has_pair = any(one != other for one in holding(Role.ENGINEER) for other in holding(Role.SIGNATORY))
        return "" if has_pair else _("Needs an engineer and another member who signs")
    if not holding(Role.OFFICER):
        return _("Has no approval officer")
    return "" if designates else _("Has designated no service")
