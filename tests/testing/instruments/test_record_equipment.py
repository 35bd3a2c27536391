from datetime import date
from itertools import product

import pytest

from emissions.calibration.fuel import FuelTable
from emissions.calibration.kinds import KINDS
from ledger.refusals import BadInput, Refused
from testing import recording, signing
from testing.demo import carry_out
from testing.instruments.addon import Equipment
from testing.instruments.calibration_entries import Entry, add_span_gas, calibrate, retract
from testing.instruments.demo import FUEL, converter
from testing.instruments.equipment import (
    add_batch,
    add_cell,
    add_instrument,
    change_instrument,
    correct_batch,
    move,
    note_repair,
)
from testing.instruments.equipment_list import stays
from testing.instruments.record_equipment import completed, has_moved_on
from tests.emissions.calibration.checks.test_curve import performance
from tests.emissions.calibration.checks.test_cvs import venturi
from tests.emissions.calibration.checks.test_dilution import ratio_check
from tests.emissions.calibration.checks.test_particles import DAILY, STANDARDS, counts
from tests.emissions.transient.helpers import case, changed
from tests.testing.instruments.conftest import check_of

CLAIM = [{"name": "CLD-01", "kind": "NOx", "calibrated_on": "2024-04-01", "valid_until": "2030-01-01", "passed": True}]
PART_2 = FuelTable("R96/02", 2)


def test_a_test_is_invalid_from_the_day_after_the_interval_whatever_its_record_claims(cell, run):
    assert check_of(run("2024-04-15", " CELL  1"))["status"] == "not_checked"
    late = run("2024-04-16", instruments=CLAIM)
    assert late.verdict == "invalid"
    assert "CLD-01: Calibration curve, range 1000: ran out on 2024-04-15." in check_of(late)["message"]
    assert "Appendix 2, 1.10" in check_of(late)["clause"]


def test_the_directive_allows_one_month_and_wants_certificates_for_the_dynamometer(engineer, cell, run):
    add_instrument(engineer, "DYN-01 torque", "torque", cell=cell, date=date(2024, 1, 1))
    on_time, late = (check_of(run(day, case="directive-row-b"))["message"] for day in ("2024-02-15", "2024-02-16"))
    assert "DYN-01 torque: Accuracy: none is on record" in on_time
    assert "CLD-01" not in on_time
    assert "CLD-01: Calibration curve, range 1000: ran out on 2024-02-15" in late


@pytest.mark.parametrize(("day", "name"), [(None, "Cell 1"), ("2024-04-16", None)])
def test_without_cell_or_date_nothing_is_checked_and_no_claim_counts(cell, run, day, name):
    test = run(day, name, instruments=CLAIM)
    assert (test.verdict, check_of(test)["status"]) == ("pass", "not_checked")


def test_a_misspelt_cell_is_refused(cell, run):
    with pytest.raises(BadInput, match=r"“Cell 11” is not one of your test cells\. They are: Cell 1"):
        run("2024-02-01", "Cell 11")


def test_a_laboratory_without_cells_is_judged_by_its_record(cast, run):
    add_cell(cast["other_service"], "Cell 1", ["R96/02"])
    claims = [CLAIM[0] | {"kind": kind} for kind in KINDS]
    assert check_of(run("2024-04-16", instruments=claims))["status"] == "pass"


def test_what_the_cell_lacks_is_left_for_the_signatory_to_attest(cast, cell, run):
    test = run("2024-02-01", until="submitted")
    assert "CO analyser; HC analyser" in check_of(test)["message"] and "NOx" not in check_of(test)["message"]
    with pytest.raises(Refused, match="Calibration"):
        signing.sign(test, cast["signatory"], {name: "Seen" for name in test.result.unchecked if name != "calibration"})


