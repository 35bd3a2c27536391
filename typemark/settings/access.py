"""Signing in, sessions, rate limits and browser security: see docs/access.md."""

from ipaddress import ip_network
from typing import Any

from csp.constants import NONE, SELF

from typemark.settings.environment import BEHIND_TLS, env

AUTH_USER_MODEL = "accounts.User"
AUTHENTICATION_BACKENDS = ["allauth.account.auth_backends.AuthenticationBackend"]
LOGIN_URL = "account_login"
LOGIN_REDIRECT_URL = "home"
_VALIDATORS = "django.contrib.auth.password_validation"
AUTH_PASSWORD_VALIDATORS = [
    {"NAME": f"{_VALIDATORS}.MinimumLengthValidator", "OPTIONS": {"min_length": 12}},
    {"NAME": f"{_VALIDATORS}.UserAttributeSimilarityValidator", "OPTIONS": {"user_attributes": ["name", "email"]}},
    {"NAME": f"{_VALIDATORS}.CommonPasswordValidator"},
    {"NAME": f"{_VALIDATORS}.NumericPasswordValidator"},
]
PASSWORD_RESET_TIMEOUT = 2 * 3600

ACCOUNT_ADAPTER = "accounts.signin.adapters.AccountAdapter"
ACCOUNT_USER_MODEL_USERNAME_FIELD = None
ACCOUNT_USER_DISPLAY = str
ACCOUNT_LOGIN_METHODS = {"email"}
ACCOUNT_SIGNUP_FIELDS = ["email*", "password1*", "password2*"]
ACCOUNT_EMAIL_VERIFICATION = "none"
ACCOUNT_EMAIL_SUBJECT_PREFIX = ""
ACCOUNT_EMAIL_UNKNOWN_ACCOUNTS = False
ACCOUNT_LOGOUT_REDIRECT_URL = "account_login"
ACCOUNT_DEFAULT_HTTP_PROTOCOL = "https" if BEHIND_TLS else "http"
# A whole office signs in from one address, so the tight limit is the one per account.
ACCOUNT_RATE_LIMITS = {"login": "120/m/ip", "login_failed": "30/m/ip,5/5m/key"}

MFA_ADAPTER = "accounts.signin.adapters.SecondFactorAdapter"
MFA_TOTP_ISSUER = "Typemark"
MFA_TOTP_TOLERANCE = 1
MFA_ALLOW_UNVERIFIED_EMAIL = True

SOCIALACCOUNT_ADAPTER = "accounts.signin.adapters.SocialAdapter"
SOCIALACCOUNT_PROVIDERS: dict[str, Any] = {}
if _issuer := env.str("TYPEMARK_OIDC_ISSUER", ""):
    _provider = {
        "provider_id": "sso",
        "name": env.str("TYPEMARK_OIDC_NAME", "single sign-on"),
        "client_id": env.str("TYPEMARK_OIDC_CLIENT_ID"),
        "secret": env.str("TYPEMARK_OIDC_CLIENT_SECRET"),
        "settings": {"server_url": _issuer, "oauth_pkce_enabled": True},
    }
    SOCIALACCOUNT_PROVIDERS["openid_connect"] = {"APPS": [_provider]}
# One authority's identity provider must not be able to sign anyone in as a manufacturer's employee.
OIDC_DOMAINS: list[str] = [name.lower() for name in env.list("TYPEMARK_OIDC_DOMAINS")] if _issuer else []
SOCIALACCOUNT_EMAIL_AUTHENTICATION_AUTO_CONNECT = True

WEBHOOK_ALLOWED_NETWORKS = [ip_network(each) for each in env.list("TYPEMARK_WEBHOOK_NETWORKS", default=[])]

CONTENT_SECURITY_POLICY = {
    "DIRECTIVES": {
        "default-src": [SELF],
        "img-src": [SELF, "data:"],
        "object-src": [NONE],
        "base-uri": [NONE],
        "frame-ancestors": [NONE],
    }
}
