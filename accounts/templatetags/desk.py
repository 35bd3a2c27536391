"""`{% load desk %}`: an organisation's owners, target dates and notes on pages."""

from typing import Any

from django import template

from accounts.desk.views import desk_of
from ledger.models import Subject

register = template.Library()


@register.inclusion_tag("parts/desk.html", takes_context=True)
def desk_panel(context: template.Context, subject: Subject, noun: str) -> dict[str, Any]:
    return desk_of(subject, context["member"], noun) | {"csrf_token": context.get("csrf_token")}
