import pytest

from emissions.studies.conformity import sample_statistic, sample_statistics, statistical_factor


@pytest.mark.parametrize(
    ("size", "k"), [(2, 0.973), (10, 0.279), (11, 0.265), (19, 0.198), (20, 0.86 / 20**0.5), (100, 0.086)]
)
def test_the_factor_for_any_sample(size, k):
    assert statistical_factor(size) == pytest.approx(k)


def test_the_statistic_below_on_and_above_the_limit():
    found = sample_statistic([3.0, 4.0, 5.0], 4.613)
    assert (found.mean, found.s, found.value) == pytest.approx((4, 1, 4.613))
    assert [sample_statistic([3.0, 4.0, 5.0], limit).conforms for limit in (4.6131, 4.613, 4.6129)] == [
        True,
        True,
        False,
    ]


def test_each_limit_gets_its_own_statistic():
    finals = [{"CO": 1.0, "HC+NOx": 4.1}, {"CO": 1.0, "HC+NOx": 3.9}]
    found = sample_statistics(finals, {"CO": 5, "HC+NOx": 4})
    assert {name: statistic.conforms for name, statistic in found.items()} == {"CO": True, "HC+NOx": False}


@pytest.mark.parametrize("values", [[], [1.0], [1.0, float("nan")]])
def test_what_is_no_sample(values):
    with pytest.raises(ValueError, match="sample"):
        sample_statistic(values, 4)
