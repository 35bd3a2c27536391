"""Ways in: API tokens, invitations, and the audience that may read a row."""

from django.db import models
from django.utils import timezone
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from accounts.models.people import Kind, Membership, Organisation, User, role_names
from ledger.models import Entity


class Scope(models.TextChoices):
    READ = "read", _("Read only")
    WRITE = "write", _("Read and act")


class ApiToken(Entity):
    """Only the hash is kept: the token itself is shown once."""

    membership = models.ForeignKey(Membership, models.PROTECT, related_name="tokens")
    name = models.CharField(max_length=100)
    digest = models.CharField(max_length=64, unique=True)
    scope = models.CharField(max_length=10, choices=Scope, default=Scope.WRITE)
    expires_at = models.DateTimeField(null=True)
    revoked_at = models.DateTimeField(null=True)
    last_used_on = models.DateField(null=True)

    def __str__(self) -> str:
        return self.name

    @property
    def has_expired(self) -> bool:
        return self.expires_at is not None and self.expires_at <= timezone.now()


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
        return self.email or gettext("An administrator, invited by the operator")

    @property
    def role_names(self) -> str:
        return role_names(self.roles)


class Audience(Entity):
    """One organisation, or every organisation of a kind, may read a row of any model."""

    subject_id = models.UUIDField()
    organisation = models.ForeignKey(Organisation, models.PROTECT, null=True, related_name="+")
    kind = models.CharField(max_length=20, choices=Kind, blank=True)

    class Meta:
        indexes = [models.Index(fields=["subject_id", "organisation", "kind"], name="audience_of_a_subject")]
        constraints = [
            models.UniqueConstraint(fields=["organisation", "subject_id"], name="one_audience_row_per_organisation"),
            models.UniqueConstraint(
                fields=["kind", "subject_id"], condition=~models.Q(kind=""), name="one_audience_row_per_kind"
            ),
        ]

    def __str__(self) -> str:
        return f"{self.organisation or self.kind} reads {self.subject_id}"
