from django.urls import path

from approvals.trail import views

urlpatterns = [
    path("cases/<uuid:case_id>/trail/", views.trail, name="case-trail"),
    path("cases/<uuid:case_id>/trail.json", views.as_json, name="case-trail-json"),
    path("cases/<uuid:case_id>/trail.csv", views.as_csv, name="case-trail-csv"),
]
