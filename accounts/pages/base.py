"""What the pages of this app share."""

from collections.abc import Callable
from functools import wraps
from typing import Any, cast

from django.contrib.auth.decorators import login_required
from django.http import Http404, HttpRequest, HttpResponseBase
from django.shortcuts import redirect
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


def act_and_return(request: HttpRequest, action: Callable[[], object], done: StrOrPromise, to: str) -> HttpResponseBase:
    attempt(request, action, done)
    return redirect(to)
