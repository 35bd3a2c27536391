"""A document: its changing state in one row, what it was made from and its PDF in insert-only ones."""

import secrets
from functools import cached_property
from typing import Any

from django.conf import settings
from django.db import models
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from accounts.audience import shared_with
from accounts.models import Membership, Organisation
from ledger.addresses import address
from ledger.fields import VerbatimJSONField, alphabetical
from ledger.files import is_missing
from ledger.models import Entity, Evidence, StoredFile, Subject


class DocumentState(models.TextChoices):
    PENDING = "pending", _("Being prepared")
    READY = "ready", _("Ready")
    FAILED = "failed", _("Failed")


class Standing(models.TextChoices):
    VALID = "valid", _("Valid")
    SUPERSEDED = "superseded", _("Superseded")
    WITHDRAWN = "withdrawn", _("Withdrawn")


def new_check_code() -> str:
    """128 random bits. Hexadecimal, because it may be typed in from paper."""
    return secrets.token_hex(16)


class DocumentQuerySet(models.QuerySet["Document"]):
    def visible_to(self, member: Membership) -> "DocumentQuerySet":
        return self.filter(shared_with(member))


class Document(Subject):
    state = models.CharField(max_length=10, choices=DocumentState, default=DocumentState.PENDING)
    standing = models.CharField(max_length=12, choices=Standing, default=Standing.VALID)
    title = models.TextField()
    kind = models.CharField(max_length=60)
    reference = models.TextField(blank=True)
    issuer = models.ForeignKey(Organisation, models.PROTECT, related_name="+")
    check_code = models.CharField(max_length=32, unique=True, default=new_check_code, editable=False)
    # Repeats the issued file's, so that a list of documents needs no join.
    sha256 = models.CharField(max_length=64, null=True, editable=False)  # noqa: DJ001

    objects = DocumentQuerySet.as_manager()

    class Meta:
        indexes = [
            models.Index(fields=["issuer", "created_at"]),
            models.Index("issuer", alphabetical("title"), "created_at", name="documents_by_title"),
        ]

    def __str__(self) -> str:
        return self.title

    def get_absolute_url(self) -> str:
        return address("document-file", self.pk)

    @property
    def check_path(self) -> str:
        return reverse("document-check", args=[self.check_code])

    @property
    def verify_url(self) -> str:
        return f"{settings.BASE_URL}{self.check_path}"

    @cached_property
    def file_missing(self) -> bool:
        """Asked of the storage and never stored, so that putting the file back is all that it takes."""
        return self.sha256 is not None and is_missing(self.sha256)

    @property
    def is_at_hand(self) -> bool:
        return self.state == DocumentState.READY and not self.file_missing

    @property
    def snapshot(self) -> dict[str, Any]:
        data: dict[str, Any] = self.source.data
        return data


class Letterhead(Evidence):
    """One version of an organisation's letterhead. The last is in use."""

    organisation = models.ForeignKey(Organisation, models.PROTECT, related_name="+")
    version = models.PositiveIntegerField()
    logo = models.ForeignKey(StoredFile, models.PROTECT, null=True, related_name="+")
    stamp = models.ForeignKey(StoredFile, models.PROTECT, null=True, related_name="+")
    accreditation = models.CharField(
        _("Accreditation"),
        max_length=200,
        blank=True,
        help_text=_("The accrediting body, the standard and your number."),
    )
    footer = models.CharField(_("Footer"), max_length=200, blank=True, help_text=_("At the foot of every page."))
    signature_line = models.CharField(
        _("Line under the signer's name"), max_length=100, blank=True, help_text=_("Such as “For the Director”.")
    )
    prints_calculation = models.BooleanField(
        _("Print the full calculation as an annex to each test report"),
        default=False,
        help_text=_("It is attached to the PDF as a workbook in any case."),
    )

    class Meta:
        constraints = [models.UniqueConstraint(fields=["organisation", "version"], name="one_letterhead_each")]

    def __str__(self) -> str:
        return f"Letterhead of {self.organisation}, version {self.version}"


class Snapshot(Evidence):
    """All that a document is rendered from, as it was at the act."""

    document = models.OneToOneField(Document, models.PROTECT, related_name="source")
    template = models.CharField(max_length=200)
    data = VerbatimJSONField()
    issuer_name = models.TextField()
    specimen = models.BooleanField()
    # Label to text, for the public check page. Empty: it shows standing and hash only.
    public_facts = VerbatimJSONField(default=dict)
    letterhead = models.ForeignKey(Letterhead, models.PROTECT, null=True, related_name="+")


class Seal(Entity):
    """An organisation's certificate. A retired one keeps no key, and stays to explain the documents it sealed."""

    organisation = models.ForeignKey(Organisation, models.PROTECT, related_name="+")
    chain_pem = models.TextField()
    encrypted_key = models.TextField(blank=True)
    is_generated = models.BooleanField()
    subject = models.TextField()
    issued_by = models.TextField()
    fingerprint = models.CharField(max_length=64, help_text="SHA-256 of the certificate.")
    expires_at = models.DateTimeField()
    retired_at = models.DateTimeField(null=True)

    class Meta:
        constraints = [
            models.UniqueConstraint(
                fields=["organisation"], condition=models.Q(retired_at=None), name="one_seal_in_use"
            )
        ]

    def __str__(self) -> str:
        return self.subject

    @property
    def has_expired(self) -> bool:
        return self.expires_at <= timezone.now()


class IssuedFile(Evidence):
    """The one PDF that a document ever has."""

    document = models.OneToOneField(Document, models.PROTECT, related_name="issued")
    file = models.OneToOneField(StoredFile, models.PROTECT, related_name="+")
    seal = models.ForeignKey(Seal, models.PROTECT, related_name="+")
