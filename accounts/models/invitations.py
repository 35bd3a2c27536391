from django.db import models
from django.utils import timezone
from django.utils.translation import gettext as _

from accounts.models.people import Organisation, User, role_names
from ledger.models import Entity


class InvitationQuerySet(models.QuerySet["Invitation"]):
    def pending(self) -> "InvitationQuerySet":
        return self.filter(closed_at=None, expires_at__gt=timezone.now())


class Invitation(Entity):
    """A one-time link, kept as a hash. Without an organisation it makes an administrator."""

    organisation = models.ForeignKey(Organisation, models.PROTECT, null=True, related_name="invitations")
    email = models.EmailField(blank=True, help_text="Empty for the first administrator, who chooses it.")
    roles = models.JSONField(default=list)
    invited_by = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")
    digest = models.CharField(max_length=64, unique=True)
    expires_at = models.DateTimeField()
    closed_at = models.DateTimeField(null=True, help_text="When it was accepted, withdrawn or replaced.")

    objects = InvitationQuerySet.as_manager()

    def __str__(self) -> str:
        return self.email or _("An administrator, invited by the operator")

    @property
    def role_names(self) -> str:
        return role_names(self.roles)
