"""The holder's test book (R96 7.3.3). An entry is never changed; a wrong one is retracted."""

from django.db import models
from django.utils.translation import gettext as _

from approvals.conformity.models.access import PartiesQuerySet
from approvals.models import Approval
from ledger.fields import VerbatimJSONField
from ledger.models import Evidence


class ProductionTestQuerySet(PartiesQuerySet["ProductionTest"]):
    pass


class ProductionTest(Evidence):
    approval = models.ForeignKey(Approval, models.PROTECT, related_name="production_tests")
    serial_number = models.TextField()
    engine_code = models.TextField()
    tested_on = models.DateField()
    measured = VerbatimJSONField(help_text="In g/kWh, before deterioration.")
    final = VerbatimJSONField(help_text="With the approval's deterioration factors.")
    limits = VerbatimJSONField()
    within_limits = models.BooleanField()

    objects = ProductionTestQuerySet.as_manager()

    def __str__(self) -> str:
        return _("Production test of engine %s") % self.serial_number


class Retraction(Evidence):
    test = models.OneToOneField(ProductionTest, models.PROTECT, related_name="retraction")
    reason = models.TextField()

    def __str__(self) -> str:
        return f"Retraction: {self.test}"
