import pytest

from tests.emissions.records import DIRECTIVE, ESC, R96, case, entries, result_of, status_of

METER = {
    "name": "Fuel meter",
    "kind": "fuel",
    "calibrated_on": "2026-01-10",
    "valid_until": "2026-07-10",
    "passed": True,
}
# What raw gases with air and fuel flow, and a partial-flow system with flow measurement, rest on.
KINDS = ["CO", "HC analyzer", "nox_analyser", "Gas sampling system", "speed", "torque", "fuel_flow", "air_flow"]
KINDS += ["temperature", "barometer", "humidity", "sample_flow", "diluted_flow", "partial_flow", "balance"]


def listed(*kinds):
    return [METER | {"name": kind, "kind": kind, "valid_until": None, "no_expiry": True} for kind in kinds]


@pytest.mark.parametrize(("field", "before"), [("zero_after", 0), ("span_after", 2250)])
@pytest.mark.parametrize(("name", "edge", "on_it"), [(R96, 45, "fail"), (ESC, -45, "fail"), (DIRECTIVE, 62.5, "pass")])
def test_drift_inside_on_and_outside(name, edge, on_it, field, before):
    changes = [{f"analysers.0.{field}": before + edge * factor} for factor in (0.9999, 1, 1.0001)]
    assert [status_of("analyser_drift", name, c) for c in changes] == ["pass", on_it, "fail"]


def test_an_analyser_left_out_is_named():
    [check] = entries(result_of(R96, {"analysers": lambda record: record["analysers"][:2]}), "analyser_drift")
    assert (check.status, "NOx" in check.message) == ("not_checked", True)


def test_the_directives_span_gas_is_pointed_out():
    assert [status_of("span_gas", DIRECTIVE, {"analysers.0.span_gas": ppm}) for ppm in (1875, 1874)] == [
        "pass",
        "warning",
    ]


@pytest.mark.parametrize(
    ("date", "instrument", "status"),
    [
        ("2026-01-09", METER, "fail"),
        ("2026-01-10", METER, "pass"),
        ("2026-07-10", METER, "pass"),
        ("2026-07-11", METER, "fail"),
        ("2026-03-01", METER | {"passed": False}, "fail"),
        ("2026-03-01", {"name": "Balance", "kind": "balance"}, "fail"),
        ("2026-11-01", METER | {"valid_until": None, "no_expiry": True}, "pass"),
        ("2026-03-01", METER | {"valid_until": None}, "fail"),
        ("2026-03-01", METER | {"fault": "It was repaired since."}, "fail"),
        (None, METER, "not_checked"),
        ("2026-03-01", None, "not_checked"),
    ],
)
def test_calibration_on_the_date_of_the_test(date, instrument, status):
    changes = {"date": date, "instruments": [instrument, *listed(*KINDS)] if instrument else []}
    assert status_of("calibration", R96, changes) == status


@pytest.mark.parametrize("left_out", KINDS)
def test_an_instrument_that_the_method_rests_on_must_be_listed(left_out):
    rest = listed(*(kind for kind in KINDS if kind != left_out))
    assert status_of("calibration", R96, {"date": "2026-03-01", "instruments": rest}) == "not_checked"


def test_the_instruments_that_are_not_listed_are_named():
    changes = {"date": "2026-03-01", "instruments": listed("CO"), "gas.dry_to_wet": "co2"}
    [check] = entries(result_of(R96, changes), "calibration")
    assert "CO₂ analyser; HC analyser; NOx analyser" in check.message
    assert "CO analyser" not in check.message and "Exhaust flow meter" not in check.message


@pytest.mark.parametrize("name", [R96, ESC])
@pytest.mark.parametrize(
    ("readings", "status"),
    [
        ({"span_gas": 2000, "span_before": 2000}, "pass"),
        ({"span_gas": 1999, "span_before": 1999}, "warning"),
        ({"span_before": 2350, "zero_before": -100}, "pass"),
        ({"span_before": 2351}, "warning"),
        ({"zero_before": -101}, "warning"),
    ],
)
def test_the_verification_before_the_test_takes_80_and_4_per_cent_of_full_scale(name, readings, status):
    """R96 Annex 4, Appendix 2, 1.6; R49 Annex 4, Appendix 3, 3.4. The range is 2,500 ppm, its span gas 2,250."""
    assert status_of("span_gas", name, {f"analysers.0.{key}": value for key, value in readings.items()}) == status


@pytest.mark.parametrize(
    ("name", "status"),
    [(R96, "pass"), ("carbon-balance-flow", "not_checked"), ("full-flow-dilute-gases-wet", "not_checked")],
)
def test_the_co2_analyser_is_rechecked_where_the_result_rests_on_it(name, status):
    analysers = [analyser for analyser in case(R96)["analysers"] if analyser["gas"] != "CO2"]
    assert status_of("analyser_drift", name, {"analysers": analysers}) == status
