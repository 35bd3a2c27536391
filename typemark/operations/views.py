"""The probes of this process and of what it depends on, and the administrator's page of jobs."""

import logging
from collections.abc import Callable
from uuid import UUID

from django.conf import settings
from django.core.files.storage import default_storage
from django.db.models import Count, Min
from django.http import HttpRequest, HttpResponseBase, JsonResponse
from django.middleware.csrf import get_token
from django.shortcuts import get_object_or_404, render
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST
from redis import Redis

from accounts.middleware import member_of
from accounts.models import User
from accounts.web import act_and_return, administrator_view
from ledger.jobs import retry
from ledger.models import AuditHead, Job

SHOWN_JOBS = 200
logger = logging.getLogger(__name__)


def alive(request: HttpRequest) -> JsonResponse:
    return JsonResponse({"status": "ok"})


def ready(request: HttpRequest) -> JsonResponse:
    parts = readiness()
    is_ready = all(parts.values())
    return JsonResponse({"status": "ok" if is_ready else "unavailable", **parts}, status=200 if is_ready else 503)


@never_cache
def session(request: HttpRequest) -> JsonResponse:
    """Asked by a page before it sends a form that has been open for long."""
    member = member_of(request)
    return JsonResponse({"user": request.user.pk, "member": member and member.pk, "csrf": get_token(request)})


@administrator_view
def jobs(request: HttpRequest, user: User) -> HttpResponseBase:
    unfinished = Job.objects.filter(state__in=[Job.State.WAITING, Job.State.RUNNING])
    context = {
        "backlog": unfinished.values("queue").annotate(count=Count("pk"), oldest=Min("created_at")).order_by("queue"),
        "failed": Job.objects.filter(state=Job.State.FAILED).order_by("-finished_at")[:SHOWN_JOBS],
    }
    return render(request, "operations/jobs.html", context)


@require_POST
@administrator_view
def retry_job(request: HttpRequest, user: User, pk: UUID) -> HttpResponseBase:
    row = get_object_or_404(Job, pk=pk)
    return act_and_return(request, lambda: retry(row, user), _("The job is queued again."), "jobs")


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
