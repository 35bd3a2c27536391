"""The methods that no reference case uses: each must agree with a case, or with the law's formula written out."""

from math import pi

import pytest

from emissions import evaluate
from tests.emissions.records import (
    DIRECTIVE,
    ESC,
    GONE,
    ORIGINAL,
    R96,
    case,
    expected,
    problems_of,
    result_of,
    status_of,
)

WEIGHTS = (0.15, 0.15, 0.15, 0.1, 0.1, 0.1, 0.1, 0.15)
DILUTE = "full-flow-dilute-gases-dry"


def like(name):
    return pytest.approx(expected(name)["measured"], rel=2e-5)


def humidity(mode):
    relative, saturation = mode["rel_humidity_pct"], mode["sat_pressure_kpa"]
    return 6.22 * relative * saturation / (mode["baro_kpa"] - saturation * relative / 100)


def power(mode):
    return 2 * pi * mode["speed_rpm"] * mode["torque_nm"] / 60000


def test_absolute_humidity_gives_what_relative_humidity_does():
    changes = {"modes.*.humidity_g_kg": humidity, "modes.*.rel_humidity_pct": GONE, "modes.*.sat_pressure_kpa": GONE}
    result = result_of(R96, changes)
    assert result.measured == like(R96)
    factors = [[mode["atmospheric_factor"] for mode in r.details["modes"]] for r in (result, result_of(R96))]
    assert factors[0] == pytest.approx(factors[1])


def test_the_saturation_pressure_is_calculated_when_left_out():
    measured = result_of(R96, {"modes.*.sat_pressure_kpa": GONE}).measured
    assert measured == pytest.approx(expected(R96)["measured"], rel=5e-4)


def test_a_dew_point_gives_the_vapour_pressure():
    # The record's own saturation pressure at 297.9 K is 3.115 kPa, to four digits.
    changes = {"modes.2.rel_humidity_pct": GONE, "modes.2.dew_point_k": 297.9}
    assert result_of(R96, changes).details["modes"][1]["vapour_pressure_kpa"] == pytest.approx(3.115, rel=3e-3)


def test_a_modes_own_air_goes_before_ambient():
    ambient = {"intake_temp_k": 300.0, "baro_kpa": 99.0, "humidity_g_kg": 10.71}
    changes = {"ambient": ambient} | {
        f"modes.1.{key}": GONE for key in ("intake_temp_k", "baro_kpa", "rel_humidity_pct")
    }
    first, second = result_of(R96, changes).details["modes"][:2]
    assert first["humidity_g_kg"] == 10.71
    assert first["atmospheric_factor"] == pytest.approx((99 / (99 * 622 / 632.71)) ** 0.7 * (300 / 298) ** 1.5)
    assert second == pytest.approx(result_of(R96).details["modes"][1])


def test_power_stands_in_for_torque_and_wins_over_it():
    alone = result_of(R96, {"modes.*.power_kw": power, "modes.*.torque_nm": GONE})
    assert (alone.measured, alone.verdict) == (like(R96), "pass")
    doubled = result_of(R96, {"modes.*.power_kw": lambda mode: 2 * power(mode)})
    assert doubled.measured["CO"] == pytest.approx(alone.measured["CO"] / 2)


def test_the_intercooler_correction():
    changes = {"gas.nox_correction": "intercooler", "engine.charge_air_temp_k": 318, "modes.*.charge_air_temp_k": 323}
    mode = case(ORIGINAL)["modes"][0]
    factor = 1 / (1 - 0.012 * (humidity(mode) - 10.71) - 0.00275 * (mode["intake_temp_k"] - 298) + 0.00285 * 5)
    assert result_of(ORIGINAL, changes).details["modes"][0]["nox_humidity_factor"] == pytest.approx(factor)


