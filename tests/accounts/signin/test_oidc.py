"""Single sign-on against a mock provider on loopback."""

import json
import time
from urllib.parse import parse_qs, urlsplit

import jwt
import pytest
from allauth.mfa.totp.internal.auth import TOTP, generate_totp_secret
from django.contrib.auth import get_user
from django.test import Client

from accounts.models import User
from tests.accounts.loopback import serving


@pytest.fixture
def sign_on(cast, settings, monkeypatch):
    """`sign_on(email)` goes through the whole exchange, and gives the user who is then signed in."""
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    claims = {}

    def answer(request, body):
        if request.path == "/token":
            assert "code_verifier" in parse_qs(body.decode())
        lifetime = {"iss": issuer, "aud": "typemark", "iat": int(time.time()), "exp": int(time.time()) + 60}
        documents = {
            "/.well-known/openid-configuration": {
                "issuer": issuer,
                **{f"{name}_endpoint": f"{issuer}/{name}" for name in ("authorization", "token", "userinfo")},
                "jwks_uri": f"{issuer}/keys",
            },
            "/token": {"access_token": "access", "id_token": jwt.encode(lifetime | claims, "k" * 32)},
            "/userinfo": claims,
        }
        return 200, {"Content-Type": "application/json"}, json.dumps(documents[request.path]).encode()

    def exchange(email, state=None, connecting=None, **more):
        claims.update({"sub": email, "email": email, "email_verified": True, **more})
        client = Client()
        assert "Sign in with Example ID" in client.get("/accounts/login/").text
        if connecting:
            client.force_login(connecting)
        start = "/accounts/oidc/sso/login/" + ("?process=connect" if connecting else "")
        sent = parse_qs(urlsplit(client.post(start).url).query)
        client.get("/accounts/oidc/sso/login/callback/", {"code": "code", "state": state or sent["state"][0]})
        return get_user(client)

    with serving(answer) as issuer:
        app = {"provider_id": "sso", "name": "Example ID", "client_id": "typemark", "secret": "secret"}
        app["settings"] = {"server_url": issuer, "oauth_pkce_enabled": True}
        settings.SOCIALACCOUNT_PROVIDERS = {"openid_connect": {"APPS": [app]}}
        settings.OIDC_DOMAINS = ["example.org"]
        yield exchange


def test_a_member_signs_on(cast, sign_on):
    assert sign_on("authority@example.org") == cast["authority"].user
    assert sign_on("authority@example.org") == cast["authority"].user


def test_a_stranger_gets_no_account(sign_on):
    assert not sign_on("stranger@example.org").is_authenticated
    assert not User.objects.filter(email="stranger@example.org").exists()


def test_an_unverified_address_a_wrong_state_or_a_wrong_audience_opens_nothing(sign_on):
    assert not sign_on("authority@example.org", email_verified=False).is_authenticated
    assert not sign_on("authority@example.org", state="other").is_authenticated
    assert not sign_on("authority@example.org", aud="other").is_authenticated


def test_the_provider_speaks_for_its_own_domains_only(sign_on, settings):
    settings.OIDC_DOMAINS = ["authority.example.org"]
    assert not sign_on("manufacturer@example.org").is_authenticated


def test_the_second_factor_is_still_asked(cast, sign_on):
    TOTP.activate(cast["authority"].user, generate_totp_secret())
    assert not sign_on("authority@example.org").is_authenticated


def test_no_other_identity_can_be_tied_to_an_account(cast, sign_on):
    sign_on("stranger@example.org", connecting=cast["authority"].user)
    assert not sign_on("stranger@example.org").is_authenticated
