import json

import pytest

from emissions import RecordError, evaluate
from emissions.validation.reference_cases import CASES

FOLDER = CASES / "transient"


def case(name):
    return json.loads((FOLDER / f"{name}.json").read_text())


def changed(record, **changes):
    """`cvs__kind="pdp"` sets a nested value, and None removes it."""
    record = json.loads(json.dumps(record))
    for path, value in changes.items():
        *parents, name = path.split("__")
        part = record
        for key in parents:
            part = part.setdefault(key, {})
        part[name] = value
        if value is None:
            del part[name]
    return record


def check(result, check_id):
    (found,) = (each for each in result.checks if each.id == check_id)
    return found


def refusal_of(record, log=None):
    with pytest.raises(RecordError) as caught:
        evaluate(record, log=log)
    return str(caught.value)


def part_of_log(log, rows):
    return {field: column[rows] for field, column in log.items()}
