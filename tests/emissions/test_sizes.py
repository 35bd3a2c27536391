import pytest

from emissions import RecordError, parse_record
from tests.support.main_job import RECORD

KEYS = dict.fromkeys(map("key{}".format, range(5000)), 1)


@pytest.mark.parametrize(
    ("change", "path", "words"),
    [
        ({"modes": [{}] * 100_000}, "modes", "at most 100 entries, not 100000"),
        ({"control_points": [{}] * 101}, "control_points", "at most 100 entries"),
        ({"gas": {"dry": [1] * 30_000}}, "gas.dry", "at most 10 entries"),
        ({"engine": dict.fromkeys(map(str, range(350_000)))}, "engine", "350000 entries"),
        ({"modes": [KEYS] * 100}, "", "250000 values"),
        ({"unknown": [[[0] * 100] * 100] * 100}, "", "250000 values"),
    ],
    ids=["modes", "points", "choices", "keys", "keys in rows", "nested lists"],
)
def test_a_size_is_refused_before_any_content(change, path, words):
    with pytest.raises(RecordError, match=words) as refused:
        parse_record(RECORD | change)
    assert [problem.path for problem in refused.value.problems] == [path]


@pytest.mark.parametrize("change", [KEYS, {"modes": [{}] * 100}], ids=["keys", "modes"])
def test_problems_are_capped_and_the_last_says_so(change):
    with pytest.raises(RecordError) as refused:
        parse_record(RECORD | change)
    assert len(refused.value.problems) == 200
    assert "more problems" in refused.value.problems[-1].message


def test_a_long_key_or_value_is_not_repeated_whole():
    long = "x" * 10**6
    with pytest.raises(RecordError) as refused:
        parse_record(RECORD | {long: 1, "edition": long, "level": long})
    assert len(repr([problem.as_dict() for problem in refused.value.problems])) < 5000
