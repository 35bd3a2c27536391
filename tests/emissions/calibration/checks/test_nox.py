import pytest

from emissions import RecordError
from emissions.calibration.judging import judge
from tests.emissions.calibration.helpers import DIRECTIVE, R49, R96, both_ways, ceiling, figure, floor, verdicts

REGULATIONS = (*R96, R49)
CONVERTER = {"span_ppm": 800, "c_ppm": 660, "d_ppm": 160, "a_ppm": 650, "b_ppm": 660, "final_ppm": 800}
CO2 = {"co2_range_pct": 10, "a_pct": 10, "b_pct": 5, "c_ppm": 495, "d_ppm": 1000}
# H = 3 %, De = 970 ppm and Hm = 9 %, so each 9.7 ppm under De is 3 % of quench.
WATER = {"no_range_ppm": 1000, "a_pct": 10, "d_ppm": 1000, "c_ppm": 968, "e_kpa": 100, "f_k": 297.2, "g_kpa": 3}


@pytest.mark.parametrize(
    ("a", "regulations", "directive"),
    [
        # With c − d = 500, each 5 ppm that a lies under b costs one per cent.
        (609.99, "fail", "fail"),
        (610, "warning", "pass"),
        (610.01, "warning", "pass"),
        (634.99, "warning", "pass"),
        (635, "pass", "pass"),
        (635.01, "pass", "pass"),
    ],
)
def test_the_converter_needs_90_per_cent_and_should_have_95(a, regulations, directive):
    found = verdicts("nox_analyser", "converter", CONVERTER | {"a_ppm": a})
    assert found == dict.fromkeys(REGULATIONS, regulations) | {DIRECTIVE: directive}


@pytest.mark.parametrize(("pct", "expected"), both_ways(5))
def test_the_span_reading_must_return_and_the_directive_limits_only_a_rise(pct, expected):
    found = verdicts("nox_analyser", "converter", CONVERTER | {"final_ppm": 800 + 8 * pct})
    assert found == dict.fromkeys(REGULATIONS, expected) | {DIRECTIVE: expected if pct > 0 else "pass"}


@pytest.mark.parametrize(("d", "expected"), floor(80))
def test_the_ozonator_must_leave_a_tenth_of_the_no(d, expected):
    assert set(verdicts("nox_analyser", "converter", CONVERTER | {"d_ppm": d}).values()) == {expected}


def test_swapped_converter_readings_are_refused():
    with pytest.raises(RecordError, match=r"d: ozonator on.*must be less than"):
        judge("nox_analyser", "converter", CONVERTER | {"c_ppm": 160, "d_ppm": 660})


@pytest.mark.parametrize(("c", "expected"), floor(485))
def test_co2_quench_may_be_three_per_cent(c, expected):
    # Half dilution should leave 500 ppm.
    assert verdicts("nox_analyser", "co2_quench", CO2 | {"c_ppm": c}) == dict.fromkeys(REGULATIONS, expected)


def test_a_large_negative_quench_is_remarked_on():
    assert verdicts("nox_analyser", "co2_quench", CO2 | {"c_ppm": 520})[R49] == "warning"


@pytest.mark.parametrize(("share", "expected"), floor(80) + ceiling(100))
def test_the_span_gases_lie_between_80_and_100_per_cent_of_full_scale(share, expected):
    assert verdicts("nox_analyser", "co2_quench", CO2 | {"co2_range_pct": 1000 / share})[R49] == expected
    assert verdicts("nox_analyser", "water_quench", WATER | {"no_range_ppm": 100_000 / share})[R49] == expected


@pytest.mark.parametrize(("c", "expected"), floor(960.3))
def test_water_quench_may_be_three_per_cent(c, expected):
    assert verdicts("nox_analyser", "water_quench", WATER | {"c_ppm": c}) == dict.fromkeys(REGULATIONS, expected)


def test_the_vapour_pressure_comes_from_the_water_temperature():
    # Steam tables: 2.339 kPa at 20 °C.
    given = WATER | {"g_kpa": None, "f_k": 293.15}
    assert figure("nox_analyser", "water_quench", given, "h_pct") == pytest.approx(2.339, abs=0.001)


def test_a_failed_converter_does_not_pass_with_a_and_b_swapped():
    # The right way round these give 90 % and 88 %.
    swapped = judge("nox_analyser", "converter", CONVERTER | {"a_ppm": 660, "b_ppm": 610})
    assert {outcome["verdict"] for outcome in swapped.values()} == {"warning"}
    assert "swapped. The result is 110 %" in swapped[R49]["sentence"]
    with pytest.raises(RecordError, match=r"efficiency of 112(\.0+)? %.*swapped"):
        judge("nox_analyser", "converter", CONVERTER | {"a_ppm": 660, "b_ppm": 600})
