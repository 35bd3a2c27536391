"""Users, organisations, the memberships through which users act, and the ties between organisations."""

from typing import ClassVar, Self

from django.conf import settings
from django.contrib.auth.base_user import AbstractBaseUser, BaseUserManager
from django.db import models
from django.utils.module_loading import import_string
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from ledger.audit import Identity
from ledger.fields import alphabetical
from ledger.models import Entity


class Kind(models.TextChoices):
    MANUFACTURER = "manufacturer", _("Manufacturer")
    TECHNICAL_SERVICE = "technical_service", _("Technical service")
    AUTHORITY = "authority", _("Approval authority")


class Role(models.TextChoices):
    MANAGER = "manager", _("Manager")
    APPLICANT = "applicant", _("Applicant")
    ENGINEER = "engineer", _("Test engineer")
    SIGNATORY = "signatory", _("Signatory")
    OFFICER = "officer", _("Approval officer")


ROLES_BY_KIND: dict[str, list[Role]] = {
    Kind.MANUFACTURER: [Role.MANAGER, Role.APPLICANT, Role.ENGINEER],
    Kind.TECHNICAL_SERVICE: [Role.MANAGER, Role.ENGINEER, Role.SIGNATORY],
    Kind.AUTHORITY: [Role.MANAGER, Role.OFFICER],
}


def regulation_choices() -> list[tuple[str, str]]:
    """The laws that an authority can apply. A higher package holds them, so the settings say where."""
    choices: list[tuple[str, str]] = import_string(settings.REGULATION_CHOICES)()
    return choices


def all_regulations() -> list[str]:
    return [regulation for regulation, _label in regulation_choices()]


class User(Entity, AbstractBaseUser):
    email = models.EmailField(unique=True)
    name = models.CharField(max_length=200)
    is_active = models.BooleanField(default=True)
    is_administrator = models.BooleanField(default=False, help_text="Sets up organisations, and sees no case.")
    wants_mail = models.BooleanField(default=True, help_text="Gets notifications by e-mail too.")

    objects: ClassVar[BaseUserManager[Self]] = BaseUserManager()

    USERNAME_FIELD = "email"
    EMAIL_FIELD = "email"

    def __str__(self) -> str:
        return self.name

    def identity(self) -> Identity:
        return Identity(self.pk, self.name)


class Organisation(Entity):
    kind = models.CharField(max_length=20, choices=Kind)
    name = models.CharField(max_length=300)
    address = models.TextField(blank=True)
    city = models.CharField(max_length=200, blank=True, help_text="The place printed beside a signature.")
    country_number = models.PositiveSmallIntegerField(null=True, blank=True, help_text="An authority's, as in E4.")
    time_zone = models.CharField(max_length=60, default="UTC")
    email = models.EmailField(blank=True, help_text="The contact address in the directory.")
    regulations = models.JSONField(default=all_regulations, help_text="Those that an authority applies.")
    requires_two_factor = models.BooleanField(default=False)
    countersign = models.BooleanField(
        default=False, help_text="A second officer signs each of an authority's decisions."
    )

    class Meta:
        indexes = [models.Index(alphabetical("name"), name="organisations_by_name")]

    def __str__(self) -> str:
        return self.name

    @property
    def regulation_names(self) -> str:
        return ", ".join(str(label) for regulation, label in regulation_choices() if self.applies(regulation))

    @property
    def in_queries(self) -> dict[str, object]:
        """What a `ledger.queries.compiled` query may read."""
        return {"kind": Kind(self.kind)}

    @property
    def has_laboratory(self) -> bool:
        return self.kind != Kind.AUTHORITY

    def applies(self, regulation: str) -> bool:
        return self.kind == Kind.AUTHORITY and regulation in self.regulations


class Membership(Entity):
    user = models.ForeignKey(User, models.PROTECT, related_name="memberships")
    organisation = models.ForeignKey(Organisation, models.PROTECT, related_name="memberships")
    roles = models.JSONField(default=list)
    is_active = models.BooleanField(default=True)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["user", "organisation"], name="one_membership_each")]

    def __str__(self) -> str:
        return f"{self.user} ({self.organisation})"

    def has_role(self, *roles: str) -> bool:
        """Whether the member holds any of the roles."""
        return any(role in self.roles for role in roles)

    @property
    def in_queries(self) -> dict[str, object]:
        """What a `ledger.queries.compiled` query may read."""
        return {"user_id": self.user_id, "organisation_id": self.organisation_id, "organisation": self.organisation}

    @property
    def is_manager(self) -> bool:
        return self.has_role(Role.MANAGER)

    @property
    def role_names(self) -> str:
        return role_names(self.roles)

    def identity(self) -> Identity:
        return Identity(self.user_id, self.user.name, self.organisation_id, self.organisation.name)


def role_names(roles: list[str]) -> str:
    return ", ".join(str(role.label) for role in Role if role in roles)


class Activity(models.TextChoices):
    """What a service is designated for: categories A and B of Regulation (EU) 2016/1628, Art. 47(1)."""

    TESTS = "tests", _("Tests in its own cells")
    WITNESSES = "witnesses", _("Witnesses at the manufacturer's")
    BOTH = "both", _("Tests and witnesses")


class Designation(Entity):
    authority = models.ForeignKey(Organisation, models.PROTECT, related_name="designations_made")
    service = models.ForeignKey(Organisation, models.PROTECT, related_name="designations_held")
    activity = models.CharField(max_length=10, choices=Activity, default=Activity.TESTS)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["authority", "service"], name="one_designation_each")]

    def __str__(self) -> str:
        return gettext("%(authority)s designates %(service)s") % {"authority": self.authority, "service": self.service}


class Accreditation(Entity):
    manufacturer = models.ForeignKey(Organisation, models.PROTECT, related_name="accreditations_made")
    representative = models.ForeignKey(Organisation, models.PROTECT, related_name="accreditations_held")

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["manufacturer", "representative"], name="one_accreditation_each")
        ]

    def __str__(self) -> str:
        sides = {"representative": self.representative, "manufacturer": self.manufacturer}
        return gettext("%(representative)s represents %(manufacturer)s") % sides


class AddedCountry(Entity):
    """A country number beyond those that `accounts.countries` lists."""

    number = models.PositiveSmallIntegerField(unique=True)
    name = models.CharField(max_length=100)
    letters = models.CharField(max_length=3, blank=True)

    def __str__(self) -> str:
        return f"E{self.number} {self.name}"
