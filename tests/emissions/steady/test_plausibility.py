import pytest

from tests.emissions.records import R96, STEADY_CASES, entries, result_of


@pytest.mark.parametrize(
    ("check_id", "changes"),
    [
        ("carbon_balance", {"modes.2.fuel_kg_h": lambda mode: mode["fuel_kg_h"] / 0.835}),
        ("power_consistency", {"modes.2.power_kw": 71.5 * 1.341}),
        ("fuel_consumption", {"modes.*.fuel_kg_h": lambda mode: mode["fuel_kg_h"] / 3.6}),
        ("humidity", {"modes.2.rel_humidity_pct": 0.36}),
        ("humidity", {"modes.2.sat_pressure_kpa": 1.13}),
        ("humidity", {"modes.2.humidity_g_kg": 21}),
        ("analyser_range", {"modes.2.co_ppm": 2501}),
        ("filter_loading", {"particulates.filter_mg": 0.49}),
    ],
)
def test_a_slip_gives_a_warning_and_leaves_the_verdict(check_id, changes):
    result = result_of(R96, changes)
    assert "warning" in {check.status for check in entries(result, check_id)}
    assert result.verdict == "pass"


def test_sound_records_give_no_warning_of_our_own():
    warned = {
        (name, check.id)
        for name in STEADY_CASES
        for check in result_of(name).checks
        if check.kind == "plausibility" and check.status != "pass"
    }
    assert warned == set()
