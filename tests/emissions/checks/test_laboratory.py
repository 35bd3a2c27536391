import pytest

from emissions.calibration.kinds import KINDS
from tests.emissions.records import DIRECTIVE, ESC, ORIGINAL, R96, entries, result_of, status_of

PARTS = {
    "engine": {
        "max_intake_restriction_kpa": 3,
        "max_back_pressure_kpa": 10,
        "exhaust_volume_l": 50,
        "charge_air_temp_k": 320,
    },
    "installation": {
        "intake_restriction_kpa": 3,
        "back_pressure_kpa": 10,
        "exhaust_volume_l": 50,
        "charge_air_temp_k": 320,
        "cooling_medium_temp_k": 298,
        "lubricant": "SAE 15W-40",
    },
    "sampling_system": {
        "analyser_warm_up_h": 3,
        "hfid_temp_k": 463,
        "probe_temp_k": 400,
        "probe_to_exit_m": 1,
        "pipe_diameter_m": 0.1,
        "dilution_air_temp_k": 300,
    },
    "sample_filter": {
        "diameter_mm": 70,
        "stain_diameter_mm": 60,
        "efficiency_pct": 99.5,
        "face_velocity_cm_s": 50,
        "pressure_drop_rise_kpa": 5,
        "backup_distance_mm": 50,
    },
    "weighing": {
        "conditioning_before_h": 4,
        "out_of_chamber_h": 0.5,
        "return_h": 0.5,
        "conditioning_after_h": 4,
        "chamber_temp_k": 295,
        "chamber_dew_point_k": 282.5,
        "chamber_rel_humidity_pct": 45,
        "balance_precision_ug": 1,
        "balance_resolution_ug": 1,
        "reference_filters": 2,
        "reference_delay_h": 1,
        "reference_change_mg": 0.002,
    },
    "modes.*": {"start_s": lambda mode: 600 * mode["mode"], "sample_flow_deviation_pct": 1, "sampling_end_s": 1},
}
COMPLETE = {f"{part}.{name}": value for part, values in PARTS.items() for name, value in values.items()}
COMPLETE["date"] = "2026-03-01"
COMPLETE["instruments"] = [
    {"name": kind, "kind": kind, "calibrated_on": "2026-01-10", "valid_until": "2026-07-10", "passed": True}
    for kind in KINDS
]
IN_FORCE = {"calibrated_on": "2026-01-10", "no_expiry": True, "passed": True}
COMPLETE["instruments"] += [
    {"name": gas, "kind": f"{gas}_analyser", "check": check, **IN_FORCE}
    for gas in ("co", "co2", "hc", "nox")
    for check in ("low_curve", "performance")
]


@pytest.mark.parametrize(("name", "left"), [(R96, set()), (DIRECTIVE, set()), (ESC, {"reference_fuel"})])
def test_a_complete_record_leaves_nothing_to_attest(name, left):
    result = result_of(name, COMPLETE)
    assert {check.id for check in result.checks if check.status in ("fail", "not_checked")} == left


