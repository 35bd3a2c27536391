"""Seals in the database, their keys encrypted under the installation's keys."""

import base64
from datetime import datetime, timedelta

from cryptography import x509
from cryptography.fernet import InvalidToken
from cryptography.hazmat.primitives import hashes
from django.db.models import QuerySet
from django.utils import timezone
from django.utils.translation import gettext as _

from accounts.models import Membership, Organisation
from accounts.secrets import decrypt, encrypt
from ledger.audit import act, record
from ledger.queries import compiled, first
from reports.models import Seal
from reports.seals import SealError
from reports.seals.certificates import Credentials, generate

NOTICE = timedelta(days=30)


def current_seal(organisation: Organisation) -> Seal | None:
    return first(_unretired(organisation))


@compiled
def _unretired(organisation: Organisation) -> QuerySet[Seal]:
    return Seal.objects.filter(organisation=organisation, retired_at=None)


def seal_in_use(organisation: Organisation) -> Seal:
    """Generates one if there is none, or if a generated one is out of date. An own one is never replaced unasked."""
    seal = current_seal(organisation)
    if seal is None or _needs_renewal(seal):
        with act(organisation.pk):
            seal = current_seal(organisation)
            if seal is None or _needs_renewal(seal):
                return install(organisation, generate(organisation.name), None, is_generated=True)
    return seal


def install(organisation: Organisation, credentials: Credentials, actor: Membership | None, is_generated: bool) -> Seal:
    """Put a seal into use, and destroy the key of the one before."""
    certificate = credentials.chain[0]
    with act(organisation.pk):
        in_use = Seal.objects.filter(organisation=organisation, retired_at=None)
        in_use.update(retired_at=timezone.now(), encrypted_key="")
        seal = Seal.objects.create(
            organisation=organisation,
            chain_pem=credentials.chain_pem,
            encrypted_key=encrypt(base64.b64encode(credentials.key_der).decode()),
            is_generated=is_generated,
            subject=certificate.subject.rfc4514_string(),
            issued_by=certificate.issuer.rfc4514_string(),
            fingerprint=certificate.fingerprint(hashes.SHA256()).hex(),
            expires_at=certificate.not_valid_after_utc,
        )
        record(actor, "generate_seal" if is_generated else "load_seal", seal, {"fingerprint": seal.fingerprint})
    return seal


def credentials_of(seal: Seal) -> Credentials:
    if seal.has_expired:
        raise SealError(_("The seal's certificate expired on %s. Load a new one.") % seal.expires_at.date())
    if (start := _valid_from(seal)) > timezone.now():
        text = _("The seal's certificate is not valid before %s. Have the server's clock checked, or load another.")
        raise SealError(text % start.date())
    return Credentials.from_stored(base64.b64decode(_decrypted(seal)), seal.chain_pem)


def reencrypt() -> int:
    """Store every key under the newest of `ENCRYPTION_KEYS`, and say how many there are. Safe to run again.

    Keys that cannot be read are named after all the others are done.
    """
    unreadable, done = [], 0
    for seal in Seal.objects.filter(retired_at=None).select_related("organisation"):
        try:
            stored = encrypt(_decrypted(seal))
        except SealError:
            unreadable.append(seal.organisation.name)
        else:
            # The filter keeps a key from coming back into a seal that was retired meanwhile.
            done += Seal.objects.filter(pk=seal.pk, retired_at=None).update(encrypted_key=stored)
    if unreadable:
        raise SealError(_("No encryption key opens the seal of: %s.") % ", ".join(unreadable))
    return done


def _needs_renewal(seal: Seal) -> bool:
    return seal.is_generated and (seal.has_expired or _valid_from(seal) > timezone.now())


def _valid_from(seal: Seal) -> datetime:
    """In the future once the clock has been set back."""
    return x509.load_pem_x509_certificate(seal.chain_pem.encode()).not_valid_before_utc


def _decrypted(seal: Seal) -> str:
    try:
        return decrypt(seal.encrypted_key)
    except InvalidToken as error:
        raise SealError(
            _("None of the installation's encryption keys opens the seal. Restore the key, or replace the seal.")
        ) from error


def warning_about(seal: Seal | None) -> str:
    """Say if the seal cannot be used or expires soon. Empty if all is well."""
    if seal is None or _needs_renewal(seal):
        return ""
    try:
        credentials_of(seal)
    except SealError as error:
        return f"{error} {_('Until then no document can be issued.')}"
    if not seal.is_generated and seal.expires_at - timezone.now() < NOTICE:
        return _("The seal's certificate expires on %s. Load a new one before then.") % seal.expires_at.date()
    return ""
