from django.urls import path
from rest_framework.routers import SimpleRouter

from accounts.api import views

router = SimpleRouter(use_regex_path=False)
router.register("organisations", views.OrganisationViewSet, basename="api-organisation")
router.register("accreditations", views.AccreditationViewSet, basename="api-accreditation")
router.register("events", views.EventViewSet, basename="api-event")

urlpatterns = [
    path("me/", views.MeView.as_view(), name="api-me"),
    path("me/organisation/", views.OwnOrganisationView.as_view(), name="api-me-organisation"),
    *router.urls,
]