@pytest.mark.parametrize(
    ("check_id", "name", "path", "low", "high"),
    [
        ("filter_conditioning", R96, "weighing.conditioning_before_h", 1, None),
        ("filter_conditioning", R96, "weighing.out_of_chamber_h", None, 8),
        ("filter_conditioning", R96, "weighing.conditioning_after_h", 1, 80),
        ("filter_conditioning", ORIGINAL, "weighing.conditioning_after_h", 2, 80),
        ("filter_conditioning", DIRECTIVE, "weighing.conditioning_before_h", 2, None),
        ("filter_conditioning", DIRECTIVE, "weighing.out_of_chamber_h", None, 1),
        ("filter_conditioning", DIRECTIVE, "weighing.conditioning_after_h", 2, 36),
        ("filter_conditioning", ESC, "weighing.conditioning_before_h", 2, 80),
        ("filter_conditioning", ESC, "weighing.out_of_chamber_h", None, 1),
        ("filter_conditioning", ESC, "weighing.return_h", None, 1),
        ("sample_filter", R96, "sample_filter.face_velocity_cm_s", 35, 80),
        ("sample_filter", R96, "sample_filter.pressure_drop_rise_kpa", None, 25),
        ("sample_filter", R96, "sample_filter.efficiency_pct", 95, None),
        ("sample_filter", DIRECTIVE, "sample_filter.diameter_mm", 47, None),
        ("sample_filter", DIRECTIVE, "sample_filter.backup_distance_mm", None, 100),
        ("sample_filter", ESC, "sample_filter.face_velocity_cm_s", 35, None),
        ("filter_weighing", R96, "weighing.reference_change_mg", -0.065, 0.065),
        ("filter_weighing", R96, "weighing.reference_delay_h", None, 4),
        ("filter_weighing", R96, "weighing.balance_precision_ug", None, 20),
        ("filter_weighing", DIRECTIVE, "weighing.balance_resolution_ug", None, 13),
        ("filter_weighing", DIRECTIVE, "weighing.chamber_temp_k", 287, 309),
        ("filter_weighing", ESC, "weighing.reference_change_mg", -0.0125, 0.0125),
        ("restrictions", DIRECTIVE, "installation.intake_restriction_kpa", 2.7, 3.3),
        ("restrictions", DIRECTIVE, "installation.back_pressure_kpa", 9.35, 10.65),
        ("restrictions", ESC, "installation.intake_restriction_kpa", 2.9, 3.1),
        ("restrictions", ESC, "installation.back_pressure_kpa", 9, 11),
        ("restrictions", ESC, "installation.exhaust_volume_l", 30, 70),
        ("charge_air", ESC, "installation.charge_air_temp_k", 315, 325),
        ("charge_air", ESC, "installation.cooling_medium_temp_k", 293, None),
        ("sampling_system", R96, "sampling_system.hfid_temp_k", 453, 473),
        ("sampling_system", R96, "sampling_system.probe_temp_k", 343, None),
        ("sampling_system", R96, "sampling_system.dilution_air_temp_k", None, 325),
        ("sampling_system", ESC, "sampling_system.hfid_temp_k", 453, 473),
        ("sampling_system", ESC, "sampling_system.probe_temp_k", 343, None),
        ("sampling_system", DIRECTIVE, "sampling_system.analyser_warm_up_h", 2, None),
    ],
)
def test_each_condition_on_and_beyond_its_limits(check_id, name, path, low, high):
    for end, step in ((low, -1e-4), (high, 1e-4)):
        if end is not None:
            assert [status_of(check_id, name, COMPLETE | {path: v}) for v in (end, end + step)] == ["pass", "fail"]
    assert status_of(check_id, name, COMPLETE | {path: None}) == "not_checked"


WARM = {"weighing.chamber_temp_k": 298.1}


