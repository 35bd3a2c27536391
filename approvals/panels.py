"""Panels that other apps add to an approval's page. Register them in the app's `workspace.py`."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

from django.http import HttpRequest
from django.template.loader import render_to_string

from accounts.models import Membership
from approvals.models import Approval


@dataclass(frozen=True)
class Panel:
    template: str
    # The template's context besides `approval`, or None if the member is not to see the panel.
    context: Callable[[Approval, Membership], Mapping[str, Any] | None]
    order: int = 50


APPROVAL_PANELS: list[Panel] = []


def rendered_panels(request: HttpRequest, approval: Approval, member: Membership) -> list[str]:
    return [
        render_to_string(panel.template, {"approval": approval, **context}, request)
        for panel in sorted(APPROVAL_PANELS, key=lambda panel: panel.order)
        if (context := panel.context(approval, member)) is not None
    ]
