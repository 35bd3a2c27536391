"""Whether this process can reach what it depends on."""

import logging
from collections.abc import Callable

from django.conf import settings
from django.core.files.storage import default_storage
from redis import Redis

from ledger.models import AuditHead

logger = logging.getLogger(__name__)


def readiness() -> dict[str, bool]:
    probes = {"database": AuditHead.objects.exists, "queue": _ask_queue, "storage": _ask_storage}
    return {name: _answers(name, probe) for name, probe in probes.items()}


def _answers(name: str, probe: Callable[[], object]) -> bool:
    try:
        probe()
    except Exception as error:
        logger.error("The %s does not answer: %s", name, error)
        return False
    return True


def _ask_queue() -> None:
    if not settings.EMBEDDED_QUEUE:
        with Redis.from_url(
            settings.CELERY_BROKER_URL, socket_timeout=2, socket_connect_timeout=2, retry=None
        ) as redis:
            redis.ping()


def _ask_storage() -> None:
    # An object store answers "no such file" for a missing bucket too, but refuses to list one.
    if hasattr(default_storage, "bucket"):
        default_storage.listdir("probe")
    else:
        settings.DATA_DIR.stat()
