"""Who reads what, at each stage of a file."""

import json
from functools import cache
from importlib import import_module
from unittest.mock import patch

import pytest
from django.apps import apps

from accounts.accreditations import accredit, end_accreditation
from approvals.applications import acts
from approvals.applications.drafting import create_application, edit_draft
from approvals.decisions.acts import notify_modification
from approvals.decisions.deciding import refuse
from approvals.information.declaration import Declaration
from approvals.models import Application
from ledger.models import AuditEntry
from tests.approvals.helpers import (
    advance,
    api_url,
    application_body,
    application_in,
    body_with,
    engine,
    family_with,
    granted_approval,
    parent_test,
    post,
    printed,
    submitted_extension,
)

PARTIES = {"manufacturer", "authority", "engineer"}
EVERYONE = (*PARTIES, "rival", "other_service", "other_authority")


@pytest.fixture
def api(api):
    return cache(api)


def readers(api, url):
    statuses = {who: api(who).get(url).status_code for who in EVERYONE}
    assert set(statuses.values()) <= {200, 404}
    return {who for who, status in statuses.items() if status == 200}


def document_url(document):
    return f"/api/v1/documents/{document.pk}/"


def test_a_file_opens_stage_by_stage(cast, api):
    application = application_in("draft", cast)
    assert readers(api, api_url(application)) == {"manufacturer"}
    test = parent_test(advance(application, cast, "decision"))
    parts = [api_url(application), f"/api/v1/tests/{test.pk}/", document_url(test.report)]
    assert [readers(api, url) for url in parts] == [PARTIES] * 3

    communication = advance(application, cast, "granted").communications.get()
    parts.append(document_url(communication.information_document))
    assert [readers(api, url) for url in parts] == [PARTIES | {"other_authority"}] * 4
    for url in (document_url(communication.document), api_url(application.approval)):
        assert readers(api, url) == set(EVERYONE) - {"rival"}
    for noun in ("applications", "approvals", "communications"):
        assert api("rival").get(f"/api/v1/{noun}/").data["results"] == []


def test_another_service_gets_nothing_beyond_the_form(cast, api, web):
    approval = granted_approval(cast)
    communication = approval.communications.get()
    entry = api("other_service").get(api_url(approval)).json()
    page = web("other_service").get(approval.get_absolute_url()).text
    assert entry["communications"][0]["information_document"] is None
    assert str(communication.information_document_id) not in page
    for text in (json.dumps(entry), json.dumps(communication.document.snapshot), page):
        assert "Example Injection" not in text and "118 mm" not in text


def test_after_a_return_the_examiners_keep_the_last_submitted_version(cast, api, web):
    application = application_in("testing", cast)
    acts.return_for_correction(application, cast["authority"], "Incomplete")
    secret = family_with(engine("SECRET-1", max_torque=150)) | {"name": "SECRET family"}
    edit_draft(
        application, cast["manufacturer"], application_body(cast, authority="other_authority") | {"family": secret}
    )
    page = application.get_absolute_url()
    urls = [
        page,
        f"{page}information/?version=draft&against=1",
        "/applications/",
        "/",
        "/search/?q=secret",
        "/applications/?q=secret",
    ]
    assert readers(api, api_url(application)) == PARTIES
    for who in ("authority", "engineer"):
        seen = api(who).get(api_url(application)).json()
        assert (seen["parent_engine"], len(seen["tests"]), seen["problems"]) == ("EX44-96", 1, [])
        browser = web(who)
        assert not any("SECRET" in text for text in (json.dumps(seen), *(browser.get(url).text for url in urls)))
        assert not any(application.reference in browser.get(url).text for url in urls[-2:])
        assert browser.get(f"{page}edit/common/").status_code == browser.post(f"{page}edit/common/").status_code == 403
    assert "SECRET" not in str(list(AuditEntry.objects.values()))
    assert "SECRET family" in web("manufacturer").get("/search/?q=secret-1").text


def test_a_refusal_reaches_other_authorities_and_a_cancellation_never(cast, api):
    refused, cancelled = application_in("testing", cast), application_in("testing", cast)
    refuse(refused, cast["authority"], "No engine came")
    acts.cancel(cancelled, cast["manufacturer"])
    assert readers(api, api_url(refused)) == PARTIES | {"other_authority"}
    assert readers(api, api_url(cancelled)) == readers(api, f"/api/v1/tests/{parent_test(cancelled).pk}/") == PARTIES
    assert refused.communications.get().document.source.public_facts == {}


def test_a_pending_extension_stays_with_its_parties(cast, api, web):
    approval = granted_approval(cast)
    draft = notify_modification(approval, cast["manufacturer"], "Not sent")
    assert readers(api, api_url(draft)) == {"manufacturer"}
    assert draft.reference not in web("authority").get(approval.get_absolute_url()).text
    acts.cancel(draft, cast["manufacturer"])

    extension = advance(submitted_extension(approval, cast), cast, "decision")
    assert readers(api, api_url(extension)) == readers(api, f"/api/v1/tests/{parent_test(extension).pk}/") == PARTIES
    assert extension.reference not in web("other_authority").get(approval.get_absolute_url()).text
    assert len(api("other_authority").get(f"/api/v1/applications/?approval={approval.pk}").data["results"]) == 1


