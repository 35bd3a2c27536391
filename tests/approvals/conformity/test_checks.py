"""Expected figures follow from the reference case band-i-pass, and k from R96 7.4.2.2."""

import json
from pathlib import Path

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

import emissions
from accounts.designations import designate
from approvals.conformity.checks import acts
from approvals.conformity.demo import record_with_nox, run_open_tests
from approvals.conformity.models import CopCheck, NextInspection
from approvals.conformity.production.acts import Entry, log_test
from approvals.decisions import acts as decisions
from approvals.demo import bodies
from approvals.models import Approval
from testing.demo import carry_out, simulated_record
from tests.approvals.conformity.conftest import FAILING, refusal
from tests.approvals.helpers import extend, granted_approval, undone

HC, NOX, DETERIORATION = 0.2441427, 3.230702, 0.12


def read(api, check, who="authority"):
    return api(who).get(f"/api/v1/cop-checks/{check.pk}/")


def enlarged(check, cast, further):
    acts.enlarge(check, cast["manufacturer"], [f"SN-{number + 2}" for number in range(further)])
    acts.agree(check, cast["engineer"])


def test_one_passing_engine_conforms(approval, cast, post, api):
    answer = post("authority", f"approvals/{approval.pk}/cop-checks", serial_number="SN-1")
    assert (answer.status_code, answer.json()["outcome"], answer.json()["statistics"]) == (201, "open", {})
    check = CopCheck.objects.get()
    (test,) = check.counted_tests()
    assert answer.json()["tests"] == [str(test.pk)]
    assert (test.purpose, test.engine_code, test.service) == ("cop", approval.parent_engine, approval.technical_service)
    assert read(api, check, "other_authority").status_code == 404

    run_open_tests(check, cast, 1)
    assert read(api, check, "other_authority").json()["outcome"] == "conforms"
    assert read(api, check, "rival").status_code == read(api, check, "other_service").status_code == 404
    assert refusal(post("authority", f"tests/{test.pk}/void", reason="Second thoughts")) == (409, "relied_on")
    assert refusal(post("manufacturer", f"cop-checks/{check.pk}/enlarge", serial_numbers=["2"])) == (409, "wrong_state")
    assert not approval.corrective_actions.exists()


def test_taking_an_engine_is_refused_with_its_reason(approval, cast, post):
    def take(who="authority", **body):
        return post(who, f"approvals/{approval.pk}/cop-checks", **{"serial_number": "SN-1"} | body)

    assert take("rival").status_code == 404
    for who in ("manufacturer", "engineer", "other_authority"):
        assert refusal(take(who)) == (403, "not_the_authority")
    assert refusal(take(serial_number="a\nb", engine_code="X")) == (400, "invalid", "unknown_engine")
    assert take(serial_number=" ").status_code == take(technical_service="none").status_code == 400
    other = cast["other_service"].organisation
    assert refusal(take(technical_service=other.pk)) == (409, "not_designated")
    assert not CopCheck.objects.exists()

    designate(cast["authority"], other)
    code = next(code for code in approval.engine_code_list if code != approval.parent_engine)
    told_otherwise = take(technical_service=other.pk, engine_code=code).json()
    assert (told_otherwise["technical_service"], told_otherwise["engine_code"]) == (str(other.pk), code)

    Approval.objects.update(application=None)
    assert refusal(take()) == (409, "no_engine_data")


def test_an_enlarged_sample_is_judged_by_mean_plus_k_s(failed_check, cast, post, api):
    path = f"cop-checks/{failed_check.pk}"
    assert (failed_check.state, failed_check.outcome) == ("first_failed", "open")
    assert len(post("manufacturer", f"{path}/enlarge", serial_numbers=["SN-2", "SN-3"]).json()["tests"]) == 1
    assert len(post("engineer", f"{path}/agree").json()["tests"]) == 3
    run_open_tests(failed_check, cast, 1.0)
    assert failed_check.state == "sampling"
    run_open_tests(failed_check, cast, 0.8)

    body = read(api, failed_check).json()
    # NOx at 1.2, 1.0 and 0.8 times the case's: the mean is the case's, and S a fifth of its NOx.
    mean, s = HC + NOX + DETERIORATION, 0.2 * NOX
    expected = {"mean": mean, "s": s, "k": 0.613, "value": mean + 0.613 * s, "limit": 4.0}
    assert body["statistics"]["HC+NOx"] == pytest.approx(expected, rel=2e-5)
    assert list(body["statistics"]) == ["CO", "HC+NOx", "PT"]
    assert (body["outcome"], body["corrective_action"]) == ("conforms", None)


def test_a_sample_can_fail_by_its_spread_though_its_mean_passes(failed_check, cast):
    enlarged(failed_check, cast, 1)
    run_open_tests(failed_check, cast, 1.0)
    statistic = failed_check.statistics["HC+NOx"]
    assert statistic["mean"] < 4 < statistic["value"] and statistic["k"] == 0.973
    assert failed_check.outcome == "does_not_conform"
    assert "7.4.2.2" in failed_check.corrective_action.cause


