import pytest
from django.contrib.auth import get_user

from accounts.members import remove_administrator, remove_member, set_roles
from accounts.models import Membership, User
from ledger.models import AuditEntry
from ledger.refusals import NotYours, Refused


def test_a_removed_member_loses_session_and_tokens_at_once_and_for_good(cast, web, api):
    pages, rest = web("engineer"), api("engineer")
    assert (pages.get("/tokens/").status_code, rest.get("/api/v1/me/").status_code) == (200, 200)
    web("signatory").post(f"/members/{cast['engineer'].pk}/remove/")
    assert (pages.get("/tokens/").status_code, rest.get("/api/v1/me/").status_code) == (302, 401)
    assert "no organisation" in pages.get("/").text
    Membership.objects.update(is_active=True)
    assert rest.get("/api/v1/me/").status_code == 401


def test_a_change_of_roles_is_audited_with_old_and_new(cast, web):
    web("signatory").post(f"/members/{cast['engineer'].pk}/roles/", {"roles": ["signatory", "engineer"]})
    assert AuditEntry.objects.get(action="set_roles").changes == {"roles": [["engineer"], ["engineer", "signatory"]]}


def test_only_an_administrator_can_leave_an_organisation_without_a_manager(cast, administrator):
    manager = cast["signatory"]
    with pytest.raises(Refused, match="someone else a manager"):
        set_roles(manager, manager, ["engineer"])
    with pytest.raises(Refused, match="someone else a manager"):
        remove_member(manager, manager)
    remove_member(administrator, manager)
    assert not manager.is_active


@pytest.mark.parametrize(("who", "status"), [("engineer", 403), ("other_service", 404), ("authority", 404)])
def test_others_cannot_touch_an_organisation(cast, web, who, status):
    member, client = cast["signatory"], web(who)
    for path in (
        f"/members/{member.pk}/roles/",
        f"/members/{member.pk}/remove/",
        f"/organisations/{member.organisation_id}/edit/",
        f"/organisations/{member.organisation_id}/invite/",
    ):
        assert client.post(path).status_code == status
    assert client.post(f"/members/{member.pk}/reset-second-factor/").status_code == 404
    assert client.get("/administration/organisations/").status_code == 404


def test_an_administrator_always_remains(administrator):
    other = User.objects.create(email="second@example.org", name="Second Administrator", is_administrator=True)
    with pytest.raises(Refused):
        remove_administrator(administrator, administrator)
    remove_administrator(administrator, User.objects.get(pk=other.pk))
    with pytest.raises(NotYours):
        remove_administrator(other, administrator)


def test_only_the_demo_lets_a_visitor_take_a_part(cast, client, settings):
    assert client.post("/demo/switch/", {"part": "authority"}).status_code == 404
    settings.DEMO = True
    assert client.get("/demo/switch/?part=authority").status_code == 405
    keys = set()
    for part in ("authority", "engineer"):
        client.post("/demo/switch/", {"part": part})
        assert get_user(client) == cast[part].user
        keys.add(client.session.session_key)
    assert len(keys) == 1, "A page that is still polling would sign the visitor out."