def test_only_what_stood_in_the_cell_and_was_used_counts(engineer, cell, run):
    add_instrument(engineer, "Smoke meter", "opacimeter", cell=cell, date=date(2024, 1, 1))
    add_instrument(engineer, "Tunnel", "cfv", cell=cell, date=date(2024, 1, 1))
    balance = add_instrument(engineer, "Balance", "balance", shared=True, date=date(2024, 2, 1))
    move(engineer, balance, date(2024, 2, 10))
    days = ("2024-01-31", "2024-02-01", "2024-02-09", "2024-02-10")
    assert [run(day).verdict for day in days] == ["pass", "invalid", "invalid", "pass"]
    assert (balance, date(2024, 2, 1), date(2024, 2, 10)) in stays(cell)


def test_a_new_range_is_needed_from_its_day_on(engineer, analyser, run):
    change_instrument(engineer, analyser, "", [100, 1000], date(2024, 3, 1))
    assert [run(day).verdict for day in ("2024-02-29", "2024-03-01")] == ["pass", "invalid"]
    change_instrument(engineer, analyser, "", [1000], date(2024, 1, 1))
    assert run("2024-03-01").verdict == "pass"


def test_an_expired_span_gas_makes_a_test_invalid_and_serves_no_calibration(engineer, cell, analyser, run):
    content = {"component": "CO", "concentration": 900, "unit": "ppm", "tolerance_pct": 1}
    gas = add_span_gas(engineer, "CO-7", Entry("gas", date(2023, 3, 1), content, valid_until=date(2024, 3, 1)))
    move(engineer, gas, date(2024, 1, 1), cell)
    assert [run(day).verdict for day in ("2024-03-01", "2024-03-02")] == ["pass", "invalid"]
    with pytest.raises(BadInput, match="CO-7 could not be used on 2024-03-02"):
        calibrate(engineer, analyser, Entry("converter", date(2024, 3, 2), converter(630), gases=[gas]))


@pytest.mark.parametrize("change", ["repair", "retraction"])
def test_a_change_in_the_equipment_list_stops_the_signature(cast, engineer, analyser, run, change):
    test = run("2024-03-01", until="submitted")
    if change == "repair":
        note_repair(engineer, analyser, date(2024, 2, 20), "New reaction chamber")
    else:
        retract(engineer, analyser.calibrations.get(check_key="curve"), "Another analyser's readings")
    with pytest.raises(Refused) as refused:
        signing.sign(test, cast["signatory"], dict.fromkeys(test.result.unchecked, "Seen"))
    assert refused.value.codes == ["register_changed"]
    signing.send_back(test, engineer, "Evaluate again")
    assert run("2024-03-01", test=test).verdict == "invalid"


def test_a_batch_gives_its_properties_and_cannot_be_contradicted(engineer, run):
    add_batch(engineer, "RF 17", PART_2, FUEL | {"cetane": 51.9})
    test = run(fuel={"batch": "rf 17", "h_to_c": 1.86})
    assert test.version.record["fuel"] == FUEL | {"cetane": 51.9, "batch": "RF 17", "part": 2, "h_to_c": 1.86}
    assert (test.verdict, check_of(test, "reference_fuel")["status"]) == ("invalid", "fail")
    with pytest.raises(BadInput, match=r"Cetane number is 53 in the record, but 51\.9 for the batch RF 17"):
        run(fuel={"batch": "RF 17", "cetane": 53})


def test_another_or_a_corrected_batch_leaves_nothing_of_the_one_before(engineer, run):
    first = add_batch(engineer, "A", PART_2, FUEL)
    add_batch(engineer, "B", FuelTable("R96/02", 1), {"sulphur_pct": 0.15})
    test = run(fuel={"batch": "A"})
    correct_batch(engineer, first, PART_2, {"cetane": 52.5}, "Misread")
    form = recording.working_copy(test).record
    assert completed(test, form)["fuel"] == {"batch": "A", "part": 2, "cetane": 52.5}
    form["fuel"]["batch"] = "B"
    assert completed(test, form)["fuel"] == {"batch": "B", "part": 1, "sulphur_pct": 0.15}


