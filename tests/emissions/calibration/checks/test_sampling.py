import pytest

from emissions import RecordError
from emissions.calibration.judging import judge
from tests.emissions.calibration.helpers import DIRECTIVE, R49, R96, both_ways, ceiling, floor, verdicts

NO = {"component": "NO", "concentration": 900, "unit": "ppm", "tolerance_pct": 1, "no2_pct": 1}


@pytest.mark.parametrize(("leak", "expected"), ceiling(0.06, 0.0001))
def test_half_a_per_cent_may_leak_from_supplement_1_on(leak, expected):
    found = verdicts("sampling_system", "leak", {"in_use_l_min": 12, "leak_l_min": leak})
    assert found == {"R96/00": "fail", DIRECTIVE: "fail", "R96/00-S1": expected, "R96/02": expected, R49: expected}


def test_no_leak_passes_everywhere():
    assert list(verdicts("sampling_system", "leak", {"in_use_l_min": 12, "leak_l_min": 0}).values()) == ["pass"] * 5


@pytest.mark.parametrize(("full_scale", "allowed"), [(100, 3), (299, 3), (300, 3), (301, 3.01), (1000, 10)])
def test_co_interference_is_limited_by_range(full_scale, allowed):
    for response, expected in both_ways(allowed):
        given = {"full_scale_ppm": full_scale, "co2_range_pct": 10, "co2_span_pct": 9, "response_ppm": response}
        assert verdicts("co_analyser", "co_interference", given) == dict.fromkeys((*R96, R49), expected)


@pytest.mark.parametrize(("span", "expected"), floor(8) + ceiling(10))
def test_co_interference_needs_a_strong_co2_gas(span, expected):
    given = {"full_scale_ppm": 500, "co2_range_pct": 10, "co2_span_pct": span, "response_ppm": 1}
    assert verdicts("co_analyser", "co_interference", given)[R49] == expected


@pytest.mark.parametrize(("field", "limit"), [("tolerance_pct", 2), ("no2_pct", 5)])
def test_a_span_gas(field, limit):
    for value, expected in ceiling(limit):
        assert list(verdicts("span_gas", "gas", NO | {field: value}).values()) == [expected] * 5


def test_an_impossible_gas_is_refused_with_all_its_problems():
    with pytest.raises(RecordError) as refused:
        judge("span_gas", "gas", NO | {"unit": "%", "no2_pct": None})
    assert [problem.path for problem in refused.value.problems] == ["concentration", "no2_pct"]
