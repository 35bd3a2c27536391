"""The timeline and the zip show each reader their share of one file."""

import hashlib
import io
import zipfile

import pytest
from django.core.files.base import ContentFile
from django.core.files.storage import default_storage
from django.core.files.uploadedfile import SimpleUploadedFile

from approvals.applications.drafting import attach
from approvals.demo.steps import advance
from ledger.files import read_file, storage_path
from reports.models import Document
from tests.approvals.helpers import application_in, granted_approval, submitted_extension


@pytest.fixture
def approval(cast, run_jobs, monkeypatch):
    """Granted with two drawings of one name, and with an extension pending."""
    application = application_in("draft", cast)
    for content in (b"first drawing", b"second drawing"):
        attach(application, cast["manufacturer"], SimpleUploadedFile("a:b.txt", content), "")
    approval = advance(application, cast, "granted").approval
    submitted_extension(approval, cast)
    monkeypatch.setattr("reports.jobs.make_pdf", lambda document, seal: document.kind.encode())  # spares the rendering
    run_jobs()
    return approval


def test_a_deleted_pdf_is_named_wherever_it_is_asked_for_and_the_zip_has_the_rest(approval, api, web):
    form = approval.communications.get().document
    client, address, path = api("authority"), f"/api/v1/documents/{form.pk}/", storage_path(form.sha256)
    client.raise_request_exception = False  # the API reports every 503 as one
    content = read_file(form.issued.file)
    default_storage.delete(path)

    answer, shown = client.get(f"{address}file/"), client.get(address).json()
    assert (answer.status_code, answer.json()["errors"][0]["code"]) == (503, "file_missing")
    assert (shown["state"], shown["file_missing"]) == ("failed", True)
    assert client.post(f"{address}retry/").status_code == 409  # an issued document is never made again
    assert "from a backup" in web("authority").get(form.get_absolute_url()).text
    assert "The PDF is missing" in web("authority").get(approval.get_absolute_url()).text
    packed = zipfile.ZipFile(io.BytesIO(client.get(f"/api/v1/approvals/{approval.pk}/file.zip").getvalue()))
    assert form.issued.file.name in packed.read("MISSING FILES.txt").decode()
    assert any(name.endswith(".pdf") for name in packed.namelist())

    default_storage.save(path, ContentFile(content))
    assert client.get(address).json()["state"] == "ready"


def test_each_reader_gets_their_share_and_a_rival_nothing(approval, api, web):
    def unpacked(who):
        packed = zipfile.ZipFile(io.BytesIO(api(who).get(f"/api/v1/approvals/{approval.pk}/file.zip").getvalue()))
        return {name: packed.read(name) for name in packed.namelist()}

    own, abroad, service = unpacked("manufacturer"), unpacked("other_authority"), unpacked("other_service")
    listed = dict(line.split("  ", 1)[::-1] for line in own.pop("SHA256SUMS").decode().splitlines())
    assert listed == {name: hashlib.sha256(content).hexdigest() for name, content in own.items()}
    first = f"applications/{approval.application.reference}"
    drawings = {own[f"{first}/attachments/{name}"] for name in ("a_b.txt", "a_b (2).txt")}
    assert drawings == {b"first drawing", b"second drawing"}
    assert list(own.values()).count(b"first drawing") == 1
    assert own["applications/REPEATED ATTACHMENTS.txt"].decode().count(f"see {first}/attachments/") == 2
    assert sum(name.endswith(".pdf") for name in abroad) == 4
    assert any(name.endswith("record-1.json") for name in abroad)
    assert b"glow plugs" in b"".join(own.values())
    assert b"glow plugs" not in b"".join(abroad.values())
    assert sorted(name[:12] for name in service) == [
        "SHA256SUMS",
        "documents/01",
        "mark.svg",
        "register-ent",
        "timeline.csv",
    ]
    assert b"communication" in service.values()

    def kinds(who):
        return [each["kind"] for each in api(who).get(f"/api/v1/approvals/{approval.pk}/timeline/").json()["results"]]

    decided = ["application.submit", "application.accept", "test.order_test", "test.sign", "communication.granted"]
    assert kinds("authority") == [*decided, "application.submit"]
    assert (kinds("other_authority"), kinds("other_service")) == (decided, decided[-1:])
    assert "Example Vehicle Office" in web("manufacturer").get(f"/approvals/{approval.pk}/timeline/").text
    for end in ("file.zip", "timeline/"):
        assert api("rival").get(f"/api/v1/approvals/{approval.pk}/{end}").status_code == 404
        assert web("rival").get(f"/approvals/{approval.pk}/{end}").status_code == 404

    Document.objects.filter(kind="communication").update(state="pending")
    assert b"Approval granted" in unpacked("manufacturer")["documents/NOT YET AVAILABLE.txt"]


def test_an_open_conformity_check_stays_among_its_parties(cast, api):
    approval = granted_approval(cast)
    check = api("authority").post(f"/api/v1/approvals/{approval.pk}/cop-checks/", {"serial_number": "S-77"}).json()

    def knows(who):
        route, client = f"/api/v1/approvals/{approval.pk}/", api(who)
        kinds = [each["kind"] for each in client.get(route + "timeline/").json()["results"]]
        packed = zipfile.ZipFile(io.BytesIO(client.get(route + "file.zip").getvalue()))
        return "copcheck.take_engine" in kinds, check["id"].encode() in b"".join(map(packed.read, packed.namelist()))

    assert (knows("manufacturer"), knows("other_authority")) == ((True, True), (False, False))
