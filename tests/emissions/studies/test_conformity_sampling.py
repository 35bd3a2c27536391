"""The numbers are those of Regulation (EU) 2017/654, Annex II, Appendix 1, Table 2.1."""

from collections import defaultdict

import pytest

from emissions.studies.conformity_sampling import STAGE_V_PLAN, outcome_of

# fmt: off
TABLE = [
    (3, None, 3), (4, 0, 4), (5, 0, 4), (6, 1, 5), (7, 1, 5), (8, 2, 6), (9, 2, 6), (10, 3, 7), (11, 3, 7),
    (12, 4, 8), (13, 4, 8), (14, 5, 9), (15, 5, 9), (16, 6, 10), (17, 6, 10), (18, 7, 11), (19, 8, 9),
]
# fmt: on


def last(over, **options):
    return STAGE_V_PLAN.counts(["NOx"], [["NOx"] if each else [] for each in over], **options)["NOx"][-1]


def undecided_samples(size):
    """One order of results for each count that a sample can have, undecided, at that size."""
    samples = [[]]
    for _ in range(size):
        grown = ([*sample, over] for sample in samples for over in (0, 1))
        samples = {sum(each): each for each in grown if last(each).decision == "open"}.values()
    return samples


@pytest.mark.parametrize(("size", "pass_number", "fail_number"), TABLE)
def test_each_row_of_the_table(size, pass_number, fail_number):
    reached = [[*sample, over] for sample in undecided_samples(size - 1) for over in (0, 1)]
    assert reached
    for sample in reached:
        count = sum(sample)
        passes = pass_number is not None and count <= pass_number
        assert last(sample) == (size, count, (pass_number, fail_number))
        assert last(sample).decision == ("pass" if passes else "fail" if count >= fail_number else "open")


def test_two_engines_decide_nothing_and_nineteen_always_do():
    assert len(undecided_samples(2)) == 3
    assert not undecided_samples(19)


@pytest.mark.parametrize(("defective", "least", "most"), [(0.3, 0.9, 1), (0.65, 0, 0.1)])
def test_the_plan_keeps_within_the_risks_that_the_appendix_states(defective, least, most):
    chances, passed = {0: 1.0}, 0
    for size in range(19):
        following = defaultdict(float)
        for sample in undecided_samples(size):
            for over, chance in ((0, 1 - defective), (1, defective)):
                following[sum(sample) + over] += chances[sum(sample)] * chance
                passed += chances[sum(sample)] * chance * (last([*sample, over]).decision == "pass")
        chances = following
    assert least <= round(passed, 2) <= most


def test_a_pollutant_that_has_passed_stays_passed():
    engines = [["NOx"], [], ["NOx"], [], *[["CO"]] * 4]
    counts = STAGE_V_PLAN.counts(["CO", "NOx"], engines)
    assert (counts["CO"][-1][:2], counts["NOx"][-1][:2]) == ((4, 0), (8, 2))
    assert outcome_of(each[-1].decision for each in counts.values()) == "pass"


def test_one_failed_pollutant_ends_the_count():
    counts = STAGE_V_PLAN.counts(["CO", "NOx"], [["NOx"]] * 3 + [[]])
    assert [(each[-1].engines, each[-1].decision) for each in counts.values()] == [(3, "open"), (3, "fail")]


def test_a_low_volume_type_passes_on_its_first_engine_or_goes_on_by_the_table():
    assert [STAGE_V_PLAN.is_low_volume(sales) for sales in (None, 0, 99, 100)] == [False, True, True, False]
    assert (last([0], low_volume=True).decision, last([0]).decision) == ("pass", "open")
    assert last([1, 0, 0, 0], low_volume=True).decision == "open"
    assert last([1, 1, 1], low_volume=True).decision == "fail"


@pytest.mark.parametrize(("period", "hours"), [(3000, 60), (5000, 100), (8000, 125)])
def test_running_in_is_the_shorter_of_two_per_cent_and_125_hours(period, hours):
    assert STAGE_V_PLAN.longest_running_in_h(period) == hours
