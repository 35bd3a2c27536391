"""What the pages of applications and approvals share: posted acts, other apps' panels and printed final values."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any, NamedTuple

from django.conf import settings
from django.forms import BaseForm
from django.http import HttpRequest
from django.template.loader import render_to_string
from django.utils.module_loading import import_string
from django.utils.translation import gettext as _
from django_stubs_ext import StrOrPromise

from accounts.models import Membership
from accounts.web import attempt, expect_revision, submit
from approvals.models import Application, Approval, Communication
from emissions.figures import against_limit, at_most, limit_text, readable
from ledger.models import Subject
from ledger.queries import children, load
from ledger.refusals import BadInput, Refusal

# By the name that a button posts: the act, and what to say once it is done.
Acts = Mapping[str, tuple[Callable[..., object], StrOrPromise]]


def typed_text(request: HttpRequest, name: str) -> str:
    return request.POST.get(name, "").replace("\0", "").replace("\r\n", "\n").strip()


def do_posted_act(request: HttpRequest, subject: Subject, acts: Acts, form: BaseForm | None = None) -> bool:
    """Do the act that the pressed button names, then reload the subject so that its page can be shown again.

    Bind `form` only if it is that act's: the act then gets its values.
    """
    if (chosen := acts.get(typed_text(request, "act"))) is None:
        raise BadInput(Refusal("invalid", _("There is no such act."), attr="act"))
    expect_revision(request, subject)
    done = bool(submit(request, form, *chosen)) if form and form.is_bound else attempt(request, *chosen)
    subject.refresh_from_db()
    return done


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


def communications_of(subject: Application | Approval) -> list[Communication]:
    """Oldest first, with their documents and applications."""
    found = children(subject, "communications")
    load(found, "document", "information_document")
    load(found, "application", known=[subject if isinstance(subject, Application) else subject.application])
    return found


class Figure(NamedTuple):
    pollutant: str
    text: str
    limit: str
    is_over: bool


def figures_of(final: Mapping[str, float], limits: Mapping[str, float]) -> list[Figure]:
    """The final values as pages print them, in the order of their limits."""
    return [
        Figure(
            name,
            readable(against_limit(final[name], limit)),
            readable(limit_text(limit)),
            not at_most(final[name], limit),
        )
        for name, limit in limits.items()
    ]
