import base64
import time

import pytest
from allauth.mfa.models import Authenticator
from cryptography.hazmat.primitives.hashes import SHA1
from cryptography.hazmat.primitives.twofactor.totp import TOTP
from django.contrib.auth import get_user
from django.test import Client

from accounts.organisations import update_organisation
from ledger.models import AuditEntry
from tests.support import PASSWORD


def code(secret):
    return TOTP(base64.b32decode(secret), 6, SHA1(), 30).generate(time.time()).decode()


def with_password():
    client = Client()
    client.post("/accounts/login/", {"login": "engineer@example.org", "password": PASSWORD})
    return client


def set_up(client):
    client.post("/accounts/reauthenticate/", {"password": PASSWORD})
    secret = client.get("/accounts/2fa/totp/activate/").context["form"].secret
    client.post("/accounts/2fa/totp/activate/", {"code": code(secret)})
    return secret


@pytest.fixture
def required(cast):
    update_organisation(cast["signatory"], cast["signatory"].organisation, requires_two_factor=True)


def test_an_organisation_that_requires_it_opens_nothing_before(required, web, django_capture_on_commit_callbacks):
    client = with_password()
    assert [client.get(path).status_code for path in ("/", "/tokens/", "/search/?q=a")] == [403] * 3
    assert client.post("/tokens/", {"name": "x", "scope": "write", "days": 30}).status_code == 403
    assert web("other_service").get("/tokens/").status_code == 200
    with django_capture_on_commit_callbacks(execute=True):
        secret = set_up(client)
    assert client.get("/tokens/").status_code == 200
    assert secret not in str(list(Authenticator.objects.values()))
    assert AuditEntry.objects.filter(action="add_second_factor").exists()


def test_the_password_alone_no_longer_signs_in(cast):
    secret = set_up(with_password())
    client = with_password()
    client.post("/accounts/2fa/authenticate/", {"code": "12345"})
    assert not get_user(client).is_authenticated
    client.post("/accounts/2fa/authenticate/", {"code": code(secret)})
    assert get_user(client) == cast["engineer"].user


def test_an_administrator_resets_a_lost_second_factor(cast, required, admin_web):
    set_up(with_password())
    admin_web.post(f"/members/{cast['engineer'].pk}/reset-second-factor/")
    assert "Set up two-factor sign-in first" in with_password().get("/").text


def test_a_user_without_a_password_can_set_it_up(cast, required, web):
    cast["engineer"].user.set_unusable_password()
    cast["engineer"].user.save()
    client = web("engineer")
    set_up(client)
    assert client.get("/tokens/").status_code == 200
