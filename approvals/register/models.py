from django.db import models
from django.urls import reverse
from django.utils.translation import gettext_lazy as _

from accounts.models import Membership, Organisation
from approvals.models import Approval, Communication
from ledger.models import Evidence, StoredFile, Subject


class SearchKey(models.Model):
    """One term of `Approval.search_terms`, where an index can find it by its beginning."""

    approval = models.ForeignKey(Approval, models.CASCADE, related_name="+")
    # Bytes, because both databases order those alike whatever their collation.
    key = models.BinaryField()

    class Meta:
        indexes = [models.Index(fields=["key", "approval"])]

    def __str__(self) -> str:
        return bytes(self.key).decode()


class Dispatch(Evidence):
    """A communication reached another authority (R96 4.3, 8.2, 9.2 and 10)."""

    communication = models.ForeignKey(Communication, models.PROTECT, related_name="dispatches", db_index=False)
    authority = models.ForeignKey(Organisation, models.PROTECT, related_name="+", db_index=False)
    authority_name = models.TextField()
    country_number = models.PositiveSmallIntegerField()

    class Meta:
        ordering = ["country_number", "authority_name"]
        indexes = [models.Index(fields=["authority", "created_at"])]
        constraints = [models.UniqueConstraint(fields=["communication", "authority"], name="each_is_told_once")]

    def __str__(self) -> str:
        return f"{self.communication} to {self.authority_name}"


class DateOrder(models.TextChoices):
    UNSTATED = "", _("Tell from the file")
    DAY_FIRST = "day_first", _("Day first: 31/12/2009")
    MONTH_FIRST = "month_first", _("Month first: 12/31/2009")


class ImportState(models.TextChoices):
    DRY_RUN = "dry_run", _("Dry run")
    DONE = "done", _("Imported")


class RegisterImportQuerySet(models.QuerySet["RegisterImport"]):
    def visible_to(self, member: Membership) -> "RegisterImportQuerySet":
        return self.filter(authority=member.organisation_id)


class RegisterImport(Subject):
    state = models.CharField(max_length=10, choices=ImportState, default=ImportState.DRY_RUN)
    authority = models.ForeignKey(Organisation, models.PROTECT, related_name="+")
    file = models.ForeignKey(StoredFile, models.PROTECT, related_name="+")
    date_order = models.CharField(max_length=12, choices=DateOrder, blank=True)
    sheet = models.CharField(max_length=200, blank=True)
    readings = models.JSONField(default=dict, help_text="By row: what the officer says that its number is.")
    imported = models.PositiveIntegerField(default=0, help_text="How many approvals it brought in.")

    objects = RegisterImportQuerySet.as_manager()

    def __str__(self) -> str:
        return self.file.name

    def get_absolute_url(self) -> str:
        return reverse("register-import-detail", args=[self.pk])


class ImportedRow(models.Model):
    """Where an imported approval came from."""

    approval = models.OneToOneField(Approval, models.PROTECT, primary_key=True, related_name="+")
    source = models.ForeignKey(RegisterImport, models.PROTECT, related_name="rows")
    row = models.PositiveIntegerField()
    read_as = models.CharField(max_length=100, blank=True, help_text="What an officer said that the number is.")
    first_reading = models.JSONField(default=dict, help_text="The values that a later version read otherwise.")

    def __str__(self) -> str:
        return f"{self.source}, row {self.row}"
