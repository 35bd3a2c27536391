from typing import Self

from django.db import models
from django.db.models import Q

from accounts.models import Membership, Organisation
from ledger.models import Evidence
from testing.models import TestRun, Verdict


class GatheredReportQuerySet(models.QuerySet["GatheredReport"]):
    def visible_to(self, member: Membership) -> Self:
        return self.filter(service=member.organisation_id)

    def including(self, test: TestRun) -> Self:
        return self.filter(Q(esc=test) | Q(elr=test) | Q(etc=test))


class GatheredReport(Evidence):
    """The signed R49 tests of one engine, against one row of limits."""

    number = models.CharField(max_length=20, unique=True)
    service = models.ForeignKey(Organisation, models.PROTECT, related_name="+")
    engine_code = models.TextField()
    level = models.CharField(max_length=10)
    verdict = models.CharField(max_length=10, choices=Verdict)
    esc = models.ForeignKey(TestRun, models.PROTECT, null=True, blank=True, related_name="+")
    elr = models.ForeignKey(TestRun, models.PROTECT, null=True, blank=True, related_name="+")
    etc = models.ForeignKey(TestRun, models.PROTECT, null=True, blank=True, related_name="+")
    signer_name = models.TextField()
    document = models.OneToOneField("reports.Document", models.PROTECT, related_name="+")

    objects = GatheredReportQuerySet.as_manager()

    class Meta:
        ordering = ["-created_at"]

    def __str__(self) -> str:
        return self.number

    @property
    def tests(self) -> list[TestRun]:
        return [test for test in (self.esc, self.elr, self.etc) if test]
