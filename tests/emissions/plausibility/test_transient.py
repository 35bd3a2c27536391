import json

import pytest

from emissions import RecordError
from tests.emissions.plausibility.sweep import Failing
from tests.emissions.transient.helpers import FOLDER


def warnings_of(test):
    return {check.id: check.message for check in test.result().checks if check.status == "warning"}


@pytest.mark.parametrize("path", sorted(FOLDER.glob("*.expected")), ids=lambda path: path.stem)
def test_sound_records_give_no_warning_of_our_own(path):
    is_shifted_wrongly = "regression_torque" in json.loads(path.read_text())["failed_checks"]
    assert set(warnings_of(Failing.as_given(path.stem))) <= ({"data_shift"} if is_shifted_wrongly else set())


def test_pump_revolutions_per_minute_are_refused():
    test = Failing.as_given("etc-diesel-pdp")
    test.record["cvs"]["revolutions"] /= 30
    with pytest.raises(RecordError, match=r"cvs\.revolutions"):
        test.result()


def test_opacity_as_a_fraction_is_pointed_out():
    test = Failing.as_given("elr-20hz")
    test.log["opacity_pct"] = test.log["opacity_pct"] / 100
    assert "opacity_pct" in warnings_of(test)["emission_level"]


def with_stretch(field, change, start_s, end_s, **engine):
    test = Failing.as_given("etc-compensated-10hz-shifted")
    test.record["engine"] |= engine
    stretch = (test.log["time_s"] >= start_s) & (test.log["time_s"] < end_s)
    test.log[field] = test.log[field].copy()
    test.log[field][stretch] = change(test.log[field][stretch])
    return test


@pytest.mark.parametrize(
    ("field", "change", "seconds"),
    [
        ("nox_ppm", lambda values: 0, 10),
        ("nox_ppm", lambda values: -0.2, 60),
        ("nox_ppm", lambda values: values / 60, 60),
        ("nox_ppm", lambda values: 12.5, 120),
        ("hc_ppm", lambda values: 0, 500),
        ("total_kg_h", lambda values: values / 60, 60),
    ],
)
def test_a_dead_or_flat_stretch_of_a_log_is_named(field, change, seconds):
    message = warnings_of(with_stretch(field, change, 1300.05, 1300 + seconds))["dead_channel"]
    assert field in message and "1300.1 s" in message


def test_after_treatment_excuses_a_stretch_near_zero_but_not_a_dead_log():
    assert warnings_of(with_stretch("nox_ppm", lambda values: 0, 900, 1800, aftertreatment=True)) == {}
    assert (
        "nox_ppm"
        in warnings_of(with_stretch("nox_ppm", lambda values: 0, 0, 9999, aftertreatment=True))["dead_channel"]
    )
