import io
import re
import subprocess

import pikepdf
from django.core.files.uploadedfile import SimpleUploadedFile

from approvals.applications.drafting import attach, new_attachment, save_draft
from approvals.communications import issuing
from approvals.decisions.acts import withdraw
from approvals.decisions.deciding import refuse
from approvals.demo.steps import advance
from ledger.files import read_file
from ledger.models import Job
from reports import documents
from reports.jobs import give_up, render_document
from reports.models import Document, IssuedFile
from reports.packages import binding
from tests.approvals.helpers import (
    api_url,
    application_in,
    extend,
    failing_record,
    granted_approval,
    parent_test,
    pdf_of,
    post,
    printed,
    refusal,
)
from tests.reports.drawings import drawing, picture, with_scripts
from tests.reports.pdfs import page_texts, read


def stored_unread(application, files):
    """As the release stored attachments: without looking into them."""
    attachments = [new_attachment([], content, name) for name, content in files]
    save_draft(application.draft, application.draft.body, [*application.draft.attachments, *attachments])


def test_the_package_shows_or_attaches_every_part_and_its_index_finds_them(cast, run_jobs, settings, tmp_path):
    settings.SPECIMEN = True
    application = application_in("draft", cast)
    chamber = SimpleUploadedFile("Κάμαρα <1>.pdf", drawing("Piston bowl", "Section B", change=with_scripts))
    attach(application, cast["manufacturer"], chamber, "chamber_drawing")
    application.refresh_from_db()
    locked, model = drawing("A", change=lambda writer: writer.encrypt("secret")), b"ISO-10303-21;"
    turned = drawing("Turned", size=(300, 500), change=lambda writer: writer.pages[0].rotate(90))
    files = {"photo.jpg": picture("JPEG"), "turned.pdf": turned, "locked.pdf": locked, "head.step": model}
    stored_unread(application, [*files.items(), ("head.step", b"Another")])
    package = advance(application, cast, "granted").package
    run_jobs()
    pdf = pdf_of(package.document)
    (path := tmp_path / "package.pdf").write_bytes(pdf)

    annex, report = pdf_of(package.information_document), pdf_of(parent_test(application).report)
    texts, reader = page_texts(pdf), read(pdf)
    starts = [reader.get_destination_page_number(each) + 1 for each in reader.outline if not isinstance(each, list)]
    _index, first, bowl, photo, side, tests = starts
    assert (bowl - first, len(texts) + 1 - tests) == (len(read(annex).pages), len(read(report).pages))
    assert "Piston bowl" in texts[bowl - 1] and "Section B" in texts[bowl] and "Turned" in texts[side - 1]
    assert len(reader.pages[photo - 1].images) == 1 and reader.pages[side - 1].mediabox.height < 500
    index = " ".join(texts[: first - 1])
    for pages in (f"{first}–{bowl - 1}", f"{bowl}–{bowl + 1}", f"{tests}–{len(texts)}"):
        assert pages in index
    assert "Κάμαρα <1>.pdf" in index and "is encrypted" in index
    for number, text in enumerate(texts, 1):
        assert re.search(rf"\b{number} (of|/) {len(texts)}", text) and "SPECIMEN" in text

    attached = {name: content for name, (content,) in reader.attachments.items() if name != "data.json"}
    assert set(attached.values()) == {annex, report, locked, model, b"Another"}
    assert attached["head (2).step"] == b"Another"
    with pikepdf.open(io.BytesIO(pdf)) as opened:
        opened.save(plain := io.BytesIO(), qdf=True)
        assert "/Metadata" not in opened.Root  # no claim to be PDF/A
    assert not re.search(rb"zqxscript|/JavaScript|/Launch", plain.getvalue())
    seal = subprocess.run(["pdfsig", path], capture_output=True, text=True, check=False).stdout
    assert "Signature is Valid" in seal and "Total document signed" in seal


