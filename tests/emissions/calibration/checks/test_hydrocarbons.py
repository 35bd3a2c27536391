import pytest

from tests.emissions.calibration.helpers import R49, R96, ceiling, figure, floor, verdicts

GASES = ("methane", "propylene", "toluene")
FACTORS = {f"{gas}_{where}_ppm": 400 for gas in GASES for where in ("cylinder", "reading")}
CUTTER = {
    "temp_k": 620,
    "methane_bypass_ppm": 200,
    "methane_through_ppm": 192,
    "ethane_bypass_ppm": 150,
    "ethane_through_ppm": 3,
}


def only_warns(expected):
    return dict.fromkeys((*R96, R49), expected.replace("fail", "warning"))


@pytest.mark.parametrize(
    ("gas", "low", "high"), [("methane", 400, 460), ("propylene", 360, 440), ("toluene", 360, 440)]
)
def test_the_response_factors_have_recommended_ranges(gas, low, high):
    for found, expected in floor(low) + ceiling(high):
        given = FACTORS | {f"{gas}_reading_ppm": found}
        assert verdicts("hc_analyser", "response_factors", given) == only_warns(expected)


@pytest.mark.parametrize(("found", "expected"), floor(380) + ceiling(420))
def test_oxygen_interference_has_a_recommended_range(found, expected):
    given = {"cylinder_ppm": 400, "reading_ppm": found, "burner_oxygen_pct": 21}
    assert verdicts("hc_analyser", "oxygen_interference", given) == only_warns(expected)


def test_the_cutter_efficiencies():
    assert figure("cutter", "cutter", CUTTER, "methane_efficiency") == pytest.approx(0.04)
    assert figure("cutter", "cutter", CUTTER, "ethane_efficiency") == pytest.approx(0.98)


@pytest.mark.parametrize(("temp", "expected"), floor(600))
def test_the_cutter_is_characterised_hot(temp, expected):
    assert verdicts("cutter", "cutter", CUTTER | {"temp_k": temp}) == {R49: expected}


@pytest.mark.parametrize(("through", "expected"), [(143.9, "pass"), (144, "fail"), (144.1, "fail")])
def test_a_cutter_must_tell_ethane_from_methane(through, expected):
    assert verdicts("cutter", "cutter", CUTTER | {"ethane_through_ppm": through}) == {R49: expected}
