"""The demo's role bar."""

from django.conf import settings
from django.contrib import auth
from django.http import Http404, HttpRequest, HttpResponseBase
from django.shortcuts import get_object_or_404, redirect
from django.views.decorators.csrf import csrf_exempt, csrf_protect
from django.views.decorators.http import require_POST

from accounts.models import User


@csrf_exempt  # outside the demo the answer is 404, whatever is sent
def switch(request: HttpRequest) -> HttpResponseBase:
    if not settings.DEMO:
        raise Http404
    return _take_part(request)


@require_POST
@csrf_protect
def _take_part(request: HttpRequest) -> HttpResponseBase:
    part = request.POST.get("part", "").replace("\0", "")
    user = get_object_or_404(User, email=f"{part}@example.org", is_active=True)
    # This keeps the session's key. With a new one, the answer to a poll that still has the old one deletes the cookie.
    request.session.clear()
    request.session.update({auth.SESSION_KEY: str(user.pk), auth.HASH_SESSION_KEY: user.get_session_auth_hash()})
    auth.login(request, user)
    return redirect("home")
