import pytest

from emissions import RecordError
from emissions.studies.equivalence import equivalence

REFERENCE = [{"PT": pt} for pt in (0.17, 0.18, 0.19, 0.2, 0.21, 0.22, 0.23)]


@pytest.mark.parametrize(("pt", "equivalent"), [(0.1899, False), (0.19, True), (0.21, True), (0.2101, False)])
def test_means_must_agree_within_five_per_cent(pt, equivalent):
    assert equivalence({"candidate": [{"PT": pt}] * 7, "reference": REFERENCE}).equivalent is equivalent


def test_r96_needs_seven_cycles_and_the_directive_names_no_number():
    six = {"candidate": [{"PT": 0.2}] * 6, "reference": REFERENCE}
    assert equivalence(six).reasons == ["The study needs at least 7 cycles on each system, and has 6."]
    assert equivalence(six | {"edition": "88/77/EEC"}).equivalent


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"candidate": [{"PT": 0.2, "CO": 1}]}, "reference system lacks CO"),
        ({"reference": [{"PT": 0}]}, "more than zero"),
        ({"candidate": [{}], "reference": [{}]}, "no value"),
        ({"edition": "R49/04"}, "criterion"),
    ],
)
def test_what_cannot_be_compared(changes, words):
    with pytest.raises(RecordError, match=words):
        equivalence({"candidate": REFERENCE, "reference": REFERENCE} | changes)
