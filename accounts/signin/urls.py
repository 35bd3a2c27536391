"""The routes of django-allauth, less those that would let a user choose an address without proving it."""

from allauth.urls import urlpatterns as allauth_routes
from django.http import Http404, HttpRequest, HttpResponse
from django.urls import path, re_path

from accounts.signin import oidc


def closed(request: HttpRequest) -> HttpResponse:
    raise Http404


urlpatterns = [
    re_path(r"^(?:email|confirm-email|social)/|^3rdparty/$", closed),
    path("oidc/<provider_id>/login/", oidc.login),
    path("oidc/<provider_id>/login/callback/", oidc.callback),
    *allauth_routes,
]
