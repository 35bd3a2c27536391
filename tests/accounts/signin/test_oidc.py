"""Single sign-on against a mock provider on loopback."""

import json
import time
from base64 import b64decode
from types import SimpleNamespace
from urllib.parse import parse_qs, unquote_plus, urlsplit

import jwt
import pytest
from allauth.mfa.totp.internal.auth import TOTP, generate_totp_secret
from django.contrib.auth import get_user
from django.core.exceptions import ImproperlyConfigured
from django.test import Client

from accounts.models import User
from tests.accounts.loopback import serving

START = "/accounts/oidc/sso/login/"
SECRET = "fictional+secret/7%"


@pytest.fixture
def provider(configure_sign_on):
    """Answers only at its own paths and to its own client."""

    def client_of(request, form):
        if provider.method == "client_secret_post":
            return [form.get(key, [""])[0] for key in ("client_id", "client_secret")]
        basic = b64decode(request.headers.get("Authorization", "").removeprefix("Basic ")).decode()
        return list(map(unquote_plus, basic.split(":")))

    def answer(request, body):
        path, form = request.requestline.split()[1].removeprefix("/realm"), parse_qs(body.decode())
        if path == "/token" and ("code_verifier" not in form or client_of(request, form) != ["typemark", SECRET]):
            return 401, {"Content-Type": "application/json"}, b'{"error": "invalid_client"}'
        lifetime = {"iss": provider.issuer, "aud": "typemark", "iat": int(time.time()), "exp": int(time.time()) + 60}
        documents = {
            "/.well-known/openid-configuration": {
                "issuer": provider.issuer,
                **{f"{name}_endpoint": f"{address}/realm/{name}" for name in provider.endpoints},
                "jwks_uri": f"{address}/realm/keys",
                "token_endpoint_auth_methods_supported": ["client_secret_post", "client_secret_basic"],
            },
            "/token": {"access_token": "access", "id_token": jwt.encode(lifetime | provider.claims, "k" * 32)},
            "/userinfo": provider.userinfo or provider.claims,
        }
        content = json.dumps(documents.get(path, {})).encode()
        return 200 if path in documents else 404, {"Content-Type": "application/json"}, content

    def configure(**changed):
        configure_sign_on(**{"ISSUER": provider.issuer, "CLIENT_ID": "typemark", "CLIENT_SECRET": SECRET} | changed)

    with serving(answer) as address:
        provider = SimpleNamespace(issuer=f"{address}/realm", method="client_secret_post", configure=configure)
        provider.claims, provider.userinfo, provider.endpoints = {}, None, ["authorization", "token", "userinfo"]
        configure()
        yield provider


@pytest.fixture
def sign_on(cast, provider):
    """`sign_on(email)` goes through the whole exchange, and gives the user who is then signed in."""

    def exchange(email, state=None, connecting=None, **more):
        client = Client()
        assert "Sign in with Example ID" in client.get("/accounts/login/").text
        if connecting:
            client.force_login(connecting)
        sent = parse_qs(urlsplit(client.post(START + ("?process=connect" if connecting else "")).url).query)
        provider.claims = {"sub": email, "email": email, "email_verified": True, "nonce": sent["nonce"][0], **more}
        client.get(f"{START}callback/", {"code": "code", "state": state or sent["state"][0]})
        return get_user(client)

    return exchange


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
    assert not sign_on("authority@example.org", nonce=None).is_authenticated


def test_the_provider_speaks_for_its_own_domains_only(sign_on, settings):
    settings.OIDC_DOMAINS = ["authority.example.org"]
    assert not sign_on("manufacturer@example.org").is_authenticated


def test_the_second_factor_is_still_asked(cast, sign_on):
    TOTP.activate(cast["authority"].user, generate_totp_secret())
    assert not sign_on("authority@example.org").is_authenticated


def test_no_other_identity_can_be_tied_to_an_account(cast, sign_on):
    sign_on("stranger@example.org", connecting=cast["authority"].user)
    assert not sign_on("stranger@example.org").is_authenticated


def test_an_issuer_may_end_in_a_slash_and_domains_may_have_spaces(cast, provider, sign_on):
    provider.issuer += "/"
    provider.configure(DOMAINS="other.example.org, Example.org ,")
    assert sign_on("authority@example.org") == cast["authority"].user


def test_the_secret_goes_the_way_that_the_client_is_registered_for(cast, provider, sign_on, caplog):
    provider.method = "client_secret_basic"
    assert not sign_on("authority@example.org").is_authenticated
    assert "invalid_client" in caplog.text and SECRET not in caplog.text

    provider.configure(AUTH_METHOD="client_secret_basic")
    assert sign_on("authority@example.org") == cast["authority"].user
    with pytest.raises(ImproperlyConfigured, match="client_secret_basic or"):
        provider.configure(AUTH_METHOD="basic")


def test_the_address_may_be_in_the_id_token_alone(cast, provider, sign_on):
    provider.userinfo = {"sub": "authority@example.org", "name": "Demo Officer"}
    assert sign_on("authority@example.org") == cast["authority"].user
    provider.endpoints.remove("userinfo")
    assert sign_on("engineer@example.org") == cast["engineer"].user


def test_claims_about_another_subject_or_address_are_not_mixed(provider, sign_on):
    provider.userinfo = {"sub": "someone else"}
    assert not sign_on("authority@example.org").is_authenticated
    provider.userinfo = {"sub": "stranger@example.org", "email": "authority@example.org"}
    assert not sign_on("stranger@example.org").is_authenticated


def test_each_failure_is_logged_with_its_cause(sign_on, caplog):
    for email, claims, cause in [
        ("stranger@example.org", {}, "no user has the address"),
        ("stranger@other.example.org", {}, "other.example.org is not in TYPEMARK_OIDC_DOMAINS"),
        ("", {"sub": "7"}, "sent no e-mail address"),
        ("authority@example.org", {"email_verified": False}, "verified"),
        ("authority@example.org", {"aud": "other"}, "Audience"),
        ("authority@example.org", {"nonce": "of another sign-in"}, "nonce"),
        ("authority@example.org", {"state": "other"}, "did not start here"),
    ]:
        caplog.clear()
        sign_on(email, **claims)
        assert cause in caplog.text


def test_a_provider_that_is_not_found_gives_a_page_and_a_log_line(db, client, provider, caplog):
    provider.endpoints.remove("token")
    assert "Single sign-on failed" in client.post(START).text and "has no token_endpoint" in caplog.text
    provider.configure(ISSUER=f"{provider.issuer}/misspelt")
    assert "Single sign-on failed" in client.post(START).text and "404" in caplog.text


def test_the_provider_is_told_the_configured_address(db, client, provider, settings):
    settings.BASE_URL = "https://typemark.example.org"
    sent = parse_qs(urlsplit(client.post(START, headers={"Host": "127.0.0.1:8000"}).url).query)
    assert sent["redirect_uri"] == ["https://typemark.example.org/accounts/oidc/sso/login/callback/"]
