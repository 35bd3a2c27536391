"""Regulation (EU) 2017/654 Annex VI, Tables 6.4 and 6.5."""

import datetime

import pytest

from emissions import RecordError
from emissions.calibration.judging import judge
from emissions.calibration.schedules import lacking
from emissions.calibration.standing import Done, Repaired, standings
from tests.emissions.calibration.helpers import STAGE_V, both_ways, ceiling, figure, floor, status

DAY = datetime.date(2026, 1, 1)
TENTHS = [100 * tenth for tenth in range(11)]
# Its sum is zero, and so is its sum with TENTHS, so it moves no line. Its squares add up to 9 = N − 2 times 4/9.
SCATTER = [1, -1, 0, 0, 0, 0, 0, 0, 0, -1, 1]
HEADS = {
    "meter_line": {"unit": "kg/h"},
    "torque_line": {"maximum": 1000},
    "balance_line": {"maximum": 1000},
    "analyser_line": {"full_scale": 1000, "unit": "ppm"},
}
# Kind, check, days, then Table 6.5: intercept in per cent, the slope's error, SEE in per cent, r².
TABLE_6_5 = [
    ("speed", "meter_line", 370, 0.05, 0.02, 2, 0.990),
    ("torque", "torque_line", 370, 1, 0.02, 2, 0.990),
    *(
        (kind, "meter_line", 370, 1, 0.02, 2, 0.990)
        for kind in ("fuel_flow", "air_flow", "sample_flow", "diluted_flow")
    ),
    ("exhaust_flow", "meter_line", 185, 1, 0.02, 2, 0.990),
    ("gas_divider", "meter_line", 370, 0.5, 0.02, 2, 0.990),
    *((f"{gas}_analyser", "analyser_line", 35, 0.5, 0.01, 1, 0.998) for gas in ("co", "co2", "hc", "nox", "nh3")),
    ("ftir_analyser", "analyser_line", 370, 0.5, 0.01, 1, 0.998),
    ("balance", "balance_line", 370, 1, 0.01, 1, 0.998),
    *((kind, "meter_line", 370, 1, 0.01, 1, 0.998) for kind in ("barometer", "temperature")),
]


def line(check="meter_line", slope=1.0, intercept=0.0, see=0.0, references=TENTHS):
    scatter = [1.5 * see * each for each in SCATTER]
    pairs = zip(references, scatter, strict=False)
    return HEADS[check] | {"points": [{"reference": x, "reading": slope * x + intercept + off} for x, off in pairs]}


def state(kind, check, days_later, history=(), during=()):
    past = [Done(DAY, check, {STAGE_V: "pass"}), *history]
    found = standings(kind, STAGE_V, past, DAY + datetime.timedelta(days_later), during=during)
    return next(each.state for each in found if each.requirement.check == check)


@pytest.mark.parametrize(("kind", "check", "days", "intercept", "slope", "see", "r2"), TABLE_6_5)
def test_each_row_of_the_linearity_table(kind, check, days, intercept, slope, see, r2):
    for value, expected in both_ways(10 * intercept):
        assert status(kind, check, line(check, intercept=value), STAGE_V, "intercept_pct") == expected
    for value, expected in both_ways(slope):
        assert status(kind, check, line(check, slope=1 + value), STAGE_V, "slope") == expected
    for value, expected in ceiling(10 * see):
        assert status(kind, check, line(check, see=value), STAGE_V, "see_pct") == expected
    for value, expected in floor(r2, 0.0001):
        # r² = Sxx/(Sxx + 9·SEE²), and Sxx is 1,100,000.
        readings = line(check, see=(1.1e6 * (1 / value - 1) / 9) ** 0.5)
        assert status(kind, check, readings, STAGE_V, "r2") == expected
    assert [state(kind, check, later) for later in (days, days + 1)] == ["valid", "overdue"]


