import pytest

from emissions import RecordError
from emissions.calibration.judging import judge
from tests.emissions.calibration.helpers import DIRECTIVE, R96, both_ways, verdicts


def ratio_check(measured=10.0, diluted=0.84):
    """(8.04 − 0.04) / (0.84 − 0.04) is 10."""
    point = {"measured_ratio": measured, "raw": 8.04, "diluted": diluted, "air": 0.04}
    return {"engine": "EX-96T no. 1", "tracer": "CO2", "points": [point]}


@pytest.mark.parametrize(("pct", "expected"), both_ways(10))
def test_the_ratio_lies_within_a_tenth_of_the_tracers_and_the_directive_sets_no_limit(pct, expected):
    found = verdicts("partial_flow", "dilution_ratio", ratio_check(10 + pct / 10))
    assert found == dict.fromkeys(R96, expected) | {DIRECTIVE: "pass" if expected == "pass" else "warning"}


@pytest.mark.parametrize("diluted", [0.04, 8400])
def test_a_diluted_reading_outside_air_and_exhaust_is_refused(diluted):
    with pytest.raises(RecordError, match="Row 1: the diluted concentration must lie between"):
        judge("partial_flow", "dilution_ratio", ratio_check(diluted=diluted))
