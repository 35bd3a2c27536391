"""An authority designates the technical services whose tests it accepts (R96, paragraph 11)."""

from uuid import UUID

from django.db.models import QuerySet
from django.urls import reverse
from django.utils.translation import gettext as _

from accounts.models import Activity, Designation, Kind, Membership, Organisation, Role
from accounts.notifications import notify
from ledger.audit import act, record
from ledger.queries import compiled, first
from ledger.refusals import BadInput, NotYours, Refusal, Refused


def is_designated(authority: Organisation, service: Organisation) -> bool:
    return bool(_designation(authority, service))


@compiled
def _designation(authority: Organisation | UUID, service: Organisation | UUID) -> QuerySet[Designation]:
    return Designation.objects.filter(authority=authority, service=service)


def designated_activity(authority: Organisation | UUID, service: Organisation | UUID) -> str:
    """Empty if the service is not designated."""
    held = first(_designation(authority, service))
    return held.activity if held else ""


def services_designated_by(authority: Organisation) -> QuerySet[Organisation]:
    return Organisation.objects.filter(designations_held__authority=authority).order_by("name")


def may_designate(member: Membership) -> bool:
    return member.organisation.kind == Kind.AUTHORITY and member.has_role(Role.MANAGER, Role.OFFICER)


def designate(member: Membership, service: Organisation, activity: str = "") -> None:
    """For tests, unless `activity` names another. Naming one also changes an existing designation."""
    _require_authority(member)
    if service.kind != Kind.TECHNICAL_SERVICE:
        raise BadInput(Refusal("not_a_service", _("Only a technical service can be designated."), "11"))
    with act(member.organisation_id):
        designation, is_new = Designation.objects.get_or_create(authority=member.organisation, service=service)
        if not is_new and activity in ("", designation.activity):
            raise Refused(Refusal("already_designated", _("This service is already designated.")))
        designation.activity = activity or Activity.TESTS
        designation.save()
        record(member, "designate" if is_new else "change", designation, {"activity": designation.activity})
        if is_new:
            _tell(designation, "designation.began", _("An authority has designated your service"))
        else:
            _tell(designation, "designation.changed", _("An authority has changed your designation"))


def end_designation(member: Membership, service: Organisation) -> None:
    _require_authority(member)
    with act(member.organisation_id):
        designation = Designation.objects.filter(authority=member.organisation, service=service).first()
        if designation is None:
            raise Refused(Refusal("not_designated", _("This service is not designated.")))
        record(member, "end", designation)
        _tell(designation, "designation.ended", _("An authority has ended your designation"))
        designation.delete()


def _require_authority(member: Membership) -> None:
    if not may_designate(member):
        raise NotYours(Refusal("not_authority", _("Only an authority's officer or manager designates services.")))


def _tell(designation: Designation, kind: str, headline: str) -> None:
    authority = designation.authority
    notify([designation.service], kind, headline, subject=authority, url=reverse("directory"), detail=authority.name)
