import json

import pytest

from emissions import RecordError, evaluate
from emissions.verdict import rejudge
from tests.emissions.records import DIRECTIVE, ESC, GONE, ORIGINAL, R96, SUPPLEMENT_1, case, result_of

NO_FACTORS = {"kind": "additive", "CO": 0, "HC+NOx": 0, "PT": 0}
SEPARATE, JOINT = ("CO", "HC", "NOx", "PT"), ("CO", "HC+NOx", "PT")
# (record, level, net power, purpose, limits), copied from the texts' tables.
LIMITS = [
    *((name, GONE, 130, "approval", (5, 1.3, 9.2, 0.54)) for name in (ORIGINAL, SUPPLEMENT_1)),
    (ORIGINAL, GONE, 75, "approval", (5, 1.3, 9.2, 0.70)),
    (ORIGINAL, GONE, 37, "approval", (6.5, 1.3, 9.2, 0.85)),
    ("band-f-separate-limits", "D", 18, "approval", (5.5, 1.5, 8.0, 0.8)),
    ("band-f-separate-limits", "E", 560, "approval", (3.5, 1.0, 6.0, 0.2)),
    ("band-f-separate-limits", "F", 75, "approval", (5.0, 1.0, 6.0, 0.3)),
    ("band-f-separate-limits", "G", 37, "approval", (5.0, 1.3, 7.0, 0.4)),
    (R96, "H", 130, "approval", (3.5, 4.0, 0.2)),
    (R96, "I", 75, "cop", (5.0, 4.0, 0.3)),
    (R96, "J", 37, "approval", (5.0, 4.7, 0.4)),
    (R96, "K", 19, "approval", (5.5, 7.5, 0.6)),
    (DIRECTIVE, "A", 210, "approval", (4.5, 1.1, 8.0, 0.36)),
    (DIRECTIVE, "A", 85, "approval", (4.5, 1.1, 8.0, 0.612)),
    (DIRECTIVE, "A", 210, "cop", (4.9, 1.23, 9.0, 0.4)),
    (DIRECTIVE, "A", 85, "cop", (4.9, 1.23, 9.0, 0.68)),
    (DIRECTIVE, "B", 210, "approval", (4.0, 1.1, 7.0, 0.15)),
    (DIRECTIVE, "B", 210, "cop", (4.0, 1.1, 7.0, 0.15)),
    (ESC, "A", 300, "approval", (2.1, 0.66, 5.0, 0.10)),
    (ESC, "B1", 300, "approval", (1.5, 0.46, 3.5, 0.02)),
    (ESC, "B2", 300, "approval", (1.5, 0.46, 2.0, 0.02)),
    (ESC, "C", 300, "approval", (1.5, 0.25, 2.0, 0.02)),
]


def scaled_to(record, final, wanted):
    """The record with its readings scaled so that it gives the final values wanted."""
    record = json.loads(json.dumps(record))
    for name, value in wanted.items():
        if name == "PT":
            record["particulates"]["filter_mg"] *= value / final[name]
            continue
        for row in record["modes"] + record.get("control_points", []):
            for field in {f"{gas.lower()}_ppm" for gas in name.split("+")} & set(row):
                row[field] *= value / final[name]
    return record


@pytest.mark.parametrize(("name", "level", "power", "purpose", "values"), LIMITS)
def test_each_limit_below_on_and_above(name, level, power, purpose, values):
    changes = {"engine.net_power_kw": power, "purpose": purpose, "gas.dry_to_wet": "fuel_air"}
    changes |= {} if level is GONE else {"level": level}
    record = case(name, changes | ({"deterioration": NO_FACTORS} if name == R96 else {}))
    limits = dict(zip(JOINT if len(values) == 3 else SEPARATE, values, strict=True))
    first = evaluate(record, trace=False)
    assert first.limits == limits
    for pollutant, limit in limits.items():
        others = {other: value / 2 for other, value in limits.items()}
        records = [scaled_to(record, first.final, others | {pollutant: limit * f}) for f in (1 - 1e-8, 1, 1 + 1e-8)]
        assert [evaluate(record, trace=False).verdict for record in records] == ["pass", "pass", "fail"]


def test_an_invalid_test_is_invalid_even_when_over_a_limit_and_keeps_its_values():
    result = result_of("band-d-nox-fail", {"modes.1.duration_s": 10})
    assert result.verdict == "invalid"
    assert result.final["NOx"] > result.limits["NOx"]


def test_negative_additive_factors_count_as_zero():
    result = result_of(R96, {"deterioration.CO": -0.5})
    assert result.final["CO"] == result.measured["CO"]


def test_separate_additive_factors_are_floored_before_they_are_added():
    result = result_of(R96, {"deterioration.HC+NOx": GONE, "deterioration.HC": -0.2, "deterioration.NOx": 0.3})
    assert result.final["HC+NOx"] == pytest.approx(0.2441427 + 3.230702 + 0.3)


def test_the_sulphur_adjustment_comes_before_deterioration():
    fuel = {"part": 1, "sulphur_pct": 0.05}
    result = result_of("band-h-multiplicative", {"fuel": fuel, "deterioration.PT": 2})
    adjustment = result.details["fuel_g_kwh"] * 0.0917 * (0.0015 - 0.0005)
    assert result.final["PT"] == pytest.approx(2 * (result.measured["PT"] + adjustment))
    assert rejudge(result.as_dict(), case("band-h-multiplicative")["deterioration"] | {"PT": 2}).final == result.final


def test_a_stored_result_is_judged_again_with_other_factors():
    stored = json.loads(json.dumps(result_of(R96).as_dict()))
    assert rejudge(stored, NO_FACTORS | {"HC+NOx": 0.52}).verdict == "pass"
    worse = rejudge(stored, NO_FACTORS | {"HC+NOx": 0.53})
    assert (worse.verdict, worse.final["HC+NOx"]) == ("fail", pytest.approx(3.474844 + 0.53))
    assert rejudge(result_of("analyser-drift").as_dict(), NO_FACTORS).verdict == "invalid"


@pytest.mark.parametrize("factors", [None, {"kind": "additive", "CO": 0}, NO_FACTORS | {"PT": "x"}])
def test_judging_again_needs_whole_factors(factors):
    with pytest.raises(RecordError, match="eterioration"):
        rejudge(result_of(R96).as_dict(), factors)
