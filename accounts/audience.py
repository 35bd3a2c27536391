"""Who may read a test, document or file. A higher package writes this down so that a lower one can tell."""

from django.db.models import Exists, OuterRef, Q

from accounts.models import Audience, Membership, Organisation
from ledger.models import Entity


def share(subject: Entity, *organisations: Organisation) -> None:
    rows = [Audience(subject_id=subject.pk, organisation=organisation) for organisation in organisations]
    Audience.objects.bulk_create(rows, ignore_conflicts=True)


def share_with_kind(subject: Entity, kind: str) -> None:
    """Also reaches organisations of that kind which join later."""
    Audience.objects.bulk_create([Audience(subject_id=subject.pk, kind=kind)], ignore_conflicts=True)


def unshare(subject: Entity, *organisations: Organisation) -> None:
    Audience.objects.filter(subject_id=subject.pk, organisation__in=organisations).delete()


def shared_with(member: Membership, key: str = "pk") -> Q:
    """A filter for the rows whose `key` is shared with the member's organisation."""
    readers = Q(organisation=member.organisation_id) | Q(kind=member.organisation.kind)
    return Q(Exists(Audience.objects.filter(readers, subject_id=OuterRef(key))))