def test_it_waits_for_its_parts_and_is_issued_once(cast, run_jobs, monkeypatch):
    monkeypatch.setattr(binding, "MOST_BYTES", 10)
    application = application_in("draft", cast)
    stored_unread(application, [("small.txt", b"12345678"), ("late.txt", b"12345678")])
    package = advance(application, cast, "granted").package.document
    report = parent_test(application).report
    Job.objects.exclude(arguments={"document_id": str(package.pk)}).delete()
    give_up(str(report.pk))

    run_jobs()
    pdf_of(application.package.information_document)
    assert run_jobs() == 0 and Document.objects.get(pk=package.pk).state == "pending"
    assert report.title in documents.hindrance(package)

    documents.retry(report, cast["signatory"])
    run_jobs()
    render_document(document_id=str(package.pk))
    pdf = read_file(IssuedFile.objects.get(document=package).file)
    assert "small.txt" in read(pdf).attachments and "late.txt" not in read(pdf).attachments
    assert "The authority keeps it apart" in page_texts(pdf)[0]


def test_an_unsound_drawing_is_named_at_upload(cast, api, web):
    application = application_in("draft", cast)
    url = f"{api_url(application)}attachments/"

    def upload(name, content):
        return api("manufacturer").post(url, {"file": SimpleUploadedFile(name, content)}, format="multipart")

    answer = upload("bowl.pdf", b"Cut off")
    assert answer.status_code == 201 and "“bowl.pdf” is damaged" in answer.json()["warning"]
    assert "warning" not in upload("notes.txt", b"Plain words").json()
    assert "“bowl.pdf” is damaged" in web("manufacturer").get(f"/applications/{application.pk}/edit/attachments/").text


def test_it_is_read_by_the_readers_of_the_information_document(cast, api, web):
    approval = granted_approval(cast)
    package = str(approval.packages.get().document_id)

    for who in ("manufacturer", "engineer", "authority", "other_authority"):
        assert api(who).get(api_url(approval)).json()["package"] == package
        assert api(who).get(f"/api/v1/documents/{package}/").status_code == 200
        assert package in web(who).get(approval.get_absolute_url()).text
    assert api("other_service").get(api_url(approval)).json()["package"] is None
    assert package not in web("other_service").get(approval.get_absolute_url()).text
    for who in ("other_service", "rival"):
        assert api(who).get(f"/api/v1/documents/{package}/").status_code == 404


def test_each_decision_has_its_package_and_the_earlier_ones_lose_their_standing(cast):
    approval = granted_approval(cast)
    extend(approval, cast)
    first, second = (each.document for each in approval.packages.all())
    assert (first.standing, second.standing) == ("superseded", "valid")
    assert re.search(r"Granted \d+ \w+ \d{4} \S+ — Extension 01 .* A new supplier of glow plugs", printed(second))

    withdraw(approval, cast["authority"], "Ended")
    assert [each.document.standing for each in approval.packages.all()] == ["superseded", "withdrawn"]

    refused = application_in("decision", cast, record=failing_record())
    refuse(refused, cast["authority"], "Too much NOx")
    index = printed(refused.package.document)
    assert "was refused" in index and parent_test(refused).number in index


def test_an_officer_has_one_compiled_for_an_approval_that_was_granted_without(cast, api, web, monkeypatch):
    with monkeypatch.context() as earlier:
        earlier.setattr(issuing, "issue_package", lambda *_arguments: None)
        approval = granted_approval(cast)
    assert api("authority").get(api_url(approval)).json()["package"] is None
    assert "Compile the information package" in web("authority").get(approval.get_absolute_url()).text
    assert post(api("manufacturer"), approval, "compile-package").status_code == 403

    made = post(api("authority"), approval, "compile-package").json()["package"]

    assert Document.objects.get(pk=made).snapshot["parts"][0]["document"] == str(
        approval.communications.get().information_document_id
    )
    assert refusal(post(api("authority"), approval, "compile-package")) == (409, ["has_package"])
