import pytest

from emissions import evaluate
from tests.emissions.checks.test_laboratory import COMPLETE
from tests.emissions.records import (
    DIRECTIVE,
    ESC,
    GONE,
    R96,
    SUPPLEMENT_1,
    case,
    expected,
    problems_of,
    result_of,
    status_of,
)

FULL_FLOW = "full-flow-dilute-gases-dry"
MULTIPLE = "multiple-filters"
TRACER = "tracer-with-background"
# 1/8 of the mean of eight modes is the changed mode's own, so x / mean = 1.05 at this x.
FIVE_PER_CENT_OVER = 7 * 1.05 / (8 - 1.05)
EVEN_SAMPLES = {
    "modes.*.total_kg_h": 6000,
    "modes.*.sample_kg": 1,
    "modes.*.sampling_s": 75,
    "modes.*.secondary_air_kg": 0,
}


@pytest.mark.parametrize(
    ("check_id", "name", "path", "edge", "outward", "others"),
    [
        ("sampling_time", R96, "modes.2.sampling_s", 20, -1, {}),
        ("sampling_time", R96, "modes.2.sampling_s", 60, -1, {"particulates.bypass": False, "modes.*.sampling_s": 75}),
        ("sampling_time", "multiple-filters", "modes.2.sampling_s", 60, -1, {}),
        (
            "sampling_time",
            DIRECTIVE,
            "modes.2.sampling_s",
            20,
            -1,
            {"particulates.bypass": False, "modes.*.sampling_s": 30},
        ),
        ("sampling_time", ESC, "modes.1.sampling_s", 60, -1, {}),
        ("sampling_time", ESC, "modes.8.sampling_s", 36, -1, {}),
        ("filter_temperature", R96, "modes.2.filter_temp_k", 325, 1, {}),
        ("filter_temperature", DIRECTIVE, "modes.2.filter_temp_k", 325, 1, {}),
        ("filter_temperature", ESC, "modes.2.filter_temp_k", 325, 1, {}),
        ("dilution_ratio", R96, "modes.2.dilution_air_kg_h", 45, -1, {}),
        ("dilution_ratio", ESC, "modes.2.dilution_air_kg_h", 45, -1, {}),
        (
            "dilution_ratio",
            R96,
            "modes.2.secondary_air_kg",
            0.1,
            -1,
            {"modes.2.dilution_air_kg_h": 30, "modes.2.sample_kg": 0.2},
        ),
        (
            "dilution_flow",
            "directive-volume-flows",
            "modes.2.total_kg_h",
            12 * 1.07 / (13 - 1.07) * 9000,
            1,
            {"modes.*.total_kg_h": 9000},
        ),
        ("sample_proportion", FULL_FLOW, "modes.2.sample_kg", FIVE_PER_CENT_OVER, 1, EVEN_SAMPLES),
        ("background_drift", TRACER, "dilution_air.co2_after_ppm", 500, 1, {"dilution_air.co2_before_ppm": 400}),
        ("background_drift", TRACER, "dilution_air.nox_after_ppm", 1, -1, {"dilution_air.nox_before_ppm": 6}),
    ],
)
def test_thresholds_inside_on_and_outside(check_id, name, path, edge, outward, others):
    statuses = [status_of(check_id, name, others | {path: edge + outward * step}) for step in (-0.001, 0, 0.001)]
    assert statuses == ["pass", "pass", "fail"]


@pytest.mark.parametrize(
    ("name", "mode", "allowed"),
    [
        (FULL_FLOW, 2, 0.005),
        ("directive-volume-flows", 2, 0.003),
        ("esc-full-flow", 2, 0.003),
        ("esc-full-flow", 1, 0.005),
    ],
)
def test_the_effective_weighting_factor(name, mode, allowed):
    weights = {row["mode"]: row["weight"] for row in result_of(name).details["modes"]}

    def status(off):
        # With equal tunnel flows, a mode's effective factor is its share of the whole sample.
        def sample(row):
            return weights[row["mode"]] + (off if row["mode"] == mode else -off / (len(weights) - 1))

        changes = {"modes.*.total_kg_h": 15000, "modes.*.secondary_air_kg": 0, "modes.*.sample_kg": sample}
        return status_of("effective_weighting", name, changes)

    offs = (-allowed - 1e-7, -allowed, allowed, allowed + 1e-7)
    assert [status(off) for off in offs] == ["fail", "pass", "pass", "fail"]


@pytest.mark.parametrize(
    ("check_id", "name"),
    [
        ("effective_weighting", "multiple-filters"),
        ("dilution_ratio", DIRECTIVE),
        ("dilution_flow", R96),
        ("sample_proportion", R96),
        ("sample_proportion", "esc-full-flow"),
        ("background_drift", R96),
    ],
)
def test_a_check_that_does_not_apply_is_left_out(check_id, name):
    assert status_of(check_id, name) is None


def test_checks_without_their_data():
    assert status_of("sample_proportion", FULL_FLOW, {"modes.3.sampling_s": GONE}) == "not_checked"
    assert status_of("background_drift", TRACER) == "not_checked"
    assert status_of("background_drift", TRACER, {"dilution_air.co2_before_ppm": 400}) == "not_checked"


def test_unfiltered_dilution_air_needs_three_background_samples():
    unfiltered = {"dilution_air.filtered": False}
    three = {"particulates.background": [{"filter_mg": 0.03, "sample_kg": 1}] * 3}
    assert [status_of("background_drift", FULL_FLOW, c) for c in (unfiltered, unfiltered | three)] == ["fail", "pass"]


