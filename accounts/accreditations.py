"""A manufacturer accredits another organisation to apply in its name (R96, 3.1.1)."""

from uuid import UUID

from django.db.models import Q, QuerySet
from django.urls import reverse
from django.utils.translation import gettext as _

from accounts.events import accreditation_ended
from accounts.models import Accreditation, Kind, Membership, Organisation
from accounts.notifications import notify
from accounts.permissions import require_keeper
from ledger.audit import act, record
from ledger.refusals import BadInput, NotYours, Refusal, Refused


def manufacturers_represented_by(organisation: Organisation) -> QuerySet[Organisation]:
    return Organisation.objects.filter(accreditations_made__representative=organisation).order_by("name")


def accreditations_visible_to(member: Membership) -> QuerySet[Accreditation]:
    either_side = Q(manufacturer=member.organisation_id) | Q(representative=member.organisation_id)
    return Accreditation.objects.filter(either_side).select_related("manufacturer", "representative")


def accredit(member: Membership, representative_id: UUID) -> Accreditation:
    """The representative is named by its id, because no manufacturer is shown a list of the others."""
    manufacturer = member.organisation
    require_keeper(member, manufacturer)
    if manufacturer.kind != Kind.MANUFACTURER:
        raise NotYours(Refusal("not_manufacturer", _("Only a manufacturer accredits representatives."), "3.1.1"))
    others = Organisation.objects.filter(kind=Kind.MANUFACTURER).exclude(pk=manufacturer.pk)
    representative = others.filter(pk=representative_id).first()
    if representative is None:
        text = _("No other manufacturer or representative has this id.")
        raise BadInput(Refusal("representative_unknown", text, attr="representative"))
    with act(manufacturer.pk):
        tie, is_new = Accreditation.objects.get_or_create(manufacturer=manufacturer, representative=representative)
        if not is_new:
            raise Refused(Refusal("already_accredited", _("This representative is already accredited.")))
        record(member, "accredit", tie)
        _tell(tie, member, "accreditation.began", _("A representative was accredited"))
    return tie


def end_accreditation(member: Membership, tie: Accreditation) -> None:
    """Either side can end it."""
    side = tie.representative if member.organisation_id == tie.representative_id else tie.manufacturer
    require_keeper(member, side)
    with act(tie.manufacturer_id):
        deleted, _counts = Accreditation.objects.filter(pk=tie.pk).delete()
        if not deleted:
            raise Refused(Refusal("not_accredited", _("This accreditation has already ended.")))
        record(member, "end", tie)
        accreditation_ended.send(
            Accreditation, manufacturer=tie.manufacturer, representative=tie.representative, actor=member
        )
        _tell(tie, member, "accreditation.ended", _("An accreditation has ended"))


def _tell(tie: Accreditation, actor: Membership, kind: str, headline: str) -> None:
    sides = [tie.manufacturer, tie.representative]
    notify(sides, kind, headline, subject=tie, url=reverse("representatives"), detail=str(tie), actor=actor)
