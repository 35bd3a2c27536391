"""Every row of the life cycle: from each state and by each member, it either acts or refuses and changes nothing."""

import pytest

from accounts.models import Membership, Role, User
from approvals.applications import acts
from approvals.decisions.deciding import refuse
from approvals.models import Application
from ledger.models import AuditEntry
from tests.approvals.helpers import api_url, application_in, post, refusal, undone

EXAMINED = ("submitted", "testing", "decision")
REASON = {"reason": "Because"}
# Route: who, from which states, to which state, with which body.
ROWS = {
    "submit": (["manufacturer"], ["draft"], "submitted", {}),
    "accept": (["authority"], ["submitted"], "testing", {}),
    "return": (["authority"], EXAMINED, "draft", REASON),
    "cancel": (["manufacturer"], ["draft", *EXAMINED], "cancelled", {}),
    "grant": (["authority"], ["decision"], "granted", {"production_controls_verified": True}),
    "refuse": (["authority"], EXAMINED, "refused", REASON),
    "test-engines": (["authority", "engineer"], EXAMINED, None, {"engine": "EX44-88", **REASON}),
    "comments": (["manufacturer", "authority", "engineer"], ["draft", *EXAMINED], None, {"text": "Why?"}),
}


def reach(state, cast):
    application = application_in(state if state in (*EXAMINED, "granted") else "submitted", cast)
    if state == "draft":
        acts.return_for_correction(application, cast["authority"], "Incomplete")
    elif state == "cancelled":
        acts.cancel(application, cast["manufacturer"])
    elif state == "refused":
        refuse(application, cast["authority"], "Out of scope")
    return application


def stored(application):
    return Application.objects.values().get(pk=application.pk), AuditEntry.objects.count()


@pytest.mark.parametrize("state", ["draft", *EXAMINED, "granted", "refused", "cancelled"])
def test_each_act_from_this_state(state, cast, api):
    application = reach(state, cast)
    clients = {who: api(who) for who in ("manufacturer", "authority", "engineer", "rival", "other_authority")}
    readers = {"manufacturer", "authority", "engineer", *(["other_authority"] * (state in ("granted", "refused")))}
    before = stored(application)
    for route, (actors, sources, target, body) in ROWS.items():
        for who, client in clients.items():
            with undone():
                response = post(client, application, route, body)
                if who in actors and state in sources:
                    assert response.status_code in (200, 201), (route, who, response.data)
                    assert target is None or response.data["state"] == target
                    assert AuditEntry.objects.count() > before[1]
                else:
                    expected = 404 if who not in readers else 403 if who not in actors else 409
                    assert response.status_code == expected, (route, who)
                    assert stored(application) == before
    edit = clients["manufacturer"].patch(api_url(application), {"level": "F"})
    assert edit.status_code == (200 if state == "draft" else 409)
    assert clients["authority"].patch(api_url(application), {}).status_code == 403
    assert clients["manufacturer"].delete(api_url(application)).status_code == 405


@pytest.mark.parametrize("route", ["return", "refuse", "test-engines"])
def test_a_reason_is_needed(route, cast, api):
    response = post(api("authority"), application_in("submitted", cast), route, {"reason": " ", "engine": "EX44-88"})
    assert (response.status_code, response.data["errors"][0]["attr"]) == (400, "reason")


@pytest.mark.parametrize(("organisation", "route"), [("manufacturer", "cancel"), ("authority", "accept")])
def test_the_organisation_alone_is_not_enough_without_the_role(organisation, route, cast, api):
    user = User.objects.create(email="manager@example.org", name="Demo Manager")
    manager = Membership.objects.create(user=user, organisation=cast[organisation].organisation, roles=[Role.MANAGER])
    assert post(api(manager), application_in("submitted", cast), route).status_code == 403
    assert api(manager).post("/api/v1/applications/", {}).status_code == 403


def test_a_stale_edit_is_refused(cast, api):
    maker, url = api("manufacturer"), api_url(application_in("draft", cast))
    seen = maker.get(url)["ETag"]
    assert maker.patch(url, {"level": "F"}, HTTP_IF_MATCH=seen).status_code == 200
    assert refusal(maker.patch(url, {"level": "H"}, HTTP_IF_MATCH=seen)) == (412, ["stale"])
    assert maker.post(f"{url}submit/", HTTP_IF_MATCH=seen).status_code == 412
    assert maker.get(url).data["level"] == "F"
