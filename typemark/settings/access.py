"""Signing in, sessions, rate limits and browser security: see docs/access.md."""

from hashlib import sha256
from ipaddress import ip_network
from typing import Any
from urllib.parse import urljoin, urlsplit

from csp.constants import NONE, SELF
from django.core.exceptions import ImproperlyConfigured
from redis.backoff import NoBackoff
from redis.retry import Retry

from typemark.settings.environment import BASE_URL, BEHIND_TLS, env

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
if _issuer := env.str("TYPEMARK_OIDC_ISSUER", "").strip():
    _method = env.str("TYPEMARK_OIDC_AUTH_METHOD", "")
    if _method not in ("", "client_secret_basic", "client_secret_post"):
        raise ImproperlyConfigured("TYPEMARK_OIDC_AUTH_METHOD is client_secret_basic or client_secret_post.")
    _provider = {
        "provider_id": "sso",
        "name": env.str("TYPEMARK_OIDC_NAME", "single sign-on"),
        "client_id": env.str("TYPEMARK_OIDC_CLIENT_ID"),
        "secret": env.str("TYPEMARK_OIDC_CLIENT_SECRET"),
        "settings": {"server_url": _issuer.rstrip("/"), "oauth_pkce_enabled": True, "token_auth_method": _method},
    }
    SOCIALACCOUNT_PROVIDERS["openid_connect"] = {"APPS": [_provider]}
# One authority's identity provider must not be able to sign anyone in as a manufacturer's employee.
OIDC_DOMAINS: list[str] = [name.lower() for name in env.list("TYPEMARK_OIDC_DOMAINS")] if _issuer else []
OIDC_TRUSTS_ADDRESSES: bool = env.bool("TYPEMARK_OIDC_TRUST_ADDRESSES", False)
_provider_origins = env.list("TYPEMARK_OIDC_ORIGINS", default=[urljoin(_issuer, "/")] if _issuer else [])
SOCIALACCOUNT_EMAIL_AUTHENTICATION_AUTO_CONNECT = True

WEBHOOK_ALLOWED_NETWORKS = [ip_network(each) for each in env.list("TYPEMARK_WEBHOOK_NETWORKS", default=[])]

TOKEN_REQUESTS_PER_MINUTE: int = env.int("TYPEMARK_TOKEN_RATE", 12_000)
PUBLIC_REQUESTS_PER_MINUTE: int = env.int("TYPEMARK_PUBLIC_RATE", 600)
# Several processes mean Redis: the embedded queue lives in a single one, whose memory is then enough.
_broker: str = env.str("CELERY_BROKER_URL", "")
CACHES: dict[str, dict[str, Any]] = {
    "default": {
        "BACKEND": "accounts.rate_limits.RedisOrLocalCache",
        "LOCATION": _broker,
        "KEY_PREFIX": f"typemark-{sha256(BASE_URL.encode()).hexdigest()[:8]}",
        "OPTIONS": {"socket_timeout": 0.5, "socket_connect_timeout": 0.5, "retry": Retry(NoBackoff(), 0)},
    }
    if _broker.startswith("redis")
    else {"BACKEND": "django.core.cache.backends.locmem.LocMemCache", "OPTIONS": {"MAX_ENTRIES": 100_000}}
}

# An https address means a proxy in front, which sets X-Forwarded-Proto and adds to X-Forwarded-For.
ALLAUTH_TRUSTED_PROXY_COUNT: int = env.int("TYPEMARK_PROXIES", 1 if BEHIND_TLS else 0)
SECURE_PROXY_SSL_HEADER = ("HTTP_X_FORWARDED_PROTO", "https") if BEHIND_TLS else None
SECURE_SSL_REDIRECT = SESSION_COOKIE_SECURE = CSRF_COOKIE_SECURE = BEHIND_TLS
SECURE_SSL_HOST = urlsplit(BASE_URL).netloc
SECURE_REDIRECT_EXEMPT = [r"^healthz$", r"^readyz$"]
SECURE_HSTS_SECONDS = 365 * 86_400 if BEHIND_TLS else 0
SECURE_HSTS_INCLUDE_SUBDOMAINS = SECURE_HSTS_PRELOAD = BEHIND_TLS
SESSION_COOKIE_AGE: int = env.int("TYPEMARK_SESSION_HOURS", 12) * 3600
ACCOUNT_SESSION_REMEMBER = True

CONTENT_SECURITY_POLICY = {
    "DIRECTIVES": {
        "default-src": [SELF],
        "img-src": [SELF, "data:"],
        "object-src": [NONE],
        "base-uri": [NONE],
        # Browsers apply this to the redirect that follows a form, so the identity provider must be named.
        "form-action": [SELF, *_provider_origins],
        "frame-ancestors": [NONE],
    }
}
