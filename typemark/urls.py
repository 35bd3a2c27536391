"""The pages and REST routes of all apps."""

from django.urls import include, path
from django.views.generic import TemplateView
from drf_spectacular.views import SpectacularAPIView

from accounts import urls as accounts
from approvals import urls as approvals
from approvals.baselines import urls as baselines
from approvals.conformity import urls as conformity
from approvals.register import urls as register
from reports import urls as reports
from testing import urls as testing
from testing.instruments import urls as instruments
from testing.transient import urls as transient
from typemark.operations import middleware, views

api_routes = [
    path("schema/", SpectacularAPIView.as_view(), name="api-schema"),
    path("docs/", TemplateView.as_view(template_name="api_docs.html"), name="api-docs"),
    *accounts.api_routes,
    *reports.api_routes,
    *testing.api_routes,
    *instruments.api_routes,
    *transient.api_routes,
    *approvals.api_routes,
    *baselines.api_routes,
    *conformity.api_routes,
    *register.api_routes,
]

urlpatterns = [
    path("api/v1/", include(api_routes)),
    *accounts.urlpatterns,
    *reports.urlpatterns,
    *testing.urlpatterns,
    *instruments.urlpatterns,
    *transient.urlpatterns,
    *approvals.urlpatterns,
    *baselines.urlpatterns,
    *conformity.urlpatterns,
    *register.urlpatterns,
    path("healthz", views.alive, name="healthz"),
    path("readyz", views.ready, name="readyz"),
    path("session/", views.session, name="session"),
    path("administration/jobs/", views.jobs, name="jobs"),
    path("administration/jobs/<uuid:pk>/retry/", views.retry_job, name="job-retry"),
]

handler400 = middleware.bad_request
handler403 = middleware.forbidden
handler404 = middleware.not_found
handler500 = middleware.server_error