def test_the_intercept_criterion_is_the_error_at_the_lowest_point():
    # 280 × (1.01 − 1) − 2.8 = 0, although the intercept alone is 0.9 % of 320 K.
    readings = line(slope=1.01, intercept=-2.8, references=[280, 300, 320])
    assert figure("temperature", "meter_line", readings, "offset", STAGE_V) == pytest.approx(0, abs=1e-9)
    assert judge("temperature", "meter_line", readings)[STAGE_V]["verdict"] == "pass"


def test_shares_of_torque_are_of_the_engines_peak():
    readings = line("torque_line", intercept=6)
    found = [status("torque", "torque_line", readings | {"maximum": t}, STAGE_V, "intercept_pct") for t in (600, 500)]
    assert found == ["pass", "fail"]


def test_a_meter_needs_ten_points_with_zero():
    assert status("speed", "meter_line", line(references=TENTHS[:9]), STAGE_V, "points") == "fail"
    assert status("speed", "meter_line", line(references=TENTHS[1:]), STAGE_V, "zero_points") == "fail"
    assert judge("speed", "meter_line", line(references=TENTHS[:10]))[STAGE_V]["verdict"] == "pass"
    with pytest.raises(RecordError, match="three different"):
        judge("speed", "meter_line", line(references=[0, 5, 5]))


@pytest.mark.parametrize(
    ("kind", "check", "days"),
    [
        ("nox_analyser", "converter", 35),
        ("hc_analyser", "methane_response", 185),
        ("pdp", "propane", 35),
        ("membrane_dryer", "dryer", 35),
        ("balance", "certificate", 370),
        ("sampling_system", "leak", 0),
        ("particle_counter", "counter_zero", 0),
        ("particle_counter", "counter_flow", 31),
        ("particle_counter", "counter_line", 365),
        ("volatile_remover", "reduction", 181),
        ("monitored_remover", "reduction", 365),
    ],
)
def test_each_other_interval(kind, check, days):
    assert [state(kind, check, later) for later in (days, days + 1)] == ["valid", "overdue"]


@pytest.mark.parametrize(("kind", "check"), [("speed", "meter_line"), ("particle_counter", "counter_line")])
def test_only_major_maintenance_ends_a_check(kind, check):
    assert [state(kind, check, 1, [Repaired(DAY, major)]) for major in (False, True)] == ["valid", "repaired"]


def test_an_instrument_can_stand_in_for_another_under_stage_v_alone():
    def lacks(kind, edition, title):
        return title in lacking([kind], [edition], ["gases", "ammonia"])

    assert lacks("speed", STAGE_V, "NH₃ analyser")
    assert not lacks("ftir_analyser", STAGE_V, "NH₃ analyser")
    assert not lacks("nduv_analyser", STAGE_V, "NOx analyser")
    assert lacks("nduv_analyser", "R96/02", "NOx analyser")


QUENCH = {
    "no_dry_ppm": 1800,
    "no_wet_ppm": 1739.6,
    "water_pct": 3,
    "expected_water_pct": 3,
    "no_span_ppm": 3001.6,
    "co2_span_pct": 6.1,
    "co2_blend_pct": 2.98,
    "no_blend_ppm": 1515.2,
    "expected_co2_pct": 3.2,
}


def test_the_quench_of_40_cfr_1065_675():
    assert figure("nox_analyser", "raw_quench", QUENCH, "no_ppm", STAGE_V) == pytest.approx(1535.24459)
    assert figure("nox_analyser", "raw_quench", QUENCH, "quench_pct", STAGE_V) == pytest.approx(-1.76857, abs=1e-4)


