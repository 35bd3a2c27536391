from datetime import timedelta

import pytest
from django.test import Client
from django.urls import reverse
from django.utils import timezone

from accounts.models import ApiToken
from accounts.organisations import update_organisation
from accounts.tokens import issue_token


def bearing(secret):
    return {"headers": {"Authorization": f"Bearer {secret}"}}


def test_a_token_is_shown_once_stored_as_a_hash_and_revocable(web, client):
    pages = web("engineer")
    secret = pages.post("/tokens/", {"name": "Bed 1", "scope": "write", "days": 30}).context["secret"]
    assert secret not in pages.get("/tokens/").text + str(list(ApiToken.objects.values()))
    assert client.get("/api/v1/me/", **bearing(secret)).json()["roles"] == ["engineer"]
    token = ApiToken.objects.get()
    assert token.last_used_on == timezone.now().date()
    assert round((token.expires_at - timezone.now()) / timedelta(days=1)) == 30
    pages.post(f"/tokens/{token.pk}/revoke/")
    assert client.get("/api/v1/me/", **bearing(secret)).status_code == 401


def test_an_expired_token_is_refused(cast, client):
    secret = issue_token(cast["engineer"], "Bed 1", days=1)
    ApiToken.objects.update(expires_at=timezone.now())
    assert client.get("/api/v1/me/", **bearing(secret)).status_code == 401


def test_a_reading_token_cannot_act(cast, client):
    token = bearing(issue_token(cast["authority"], "Dashboard", scope="read"))
    route = f"/api/v1/organisations/{cast['engineer'].organisation_id}/"
    assert client.get(route, **token).status_code == 200
    answer = client.post(route + "designate/", **token)
    assert (answer.status_code, answer.json()["errors"][0]["code"]) == (403, "read_only_token")


def test_a_manager_revokes_a_colleagues_token_and_nobody_else_does(cast, web):
    issue_token(cast["engineer"], "Bed 1")
    issue_token(cast["signatory"], "Office")
    revoke = {token.name: f"/tokens/{token.pk}/revoke/" for token in ApiToken.objects.all()}
    assert web("engineer").post(revoke["Office"]).status_code == 404
    assert web("other_service").post(revoke["Bed 1"]).status_code == 404
    web("signatory").post(revoke["Bed 1"])
    assert ApiToken.objects.get(revoked_at=None).name == "Office"


def test_a_token_works_in_its_organisations_time_zone_for_that_request_only(cast, api):
    update_organisation(cast["rival"], cast["rival"].organisation, time_zone="Asia/Tokyo")
    tie = api("rival").post("/api/v1/accreditations/", {"representative": cast["manufacturer"].organisation_id})
    assert tie.json()["created_at"].endswith("+09:00")
    assert timezone.get_current_timezone_name() == "UTC"


def test_reloading_a_page_that_shows_a_secret_makes_nothing_new(cast, web):
    member, pages = cast["manufacturer"], web("manufacturer")
    invite = reverse("member-invite", args=[member.organisation_id])
    token = {"name": "Bed 1", "scope": "write", "days": 30}
    for path, form in (("/tokens/", token), (invite, {"email": "new@example.org", "roles": ["applicant"]})):
        secret = pages.post(path, form).context["secret"]
        assert "done already" in pages.post(path, form).text
    assert member.tokens.filter(name="Bed 1").count() == 1
    assert Client().get(secret).status_code == 200


@pytest.mark.django_db
def test_a_used_reset_link_says_so_plainly(client):
    page = client.get("/accounts/password/reset/key/1-used/", follow=True).text
    assert "This link no longer works" in page and "Bad Token" not in page
