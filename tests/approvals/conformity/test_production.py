from datetime import date

import pytest
from django.urls import reverse

from approvals.conformity.production.acts import Entry, log_tests
from approvals.conformity.production.pasting import log_pasted, read_rows
from approvals.conformity.production.stability import stability_of
from ledger.refusals import BadInput
from tests.approvals.conformity.conftest import refusal

MEASURED = {"CO": 1.0, "HC": 0.28, "NOx": 3.6, "PT": 0.282}
ENTRY = {"serial_number": "P-1", "tested_on": "2024-03-01", "measured": MEASURED}


def test_control_limits_lie_2_66_mean_steps_from_the_mean():
    stability = stability_of([10, 12] * 5)
    assert (stability.centre, stability.signals) == (11, {})
    assert (stability.lower, stability.upper) == pytest.approx((11 - 5.32, 11 + 5.32), abs=0.002)


@pytest.mark.parametrize(
    ("values", "signals"),
    [
        ([10, 12] * 15 + [30], {30: "beyond_control_limit"}),
        ([10, 13] * 3 + [10] + [12] * 7 + [10], {}),
        ([10, 13] * 3 + [10] + [12] * 8 + [10], {14: "run"}),
        ([0.1] * 12, {}),
    ],
)
def test_an_outlier_and_a_run_of_eight_are_signals(values, signals):
    assert stability_of(values).signals == signals


def test_nine_values_give_no_control_limits():
    assert stability_of([1, 2, 3] * 3) is None


def test_a_logged_test_is_judged_with_the_deterioration_factors(approval, post, api):
    path = f"approvals/{approval.pk}/production-tests"
    on_the_limits = post("manufacturer", path, **ENTRY).json()
    assert on_the_limits["final"] == pytest.approx({"CO": 1.21, "HC+NOx": 4.0, "PT": 0.3})
    assert on_the_limits["within_limits"] and not approval.corrective_actions.exists()

    for serial in ("P-2", "P-3"):
        over = post("manufacturer", path, **ENTRY | {"serial_number": serial, "measured": MEASURED | {"NOx": 3.601}})
    assert not over.json()["within_limits"]
    assert approval.corrective_actions.get().origin == "production_log"

    retract = f"{path}/{over.json()['id']}/retract"
    assert post("authority", retract, reason="Typing error").status_code == 403
    assert refusal(post("manufacturer", retract)) == (400, "required")
    assert post("manufacturer", retract, reason="Typing error").json()["retraction"] == "Typing error"
    assert refusal(post("manufacturer", retract, reason="Again")) == (409, "retracted")
    chart = api("authority").get(f"/api/v1/{path}/control-charts/").json()["charts"][1]
    assert chart["values"] == pytest.approx([4.0, 4.001]) and chart["mean"] is None
    assert [(each["position"], each["code"]) for each in chart["findings"]] == [(2, "over_limit")]
    for who in ("other_service", "other_authority"):
        assert api(who).get(f"/api/v1/{path}/").json()["results"] == []
        assert api(who).get(f"/api/v1/{path}/control-charts/").json()["charts"] == []
    assert api("rival").get(f"/api/v1/{path}/").status_code == 404


def test_a_bad_entry_is_refused_with_every_fault(approval, post):
    path = f"approvals/{approval.pk}/production-tests"
    assert post("authority", path, **ENTRY).status_code == 403
    bad = {"tested_on": "2999-01-01", "engine_code": "X", "measured": MEASURED | {"CO": -1, "NOx": 394}}
    errors = post("manufacturer", path, **ENTRY | bad).json()["errors"]
    assert [error["attr"] for error in errors] == ["tested_on", "engine_code", "measured.CO", "measured.NOx"]
    post("manufacturer", path, **ENTRY)
    assert refusal(post("manufacturer", path, **ENTRY)) == (400, "duplicate_entry")


