"""The rows that never change: a test's records, results and signature, and the studies beside the tests."""

from typing import Self

from django.db import models
from django.urls import reverse

from accounts.models import Membership, Organisation, User
from ledger.fields import VerbatimJSONField
from ledger.models import Evidence, StoredFile
from ledger.queries import children, load
from testing.models.runs import TestRun, Verdict


class RecordVersion(Evidence):
    test = models.ForeignKey(TestRun, models.PROTECT, related_name="versions")
    number = models.PositiveIntegerField()
    record = VerbatimJSONField(help_text="Whole: with the declared data of the order.")
    origins = VerbatimJSONField(default=dict, help_text="By place in the record, the file cell it came from.")
    changes = VerbatimJSONField(default=list, help_text="The imported values that this version changed by hand.")
    reason = models.TextField(blank=True)
    author = models.ForeignKey(User, models.PROTECT, related_name="+")
    author_name = models.TextField()

    class Meta:
        ordering = ["number"]
        constraints = [models.UniqueConstraint(fields=["test", "number"], name="one_record_version_each")]

    def __str__(self) -> str:
        return f"{self.test}, version {self.number}"

    @property
    def files(self) -> dict[str, StoredFile]:
        load(sources := children(self, "sources"), "file")
        return {source.name: source.file for source in sources}


class SourceFile(Evidence):
    version = models.ForeignKey(RecordVersion, models.PROTECT, related_name="sources")
    name = models.TextField(help_text="What the record and its origins call the file.")
    file = models.ForeignKey(StoredFile, models.PROTECT, related_name="+")

    class Meta:
        ordering = ["name"]

    def __str__(self) -> str:
        return self.name


class TestResult(Evidence):
    version = models.OneToOneField(RecordVersion, models.PROTECT, related_name="result")
    verdict = models.CharField(max_length=10, choices=Verdict)
    data = VerbatimJSONField(help_text="With its edition and calculator version; the trace is in the workings.")

    def __str__(self) -> str:
        return f"Result of {self.version}"

    @property
    def unchecked(self) -> list[str]:
        """The ids of the checks that had no data, and that the signatory therefore attests."""
        return list(dict.fromkeys(check["id"] for check in self.data["checks"] if check["status"] == "not_checked"))


class Workings(Evidence):
    """The bulky part of a result, kept apart so that a result is cheap to read."""

    result = models.OneToOneField(TestResult, models.PROTECT, related_name="workings")
    trace = VerbatimJSONField()
    figures = VerbatimJSONField(help_text="What a cycle's own result and report sections draw.")

    def __str__(self) -> str:
        return f"Workings of {self.result.version}"


class Signature(Evidence):
    result = models.OneToOneField(TestResult, models.PROTECT, related_name="signature")
    signer = models.ForeignKey(User, models.PROTECT, related_name="+")
    signer_name = models.TextField()
    attestations = VerbatimJSONField(help_text="By check id, why the requirement is met.")

    def __str__(self) -> str:
        return f"Signature of {self.signer_name}"


class Amendment(Evidence):
    """Changed particulars of a signed test, as they were put to a signatory."""

    test = models.ForeignKey(TestRun, models.PROTECT, related_name="+")
    reason = models.TextField()
    changes = VerbatimJSONField(help_text="Old and new text by particular.")
    author = models.ForeignKey(User, models.PROTECT, related_name="+")
    author_name = models.TextField()

    def __str__(self) -> str:
        return f"Amendment to {self.test}"


class IssuedAmendment(Evidence):
    test = models.ForeignKey(TestRun, models.PROTECT, related_name="issued_amendments")
    amendment = models.OneToOneField(Amendment, models.PROTECT, related_name="+")
    number = models.PositiveIntegerField()
    signer = models.ForeignKey(User, models.PROTECT, related_name="+")
    signer_name = models.TextField()
    report = models.OneToOneField("reports.Document", models.PROTECT, related_name="+")
    supersedes = models.OneToOneField("reports.Document", models.PROTECT, related_name="+")

    class Meta:
        ordering = ["number"]

    def __str__(self) -> str:
        return f"Amendment {self.number} to {self.test}"


class Retraction(Evidence):
    test = models.OneToOneField(TestRun, models.PROTECT, related_name="+")
    reason = models.TextField()
    author_name = models.TextField()

    def __str__(self) -> str:
        return f"Retraction of {self.test}"


class StudyQuerySet(models.QuerySet["Study"]):
    def visible_to(self, member: Membership) -> Self:
        return self.filter(organisation=member.organisation_id)


class Study(Evidence):
    """A calculation beside the tests, kept as it was made: set points, deterioration factors or equivalence."""

    organisation = models.ForeignKey(Organisation, models.PROTECT, related_name="+")
    kind = models.CharField(max_length=20)
    title = models.TextField()
    given = VerbatimJSONField()
    result = VerbatimJSONField()
    calculator_version = models.CharField(max_length=20)
    author_name = models.TextField()
    file = models.ForeignKey(StoredFile, models.PROTECT, null=True, related_name="+")
    channels = VerbatimJSONField(default=dict, help_text="The map that the file was read with.")
    origins = VerbatimJSONField(default=dict, help_text="By place: the cell, its value, and any change by hand.")
    reason = models.TextField(blank=True, help_text="Why values differ from the file's.")
    reading_note = models.TextField(blank=True, help_text="What was read from the file, left out or assumed.")

    objects = StudyQuerySet.as_manager()

    class Meta:
        ordering = ["-created_at"]

    def __str__(self) -> str:
        return self.title

    def get_absolute_url(self) -> str:
        return reverse("study-detail", args=[self.pk])
