"""What Regulation 2017/654, Annex II asks of a real Stage V approval. `test_sequential.py` has the counting."""

from datetime import timedelta

import pytest
from django.urls import reverse

from approvals.conformity.checks import acts
from approvals.conformity.engines import required_tests
from approvals.conformity.models import CopCheck
from approvals.decisions.acts import discontinue, withdraw
from approvals.decisions.revisions import can_be_a_revision
from approvals.demo.steps import run_test
from approvals.models import Approval
from testing.demo import simulated_record
from tests.approvals.conformity.conftest import refusal
from tests.approvals.helpers import (
    advance,
    application_in,
    engine,
    extend,
    granted_approval,
    printed,
    submitted_extension,
    undone,
)
from tests.approvals.stage_v.bodies import failing_c1, stage_v


def c1(**changes):
    return simulated_record("example-parent-c1") | changes


def test_a_stage_v_approval_after_its_grant(cast, api, web, post):
    """One test, as the grant with its NRTC is costly."""
    approval = granted_approval(cast, stage_v(run_in_cycle="Works schedule 7"))
    url, day = f"approvals/{approval.pk}", approval.granted_on

    # Audits at least every two years (5.1.1.2).
    due_on = approval.next_inspection.due_on
    assert (due_on.year, due_on.month) == (day.year + 2, day.month)
    later = {"due_on": due_on + timedelta(days=1), "reason": "Busy"}
    assert refusal(api("authority").put(f"/api/v1/{url}/next-inspection/", later)) == (400, "too_late")

    # The log applies the assigned factors: 0.36 × 1.15 is over 0.4.
    measured = {"CO": 1, "HC": 0.1, "NOx": 0.36, "PT": 0.01, "PN": 5e11}
    logged = post("manufacturer", f"{url}/production-tests", serial_number="1", tested_on=day, measured=measured).json()
    assert (logged["final"]["NOx"], logged["limits"]["PN"]) == (pytest.approx(0.414), 1e12)
    assert "Control chart for PN" in web("manufacturer").get(f"/{url}/conformity/log/").text

    # 2 % of 8,000 h would be more than 125 h (6.2.5.1).
    drawn = {"serial_numbers": ["A", "B", "C"]}
    assert refusal(post("authority", f"{url}/cop-checks", **drawn, running_in_hours=126)) == (
        400,
        "running_in_too_long",
    )
    opened = post("authority", f"{url}/cop-checks", **drawn, running_in_hours=125).json()
    assert [each["name"] for each in opened["engines"]] == ["C1", "NRTC"] * 3
    check = CopCheck.objects.get()
    steady, transient = check.tests_by_engine()[0]
    assert "Works schedule 7" in web("engineer").get(steady.get_absolute_url()).text

    # A market fuel, far from the reference fuel, is no fault (6.4). One cycle over the limit counts the engine.
    run_test(steady, cast, failing_c1() | {"fuel": {"cetane": 60, "density_kg_m3": 820}})
    assert CopCheck.objects.get().statistics == {}
    run_test(transient, cast)
    statistics = CopCheck.objects.get().statistics
    assert {name: each["over_limit"] for name, each in statistics.items()} == {
        "CO": 0,
        "HC": 0,
        "NOx": 1,
        "PT": 0,
        "PN": 0,
    }
    assert "PN (#/kWh) ≤ 1 × 10¹²" in web("authority").get(check.get_absolute_url()).text

    # The withdrawal of one type is a notice, and the next certificate says that the type has ended.
    withdraw(approval, cast["authority"], "Not conforming", engine_code="EXV44-88", last_serial_number="SN-77")
    assert "NOTICE OF WITHDRAWAL" in printed(approval.communications.last().document)
    assert "Ended for EXV44-88" in web("rival").get(reverse("public-approval", args=[approval.pk])).text
    with undone():
        assert not list(can_be_a_revision(submitted_extension(approval, cast)))
    assert "EXV44-88 Withdrawn" in printed(extend(approval, cast).communications.get().document)
    with undone():
        withdraw(approval, cast["authority"], "Nor do the others", last_serial_number="SN-99")
        assert all(words in printed(approval.communications.last().document) for words in ("CERTIFICATE", "SN-99"))
    for who in ("manufacturer", "authority"):
        discontinue(approval, cast[who])
    assert "NOTICE OF DISCONTINUATION" in printed(approval.communications.last().document)


def test_a_constant_speed_engine_is_tested_at_each_speed(cast):
    further = [{"rated_speed_rpm": 1800, "net_power_kw": 100, "fuel_per_stroke_mm3": 90}]
    one = [engine("G1", 90, further_speeds=further)]
    body = stage_v(engines=one, heading={"level": "NRE-c-5", "cycle": "D2"}, rated_speed_rpm=1500)
    orders = required_tests(Approval(application=application_in("submitted", cast, body)), "G1")
    speeds = {name: each["engine"]["rated_speed_rpm"] for name, each in orders.items()}
    assert speeds == {"D2 at 1500 min⁻¹": 1500, "D2 at 1800 min⁻¹": 1800}


def test_the_approved_regeneration_factors_are_part_of_the_order(cast, api):
    factors = {"kind": "multiplicative", "factors": {"CO": 1, "HC": 1, "NOx": 1.02, "PT": 1, "PN": 1}}
    cycles = {"cycles_with_regeneration": 1, "cycles_without_regeneration": 20}
    body = stage_v(infrequent_regeneration="denox", **cycles, regeneration_evidence="Report R-1")
    application = application_in("testing", cast, body)
    for link in application.ordered_tests.all():
        record = simulated_record(f"example-parent-{link.test.cycle.lower()}")
        run_test(link.test, cast, record | {"regeneration": factors})
    application.refresh_from_db()
    approval = advance(application, cast, "granted").approval
    steady = acts.take_engine(approval, cast["authority"], "A").counted_tests()[0]
    lower = factors | {"factors": factors["factors"] | {"NOx": 1}}
    answer = api("engineer").put(f"/api/v1/tests/{steady.pk}/record/", c1(regeneration=lower), format="json")
    assert "regeneration.factors.NOx" in [error["attr"] for error in answer.json()["errors"]]
    result = run_test(steady, cast, c1(regeneration={"occurred": False})).result.data
    assert result["final"]["NOx"] == pytest.approx(result["measured"]["NOx"] * 1.02 * 1.15)
