"""The methods that no reference case has, each against the text's formula worked out here."""

import numpy as np
import pytest

from emissions import evaluate
from emissions.transient import simulation
from tests.emissions.checks.test_laboratory import COMPLETE
from tests.emissions.transient.helpers import case, changed, check, refusal_of

EXAMPLE = case("etc-published-example")
# From the published example: M_TOTW, DF and W_act.
TOTAL_KG, DILUTION, WORK_KWH = 4237.22, 18.6891, 62.72
PARTICLES = simulation.etc_record()["particles"]
RECORD, LOG = simulation.etc_record(), simulation.etc_log(2)
TIME, ONES = LOG["time_s"], np.ones(LOG["time_s"].size)


def example(**changes):
    return evaluate(changed(EXAMPLE, **changes))


def logged(columns, **changes):
    log = {field: column for field, column in (LOG | columns).items() if column is not None}
    return evaluate(changed(RECORD, **changes), log=log)


def near(value):
    return pytest.approx(value, rel=2e-5)


def test_dry_gases_and_their_background_are_made_wet():
    water = 1.608 * 12.8 / (1000 + 1.608 * 12.8)
    factor = (1 - water) / (1 + 1.8 * 0.723 / 200)
    dilution = 100 / (1 + 0.9 + 3.76 * 1.45) / (0.723 * factor + (9.0 + 38.9 * factor) / 10_000)
    net = 38.9 * factor - 1.0 * (1 - water) * (1 - 1 / dilution)
    assert example(gas__dry=["CO", "CO2"]).measured["CO"] == near(0.000966 * net * TOTAL_KG / WORK_KWH)


def test_samples_over_half_a_per_cent_are_added_unless_returned():
    metered = example().details["diluted_mass_kg"]
    on_the_edge = 0.005 * metered - 1.25
    assert example(cvs__gas_sample_kg=on_the_edge).details["diluted_mass_kg"] == metered
    assert example(cvs__gas_sample_kg=20.0).details["diluted_mass_kg"] == near(TOTAL_KG + 21.25)
    assert example(cvs__gas_sample_kg=20.0, cvs__sample_returned=True).details["diluted_mass_kg"] == metered


def test_particulates_from_weighings_with_two_backgrounds():
    backgrounds = [{"filter_mg": 0.3, "sample_kg": 1.0}, {"filter_mg": 0.2, "sample_kg": 2.0}]
    weighed = {"tare_mg": 100.0, "gross_mg": 103.074, "sample_kg": 1.25, "background": backgrounds}
    mass = (3.074 / 1.25 - 0.2 * (1 - 1 / DILUTION)) * TOTAL_KG / 1000
    assert example(particulates=weighed).measured["PT"] == near(mass / WORK_KWH)


@pytest.mark.parametrize(("counter_kg", "total_kg"), [(None, 2.1), (2100 / 49, 2.1), (100.0, 2.2)])
def test_a_split_flow_counts_above_two_per_cent(counter_kg, total_kg):
    result = example(particles=PARTICLES, particles__counter_kg=counter_kg)
    number = 4010e6 / 1.146 * 1000 * total_kg / (total_kg - 0.9) * TOTAL_KG
    assert result.measured["PN"] == near(number / WORK_KWH) and "PN" not in result.limits
    assert result.details["filter_sample_kg"] == near(1.25 if total_kg == 2.1 else 2.159 * 1.3 / 2.2)


def test_the_particle_background_is_for_conformity_tests_only():
    particles = PARTICLES | {"background_per_cm3": 401}
    assert "conformity of production only" in refusal_of(changed(EXAMPLE, particles=particles))
    share = example(particles=particles, purpose="cop").measured["PN"] / example(particles=PARTICLES).measured["PN"]
    assert share == near(1 - 0.1 * (1 - 1 / DILUTION))


def test_compensation_weights_by_flow_and_a_delay_realigns_the_analyser():
    flow, late_nox = np.where(TIME <= 900, 6000.0, 12_000), np.where(TIME <= 904, 10.0, 40)
    details = logged({"total_kg_h": flow, "nox_ppm": late_nox}, gas__delays_s={"nox": 4}).details
    assert (details["diluted_mass_kg"], details["mean_nox_ppm"]) == pytest.approx((4500, 30))


