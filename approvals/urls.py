from django.urls import path

from approvals.applications import views as applications
from approvals.decisions import views as approvals

urlpatterns = [
    path("applications/", applications.application_list, name="application-list"),
    path("applications/<uuid:pk>/", applications.application_detail, name="application-detail"),
    path("applications/<uuid:pk>/information/", applications.information_document, name="application-information"),
    path(
        "applications/<uuid:pk>/attachments/<uuid:attachment_id>/",
        applications.attachment,
        name="application-attachment",
    ),
    path("approvals/", approvals.approval_list, name="approval-list"),
    path("approvals/<uuid:pk>/", approvals.approval_detail, name="approval-detail"),
    path("approvals/<uuid:pk>/mark.svg", approvals.mark, {"suffix": "svg"}, name="approval-mark-svg"),
    path("approvals/<uuid:pk>/mark.pdf", approvals.mark, {"suffix": "pdf"}, name="approval-mark-pdf"),
    path("approvals/<uuid:pk>/installation/", approvals.installation_check, name="approval-installation"),
    path("communications/<uuid:pk>/correct/", approvals.correction, name="communication-correct"),
]
