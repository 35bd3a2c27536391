"""The rows of a test that change: its state, and the engineer's unfinished work."""

import datetime
from typing import Self

from django.db import models
from django.utils.translation import gettext_lazy as _

from accounts.audience import shared_with
from accounts.models import Activity, Membership, Organisation, User
from ledger.addresses import address
from ledger.fields import VerbatimJSONField, alphabetical
from ledger.models import Entity, StoredFile, Subject


class TestState(models.TextChoices):
    OPEN = "open", _("Open")
    SUBMITTED = "submitted", _("Awaiting signature")
    SIGNED = "signed", _("Signed")
    VOIDED = "voided", _("Voided")
    SUSPENDED = "suspended", _("Suspended")
    SUPERSEDED = "superseded", _("Superseded")
    CLOSED = "closed", _("Closed")


class Verdict(models.TextChoices):
    PASS = "pass", _("Pass")
    FAIL = "fail", _("Fail")
    INVALID = "invalid", _("Invalid test")


class Purpose(models.TextChoices):
    APPROVAL = "approval", _("Type approval")
    COP = "cop", _("Conformity of production")


class TestRunQuerySet(models.QuerySet["TestRun"]):
    def visible_to(self, member: Membership) -> Self:
        return self.filter(shared_with(member))


class TestRun(Subject):
    number = models.CharField(max_length=20, unique=True)
    title = models.TextField()
    engine_code = models.TextField(blank=True)
    serial_number = models.TextField(blank=True)
    particulars = VerbatimJSONField(default=dict, help_text="The others of `testing.particulars`.")
    service = models.ForeignKey(Organisation, models.PROTECT, related_name="tests", help_text="It signs.")
    laboratory = models.ForeignKey(
        Organisation, models.PROTECT, related_name="+", help_text="It runs the test, with its own equipment list."
    )
    manufacturer = models.ForeignKey(Organisation, models.PROTECT, null=True, blank=True, related_name="+")
    authority = models.ForeignKey(Organisation, models.PROTECT, null=True, blank=True, related_name="+")
    declared = VerbatimJSONField(default=dict, help_text="The part of the record that the order fixes.")
    replaces = models.OneToOneField("self", models.PROTECT, null=True, blank=True, related_name="replaced_by")

    designated_for = models.CharField(
        max_length=10, choices=Activity, default=Activity.TESTS, help_text="When ordered."
    )
    requested_site = models.TextField(blank=True, help_text="Where the manufacturer asks to have it witnessed.")
    witness = models.ForeignKey(Membership, models.PROTECT, null=True, blank=True, related_name="+")

    state = models.CharField(max_length=20, choices=TestState, default=TestState.OPEN)
    state_reason = models.TextField(blank=True, help_text="Why it was sent back, voided, suspended or superseded.")
    relied_on = models.TextField(blank=True, help_text="The decision that rests on this test.")
    entered_by = models.ManyToManyField(User, related_name="+", help_text="None of them may sign.")

    version = models.ForeignKey("RecordVersion", models.PROTECT, null=True, blank=True, related_name="+")
    result = models.ForeignKey("TestResult", models.PROTECT, null=True, blank=True, related_name="+")
    problems = models.JSONField(default=list, help_text="Why the current record could not be evaluated.")
    signature = models.ForeignKey("Signature", models.PROTECT, null=True, blank=True, related_name="+")
    report = models.ForeignKey("reports.Document", models.PROTECT, null=True, blank=True, related_name="+")
    pending_amendment = models.ForeignKey("Amendment", models.PROTECT, null=True, blank=True, related_name="+")
    retraction = models.ForeignKey("Retraction", models.PROTECT, null=True, blank=True, related_name="+")

    # Copied from the order, record and result, so that lists read no JSON.
    purpose = models.CharField(max_length=10, choices=Purpose, default=Purpose.APPROVAL)
    edition = models.CharField(max_length=20, blank=True)
    cycle = models.CharField(max_length=20, blank=True)
    verdict = models.CharField(max_length=10, choices=Verdict, blank=True)

    objects = TestRunQuerySet.as_manager()

    class Meta:
        indexes = [
            models.Index(fields=["service", "state", "created_at"]),
            # The sorts of the list.
            *(models.Index(fields=[*first, "created_at"]) for first in ([], ["state"], ["verdict"], ["cycle"])),
            models.Index(alphabetical("title"), "created_at", name="tests_by_title"),
            models.Index(alphabetical("engine_code"), "created_at", name="tests_by_engine"),
        ]

    def __str__(self) -> str:
        return self.number

    @property
    def is_witnessed(self) -> bool:
        return self.laboratory_id != self.service_id

    @property
    def is_trial(self) -> bool:
        """The manufacturer is its own service, and has no signatory."""
        return self.service_id == self.manufacturer_id

    @property
    def site(self) -> str:
        """Of a witnessed test. It is the place among its particulars, so an amendment can correct it."""
        return str(self.particulars.get("place", "")) if self.is_witnessed else ""

    @property
    def witness_name(self) -> str:
        return self.witness.user.name if self.witness else ""

    def is_staffed_by(self, member: Membership) -> bool:
        """Whether the member's organisation runs or signs it."""
        return member.organisation_id in (self.laboratory_id, self.service_id)

    @property
    def waits_for_applicant(self) -> bool:
        return self.state == TestState.SUSPENDED

    @property
    def is_under_way(self) -> bool:
        return self.state in (TestState.OPEN, TestState.SUBMITTED, TestState.SUSPENDED)

    def get_absolute_url(self) -> str:
        return address("test-detail", self.pk)

    @property
    def is_signed_pass(self) -> bool:
        return self.state == TestState.SIGNED and self.verdict == Verdict.PASS

    @property
    def is_being_evaluated(self) -> bool:
        return self.version_id is not None and self.result_id is None and not self.problems

    @property
    def tested_on(self) -> datetime.date | None:
        stated = self.version.record.get("date") if self.version else None
        return datetime.date.fromisoformat(stated) if stated else None


class Draft(Entity):
    """An unfinished record, which only the test's laboratory sees. What is no number yet stays as typed."""

    test = models.OneToOneField(TestRun, models.CASCADE, related_name="draft")
    record = VerbatimJSONField()
    file_ids = models.JSONField(default=dict, help_text="Stored files by name.")
    origins = VerbatimJSONField(default=dict)
    saved_at = models.DateTimeField(auto_now=True)
    editor = models.CharField(max_length=40, blank=True, help_text="The open page that saved it last.")

    def __str__(self) -> str:
        return f"Draft of {self.test}"


class Photograph(Entity):
    test = models.ForeignKey(TestRun, models.PROTECT, related_name="photographs")
    file = models.ForeignKey(StoredFile, models.PROTECT, related_name="+")
    caption = models.TextField()

    class Meta:
        ordering = ["created_at"]

    def __str__(self) -> str:
        return self.caption


class SearchTerm(models.Model):
    """One of `testing.terms`, where an index can find it by its beginning."""

    test = models.ForeignKey(TestRun, models.CASCADE, related_name="+", db_index=False)
    # Bytes, because both databases order those alike whatever their collation.
    key = models.BinaryField()

    class Meta:
        indexes = [models.Index(fields=["key", "test"]), models.Index(fields=["test", "key"])]

    def __str__(self) -> str:
        return bytes(self.key).decode()
