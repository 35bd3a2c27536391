"""Panels that other apps add to an approval's page."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

from django.conf import settings
from django.http import HttpRequest
from django.template.loader import render_to_string
from django.utils.module_loading import import_string

from accounts.models import Membership
from approvals.models import Approval


@dataclass(frozen=True)
class ApprovalPanel:
    template: str
    # The template's context besides `approval`, or None if the member is not to see the panel.
    context: Callable[[Approval, Membership], Mapping[str, Any] | None]


def rendered_panels(request: HttpRequest, approval: Approval, member: Membership) -> list[str]:
    return [
        render_to_string(panel.template, {"approval": approval, **context}, request)
        for panel in import_string(settings.APPROVAL_PANELS)
        if (context := panel.context(approval, member)) is not None
    ]
