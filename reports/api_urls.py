from rest_framework.routers import SimpleRouter

from reports.api import DocumentViewSet

router = SimpleRouter(use_regex_path=False)
router.register("documents", DocumentViewSet, basename="api-document")

urlpatterns = router.urls
