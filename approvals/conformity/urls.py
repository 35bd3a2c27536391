from django.urls import include, path

from approvals.conformity import views
from approvals.conformity.checks import views as checks
from approvals.conformity.corrective import views as corrective
from approvals.conformity.production import views as production
from approvals.conformity.supervision import views as supervision

of_an_approval = [
    path("", views.overview, name="conformity-overview"),
    path("take-engine/", checks.take_engine, name="cop-check-new"),
    path("plan/", supervision.file_plan, name="control-plan-new"),
    path("plan/<int:version>/", supervision.plan, name="control-plan-detail"),
    path("inspection/", supervision.record_inspection, name="inspection-new"),
    path("next-inspection/", supervision.reschedule, name="inspection-reschedule"),
    path("log/", production.log, name="production-log"),
    path("log/add/", production.add, name="production-test-new"),
    path("log/paste/", production.paste, name="production-test-paste"),
    path("log/<uuid:test_id>/retract/", production.retract, name="production-test-retract"),
]

urlpatterns = [
    path("conformity/", views.listing, name="conformity-list"),
    path("approvals/<uuid:pk>/conformity/", include(of_an_approval)),
    path("conformity/checks/<uuid:pk>/", checks.detail, name="cop-check-detail"),
    path("conformity/corrective-actions/<uuid:pk>/", corrective.detail, name="corrective-action-detail"),
]
