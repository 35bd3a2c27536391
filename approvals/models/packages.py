"""The information packages issued for decided applications."""

from django.db import models
from django.utils.translation import gettext as _

from accounts.models import Kind, Membership
from approvals.models.applications import Application
from approvals.models.decisions import Approval
from ledger.models import Evidence
from reports.models import Document


def step_name(extension: int, revision: int) -> str:
    if revision:
        words = _("Extension %(extension)02d, revision %(revision)d") if extension else _("Revision %(revision)d")
    else:
        words = _("Extension %(extension)02d") if extension else _("Granted")
    return words % {"extension": extension, "revision": revision}


class InformationPackage(Evidence):
    """One for each grant, extension, revision and refusal. It is all that a revision issues."""

    case_id = models.UUIDField(db_index=True)
    application = models.OneToOneField(Application, models.PROTECT, related_name="package")
    approval = models.ForeignKey(
        Approval, models.PROTECT, null=True, related_name="packages", help_text="None for a refusal."
    )
    extension = models.PositiveIntegerField(default=0)
    revision = models.PositiveIntegerField(default=0)
    issued_on = models.DateField()
    document = models.OneToOneField(Document, models.PROTECT, related_name="+")
    information_document = models.ForeignKey(Document, models.PROTECT, related_name="+")

    class Meta:
        ordering = ["created_at"]

    def __str__(self) -> str:
        return f"Information package of {self.application}"

    def is_for(self, member: Membership) -> bool:
        """Of the readers of an approval, only other technical services may not read its packages."""
        own = member.organisation
        return own.kind != Kind.TECHNICAL_SERVICE or own.pk == self.application.technical_service_id

    @property
    def step(self) -> str:
        return step_name(self.extension, self.revision)

    @property
    def description(self) -> str:
        """The applicant's words for what changed."""
        return str(self.application.declaration.body.get("description") or "") if self.application.modifies_id else ""
