"""The laboratory's conditions of Regulation (EU) 2017/654 Annex VI, and the fuel of its Annex IX."""

import pytest

from emissions import entry, evaluate
from emissions.calibration.kinds import circumstances
from emissions.sources import load_record
from tests.emissions.records import GONE, case, entries, path_of, result_of, status_of

# Partial flow, a counter and one filter of 0.12 mg; and a full-flow tunnel with a filter for each mode.
PARTIAL, FULL = "c1-raw-single-filter", "d2-generator-full-flow"
IDS = ("restrictions", "charge_air", "sampling_system", "sample_filter", "filter_conditioning", "filter_weighing")
LABORATORY = {
    "engine.max_intake_restriction_kpa": 3,
    "engine.max_back_pressure_kpa": 20,
    "engine.charge_air_temp_k": 320,
    "installation": {
        "intake_restriction_kpa": 3,
        "back_pressure_kpa": 18,
        "lubricant": "10W-40",
        "charge_air_temp_k": 320,
        "cooling_medium_temp_k": 295,
        "charge_air_drop_kpa": 8,
        "max_charge_air_drop_kpa": 10,
    },
    "sampling_system": {
        "hfid_temp_k": 464,
        "dilution_air_temp_k": 300,
        "residence_s": 2,
        "secondary_residence_s": 1,
        "tunnel_pressure_kpa": 0,
        "reynolds_number": 9000,
        "ammonia_line_temp_k": 400,
    },
    "dilution_air": {"filtered": True},
    "sample_filter": {"diameter_mm": 47, "stain_diameter_mm": 38, "efficiency_pct": 99.9, "face_velocity_cm_s": 95},
    "weighing": {
        "conditioning_before_h": 1,
        "conditioning_after_h": 1,
        "balance_resolution_ug": 0.1,
        "balance_span_h": 2,
        "chamber_temp_k": 295,
        "chamber_dew_point_k": 282.5,
        "chamber_rel_humidity_pct": 45,
        "reference_filters": 2,
        "reference_change_mg": 0.001,
    },
}
HEAVY = {"modes.*.filter_mg": 0.5}


def status(check_id, name, changes):
    whole = {path: dict(value) if isinstance(value, dict) else value for path, value in LABORATORY.items()}
    return status_of(check_id, name, whole | changes)


@pytest.mark.parametrize("check_id", IDS)
@pytest.mark.parametrize("name", [PARTIAL, FULL])
def test_a_condition_passes_with_its_data_and_never_without(name, check_id):
    assert (status(check_id, name, {}), status_of(check_id, name)) == ("pass", "not_checked")


def test_a_logged_test_has_them_too():
    loaded = load_record(path_of("nrtc-cvs-compensated"))
    result = evaluate(loaded.record | {"sampling_system": {"secondary_residence_s": 0.4}}, log=loaded.log)
    found = {check.id: check.status for check in result.checks if check.id in IDS}
    assert found == dict.fromkeys(IDS, "not_checked") | {"sampling_system": "fail"}


@pytest.mark.parametrize(
    ("check_id", "name", "given", "path", "good", "bad"),
    [
        ("restrictions", PARTIAL, {}, "installation.intake_restriction_kpa", (2.7, 3.3), (2.69, 3.31)),
        ("restrictions", PARTIAL, {}, "installation.back_pressure_kpa", (16, 20), (15.9, 20.1)),
        ("restrictions", PARTIAL, {"engine.max_back_pressure_kpa": 3}, "installation.back_pressure_kpa", (2,), (1.9,)),
        ("charge_air", PARTIAL, {}, "installation.charge_air_temp_k", (315, 325), (314.9, 325.1)),
        ("charge_air", PARTIAL, {}, "installation.cooling_medium_temp_k", (293,), (292.9,)),
        ("charge_air", PARTIAL, {}, "installation.charge_air_drop_kpa", (10,), (10.1,)),
        ("sampling_system", PARTIAL, {}, "sampling_system.hfid_temp_k", (453, 475), (452.9, 475.1)),
        ("sampling_system", PARTIAL, {}, "sampling_system.dilution_air_temp_k", (293, 325), (292.9, 325.1)),
        ("sampling_system", PARTIAL, {}, "sampling_system.residence_s", (0.5, 5), (0.49, 5.1)),
        ("sampling_system", PARTIAL, {}, "sampling_system.ammonia_line_temp_k", (383, 464), (382, 465)),
        ("sampling_system", PARTIAL, {}, "dilution_air.filtered", (True,), (False,)),
        ("sampling_system", FULL, {}, "sampling_system.tunnel_pressure_kpa", (-1.2, 1.2), (-1.3, 1.3)),
        ("sampling_system", FULL, {}, "sampling_system.reynolds_number", (4000,), (3999,)),
        ("sampling_system", FULL, {}, "sampling_system.secondary_residence_s", (0.5,), (0.49,)),
        ("sample_filter", PARTIAL, {}, "sample_filter.diameter_mm", (45.9, 47.1), (45.8,)),
        ("sample_filter", PARTIAL, {}, "sample_filter.stain_diameter_mm", (37,), (36.9,)),
        ("sample_filter", PARTIAL, {}, "sample_filter.efficiency_pct", (99.7,), (99.6,)),
        ("sample_filter", FULL, HEAVY, "sample_filter.efficiency_pct", (98,), (97.9,)),
        ("sample_filter", PARTIAL, {}, "sample_filter.face_velocity_cm_s", (90, 100), (89, 101)),
        ("sample_filter", FULL, HEAVY, "sample_filter.face_velocity_cm_s", (50,), (101,)),
        ("filter_conditioning", PARTIAL, {}, "weighing.conditioning_before_h", (0.5,), (0.49,)),
        ("filter_conditioning", PARTIAL, {}, "weighing.conditioning_after_h", (0.5,), (0.49,)),
        ("filter_conditioning", FULL, HEAVY, "weighing.conditioning_after_h", (1,), (0.99,)),
        ("filter_weighing", PARTIAL, {}, "weighing.chamber_temp_k", (294, 296), (293.9, 296.1)),
        ("filter_weighing", PARTIAL, {}, "weighing.chamber_dew_point_k", (281.5, 283.5), (281.4, 283.6)),
        ("filter_weighing", PARTIAL, {}, "weighing.chamber_rel_humidity_pct", (37, 53), (36, 54)),
        ("filter_weighing", PARTIAL, {}, "weighing.balance_resolution_ug", (0.5,), (1,)),
        ("filter_weighing", PARTIAL, {}, "weighing.balance_span_h", (12,), (12.1,)),
        ("filter_weighing", FULL, {"modes.1.filter_mg": 0.05}, "weighing.reference_change_mg", (-0.01,), (0.011,)),
        ("filter_weighing", FULL, HEAVY, "weighing.reference_change_mg", (0.05,), (-0.051,)),
    ],
)
def test_each_threshold(check_id, name, given, path, good, bad):
    found = [status(check_id, name, given | {path: value}) for value in (*good, *bad)]
    assert found == ["pass"] * len(good) + ["fail"] * len(bad)