def test_compensation_from_the_pumps_or_the_venturis_own_signals():
    signals = {"total_kg_h": None, "cvs_temp_k": 322.5 * ONES}
    pump = signals | {"pump_speed_rpm": 23073 / 30 * ONES, "cvs_depression_kpa": 2.3 * ONES}
    assert logged(pump, cvs__v0_m3_rev=0.1776, ambient__baro_kpa=98).details["diluted_mass_kg"] == near(TOTAL_KG)
    venturi = logged(signals | {"cvs_pressure_kpa": 97 * ONES}, cvs__kv=0.34)
    assert venturi.details["diluted_mass_kg"] == near(1.293 * 1800 * 0.34 * 97 / 322.5**0.5)


def test_repeat_cycles_are_weighted():
    other = {"name": "Regenerating", "weight": 1, "CO": 4.0, "HC": 0.3, "NOx": 2.0, "PT": 0.1}
    repeats = {"weight": 3, "cycles": [other]}
    assert example(regeneration=repeats, engine__aftertreatment=True).measured["NOx"] == near((3 * 5.94286 + 2) / 4)
    assert "engine.aftertreatment" in refusal_of(changed(EXAMPLE, regeneration=repeats))


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"cvs__revolutions": None}, "(cvs.revolutions) is missing"),
        ({"cvs__temp_k": 49}, "kelvin"),
        ({"cvs": {"kind": "compensated"}}, "needs the logged flow"),
        ({"work_kwh": None}, "work_kwh"),
        ({"ambient__humidity_g_kg": None}, "ambient.rel_humidity_pct"),
        ({"gas__average__co2_pct": None}, "gas.average.co2_pct"),
        ({"particulates": None}, "has a PT limit"),
        ({"particulates__secondary_air_kg": 2.159}, "must be less than the sample"),
        ({"particulates__tare_mg": 100}, "not both"),
        ({"engine__fuel": "ng"}, "gas.background.ch4_ppm"),
        ({"gas__cutter": {"hc_ppm": 1, "methane_efficiency": 0.9, "ethane_efficiency": 0.1}}, "above its methane"),
        ({"regeneration": {"cycles": [{"name": "Second"}]}}, "regeneration.cycles.0.NOx"),
    ],
)
def test_an_incomplete_record_is_refused(changes, words):
    assert words in refusal_of(changed(EXAMPLE, **changes))


def test_a_gas_must_be_in_the_record_or_in_the_log():
    assert "the log has no column co_ppm" in refusal_of(changed(RECORD, gas__average__co_ppm=None), LOG)


@pytest.mark.parametrize(
    ("check_id", "path", "inside", "outside"),
    [
        ("heat_exchanger", "cvs__temp_deviation_k", -6, -6.01),
        ("sample_proportion", "particulates__flow_deviation_pct", 5, 5.01),
        ("filter_temperature", "particulates__filter_temp_k", 325, 325.01),
        ("fuel_temperature", "fuel_temp_k", 306, 305.99),
        ("run_conditions", "run__command_rate_hz", 5, 4.99),
        ("run_conditions", "run__integration_rate_hz", 2, 1.99),
        ("run_conditions", "run__response_time_s", 20, 20.01),
        ("run_conditions", "run__bag_analysis_min", 20, 20.01),
        ("run_conditions", "run__tunnel_temp_k", 465.14, 465.15),
        ("run_conditions", "run__dilution_air_temp_k", 325, 325.01),
    ],
)
def test_a_condition_fails_just_beyond_its_threshold(check_id, path, inside, outside):
    assert check(example(**{path: inside}), check_id).status != "fail"
    assert check(beyond := example(**{path: outside}), check_id).status == "fail" and beyond.verdict == "invalid"


@pytest.mark.parametrize(("co", "status"), [([2.0], "fail"), ([2.0, 2.2], "pass"), ([3.0, 2.0, 2.21], "fail")])
def test_a_gas_engine_is_run_in(co, status):
    assert check(example(engine__fuel="lpg", run__run_in_co_g_kwh=co), "run_in").status == status


