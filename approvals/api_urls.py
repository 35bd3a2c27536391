from django.urls import path
from rest_framework.routers import SimpleRouter

from approvals.decisions.api import ApprovalViewSet, CommunicationViewSet, MarkViewSet
from approvals.examination.api import ApplicationViewSet

router = SimpleRouter(use_regex_path=False)
router.register("applications", ApplicationViewSet, basename="api-application")
router.register("approvals", ApprovalViewSet, basename="api-approval")
router.register("communications", CommunicationViewSet, basename="api-communication")

urlpatterns = [
    *router.urls,
    path("approvals/<uuid:pk>/mark.svg", MarkViewSet.as_view({"get": "svg"}), name="api-approval-mark-svg"),
    path("approvals/<uuid:pk>/mark.pdf", MarkViewSet.as_view({"get": "pdf"}), name="api-approval-mark-pdf"),
]
