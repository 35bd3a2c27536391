"""What an imported approval brings along when it is carried on here: its papers and its approved results."""

from django.db import models
from django.utils.translation import gettext_lazy as _

from accounts.models import Kind, Membership, Organisation
from approvals.models.applications import Application
from approvals.models.decisions import Approval
from ledger.fields import VerbatimJSONField
from ledger.models import Entity, Evidence, StoredFile


class EarlierFileKind(models.TextChoices):
    CERTIFICATE = "certificate", _("Earlier certificate")
    TEST_REPORT = "test_report", _("Earlier test report")
    OTHER = "other", _("Other earlier document")


class EarlierFileQuerySet(models.QuerySet["EarlierFile"]):
    def visible_to(self, member: Membership) -> "EarlierFileQuerySet":
        """The parties; and once the baseline is confirmed every authority, as with any decided file."""
        readable = models.Q(approval__in=Approval.objects.of(member))
        if member.organisation.kind == Kind.AUTHORITY:
            readable |= models.Q(approval__application__isnull=False)
        return self.filter(readable)


class EarlierFile(Entity):
    """It can be taken off again until the baseline is confirmed. The stored file stays."""

    approval = models.ForeignKey(Approval, models.PROTECT, related_name="earlier_files")
    kind = models.CharField(max_length=20, choices=EarlierFileKind)
    file = models.ForeignKey(StoredFile, models.PROTECT, related_name="+")
    organisation = models.ForeignKey(Organisation, models.PROTECT, related_name="+", help_text="It attached the file.")

    objects = EarlierFileQuerySet.as_manager()

    class Meta:
        ordering = ["created_at"]

    def __str__(self) -> str:
        return self.file.name


class EarlierResults(Evidence):
    """One version of the results that the holder copied from the earlier test reports."""

    application = models.ForeignKey(Application, models.PROTECT, related_name="earlier_results")
    tests = VerbatimJSONField()

    class Meta:
        ordering = ["created_at"]

    def __str__(self) -> str:
        return f"Earlier results of {self.application}"
