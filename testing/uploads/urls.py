from django.urls import path
from rest_framework.routers import SimpleRouter

from testing.uploads import views
from testing.uploads.api import BedMapViewSet, TestUploadViewSet

urlpatterns = [
    path("tests/<uuid:pk>/import/", views.start, name="upload-start"),
    path("tests/<uuid:pk>/template/", views.template, name="upload-template"),
    path("uploads/<uuid:pk>/", views.detail, name="upload-detail"),
    path("channel-maps/", views.beds, name="bed-maps"),
    path("channel-maps/<uuid:pk>/file/", views.map_file, name="bed-map-file"),
    path("channel-maps/<uuid:pk>/retire/", views.retire, name="bed-map-retire"),
]


router = SimpleRouter(use_regex_path=False)
router.register("tests", TestUploadViewSet, basename="api-test-file")
router.register("channel-maps", BedMapViewSet, basename="api-channel-map")

api_routes = router.urls
