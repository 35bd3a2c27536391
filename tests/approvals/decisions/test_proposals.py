import pytest

from accounts.models import Event, Membership
from accounts.organisations import update_organisation
from approvals.applications.comments import add_comment
from approvals.conformity import demo as conformity
from approvals.conformity.checks import acts as checks
from approvals.decisions import revisions
from approvals.decisions.acts import discontinue, notify_modification
from approvals.decisions.corrections import correct
from approvals.demo import bodies
from approvals.models import Approval, Proposal
from ledger.models import AuditEntry, Counter, Job
from reports import documents
from reports.jobs import give_up
from reports.models import Document
from testing.demo import simulated_record
from tests.approvals.helpers import (
    api_url,
    application_in,
    granted_approval,
    parent_test,
    post,
    printed,
    refusal,
    submitted_extension,
    undone,
)
from tests.approvals.stage_v.bodies import GRANT, stage_v
from tests.reports.pdfs import page_texts

PROPOSED_GRANT = {"decision": "grant", **GRANT}
BOTH = "Demo Officer, countersigned by Second Officer"
REQUIRED = (409, ["countersignature_required"])


@pytest.fixture
def four_eyes(api):
    """Call it once the case is set up."""

    def switch_on():
        assert api("authority").patch("/api/v1/me/organisation/", {"countersign": True}).json()["countersign"]

    return switch_on


def last_form(subject):
    return printed(subject.communications.last().document)


def test_only_an_authoritys_manager_asks_for_countersignatures(api):
    url, body = "/api/v1/me/organisation/", {"countersign": True}

    assert api("authority").get("/api/v1/me/").json()["organisation"]["countersign"] is False
    assert [api(who).patch(url, body).status_code for who in ("second_officer", "manufacturer")] == [403, 400]


def test_a_grant_is_proposed_by_one_officer_and_taken_by_another(cast, api, web, four_eyes):
    application, first, second = application_in("decision", cast), api("authority"), api("second_officer")
    four_eyes()
    assert refusal(post(first, application, "grant", GRANT)) == REQUIRED
    assert refusal(post(first, application, "refuse", {"reason": "No"})) == REQUIRED
    assert refusal(post(second, application, "countersign")) == (409, ["no_proposal"])
    unverified = post(first, application, "propose", {"decision": "grant"})
    assert refusal(unverified) == (409, ["production_controls_unverified"])
    for body in ({}, {"decision": "withdraw", "reason": "No"}, {"decision": "refuse"}):
        assert post(first, application, "propose", body).status_code == 400
    assert post(api("manufacturer"), application, "propose", PROPOSED_GRANT).status_code == 403

    shown = post(first, application, "propose", PROPOSED_GRANT | {"remarks": "zqx <b>remark</b>"}).json()

    assert (shown["state"], shown["proposal"]["decision"], Approval.objects.count()) == ("decision", "grant", 0)
    assert "Awaiting your countersignature" in web("second_officer").get("/").text
    assert Event.objects.get(kind="decision.proposed").organisation == cast["authority"].organisation
    for who in ("manufacturer", "engineer"):
        assert api(who).get(api_url(application)).json()["proposal"] is None
        assert "propos" not in web(who).get(application.get_absolute_url()).text.lower()
        assert "propos" not in api(who).get(f"/api/v1/cases/{application.case_id}/trail/").text
    assert refusal(post(first, application, "countersign")) == (403, ["own_proposal"])
    assert post(api("manufacturer"), application, "countersign").status_code == 403

    assert post(second, application, "countersign").json()["state"] == "granted"
    assert BOTH in last_form(application) and "Remarks zqx <b>remark</b>" in last_form(application)
    assert Approval.objects.get().number == "020001"
    assert refusal(post(second, application, "countersign")) == (409, ["no_proposal"])


def test_any_change_to_the_case_voids_the_proposal(cast, api):
    application, first, second = application_in("decision", cast), api("authority"), api("second_officer")
    maker, test = cast["manufacturer"], parent_test(application)
    proposal = post(first, application, "propose", PROPOSED_GRANT).json()["proposal"]["id"]
    for change in (
        lambda: add_comment(application, maker, "One more thing"),
        lambda: post(first, application, "return", {"reason": "Unclear"}),
        lambda: first.post(f"/api/v1/tests/{test.pk}/void/", {"reason": "Unsound"}),
        lambda: update_organisation(maker, maker.organisation, address="9 New Road"),
        lambda: Membership.objects.filter(pk=cast["authority"].pk).update(roles=["manager"]),
    ):
        with undone():
            change()
            assert second.get(api_url(application)).json()["proposal"] is None
            assert refusal(post(second, application, "countersign")) == (409, ["proposal_void"])
    with undone():
        assert post(second, application, "decline-proposal", {"reason": "Too early"}).json()["proposal"] is None
        assert refusal(post(second, application, "countersign")) == (409, ["no_proposal"])

    post(first, application, "propose", {"decision": "refuse", "reason": "On second thoughts"})
    assert refusal(post(second, application, "countersign", {"proposal": proposal})) == (409, ["proposal_replaced"])
    give_up(str(test.report_id))  # what becomes of a PDF is no change
    documents.retry(test.report, cast["signatory"])
    assert post(second, application, "countersign").json()["state"] == "refused"
    assert "On second thoughts" in last_form(application)