@pytest.mark.parametrize(
    ("check_id", "name", "changes", "status"),
    [
        ("filter_conditioning", ESC, {"weighing.out_of_chamber_h": 8, "weighing.sealed_holder": True}, "pass"),
        ("filter_weighing", R96, {"weighing.reference_change_mg": 0.0975, "weighing.reference_pairs": True}, "pass"),
        ("filter_weighing", R96, {"sample_filter.diameter_mm": 47, "weighing.balance_precision_ug": 3}, "fail"),
        ("filter_weighing", R96, {"weighing.reference_filters": 1}, "fail"),
        ("filter_weighing", R96, WARM, "warning"),
        ("filter_weighing", R96, WARM | {"weighing.reference_change_mg": None}, "fail"),
        (
            "filter_weighing",
            R96,
            WARM | {"weighing.reference_change_mg": None, "weighing.disturbance_min": 30},
            "not_checked",
        ),
        ("filter_weighing", R96, {"weighing.reference_change_mg": None, "weighing.disturbance_min": 31}, "fail"),
        ("filter_weighing", DIRECTIVE, {"weighing.reference_change_mg": 0.039}, "pass"),
        ("filter_weighing", DIRECTIVE, {"weighing.reference_change_mg": -0.078}, "warning"),
        ("filter_weighing", DIRECTIVE, {"weighing.reference_change_mg": 0.079}, "fail"),
        ("filter_loading", R96, {"particulates.filter_mg": 1.3}, "pass"),
        ("filter_loading", R96, {"particulates.filter_mg": 1.29}, "warning"),
        ("filter_loading", "multiple-filters", {"modes.*.filter_mg": 0.46}, "pass"),
        ("filter_loading", "multiple-filters", {"modes.*.filter_mg": 0.459}, "warning"),
        ("restrictions", R96, {"installation.back_pressure_kpa": 5}, "warning"),
        ("charge_air", ESC, {"engine.charge_air_cooled": False}, None),
        ("sampling_system", "all-gases-wet", {"sampling_system.nox_converter_temp_k": 332}, "fail"),
        ("sampling_system", ESC, {"gas.dry": [], "sampling_system.nox_converter_temp_k": 328}, "pass"),
        ("sampling_system", ESC, {"gas.dry": [], "sampling_system.nox_converter_temp_k": 327.9}, "fail"),
        ("sampling_system", ESC, {"engine.fuel": "ng", "sampling_system.hfid_temp_k": 300}, "pass"),
        ("sampling_position", "band-h-multiplicative", {}, "not_checked"),
        (
            "sampling_position",
            "band-h-multiplicative",
            {"installation.sampling_position": "after_aftertreatment"},
            "warning",
        ),
    ],
)
def test_the_texts_exceptions_and_recommendations(check_id, name, changes, status):
    assert status_of(check_id, name, COMPLETE | changes) == status


def test_a_condition_is_told_with_the_value_it_is_measured_against():
    [check] = entries(result_of(ESC, COMPLETE | {"installation.back_pressure_kpa": 8.5}), "restrictions")
    assert check.message == (
        "Exhaust back pressure is 8.5 kPa, which is -1.50 kPa from the declared upper limit of back pressure; "
        "±1 kPa is allowed."
    )
    assert check.clause == "R49 Annex 4, 2.2.3"


@pytest.mark.parametrize(
    ("name", "temp_k", "status"),
    [
        *((DIRECTIVE, temp_k, "pass") for temp_k in (293, 303)),
        *((DIRECTIVE, temp_k, "fail") for temp_k in (292.9, 303.1, 320)),
        (ESC, 325, "pass"),
        (ESC, 325.1, "fail"),
        ("esc-full-flow", 320, "warning"),
        ("esc-full-flow", 325.1, "fail"),
    ],
)
def test_the_dilution_air_temperature(name, temp_k, status):
    changes = {"sampling_system.dilution_air_temp_k": temp_k, "sampling_system.nox_converter_temp_k": 400}
    assert status_of("sampling_system", name, COMPLETE | changes) == status


@pytest.mark.parametrize("name", [R96, ESC])
@pytest.mark.parametrize("oil", [None, " "])
def test_the_lubricant_must_be_recorded(name, oil):
    [found] = entries(result_of(name, COMPLETE | {"installation.lubricant": oil}), "restrictions")
    assert (found.status, found.message) == ("not_checked", "Not given: lubricating oil.")


def co_analyser_with(*checks):
    rows = [row for row in COMPLETE["instruments"] if row["kind"] != "co_analyser"]
    return rows + [{"name": "CO", "kind": "CO analyser", "check": check, **IN_FORCE} for check in checks]


@pytest.mark.parametrize("name", [R96, ESC])
@pytest.mark.parametrize(
    ("co_ppm", "checks", "status"),
    [
        (375, ["performance"], "pass"),
        (374, ["performance"], "not_checked"),
        (374, ["performance", "Calibration below 15 % of full scale, range 2500"], "pass"),
        (374, ["performance", "Calibration below 15 % of full scale, range 500"], "not_checked"),
        (375, ["low_curve"], "not_checked"),
    ],
)
def test_an_analyser_needs_its_further_calibrations(name, co_ppm, checks, status):
    changes = {"modes.*.co_ppm": co_ppm, "instruments": co_analyser_with(*checks)}
    assert status_of("sampling_system", name, COMPLETE | changes) == status
