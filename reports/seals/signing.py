"""The PAdES signature (baseline B-B), which certifies the PDF against any later change."""

import io
from concurrent.futures import ThreadPoolExecutor

from asn1crypto import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec, padding, rsa
from pyhanko.pdf_utils.extensions import DeveloperExtension
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.sign import fields, signers
from pyhanko_certvalidator.registry import SimpleCertificateStore

from reports.seals.certificates import Credentials

# Beside the certificates: the signature value and the signed attributes.
_SIGNATURE_OVERHEAD_BYTES = 4096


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
    metadata = signers.PdfSignatureMetadata(
        field_name="Seal",
        md_algorithm="sha256",
        reason=reason,
        subfilter=fields.SigSeedSubFilter.PADES,
        certify=True,
        docmdp_permissions=fields.MDPPerm.NO_CHANGES,
    )
    # Reserving the room, in hexadecimal digits, saves a trial signature.
    room = 2 * (len(credentials.chain_pem) + _SIGNATURE_OVERHEAD_BYTES)
    output = io.BytesIO()
    signer = signers.PdfSigner(metadata, _LoadedKeySigner(credentials))
    # pyHanko starts an event loop, which it cannot do in a thread that runs one already.
    with ThreadPoolExecutor(max_workers=1) as thread:
        thread.submit(signer.sign_pdf, _ArchivalWriter(io.BytesIO(pdf)), bytes_reserved=room, output=output).result()
    return output.getvalue()
