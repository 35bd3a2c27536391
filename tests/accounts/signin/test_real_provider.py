"""Single sign-on against Glewlwyd, which demands a nonce and PKCE, and sends no `email_verified`."""

import json
from types import SimpleNamespace

import pytest
from allauth.socialaccount.models import SocialAccount
from django.contrib.auth import get_user
from django.test import Client

from accounts.models import Kind, Membership, Organisation, User
from tests.accounts.signin import glewlwyd
from tests.accounts.signin.test_oidc import SECRET, START

pytestmark = pytest.mark.deployed

# Nothing is sent to it: the test client stands for the browser on this side.
ADDRESS = "https://localhost"
EMAIL = "officer@example.org"
CLIENTS = {"client_secret_post": "typemark-post", "client_secret_basic": "typemark-basic"}


@pytest.fixture(scope="module")
def provider(tmp_path_factory):
    with glewlwyd.running(tmp_path_factory.mktemp("glewlwyd")) as server:
        for method, name in CLIENTS.items():
            server.add_client(name, SECRET, method, f"{ADDRESS}{START}callback/")
        server.add_user("officer", EMAIL)
        yield SimpleNamespace(
            server=server,
            browser=server.browser_of("officer"),
            issuer=server.add_issuer("usual"),
            with_slash=server.add_issuer("slash", "/"),
            reticent=server.add_issuer("reticent", **{"email-claim-scope": []}),
        )


@pytest.fixture
def officer(db):
    user = User.objects.create(email=EMAIL, name="Demo Officer")
    Membership.objects.create(user=user, organisation=Organisation.objects.create(name="Demo", kind=Kind.AUTHORITY))
    return user


@pytest.fixture
def sign_on(provider, officer, configure_sign_on, settings):
    """Goes through the whole exchange, and gives the user who is then signed in. `asking` is added to the request."""
    settings.BASE_URL = ADDRESS

    def exchange(registered="client_secret_post", asking=None, **changed):
        usual = {"ISSUER": provider.issuer, "CLIENT_ID": CLIENTS[registered], "CLIENT_SECRET": SECRET}
        configure_sign_on(**usual | {"AUTH_METHOD": "", "TRUST_ADDRESSES": "true"} | changed)
        client = Client()
        back = provider.server.authorise(provider.browser, CLIENTS[registered], client.post(START).url, asking or {})
        assert back.startswith(ADDRESS)
        assert client.get(back.removeprefix(ADDRESS)).status_code < 500
        return get_user(client)

    return exchange


@pytest.mark.parametrize("method", CLIENTS)
def test_a_member_signs_on_with_either_kind_of_client(sign_on, officer, method):
    assert sign_on(method, AUTH_METHOD=method) == officer


def test_an_issuer_may_end_in_a_slash_and_domains_may_have_spaces(sign_on, provider, officer):
    assert sign_on(ISSUER=provider.with_slash, DOMAINS="other.example.org, example.org") == officer
    assert SocialAccount.objects.get().extra_data["id_token"]["iss"].endswith("/slash/")


def test_the_address_may_be_in_the_id_token_alone(sign_on, provider, officer, caplog):
    """This issuer gives an address only where the `claims` parameter asks for it."""
    assert not sign_on(ISSUER=provider.reticent).is_authenticated and "sent no e-mail address" in caplog.text
    assert sign_on(ISSUER=provider.reticent, asking={"claims": json.dumps({"id_token": {"email": None}})}) == officer


def test_each_failure_is_logged_with_its_cause(sign_on, caplog):
    for changed, cause in [
        ({"registered": "client_secret_basic"}, "unauthorized_client"),
        ({"CLIENT_SECRET": "another"}, "unauthorized_client"),
        ({"TRUST_ADDRESSES": "false"}, "TYPEMARK_OIDC_TRUST_ADDRESSES"),
    ]:
        caplog.clear()
        assert not sign_on(**changed).is_authenticated
        assert cause in caplog.text and SECRET not in caplog.text
