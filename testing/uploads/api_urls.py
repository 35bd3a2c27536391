from rest_framework.routers import SimpleRouter

from testing.uploads.api import BedMapViewSet, TestUploadViewSet

router = SimpleRouter(use_regex_path=False)
router.register("tests", TestUploadViewSet, basename="api-test-file")
router.register("channel-maps", BedMapViewSet, basename="api-channel-map")

urlpatterns = router.urls
