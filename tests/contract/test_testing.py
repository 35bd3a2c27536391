"""A test's record, signature and voiding."""

from datetime import date

from testing.instruments.demo import equip_cell
from tests.contract.script import REASON, readings, sample


def test_a_record_that_contradicts_its_order_is_refused(s):
    _, test = s.accepted()
    record = sample()
    contradictions = {
        "edition": "R96/00",
        "level": "F",
        "cycle": "5-mode",
        "purpose": "cop",
        "engine": record["engine"] | {"net_power_kw": 97},
        "deterioration": record["deterioration"] | {"HC+NOx": 0},
    }
    for key, value in contradictions.items():
        assert key in str(s.engineer.put(f"{test}record/", record | {key: value}, (400, 409)))
    for declared in ({"aftertreatment": True}, {"idle_tolerance_rpm": 500}, {"max_torque_nm": {"rated": 300}}):
        s.engineer.put(f"{test}record/", record | {"engine": declared}, (400, 409))
    assert s.enter(test, record | {"engine": {"net_power_kw": 96.0, "aftertreatment": False}})["verdict"] == "pass"


def test_a_bad_record_names_every_field_and_mode(s):
    _, test = s.accepted()
    record = readings() | {"colour": "red"}
    record["modes"][2]["intake_temp_k"] = 25
    del record["modes"][5]["nox_ppm"]
    errors = str(s.engineer.put(f"{test}record/", record, 400))
    assert all(word in errors for word in ("colour", "intake_temp_k", "nox_ppm", "ode 3", "ode 6"))
    for body in ([], "text", {}, readings() | {"modes": "modes.csv"}, readings() | {"engine": 5}):
        s.engineer.put(f"{test}record/", body, 400)


def test_signing_takes_a_second_person_and_every_reason(s):
    _, test = s.accepted()
    for outsider in (s.manufacturer, s.authority):
        outsider.put(f"{test}record/", readings(), 403)
    s.engineer.post(f"{test}submit/", None, 409)
    s.enter(test, readings(nox=2))
    assert s.engineer.put(f"{test}record/", readings())["result"] is None
    s.engineer.post(f"{test}submit/", None, 409)
    s.evaluate()
    attestation = s.attestation(test)
    s.signatory.post(f"{test}sign/", attestation, 409)
    s.engineer.post(f"{test}submit/")
    for outsider in (s.engineer, s.manufacturer, s.authority):
        outsider.post(f"{test}sign/", attestation, 403)
    for lacking in ({}, {"attest": {}}, {"attest": dict.fromkeys(attestation["attest"], " ")}):
        s.signatory.post(f"{test}sign/", lacking, (400, 409))
    s.signatory.post(f"{test}sign/", attestation)
    s.signatory.post(f"{test}sign/", attestation, 409)
    s.engineer.put(f"{test}record/", readings(), 409)
    for outsider in (s.engineer, s.signatory, s.manufacturer):
        outsider.post(f"{test}void/", REASON, 403)


def test_whoever_entered_any_version_cannot_sign(s):
    _, test = s.accepted()
    s.signatory.put(f"{test}record/", readings(nox=1.01))
    s.enter(test)
    s.engineer.post(f"{test}submit/")
    s.signatory.post(f"{test}sign/", s.attestation(test), (403, 409))


def test_an_invalid_test_can_only_be_voided_and_a_new_one_takes_its_place(s):
    application, test = s.accepted()
    assert s.enter(test, sample("torque-out-of-tolerance"))["verdict"] == "invalid"
    s.engineer.send("POST", f"{test}submit/")
    s.signatory.post(f"{test}sign/", s.attestation(test), 409)
    s.manufacturer.post(f"{test}void/", REASON, 403)
    s.engineer.post(f"{test}void/", {}, 400)
    s.engineer.post(f"{test}void/", REASON)
    assert s.manufacturer.get(test)["result"]["verdict"] == "invalid"
    replacement = s.open_test(application)
    s.carry_out(replacement)
    s.grant(application)
    s.authority.post(f"{replacement}void/", REASON, 409)


def test_a_test_outside_any_application_is_its_services_alone(s):
    created = s.engineer.post("tests/", {"record": sample("esc-row-a")}, (201, 202))
    test = f"tests/{created['id']}/"
    report = f"documents/{s.carry_out(test, sample('esc-row-a'))['report']}/"
    assert s.readers(test) == s.readers(report) == {"engineer", "signatory"}


def test_a_laboratory_that_keeps_its_cells_still_takes_a_record_without_cell_or_date(s, cast):
    equip_cell(cast["engineer"], "Cell 1", date(2020, 1, 6))
    _, test = s.accepted()
    checks = s.carry_out(test, sample())["result"]["checks"]
    assert {check["status"] for check in checks if check["id"] == "calibration"} == {"not_checked"}
