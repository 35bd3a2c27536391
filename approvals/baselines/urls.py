from django.urls import path
from rest_framework.routers import SimpleRouter

from approvals.baselines import api, views

urlpatterns = [
    path("approvals/<uuid:pk>/carry-on/", views.carry_on, name="approval-carry-on"),
    path("approvals/<uuid:pk>/earlier-files/<uuid:file_id>/", views.earlier_file, name="approval-earlier-file"),
    path("applications/<uuid:pk>/earlier-results/", views.results, name="application-earlier-results"),
    path("applications/<uuid:pk>/confirm/", views.confirm, name="application-confirm"),
]

router = SimpleRouter(use_regex_path=False)
router.register("approvals", api.CarryingOnViewSet, basename="api-carrying-on")
router.register("applications", api.BaselineViewSet, basename="api-baseline")

api_routes = router.urls
