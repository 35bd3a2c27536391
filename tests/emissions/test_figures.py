import pytest

from emissions.figures import against_limit, at_most, below, margin_pct


@pytest.mark.parametrize(
    ("value", "limit", "printed"),
    [
        (3.594844, 4.0, "3.59"),
        (12.3456, 5.0, "12.35"),
        (0.0181234, 0.02, "0.0181"),
        (0.61, 0.612, "0.6100"),
        (4.0004, 4.0, "4.0004"),
        (4.000000002, 4.0, "4.000000002"),
        (3.9999, 4.0, "4.00"),
        (0.0, 0.3, "0.00"),
        (-0.00123, 0.3, "-0.00123"),
        (5.428872e14, None, "5.43e+14"),
    ],
)
def test_a_value_is_printed_with_enough_digits_for_its_limit(value, limit, printed):
    assert against_limit(value, limit) == printed


def test_binary_noise_decides_nothing():
    assert 0.28 + 0.02 > 0.3
    assert at_most(0.28 + 0.02, 0.3)
    assert margin_pct(0.28 + 0.02, 0.3) == 0
    assert not below(0.3, 0.28 + 0.02)


def test_the_tenth_digit_does_decide():
    assert not at_most(0.3000000001, 0.3)
    assert below(0.2999999999, 0.3)
