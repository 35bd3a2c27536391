"""What every page shares: the acting member, and showing why an act was refused."""

from collections.abc import Callable
from functools import wraps
from typing import Any

from django.contrib import messages
from django.contrib.auth.decorators import login_required
from django.forms import BaseForm
from django.http import HttpRequest, HttpResponseBase
from django.shortcuts import redirect, render
from django.views.decorators.cache import never_cache
from django_stubs_ext import StrOrPromise

from accounts.middleware import member_of
from ledger.models import Subject
from ledger.refusals import ActError, NotYours

View = Callable[..., HttpResponseBase]


def member_view(view: View) -> View:
    """Call `view(request, member, …)` for a signed-in member. A refusal that it lets through becomes a page."""

    @wraps(view)
    def with_member(request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponseBase:
        member = member_of(request)
        if member is None:
            return redirect("home")
        return view(request, member, *args, **kwargs)

    return never_cache(login_required(refusals_as_page(with_member)))


def refusals_as_page(view: View) -> View:
    @wraps(view)
    def explaining(request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponseBase:
        try:
            return view(request, *args, **kwargs)
        except ActError as error:
            return render(request, "refused.html", {"refusals": error.refusals}, status=error.status)

    return explaining


def expect_revision(request: HttpRequest, subject: Subject) -> None:
    """Have the next act refuse if the subject changed after the posted form was shown."""
    subject.expected_revision = request.POST.get("revision") or None


def attempt(
    request: HttpRequest, action: Callable[[], object], done: StrOrPromise = "", form: BaseForm | None = None
) -> bool:
    """Run an act and say how it went. Refusals go onto the form if there is one, so that what was typed stays."""
    try:
        action()
    except NotYours:
        raise
    except ActError as error:
        for refusal in error.refusals:
            if form is None:
                messages.error(request, str(refusal))
            else:
                form.add_error(refusal.attr if refusal.attr in form.fields else None, str(refusal))
        return False
    if done:
        messages.success(request, done)
    return True
