"""What the pages of applications and approvals share."""

from collections.abc import Callable, Mapping
from typing import TYPE_CHECKING

from django.http import HttpRequest
from django.utils.translation import gettext as _

from accounts.web import attempt, expect_revision
from ledger.models import Subject
from ledger.refusals import BadInput, Refusal

if TYPE_CHECKING:
    from django_stubs_ext import StrOrPromise

PAGE_SIZE = 50

# By the name that a button posts: the act, and what to say once it is done.
Acts = Mapping[str, tuple[Callable[[], object], "StrOrPromise"]]


def typed_text(request: HttpRequest, name: str) -> str:
    return request.POST.get(name, "").replace("\0", "").replace("\r\n", "\n").strip()


def do_posted_act(request: HttpRequest, subject: Subject, acts: Acts) -> bool:
    """After a refusal the subject is as stored, so that the page can be shown again with what was typed."""
    if (chosen := acts.get(typed_text(request, "act"))) is None:
        raise BadInput(Refusal("invalid", _("There is no such act."), attr="act"))
    expect_revision(request, subject)
    done = attempt(request, *chosen)
    subject.refresh_from_db()
    return done
