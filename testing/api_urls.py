from rest_framework.routers import SimpleRouter

from testing.api.views import TestViewSet

router = SimpleRouter(use_regex_path=False)
router.register("tests", TestViewSet, basename="api-test")

urlpatterns = router.urls
