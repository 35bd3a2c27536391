from datetime import date, timedelta

import pytest

from emissions.calibration.schedules import SCHEDULES
from emissions.calibration.standing import Done, Repaired, last_good_before, standings
from tests.emissions.calibration.helpers import DIRECTIVE, R49

JANUARY = date(2024, 1, 15)


def done(check, on=JANUARY, verdict="pass", **more):
    return Done(on, check, dict.fromkeys(SCHEDULES, verdict), **more)


def states(kind, history, day, edition="R96/02", **more):
    return {each.title: each.state for each in standings(kind, edition, history, day, **more)}


@pytest.mark.parametrize(
    ("edition", "kind", "check", "last_day"),
    [
        ("R96/00", "co2_analyser", "curve", "2024-04-15"),
        ("R96/02", "speed", "meter", "2024-04-15"),
        ("R96/02", "torque", "meter", "2024-04-15"),
        ("R96/02", "fuel_flow", "meter", "2024-07-15"),
        ("R96/02", "air_flow", "meter", "2024-07-15"),
        ("R96/02", "exhaust_flow", "meter", "2024-07-15"),
        ("R96/02", "temperature", "thermometer", "2024-04-15"),
        ("R96/02", "barometer", "barometer", "2024-04-15"),
        ("R96/02", "exhaust_pressure", "gauge", "2024-04-15"),
        ("R96/02", "humidity", "hygrometer", "2024-02-15"),
        ("R96/02", "sample_flow", "meter", "2024-04-15"),
        ("R96/02", "diluted_flow", "meter", "2026-01-15"),
        (DIRECTIVE, "co2_analyser", "curve", "2024-02-15"),
        (DIRECTIVE, "sampling_system", "leak", "2024-02-15"),
        (DIRECTIVE, "sample_flow", "meter", "2024-02-15"),
        (DIRECTIVE, "pdp", "propane", "2024-02-15"),
        (R49, "co2_analyser", "curve", "2024-04-15"),
        (R49, "sample_flow", "meter", "2025-01-15"),
        (R49, "balance", "certificate", "2025-01-15"),
        (R49, "opacimeter", "linearity", "2024-04-15"),
        (R49, "density_filter", "certificate", "2025-01-15"),
        (R49, "particle_counter", "counter", "2025-01-15"),
        (R49, "particle_diluter", "diluter", "2024-07-15"),
        (R49, "volatile_remover", "remover", "2024-07-15"),
    ],
)
def test_each_interval(edition, kind, check, last_day):
    last = date.fromisoformat(last_day)
    days = [JANUARY - timedelta(1), JANUARY, last - timedelta(1), last, last + timedelta(1)]
    found = [state for day in days for state in states(kind, [done(check)], day, edition).values()]
    assert found == ["missing", "valid", "valid", "valid", "overdue"]


@pytest.mark.parametrize(
    ("own", "until"), [(date(2024, 2, 1), date(2024, 2, 1)), (date(2030, 1, 1), date(2024, 4, 15))]
)
def test_a_certificate_shortens_an_interval_and_never_lengthens_it(own, until):
    (standing,) = standings("torque", "R96/02", [done("meter", valid_until=own)], JANUARY)
    assert standing.valid_until == until


def test_a_failure_counts_from_its_day_until_the_next_pass():
    history = [done("meter"), done("meter", date(2024, 2, 1), "fail"), done("meter", date(2024, 2, 3))]
    found = [states("torque", history, date(2024, 1, 31) + timedelta(n))["Accuracy"] for n in range(4)]
    assert found == ["valid", "failed", "failed", "valid"]
    assert last_good_before(history, history[1], "R96/02") is history[0]


def test_each_edition_goes_by_its_own_verdict():
    history = [Done(JANUARY, "meter", {"R96/02": "pass", R49: "fail"})]
    found = [states("torque", history, JANUARY, edition)["Accuracy"] for edition in ("R96/02", R49, DIRECTIVE)]
    assert found == ["valid", "failed", "missing"]


def test_one_range_does_not_cover_another():
    history = [done("curve", verdict="fail", full_scale=5), done("curve", full_scale=20)]
    assert states("co2_analyser", history, JANUARY, ranges=[5, 20]) == {
        "Calibration curve, range 5": "failed",
        "Calibration curve, range 20": "valid",
    }


@pytest.mark.parametrize(("major", "interference"), [(False, "valid"), (True, "repaired")])
def test_a_repair_ends_the_curve_and_major_service_ends_all(major, interference):
    history = [done("curve"), done("co_interference"), Repaired(JANUARY, major)]
    assert states("co_analyser", history, JANUARY) == {"Calibration curve": "repaired", "CO interference": interference}
    assert states("co_analyser", [*history, done("curve")], JANUARY)["Calibration curve"] == "valid"


@pytest.mark.parametrize(
    ("second_test", "expected"),
    [(None, "missing"), (date(2024, 3, 9), "valid"), (date(2024, 3, 10), "valid"), (date(2024, 3, 11), "missing")],
)
def test_the_converter_is_tested_before_each_curve(second_test, expected):
    history = [done("converter"), done("curve"), done("curve", date(2024, 3, 10))]
    history = sorted([*history, *([done("converter", second_test)] if second_test else [])], key=lambda each: each.on)
    assert states("nox_analyser", history, date(2024, 3, 20), DIRECTIVE)["NOx converter efficiency"] == expected


def test_water_quench_is_needed_for_wet_measurement_alone():
    assert states("nox_analyser", [], JANUARY, during={"wet_nox"})["Water quench"] == "missing"
    assert "Water quench" not in states("nox_analyser", [done("water_quench", verdict="fail")], JANUARY, during=set())


def test_a_voluntary_check_counts_only_when_it_failed_or_is_in_force():
    title, later = "Calibration below 15 % of full scale", date(2025, 1, 1)
    assert title not in states("co2_analyser", [done("low_curve")], later)
    assert states("co2_analyser", [done("low_curve", verdict="fail")], later)[title] == "failed"


def test_the_daily_particle_check_holds_for_its_day_and_a_failure_until_the_next_pass():
    title, days = "Daily check of the particle system", (JANUARY, JANUARY + timedelta(1))
    for verdict, expected in (("pass", ["valid", None]), ("fail", ["failed", "failed"])):
        history = [done("particle_day", verdict=verdict)]
        assert [states("particle_counter", history, day, R49).get(title) for day in days] == expected