COUNTS = {
    "standard": "electrometer",
    "efficiency_23_pct": 50,
    "points": [{"reference": n, "reading": 0.95 * n} for n in range(0, 6000, 1000)],
}
SOLID = {
    f"{where}_{nm}": count for nm in (30, 50, 100) for where, count in (("upstream", 10_000), ("downstream", 100))
} | {"dilution": 100, "upstream_c40": 20_000, "downstream_c40": 1}
CONVERTER = {"span_ppm": 800, "c_ppm": 640, "d_ppm": 160, "b_ppm": 640, "final_ppm": 797}
METHANE = {"methane_cylinder_ppm": 100, "earlier_factor": 1.1}
GAS = {"concentration": 10, "unit": "ppm"}
ZEROS = {"system_zero_per_cm3": 0.1, "counter_zero_per_cm3": 0.1, "ambient_per_cm3": 500}


@pytest.mark.parametrize(
    ("kind", "check", "readings", "field", "good", "bad"),
    [
        ("nox_analyser", "converter", CONVERTER, "a_ppm", 616, 615),
        ("nox_analyser", "raw_quench", QUENCH, "no_wet_ppm", 1727, 1726),
        ("nox_analyser", "dilute_quench", QUENCH, "no_wet_ppm", 1736, 1735),
        ("nox_analyser", "response_time", {"response_s": 8, "recording_hz": 1}, "rise_s", 5, 4.9),
        ("nox_analyser", "response_time", {"rise_s": 1, "recording_hz": 2}, "response_s", 10, 10.1),
        ("nh3_analyser", "response_time", {"rise_s": 1, "recording_hz": 1}, "response_s", 20, 20.1),
        ("nh3_analyser", "interference", {}, "response_ppm", 0.2, 0.21),
        ("co2_analyser", "interference", {}, "response_ppm", -400, -401),
        ("co_analyser", "relative_interference", {"expected_ppm": 50}, "response_ppm", 1, 1.01),
        ("hc_analyser", "methane_response", METHANE, "methane_reading_ppm", 115.5, 115.6),
        ("sampling_system", "leak", {"in_use_l_min": 10}, "leak_l_min", 0.049, 0.05),
        ("chiller", "dryer", {}, "dew_point_k", 279, 279.1),
        ("chiller", "no2_penetration", {"reference_ppm": 200}, "dry_ppm", 190, 189),
        ("particle_counter", "counter_line", COUNTS, "efficiency_23_pct", 38, 37.9),
        ("particle_counter", "counter_line", COUNTS, "standard", "electrometer", "counter"),
        ("particle_counter", "counter_flow", {"nominal_flow_l_min": 1}, "flow_l_min", 1.05, 1.06),
        ("particle_counter", "counter_zero", ZEROS, "system_zero_per_cm3", 0.49, 0.5),
        ("particle_counter", "counter_zero", ZEROS, "counter_zero_per_cm3", 0.2, 0.21),
        ("volatile_remover", "reduction", SOLID, "upstream_30", 13_000, 13_010),
        ("volatile_remover", "reduction", SOLID, "upstream_50", 12_000, 12_010),
        ("volatile_remover", "reduction", SOLID, "upstream_50", 9500, 9490),
        ("volatile_remover", "reduction", SOLID, "primary_factor", 91, 90),
        ("volatile_remover", "reduction", SOLID, "downstream_c40", 1.99, 2),
        ("span_gas", "gas", GAS | {"component": "CO"}, "tolerance_pct", 1, 1.1),
        ("span_gas", "gas", GAS | {"component": "NH3"}, "tolerance_pct", 3, 3.1),
    ],
)
def test_each_threshold(kind, check, readings, field, good, bad):
    found = [judge(kind, check, readings | {field: value})[STAGE_V]["verdict"] for value in (good, bad)]
    assert found == ["pass", "fail"]


def test_the_counters_factor_is_the_reciprocal_of_its_gradient():
    assert figure("particle_counter", "counter_line", COUNTS, "factor", STAGE_V) == pytest.approx(1 / 0.95)


def test_ammonia_gas_in_a_cell_fails_no_older_test():
    found = judge("span_gas", "gas", GAS | {"component": "NH3", "tolerance_pct": 3})
    assert {outcome["verdict"] for outcome in found.values()} == {"pass"}