def test_a_representative_acts_only_while_accredited_and_only_in_its_own_files(cast, api, web):
    agent, maker = api("rival"), cast["manufacturer"]
    body = application_body(cast) | {"manufacturer": str(maker.organisation_id)}
    assert agent.post("/api/v1/applications/", body).data["errors"][0]["code"] == "not_accredited"
    tie = accredit(maker, cast["rival"].organisation_id)
    application = Application.objects.get(pk=agent.post("/api/v1/applications/", body).data["id"])
    assert readers(api, api_url(application)) == {"manufacturer", "rival"}
    assert "rival" not in readers(api, api_url(application_in("draft", cast)))
    assert post(agent, application, "submit").status_code == 200

    communication = advance(application, cast, "granted").communications.get()
    assert "representative Fictional Diesel Company" in printed(communication.document)
    assert application.approval.holder == maker.organisation
    test = parent_test(application)
    urls = [api_url(application), api_url(application.approval), f"/api/v1/tests/{test.pk}/"]
    urls += map(document_url, (test.report, communication.document, communication.information_document))
    assert {agent.get(url).status_code for url in urls} == {200}

    extension = notify_modification(application.approval, maker, "A new supplier of glow plugs")
    assert readers(api, api_url(extension)) == {"manufacturer"}
    assert "glow plugs" not in agent.get(f"{api_url(application.approval)}timeline/").text
    acts.submit(extension, maker)
    assert "rival" in readers(api, api_url(extension))
    acts.return_for_correction(extension, cast["authority"], "Name the supplier")
    assert "Name the supplier" in agent.get("/api/v1/events/").text + web("rival").get("/notifications/").text

    end_accreditation(maker, tie)
    assert {agent.get(url).status_code for url in urls} == {404}
    told = agent.get("/api/v1/events/").text + web("rival").get("/notifications/").text
    assert "Name the supplier" not in told and application.declaration.title not in told
    assert "Name the supplier" in web("manufacturer").get("/notifications/").text


def test_a_representative_that_left_under_an_earlier_release_loses_what_it_was_told(cast, api, web):
    agent, maker = api("rival"), cast["manufacturer"]

    def returned(comment):
        body = application_body(cast) | {"manufacturer": str(maker.organisation_id)}
        application = Application.objects.get(pk=agent.post("/api/v1/applications/", body).data["id"])
        acts.submit(application, cast["rival"])
        acts.return_for_correction(application, cast["authority"], comment)

    def told(role):
        """The page has each text twice: in its row, and to hover over."""
        return api(role).get("/api/v1/events/").text + web(role).get("/notifications/").text

    tie = accredit(maker, cast["rival"].organisation_id)
    returned("Name the supplier")
    with patch("approvals.applications.parties.forget_case"):
        end_accreditation(maker, tie)
    accredit(maker, cast["rival"].organisation_id)
    returned("Add the drawing")
    assert "Name the supplier" in told("rival")

    import_module("approvals.migrations.0011_former_representatives").forget_cases(apps, None)
    assert "Name the supplier" not in told("rival") and told("rival").count("Add the drawing") == 3
    assert told("manufacturer").count("Name the supplier") == 3
    assert not cast["authority"].organisation.events.filter(kind__startswith="application.", detail="").exists()


def test_the_search_finds_applications_and_approvals_by_their_trade_name(cast, web):
    body = body_with(trade_name="Fictitious Kestrel")
    draft, approval = application_in("draft", cast, body), granted_approval(cast, body)
    found = web("manufacturer").get("/search/", {"q": "kestrel"}).text
    assert draft.get_absolute_url() in found and approval.get_absolute_url() in found


def test_an_application_of_an_earlier_release_is_found_by_its_trade_name(cast, web):
    body = application_body(cast, body_with(trade_name="Große Kestrel"))
    with patch.object(Declaration, "trade_name", ""):
        old = create_application(cast["manufacturer"], body)
    acts.submit(old, cast["manufacturer"])

    def finders():
        clients = {who: web(who) for who in ("manufacturer", "authority", "rival")}
        return {who for who in clients if old.reference in clients[who].get("/search/", {"q": "GROSSE kes"}).text}

    assert finders() == set()
    import_module("approvals.migrations.0014_earlier_trade_names").add_trade_names(apps, None)
    assert finders() == {"manufacturer", "authority"}


def test_the_search_box_finds_a_granted_application_by_its_reference(cast, web):
    application = granted_approval(cast).application
    found = {
        who: application.get_absolute_url() in web(who).get("/search/", {"q": application.reference.lower()}).text
        for who in ("authority", "rival", "other_service")
    }
    assert found == {"authority": True, "rival": False, "other_service": False}


def test_a_notice_of_ceased_production_stays_with_the_parties_until_it_is_communicated(cast, api, web):
    approval = granted_approval(cast)

    def knows(who):
        told = [
            api(who).get(api_url(approval)).json()["notice_given_on"] is not None,
            "give_notice" in api(who).get(f"{api_url(approval)}timeline/").text,
        ]
        assert len(set(told)) == 1
        return told[0]

    post(api("manufacturer"), approval, "discontinue")
    assert [knows(who) for who in ("authority", "other_authority", "other_service")] == [True, False, False]
    assert "gave notice" in web("authority").get(approval.get_absolute_url()).text
    assert "gave notice" not in web("other_service").get(approval.get_absolute_url()).text
    post(api("authority"), approval, "discontinue")
    assert knows("other_service")
