"""An organisation's events in an order that a poller can rely on.

Acts commit in another order than they start, so a reader that went by time could miss an event. An event therefore
gets its number only once it is visible, from whoever first needs it.
"""

from uuid import UUID

from django.db import transaction
from django.db.models import QuerySet

from accounts.models import Event
from ledger.models import locked_counter


def numbered_events(organisation_id: UUID) -> QuerySet[Event]:
    events = Event.objects.filter(organisation=organisation_id)
    if events.filter(sequence=None).exists():
        with transaction.atomic():
            counter = locked_counter(f"events:{organisation_id}")
            fresh = list(events.filter(sequence=None).order_by("created_at").only("pk"))
            for event in fresh:
                counter.last += 1
                event.sequence = counter.last
            Event.objects.bulk_update(fresh, ["sequence"], batch_size=500)
            counter.save()
    return events.exclude(sequence=None).order_by("sequence")
