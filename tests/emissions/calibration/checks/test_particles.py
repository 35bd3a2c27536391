from math import sqrt

import pytest

from tests.emissions.calibration.helpers import R49, both_ways, figure, floor, status, verdicts

STANDARDS = [1000, 3000, 5000, 7000, 9000]
REMOVER = {"dilution": 10, "upstream_c40": 10_000, "downstream_c40": 5} | {
    f"{side}_{size}": count for size in (30, 50, 100) for side, count in (("upstream", 2000), ("downstream", 190))
}
DAILY = {
    "points": [{"reference": standard, "reading": standard} for standard in STANDARDS],
    "annual_gradient": 1,
    "aerosol_nm": 30,
    "undiluted_per_cm3": 10_001,
    "system_zero_per_cm3": 9.9,
    "counter_zero_per_cm3": 0.9,
    "nominal_flow_l_min": 1,
    "flow_l_min": 1.05,
    "tube_temp_c": 300,
    "diluter_temp_c": 150,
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
        readings = REMOVER | {field: upstream} | ({"downstream_50": 95} if field == "upstream_50" else {})
        assert verdicts("volatile_remover", "remover", readings) == {R49: expected}


@pytest.mark.parametrize(("pct", "expected"), both_ways(10))
def test_the_daily_gradient_is_held_to_the_annual_one(pct, expected):
    readings = DAILY | counts([0.9 * (1 + pct / 100) * each for each in STANDARDS]) | {"annual_gradient": 0.9}
    assert verdicts("particle_counter", "particle_day", readings) == {R49: expected}


@pytest.mark.parametrize(
    "fault",
    [
        counts(STANDARDS[:4]),
        counts([1000, 5000, 3000, 7000, 9000]),
        {"aerosol_nm": 101},
        {"undiluted_per_cm3": 10_000},
        {"system_zero_per_cm3": 10},
        {"counter_zero_per_cm3": 1},
        {"flow_l_min": 0.949},
        {"tube_temp_c": 401},
        {"diluter_temp_c": 149},
    ],
)
def test_each_part_of_the_daily_check_can_fail_it(fault):
    assert verdicts("particle_counter", "particle_day", DAILY | fault) == {R49: "fail"}


def test_a_penetration_far_over_100_per_cent_gets_a_remark():
    assert verdicts("volatile_remover", "remover", REMOVER | {"downstream_50": 1900}) == {R49: "warning"}