@pytest.mark.parametrize(
    "weights",
    [
        {"tare_mg": 90.0, "gross_mg": 92.248},
        {"tare_mg": 90.0, "gross_mg": 92.1, "backup_tare_mg": 88.0, "backup_gross_mg": 88.148},
    ],
)
def test_tare_and_gross_weights(weights):
    changes = {"particulates.filter_mg": GONE} | {f"particulates.{key}": value for key, value in weights.items()}
    assert result_of(R96, changes).measured == like(R96)


def test_tare_and_gross_weights_of_each_modes_filter():
    changes = {"modes.*.tare_mg": 90.0, "modes.*.gross_mg": lambda m: 90 + m["filter_mg"], "modes.*.filter_mg": GONE}
    assert result_of("multiple-filters", changes).measured == like("multiple-filters")


def by_volume(name, *fields):
    record, changes = case(name), {"particulates.basis": "volume"}
    for field in fields:
        changes[f"modes.*.{field.replace('kg', 'm3')}"] = lambda mode, field=field: mode[field] / 1.293
        changes[f"modes.*.{field}"] = GONE
    if "background" in record["particulates"]:
        changes["particulates.background.*.sample_m3"] = lambda row: row["sample_kg"] / 1.293
        changes["particulates.background.*.sample_kg"] = GONE
    return result_of(name, changes)


def test_a_full_flow_tunnel_by_volume():
    measured, by_mass = (
        by_volume(DILUTE, "total_kg_h", "sample_kg", "secondary_air_kg").measured,
        expected(DILUTE)["measured"],
    )
    assert measured["PT"] == pytest.approx(by_mass["PT"], rel=2e-5)
    assert measured["NOx"] == pytest.approx(by_mass["NOx"] * 0.002053 / 1.293 / 0.001587, rel=2e-5)


@pytest.mark.parametrize(("name", "fields"), [("isokinetic", ["dilution_air_kg_h"]), ("tracer-with-background", [])])
def test_partial_flow_by_volume(name, fields):
    result, mode = by_volume(name, "sample_kg", *fields), case(name)["modes"][0]
    air = mode["air_kg_h"] / (1 + humidity(mode) / 1000) / 1.293 * (1 + 1.608 * humidity(mode) / 1000)
    assert result.details["modes"][0]["exhaust_wet_m3_h"] == pytest.approx(air + 0.746 * mode["fuel_kg_h"])
    assert result.measured["PT"] == pytest.approx(expected(name)["measured"]["PT"], rel=5e-3)


def test_the_dilution_airs_humidity_is_mixed_under_r96_and_alone_under_r49():
    changes, mode = {"modes.*.dilution_humidity_g_kg": 2.0}, case(DILUTE)["modes"][0]
    share = (mode["co2_pct"] + (mode["co_ppm"] + mode["hc_ppm"]) * 1e-4) / 13.4
    for name, mixed in ((DILUTE, 2 * (1 - share) + humidity(mode) * share), ("esc-full-flow", 2)):
        water = result_of(name, changes).details["modes"][0]["dilution_water"]
        assert water == pytest.approx(1.608 * mixed / (1000 + 1.608 * mixed))


def test_the_fuels_composition_counts_in_the_original_text_and_not_from_supplement_1():
    changes = {"fuel.h_to_c": 1.88}
    later = result_of("co2-dry-to-wet-original", {"edition": "R96/00-S1", "fuel.h_to_c": 2.2})
    assert result_of("co2-dry-to-wet-original", changes).measured == pytest.approx(later.measured)


def test_r49_takes_the_stoichiometric_factor_from_the_fuel():
    row = result_of("esc-full-flow", {"fuel.h_to_c": 1.8}).details["modes"][1]
    assert row["stoichiometric_factor"] == pytest.approx(100 / (1 + 0.9 + 3.76 * 1.45))


def test_weighted_co2_and_fuel_consumption():
    modes, details = case("all-gases-wet")["modes"], result_of("all-gases-wet").details

    def weighted(value):
        return sum(value(mode) * weight for mode, weight in zip(modes, WEIGHTS, strict=True))

    co2 = weighted(lambda mode: 15.19 * mode["co2_pct"] * (mode["air_kg_h"] + mode["fuel_kg_h"]))
    assert details["co2_g_kwh"] == pytest.approx(co2 / weighted(power))
    assert details["fuel_g_kwh"] == pytest.approx(1000 * weighted(lambda mode: mode["fuel_kg_h"]) / weighted(power))
    assert "co2_g_kwh" not in result_of(R96, {"modes.3.co2_pct": GONE}).details


