"""Telling organisations what happened: in the application, by e-mail, in the event feed and by webhook."""

from collections.abc import Collection, Iterable
from uuid import UUID

from django.db.models import QuerySet
from django.utils import timezone
from django_stubs_ext import StrOrPromise

from accounts.mail import mail_notification
from accounts.models import Event, Membership, Notification, Organisation
from accounts.webhooks.delivery import queue_deliveries
from ledger.models import AuditEntry, Entity
from ledger.queries import compiled


def notify(
    organisations: Iterable[Organisation | None],
    kind: str,
    headline: StrOrPromise,
    *,
    subject: Entity,
    url: str,
    detail: StrOrPromise = "",
    roles: Collection[str] = (),
    actor: Membership | None = None,
    only: Membership | None = None,
) -> list[Event]:
    """Call it inside the act. The headline goes into e-mail, so names of families and engines belong in `detail`.

    Members with any of the roles are told, or all if none is named, or `only` one; the actor is not.
    The feed gets every event.
    """
    events = Event.objects.bulk_create(
        Event(
            organisation=organisation,
            kind=kind,
            headline=str(headline),
            detail=str(detail),
            subject_type=str(subject._meta.model_name),
            subject_id=subject.pk,
            path=url,
        )
        for organisation in dict.fromkeys(filter(None, organisations))
    )
    event_of = {event.organisation_id: event for event in events}
    notifications = Notification.objects.bulk_create(
        Notification(event=event_of[member.organisation_id], membership=member)
        for member in _members(list(event_of))
        if member != actor and only in (None, member) and (not roles or member.has_role(*roles))
    )
    for each in notifications:
        if each.membership.user.wants_mail:
            mail_notification.enqueue(each.membership.organisation_id, notification_id=str(each.pk))
    queue_deliveries(events)
    return events


@compiled
def _members(organisations: list[UUID]) -> QuerySet[Membership]:
    return Membership.objects.filter(organisation__pk__in=organisations, is_active=True).select_related("user")


def forget_case(organisation: Organisation, case_id: UUID) -> None:
    """For one that has left a case. Its feed keeps the headlines, which name nothing confidential."""
    subjects = AuditEntry.objects.filter(case_id=case_id).values("subject_id")
    events = Event.objects.filter(organisation=organisation, subject_id__in=subjects)
    Notification.objects.filter(event__in=events).delete()
    events.update(detail="")


def mark_read(notifications: QuerySet[Notification]) -> None:
    notifications.filter(read_at=None).update(read_at=timezone.now())