def test_the_sample_follows_the_tunnels_flow_after_ten_seconds():
    def status(sample):
        columns = {"sample_kg_h": sample + 1.8, "secondary_air_kg_h": 1.8 * ONES}
        return check(logged(columns), "sample_proportion").status

    proportional = LOG["total_kg_h"] / 3500
    assert status(np.where(TIME <= 10, 0, proportional)) == "pass"
    assert status(np.where(TIME == 10.5, 0.94 * proportional, proportional)) == "fail"
    assert status(2.5 * ONES) == "fail"


@pytest.mark.parametrize(("rate_hz", "status"), [(2, "pass"), (1, "fail")])
def test_hc_and_nox_are_sampled_at_2_hz(rate_hz, status):
    assert check(evaluate(RECORD, log=simulation.etc_log(rate_hz)), "sampling_rate").status == status


def test_every_number_is_traced_to_a_paragraph_or_a_field():
    result = evaluate(changed(RECORD, point_deletions=True, gas__dry=["CO"], gas__delays_s={"hc": 2}), log=LOG)
    numbers = [f"details.{key}" for key, value in result.details.items() if isinstance(value, float)]
    assert {*numbers, "measured.PN", "details.regression.power.r2"} <= result.trace.keys()
    for node in result.trace.values():
        assert node["clause"] or node["kind"] == "entered" or node["inputs"]
        assert all(name in result.trace for name in node.get("inputs", ()))
    assert len(result.unconfirmed) == 3


@pytest.mark.parametrize(
    ("hfid_k", "converter_k", "status"), [(453, 328, "pass"), (452.9, 328, "fail"), (473, 327.9, "fail")]
)
def test_the_analysers_are_heated_as_appendix_3_asks(hfid_k, converter_k, status):
    system = {"hfid_temp_k": hfid_k, "nox_converter_temp_k": converter_k}
    calibrated = {name: COMPLETE[name] for name in ("date", "instruments")}
    calibrated["analysers"] = case("etc-diesel-pdp")["analysers"]
    result = evaluate(EXAMPLE | calibrated | {"sampling_system": system})
    assert check(result, "sampling_system").status == status


def test_a_check_names_the_numbers_that_it_compared():
    result = logged({"filter_temp_k": 326 * ONES}, run__tunnel_temp_k=400, run__response_time_s=21)

    def values(check_id):
        return [result.trace[step]["value"] for step in check(result, check_id).rests_on]

    details = result.details
    assert values("cycle_work") == [details[key] for key in ("work_deviation_pct", "work_kwh", "reference_work_kwh")]
    assert values("regression_speed") == [details["regression"]["speed"][k] for k in ("slope", "intercept", "se", "r2")]
    assert [values(each) for each in ("filter_temperature", "sampling_rate", "run_conditions")] == [[326], [2], [21]]


def test_an_entered_value_that_the_log_overrules_or_contradicts_is_named():
    result = logged({"cvs_temp_k": 330 * ONES}, cvs=EXAMPLE["cvs"] | {"temp_deviation_k": 8})
    assert "inlet temperature: the entered 8 K is not used" in check(result, "unused_values").message
    assert "with 322.5 K at the inlet, but the log's mean is 330.0 K" in check(result, "tunnel_plausibility").message


def test_a_gas_engine_measured_dry_is_asked_for_its_fuels_composition():
    result = example(engine__fuel="lpg", gas__dry=["CO"], fuel=None)
    assert "hydrogen-to-carbon" in check(result, "tunnel_plausibility").message


SPLIT = {"mean_per_cm3": 4010, "dilution_1": 10, "dilution_2": 1, "air_density_kg_m3": 1.146, "sample_kg": 2.16}
FILTER = {"filter_mg": 2.4, "sample_kg": 2.16}


