import json
import shutil

import pytest

from emissions.validation.report import validation_report
from emissions.validation.run import validate
from tests.emissions.records import R96, expected, path_of


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"measured": {"CO": 1.3457}}, "measured.CO is 1.3455"),
        ({"verdict": "fail"}, "the verdict is pass"),
        ({"failed_checks": ["speed"]}, "the failed checks are []"),
        ({"final": {"NMHC": 1}}, "final.NMHC is None"),
    ],
)
def test_a_difference_fails_the_validation_and_is_in_the_report(tmp_path, change, words):
    shutil.copy(path_of(R96), tmp_path / "case.json")
    (tmp_path / "case.expected").write_text(json.dumps(expected(R96) | change))
    validation = validate("1", tmp_path)
    assert not validation.passed
    assert words in validation_report(validation)


def test_no_cases_is_no_pass(tmp_path):
    assert not validate("1", tmp_path).passed
