"""The probes of this process and of what it depends on, and the administrator's page of jobs."""

from uuid import UUID

from django.db.models import Count, Min
from django.http import HttpRequest, HttpResponseBase, JsonResponse
from django.middleware.csrf import get_token
from django.shortcuts import get_object_or_404, render
from django.utils.html import format_html
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST

from accounts.lists.cells import Calendar, rendered
from accounts.lists.columns import text_column
from accounts.lists.sorting import by
from accounts.lists.table import Column, WorkingTable
from accounts.middleware import member_of
from accounts.models import User
from accounts.web import act_and_return, administrator_view
from ledger.fields import alphabetical
from ledger.jobs import retry
from ledger.models import Job
from typemark.operations import readiness


def alive(request: HttpRequest) -> JsonResponse:
    return JsonResponse({"status": "ok"})


def ready(request: HttpRequest) -> JsonResponse:
    parts = {part: not fault for part, fault in readiness.faults().items()}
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
    calendar = Calendar()
    columns = [
        text_column(
            "task", _("Task"), "task", lambda job: format_html('{} <div class="hash">{}</div>', job.task, job.pk)
        ),
        Column(
            "ended",
            _("Gave up"),
            lambda job: calendar.minute(job.finished_at, with_zone=True),
            by("finished_at"),
            look="short",
            starts_descending=True,
        ),
        Column("error", _("Last error"), lambda job: job.error, by(alphabetical("error")), look="typed"),
        Column("retry", _("Action"), rendered("operations/retry.html", "job", csrf_token=get_token(request))),
    ]
    context = {
        "backlog": unfinished.values("queue").annotate(count=Count("pk"), oldest=Min("created_at")).order_by("queue"),
        "failed": WorkingTable(request, Job.objects.filter(state=Job.State.FAILED), columns, "-ended"),
    }
    return render(request, "operations/jobs.html", context)


@require_POST
@administrator_view
def retry_job(request: HttpRequest, user: User, pk: UUID) -> HttpResponseBase:
    row = get_object_or_404(Job, pk=pk)
    return act_and_return(request, lambda: retry(row, user), _("The job is queued again."), "jobs")