def test_a_larger_filter_is_for_the_authority_to_agree():
    assert status("sample_filter", PARTIAL, {"sample_filter.diameter_mm": 70}) == "warning"


@pytest.mark.parametrize(
    ("background_mg", "filtered", "expected"),
    [(0.5, False, "pass"), (0.51, False, "fail"), (0.51, GONE, "not_checked"), (0.51, True, "pass")],
)
def test_unfiltered_background_may_be_half_of_a_filters_mass(background_mg, filtered, expected):
    # 0.2 kg of sample at 0.5 mg/kg is 0.1 mg.
    sample = {"modes.*.filter_mg": 0.2, "modes.*.sample_kg": 0.36, "modes.*.secondary_air_kg": 0.16}
    air = {"particulates.background": [{"filter_mg": background_mg, "sample_kg": 1}], "dilution_air.filtered": filtered}
    assert status("sampling_system", FULL, sample | air) == expected


@pytest.mark.parametrize(
    ("name", "good", "bad"),
    [
        ("cetane", (45, 56), (44.9, 56.1)),
        ("density_kg_m3", (833, 865), (832, 866)),
        ("distillation_50_c", (245,), (244,)),
        ("distillation_95_c", (345, 350), (344, 351)),
        ("final_boiling_point_c", (370,), (371,)),
        ("flash_point_c", (55,), (54,)),
        ("cfpp_c", (-5,), (-4,)),
        ("viscosity_mm2_s", (2.3, 3.3), (2.2, 3.4)),
        ("polycyclic_aromatics_pct", (2, 6), (1.9, 6.1)),
        ("sulphur_pct", (0.001,), (0.0011,)),
        ("copper_corrosion", (1,), (2,)),
        ("carbon_residue_pct", (0.2,), (0.21,)),
        ("ash_pct", (0.01,), (0.011,)),
        ("contamination_mg_kg", (24,), (25,)),
        ("water_pct", (0.02,), (0.021,)),
        ("neutralisation_mg_koh_g", (0.1,), (0.11,)),
        ("oxidation_mg_100ml", (2.5,), (2.6,)),
        ("lubricity_um", (400,), (401,)),
        ("oxidation_110_h", (20,), (19.9,)),
        ("fame_pct", (7,), (7.1,)),
    ],
)
def test_each_row_of_the_reference_fuel(name, good, bad):
    found = [status_of("reference_fuel", PARTIAL, {f"fuel.{name}": value}) for value in (*good, *bad)]
    assert found == ["pass"] * len(good) + ["fail"] * len(bad)


def test_the_form_asks_for_every_condition():
    offered = {field.path for section in entry.sections(case(FULL)) for field in section.fields}
    parts = {part: values for part, values in LABORATORY.items() if isinstance(values, dict)}
    assert {f"{part}.{name}" for part, values in parts.items() for name in values} <= offered
    assert not offered & {"dilution_air.co2_before_ppm", "weighing.balance_precision_ug"}


def test_calibration_names_the_counter_and_the_ammonia_analyser():
    meter = {"name": "n", "kind": "speed", "calibrated_on": "2026-01-01", "valid_until": "2026-12-31", "passed": True}
    [check] = entries(result_of(PARTIAL, {"date": "2026-02-01", "instruments": [meter]}), "calibration")
    assert check.status == "not_checked"
    assert all(title in check.message for title in ("Particle counter", "NH₃ analyser", "CO₂ analyser"))
    assert "Particle diluter" not in check.message


def test_only_logged_gases_need_a_response_time():
    names = (PARTIAL, "rmc-d2-venturi-bags", "rmc-c1-lambda-sample-ratio", "nrtc-cvs-compensated")
    assert ["continuous" in circumstances(case(name)) for name in names] == [False, False, True, True]
