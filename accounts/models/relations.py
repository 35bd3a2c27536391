"""Standing ties between two organisations. A row is the present; the audit trail has the past."""

from django.db import models
from django.utils.translation import gettext as _

from accounts.models.people import Organisation
from ledger.models import Entity


class Designation(Entity):
    authority = models.ForeignKey(Organisation, models.PROTECT, related_name="designations_made")
    service = models.ForeignKey(Organisation, models.PROTECT, related_name="designations_held")

    class Meta:
        constraints = [models.UniqueConstraint(fields=["authority", "service"], name="one_designation_each")]

    def __str__(self) -> str:
        return _("%(authority)s designates %(service)s") % {"authority": self.authority, "service": self.service}


class Accreditation(Entity):
    manufacturer = models.ForeignKey(Organisation, models.PROTECT, related_name="accreditations_made")
    representative = models.ForeignKey(Organisation, models.PROTECT, related_name="accreditations_held")

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["manufacturer", "representative"], name="one_accreditation_each")
        ]

    def __str__(self) -> str:
        sides = {"representative": self.representative, "manufacturer": self.manufacturer}
        return _("%(representative)s represents %(manufacturer)s") % sides
