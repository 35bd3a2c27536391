import pytest

from emissions import RecordError
from emissions.calibration.judging import judge
from tests.emissions.calibration.helpers import DIRECTIVE, R49, R96, both_ways, figure, floor, status, verdicts

ALL = (*R96, DIRECTIVE, R49)


def curve(nominals, readings=None, **changes):
    points = [{"nominal": n, "reading": r} for n, r in zip(nominals, readings or nominals, strict=True)]
    return {"full_scale": 500, "unit": "ppm", "zero_reading": 0, "points": points} | changes


def off_by(pct, step=100, count=5):
    """Residuals k, −2k, k at even spacing leave the line at y = x, and the second gas off by k/(step − k)."""
    k, readings = step * pct / (100 + pct), [step * (index + 1) for index in range(count)]
    return curve([readings[0] + k, readings[1] - 2 * k, readings[2] + k, *readings[3:]], readings)


@pytest.mark.parametrize(("pct", "expected"), [(1.999, "pass"), (2, "pass"), (2.001, "fail")])
def test_the_curve_may_miss_a_gas_by_two_per_cent(pct, expected):
    assert verdicts("co_analyser", "curve", off_by(pct)) == dict.fromkeys(ALL, expected)


@pytest.mark.parametrize(("pct", "expected"), both_ways(1))
def test_the_curve_may_miss_zero_by_one_per_cent_of_full_scale_but_not_under_the_directive(pct, expected):
    # Residuals −z, 0, 0, 0, 5z, −4z leave the line at y = x, so it gives z for the zero gas.
    z = 5 * pct
    readings = [z + 100 * index for index in range(1, 6)]
    given = curve([*readings[:3], readings[3] + 5 * z, readings[4] - 4 * z], readings, zero_reading=z)
    found = [status("co_analyser", "curve", given, edition, "zero_pct") for edition in ALL]
    assert found == [expected, expected, expected, None, expected]


@pytest.mark.parametrize(("edition", "least"), [("R96/02", 90), (R49, 90), (DIRECTIVE, 80)])
def test_the_highest_gas(edition, least):
    for share, expected in floor(least):
        assert verdicts("hc_analyser", "curve", curve([50, 100, 200, 300, 5 * share]))[edition] == expected


@pytest.mark.parametrize("nominals", [[100, 200, 300, 500], [100, 200, 300, 500, 500]])
def test_four_different_gases_are_too_few(nominals):
    assert verdicts("co_analyser", "curve", curve(nominals)) == dict.fromkeys(ALL, "fail")


@pytest.mark.parametrize(
    ("degree", "regulations", "directive"), [(3, "pass", "pass"), (4, "pass", "fail"), (5, "fail", "fail")]
)
def test_a_high_degree_needs_two_spare_points(degree, regulations, directive):
    found = verdicts("co_analyser", "curve", curve([100, 200, 300, 400, 500], degree=degree))
    assert (found["R96/00"], found[R49], found[DIRECTIVE]) == (regulations, regulations, directive)


def test_a_bent_response_needs_its_polynomial():
    # c = 2r + 0.03r²
    given = curve([52, 128, 228, 352, 500], [20, 40, 60, 80, 100])
    assert verdicts("co2_analyser", "curve", given)[R49] == "fail"
    given["degree"] = 2
    assert verdicts("co2_analyser", "curve", given)[R49] == "pass"
    assert [figure("co2_analyser", "curve", given, name) for name in ("a0", "a1", "a2")] == pytest.approx(
        [0, 2, 0.03], abs=1e-9
    )


def test_the_verdict_names_the_gas_that_is_off():
    outcome = judge("co_analyser", "curve", curve([102, 196, 302, 400, 500], [100, 200, 300, 400, 500]))["R96/02"]
    assert outcome["sentence"] == "Failed. The deviation of the curve at 196 ppm is 2.04 %; ±2 % is allowed."
    assert outcome["findings"][0]["clause"] == "R96 Annex 4, Appendix 2, 1.5.5.1"


@pytest.mark.parametrize(("pct", "expected"), [(3.999, "pass"), (4, "pass"), (4.001, "fail")])
def test_the_low_curve_may_miss_a_gas_by_four_per_cent(pct, expected):
    assert verdicts("co_analyser", "low_curve", off_by(pct, step=7, count=10)) == dict.fromkeys((*R96, R49), expected)


@pytest.mark.parametrize(
    ("nominals", "r96", "r49"),
    [
        ([9, 19, 29, 39, 49, 55, 60, 65, 70, 74], "pass", "pass"),
        ([9, 19, 29, 39, 50, 55, 60, 65, 70, 74], "fail", "pass"),
        ([9, 19, 29, 39, 49, 55, 60, 65, 70], "fail", "pass"),
        ([20, 40, 60, 74.9], "fail", "pass"),
        ([20, 40, 60, 75], "fail", "fail"),
    ],
)
def test_the_gases_of_the_low_curve(nominals, r96, r49):
    found = verdicts("co_analyser", "low_curve", curve(nominals))
    assert (found["R96/02"], found[R49]) == (r96, r49)


def test_an_analyser_that_never_moves_has_no_curve():
    with pytest.raises(RecordError, match="needs 2 different responses"):
        judge("co_analyser", "curve", curve([100, 200], [0, 0]))


def performance(repeatability=0, count=10, **changes):
    """Ten responses at ±d have a standard deviation of d·√(10/9)."""
    off = repeatability / 2.5 / (10 / 9) ** 0.5
    points = [{"reading": 80 + off * (-1) ** index} for index in range(count)]
    return {"full_scale": 500, "unit": "ppm", "noise": 0, "zero_drift": 0, "span_drift": 0, "points": points} | changes


@pytest.mark.parametrize(
    ("readings", "expected"),
    [
        (performance(5, noise=10, zero_drift=9.9, span_drift=-9.9), "pass"),
        (performance(5.01), "fail"),
        (performance(2, full_scale=100), "pass"),
        (performance(2.01, full_scale=100), "fail"),
        (performance(2, full_scale=100, unit="%"), "fail"),
        (performance(count=9), "fail"),
        (performance(noise=10.1), "fail"),
        (performance(zero_drift=-10), "fail"),
        (performance(span_drift=10), "fail"),
    ],
)
def test_repeatability_noise_and_drift(readings, expected):
    assert verdicts("nox_analyser", "performance", readings) == dict.fromkeys((*R96, R49), expected)
