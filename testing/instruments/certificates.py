"""Certificates, kept as they were uploaded."""

from django.core.files.uploadedfile import UploadedFile
from django.utils.translation import gettext as _

from accounts.models import Membership
from ledger.audit import record
from ledger.files import store_file
from ledger.refusals import Refusal, TooLarge
from testing.instruments.models import Certificate
from testing.instruments.rules import keeping

LARGEST_MIB = 25


def add_certificate(member: Membership, upload: UploadedFile) -> Certificate:
    """A calibration, span gas or fuel analysis then refers to it."""
    with keeping(member):
        if (upload.size or 0) > LARGEST_MIB * 2**20:
            text = _("A certificate may have %d MiB at most.") % LARGEST_MIB
            raise TooLarge(Refusal("too_large", text, attr="file"))
        file = store_file(upload, upload.name or "")
        certificate: Certificate = Certificate.objects.create(service=member.organisation, file=file)
        record(member, "add_certificate", certificate, {"sha256": file.sha256})
    return certificate
