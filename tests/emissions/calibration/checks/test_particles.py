from math import sqrt

import pytest

from tests.emissions.calibration.helpers import R49, both_ways, figure, floor, status, verdicts

STANDARDS = [1000, 3000, 5000, 7000, 9000]
REMOVER = {"dilution": 10, "upstream_c40": 10_000, "downstream_c40": 5} | {
    f"{side}_{size}": count for size in (30, 50, 100) for side, count in (("upstream", 2000), ("downstream", 190))
}


def counts(readings, standards=STANDARDS):
    return {"points": [{"reference": s, "reading": r} for s, r in zip(standards, readings, strict=False)]}


def ratios(first=10.0, count=5):
    measured = [(10, first), (50, 50), (100, 100), (500, 500), (1000, 1000)][:count]
    return {"points": [{"nominal": nominal, "inlet_ppm": 2 * ratio, "outlet_ppm": 2} for nominal, ratio in measured]}


@pytest.mark.parametrize(("pct", "expected"), both_ways(10))
def test_counter_and_diluter_may_be_a_tenth_off(pct, expected):
    assert verdicts("particle_counter", "counter", counts([1000 + 10 * pct, *STANDARDS[1:]])) == {R49: expected}
    assert verdicts("particle_diluter", "diluter", ratios(10 + pct / 10)) == {R49: expected}


def test_counter_and_diluter_need_five_points():
    assert verdicts("particle_counter", "counter", counts(STANDARDS[:4])) == {R49: "fail"}
    assert verdicts("particle_diluter", "diluter", ratios(count=4)) == {R49: "fail"}


@pytest.mark.parametrize(("r2", "expected"), floor(0.95, 0.0001))
def test_the_counter_must_be_linear(r2, expected):
    # S_xx is 4·10⁷, and residuals k, −2k, k add 6k² to S_yy and nothing to S_xy.
    k = sqrt(4e7 * (1 / r2 - 1) / 6)
    given = counts([1000, 3000, 5000 + k, 7000 - 2 * k, 9000 + k])
    assert status("particle_counter", "counter", given, R49, "r2") == expected
    assert figure("particle_counter", "counter", given, "gradient") == pytest.approx(1)


def test_a_dead_counter_fails():
    assert verdicts("particle_counter", "counter", counts([0] * 5)) == {R49: "fail"}


@pytest.mark.parametrize("size", [30, 50, 100])
def test_nine_tenths_of_the_solid_particles_must_pass(size):
    for downstream, expected in floor(180):
        assert verdicts("volatile_remover", "remover", REMOVER | {f"downstream_{size}": downstream}) == {R49: expected}


@pytest.mark.parametrize(("downstream", "expected"), [(9.999, "pass"), (10, "fail"), (10.001, "fail")])
def test_exactly_99_per_cent_of_removal_is_not_enough(downstream, expected):
    assert verdicts("volatile_remover", "remover", REMOVER | {"downstream_c40": downstream}) == {R49: expected}


@pytest.mark.parametrize(("field", "least"), [("upstream_50", 1000), ("upstream_c40", 10_000)])
def test_the_aerosols_must_be_dense_enough(field, least):
    for upstream, expected in floor(least):
        assert verdicts("volatile_remover", "remover", REMOVER | {field: upstream}) == {R49: expected}