def test_requirements_on_each_modes_sampling():
    ends = [COMPLETE | {"modes.*.sampling_end_s": seconds} for seconds in (5, 5.01)]
    assert [status_of("sampling_system", ESC, changes) for changes in ends] == ["pass", "fail"]
    assert status_of("sampling_system", R96, {"modes.3.sample_flow_deviation_pct": 5.01}) == "fail"


def test_a_tunnel_that_carries_less_than_the_exhaust_is_refused_where_no_least_ratio_would_catch_it():
    record = case(DIRECTIVE, {"particulates.dilution": "full_flow", "modes.*.total_kg_h": 50})
    [problem] = problems_of(record)
    assert (problem.mode, "dilution ratio" in problem.message) == (1, True)


@pytest.mark.parametrize(("edition", "verdict"), [("R96/00", "invalid"), ("R96/00-S1", "pass")])
def test_only_the_original_holds_the_sample_flow_steady_for_multiple_filters(edition, verdict):
    changes = {"particulates": {"dilution": "flow", "filters": "multiple"}, "edition": edition}
    changes |= {"modes.*.filter_mg": 0.7, "modes.*.sampling_s": 120, "modes.3.sample_flow_deviation_pct": 20}
    assert result_of(SUPPLEMENT_1, changes).verdict == verdict


@pytest.mark.parametrize(("air_kg", "status"), [(0, "pass"), (0.001, "fail")])
def test_a_double_diluted_esc_sample_is_at_least_315_k(air_kg, status):
    changes = {"modes.*.secondary_air_kg": air_kg, "modes.4.filter_temp_k": 314.9}
    assert status_of("filter_temperature", "esc-full-flow", changes) == status


@pytest.mark.parametrize(
    ("name", "changes", "path", "mode"),
    [
        (MULTIPLE, {"filter_mg": GONE, "tare_mg": 90.9, "gross_mg": 90}, "modes.2.gross_mg", 3),
        (MULTIPLE, {"filter_mg": -0.11}, "modes.2.filter_mg", 3),
        (ESC, {"filter_mg": GONE, "tare_mg": 90.9, "gross_mg": 90}, "particulates.gross_mg", None),
        (TRACER, {"background.0.filter_mg": -0.11}, "particulates.background.0.filter_mg", None),
        (
            DIRECTIVE,
            {"filter_mg": GONE, "tare_mg": 90, "gross_mg": 91, "backup_tare_mg": 90.2, "backup_gross_mg": 90},
            "particulates.backup_gross_mg",
            None,
        ),
    ],
)
def test_a_filter_that_lost_more_than_weighing_noise_is_refused(name, changes, path, mode):
    part = "modes.3" if mode else "particulates"
    [problem] = problems_of(case(name, {f"{part}.{key}": value for key, value in changes.items()}))
    assert (problem.path, problem.mode) == (path, mode)


def test_a_loss_within_weighing_noise_is_kept_and_pointed_out():
    assert status_of("filter_loading", MULTIPLE, {"modes.8.filter_mg": -0.1}) == "warning"


# The recommended loading of a 60 mm stain is 1.3 mg: 3 % are 0.039 mg, and 6 % 0.078 mg.
@pytest.mark.parametrize(
    ("change_mg", "added_mg", "verdict"),
    [(-0.039, 0, "pass"), (-0.07, 0.07, "fail"), (-0.078, 0.078, "fail"), (-0.079, 0, "invalid"), (0.07, 0, "pass")],
)
def test_the_directive_adds_what_the_reference_filters_lost(change_mg, added_mg, verdict):
    changes = {"sample_filter.stain_diameter_mm": 60, "weighing.reference_change_mg": change_mg}
    result = result_of(DIRECTIVE, changes | {"particulates.filter_mg": 1.6})
    pt = expected(DIRECTIVE)["measured"]["PT"] * (1.6 + added_mg) / 1.263
    assert (result.final["PT"], result.verdict) == (pytest.approx(pt, rel=2e-5), verdict)


@pytest.mark.parametrize("gas", ["CO2", "NOx"])
def test_a_tracer_read_dry_is_made_wet(gas):
    readings = {"tracer_raw": 8.0, "tracer_dilute": 0.8, "tracer_air": 0.04, "dilute_co2_pct": 0.8}
    readings |= {"humidity_g_kg": 8.0, "fuel_kg_h": 20, "air_kg_h": 500}
    changes = {f"modes.1.{name}": value for name, value in readings.items()}
    changes |= {"particulates.tracer_gas": gas, "particulates.tracer_dry": ["raw", "dilute", "air"]}
    water = 1.608 * 8 / (1000 + 1.608 * 8)
    raw = 1 - 1.969 / 1.04 * 20 / (500 / 1.008) - water
    dilute = (1 - water) / (1 + 1.88 * 0.8 / 200) if gas == "CO2" else 1 - 1.88 * 0.8 / 200 - water
    air = 0.04 * (1 - water)
    ratio = evaluate(case(TRACER, changes)).details["modes"][0]["dilution_ratio"]
    assert ratio == pytest.approx((8 * raw - air) / (0.8 * dilute - air))


def test_a_dry_tracer_needs_its_gas_and_a_factor_in_the_text():
    [problem] = problems_of(case(TRACER, {"particulates.tracer_dry": ["dilute"]}))
    assert problem.path == "particulates.tracer_gas"
    changes = {"particulates.dilution": "tracer", "particulates.tracer_dry": ["dilute"]}
    assert "particulates.tracer_dry" in {problem.path for problem in problems_of(case(DIRECTIVE, changes))}
