"""`{% load desk %}`: an organisation's owners, target dates and notes on pages."""

from collections.abc import Iterable, Mapping
from datetime import date, datetime
from typing import Any
from uuid import UUID

from django import template
from django.utils import timezone
from django.utils.translation import gettext as _
from django.utils.translation import ngettext

from accounts.desk.acts import assignments_of
from accounts.desk.views import desk_of
from accounts.models import Assignment, Membership
from accounts.workspace import Item
from ledger.models import Subject

register = template.Library()


@register.inclusion_tag("parts/desk.html", takes_context=True)
def desk_panel(context: template.Context, subject: Subject, noun: str) -> dict[str, Any]:
    return desk_of(subject, context["member"], noun) | {"csrf_token": context.get("csrf_token")}


@register.filter
def with_assignments(rows: Iterable[Any], member: Membership) -> list[tuple[Any, Assignment | None]]:
    """Each row of a list with its assignment, in one query."""
    rows = list(rows)
    found = assignments_of((row.pk for row in rows), member)
    return [(row, found.get(row.pk)) for row in rows]


@register.filter
def assignment_in(item: Item, assignments: Mapping[UUID | None, Assignment]) -> Assignment | None:
    return assignments.get(item.subject_id)


@register.filter
def age(since: date) -> str:
    days = (timezone.localdate() - (timezone.localdate(since) if isinstance(since, datetime) else since)).days
    return ngettext("%d day", "%d days", days) % days if days > 0 else _("today")
