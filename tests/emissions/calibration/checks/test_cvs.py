from math import sqrt

import pytest

from emissions import RecordError
from emissions.calibration.judging import judge
from tests.emissions.calibration.helpers import DIRECTIVE, R49, R96, both_ways, ceiling, figure, verdicts


def pump(off_pct=0.0, count=6):
    """V₀ = 0.05 − 0.2·X₀ at 20 rev/s, with X₀ in even steps. Residuals k, −2k, k leave that line as it is."""
    on_line = [0.05 - 0.2 * (0.1 + 0.02 * index) / 20 for index in range(count)]
    k = on_line[1] * off_pct / (100 + off_pct) / 2
    points = []
    for index, (v0, residual) in enumerate(zip(on_line, [k, -2 * k, k, 0, 0, 0], strict=False)):
        inlet = 100 * (1 - (0.1 + 0.02 * index) ** 2)
        flow = (v0 + residual) * 1200 * (273 / 300) * (inlet / 101.3)
        points.append({"flow_m3_min": flow, "temp_k": 300, "inlet_kpa": inlet, "outlet_kpa": 100, "speed_rpm": 1200})
    return {"points": points}


def venturi(coefficients):
    """At 289 K the root of the temperature is 17."""
    return {
        "points": [
            {"flow_m3_min": 60 * kv * (100 - index) / 17, "temp_k": 289, "inlet_kpa": 100 - index}
            for index, kv in enumerate(coefficients)
        ]
    }


def test_the_pump_equation():
    assert (figure("pdp", "pdp", pump(), "d0"), figure("pdp", "pdp", pump(), "m")) == pytest.approx((0.05, 0.2))


@pytest.mark.parametrize(("edition", "limit"), [(R49, 0.5), ("R96/02", 2)])
def test_the_pump_line_against_each_setting(edition, limit):
    for pct, expected in both_ways(limit):
        assert verdicts("pdp", "pdp", pump(pct))[edition] == expected


def test_r49_needs_six_pump_settings():
    assert verdicts("pdp", "pdp", pump(count=5)) == dict.fromkeys(R96, "pass") | {R49: "fail"}


def test_swapped_pump_pressures_are_refused():
    given = pump()
    given["points"][2]["outlet_kpa"] = 90
    with pytest.raises(RecordError, match="Row 3: the outlet pressure"):
        judge("pdp", "pdp", given)


@pytest.mark.parametrize(("pct", "expected"), ceiling(0.3, 0.0001))
def test_the_spread_of_the_venturi_coefficient(pct, expected):
    # Four values on each side of the mean at distance d have a sample standard deviation of d·√(8/7).
    d = 0.2 * pct / 100 * sqrt(7 / 8)
    given = venturi([0.2 + d, 0.2 - d] * 4)
    assert verdicts("cfv", "cfv", given)[R49] == expected
    assert figure("cfv", "cfv", given, "kv") == pytest.approx(0.2)


@pytest.mark.parametrize(("pct", "expected"), ceiling(2))
def test_r96_holds_the_mean_coefficient_to_each_setting(pct, expected):
    low = 0.2 / (1 + pct / 100)
    assert verdicts("cfv", "cfv", venturi([low, 0.4 - low]))["R96/02"] == expected


@pytest.mark.parametrize(("critical", "expected"), [(7, "fail"), (8, "pass"), (9, "pass")])
def test_unchoked_settings_do_not_count(critical, expected):
    given = venturi([0.2] * critical + [0.18])
    given["points"][-1]["unchoked"] = True
    assert verdicts("cfv", "cfv", given)[R49] == expected


def test_a_setting_from_the_middle_cannot_be_called_unchoked():
    given = venturi([0.2] * 4 + [0.18] + [0.2] * 4)
    given["points"][4]["unchoked"] = True
    with pytest.raises(RecordError, match="Row 5"):
        judge("cfv", "cfv", given)


@pytest.mark.parametrize(("pct", "expected"), both_ways(3))
def test_the_propane_check(pct, expected):
    # 0.000472 × 100 ppm × 1000 kg = 47.2 g
    given = {"injected_g": 47.2, "diluted_kg": 1000, "sample_ppm": 103 + pct, "background_ppm": 3}
    assert verdicts("cfv", "propane", given) == dict.fromkeys((*R96, DIRECTIVE, R49), expected)


def test_the_directive_knows_no_check_with_co():
    given = {"gas": "co", "injected_g": 96.6, "diluted_kg": 1000, "sample_ppm": 101, "background_ppm": 1}
    assert figure("pdp", "propane", given, "recovered_g") == pytest.approx(96.6)
    assert DIRECTIVE not in verdicts("pdp", "propane", given)