@pytest.mark.parametrize(("counter_kg", "sample_kg"), [(0.6, 2.16 * (2.22 - 0.91) / 2.22), (0.1, 2.16 - 0.91)])
@pytest.mark.parametrize(("filter_air", "counter_air"), [(0.91, None), (0.91, 0), (None, 0.91), (0.91, 0.91)])
def test_a_split_flows_secondary_air_counts_wherever_it_is_entered(counter_kg, sample_kg, filter_air, counter_air):
    result = example(
        particulates=FILTER | {"secondary_air_kg": filter_air},
        particles=SPLIT | {"counter_kg": counter_kg, "secondary_air_kg": counter_air},
    )
    assert result.measured["PT"] == near(2.4 / sample_kg * TOTAL_KG / 1000 / WORK_KWH)
    assert "secondary_dilution" not in {each.id for each in result.checks}


def test_a_split_flow_cannot_have_two_amounts_of_secondary_air():
    particles = SPLIT | {"counter_kg": 0.6, "secondary_air_kg": 0.091}
    assert "particles.secondary_air_kg" in refusal_of(changed(EXAMPLE, particles=particles))


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"particulates": FILTER}, "particulates.secondary_air_kg"),
        ({"particulates__secondary_air_kg": 0}, "particulates.secondary_air_kg"),
        ({"particles": SPLIT}, "particles.secondary_air_kg"),
    ],
)
def test_a_sample_without_secondary_air_is_pointed_out(changes, field):
    found = check(example(**changes), "secondary_dilution")
    assert found.status == "warning" and field in found.message


@pytest.mark.parametrize(("temp_k", "status"), [(296, "fail"), (314.9, "fail"), (315, "pass"), (325.1, "fail")])
def test_the_filter_is_held_at_320_k(temp_k, status):
    assert check(example(particulates__filter_temp_k=temp_k), "filter_temperature").status == status
    briefly = np.where(TIME == 900, temp_k, 320.0)
    assert check(logged({"filter_temp_k": briefly}), "filter_temperature").status == status


@pytest.mark.parametrize(
    ("weights", "field"),
    [
        ({"tare_mg": 92.4, "gross_mg": 90.0}, "particulates.gross_mg"),
        ({"filter_mg": -0.11}, "particulates.filter_mg"),
        ({"filter_mg": 2, "background": [{"filter_mg": -0.2, "sample_kg": 1}]}, "particulates.background.0.filter_mg"),
    ],
)
def test_a_filter_that_lost_weight_is_refused(weights, field):
    assert field in refusal_of(changed(EXAMPLE, particulates={"sample_kg": 2.16} | weights))


@pytest.mark.parametrize(
    ("meter", "temp_k", "fails", "is_asked"),
    [
        ({"v0_m3_rev": 0.18}, 323, False, False),
        ({"v0_m3_rev": 0.18}, 323.1, True, False),
        ({"v0_m3_rev": 0.18}, None, False, True),
        ({"v0_m3_rev": 0.18, "temp_k": 320, "temp_deviation_k": 4}, None, True, False),
        ({"kv": 0.34}, 350, False, False),
        ({}, 350, False, True),
    ],
)
def test_a_pump_with_flow_compensation_is_at_most_323_k(meter, temp_k, fails, is_asked):
    column = temp_k and np.where(TIME == 900, temp_k, 310.0)
    found = check(logged({"cvs_temp_k": column}, cvs={"kind": "compensated"} | meter), "run_conditions")
    assert (found.status == "fail", "pump" in found.message.partition("Not given")[2]) == (fails, is_asked)


def test_the_dilution_air_is_judged_in_either_field():
    for changes in ({"run__dilution_air_temp_k": 326}, {"sampling_system__dilution_air_temp_k": 326}):
        assert check(example(**changes), "run_conditions").status == "fail"


@pytest.mark.parametrize(
    ("first", "second", "system", "diluter"),
    [(1000, 1, "pass", "pass"), (10, 30, "pass", "pass"), (10, 31, "pass", "warning"), (101, 10, "fail", "pass")],
)
def test_the_particle_diluters_ranges(first, second, system, diluter):
    result = example(particles=PARTICLES | {"dilution_1": first, "dilution_2": second, "function_checked": True})
    assert [check(result, name).status for name in ("particle_system", "particle_dilution")] == [system, diluter]
