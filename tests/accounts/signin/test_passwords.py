import re

import pytest
from django.contrib.auth import get_user
from django.test import Client

from accounts.models import User
from ledger.models import AuditEntry
from tests.support import PASSWORD


def signs_in(email, password):
    client = Client()
    client.post("/accounts/login/", {"login": email, "password": password})
    return get_user(client).is_authenticated


def test_five_wrong_passwords_close_that_account_for_a_while(cast):
    assert signs_in("Engineer@example.org", PASSWORD)
    for _ in range(5):
        assert not signs_in("engineer@example.org", "wrong")
    assert not signs_in("engineer@example.org", PASSWORD)
    assert signs_in("signatory@example.org", PASSWORD)


def test_nobody_signs_up(db, client):
    data = {"email": "new@example.org", "password1": "a long fictional phrase", "password2": "a long fictional phrase"}
    assert "by invitation" in client.post("/accounts/signup/", data).text
    assert not User.objects.exists()


def test_nobody_picks_another_address(web):
    assert web("rival").post("/accounts/email/", {"email": "new@example.org", "action_add": ""}).status_code == 404
    assert web("rival").get("/accounts/3rdparty/").status_code == 404


def test_a_reset_link_works_once_and_ends_other_sessions(cast, client, web, run_jobs, mailoutbox, settings):
    settings.BASE_URL, elsewhere = "https://typemark.example.org", web("engineer")
    known, unknown = (
        client.post("/accounts/password/reset/", {"email": f"{name}@example.org"}) for name in ("engineer", "nobody")
    )
    assert known.url == unknown.url
    run_jobs()
    [mail] = mailoutbox
    link = re.search(r"https://typemark.example.org(/accounts/\S+)", mail.body)[1]
    new = "another fictional phrase"
    client.post(client.get(link).url, {"password1": new, "password2": new})
    assert signs_in("engineer@example.org", new)
    assert Client().get(link, follow=True).context["token_fail"]
    assert elsewhere.get("/tokens/").status_code == 302
    assert AuditEntry.objects.get().action == "reset_password"


@pytest.mark.parametrize("target", ["https://elsewhere.example.org/", "//elsewhere.example.org/"])
def test_signing_in_leads_to_no_other_site(cast, client, target):
    answer = client.post("/accounts/login/", {"login": "rival@example.org", "password": PASSWORD, "next": target})
    assert answer.url == "/"
