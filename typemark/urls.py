"""Every project app brings its pages in `urls.py` and its REST routes in `api_urls.py`."""

from importlib.util import find_spec

from django.conf import settings
from django.urls import URLPattern, URLResolver, include, path
from django.views.generic import TemplateView
from drf_spectacular.views import SpectacularAPIView

from typemark.operations import errors


def _routes_of_apps(module: str) -> list[URLResolver]:
    names = (f"{app}.{module}" for app in settings.PROJECT_APPS)
    return [path("", include(name)) for name in names if find_spec(name)]


api_routes: list[URLPattern | URLResolver] = [
    path("schema/", SpectacularAPIView.as_view(), name="api-schema"),
    path("docs/", TemplateView.as_view(template_name="api_docs.html"), name="api-docs"),
    *_routes_of_apps("api_urls"),
]

urlpatterns = [
    path("api/v1/", include(api_routes)),
    *_routes_of_apps("urls"),
]

handler400 = errors.bad_request
handler403 = errors.forbidden
handler404 = errors.not_found
handler500 = errors.server_error
