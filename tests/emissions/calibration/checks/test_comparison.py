import pytest

from tests.emissions.calibration.helpers import DIRECTIVE, R49, both_ways, verdicts

METER = {"unit": "any", "maximum": 1000}


def filters(*pairs):
    return {"points": [{"nominal_pct": nominal, "reading_pct": found} for nominal, found in pairs]}


@pytest.mark.parametrize(("off", "expected"), both_ways(2))
def test_the_opacimeter_may_be_two_points_of_opacity_off(off, expected):
    assert verdicts("opacimeter", "linearity", filters((10.1, 10.1 + off), (20, 20), (40, 40))) == {R49: expected}


def test_the_opacimeter_needs_three_filters():
    assert verdicts("opacimeter", "linearity", filters((10, 10), (20, 20))) == {R49: "fail"}


@pytest.mark.parametrize(
    ("edition", "kind", "check", "extra", "reference", "allowed"),
    [
        (DIRECTIVE, "exhaust_flow", "meter", METER, 400, 10),
        (DIRECTIVE, "air_flow", "meter", METER, 400, 10),
        ("R96/02", "speed", "meter", METER, 400, 20),
        ("R96/02", "torque", "meter", METER, 400, 20),
        ("R96/02", "fuel_flow", "meter", METER, 400, 20),
        ("R96/02", "air_flow", "meter", METER, 400, 20),
        ("R96/02", "exhaust_flow", "meter", METER, 400, 40),
        ("R96/02", "sample_flow", "meter", METER, 400, 8),
        ("R96/02", "diluted_flow", "meter", METER, 400, 8),
        ("R96/02", "temperature", "thermometer", {}, 300, 2),
        ("R96/02", "exhaust_temperature", "thermometer", {}, 800, 15),
        ("R96/02", "tunnel_temperature", "thermometer", {}, 320, 1.5),
        ("R96/02", "barometer", "barometer", {}, 98, 0.49),
        ("R96/02", "exhaust_pressure", "gauge", {"maximum": 10}, 4, 0.5),
        ("R96/02", "intake_depression", "gauge", {"maximum": 5}, 4, 0.25),
        ("R96/02", "humidity", "hygrometer", {}, 50, 3),
        (DIRECTIVE, "sample_flow", "meter", METER, 400, 8),
        (DIRECTIVE, "sample_flow", "meter", METER, 800, 10),
        (R49, "speed", "meter", METER, 400, 8),
        (R49, "torque", "meter", METER, 100, 6),
        (R49, "torque", "meter", METER, 400, 12),
        (R49, "fuel_flow", "meter", METER, 400, 20),
        (R49, "air_flow", "meter", METER, 400, 20),
        (R49, "exhaust_flow", "meter", METER, 400, 10),
        (R49, "sample_flow", "meter", METER, 400, 8),
        (R49, "exhaust_temperature", "thermometer", {}, 600, 2),
        (R49, "exhaust_temperature", "thermometer", {}, 601, 6.01),
        (R49, "barometer", "barometer", {}, 98, 0.1),
        (R49, "exhaust_pressure", "gauge", {"maximum": 10}, 4, 0.2),
        (R49, "intake_depression", "gauge", {"maximum": 5}, 4, 0.05),
        (R49, "humidity", "hygrometer", {}, 50, 3),
    ],
)
def test_each_accuracy(edition, kind, check, extra, reference, allowed):
    for off, expected in both_ways(allowed):
        given = extra | {"points": [{"reference": reference, "reading": reference + off}]}
        assert verdicts(kind, check, given)[edition] == expected


def test_the_directive_has_no_tolerance_for_the_dynamometer():
    assert DIRECTIVE not in verdicts("torque", "meter", METER | {"points": [{"reference": 400, "reading": 900}]})
