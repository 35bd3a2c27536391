import re

from django.core.files.uploadedfile import SimpleUploadedFile

from accounts.models import Event
from accounts.organisations import update_organisation
from approvals.applications import acts
from approvals.applications.drafting import attach, edit_draft
from approvals.decisions import revisions
from approvals.decisions.acts import notify_modification, withdraw
from approvals.decisions.corrections import correct
from approvals.demo import bodies
from approvals.demo.steps import advance
from approvals.register.timeline import timeline
from reports.models import Document
from testing.demo import simulated_record
from tests.approvals.helpers import (
    api_url,
    application_in,
    engine,
    extend,
    family_with,
    granted_approval,
    post,
    printed,
    refusal,
    submitted_extension,
    undone,
)
from tests.approvals.stage_v.bodies import GRANT, stage_v

AS_REVISION = {"retest": False, "revision": True}
SECOND_SUPPLIER = family_with(cold_start_make="Example Electric or Sample Ignition")


def revise(approval, cast, **changes):
    application = submitted_extension(approval, cast, **changes)
    revisions.accept(application, cast["authority"], **AS_REVISION)
    advance(application, cast, "granted")
    approval.refresh_from_db()
    return application


def test_a_second_supplier_keeps_number_and_certificate_and_reissues_the_package(cast, api, web):
    approval, officer = granted_approval(cast), api("authority")
    before = officer.get(api_url(approval)).json()
    application = notify_modification(approval, cast["manufacturer"], "Glow plugs from a second supplier")
    edit_draft(application, cast["manufacturer"], {"family": SECOND_SUPPLIER})
    attach(application, cast["manufacturer"], SimpleUploadedFile("plug.txt", b"Its data sheet"))
    assert api("manufacturer").get(api_url(application)).json()["revision_obstacles"] == []
    acts.submit(application, cast["manufacturer"])

    accepted = post(officer, application, "accept", AS_REVISION).json()
    assert (accepted["state"], accepted["is_revision"], accepted["tests"]) == ("decision", True, [])
    assert "Grant the revision" in web("authority").get(application.get_absolute_url()).text
    assert post(officer, application, "grant", GRANT).json()["communications"] == []

    after = officer.get(api_url(approval)).json()
    assert {key for key in after if after[key] != before[key]} == {"revision", "package", "application"}
    assert (before["revision"], after["revision"]) == (0, 1)
    (form,) = before["communications"]
    earlier = (form["document"], form["information_document"], before["package"])
    assert [Document.objects.get(pk=pk).standing for pk in earlier] == ["valid", "superseded", "superseded"]
    package = approval.packages.last()
    index = printed(package.document)
    assert re.search(r"Granted \d+ \w+ \d{4} .* Revision 1 \d+ \w+ \d{4} \S+ Glow plugs from a second supplier", index)
    assert "Example Electric Example Electric or Sample Ignition" in index and "plug.txt" in index
    assert "*0001*00, revision 1" in printed(package.information_document)
    assert "Sample Ignition" in printed(package.information_document)

    told = {event.organisation for event in Event.objects.filter(kind="approval.revised")}
    assert told == {cast[who].organisation for who in ("manufacturer", "engineer", "authority", "other_authority")}
    assert timeline(approval, cast["other_authority"])[-1].kind == "approval.revised"
    assert "Revision 1: Glow plugs" in web("manufacturer").get(approval.get_absolute_url()).text
    assert "Granted as revision 1 of" in web("manufacturer").get(application.get_absolute_url()).text


def test_revisions_count_up_until_an_extension(cast):
    approval = granted_approval(cast)
    revise(approval, cast, family=SECOND_SUPPLIER)
    revise(approval, cast)
    assert (approval.extension, approval.revision_number) == (0, 2)
    assert approval.application.declaration.common["cold_start_make"].endswith("Sample Ignition")
    extend(approval, cast)
    assert (approval.extension, approval.revision_number) == (1, 0)
    revise(approval, cast)
    withdraw(approval, cast["authority"], "Ended")

    packages = list(approval.packages.all())
    steps = ["Granted", "Revision 1", "Revision 2", "Extension 01", "Extension 01, revision 1"]
    assert [step["name"] for step in packages[-1].document.snapshot["history"]] == steps
    for name in ("document", "information_document"):
        assert [getattr(each, name).standing for each in packages] == ["superseded"] * 4 + ["withdrawn"]


