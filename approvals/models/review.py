"""What gathers around an application while it is examined: comments, engines called for, and tests."""

from django.db import models
from django.utils.translation import gettext_lazy as _

from accounts.models import Organisation
from approvals.models.applications import Application, Submission
from ledger.models import Entity, Evidence
from testing.models import TestRun


class Comment(Evidence):
    application = models.ForeignKey(Application, models.PROTECT, related_name="comments")
    submission = models.ForeignKey(Submission, models.PROTECT, related_name="+")
    reply_to = models.ForeignKey("self", models.PROTECT, null=True, related_name="replies")
    item = models.CharField(max_length=60, blank=True)
    engine_code = models.CharField(max_length=200, blank=True)
    text = models.TextField()
    author = models.TextField()
    organisation = models.ForeignKey(Organisation, models.PROTECT, related_name="+")

    class Meta:
        ordering = ["created_at"]

    def __str__(self) -> str:
        return f"Comment by {self.author} on {self.application}"


class EngineRequest(Evidence):
    """An engine called for a test besides, or in place of, the parent (R96 3.1.3; Annex 1B 2.1 and 2.2)."""

    class Place(models.TextChoices):
        ADDITIONAL = "additional", _("In addition to the parent engine")
        ALTERNATIVE = "alternative", _("In place of the parent engine")

    application = models.ForeignKey(Application, models.PROTECT, related_name="engine_requests")
    kind = models.CharField(max_length=20, choices=Place)
    engine_code = models.CharField(max_length=200)
    parent_by_rule = models.JSONField(help_text="An alternative holds only while the rule's parent stays this engine.")
    reason = models.TextField()
    organisation = models.ForeignKey(Organisation, models.PROTECT, related_name="+")

    class Meta:
        ordering = ["created_at"]

    def __str__(self) -> str:
        return f"{self.engine_code} for {self.application}"


class OrderedTest(Entity):
    """Ties a test to an application, and to the submission whose data it was ordered with."""

    application = models.ForeignKey(Application, models.PROTECT, related_name="ordered_tests")
    test = models.ForeignKey(TestRun, models.PROTECT, related_name="+")
    ordered_with = models.ForeignKey(Submission, models.PROTECT, related_name="+")
    is_carried_over = models.BooleanField(default=False, help_text="An earlier test that an extension rests on.")
    is_current = models.BooleanField(default=True)

    class Meta:
        ordering = ["created_at"]

    def __str__(self) -> str:
        return f"{self.test} for {self.application}"

    @property
    def requirement(self) -> str:
        """The name of the required test that this one was ordered as."""
        required = self.ordered_with.declaration.required_tests
        return next(name for name, cycle in required.items() if cycle == self.test.cycle)
