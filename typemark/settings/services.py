"""Database, queue, file storage, e-mail and logs."""

from typing import Any

from typemark import datafolder
from typemark.settings.environment import BASE_URL as BASE_URL
from typemark.settings.environment import DATA_DIR as DATA_DIR
from typemark.settings.environment import env

_SQLITE = {
    "ENGINE": "django.db.backends.sqlite3",
    "NAME": DATA_DIR / datafolder.DATABASE,
    "OPTIONS": {
        # A deferred transaction that turns into a write fails at once instead of waiting its turn.
        "transaction_mode": "IMMEDIATE",
        "timeout": 20,
        "cached_statements": 1000,
        "init_command": "PRAGMA journal_mode=WAL; PRAGMA synchronous=FULL",
    },
}
DATABASES: dict[str, dict[str, Any]] = {
    "default": {
        **(env.db("DATABASE_URL") if env.str("DATABASE_URL", "") else _SQLITE),
        "CONN_MAX_AGE": 60,
        "CONN_HEALTH_CHECKS": True,
    }
}
if DATABASES["default"]["ENGINE"] == "django.db.backends.postgresql":
    DATABASES["default"]["ENGINE"] = "ledger.postgresql"

CELERY_BROKER_URL: str = env.str("CELERY_BROKER_URL", "") or "memory://"
EMBEDDED_QUEUE = CELERY_BROKER_URL == "memory://"
# Without the timeouts, and with publish retries, a stalled Redis would hang every act.
CELERY_BROKER_TRANSPORT_OPTIONS = (
    {"polling_interval": 0.05}
    if EMBEDDED_QUEUE
    else {"socket_timeout": 2, "socket_connect_timeout": 2, "max_retries": 0}
)
CELERY_TASK_PUBLISH_RETRY = False
CELERY_BROKER_CONNECTION_RETRY_ON_STARTUP = True
CELERY_BROKER_CONNECTION_MAX_RETRIES = None
# Celery would connect to the database anew for each job. A job checks its connection before it starts.
CELERY_DB_REUSE_MAX = 1000
CELERY_TASK_IGNORE_RESULT = True
CELERY_WORKER_PREFETCH_MULTIPLIER = 1
CELERY_WORKER_HIJACK_ROOT_LOGGER = False
CELERY_WORKER_ENABLE_REMOTE_CONTROL = False

# The time limit of a PDF in its own process. With 0, the caller makes it itself, and has no limit.
PDF_SECONDS: int = env.int("TYPEMARK_PDF_SECONDS", 180)

STORAGES: dict[str, dict[str, Any]] = {
    "default": {"BACKEND": "ledger.storage.DurableStorage", "OPTIONS": {"location": DATA_DIR / datafolder.FILES}},
    "staticfiles": {"BACKEND": "django.contrib.staticfiles.storage.StaticFilesStorage"},
}
if env.str("TYPEMARK_S3_BUCKET", ""):
    # Credentials come from the usual AWS_… variables.
    STORAGES["default"] = {
        "BACKEND": "ledger.s3_storage.BucketStorage",
        "OPTIONS": {
            "bucket_name": env.str("TYPEMARK_S3_BUCKET"),
            "endpoint_url": env.str("TYPEMARK_S3_ENDPOINT", "") or None,
            "file_overwrite": True,
        },
    }

# An RFC 3161 service, which then stamps every seal.
TIME_STAMP_URL: str = env.str("TYPEMARK_TIME_STAMP_URL", "")

DEFAULT_FROM_EMAIL = env.str("TYPEMARK_MAIL_FROM", "typemark@localhost")
MAIL_IS_CONFIGURED = bool(env.str("EMAIL_URL", ""))
if MAIL_IS_CONFIGURED:
    globals().update(env.email("EMAIL_URL"))
    EMAIL_TIMEOUT = 20
else:
    EMAIL_BACKEND = "django.core.mail.backends.filebased.EmailBackend"
    EMAIL_FILE_PATH = DATA_DIR / "outbox"

LOGGING = {
    "version": 1,
    "disable_existing_loggers": False,
    "formatters": {"json": {"()": "typemark.logs.JsonFormatter"}},
    "handlers": {"console": {"class": "logging.StreamHandler", "formatter": "json"}},
    "root": {"handlers": ["console"], "level": "WARNING"},
    "loggers": {
        "django": {"handlers": [], "level": "ERROR"},
        "typemark": {"level": env.str("TYPEMARK_LOG_LEVEL", "WARNING").upper()},
        "ledger": {"level": env.str("TYPEMARK_LOG_LEVEL", "WARNING").upper()},
        # Both warn of what is normal here: a queue without a host, and requests that wait for a thread.
        "kombu.connection": {"level": "ERROR"},
        "waitress.queue": {"level": "ERROR"},
    },
}