def test_each_act_is_refused_to_others_and_out_of_turn(check, cast, post):
    owners = {"enlarge": "manufacturer", "agree": "engineer", "decline": "engineer"}
    owners |= {"close": "authority", "cancel": "authority"}

    def attempt(act, who=None):
        return post(who or owners[act], f"cop-checks/{check.pk}/{act}", serial_numbers=["SN-2"], reason="Why")

    def only(*possible):
        check.refresh_from_db()
        revision = check.revision
        for act in owners.keys() - possible:
            assert refusal(attempt(act)) == (409, "wrong_state"), (act, check.state)
        check.refresh_from_db()
        assert check.revision == revision

    for act, owner in owners.items():
        assert {attempt(act, who).status_code for who in {*owners.values()} - {owner}} == {403}
    assert attempt("enlarge", "rival").status_code == 404
    only("cancel")
    run_open_tests(check, cast, FAILING)
    only("enlarge", "close")
    assert attempt("enlarge").json()["state"] == "sample_proposed"
    only("agree", "decline")
    assert refusal(post("engineer", f"cop-checks/{check.pk}/decline")) == (400, "required")
    assert attempt("decline").json()["state"] == "first_failed"
    attempt("enlarge")
    assert attempt("agree").json()["state"] == "sampling"
    only()
    run_open_tests(check, cast, FAILING)
    only()


def test_a_sample_needs_further_distinct_engines(failed_check, post, api):
    path = f"cop-checks/{failed_check.pk}/enlarge"
    for serials, code in [
        ([], "sample_size"),
        (list(map(str, range(1000))), "sample_size"),
        (["SN-2", "sn-2"], "duplicate_serial"),
        (["SN-2", "SN -1"], "duplicate_serial"),
        (["x" * 101], "invalid"),
    ]:
        assert refusal(post("manufacturer", path, serial_numbers=serials)) == (400, code)
    stale = api("manufacturer").post(f"/api/v1/{path}/", {"serial_numbers": ["2"]}, format="json", HTTP_IF_MATCH='"1"')
    assert stale.status_code == 412
    assert read(api, failed_check).json()["state"] == "first_failed"


def test_an_invalid_test_is_repeated_and_never_counted(failed_check, cast, post, api):
    enlarged(failed_check, cast, 1)
    spoiled, record = failed_check.counted_tests()[1], record_with_nox(3)
    record["modes"][0]["duration_s"] = 60
    carry_out(spoiled, cast, record, until="submitted")
    assert refusal(post("signatory", f"tests/{spoiled.pk}/sign", attest={})) == (409, "invalid_test")
    post("engineer", f"tests/{spoiled.pk}/void", reason="Mode 1 was too short.")
    run_open_tests(failed_check, cast, 1.0)
    body = read(api, failed_check).json()
    counted = [(engine["serial_number"], engine["is_counted"]) for engine in body["engines"]]
    assert counted == [("SN-1", True), ("SN-2", False), ("SN-2", True)]
    assert body["statistics"]["HC+NOx"]["mean"] == pytest.approx(HC + 1.1 * NOX + DETERIORATION, rel=2e-5)


@pytest.mark.parametrize("proposed", [False, True])
def test_voiding_the_failed_first_test_starts_the_check_again(proposed, failed_check, cast, post):
    if proposed:
        acts.enlarge(failed_check, cast["manufacturer"], ["SN-2"])
    post("authority", f"tests/{failed_check.counted_tests()[0].pk}/void", reason="A leak was found.")
    failed_check.refresh_from_db()
    assert (failed_check.state, failed_check.proposed_serial_numbers) == ("testing", [])
    run_open_tests(failed_check, cast, 1.0)
    assert failed_check.outcome == "conforms"


def test_a_sample_that_never_arrives_is_ended_and_the_failure_stands(failed_check, cast, post):
    path, why = f"cop-checks/{failed_check.pk}", "Two reminders, and no third engine."
    assert refusal(post("authority", f"{path}/abandon", reason=why)) == (409, "wrong_state")
    enlarged(failed_check, cast, 2)
    run_open_tests(failed_check, cast, 0.5)
    assert refusal(post("authority", f"{path}/close")) == (409, "wrong_state")
    assert refusal(post("manufacturer", f"{path}/abandon", reason=why)) == (403, "not_the_authority")
    assert refusal(post("authority", f"{path}/abandon")) == (400, "required")
    first, _second, third = failed_check.counted_tests()
    with undone():
        type(third).objects.filter(pk=third.pk).update(state="submitted")
        assert refusal(post("authority", f"{path}/abandon", reason=why)) == (409, "sample_tested")
    with undone():
        post("authority", f"tests/{first.pk}/void", reason="The analyser was faulty")
        ended = post("authority", f"{path}/abandon", reason=why).json()
        assert (ended["state"], ended["corrective_action"]) == ("cancelled", None)

    ended = post("authority", f"{path}/abandon", reason=why).json()
    assert (ended["outcome"], ended["statistics"], ended["state_reason"]) == ("does_not_conform", {}, why)
    assert [test.state for test in failed_check.counted_tests()] == ["signed", "signed", "suspended"]
    assert "(R96 7.4.2.1). The enlarged sample was not completed." in CopCheck.objects.get().corrective_action.cause


