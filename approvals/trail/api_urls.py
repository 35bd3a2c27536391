from django.urls import path

from approvals.trail.api import TrailViewSet

urlpatterns = [path("cases/<uuid:case_id>/trail/", TrailViewSet.as_view({"get": "list"}), name="api-case-trail")]
