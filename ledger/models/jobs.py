from django.db import models
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from ledger.fields import VerbatimJSONField
from ledger.models.base import Entity


class Job(Entity):
    """Work to do. This row is the truth; the queue's message only wakes a worker."""

    class State(models.TextChoices):
        WAITING = "waiting", _("Waiting")
        RUNNING = "running", _("Running")
        DONE = "done", _("Done")
        FAILED = "failed", _("Failed")

    task = models.CharField(max_length=200)
    arguments = VerbatimJSONField(default=dict)
    queue = models.CharField(max_length=30)
    case_id = models.UUIDField()
    once_key = models.CharField(max_length=250, null=True, blank=True, unique=True)
    state = models.CharField(max_length=10, choices=State, default=State.WAITING)
    # Gives way to every other job of its queue.
    can_wait = models.BooleanField(default=False)
    attempts = models.PositiveSmallIntegerField(default=0)
    due_at = models.DateTimeField(default=timezone.now)
    published_at = models.DateTimeField(null=True)
    started_at = models.DateTimeField(null=True)
    # What the running task last said of itself.
    stage = models.TextField(blank=True, default="")
    lease = models.UUIDField(null=True)
    lease_ends_at = models.DateTimeField(null=True)
    finished_at = models.DateTimeField(null=True)
    error = models.TextField(blank=True)

    class Meta:
        indexes = [models.Index(fields=["state", "due_at"])]

    def __str__(self) -> str:
        return f"{self.task} ({self.state})"
