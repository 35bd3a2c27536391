from django.urls import include, path
from rest_framework.routers import SimpleRouter

from approvals.conformity.checks.api import ApprovalChecksViewSet, CopCheckViewSet
from approvals.conformity.corrective.api import CorrectiveActionViewSet
from approvals.conformity.production.api import ProductionTestViewSet
from approvals.conformity.supervision.api import ControlPlanViewSet, InspectionViewSet, NextInspectionViewSet

router = SimpleRouter(use_regex_path=False)
router.register("cop-checks", CopCheckViewSet, basename="api-cop-check")
router.register("corrective-actions", CorrectiveActionViewSet, basename="api-corrective-action")

under_approval = SimpleRouter(use_regex_path=False)
under_approval.register("cop-checks", ApprovalChecksViewSet, basename="api-approval-cop-check")
under_approval.register("control-plans", ControlPlanViewSet, basename="api-control-plan")
under_approval.register("inspections", InspectionViewSet, basename="api-inspection")
under_approval.register("production-tests", ProductionTestViewSet, basename="api-production-test")

urlpatterns = [
    *router.urls,
    path("approvals/<uuid:approval_id>/", include(under_approval.urls)),
    path(
        "approvals/<uuid:approval_id>/next-inspection/",
        NextInspectionViewSet.as_view({"get": "retrieve", "put": "update"}),
        name="api-next-inspection",
    ),
]
