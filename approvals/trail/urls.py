from django.urls import path

from approvals.trail import views
from approvals.trail.api import TrailViewSet

urlpatterns = [
    path("cases/<uuid:case_id>/trail/", views.trail, name="case-trail"),
    path("cases/<uuid:case_id>/trail.json", views.as_json, name="case-trail-json"),
    path("cases/<uuid:case_id>/trail.csv", views.as_csv, name="case-trail-csv"),
]


api_routes = [path("cases/<uuid:case_id>/trail/", TrailViewSet.as_view({"get": "list"}), name="api-case-trail")]
