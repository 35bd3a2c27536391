import pytest

from emissions.numerals import AmbiguousNumber, parse_number
from emissions.tables import Field, read_table

# A column of a table, and the value of its first cell. None means that the writer is asked.
SPELLINGS = [
    (["1,234", "987.5"], 1234),
    (["1.234", "987,5"], 1234),
    (["-1,234", "-987.5"], -1234),
    (["1,234", "2,345.6"], 1234),
    (["1.234", "1 987,5"], 1234),
    (["1,234", "1,000,000"], 1234),
    (["1,234", "987,5"], 1.234),
    (["1.234", "0.987"], 1.234),
    (["0,234", "987"], 0.234),
    (["1,2340", "987"], 1.234),
    (["1234,567", "987"], 1234.567),
    (["1,234", "987"], None),
    (["1.234", "987"], None),
    (["1,234", "2.345"], None),
    (["1,234", "0.5"], None),
    (["1.234", "0,5"], None),
]


@pytest.mark.parametrize(("column", "value"), SPELLINGS)
def test_a_files_other_cells_decide_or_the_number_is_asked_about(column, value):
    text = "mode\tx\n" + "".join(f"{row}\t{cell}\n" for row, cell in enumerate(column, 1))
    first = read_table(text.encode(), "table", [Field("mode"), Field("x")]).entries()[0]
    assert first.values.get("x") == value
    assert ["ambiguous" in problem.message for problem in first.problems] == [True] * (value is None)


@pytest.mark.parametrize(
    ("text", "value"),
    [("0,22379", 0.22379), (" 1e-3 ", 0.001), ("−0,4", -0.4), ("1,234.5", 1234.5), ("1.234.567", 1234567)],
)
def test_typed_numbers(text, value):
    assert parse_number(text) == value


@pytest.mark.parametrize("text", ["", "nan", "inf", "1e999", "1,2,3", "12 34", "1_000", "1,234,5", "3 kW", "4%", "١٢"])
def test_what_is_no_number(text):
    with pytest.raises(ValueError, match="not a number"):
        parse_number(text)


@pytest.mark.parametrize("text", ["1,234", "1.234"])
def test_a_lone_doubtful_number_is_asked_about_unless_its_field_allows_one_value(text):
    with pytest.raises(AmbiguousNumber, match=f"Write 1234, or {text}0"):
        parse_number(text)
    assert parse_number(text, allows=lambda value: value < 100) == 1.234
    assert parse_number(text, allows=lambda value: value > 100) == 1234
