"""The bundled simulated records, and short ways to change and question them."""

import json

import pytest

from emissions import RecordError, evaluate
from emissions.validation.reference_cases import CASES

STEADY_CASES = sorted(path.stem for group in ("core", "steady") for path in (CASES / group).glob("*.json"))
R96 = "band-i-pass"
ORIGINAL = "original-just-under-130-kw"
SUPPLEMENT_1 = "co2-dry-to-wet-supplement-1"
DIRECTIVE = "directive-row-b"
ESC = "esc-row-a"
GONE = object()


def path_of(name):
    return next(CASES.glob(f"*/{name}.json"))


def expected(name):
    return json.loads(path_of(name).with_suffix(".expected").read_text())


def case(name, changes=None):
    """A record with changes by dotted path. `modes.3.x` is mode 3, `modes.*.x` every mode; GONE removes."""
    record = json.loads(path_of(name).read_text())
    for path, value in (changes or {}).items():
        _put(record, path.split("."), value, by_mode=path.startswith("modes."))
    return record


def _put(holder, keys, value, by_mode):
    key, *rest = keys
    if isinstance(holder, list):
        chosen = [row for index, row in enumerate(holder) if key in ("*", str(row["mode"] if by_mode else index))]
        assert chosen
        for row in chosen:
            _put(row, rest, value, by_mode)
    elif rest:
        _put(holder.setdefault(key, {}), rest, value, by_mode)
    elif value is GONE:
        del holder[key]
    else:
        holder[key] = value(holder) if callable(value) else value


def result_of(name, changes=None):
    return evaluate(case(name, changes), trace=False)


def entries(result, check_id):
    return [check for check in result.checks if check.id == check_id]


def status_of(check_id, name, changes=None):
    """The check's gravest status, or None when the test has no such check."""
    found = {check.status for check in entries(result_of(name, changes), check_id)}
    return next((status for status in ("fail", "not_checked", "warning", "pass") if status in found), None)


def problems_of(record):
    with pytest.raises(RecordError) as refused:
        evaluate(record)
    return refused.value.problems
