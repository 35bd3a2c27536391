"""Glewlwyd, a real OpenID provider, on loopback with a database and keys of its own."""

import os
import shutil
import sqlite3
import subprocess
from contextlib import closing, contextmanager
from pathlib import Path

import pytest
import requests
from cryptography.hazmat.primitives.asymmetric import ec
from cryptography.hazmat.primitives.serialization import Encoding, NoEncryption, PrivateFormat, PublicFormat

from tests.support.installation import eventually, free_port, is_listening

# That of the administrator in a new database. The users get it too.
PASSWORD = "password"
SCOPES = ["openid", "profile", "email"]


@contextmanager
def running(folder):
    if not (program := shutil.which("glewlwyd")):
        (pytest.fail if os.environ.get("CI") else pytest.skip)("Install glewlwyd.")
    prefix, port = Path(program).resolve().parents[1], free_port()
    with closing(sqlite3.connect(folder / "db")) as database:
        schema = (prefix / "share/dbconfig-common/data/glewlwyd/install/sqlite3").read_text()
        database.executescript(f"PRAGMA synchronous = OFF; {schema}")
    (unused := folder / "no-modules").mkdir()
    modules = {kind: prefix / "lib/glewlwyd" / kind for kind in ("user", "client", "plugin")}
    modules |= {"user_middleware": unused, "user_auth_scheme": unused}
    paths = (f'{kind}_module_path = "{path}"' for kind, path in modules.items())
    (folder / "conf").write_text(f"""
        bind_address = "127.0.0.1"
        port = {port}
        external_url = "http://127.0.0.1:{port}"
        login_url = "login.html"
        api_prefix = "api"
        log_mode = "console"
        log_level = "WARNING"
        cookie_secure = 0
        database = {{ type = "sqlite3"; path = "{folder / "db"}" }}
        {" ".join(paths)}
    """)
    with subprocess.Popen([program, f"--config-file={folder / 'conf'}"]) as server:
        try:
            eventually(lambda: server.poll() is not None or is_listening(port), pause=0.02)
            assert server.poll() is None
            yield Glewlwyd(f"http://127.0.0.1:{port}/api")
        finally:
            server.kill()


class Glewlwyd:
    def __init__(self, api):
        self.api = api
        self.admin = self.browser_of("admin")
        for scope in SCOPES[1:]:
            self._add("scope", name=scope, password_required=True)

    def _add(self, kind, **fields):
        answer = self.admin.post(f"{self.api}/{kind}/", json=fields)
        assert answer.ok, answer.text

    def add_issuer(self, name, ending="", **parameters):
        key = ec.generate_private_key(ec.SECP256R1())
        usual = {
            "iss": (issuer := f"{self.api}/{name}{ending}"),
            "jwt-type": "ecdsa",
            "jwt-key-size": "256",
            "key": key.private_bytes(Encoding.PEM, PrivateFormat.PKCS8, NoEncryption()).decode(),
            "cert": key.public_key().public_bytes(Encoding.PEM, PublicFormat.SubjectPublicKeyInfo).decode(),
            "jwks-show": True,
            **{f"{each}-duration": 600 for each in ("code", "access-token", "refresh-token")},
            "auth-type-code-enabled": True,
            "auth-type-refresh-enabled": True,
            "pkce-allowed": True,
            "pkce-required": True,
            "allowed-scope": SCOPES,
            "email-claim": "on-demand",
            "email-claim-scope": ["email"],
        }
        self._add("mod/plugin", module="oidc", name=name, display_name=name, parameters=usual | parameters)
        return issuer

    def add_client(self, name, secret, method, callback):
        self._add(
            "client",
            client_id=name,
            confidential=True,
            client_secret=secret,
            token_endpoint_auth_method=[method],
            redirect_uri=[callback],
            authorization_type=["code"],
            scope=[],
        )

    def add_user(self, name, email):
        self._add("user", username=name, email=email, password=PASSWORD, scope=SCOPES)

    def browser_of(self, user):
        """Signed in by the call that the provider's login page makes."""
        browser = requests.Session()
        browser.trust_env = False
        browser.post(f"{self.api}/auth/", json={"username": user, "password": PASSWORD}).raise_for_status()
        return browser

    def authorise(self, browser, client, url, more):
        """Where the provider sends the browser once its user has consented."""
        browser.put(f"{self.api}/auth/grant/{client}", json={"scope": " ".join(SCOPES)}).raise_for_status()
        answer = browser.get(url, params=more | {"g_continue": ""}, allow_redirects=False)
        assert answer.is_redirect, answer.text
        return answer.headers["Location"]
