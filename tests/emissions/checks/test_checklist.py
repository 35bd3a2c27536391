import pytest

from emissions.checks.checklist import Checklist, Finding

DOUBT = Finding("warning", "The filter is hot.", "R96 Annex 4, 3.1", ["filter_temp_k"])


def combined(*findings):
    checklist = Checklist()
    checklist.combine("sample_filter", findings)
    return checklist.checks


@pytest.mark.parametrize("graver", ["not_checked", "fail"])
def test_a_warning_is_listed_beside_a_graver_finding(graver):
    whole, warning = combined(Finding(graver, "the filter's size", "R96 Annex 4, 2.1"), DOUBT)
    assert (whole.id, whole.status) == ("sample_filter", graver)
    assert (warning.id, warning.status, warning.title) == ("sample_filter_warning", "warning", whole.title)
    assert (warning.message, warning.clause, warning.rests_on) == (DOUBT.text, DOUBT.clause, ("filter_temp_k",))


def test_a_warning_that_nothing_outranks_is_listed_once():
    checks = combined(Finding("pass", "The size is right.", "R96 Annex 4, 2.1"), DOUBT)
    assert [(check.id, check.status) for check in checks] == [("sample_filter", "warning")]