def test_what_the_certificate_prints_or_a_test_must_show_takes_an_extension(cast, api, web):
    approval, officer = granted_approval(cast), api("authority")
    factors = approval.application.declaration.body["deterioration"] | {"CO": 0.3}
    for changes, code, words in [
        ({"family": family_with(max_back_pressure_kpa=8)}, "extension_required", "back pressure 8 kPa"),
        ({"family": family_with(engine("EX44-90"))}, "extension_required", "EX44-90"),
        ({"family": family_with(restrictions_of_use="Pumps only")}, "extension_required", "Pumps only"),
        ({"deterioration": factors}, "extension_required", "+ 0.3"),
        ({"family": family_with(engine("BIG", max_torque=200))}, "retest_required", "new parent engine"),
    ]:
        with undone():
            application = notify_modification(approval, cast["manufacturer"], "A change")
            edit_draft(application, cast["manufacturer"], changes)
            assert words in web("manufacturer").get(application.get_absolute_url()).text.partition("no-revision")[2]
            acts.submit(application, cast["manufacturer"])
            answer = post(officer, application, "accept", AS_REVISION)
            assert refusal(answer) == (409, [code]) and words in answer.json()["errors"][0]["detail"]
            assert words in web("authority").get(application.get_absolute_url()).text.partition("why-accept")[2]

    assert refusal(post(officer, application_in("submitted", cast), "accept", AS_REVISION))[0] == 409
    assert refusal(post(officer, submitted_extension(approval, cast), "accept", {"revision": True}))[0] == 400


def test_a_new_address_takes_an_extension_and_a_corrected_misprint_does_not(cast, api):
    approval, officer, maker = granted_approval(cast), api("authority"), cast["manufacturer"]
    correct(approval.communications.get(), cast["authority"], "Misspelt", {"trade_name": "Exemplar"})
    application = submitted_extension(approval, cast)
    assert post(officer, application, "accept", AS_REVISION).status_code == 200

    update_organisation(maker, maker.organisation, address="9 New Road")

    assert refusal(post(officer, application, "grant", GRANT)) == (409, ["extension_required"])


def test_a_return_or_a_further_test_ends_the_acceptance_as_a_revision(cast):
    application, officer = submitted_extension(granted_approval(cast), cast), cast["authority"]
    revisions.accept(application, officer, **AS_REVISION)
    with undone():
        acts.return_for_correction(application, officer, "Unclear")
        assert not application.is_revision

    acts.call_for_engine(application, officer, "additional", "EX44-88", "To be sure")

    assert (application.is_revision, application.ordered_tests.count()) == (False, 2)


def test_each_law_is_held_to_its_own_certificate(cast, api):
    truck = granted_approval(cast, bodies.truck_engine(), simulated_record(bodies.TRUCK_RECORD))
    application = notify_modification(truck, cast["manufacturer"], "A drawing is added")
    attach(application, cast["manufacturer"], SimpleUploadedFile("plug.txt", b"Its data sheet"))
    acts.submit(application, cast["manufacturer"])
    assert revisions.ACCEPT_AS_REVISION.obstacles(application) == []

    approval, officer = granted_approval(cast, stage_v()), api("authority")
    with undone():
        application = submitted_extension(approval, cast, family=stage_v(max_back_pressure_kpa=9)["family"])
        (error, *_others) = post(officer, application, "accept", AS_REVISION).json()["errors"]
        assert "3.9.3" in error["detail"] and error["clause"] == "Art. 28(2)(b)"
    application = submitted_extension(approval, cast, family=stage_v(cold_start_type="GP-12 or S12")["family"])
    assert post(officer, application, "accept", AS_REVISION).status_code == 200
    renumbered = post(officer, application, "grant", GRANT | {"amending_regulation": "2022/992"})
    assert refusal(renumbered) == (409, ["extension_required"])
    assert post(officer, application, "grant", GRANT).status_code == 200
    shown = officer.get(api_url(approval)).json()
    assert (shown["full_number"], shown["revision"]) == ("e4*2016/1628*2016/1628EV5/D*0001*00", 1)
