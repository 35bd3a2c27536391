import pytest

from tests.emissions.records import DIRECTIVE, ESC, GONE, ORIGINAL, R96, SUPPLEMENT_1, case, problems_of, result_of

BACKGROUND = [{"filter_mg": 0.03, "sample_kg": 1.2}]
WEIGHED = {"particulates.filter_mg": GONE, "particulates.tare_mg": 90.0, "particulates.gross_mg": 91.0}


@pytest.mark.parametrize(
    ("name", "changes", "path"),
    [
        (R96, {"edition": "R96/03"}, "edition"),
        (R96, {"format": 2}, "format"),
        (R96, {"level": GONE}, "level"),
        (ORIGINAL, {"level": "F"}, "level"),
        (ORIGINAL, {"engine.net_power_kw": 36.9}, "engine.net_power_kw"),
        (ORIGINAL, {"cycle": "5-mode"}, "cycle"),
        (R96, {"engine.fuel": "ng"}, "engine.fuel"),
        (R96, {"deterioration": GONE}, "deterioration"),
        (R96, {"level": "F"}, "deterioration"),
        (R96, {"deterioration.PT": GONE}, "deterioration.PT"),
        (R96, {"deterioration.HC": 0.1}, "deterioration.HC"),
        (R96, {"engine.aftertreatment": True}, "deterioration.kind"),
        ("band-f-separate-limits", {"fuel.part": 2}, "fuel.part"),
        (R96, {"gas.dry": GONE}, "gas.dry"),
        (R96, {"gas.sampling": "dilute"}, "gas.sampling"),
        (R96, {"gas.background": {"co_ppm": 1, "hc_ppm": 1, "nox_ppm": 1}}, "gas.background"),
        (R96, {"gas.dry_to_wet": "co2", "gas.dry": ["NOx"]}, "gas.dry"),
        ("carbon-balance-flow", {"gas.dry": ["NOx"]}, "gas.dry"),
        ("volume-flows", {"gas.dry": ["HC"]}, "gas.dry"),
        (SUPPLEMENT_1, {"gas.nox_correction": "intercooler"}, "gas.nox_correction"),
        (ORIGINAL, {"gas.nox_correction": "intercooler"}, "engine.charge_air_temp_k"),
        (R96, {"particulates": GONE}, "particulates"),
        (R96, {"particulates.filter_mg": GONE}, "particulates.filter_mg"),
        (R96, {"particulates.gross_mg": 91.0}, "particulates.filter_mg"),
        (R96, WEIGHED | {"particulates.backup_tare_mg": 90.0}, "particulates.backup_gross_mg"),
        (R96, WEIGHED | {"particulates.tare_mg": 95.0}, "particulates.gross_mg"),
        (R96, {"particulates.background": BACKGROUND}, "modes.0.dilute_co2_pct"),
        (R96, {"particulates.basis": "volume"}, "particulates.basis"),
        (R96, {"modes.2.dilution_air_kg_h": 60.0}, "modes.1.total_kg_h"),
        (R96, {"modes.2.secondary_air_kg": 0.3}, "modes.1.sample_kg"),
        (R96, {"modes.2.secondary_air_m3": 0.01}, "modes.1.secondary_air_m3"),
        (R96, {"modes.2.rel_humidity_pct": GONE}, "modes.1.rel_humidity_pct"),
        (R96, {"modes.2.mode": 9}, "modes.1.mode"),
        (R96, {"control_points": [{}]}, "control_points"),
        ("isokinetic", {"particulates.area_ratio": GONE}, "particulates.area_ratio"),
        ("multiple-filters", {"modes.4.filter_mg": GONE}, "modes.3.filter_mg"),
        ("multiple-filters", {"particulates.filter_mg": 2.0}, "particulates.filter_mg"),
        (DIRECTIVE, {"gas.exhaust_flow": "carbon_balance"}, "gas.exhaust_flow"),
        (DIRECTIVE, {"gas.sampling": "dilute"}, "gas.sampling"),
        (DIRECTIVE, {"gas.dry_to_wet": "co2"}, "gas.dry_to_wet"),
        (DIRECTIVE, {"particulates.filters": "multiple"}, "particulates.filters"),
        (DIRECTIVE, {"particulates.background": BACKGROUND}, "modes.0.dilute_co2_pct"),
        (R96, {"modes.2.fuel_kg_h": 0}, "modes.1.fuel_kg_h"),
        (R96, {"modes.2.air_kg_h": lambda mode: mode["fuel_kg_h"]}, "modes.1.air_kg_h"),
        (ESC, {"control_points.0.fuel_kg_h": 0}, "control_points.0.fuel_kg_h"),
        (ESC, {"control_points.0.air_kg_h": 30}, "control_points.0.air_kg_h"),
        (ESC, {"gas.exhaust_flow": "air_fuel_volume"}, "gas.exhaust_flow"),
        (ESC, {"particulates.filters": "multiple"}, "particulates.filters"),
        (ESC, WEIGHED | {"particulates.backup_tare_mg": 90.0}, "particulates.backup_tare_mg"),
        (ESC, {"engine.speeds_rpm": GONE}, "engine.speeds_rpm"),
        (ESC, {"engine.speeds_rpm.A": 1600}, "engine.speeds_rpm"),
        (ESC, {"control_points": lambda record: record["control_points"][:2]}, "control_points"),
    ],
)
def test_what_is_missing_contradictory_or_not_offered_is_refused(name, changes, path):
    assert path in [problem.path for problem in problems_of(case(name, changes))]


def test_a_mode_given_twice_and_the_one_it_displaced_are_both_named():
    messages = [problem.message for problem in problems_of(case(R96, {"modes.5.mode": 4}))]
    assert messages == ["Mode 4 is given 2 times.", "Mode 5 is missing."]


def test_a_value_that_cannot_be_calculated_names_its_mode():
    [problem] = problems_of(case(R96, {"modes.3.air_kg_h": lambda mode: 1.01 * mode["fuel_kg_h"]}))
    assert (problem.mode, "Dry-to-wet factor" in problem.message) == (3, True)


def test_an_engine_that_gave_no_power_is_refused():
    [problem] = problems_of(case(R96, {"modes.*.torque_nm": 0}))
    assert "Weighted power" in problem.message


def test_small_negative_readings_are_kept():
    assert result_of(R96, {"modes.*.hc_ppm": -0.4}).measured["HC"] < 0


def test_a_gas_engine_needs_particulates_in_row_c_only():
    changes = {"engine.fuel": "lpg", "particulates": GONE}
    assert set(result_of(ESC, changes).limits) == {"CO", "HC", "NOx"}
    assert [problem.path for problem in problems_of(case(ESC, changes | {"level": "C"}))] == ["particulates"]


def test_a_fuel_meter_may_read_zero_at_idle():
    assert result_of(R96, {"modes.8.fuel_kg_h": 0}).verdict == "pass"
