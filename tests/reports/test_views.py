import threading

from django.core.files.uploadedfile import SimpleUploadedFile

from ledger.files import read_file
from reports import previews
from reports.documents import issued_file, set_standing
from reports.jobs import give_up
from reports.packages import PACKAGE


def check(client, document, content):
    return client.post(document.check_path, {"copy": SimpleUploadedFile("copy.pdf", content)}).text


def test_the_public_page_follows_the_standing(issue, client):
    document = issue(public={"Holder": "Example <i>Engines</i>"})
    page = client.get(document.verify_url).text
    assert ">Valid<" in page and document.sha256 in page and "Example &lt;i&gt;Engines" in page
    for standing in ("superseded", "withdrawn"):
        set_standing(document, standing)
        page = client.get(document.verify_url).text
        assert f">{standing.title()}<" in page and ">Valid<" not in page


def test_a_confidential_document_shows_standing_and_hash_only(issue, client):
    document = issue()
    page = client.get(document.verify_url).text
    assert document.sha256 in page
    for secret in (document.title, document.reference, document.kind, document.issuer.name, str(document.pk)):
        assert secret not in page


def test_an_uploaded_copy_is_compared_with_the_issued_file(issue, client):
    document = issue()
    pdf = read_file(issued_file(document))
    assert "is identical" in check(client, document, pdf)
    assert "differs" in check(client, document, pdf + b"\n")
    assert "is empty" in check(client, document, b"")
    set_standing(document, "withdrawn")
    assert "no longer stands" in check(client, document, pdf)


def test_nothing_is_valid_before_it_is_issued(new_document, client):
    page = check(client, new_document(public={"Holder": "Example Engines"}), b"%PDF")
    assert "Not issued yet" in page and "Example Engines" not in page


def test_an_unknown_address_is_said_to_be_unknown(new_document, client):
    answer = client.get(f"/check/{new_document().pk.hex}/")
    assert answer.status_code == 404 and "Unknown document" in answer.text


def test_the_link_polls_until_the_file_is_there(new_document, web, run_jobs):
    document, officer = new_document(), web("authority")
    address = f"/documents/{document.pk}/"
    give_up(str(document.pk))
    assert "Try again" in officer.get(f"{address}link/").text
    assert "hx-trigger" in officer.post(f"{address}retry/", follow=True).text
    run_jobs()
    link = officer.get(f"{address}link/").text
    assert f"{address}file/" in link and "hx-trigger" not in link
    assert officer.get(f"{address}file/").getvalue().startswith(b"%PDF-")


def test_a_package_has_no_preview(new_document, web):
    assert web("authority").get(f"/documents/{new_document(kind=PACKAGE).pk}/preview/").status_code == 404


def test_a_preview_is_turned_away_while_others_are_being_drawn(issue, web, monkeypatch):
    address, officer = f"/documents/{issue().pk}/preview/", web("authority")
    with monkeypatch.context() as patch:
        patch.setattr(previews, "_places", threading.Semaphore(0))
        assert officer.get(address).status_code == 503
    assert officer.get(address).getvalue().startswith(b"\x89PNG")
