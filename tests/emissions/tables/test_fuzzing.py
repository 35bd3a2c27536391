"""A short, seeded run of the fuzzer."""

import random

import pytest

from tests.emissions.tables.fuzzing import TARGETS


@pytest.mark.filterwarnings("error::RuntimeWarning")
@pytest.mark.parametrize("target", TARGETS)
def test_damaged_input_gives_finite_numbers_or_a_refusal(target):
    attempt, seeds = TARGETS[target][0], TARGETS[target][1]()
    accepted = [attempt(random.Random(seed), seeds) for seed in range(150)]
    assert set(accepted) == {True, False}
