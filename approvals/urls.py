from collections.abc import Iterator

from django.urls import URLPattern, path
from rest_framework.routers import SimpleRouter

from accounts.desk.api import desk_routes
from accounts.desk.views import desk_page
from accounts.web import View
from approvals import markings
from approvals.decisions import bundle_views
from approvals.decisions import views as approvals
from approvals.decisions.api import ApprovalViewSet, CommunicationViewSet, MarkViewSet
from approvals.decisions.ending_views import ending
from approvals.decisions.lifecycle import DISCONTINUE, GIVE_NOTICE, WITHDRAW
from approvals.editing import views as editing
from approvals.examination import turnaround
from approvals.examination import views as applications
from approvals.examination.api import ApplicationViewSet
from approvals.examination.table import application_list
from approvals.models import Application, Approval
from approvals.trail import views as trail


def _artwork(view: View, name: str) -> Iterator[URLPattern]:
    for kind, suffix in markings.FILES:
        route = f"approvals/<uuid:pk>/markings/{kind}.{suffix}"
        yield path(route, view, {"kind": kind, "suffix": suffix}, name=f"{name}-{kind}-{suffix}")


urlpatterns = [
    path("applications/", application_list, name="application-list"),
    path("applications/<uuid:pk>/", applications.application_detail, name="application-detail"),
    path("applications/<uuid:pk>/information/", applications.information_document, name="application-information"),
    path(
        "applications/<uuid:pk>/attachments/<uuid:attachment_id>/",
        applications.attachment,
        name="application-attachment",
    ),
    path("turnaround/", turnaround.turnaround_page, name="turnaround"),
    desk_page("application", Application),
    desk_page("approval", Approval),
    path("applications/new/", editing.new, name="application-new"),
    path("applications/<uuid:pk>/edit/scope/", editing.scope, name="application-scope"),
    path("applications/<uuid:pk>/edit/common/", editing.common, name="application-common"),
    path("applications/<uuid:pk>/edit/vehicle/", editing.vehicle, name="application-vehicle"),
    path("applications/<uuid:pk>/edit/engines/", editing.engines, name="application-engines"),
    path("applications/<uuid:pk>/edit/engines/<int:index>/", editing.engine, name="application-engine"),
    path("applications/<uuid:pk>/edit/engines/listing/", editing.listing, name="application-listing"),
    path("applications/<uuid:pk>/edit/engines/template/", editing.listing_template, name="application-template"),
    path("applications/<uuid:pk>/edit/attachments/", editing.attachments, name="application-attachments"),
    path("approvals/<uuid:pk>/", approvals.approval_detail, name="approval-detail"),
    path("approvals/<uuid:pk>/mark.svg", approvals.mark, {"suffix": "svg"}, name="approval-mark-svg"),
    path("approvals/<uuid:pk>/mark.pdf", approvals.mark, {"suffix": "pdf"}, name="approval-mark-pdf"),
    path("approvals/<uuid:pk>/installation/", approvals.installation_check, name="approval-installation"),
    path("approvals/<uuid:pk>/give-notice/", ending, {"step": GIVE_NOTICE}, name="approval-give-notice"),
    path("approvals/<uuid:pk>/discontinue/", ending, {"step": DISCONTINUE}, name="approval-discontinue"),
    path("approvals/<uuid:pk>/withdraw/", ending, {"step": WITHDRAW}, name="approval-withdraw"),
    path("bundles/", bundle_views.bundle_list, name="bundle-list"),
    path("bundles/<uuid:pk>/", bundle_views.bundle_detail, name="bundle-detail"),
    path("bundles/<uuid:pk>/file/", bundle_views.bundle_file, name="bundle-file"),
    path("communications/<uuid:pk>/correct/", approvals.correction, name="communication-correct"),
    path("approvals/<uuid:pk>/markings/", markings.markings, name="markings"),
    *_artwork(markings.artwork_file, "markings"),
    path("cases/<uuid:case_id>/trail/", trail.trail, name="case-trail"),
    path("cases/<uuid:case_id>/trail.json", trail.as_json, name="case-trail-json"),
    path("cases/<uuid:case_id>/trail.csv", trail.as_csv, name="case-trail-csv"),
]


router = SimpleRouter(use_regex_path=False)
router.register("applications", ApplicationViewSet, basename="api-application")
router.register("approvals", ApprovalViewSet, basename="api-approval")
router.register("bundles", bundle_views.BundleViewSet, basename="api-bundle")
router.register("communications", CommunicationViewSet, basename="api-communication")

api_routes = [
    path("applications/turnaround/", turnaround.TurnaroundView.as_view(), name="api-turnaround"),
    *router.urls,
    *desk_routes("application", Application),
    *desk_routes("approval", Approval),
    path("approvals/<uuid:pk>/mark.svg", MarkViewSet.as_view({"get": "svg"}), name="api-approval-mark-svg"),
    path("approvals/<uuid:pk>/mark.pdf", MarkViewSet.as_view({"get": "pdf"}), name="api-approval-mark-pdf"),
    *_artwork(markings.ArtworkView.as_view(), "api-markings"),
    path("cases/<uuid:case_id>/trail/", trail.TrailViewSet.as_view({"get": "list"}), name="api-case-trail"),
]
