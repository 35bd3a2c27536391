"""What an organisation is told, and the ways it gets there."""

from django.db import models
from django.utils.translation import gettext_lazy as _

from accounts.models.people import Membership, Organisation
from ledger.models import Entity


class Event(Entity):
    organisation = models.ForeignKey(Organisation, models.PROTECT, related_name="events", db_index=False)
    # Given after the act has committed: see `accounts.event_feed`.
    sequence = models.PositiveBigIntegerField(null=True)
    kind = models.CharField(max_length=100)
    headline = models.TextField(help_text="Names nothing confidential, since it goes into e-mail.")
    detail = models.TextField(blank=True)
    subject_type = models.CharField(max_length=100)
    subject_id = models.UUIDField()
    path = models.CharField(max_length=500)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["organisation", "sequence"], name="one_event_per_place")]

    def __str__(self) -> str:
        return self.headline


class Notification(Entity):
    event = models.ForeignKey(Event, models.PROTECT, related_name="notifications")
    membership = models.ForeignKey(Membership, models.PROTECT, related_name="notifications", db_index=False)
    read_at = models.DateTimeField(null=True)
    mailed_at = models.DateTimeField(null=True)

    class Meta:
        indexes = [
            models.Index(fields=["membership", "-created_at"]),
            models.Index(fields=["membership"], condition=models.Q(read_at=None), name="unread_notifications"),
        ]

    def __str__(self) -> str:
        return f"{self.membership}: {self.event}"


class Webhook(Entity):
    organisation = models.ForeignKey(Organisation, models.PROTECT, related_name="webhooks")
    # The host alone: path and query often hold a secret of the receiver's.
    host = models.CharField(max_length=300)
    encrypted_url = models.TextField()
    encrypted_secret = models.TextField()
    created_by = models.ForeignKey(Membership, models.PROTECT, related_name="+")
    is_active = models.BooleanField(default=True)

    def __str__(self) -> str:
        return self.host


class Delivery(Entity):
    class State(models.TextChoices):
        PENDING = "pending", _("Being sent")
        DONE = "done", _("Delivered")
        FAILED = "failed", _("Given up")

    webhook = models.ForeignKey(Webhook, models.PROTECT, related_name="deliveries", db_index=False)
    event = models.ForeignKey(Event, models.PROTECT, related_name="+")
    state = models.CharField(max_length=10, choices=State, default=State.PENDING)
    attempts = models.PositiveSmallIntegerField(default=0)
    outcome = models.CharField(max_length=300, blank=True, help_text="Of the last attempt.")

    class Meta:
        indexes = [models.Index(fields=["webhook", "-created_at"])]

    def __str__(self) -> str:
        return f"{self.event} to {self.webhook}"