def test_a_revision_and_every_withdrawal_need_two_officers_and_what_is_no_decision_one(cast, api, four_eyes):
    approval, first, second = granted_approval(cast), api("authority"), api("second_officer")
    application = submitted_extension(approval, cast)
    revisions.accept(application, cast["authority"], retest=False, revision=True)
    failed = checks.take_engine(approval, cast["authority"], "SN-1")
    conformity.run_open_tests(failed, cast, 1.2)
    checks.close(failed, cast["authority"])
    four_eyes()
    cast["authority"].organisation.refresh_from_db()

    assert refusal(post(first, application, "grant", GRANT)) == REQUIRED
    post(first, application, "propose", PROPOSED_GRANT | {"remarks": "Seen on site"})
    post(second, application, "countersign")
    index = printed(approval.packages.last().document)
    assert f"Revision granted by {BOTH}" in index and "Seen on site" in index

    correct(approval.communications.get(), cast["authority"], "Misspelt", {"place": "Elsewhere"})
    with undone():
        discontinue(approval, cast["manufacturer"])
        assert post(first, approval, "discontinue", {"remarks": "Stock may be sold"}).status_code == 200
        assert "Stock may be sold" in last_form(approval)

    reason, action = {"reason": "Not conforming"}, approval.corrective_actions.get()
    assert refusal(post(first, approval, "withdraw", reason)) == REQUIRED
    assert refusal(first.post(f"/api/v1/corrective-actions/{action.pk}/withdraw/", reason)) == REQUIRED
    assert post(first, approval, "propose", {"decision": "withdraw", **reason}).json()["state"] == "valid"
    assert api("other_authority").get(api_url(approval)).json()["proposal"] is None
    notify_modification(approval, cast["manufacturer"], "A draft, which the authority cannot see")
    assert post(second, approval, "countersign").json()["state"] == "withdrawn"
    assert BOTH in last_form(approval)


def test_on_the_pages_a_proposal_carries_all_that_its_form_held(cast, web, four_eyes):
    application, first, second = application_in("decision", cast, stage_v()), web("authority"), web("second_officer")
    four_eyes()

    def countersign(subject, words):
        page = second.get(subject.get_absolute_url())
        assert words in page.text.partition('id="proposal"')[2].partition("</section>")[0]
        second.post(subject.get_absolute_url(), {"act": "countersign", "proposal": page.context["proposal"].pk})
        subject.refresh_from_db()

    typed = {"act": "grant", **GRANT, "amending_regulation": "2022/992", "remarks": "First"}
    first.post(application.get_absolute_url(), typed)
    assert "ask-countersign" not in first.get(application.get_absolute_url()).text
    countersign(application, "2022/992")
    approval = application.approval
    assert "*2022/992EV5/D*0001*00" in approval.full_number and "Remarks First" in last_form(approval)

    typed = {"engine_code": "EXV44-79", "reason": "Faulty", "last_produced_on": "2024-05-06", "remarks": "Second"}
    first.post(f"{approval.get_absolute_url()}withdraw/", typed)
    assert not Approval.objects.get().ended_code_list
    countersign(approval, "EXV44-79")
    assert (approval.state, approval.ended_code_list) == ("valid", ["EXV44-79"])
    assert all(words in last_form(approval) for words in ("6 May 2024", "Remarks Second", BOTH))


def test_a_preview_is_marked_as_a_draft_and_leaves_no_trace(cast, api, web):
    record = simulated_record(bodies.TRUCK_RECORD)
    application, officer = application_in("decision", cast, bodies.truck_engine(), record), api("authority")

    def traces():
        rows = (AuditEntry, Document, Job, Event, Approval, Proposal)
        return [model.objects.count() for model in rows], list(Counter.objects.values_list())

    before = traces()
    typed = {"act": "grant", "preview": "1", "production_controls_verified": "on", "remarks": "For the record"}
    pages = page_texts(web("authority").post(application.get_absolute_url(), typed).getvalue())

    assert all("DRAFT" in page for page in pages) and traces() == before
    text = " ".join(pages)
    assert "*0000*00" in text and "Not signed" in text and "For the record" in text and "/check/" not in text
    assert post(api("manufacturer"), application, "preview", PROPOSED_GRANT).status_code == 403
    assert refusal(post(officer, application, "preview")) == (409, ["no_proposal"])

    post(officer, application, "grant", GRANT | {"remarks": "For the record"})
    approval = Approval.objects.get()
    assert approval.number == "0001"
    discontinue(approval, cast["manufacturer"])
    assert post(api("manufacturer"), approval, "preview", {"decision": "discontinue"}).status_code == 403
    draft = " ".join(page_texts(post(officer, approval, "preview", {"decision": "discontinue"}).getvalue()))
    assert "*0001*00" in draft and "For the record" not in draft and Approval.objects.get().state == "valid"
