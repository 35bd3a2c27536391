"""What the pages of this app share."""

from collections.abc import Callable
from functools import wraps
from typing import Any, cast

from django import forms
from django.contrib.auth.decorators import login_required
from django.http import Http404, HttpRequest, HttpResponseBase
from django.shortcuts import redirect, render
from django.views.decorators.cache import never_cache
from django_stubs_ext import StrOrPromise

from accounts.middleware import member_of
from accounts.models import User
from accounts.permissions import Keeper
from accounts.web import View, attempt, refusals_as_page


def user_view(view: View) -> View:
    """Call `view(request, user, …)` for anyone signed in."""

    @wraps(view)
    def with_user(request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponseBase:
        return view(request, request.user, *args, **kwargs)

    return never_cache(login_required(refusals_as_page(with_user)))


def administrator_view(view: View) -> View:
    @wraps(view)
    def if_administrator(request: HttpRequest, user: User, *args: Any, **kwargs: Any) -> HttpResponseBase:
        if not user.is_administrator:
            raise Http404
        return view(request, user, *args, **kwargs)

    return user_view(if_administrator)


def keeper_of(request: HttpRequest) -> Keeper:
    return member_of(request) or cast(User, request.user)


def posted(request: HttpRequest) -> Any:
    """The data to bind a form to."""
    return request.POST if request.method == "POST" else None


def submit(request: HttpRequest, form: forms.BaseForm, action: Callable[..., object], done: StrOrPromise = "") -> bool:
    """Do the act with a valid form's values."""
    return form.is_valid() and attempt(request, lambda: action(**form.cleaned_data), done, form)


def secret_from(request: HttpRequest, form: forms.BaseForm, action: Callable[..., str]) -> str:
    """As `submit`, for an act whose answer is shown once. Empty if the act was not done."""
    secrets: list[str] = []
    submit(request, form, lambda **values: secrets.append(action(**values)))
    return "".join(secrets)


def act_and_return(request: HttpRequest, action: Callable[[], object], done: StrOrPromise, to: str) -> HttpResponseBase:
    attempt(request, action, done)
    return redirect(to)


def form_page(
    request: HttpRequest, form: forms.BaseForm, title: StrOrPromise, button: StrOrPromise, back: str
) -> HttpResponseBase:
    return render(request, "accounts/form.html", {"form": form, "title": title, "button": button, "back": back})