def test_the_cutter_efficiencies_come_from_its_calibration(engineer):
    cell = add_cell(engineer, "Gas cell", ["R49/04"])
    cutter = add_instrument(engineer, "NMC", "cutter", cell=cell, date=date(2024, 1, 1))
    methane, ethane = (
        {"methane_bypass_ppm": 200, "methane_through_ppm": 192},
        {"ethane_bypass_ppm": 150, "ethane_through_ppm": 3},
    )
    calibrate(engineer, cutter, Entry("cutter", date(2024, 1, 1), {"temp_k": 620} | methane | ethane))
    test = recording.open_test(engineer, {})
    record = {
        "edition": "R49/04",
        "cycle": "ETC",
        "cell": "Gas cell",
        "date": "2024-02-01",
        "gas": {"cutter": {"hc_ppm": 18}},
    }
    expected = {"hc_ppm": 18, "methane_efficiency": 0.04, "ethane_efficiency": 0.98}
    assert completed(test, record)["gas"]["cutter"] == pytest.approx(expected)
    with pytest.raises(BadInput, match="Ethane efficiency"):
        completed(test, record | {"gas": {"cutter": expected | {"ethane_efficiency": 0.9}}})


def test_a_malformed_record_is_left_to_the_parser(engineer, cell):
    test = recording.open_test(engineer, {})
    for key, junk in product(("cell", "date", "edition", "fuel", "gas", "particulates"), (5, {}, "", ["x"])):
        assert completed(test, {"cell": "Cell 1", "date": "2024-02-01", "edition": "R96/02", key: junk})[key] == junk


def test_other_wording_of_the_same_facts_is_no_change_in_the_equipment_list(cell, run):
    test = run("2024-02-01")
    rows = [row | {"kind": "Analysator", "check": "Kurve"} for row in test.version.record["instruments"]]
    assert not has_moved_on(test, test.version.record | {"instruments": rows})
    rows[0]["calibrated_on"] = "2024-01-14"
    assert has_moved_on(test, test.version.record | {"instruments": rows})


def test_the_dilution_ratio_is_checked_for_each_installation_unless_a_tracer_gives_it(engineer, cell, run):
    system = add_instrument(engineer, "Mini tunnel", "partial_flow", cell=cell, date=date(2024, 1, 1))
    with pytest.raises(BadInput, match="one engine installation"):
        calibrate(engineer, system, Entry("dilution_ratio", date(2024, 2, 1), ratio_check()))
    calibrate(engineer, system, Entry("dilution_ratio", date(2024, 2, 1), ratio_check(), valid_until=date(2024, 2, 2)))
    assert [run(day).verdict for day in ("2024-01-31", "2024-02-02", "2024-02-03")] == ["invalid", "pass", "invalid"]
    tracer = {"edition": "R96/02", "cell": "Cell 1", "date": "2024-02-03", "particulates": {"dilution": "tracer"}}
    assert {row["name"] for row in completed(recording.open_test(engineer, {}), tracer)["instruments"]} == {"CLD-01"}


def test_the_daily_particle_check_takes_the_annual_gradient_from_the_equipment_list(engineer):
    counter, day = add_instrument(engineer, "PNC", "particle_counter"), date(2024, 2, 1)
    calibrate(engineer, counter, Entry("counter", date(2024, 1, 1), counts([1.08 * each for each in STANDARDS])))
    low = DAILY | counts([0.95 * each for each in STANDARDS])
    with pytest.raises(BadInput, match=r"has the gradient 1\.08"):
        calibrate(engineer, counter, Entry("particle_day", day, low))
    del low["annual_gradient"]
    assert calibrate(engineer, counter, Entry("particle_day", day, low)).verdict == "fail"