def test_a_measured_exhaust_flow_under_the_directive():
    changes = {"gas.exhaust_flow": "direct", "modes.*.exhaust_kg_h": lambda mode: mode["air_kg_h"] + mode["fuel_kg_h"]}
    assert result_of(DIRECTIVE, changes).measured == like(DIRECTIVE)


@pytest.mark.parametrize(("weight", "verdict"), [(1, "fail"), (9, "pass")])
def test_repeat_cycles_are_averaged_or_weighted(weight, verdict):
    during = {"name": "With regeneration", "CO": 1.0, "HC": 0.3, "NOx": 4.5, "PT": 0.2}
    result = result_of(ESC, {"engine.aftertreatment": True, "regeneration": {"weight": weight, "cycles": [during]}})
    own = expected(ESC)["measured"]
    assert result.details["this_cycle"] == like(ESC)
    assert result.final == pytest.approx({k: (weight * v + during[k]) / (weight + 1) for k, v in own.items()}, rel=2e-5)
    assert result.verdict == verdict


@pytest.mark.parametrize(("name", "engine_fuel"), [(DIRECTIVE, "diesel"), (ESC, "diesel"), (ESC, "ng")])
def test_a_particulate_background_is_taken_off_with_13_4_over_the_diluted_co2(name, engine_fuel):
    """88/77/EEC Annex V, DAF; R49 Annex 4, 4.7.3. With 1.34 % CO₂, nine tenths of the sample are dilution air."""
    record = case(name)
    sample_kg = sum(mode["sample_kg"] - mode.get("secondary_air_kg", 0) for mode in record["modes"])
    share = 0.02 / 2 * 0.9 / (record["particulates"]["filter_mg"] / sample_kg)
    changes = {
        "engine.fuel": engine_fuel,
        "particulates.background": [{"filter_mg": 0.02, "sample_kg": 2}],
        "modes.*.dilute_co2_pct": 1.34,
    }
    result = evaluate(case(name, changes))
    assert result.measured["PT"] == pytest.approx(expected(name)["measured"]["PT"] * (1 - share), rel=2e-5)
    assert "Annex" in result.trace["details.modes.1.dilution_factor"]["clause"]


def test_repeat_cycles_need_after_treatment():
    repeats = {"cycles": [{"name": "Second", "CO": 0.9, "HC": 0.2, "NOx": 4.2, "PT": 0.07}]}
    assert [problem.path for problem in problems_of(case(ESC, {"regeneration": repeats}))] == ["regeneration"]


@pytest.mark.parametrize("engine", [{"engine.aspiration": "natural"}, {"engine.charge_air_cooled": False}])
def test_the_intercooler_correction_needs_an_intercooler(engine):
    changes = {"gas.nox_correction": "intercooler", "engine.charge_air_temp_k": 298, "modes.*.charge_air_temp_k": 330}
    assert [problem.path for problem in problems_of(case(ORIGINAL, changes | engine))] == ["gas.nox_correction"]


@pytest.mark.parametrize(("entered", "status"), [(None, None), (0, "warning")])
def test_the_declared_auxiliaries_count_in_every_mode(entered, status):
    changes = {"engine.aux_power_kw": {"intermediate": 2.39, "rated": 3.5}, "modes.*.aux_power_kw": entered}
    assert result_of(DIRECTIVE, changes).measured == like(DIRECTIVE)
    assert status_of("declared_auxiliaries", DIRECTIVE, changes) == status


def test_declared_auxiliaries_are_refused_where_they_would_not_count():
    [problem] = problems_of(case(ESC, {"engine.aux_power_kw": {"rated": 3}}))
    assert problem.path == "engine.aux_power_kw"
