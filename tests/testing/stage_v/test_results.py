"""The page, workbook and report of Stage V results. Expected numbers are those of the reference cases."""

import io
import re
from urllib.parse import parse_qs, urlsplit

import pytest
from openpyxl import load_workbook

from approvals.workspace import OrderingApplications
from testing.demo import simulated_record
from testing.record_paths import label_of
from testing.stage_v.power import power_tables, setting_table
from testing.stage_v.report import numbered_form
from tests.approvals.helpers import application_in, body_with, parent_test
from tests.reports.pdfs import letters
from tests.testing.helpers import ordered_test
from tests.testing.stage_v.helpers import evaluated, expected, report_of, traced_numbers, words_of


def page_of(web, test, tab=""):
    answer = web("engineer").get(f"/tests/{test.pk}/{tab}")
    assert answer.status_code == 200
    return answer.text


def items_of(test):
    return {item["number"]: item for part in test.report.snapshot["form"]["sections"] for item in part["entries"]}


def texts(table):
    return {row["label"]: [cell["text"] for cell in row["cells"]] for row in table["rows"]}


@pytest.mark.parametrize(
    "name",
    [
        "c1-raw-single-filter",
        "d2-generator-full-flow",
        "g2-hand-start-carbon-balance",
        "rmc-c1-over-560-kw",
        "rmc-g2-invalid",
        "nrtc-point-deletions",
    ],
)
def test_every_number_of_the_page_opens_to_its_step(cast, web, name):
    test = evaluated(cast, name)
    pages = "".join(page_of(web, test, tab) for tab in ("", "calculation/", "record/"))
    steps = {parse_qs(urlsplit(address).query)["id"][0] for address in traced_numbers(pages)}
    trace = test.result.workings.trace
    assert {name for name, node in trace.items() if name.startswith("details.")} <= steps <= set(trace)
    assert not re.search(r"\de\+\d\d", words_of(pages))


def test_a_discrete_test_shows_particles_ammonia_speeds_and_the_point_that_fails(cast, web):
    test = evaluated(cast, "c1-control-point-exceeded")
    words = words_of(page_of(web, test))
    assert "PN #/kWh 3.87 × 10¹¹ 3.87 × 10¹¹ 1 × 10¹²" in words
    assert "CO₂ g/kWh 696.9 NH₃ ppm 3.918" in words and "100 % speed (min⁻¹) 2238" in words
    assert "1.31 too high" in words and "Point 2: NOx too high" in words and "Point 1: " not in words

    book = load_workbook(io.BytesIO(web("engineer").get(f"/tests/{test.pk}/workbook/").getvalue()))
    measured = {row[0]: row[2] for row in book["Result"].values}
    assert (measured["PN"], measured["NH₃"]) == pytest.approx((3.870196e11, 3.918345), rel=1e-4)
    assert any(row[4] == pytest.approx(1.314444, rel=1e-4) for row in book["Each control point"].values)


def test_a_small_engine_shows_where_particulates_are_not_judged(cast, web):
    test = evaluated(cast, "c1-small-engine-pt-carve-out")
    words = words_of(page_of(web, test))
    assert "Particulates not judged" in words and "1.57 not judged" in words and "too high" not in words
    # Annex V, 2.1.2: its edge runs from speed B through 50 % of the power at 2,400 min⁻¹ to 70 % at n_hi.
    details = test.result.data["details"]
    corner, low, high = details["particulates_carve_out"], details["n_lo_rpm"], details["n_hi_rpm"]
    assert corner[0][0] == pytest.approx((low + high) / 2)
    assert min(corner) == pytest.approx([2400, 0.5 * 14 * 9549.3 / 2400], rel=1e-3)
    assert max(corner) == pytest.approx([high, 0.7 * 14 * 9549.3 / high], rel=1e-3)


def test_the_report_of_a_discrete_test_follows_the_numbered_form(cast, run_jobs):
    test = evaluated(cast, "example-parent-c1")
    text, items = letters(report_of(cast, test, run_jobs)), items_of(test)
    for words in (
        "1.3.Companynameandaddressofmanufacturer:notstated",
        "2.3.Enginecategoryandsub-category:NRE-v-5",
        "6.1.100%speed(min⁻¹):2289",
        "6.2.Intermediatespeed(min⁻¹):1417",
        "9.3.3.CycleweightedCO₂(g/kWh):708.7",
        "9.3.4.CycleweightedNH₃(ppm):3.896",
        "NRSCfinalresultwithDF0.9790.1100.147–0.006963.47×10¹¹C1",
        "Notchecked,andattestedbythesignatory",
    ):
        assert words in text
    assert not any(number.startswith("10.") for number in items)
    assert texts(items["9.3.2"]["table"])["DF, multiplicative"] == ["1.3", "1.3", "1.15", "–", "1.05", "1"]
    assert texts(items["9.4"]["table"])["Control point 1"][2:] == [
        *("0.727", "0.0636", "0.132", "–", "0.00784", "3.91 × 10¹¹")
    ]