def test_rows_are_pasted_from_a_spreadsheet_all_or_none(approval, cast):
    def paste(text):
        return log_pasted(approval, cast["manufacturer"], text, approval.parent_engine)

    good = "Serial\tDate\tCO [g/kWh]\tHC\tNOx\tPT\r\nA 1\t1.3.2024\t1,3\t0,2\t3,2\t0,18\r\n\r\n"
    for text, words in [
        (good + "B\t03/04/2024\t1\tx\t3\t0.1\nC\t1", "row 4.*day or month.*row 4.*“x”.*row 5.*empty"),
        (good + "B\t2024-03-02\t1\t0,2\t320\t0,1", "Row 4: NOx must be"),
        (good + "Total\t\t1\t0,2\t3\t0,1", "Row 4 is no test"),
        ("B,2024-03-02,1,3,0,2,3,2,0,1", "Row 1 has 10 cells"),
        (good.replace("g/kWh", "ppm"), "is in ppm"),
        ("\n", "1 to 500"),
    ]:
        with pytest.raises(BadInput, match=words):
            paste(text)
    assert not approval.production_tests.exists()
    (test,) = paste(good)
    assert (test.serial_number, test.tested_on, test.measured["PT"]) == ("A 1", date(2024, 3, 1), 0.18)


@pytest.mark.parametrize(
    "row", ["A;2024/03/01;1,234;1;3;0", "A\t1.3.2024\t1.234\t1\t3\t0\t", "A,01-Mar-2024,1.234,1,3,0"]
)
def test_pasted_rows_need_no_headings_and_hold_no_thousands(row):
    assert read_rows(row, "EX") == {1: Entry("A", date(2024, 3, 1), {"CO": 1.234, "HC": 1, "NOx": 3, "PT": 0}, "EX")}


def test_pasted_columns_are_taken_by_their_headings():
    rows = read_rows('Test date;NOx;Bed;HC;Serial no.;PT;CO;Remark\n1 Mar 2024;3,6;2;0,28;"A;1";0,282;1;', "EX")
    assert rows == {2: Entry("A;1", date(2024, 3, 1), MEASURED, "EX")}


def test_the_log_page_needs_no_more_queries_for_more_rows(approval, cast, web, django_assert_max_num_queries):
    client, address = web("manufacturer"), f"/approvals/{approval.pk}/conformity/log/"
    log_tests(approval, cast["manufacturer"], [Entry("first", date(2024, 3, 1), MEASURED)])
    with django_assert_max_num_queries(30) as few:
        client.get(address)
    count = len(few)
    log_tests(approval, cast["manufacturer"], [Entry(str(n), date(2024, 3, 2), MEASURED) for n in range(12)])
    with django_assert_max_num_queries(count):
        assert "Control limits" in client.get(address).text


def test_a_limit_on_particle_number_is_logged_judged_and_charted(approval, cast, post, web, monkeypatch):
    monkeypatch.setattr("approvals.conformity.production.acts.limits_for", lambda *given: {"CO": 5, "PN": 1e12})
    declared = {"edition": "R96/00", "level": None}
    monkeypatch.setattr("approvals.conformity.production.acts.approved_data", lambda *given: declared)
    path = f"approvals/{approval.pk}/production-tests"
    assert "PN must be from 0" in post("manufacturer", path, **ENTRY).content.decode()
    assert post("manufacturer", path, **ENTRY | {"measured": MEASURED | {"PN": 1e12}}).json()["within_limits"]
    for serial, unit in (("P-2", "1/kWh"), ("P-3", "#/kWh")):
        rows = f"Serial;Date;CO;HC;NOx;PT;PN ({unit})\n{serial};2024-03-02;1;0.2;3;0.01;1.0004e12"
        assert not log_pasted(approval, cast["manufacturer"], rows, "")[0].within_limits
    page = web("manufacturer").get(reverse("production-log", args=[approval.pk])).content.decode()
    assert all(text in page for text in ("limit 1 × 10¹² #/kWh", "PN (#/kWh)", "1.0004 × 10¹²"))
