import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from PIL import Image

from ledger.files import read_file
from reports.letterheads import change_letterhead, letterhead_of
from tests.approvals.helpers import granted_approval, pdf_of
from tests.reports.pdfs import page_texts, read
from tests.reports.pictures import opened, picture

ROUTE = "/api/v1/me/letterhead/"


def test_a_form_carries_the_letterhead(cast):
    texts = {"accreditation": "Notified as <b>E4</b>", "footer": "Registry 42", "signature_line": "For the Minister"}
    change_letterhead(cast["authority"], logo=picture(), stamp=picture((40, 40)), **texts)
    document = granted_approval(cast).communications.get().document
    pdf_of(document)
    document.refresh_from_db()

    pdf = read_file(document.issued.file)
    pages = page_texts(pdf)
    assert "Notified as <b>E4</b>" in pages[0] and "Demo Officer For the Minister" in pages[-1]
    assert all("Registry 42" in page for page in pages)
    assert {image.image.size for page in read(pdf).pages for image in page.images} == {(90, 30), (40, 40)}


def test_a_document_keeps_the_letterhead_of_its_act(cast, new_document, run_jobs):
    change_letterhead(cast["authority"], footer="Old footer")
    document = new_document()
    change_letterhead(cast["authority"], footer="New footer")
    run_jobs()
    document.refresh_from_db()

    assert "Old footer" in page_texts(read_file(document.issued.file))[0]


def test_a_picture_is_stored_upright_small_and_without_metadata(api):
    exif = Image.Exif()
    exif[0x0112], exif[0x013B] = 6, "Secret artist"  # turned by a quarter
    upload = picture((2000, 1000), "logo.jpeg", exif=exif, comment="Secret", icc_profile=b"Secret")
    manager = api("signatory")

    assert manager.patch(ROUTE, {"logo": upload}, format="multipart").json()["has_logo"] is True
    stored = opened(manager.get(ROUTE + "logo/"))
    assert (stored.format, stored.size, stored.info) == ("PNG", (360, 720), {})
    assert manager.patch(ROUTE, {"footer": "Kept"}, format="json").json()["has_logo"] is True
    after = manager.patch(ROUTE, {"logo": None}, format="json").json()
    assert (after["has_logo"], after["footer"], manager.get(ROUTE + "logo/").status_code) == (False, "Kept", 404)


@pytest.mark.parametrize(
    ("upload", "words"),
    [
        (lambda: SimpleUploadedFile("logo.png", b"<svg xmlns='http://www.w3.org/2000/svg'/>"), "Export an SVG"),
        (lambda: SimpleUploadedFile("logo.png", picture().read()[:60]), "damaged"),
        (lambda: picture((9000, 8000), mode="1"), "70 megapixels"),
        (lambda: SimpleUploadedFile("logo.png", picture().read() + bytes(20 * 10**6)), "20 MB"),
    ],
)
def test_an_unfit_picture_changes_nothing(cast, api, upload, words):
    answer = api("signatory").patch(ROUTE, {"logo": upload(), "footer": "New"}, format="multipart")

    assert answer.status_code == 400 and words in answer.text
    assert letterhead_of(cast["signatory"].organisation) is None


def test_only_an_issuers_manager_changes_it(api, web):
    refused = [api(who).patch(ROUTE, {"footer": "x"}, format="json").status_code for who in ("engineer", "rival")]

    assert refused == [403, 403]
    assert web("engineer").post("/letterhead/", {"footer": "x"}).status_code == 403


def test_the_page_keeps_a_picture_until_it_is_removed(cast, web):
    page, service = web("signatory"), cast["signatory"].organisation
    page.post("/letterhead/", {"stamp": picture(), "prints_calculation": "on"})
    page.post("/letterhead/", {"footer": "Registry 42", "prints_calculation": "on"})

    assert letterhead_of(service).stamp and letterhead_of(service).prints_calculation
    assert "Registry 42" in page_texts(page.get("/letterhead/sample/").getvalue())[0]
    page.post("/letterhead/", {"remove_stamp": "on"})
    assert letterhead_of(service).stamp is None
