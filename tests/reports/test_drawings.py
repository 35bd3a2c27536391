import io

import pikepdf
import pytest
from PIL import Image

from reports.packages import drawings
from reports.packages.drawings import read_drawing
from tests.reports.drawings import drawing, picture, with_scripts


def changed(change):
    with pikepdf.open(io.BytesIO(drawing("Piston"))) as pdf:
        change(pdf, pdf.pages[0])
        pdf.save(output := io.BytesIO())
    return output.getvalue()


def nested_forms(pdf, page):
    """A few hundred bytes that ask a viewer for 10¹² strokes."""
    form = pdf.make_stream(b"0 0 m 1 1 l S", Subtype=pikepdf.Name.Form, BBox=[0, 0, 9, 9])
    for _level in range(12):
        resources = {"/XObject": {"/X": form}}
        form = pdf.make_stream(b"/X Do " * 10, Subtype=pikepdf.Name.Form, BBox=[0, 0, 9, 9], Resources=resources)
    page.Resources.XObject, page.Contents = {"/X": form}, pdf.make_stream(b"/X Do")


def vast_image(pdf, page):
    page.Resources.XObject = {"/X": pdf.make_stream(b"0", Subtype=pikepdf.Name.Image, Width=60_000, Height=60_000)}


@pytest.mark.parametrize(
    ("name", "content", "words"),
    [
        ("locked.pdf", lambda: drawing("A", change=lambda writer: writer.encrypt("secret")), "is encrypted"),
        ("cut.pdf", lambda: drawing("A")[:150], "is damaged"),
        ("text.PDF", lambda: b"Not a PDF at all", "is damaged"),
        ("cut.png", lambda: picture()[:400], "is damaged"),
        ("vast.png", lambda: picture(size=(9000, 9000), mode="1"), "too large"),
        ("vast.pdf", lambda: changed(vast_image), "too large"),
        ("nested.pdf", lambda: changed(nested_forms), "too intricate"),
        ("long.pdf", lambda: drawing(*"A" * 301), "more than 300 pages"),
    ],
)
def test_a_file_that_cannot_be_shown_is_named_and_attached(name, content, words):
    reading = read_drawing(content(), name)

    assert (reading.pages, reading.is_attached) == (0, True)
    assert name in reading.warning(name) and words in reading.warning(name)


def test_a_reader_that_takes_too_long_is_stopped():
    assert read_drawing(drawing("A"), "a.pdf", seconds=0.001).found == {"too_large"}


def test_a_repaired_pdf_is_shown_and_attached_too():
    reading = read_drawing(drawing("A").replace(b"startxref", b"startxxxx"), "a.pdf")

    assert (reading.pages, reading.is_attached, reading.found) == (1, True, {"repaired"})


def test_a_pdf_with_scripts_is_never_attached(monkeypatch):
    monkeypatch.setattr(drawings, "MOST_PAGES", 1)
    reading = read_drawing(drawing("A", "B", change=with_scripts), "a.pdf")

    assert (reading.pages, reading.is_attached) == (0, False)
    assert "only name it" in reading.warning("a.pdf")


def test_a_scan_of_several_pages_keeps_them_all_and_its_greys():
    grey = Image.new("I;16", (20, 20), 0x8080)
    grey.save(scan := io.BytesIO(), "TIFF", save_all=True, append_images=[grey])

    with pikepdf.open(io.BytesIO(read_drawing(scan.getvalue(), "scan").pdf)) as pdf:
        pictures = [page.Resources.XObject.Artwork.Resources.XObject.Picture for page in pdf.pages]
        assert [set(each.read_bytes()) for each in pictures] == [{128}, {128}]


def test_a_hidden_layer_stays_hidden():
    def with_layers(pdf, page):
        shown, hidden = (pdf.make_indirect({"/Type": pikepdf.Name.OCG, "/Name": name}) for name in ("Part", "Sketch"))
        page.Resources.Properties = {"/A": shown, "/B": hidden}
        pdf.Root.OCProperties = {"/OCGs": [shown, hidden], "/D": {"/OFF": [hidden]}}

    with pikepdf.open(io.BytesIO(read_drawing(changed(with_layers), "a.pdf").pdf)) as pdf:
        (off,) = pdf.Root.OCProperties.D.OFF
        assert off.objgen == pdf.pages[0].Resources.XObject.Artwork.Resources.Properties.B.objgen