def test_a_venturi_coefficient_that_its_calibration_did_not_give_is_reported(cast, engineer):
    cell = add_cell(engineer, "Tunnel cell", ["R49/04"])
    sampler = add_instrument(engineer, "CFV", "cfv", cell=cell, date=date(2024, 1, 1))
    calibrate(engineer, sampler, Entry("cfv", date(2024, 1, 1), venturi([0.34] * 8)))
    remarks = []
    for kv in (0.341, 0.43):
        cvs = {"kind": "cfv", "kv": kv, "pressure_kpa": 97, "temp_k": 320, "duration_s": 1800}
        record = changed(case("etc-published-example"), cvs=cvs, cell=cell.name, date="2024-02-01")
        test = carry_out(recording.open_test(engineer, {}), cast, record, "evaluated")
        remarks.append(" ".join(Equipment().report_section(test).part["discrepancies"]))
    assert remarks[0] == ""
    assert "K_v is 0.43, but the sampler's calibration gave 0.3400" in remarks[1]


@pytest.mark.parametrize("name", ["Z", None])
def test_a_batch_that_the_equipment_list_does_not_know_gets_nothing_of_the_one_before(engineer, run, name):
    add_batch(engineer, "A", PART_2, FUEL)
    test = run(fuel={"batch": "A"})
    run(test=test, fuel=test.version.record["fuel"] | {"batch": name, "cetane": 52.2})
    assert {key: value for key, value in test.version.record["fuel"].items() if key != "batch"} == {"cetane": 52.2}
    assert test.version.record["fuel"].get("batch") == name


def test_an_own_analysis_under_another_name_is_pointed_out(run):
    test = run(fuel=FUEL | {"batch": "Drum 1"})
    assert list(Equipment().doubts(test)) == []
    run(test=test, fuel=FUEL | {"batch": "Drum 2"})
    assert "“Drum 1”, but still has its analysis" in " ".join(Equipment().doubts(test))


def test_an_analysers_further_calibrations_reach_the_test_from_the_equipment_list(engineer, analyser, run):
    readings = {"zero_before": 0, "zero_after": 0, "span_before": 900, "span_after": 900}
    ranges = [{"gas": "NOx", "full_scale": 1000, "span_gas": 900} | readings]
    asked = "NOx analyser's repeatability"
    assert asked in check_of(run("2024-02-01", analysers=ranges), "sampling_system")["message"]

    calibrate(engineer, analyser, Entry("performance", date(2024, 1, 20), performance(full_scale=1000)))
    assert asked not in check_of(run("2024-02-01", analysers=ranges), "sampling_system")["message"]

    calibrate(engineer, analyser, Entry("performance", date(2024, 1, 21), performance(full_scale=1000, noise=21)))
    assert run("2024-02-01", analysers=ranges).verdict == "invalid"


def test_a_stage_v_test_is_invalid_36_days_after_an_analysers_linearity(engineer, run):
    cell, day = add_cell(engineer, "Cell 5", ["2016/1628"]), date(2024, 1, 1)
    analyser = add_instrument(engineer, "QCL-01", "nh3_analyser", ranges=[100], cell=cell, date=day)
    points = [{"reference": ppm, "reading": ppm + 0.1} for ppm in range(0, 100, 10)]
    calibrate(engineer, analyser, Entry("analyser_line", day, {"full_scale": 100, "unit": "ppm", "points": points}))
    calibrate(engineer, analyser, Entry("response_time", day, {"response_s": 9, "rise_s": 3, "recording_hz": 1}))
    on_time, late = (run(when, "Cell 5", case="c1-raw-single-filter") for when in ("2024-02-05", "2024-02-06"))
    assert (on_time.verdict, late.verdict) == ("pass", "invalid")
    assert "Linearity verification, range 100: ran out on 2024-02-05" in check_of(late)["message"]
    assert check_of(late)["clause"].startswith("2017/654 Annex VI, Table 6.4")
