from rest_framework.routers import SimpleRouter

from testing.api.views import TestViewSet
from testing.studies.api import StudyViewSet

router = SimpleRouter(use_regex_path=False)
router.register("tests", TestViewSet, basename="api-test")
router.register("studies", StudyViewSet, basename="api-study")

urlpatterns = router.urls
