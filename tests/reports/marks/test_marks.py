"""Sizes are measured on the drawn outlines, against R96 Annex 3."""

import math
from xml.etree import ElementTree

import pytest
from fontTools.misc.transform import Transform
from fontTools.pens.boundsPen import BoundsPen
from fontTools.pens.transformPen import TransformPen
from fontTools.svgLib.path import parse_path

from reports.marks import MarkError, MarkLine, approval_mark, data_plate, directive_marking
from tests.reports import pdfs

SVG = "{http://www.w3.org/2000/svg}"
R96 = MarkLine("96", "020001", "I")


def numbers_in(transform):
    return [float(number) for number in transform.split("(")[1].rstrip(")").split()]


def ink(drawing):
    """For each piece of text, the (left, top, right, bottom) of each of its glyphs."""
    root = ElementTree.fromstring(drawing.svg)
    boxes = {}
    for group, text in zip(root.findall(f"{SVG}g"), root.findall(f"{SVG}text"), strict=True):
        for path in group:
            pen = BoundsPen(None)
            place = Transform(*numbers_in(group.get("transform")))
            shifted = place.translate(*numbers_in(path.get("transform")))
            parse_path(path.get("d"), TransformPen(pen, shifted))
            boxes.setdefault(text.text, []).append(pen.bounds)
    return boxes


def height(box):
    return box[3] - box[1]


@pytest.mark.parametrize("a", [8, 12.5, 60])
def test_the_mark_has_the_prescribed_proportions(a):
    mark = approval_mark(4, [R96], a)
    root, boxes = ElementTree.fromstring(mark.svg), ink(mark)
    width, tall = root.get("viewBox").split()[2:]
    assert (root.get("width"), root.get("height")) == (f"{width}mm", f"{tall}mm")
    assert float(root.find(f"{SVG}circle").get("r")) == a / 2
    assert height(boxes["E"][0]) == pytest.approx(a / 2, abs=0.005)
    assert height(boxes["4"][0]) == pytest.approx(a / 3, abs=0.005)
    assert height(boxes["96 R - 020001"][2]) == pytest.approx(a / 3, abs=0.005)


@pytest.mark.parametrize("country", [1, 4, 22, 58, 100])
def test_the_country_number_stays_inside_the_circle(country):
    mark = approval_mark(country, [R96])
    circle, boxes = ElementTree.fromstring(mark.svg).find(f"{SVG}circle"), ink(mark)
    centre = float(circle.get("cx")), float(circle.get("cy"))
    for left, top, right, bottom in boxes["E"] + boxes[str(country)]:
        corners = [(x, y) for x in (left, right) for y in (top, bottom)]
        assert all(math.dist(corner, centre) < 3.8 for corner in corners)


def test_the_band_letter_stands_apart():
    boxes = ink(approval_mark(4, [R96]))
    assert boxes["I"][0][0] - boxes["96 R - 020001"][-1][2] > 8 / 3


def test_model_b_sets_the_regulations_in_a_column():
    mark = approval_mark(4, [R96, MarkLine("24", "031628", "1.30", True), MarkLine("120", "0001")])
    boxes = ink(mark)
    first, second, third = (boxes[text][0] for text in boxes if " R " in text)
    assert 0 < first[1] < first[3] < second[1] < second[3] < third[1] < third[3] < mark.height_mm
    assert first[0] == pytest.approx(second[0], abs=0.2)


@pytest.mark.parametrize("a", [7.99, 0, -8, 501, math.nan, math.inf])
def test_a_size_outside_the_range_is_refused(a):
    with pytest.raises(MarkError, match="8 mm"):
        approval_mark(4, [R96], a)


def test_a_large_mark_gets_a_larger_sheet_instead_of_shrinking():
    mark = approval_mark(4, [R96], 100)
    pdf = mark.pdf()
    (page,) = pdfs.read(pdf).pages
    assert page.mediabox.width * pdfs.MM_PER_POINT > mark.width_mm > 500
    assert "96R-020001" in pdfs.letters(pdf)


@pytest.mark.parametrize(("country", "text"), [(4, "NL 0001"), (1, "D 0001"), (24, "IRL 0001")])
def test_the_directive_puts_country_letters_before_the_number(country, text):
    assert height(ink(directive_marking(country, "0001", 5))[text][0]) == pytest.approx(5, abs=0.01)


def test_the_directive_has_no_letters_for_other_countries(db):
    with pytest.raises(MarkError, match="country 43"):
        directive_marking(43, "0001")


def test_a_plate_grows_to_hold_long_names_as_text():
    name = "Ελληνικοί Κινητήρες <b> & Моторостроительный завод " * 2
    plate = data_plate(trade_name=name, rows=[("Engine code", "Ж" * 70)], mark=approval_mark(4, [R96]))
    root = ElementTree.fromstring(plate.svg)
    written = "".join(text.text or "" for text in root.iter(f"{SVG}text")).replace(" ", "")
    assert name.replace(" ", "") in written and "Ж" * 70 in written and "96R-020001" in written


def test_a_character_that_cannot_be_drawn_is_named():
    with pytest.raises(MarkError, match=r"U\+6A5F"):
        data_plate(trade_name="機", rows=[("Engine code", "A")], mark=approval_mark(4, [R96]))
