from rest_framework.routers import SimpleRouter

from testing.transient.api import TransientTestViewSet
from testing.transient.gathered.api import GatheredReportViewSet

router = SimpleRouter(use_regex_path=False)
router.register("tests", TransientTestViewSet, basename="api-test")
router.register("r49-reports", GatheredReportViewSet, basename="api-r49-report")

urlpatterns = router.urls
