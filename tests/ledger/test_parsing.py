import pytest

from ledger.api.parsing import parse_json
from ledger.refusals import BadInput


@pytest.mark.parametrize(
    ("content", "code", "attr", "words"),
    [
        (b'{"a": 1,}', "parse_error", None, "line 1"),
        (b"\xff\xfe\xfa", "parse_error", None, "not valid JSON"),
        (b'{"a": 1, "a": 2}', "parse_error", None, "twice"),
        (b'{"modes": [{"co_ppm": NaN}]}', "invalid", "modes.0.co_ppm", "finite"),
        (b'{"a": 1e999}', "invalid", "a", "finite"),
        (b'{"name": "a\\u0000"}', "invalid", "name", "null character"),
        (b'{"a": {"\\ud800": 1}}', "invalid", "a", "surrogate"),
        (b"[" * 22 + b"]" * 22, "too_deep", None, "20 levels"),
        (b"[" * 100_000, "too_deep", None, "20 levels"),
    ],
    ids=lambda value: repr(value)[:20],
)
def test_bad_json_is_refused_with_its_cause(content, code, attr, words):
    with pytest.raises(BadInput, match=words) as refused:
        parse_json(content)
    assert [(each.code, each.attr) for each in refused.value.refusals] == [(code, attr)]


def test_a_byte_order_mark_is_no_fault():
    assert parse_json('{"name": "Ω"}'.encode("utf-8-sig")) == {"name": "Ω"}
