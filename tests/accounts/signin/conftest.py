import runpy

import pytest

from typemark.settings import access


@pytest.fixture
def configure_sign_on(settings, monkeypatch):
    """Reads the `TYPEMARK_OIDC_` variables as a starting server does."""
    monkeypatch.setenv("no_proxy", "127.0.0.1")

    def configure(**variables):
        for name, value in ({"NAME": "Example ID", "DOMAINS": "example.org"} | variables).items():
            monkeypatch.setenv(f"TYPEMARK_OIDC_{name}", value)
        read = runpy.run_path(access.__file__)
        for name in ("SOCIALACCOUNT_PROVIDERS", "OIDC_DOMAINS", "OIDC_TRUSTS_ADDRESSES"):
            setattr(settings, name, read[name])

    return configure
