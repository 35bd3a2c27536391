from django.urls import include, path
from rest_framework.routers import SimpleRouter

from approvals.conformity import views
from approvals.conformity.checks import views as checks
from approvals.conformity.checks.api import ApprovalChecksViewSet, CopCheckViewSet
from approvals.conformity.corrective import views as corrective
from approvals.conformity.corrective.api import CorrectiveActionViewSet
from approvals.conformity.listing import listing
from approvals.conformity.production import views as production
from approvals.conformity.production.api import ProductionTestViewSet
from approvals.conformity.supervision import views as supervision
from approvals.conformity.supervision.api import ControlPlanViewSet, InspectionViewSet, NextInspectionViewSet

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
    path("conformity/", listing, name="conformity-list"),
    path("approvals/<uuid:pk>/conformity/", include(of_an_approval)),
    path("conformity/checks/<uuid:pk>/", checks.detail, name="cop-check-detail"),
    path("conformity/corrective-actions/<uuid:pk>/", corrective.detail, name="corrective-action-detail"),
]


router = SimpleRouter(use_regex_path=False)
router.register("cop-checks", CopCheckViewSet, basename="api-cop-check")
router.register("corrective-actions", CorrectiveActionViewSet, basename="api-corrective-action")

under_approval = SimpleRouter(use_regex_path=False)
under_approval.register("cop-checks", ApprovalChecksViewSet, basename="api-approval-cop-check")
under_approval.register("control-plans", ControlPlanViewSet, basename="api-control-plan")
under_approval.register("inspections", InspectionViewSet, basename="api-inspection")
under_approval.register("production-tests", ProductionTestViewSet, basename="api-production-test")

api_routes = [
    *router.urls,
    path("approvals/<uuid:approval_id>/", include(under_approval.urls)),
    path(
        "approvals/<uuid:approval_id>/next-inspection/",
        NextInspectionViewSet.as_view({"get": "retrieve", "put": "update"}),
        name="api-next-inspection",
    ),
]
