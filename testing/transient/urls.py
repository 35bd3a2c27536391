from django.urls import path

from testing.transient import views
from testing.transient.gathered.views import reports

urlpatterns = [
    path("tests/<uuid:pk>/log/", views.log_page, name="test-log"),
    path("tests/<uuid:pk>/reference-cycle/", views.reference_cycle, name="test-reference-cycle"),
    path("tests/<uuid:pk>/regression-options/", views.regression_options, name="test-regression-options"),
    path("tests/<uuid:pk>/traces/", views.traces, name="test-traces"),
    path("r49-reports/", reports, name="r49-reports"),
]