def test_a_proposed_sample_that_the_service_never_answers_can_be_ended(failed_check, post):
    path = f"cop-checks/{failed_check.pk}"
    post("manufacturer", f"{path}/enlarge", serial_numbers=["SN-2"])
    ended = post("authority", f"{path}/abandon", reason="No answer in six months.").json()
    assert (ended["outcome"], len(ended["tests"])) == ("does_not_conform", 1)
    assert ended["corrective_action"]
    assert refusal(post("engineer", f"{path}/agree")) == (409, "wrong_state")


def test_cancelling_needs_a_reason_and_suspends_the_test(check, post):
    assert refusal(post("authority", f"cop-checks/{check.pk}/cancel")) == (400, "required")
    assert post("authority", f"cop-checks/{check.pk}/cancel", reason="Wrong engine").json()["state"] == "cancelled"
    assert check.counted_tests()[0].state == "suspended"


def test_the_end_of_the_approval_ends_its_open_checks(failed_check, approval, cast, post):
    enlarged(failed_check, cast, 1)
    decisions.withdraw(approval, cast["authority"], "The holder asked for it.")
    failed_check.refresh_from_db()
    assert failed_check.state == "cancelled"
    assert [test.state for test in failed_check.counted_tests()] == ["signed", "suspended"]
    assert refusal(post("authority", f"approvals/{approval.pk}/cop-checks", serial_number="9")) == (409, "wrong_state")
    post("authority", f"tests/{failed_check.counted_tests()[0].pk}/void", reason="A leak was found.")
    assert failed_check.counted_tests()[0].state == "suspended"


def test_the_whole_sample_keeps_the_factors_that_its_first_engine_had(failed_check, approval, cast):
    extend(approval, cast, deterioration={"kind": "additive", "CO": 0, "HC+NOx": 0.01, "PT": 0})
    enlarged(failed_check, cast, 1)
    later = acts.take_engine(approval, cast["authority"], "SN-9")
    assert failed_check.counted_tests()[1].declared["deterioration"]["HC+NOx"] == DETERIORATION
    assert later.declared["deterioration"]["HC+NOx"] == 0.01


def test_lists_need_no_more_queries_for_more_checks(check, approval, cast, api, web):
    rest, pages = api("authority"), web("authority")

    def queries():
        with CaptureQueriesContext(connection) as captured:
            assert rest.get("/api/v1/cop-checks/").status_code == 200
            for address in ("/conformity/", f"/approvals/{approval.pk}/conformity/"):
                assert check.number in pages.get(address).text
        return len(captured)

    few = queries()
    for serial in "ABC":
        acts.take_engine(approval, cast["authority"], serial)
    assert queries() <= few


def reference_case(name):
    return json.loads((Path(emissions.__file__).parent / "validation/cases/steady" / f"{name}.json").read_text())


def declared_as(case):
    """An application for the engine of a reference case, which lacks only what the information document adds."""
    engine = case["engine"]
    body = (
        bodies.truck_engine() if case["edition"] == "88/77/EEC" else bodies.for_record("band-i-pass", "S1", "S1", 4, 90)
    )
    assert body["family"]["engines"][0]["net_power_kw"] == engine["net_power_kw"]
    return body | {"edition": case["edition"], "level": case.get("level"), "deterioration": None}


def test_the_directives_row_a_has_its_own_conformity_limits(cast):
    case = reference_case("directive-cop-row-a")
    approval = granted_approval(cast, declared_as(case), simulated_record("directive-row-b"))
    check = acts.take_engine(approval, cast["authority"], "SN-1")
    result = carry_out(check.counted_tests()[0], cast, case).result.data
    check.refresh_from_db()
    assert result["limits"] == {"CO": 4.9, "HC": 1.23, "NOx": 9.0, "PT": 0.4}
    assert result["final"]["NOx"] > 8.0 and check.outcome == "conforms"
    logged = log_test(approval, cast["manufacturer"], Entry("P-1", approval.granted_on, result["measured"]))
    assert logged.within_limits and logged.limits == result["limits"]
    assert not NextInspection.objects.exists()


def test_fuel_that_did_for_the_approval_makes_a_conformity_test_invalid(cast):
    case = reference_case("low-sulphur-refused-in-cop")
    approval = granted_approval(cast, declared_as(case), case)
    check = acts.take_engine(approval, cast["authority"], "SN-1")
    result = carry_out(check.counted_tests()[0], cast, case, until="evaluated").result
    failed = [each["id"] for each in result.data["checks"] if each["status"] == "fail"]
    assert (result.verdict, failed) == ("invalid", ["reference_fuel"])


def test_what_belongs_to_sequential_sampling_is_refused(check, approval, post):
    url = f"approvals/{approval.pk}/cop-checks"
    assert refusal(post("authority", url, serial_numbers=["1", "2", "3"])) == (400, "sample_size")
    assert refusal(post("authority", url, serial_number="1", yearly_sales=5)) == (400, "not_sequential")
    assert refusal(post("manufacturer", f"cop-checks/{check.pk}/stop")) == (409, "not_sequential")
