"""Apps, middleware, templates, static files and the installation's one language."""

import sys
from pathlib import Path
from urllib.parse import urlsplit

from django.utils.translation import to_locale

from emissions.language import LANGUAGE, LOCALE_DIR
from typemark import datafolder
from typemark.settings import figures
from typemark.settings.environment import BASE_URL, DATA_DIR, env

DEBUG = env.bool("TYPEMARK_DEBUG", False)
SECRET_KEY = env.str("TYPEMARK_SECRET_KEY", "") or datafolder.generated_secret(DATA_DIR, datafolder.SECRET_KEY, 48)
SECRET_KEY_FALLBACKS = env.list("TYPEMARK_OLD_SECRET_KEYS", default=[])
# Fernet keys, newest first, for what is encrypted at rest.
ENCRYPTION_KEYS: list[str] = (
    env.list("TYPEMARK_ENCRYPTION_KEYS", default=[])
    or datafolder.generated_secret(DATA_DIR, datafolder.ENCRYPTION_KEYS, 32).split()
)
# Read from the folder, so that demo data stays marked whichever command opens it.
SPECIMEN = (DATA_DIR / datafolder.DEMO_MARK).exists()
# True only under `typemark demo`, where a visitor may take any role without a password.
DEMO: bool = env.bool("TYPEMARK_DEMO", False) and SPECIMEN

ALLOWED_HOSTS = [urlsplit(BASE_URL).hostname, "localhost", "127.0.0.1", *env.list("TYPEMARK_HOSTS", default=[])]
CSRF_TRUSTED_ORIGINS = [BASE_URL]
ROOT_URLCONF = "typemark.urls"
WSGI_APPLICATION = "typemark.wsgi.application"

# Lower packages cannot import these lists, and find them here.
NAVIGATION = "typemark.wiring.NAVIGATION"
HOME_QUEUES = "typemark.wiring.HOME_QUEUES"
HOME_PANELS = "typemark.wiring.HOME_PANELS"
SEARCHES = "typemark.wiring.SEARCHES"
TEST_ADDONS = "typemark.wiring.TEST_ADDONS"
CYCLE_HANDLERS = "typemark.wiring.CYCLE_HANDLERS"
APPROVAL_PANELS = "typemark.wiring.APPROVAL_PANELS"
DOCUMENT_CONTEXT = "typemark.wiring.DOCUMENT_CONTEXT"
SCHEDULE = "typemark.wiring.SCHEDULE"

INSTALLED_APPS = [
    "ledger",
    "accounts",
    "reports",
    "testing",
    "testing.instruments",
    "testing.uploads",
    "testing.transient",
    "approvals",
    "approvals.conformity",
    "approvals.register",
    "typemark.operations",
    "django.contrib.auth",
    "django.contrib.contenttypes",
    "django.contrib.humanize",
    "django.contrib.messages",
    "django.contrib.sessions",
    "django.contrib.staticfiles",
    "django.forms",
    "allauth",
    "allauth.account",
    "allauth.mfa",
    "allauth.socialaccount",
    "allauth.socialaccount.providers.openid_connect",
    "django_filters",
    "django_htmx",
    "rest_framework",
    "drf_spectacular",
    "drf_spectacular_sidecar",
    "drf_standardized_errors",
]

MIDDLEWARE = [
    "django.middleware.security.SecurityMiddleware",
    "whitenoise.middleware.WhiteNoiseMiddleware",
    "typemark.operations.middleware.RequestMiddleware",
    "csp.middleware.CSPMiddleware",
    "django.contrib.sessions.middleware.SessionMiddleware",
    "django.middleware.common.CommonMiddleware",
    "django.middleware.csrf.CsrfViewMiddleware",
    "django.contrib.auth.middleware.AuthenticationMiddleware",
    "django.contrib.messages.middleware.MessageMiddleware",
    "django.middleware.clickjacking.XFrameOptionsMiddleware",
    "allauth.account.middleware.AccountMiddleware",
    "django_htmx.middleware.HtmxMiddleware",
    "accounts.middleware.MembershipMiddleware",
    "accounts.middleware.PublicRateMiddleware",
]

# A wheel carries templates/ and static/ inside the package; a checkout keeps them beside it.
_package = Path(__file__).resolve().parents[1]
ASSETS_DIR = _package if (_package / "templates").is_dir() else _package.parent

TEMPLATES = [
    {
        "BACKEND": "django.template.backends.django.DjangoTemplates",
        "DIRS": [ASSETS_DIR / "templates"],
        "APP_DIRS": True,
        "OPTIONS": {
            "context_processors": [
                "django.template.context_processors.request",
                "django.contrib.auth.context_processors.auth",
                "django.contrib.messages.context_processors.messages",
                "accounts.workspace.page_frame",
            ],
            "builtins": [
                "django.templatetags.i18n",
                "django.templatetags.static",
                "accounts.templatetags.constants",
                "accounts.templatetags.parts",
            ],
        },
    }
]
FORM_RENDERER = "accounts.web.BootstrapRenderer"

STATIC_URL = "/static/"
STATICFILES_DIRS = [ASSETS_DIR / "static"]
# Served from where they are installed, so there is no collectstatic step to forget.
WHITENOISE_USE_FINDERS = True

TIME_ZONE = "UTC"
USE_TZ = True
DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"

# No route takes more than this. JSON bodies and form fields are held to the next line, and files by their route.
MAX_REQUEST_SIZE = 256 * 2**20
DATA_UPLOAD_MAX_MEMORY_SIZE = 5 * 2**20
# The information document of a large family is one form.
DATA_UPLOAD_MAX_NUMBER_FIELDS = 20_000

# Where `accounts` finds the laws, which it may not import.
REGULATION_CHOICES = "approvals.laws.regulation_choices"
LANGUAGE_CODE = LANGUAGE
LOCALE_PATHS = [LOCALE_DIR]

# Django looks for a formats module per language. One serves them all, so it is registered under this language's name.
FORMAT_MODULE_PATH = figures.__name__
sys.modules[f"{FORMAT_MODULE_PATH}.{to_locale(LANGUAGE)}.formats"] = figures
