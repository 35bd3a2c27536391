"""The PAdES signature (baseline B-B, or B-T with a time stamp), which certifies the PDF against any later change."""

import io
from concurrent.futures import ThreadPoolExecutor

from asn1crypto import cms, x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec, padding, rsa
from django.conf import settings
from django.utils.translation import gettext as _
from pyhanko.pdf_utils.extensions import DeveloperExtension
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.pdf_utils.reader import PdfFileReader
from pyhanko.sign import fields, signers
from pyhanko.sign.timestamps.requests_client import RequestsHTTPTimeStamper
from pyhanko.sign.validation.generic_cms import validate_sig_integrity
from pyhanko_certvalidator.registry import SimpleCertificateStore

from ledger.refusals import Outage
from reports.seals.certificates import Credentials, UnusableCertificate

# Beside the certificates: the signature value and the signed attributes.
_SIGNATURE_OVERHEAD_BYTES = 4096
# A time stamp with the certificates of its service.
_TIME_STAMP_BYTES = 12_000


class _LoadedKeySigner(signers.Signer):
    """pyHanko's own signer parses and validates the key again for every signature."""

    def __init__(self, credentials: Credentials) -> None:
        own, *issuers = (
            x509.Certificate.load(certificate.public_bytes(serialization.Encoding.DER))
            for certificate in credentials.chain
        )
        store = SimpleCertificateStore.from_certs(issuers)  # type: ignore[no-untyped-call]
        super().__init__(signing_cert=own, cert_registry=store)
        self._key = credentials.key

    async def async_sign_raw(self, data: bytes, digest_algorithm: str, dry_run: bool = False) -> bytes:
        if isinstance(self._key, rsa.RSAPrivateKey):
            return self._key.sign(data, padding.PKCS1v15(), hashes.SHA256())
        return self._key.sign(data, ec.ECDSA(hashes.SHA256()))


class _TimeStamper(RequestsHTTPTimeStamper):
    """A document waits for its time stamp, rather than be issued without one or with a wrong one."""

    async def async_timestamp(self, message_digest: bytes, md_algorithm: str) -> cms.ContentInfo:
        try:
            token = await super().async_timestamp(message_digest, md_algorithm)
            stamped = token["content"]["encap_content_info"]["content"].parsed["message_imprint"]["hashed_message"]
        except (OSError, ValueError, KeyError, TypeError) as error:
            raise Outage(f"The time-stamping service gave no time stamp: {error.args[:1]}") from error
        if stamped.native != message_digest:
            raise Outage("The time-stamping service stamped something else than it was sent.")
        return token


class _ArchivalWriter(IncrementalPdfFileWriter):
    """Keeps what PDF/A-3 needs: version 1.7, and XMP metadata that agree with the document information.

    pyHanko would declare PDF 2.0 for an elliptic-curve key, which PAdES does not ask for, and name itself as
    producer differently in the two places.
    """

    def ensure_output_version(self, version: tuple[int, int]) -> None:
        pass

    def register_extension(self, ext: DeveloperExtension) -> None:
        if ext.base_version == "/1.7":
            super().register_extension(ext)

    def _update_meta(self) -> None:
        pass


def sealed(pdf: bytes, credentials: Credentials, reason: str) -> bytes:
    url = settings.TIME_STAMP_URL
    return _signed(pdf, credentials, reason, _TimeStamper(url, timeout=10) if url else None)  # type: ignore[no-untyped-call]


def try_sealing(credentials: Credentials) -> None:
    """Seal a blank page and check the seal, since no list of conditions foresees every kind of certificate."""
    import pikepdf  # slow to import, and seldom needed here

    blank = io.BytesIO()
    with pikepdf.new() as pdf:
        pdf.add_blank_page()
        pdf.save(blank)
    try:
        (seal,) = PdfFileReader(io.BytesIO(_signed(blank.getvalue(), credentials, "Trial", None))).embedded_signatures
        holds = all(validate_sig_integrity(seal.signer_info, seal.signer_cert, "data", seal.compute_digest()))
    except Exception:
        holds = False
    if not holds:
        raise UnusableCertificate(
            _(
                "A trial seal with this certificate failed, so nothing was changed. Ask its issuer for one with an "
                "ordinary RSA or elliptic-curve key: a key that is restricted to RSA-PSS cannot be used."
            )
        )


def _signed(pdf: bytes, credentials: Credentials, reason: str, stamper: _TimeStamper | None) -> bytes:
    metadata = signers.PdfSignatureMetadata(
        field_name="Seal",
        md_algorithm="sha256",
        reason=reason,
        subfilter=fields.SigSeedSubFilter.PADES,
        certify=True,
        docmdp_permissions=fields.MDPPerm.NO_CHANGES,
    )
    # Reserving the room, in hexadecimal digits, saves a trial signature.
    room = 2 * (len(credentials.chain_pem) + _SIGNATURE_OVERHEAD_BYTES + (_TIME_STAMP_BYTES if stamper else 0))
    output = io.BytesIO()
    signer = signers.PdfSigner(metadata, _LoadedKeySigner(credentials), timestamper=stamper)
    # pyHanko starts an event loop, which it cannot do in a thread that runs one already.
    with ThreadPoolExecutor(max_workers=1) as thread:
        thread.submit(signer.sign_pdf, _ArchivalWriter(io.BytesIO(pdf)), bytes_reserved=room, output=output).result()
    return output.getvalue()
