from datetime import timedelta
from urllib.parse import urlsplit

import pytest
from django.test import Client
from django.utils import timezone

from accounts.invitations import first_administrator_link, invite, withdraw_invitation
from accounts.members import remove_member, set_roles
from accounts.models import Invitation, Membership, User
from ledger.models import AuditEntry, Job
from ledger.refusals import BadInput, NotYours

ACCOUNT = {"name": "Demo Newcomer", "password": "a long fictional phrase", "again": "a long fictional phrase"}


def invited(inviter, email="new@example.org", roles=("engineer",)):
    return urlsplit(invite(inviter, inviter.organisation, email, roles)).path


def test_the_first_administrators_link_works_once_and_only_the_latest(db, client):
    earlier, latest = first_administrator_link(), first_administrator_link()
    assert client.get(earlier).status_code == 404
    assert client.post(latest, {"email": "Admin@Example.org", **ACCOUNT}).status_code == 302
    assert User.objects.get(email="admin@example.org").is_administrator
    assert Client().post(latest, {"email": "second@example.org", **ACCOUNT}).status_code == 404
    assert first_administrator_link() is None


def test_a_newcomer_joins_under_the_invited_address_with_the_invited_roles(cast, client):
    client.post(invited(cast["signatory"], "New@example.org"), {"email": "other@example.org", **ACCOUNT})
    member = Membership.objects.get(user__email="new@example.org")
    assert (member.organisation, member.roles) == (cast["signatory"].organisation, ["engineer"])
    assert list(AuditEntry.objects.order_by("sequence").values_list("action", flat=True)) == ["invite", "join"]
    assert cast["signatory"].notifications.get().event.kind == "member.joined"


def test_the_link_is_mailed_but_stored_nowhere(cast, run_jobs, mailoutbox):
    path = invited(cast["signatory"])
    stored = [*Job.objects.values(), *Invitation.objects.values(), *AuditEntry.objects.values()]
    assert path.split("/")[2] not in str(stored)
    run_jobs()
    assert mailoutbox[0].to == ["new@example.org"]
    assert path in mailoutbox[0].body


def test_a_weak_or_mistyped_password_is_refused_and_the_name_stays(cast, client):
    page = client.post(invited(cast["signatory"]), {**ACCOUNT, "password": "short"})
    assert set(page.context["form"].errors) == {"password", "again"}
    assert "Demo Newcomer" in page.text


def test_the_link_alone_opens_no_existing_account(cast, web, client):
    user = cast["other_service"].user
    path = invited(cast["signatory"], user.email)
    for stranger in (client, web("signatory")):
        stranger.post(path, ACCOUNT)
    user.refresh_from_db()
    assert user.memberships.count() == 1
    assert not user.check_password(ACCOUNT["password"])

    owner = web("other_service")
    assert owner.post(path, follow=True).context["member"].organisation == cast["signatory"].organisation
    back = owner.post(f"/members/{cast['other_service'].pk}/switch/", follow=True)
    assert back.context["member"] == cast["other_service"]
    assert owner.post(f"/members/{cast['authority'].pk}/switch/").status_code == 404


@pytest.mark.parametrize("how", ["expired", "withdrawn", "replaced", "inviter removed"])
def test_a_closed_invitation_lets_nobody_in(cast, client, how):
    path = invited(cast["signatory"])
    if how == "expired":
        Invitation.objects.update(expires_at=timezone.now() - timedelta(seconds=1))
    elif how == "withdrawn":
        withdraw_invitation(cast["signatory"], Invitation.objects.get())
    elif how == "replaced":
        invited(cast["signatory"])
    else:
        set_roles(cast["signatory"], cast["engineer"], ["manager"])
        remove_member(cast["engineer"], cast["signatory"])
    assert client.post(path, ACCOUNT).status_code == 404


def test_only_a_manager_invites_and_only_to_the_own_organisation_and_its_roles(cast):
    with pytest.raises(NotYours):
        invited(cast["engineer"])
    for organisation in (cast["manufacturer"].organisation, None):
        with pytest.raises(NotYours):
            invite(cast["rival"], organisation, "new@example.org", ["applicant"])
    with pytest.raises(BadInput):
        invited(cast["rival"], roles=["officer"])
    with pytest.raises(BadInput):
        invited(cast["signatory"], cast["engineer"].user.email)


def test_an_administrator_cannot_become_a_member(cast, administrator, admin_web):
    link = invite(administrator, cast["manufacturer"].organisation, administrator.email, ["applicant"])
    assert "sees no case" in admin_web.post(urlsplit(link).path).text
    assert not administrator.memberships.exists()
