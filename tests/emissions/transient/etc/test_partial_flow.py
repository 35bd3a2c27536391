"""R49 Annex 4, 3.2, against a balance worked out here."""

import numpy as np
import pytest

from emissions import entry, evaluate
from emissions.calibration.kinds import circumstances
from emissions.transient import simulation
from tests.emissions.transient.helpers import changed, check, refusal_of

RECORD = changed(
    simulation.etc_record(),
    cvs=None,
    particles=None,
    ambient={"intake_temp_k": 298, "baro_kpa": 100, "humidity_g_kg": 12.8},
    partial_flow={"exhaust_flow": "air_fuel", "equivalence": "Study 12", "approved": True},
    gas={"dry": []},
    particulates={"filter_mg": 1.2, "sample_kg": 1.5, "filter_temp_k": 318},
)
FEEDBACK = {name: simulation.etc_log(2)[name] for name in ("time_s", "speed_rpm", "torque_nm")}
FIRST = FEEDBACK["time_s"] <= 900


def halves(first, second):
    return np.where(FIRST, float(first), float(second))


# A quarter of an hour at 600 kg/h of exhaust and one at 1,200: 150 and 300 kg. The tunnel takes a two-thousandth of it.
LOG = FEEDBACK | {
    "air_kg_h": halves(588, 1164),
    "fuel_kg_h": halves(12, 36),
    "co_ppm": halves(200, 100),
    "hc_ppm": halves(40, 20),
    "nox_ppm": halves(200, 400),
    "co2_pct": halves(4.2, 6.3),
    "total_kg_h": halves(3.6, 3.6),
    "dilution_air_kg_h": halves(3.3, 3.0),
}
# K_H,D of the text's worked example, which has the same humidity.
NOX_FACTOR = 1 / (1 - 0.0182 * (12.8 - 10.71))


def result_of(columns=None, **changes):
    return evaluate(changed(RECORD, **changes), log=LOG | (columns or {}))


def grams(result):
    return {name: value * result.details["work_kwh"] for name, value in result.measured.items()}


def test_the_masses_of_raw_gases_and_a_partial_flow():
    result = result_of()
    # Dilution ratios of 12 and 6 make 150 × 12 + 300 × 6 = 3,600 kg.
    assert result.details["diluted_mass_kg"] == pytest.approx(3600)
    assert grams(result) == pytest.approx(
        {
            "CO": 0.000966 * (200 * 150 + 100 * 300),
            "HC": 0.000479 * (40 * 150 + 20 * 300),
            "NOx": 0.001587 * NOX_FACTOR * (200 * 150 + 400 * 300),
            "PT": 1.2 / 1.5 * 3600 / 1000,
        }
    )
    assert [each.id for each in result.checks if each.status == "fail"] == []
    assert {"heat_exchanger", "secondary_dilution", "carbon_balance"}.isdisjoint(
        each.id for each in result.checks if each.status != "pass"
    )
    assert result.trace["details.nox_g"]["clause"] == "R49 Annex 4, 3.2, 4.5.4"


def test_a_dry_gas_is_made_wet_sample_by_sample():
    def wet(fuel, air):
        return 1 - 1.969 / (1 + fuel / air) * fuel / (air / 1.0128) - 1.608 * 12.8 / (1000 + 1.608 * 12.8)

    expected = 0.000966 * (200 * 150 * wet(12, 588) + 100 * 300 * wet(36, 1164))
    assert grams(result_of(gas__dry=["CO"]))["CO"] == pytest.approx(expected)


def test_a_measured_exhaust_flow_and_a_delayed_analyser_give_the_same():
    columns = {"exhaust_kg_h": halves(600, 1200), "air_kg_h": halves(1, 1), "nox_ppm": np.roll(LOG["nox_ppm"], 6)}
    other = result_of(columns, partial_flow__exhaust_flow="direct", gas__delays_s={"nox": 3})
    assert other.measured == pytest.approx(result_of().measured)


@pytest.mark.parametrize(
    ("check_id", "columns", "changes", "status"),
    [
        ("partial_flow", {}, {}, "pass"),
        ("partial_flow", {}, {"partial_flow__equivalence": None}, "not_checked"),
        ("partial_flow", {}, {"partial_flow__approved": None}, "not_checked"),
        ("partial_flow", {}, {"partial_flow__approved": False}, "fail"),
        ("dilution_ratio", {"dilution_air_kg_h": halves(3.15, 2.7)}, {}, "pass"),
        ("dilution_ratio", {"dilution_air_kg_h": halves(3.15, 2.69)}, {}, "fail"),
        ("filter_temperature", {"filter_temp_k": halves(300, 325)}, {}, "pass"),
        ("filter_temperature", {"filter_temp_k": halves(300, 325.1)}, {}, "fail"),
        ("sample_proportion", {}, {}, "pass"),
        ("sample_proportion", {"dilution_air_kg_h": halves(3.2, 3.0)}, {}, "warning"),
        ("carbon_balance", {"co2_pct": halves(3, 4)}, {}, "warning"),
    ],
)
def test_its_checks(check_id, columns, changes, status):
    assert check(result_of(columns, **changes), check_id).status == status


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"cvs": {"kind": "compensated"}}, "(cvs) belongs to a full-flow tunnel"),
        ({"gas__average": {"co_ppm": 20}}, "(gas.average) belongs to a full-flow tunnel"),
        ({"engine__fuel": "lpg"}, "diesel engines only"),
        ({"partial_flow": None}, "(cvs) is missing"),
        ({"partial_flow__exhaust_flow": "direct"}, "exhaust_kg_h"),
    ],
)
def test_what_is_refused(changes, words):
    assert words in refusal_of(changed(RECORD, **changes), LOG)


def test_a_tunnel_that_takes_no_exhaust_is_refused_with_the_row():
    # 900.5 s is the 1,802nd sample, under a row of headings.
    assert "row 1803" in refusal_of(RECORD, LOG | {"dilution_air_kg_h": halves(3.3, 3.6)})


def test_the_form_and_the_instruments_follow_the_system():
    def sections(record):
        return {section.key for section in entry.sections(record)} & {"cvs", "partial_flow", "gas.background"}

    assert sections(RECORD) == {"partial_flow"}
    assert sections(simulation.etc_record()) == {"cvs", "gas.background"}
    assert sections({"edition": "R49/04", "cycle": "ETC"}) == {"cvs", "partial_flow", "gas.background"}
    during = circumstances(RECORD)
    assert {"air_flow", "fuel_flow", "diluted_flow"} <= during and "full_flow" not in during
