import pytest

from testing.demo import simulated_record
from testing.models import TestRun
from tests.testing.helpers import measurements, ordered_test

ROUTE = "/api/v1/tests/"


def errors(response):
    return {(error["code"], error["attr"]) for error in response.json()["errors"]}


def attest_all(shown):
    checks = shown["result"]["checks"]
    return {"attest": {check["id"]: "In the log." for check in checks if check["status"] == "not_checked"}}


def test_an_ordered_test_goes_from_record_to_signature(cast, api, run_jobs):
    url, engineer = f"{ROUTE}{ordered_test(cast).pk}/", api("engineer")

    queued = engineer.put(f"{url}record/", measurements())
    assert (queued.status_code, queued.json()["result"]) == (202, None)
    assert errors(engineer.post(f"{url}submit/")) == {("not_evaluated", None)}
    run_jobs()

    shown = engineer.get(url).json()
    assert shown["result"]["final"] == pytest.approx({"CO": 1.555573, "HC+NOx": 3.594844, "PT": 0.1972557}, rel=2e-5)
    assert engineer.get(f"{url}record/").json()["engine"]["net_power_kw"] == 96
    assert engineer.get(f"{url}trace/").json()["limits.PT"]["value"] == 0.3
    assert engineer.post(f"{url}submit/").json()["state"] == "submitted"
    signed = api("signatory").post(f"{url}sign/", attest_all(shown)).json()
    assert (signed["state"], signed["signature"]["signer_name"]) == ("signed", "Demo Signatory")
    assert api("manufacturer").get(f"/api/v1/documents/{signed['report']}/").status_code == 200
    assert api("rival").get(f"/api/v1/documents/{signed['report']}/").status_code == 404
    assert engineer.put(f"{url}record/", measurements()).status_code == 409


def test_a_new_record_clears_the_result_and_every_version_is_kept(cast, api, run_jobs):
    url, engineer = f"{ROUTE}{ordered_test(cast, until='evaluated').pk}/", api("engineer")
    record = measurements()
    record["modes"][5]["torque_nm"] *= 1.2

    assert engineer.put(f"{url}record/", record).json()["result"] is None
    run_jobs()

    versions = engineer.get(f"{url}versions/").json()["results"]
    assert [(each["number"], each["result"]["verdict"]) for each in versions] == [(2, "invalid"), (1, "pass")]


def test_bad_input_names_every_field_and_mode_and_keeps_nothing(cast, api):
    test, record = ordered_test(cast), measurements()
    record["modes"][1]["intake_temp_k"] = 25
    del record["modes"][6]["nox_ppm"]

    response = api("engineer").put(f"{ROUTE}{test.pk}/record/", record | {"level": "J"})

    assert response.status_code == 400
    assert errors(response) == {
        ("contradicts_order", "level"),
        ("invalid", "modes.1.intake_temp_k"),
        ("invalid", "modes.6.nox_ppm"),
    }
    assert "Mode 7" in response.json()["errors"][-1]["detail"]
    assert not test.versions.exists()


@pytest.mark.parametrize("body", [[], "text", {}, {"engine": 3, "modes": 4, "cycle": []}, {"modes": "/etc/passwd"}])
def test_a_malformed_record_is_refused(cast, api, body):
    assert api("engineer").put(f"{ROUTE}{ordered_test(cast).pk}/record/", body).status_code == 400
    assert api("engineer").post(ROUTE, {"record": body}).status_code == 400


def test_a_stale_if_match_is_refused_but_an_evaluation_makes_nothing_stale(cast, api, run_jobs):
    url, engineer = f"{ROUTE}{ordered_test(cast).pk}/", api("engineer")
    first = engineer.get(url)["ETag"]
    second = engineer.put(f"{url}record/", measurements(), HTTP_IF_MATCH=first)["ETag"]
    run_jobs()

    assert engineer.put(f"{url}record/", measurements(), HTTP_IF_MATCH=first).status_code == 412
    assert engineer.post(f"{url}submit/", HTTP_IF_MATCH=second).status_code == 200


def test_a_test_outside_any_application_is_its_services_alone(api, run_jobs):
    created = api("engineer").post(ROUTE, {"record": simulated_record("band-d-nox-fail")})
    url = f"{ROUTE}{created.json()['id']}/"
    run_jobs()

    assert created.status_code == 201
    assert api("signatory").get(url).json()["result"]["verdict"] == "fail"
    for stranger in ("manufacturer", "other_service", "authority"):
        assert api(stranger).get(url).status_code == 404
        assert api(stranger).get(ROUTE).json()["results"] == []


def test_only_an_engineer_opens_a_test_and_a_refused_record_leaves_none(api):
    assert api("manufacturer").post(ROUTE, {"record": simulated_record()}).status_code == 403
    assert api("engineer").post(ROUTE, {"record": measurements()}).status_code == 400
    assert not TestRun.objects.exists()


def test_readers_may_not_act_and_strangers_see_nothing(cast, api):
    url = f"{ROUTE}{ordered_test(cast, until='submitted').pk}/"
    for who, status in {"manufacturer": 403, "authority": 403, "rival": 404, "other_service": 404}.items():
        client = api(who)
        answers = [client.post(f"{url}{act}/") for act in ("submit", "send-back", "sign", "void")]
        assert {answer.status_code for answer in [*answers, client.put(f"{url}record/", {})]} == {status}


def test_voiding_and_sending_back_take_a_reason(cast, api):
    url, signatory = f"{ROUTE}{ordered_test(cast, until='submitted').pk}/", api("signatory")

    assert errors(signatory.post(f"{url}send-back/", {})) == {("required", "reason")}
    assert signatory.post(f"{url}send-back/", {"reason": "Check mode 2."}).json()["state"] == "open"
    voided = signatory.post(f"{url}void/", {"reason": "A leak."}).json()
    assert (voided["state"], voided["state_reason"]) == ("voided", "A leak.")
    assert signatory.get(f"{ROUTE}{voided['replaced_by']}/").json()["state"] == "open"


def test_the_list_takes_no_more_queries_for_more_tests(cast, api, django_assert_max_num_queries):
    for stage in (None, "evaluated", "signed", "signed"):
        ordered_test(cast, until=stage)
    client = api("authority")

    with django_assert_max_num_queries(5):
        assert len(client.get(ROUTE).json()["results"]) == 4
    assert len(client.get(ROUTE, {"state": "signed"}).json()["results"]) == 2