def test_the_report_states_the_records_particulars_or_why_it_has_none(cast):
    def stated(**particulars):
        test = evaluated(cast, "g2-hand-start-carbon-balance", report=particulars)
        sections = numbered_form(test, test.result)["sections"]
        return {
            each["number"]: each.get("text") or each.get("lacking") for part in sections for each in part["entries"]
        }

    items = stated(
        type="primary",
        nox_control_document="D-4",
        mechanical_tampering_document="D-7",
        ecu_torque_used=True,
        ecu_torque_agrees=False,
        ecu_torque_factor=0.91,
        fuel_make="Example Fuels",
        lubricant_make="Example Oils",
        lubricant_viscosity="10W-40",
        lubricant_mixed=False,
        altitude_m=420,
    )
    assert [items[number] for number in ("1.10", "3.3", "3.4", "3.5", "3.7", "3.8", "3.8.1", "3.8.2")] == [
        *("Primary test", "Not applicable", "D-4", "not stated", "D-7", "Yes", "No", "0.91")
    ]
    assert [items[number] for number in ("4.2.1", "5.1", "5.3", "5.4")] == [
        "Example Fuels",
        "Example Oils",
        "10W-40",
        "No",
    ]
    assert items["8.1.1"].startswith("420 m; ") and "5.4.1" not in items

    items = stated(type="supplementary", lubricant_mixed=True, lubricant_pct=2)
    assert [items[number] for number in ("1.10", "3.5", "5.4.1", "8.1.1")] == [
        *("Supplementary test", "Not applicable", "2", "Not applicable")
    ]


def test_a_ramped_test_at_one_speed_has_its_page_and_report(cast, web, run_jobs):
    test, case = evaluated(cast, "rmc-d2-venturi-bags"), expected("rmc-d2-venturi-bags")
    words = words_of(page_of(web, test))
    assert "A cycle at one speed has no line to fit" in words and "NOx emitted so far" in words
    assert "Delete the points" not in words and "Motoring" not in words and "Mapping curve" not in words
    assert f"Actual cycle work (kWh) {case['details']['work_kwh']:.2f}" in words

    text, items = letters(report_of(cast, test, run_jobs)), items_of(test)
    assert texts(items["9.1"]["table"]) == {"Discrete mode": ["", "", ""], "RMC": ["", "X", ""]}
    assert texts(items["9.2"]["table"])["100 %"] == ["96.00"]
    factors = texts(items["9.3.2"]["table"])["k_ru / k_rd, multiplicative"]
    assert factors == ["1.050", "1.100", "1.200", "–", "1.150", "1.400"]
    assert f"11.2.CO₂result:{case['details']['co2_g_kwh']:.1f}g/kWh" in text
    assert "6.1.1.100%speeddeterminedby:Declaredratedspeed" in text and "R49" not in text


def test_each_run_of_an_nrtc_has_its_own_numbers(cast, web):
    test = evaluated(cast, "nrtc-fails-only-through-cold-run")
    runs, words = expected("nrtc-fails-only-through-cold-run")["details"]["runs"], words_of(page_of(web, test))
    assert f"Actual cycle work (kWh) {runs['cold']['work_kwh']:#.4g} {runs['hot']['work_kwh']:#.4g}" in words
    assert f"Cold start {runs['cold']['emitted']['CO'] / runs['cold']['work_kwh']:#.4g}" in words
    assert "Cold run: Particulates" in words_of(page_of(web, test, "record/"))
    assert label_of(test.version.record, "runs.hot.shift_s") == "Hot run: Data shift (s)"
    assert "Hot run" in words_of(page_of(web, test, "number/?id=details.runs.hot.work_kwh"))


def test_the_application_names_the_manufacturer_and_a_test_outside_one_names_none(cast):
    application = application_in("testing", cast, body_with(trade_name="Example"))
    named = OrderingApplications().named_in_report(parent_test(application))
    assert named["make"] == "Example" and named["manufacturer"].startswith("Example Engine Works\n")
    assert application.reference in named["information_document"]
    assert OrderingApplications().named_in_report(ordered_test(cast)) == {}


def test_auxiliaries_count_in_net_power_and_come_off_the_settings():
    """At 2,000 min⁻¹, 477.465 N·m are 100 kW and 19.0986 N·m are 4 kW."""
    engine = {"net_power_kw": 104, "aspiration": "turbo", "rated_speed_rpm": 2000}
    record = simulated_record("rmc-c1-over-560-kw") | {"level": "NRE-v-2", "cycle": "RMC-G2"}
    curve = [[700, 400], [2000, 477.465], [2200, 0]]
    record["engine"] = engine | {"idle_speed_rpm": 800, "full_load": curve, "aux_torque_nm": [[2000, 19.0986]]}
    missing, fitted, net = power_tables(record)
    assert missing is None and fitted["rows"][0]["cells"][-1]["text"] == "4.000"
    assert [cells[-1] for cells in texts(net).values()] == ["2000", "100.0", "0", "4.000", "104.0"]
    assert texts(setting_table(record, {}))["50 %"] == ["–", "48.00"]
