"""Engine and vehicle approvals under Directive 88/77/EEC, and the installation check of both laws."""

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from approvals.applications.drafting import attach, edit_draft
from approvals.decisions.acts import withdraw
from approvals.decisions.numbers import mark_of
from approvals.demo.bodies import truck_engine, vehicle_citing
from testing.demo import simulated_record
from tests.approvals.helpers import (
    advance,
    api_url,
    application_in,
    body_with,
    engine,
    granted_approval,
    parent_test,
    post,
    printed,
    refusal,
)

VERIFIED = {"production_controls_verified": True}


@pytest.fixture
def approved_engine(cast):
    return granted_approval(cast, truck_engine(), simulated_record("directive-row-b"))


def truck(cast, number, state="decision", **items):
    body = vehicle_citing(number)
    application = application_in("draft", cast, body | {"vehicle": body["vehicle"] | items}, applicant="rival")
    attach(application, cast["rival"], SimpleUploadedFile("certificate.pdf", b"copy"), "engine_approval_number")
    return advance(application, {**cast, "manufacturer": cast["rival"]}, state)


def test_an_engine_gets_the_certificate_of_annex_viii_and_its_countrys_letters(approved_engine):
    assert (approved_engine.full_number, mark_of(approved_engine).title) == ("e4*88/77*91/542B*0001*00", "NL 0001")
    form = printed(approved_engine.communications.get().document)
    for words in (
        "type-approval [extension of type-approval]",
        "[vehicle] / separate technical unit / [component]",
        "Idle: 0.5 kW; Intermediate: 2.5 kW; Rated: 4 kW",
        "[full] / partial flow",
    ):
        assert words in form.replace("][", "] [").replace("l[", "l [")


def test_only_a_member_state_can_be_asked(cast, api):
    application = application_in("draft", cast, truck_engine())
    authority = cast["authority"].organisation
    authority.country_number = 43
    authority.save()
    assert "not_a_member_state" in refusal(post(api("manufacturer"), application, "submit"))[1]


def test_a_vehicle_cites_an_engine_and_gains_no_access_to_its_file(approved_engine, cast, api, web):
    application = truck(cast, "NL 0001")
    assert application.ordered_tests.count() == 0
    assert str(approved_engine.pk) in web("authority").get(application.get_absolute_url()).text
    advance(application, cast, "granted")
    assert "Type-approval number of the engine NL 0001" in printed(application.communications.get().document)
    assert (application.approval.family_name, application.approval.number) == ("Fictional Trucks Haulier 18", "0002")
    assert "Example Power" in api("rival").get(f"{api_url(application.approval)}markings/plate.svg").getvalue().decode()
    assert str(approved_engine.pk) not in web("rival").get(application.get_absolute_url()).text
    assert {api("rival").get(api_url(each)).status_code for each in (approved_engine, approved_engine.application)} == {
        404
    }


def test_a_vehicle_needs_the_certificate_and_an_installation_within_its_limits(cast, api):
    body = vehicle_citing("D 1234")
    body["vehicle"] |= {"back_pressure_kpa": 10.1, "intake_depression_kpa": 5, "engine_min_intake_depression_kpa": 1}
    body["vehicle"]["vehicle_equipment"].append({"name": "Pump", "rated": 0.6})
    errors = post(api("rival"), application_in("draft", cast, body, applicant="rival"), "submit").data["errors"]
    assert [error["clause"] for error in errors] == ["Annex I 3.2.2.2", "Annex I 7.1.2", "Annex I 7.1.3"]


SPELLINGS = ["e4*88/77*91/542B*0001*00", "E4 88/77 91/542B 0001", "nl-0001"]


def test_the_register_overrules_limits_that_the_maker_copied_wrongly(approved_engine, cast, api):
    for number in SPELLINGS:
        application = truck(cast, number, back_pressure_kpa=12, engine_max_back_pressure_kpa=15, engine_code="Other")
        response = post(api("authority"), application, "grant", VERIFIED)
        assert refusal(response) == (409, ["cited_approval_engine", "installation"]), number


def test_a_withdrawn_engine_approval_carries_no_vehicle_and_an_unknown_one_is_the_officers_to_check(
    approved_engine, cast, api, web
):
    withdraw(approved_engine, cast["authority"], "Not conforming")
    assert refusal(post(api("authority"), truck(cast, "NL 0001"), "grant", VERIFIED)) == (409, ["cited_approval_ended"])
    foreign = truck(cast, "F 0001")
    assert "Not in this register" in web("authority").get(foreign.get_absolute_url()).text
    assert post(api("authority"), foreign, "grant", VERIFIED).status_code == 200


def test_a_vehicle_with_an_engine_of_its_own_is_tested(cast):
    application = application_in("draft", cast, truck_engine())
    edit_draft(
        application, cast["manufacturer"], {"vehicle": vehicle_citing("")["vehicle"] | {"engine_approved": False}}
    )
    communication = advance(application, cast, "granted", simulated_record("directive-row-b")).communications.get()
    assert "Test report T-" in printed(communication.document)
    assert all(part in printed(communication.information_document) for part in ("Appendix 1", "Appendix 2", "Fan"))


def test_an_installation_is_checked_against_the_engine_named(cast, api, web):
    approval = granted_approval(cast, body_with(engine("TIGHT", max_back_pressure_kpa=8)))
    stated = {"intake_depression_kpa": 5, "back_pressure_kpa": 9, "absorbed_power_kw": {"rated": 4}}
    client = api("other_service")
    assert post(client, approval, "installation-check", stated | {"engine": "EX44-96"}).data["complies"] is True
    findings = post(client, approval, "installation-check", stated | {"engine": "TIGHT"}).data["findings"]
    assert [each["clause"] for each in findings if not each["complies"]] == ["6.1.2"]
    assert post(client, approval, "installation-check", stated).status_code == 400
    typed = {"engine": "TIGHT", "intake_depression_kpa": "5,1", "back_pressure_kpa": "7"}
    page = web("manufacturer").get(f"{approval.get_absolute_url()}installation/", typed).text
    assert "Intake depression is 5.1 kPa; the engine allows 5 kPa." in page


def test_an_order_from_before_the_absorbed_power_was_passed_on_is_pointed_out(cast, api):
    application = application_in("testing", cast, truck_engine())
    test, url = parent_test(application), api_url(application)
    assert api("authority").get(url).json()["warnings"] == []
    del test.declared["engine"]["aux_power_kw"]
    test.save()
    [warned] = api("authority").get(url).json()["warnings"]
    assert "aux_power_kw" in warned["warnings"][0]["message"]
