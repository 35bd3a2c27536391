"""Time stamps from OpenSSL's RFC 3161 service, on loopback."""

import io
import shutil
import subprocess
import threading
from datetime import timedelta
from http.server import BaseHTTPRequestHandler, HTTPServer

import pytest
from asn1crypto import tsp
from asn1crypto import x509 as asn1_x509
from cryptography import x509
from cryptography.hazmat.primitives.serialization import Encoding
from django.utils import timezone
from pyhanko.pdf_utils.reader import PdfFileReader
from pyhanko.sign.validation import validate_pdf_signature
from pyhanko_certvalidator import ValidationContext

from ledger.files import read_file
from ledger.models import Job
from reports.documents import hindrance, issued_file
from reports.seals import acts
from tests.reports.seals.test_seals import EC_KEY, PEM, ROOT, certificate, key_pem, p12

pytestmark = pytest.mark.skipif(not shutil.which("openssl"), reason="needs OpenSSL")

CONFIGURATION = """[tsa]
default_tsa = service
[service]
serial = serial
signer_cert = service.pem
signer_key = service.pem
signer_digest = sha256
default_policy = 2.999.1
digests = sha256
ess_cert_id_alg = sha256
"""


class Stamping(BaseHTTPRequestHandler):
    def do_POST(self):
        query = tsp.TimeStampReq.load(self.rfile.read(int(self.headers["Content-Length"])))
        if self.server.fault == "another imprint":
            query["message_imprint"]["hashed_message"] = bytes(32)
        (self.server.folder / "query").write_bytes(query.dump(force=True))
        command = ["openssl", "ts", "-reply", "-config", "service.cnf", "-queryfile", "query"]
        reply = subprocess.run(command, cwd=self.server.folder, capture_output=True, check=True).stdout
        if self.server.fault != "no answer":
            self.send_response(200)
            self.send_header("Content-Type", "application/timestamp-reply")
            self.end_headers()
            self.wfile.write(reply[:40] if self.server.fault == "half an answer" else reply)


@pytest.fixture
def service(tmp_path, settings):
    purpose = x509.ExtendedKeyUsage([x509.ExtendedKeyUsageOID.TIME_STAMPING])
    own = certificate(EC_KEY, "CN=Example Time Stamps", extension=purpose)
    (tmp_path / "service.pem").write_bytes(own.public_bytes(PEM) + key_pem(EC_KEY))
    (tmp_path / "service.cnf").write_text(CONFIGURATION)
    with HTTPServer(("127.0.0.1", 0), Stamping) as server:
        server.folder, server.fault = tmp_path, None
        threading.Thread(target=server.serve_forever, args=[0.01], daemon=True).start()
        settings.TIME_STAMP_URL = f"http://127.0.0.1:{server.server_port}/"
        yield server
        server.shutdown()


def status_of(document, moment):
    (signature,) = PdfFileReader(io.BytesIO(read_file(issued_file(document)))).embedded_signatures
    root = asn1_x509.Certificate.load(ROOT.public_bytes(Encoding.DER))
    return validate_pdf_signature(signature, ValidationContext(trust_roots=[root], moment=moment))


def test_a_time_stamp_proves_that_the_seal_was_made_before_its_certificate_expired(service, cast, issue):
    acts.load_certificate(cast["authority"], p12(EC_KEY, days=(-1, 10)), "secret")
    document = issue()

    after_expiry = status_of(document, timezone.now() + timedelta(days=20))

    stamp = after_expiry.timestamp_validity
    assert after_expiry.intact and not after_expiry.trusted
    assert stamp.intact and stamp.valid and stamp.trusted
    assert status_of(document, stamp.timestamp).bottom_line


def test_a_document_waits_for_a_true_time_stamp(service, new_document, run_jobs):
    document, job = new_document(), Job.objects.filter(queue="documents")
    for service.fault in ("no answer", "half an answer", "another imprint"):
        run_jobs(reraise=False)
        assert (job.get().state, job.get().attempts) == ("waiting", 0), job.get().error
        assert "Nothing is lost" in hindrance(document)
        job.update(due_at=timezone.now())

    service.fault = None
    run_jobs()
    assert job.get().state == "done"


def test_the_seal_page_says_what_follows_from_having_no_time_stamps(web):
    page = web("authority").post("/seal/", {"act": "generate"}, follow=True).text
    assert "may no longer accept the seals" in page
