import pytest

from emissions import RecordError, evaluate
from testing.demo import simulated_record
from testing.entry.numbers import FormNumbers
from testing.entry.reading import located, read_inputs, read_record
from testing.studies.kinds import KINDS
from tests.testing.entry.test_reading import posted


def settled(text, column=(), elsewhere="7"):
    texts = {f"modes.{row}.x": each for row, each in enumerate([text, *column], 1)} | {"engine.y": elsewhere}
    return FormNumbers(texts).read("modes.1.x", text)


@pytest.mark.parametrize(
    ("text", "column", "elsewhere", "meant"),
    [
        ("1,234", ["987", "1500"], "0.5", 1234),
        ("1.234", ["987", "1500"], "0,5", 1234),
        ("1,234", ["2", "3"], "7", 1.234),
        ("1,234", [], "0,5", 1.234),
        ("1.234", ["15", "130"], "0.5", 1.234),
        ("1.234", [], "0.5", 1.234),
        ("1.234", ["0.9"], "0,5", 1.234),
        ("0,234", ["987"], "0.5", 0.234),
        ("1,2340", ["987"], "0.5", 1.234),
    ],
)
def test_the_column_or_the_other_decimal_marks_decide(text, column, elsewhere, meant):
    assert settled(text, column, elsewhere) == meant


@pytest.mark.parametrize(
    ("text", "column", "elsewhere"),
    [
        ("1,234", [], "0.5"),
        ("1.234", [], "7"),
        ("1,234", ["2,200"], "7"),
        ("1,234", ["987"], "0,5"),
        ("1.234", ["987"], "0.5"),
    ],
)
def test_without_evidence_or_against_it_the_engineer_is_asked(text, column, elsewhere):
    with pytest.raises(ValueError, match="Write 1234, or"):
        settled(text, column, elsewhere)


def test_a_doubtful_number_stops_the_evaluation_at_its_field():
    typed = read_record(posted({"engine.rated_speed_rpm": "2,200"}), simulated_record("band-i-pass"), finished=True)

    with pytest.raises(RecordError) as refused:
        evaluate(typed.record)

    (problem,) = located(typed, ((each.path, each.message) for each in refused.value.problems))
    assert problem["place"] == "engine.rated_speed_rpm"
    assert "Write 2200, or 2,2000" in problem["message"]


def test_a_pasted_curve_with_thousands_marks_is_never_read_as_decimals():
    def read(curve):
        return read_inputs(KINDS["setpoints"].model, posted({"full_load": curve}), {}, finished=True)

    assert read("600\t845.5\n800\t1,068").record == {"full_load": [[600, 845.5], [800, 1068]]}
    assert "Write 1900, or" in read("600\t845\n800\t1,900").faults["full_load"]
