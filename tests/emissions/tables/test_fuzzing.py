"""A short, seeded run of the fuzzer, and what longer runs have found."""

import random

import pytest

from emissions.tables import read_log
from tests.emissions.tables.fuzzing import TARGETS
from tests.emissions.tables.helpers import refusal_of


@pytest.mark.filterwarnings("error::RuntimeWarning")
@pytest.mark.parametrize("target", TARGETS)
def test_damaged_input_gives_finite_numbers_or_a_refusal(target):
    attempt, seeds = TARGETS[target][0], TARGETS[target][1]()
    accepted = [attempt(random.Random(seed), seeds) for seed in range(150)]
    assert set(accepted) == {True, False}


@pytest.mark.parametrize("footer", [b"", b"End of file\n"], ids=["by numpy", "cell by cell"])
def test_a_long_exponent_is_read_the_same_by_both_parsers(footer):
    log = b"time_s,speed_rpm\n0,600\n1,6e%s00002\n" + footer
    assert read_log(log % b"+", "")["speed_rpm"].tolist() == [600, 600]
    assert "row 3, column B" in refusal_of(read_log, log % b"9", "")
