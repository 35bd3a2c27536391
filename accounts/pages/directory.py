"""The directory's tables of authorities and technical services."""

from django.http import HttpRequest
from django.middleware.csrf import get_token
from django.utils.translation import gettext as _

from accounts.countries import all_countries
from accounts.designations import may_designate
from accounts.lists.cells import joined, note, rendered
from accounts.lists.sorting import by_key
from accounts.lists.table import Column, WorkingTable
from accounts.models import Activity, Kind, Membership, Organisation
from accounts.organisations import directory

# The page is printed, so it holds them all.
_SIZE = 1000


def _address(organisation: Organisation) -> str:
    return joined(", ".join(organisation.address.splitlines()), note(organisation.email))


def directory_tables(request: HttpRequest, member: Membership) -> dict[str, WorkingTable]:
    listed, countries = list(directory()), {country.number: country for country in all_countries()}
    by_name, address = by_key(lambda row: row.name.casefold()), Column("address", _("Address"), _address)
    of_authorities = [
        Column("name", _("Authority"), str, by_name),
        Column(
            "country",
            _("Country"),
            lambda row: countries.get(row.country_number),
            by_key(lambda row: row.country_number),
            look="short",
        ),
        address,
        Column("laws", _("Applies"), lambda row: row.regulation_names, look="labelled"),
    ]
    designations = rendered("accounts/parts/designations.html", "service")
    of_services = [
        Column("name", _("Service"), str, by_name),
        address,
        Column("by", _("Designated by"), designations, look="labelled"),
    ]
    if may_designate(member):
        ours = dict(member.organisation.designations_made.values_list("service", "activity"))
        form = rendered(
            "accounts/parts/designate.html", "row", activities=Activity.choices, csrf_token=get_token(request)
        )
        of_services.append(
            Column("ours", _("Your designation"), lambda row: form((row, ours.get(row.pk))), look="no-print")
        )
    kinds = {"authorities": (Kind.AUTHORITY, of_authorities), "services": (Kind.TECHNICAL_SERVICE, of_services)}
    return {
        name: WorkingTable(
            request, [each for each in listed if each.kind == kind], columns, "name", size=_SIZE, name=name
        )
        for name, (kind, columns) in kinds.items()
    }
