from django.urls import path
from rest_framework.routers import SimpleRouter

from testing.transient import views
from testing.transient.api import TransientTestViewSet
from testing.transient.gathered.api import GatheredReportViewSet
from testing.transient.gathered.views import reports

urlpatterns = [
    path("tests/<uuid:pk>/log/", views.log_page, name="test-log"),
    path("tests/<uuid:pk>/reference-cycle/", views.reference_cycle, name="test-reference-cycle"),
    path("tests/<uuid:pk>/regression-options/", views.regression_options, name="test-regression-options"),
    path("tests/<uuid:pk>/traces/", views.traces, name="test-traces"),
    path("r49-reports/", reports, name="r49-reports"),
]


router = SimpleRouter(use_regex_path=False)
router.register("tests", TransientTestViewSet, basename="api-test")
router.register("r49-reports", GatheredReportViewSet, basename="api-r49-report")

api_routes = router.urls
