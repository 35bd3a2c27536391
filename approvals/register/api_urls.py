from django.urls import path
from rest_framework.routers import SimpleRouter

from approvals.register import api
from approvals.register.importing.api import ImportViewSet

router = SimpleRouter(use_regex_path=False)
router.register("register/imports", ImportViewSet, basename="api-register-import")

urlpatterns = [
    path("register/", api.RegisterView.as_view(), name="api-register"),
    path("register/export.csv", api.ExportView.as_view(), {"suffix": "csv"}, name="api-register-csv"),
    path("register/export.xlsx", api.ExportView.as_view(), {"suffix": "xlsx"}, name="api-register-xlsx"),
    path("register/sequences/", api.SequencesView.as_view(), name="api-register-sequences"),
    path("approvals/<uuid:pk>/timeline/", api.TimelineView.as_view(), name="api-approval-timeline"),
    path("approvals/<uuid:pk>/file.zip", api.ArchiveView.as_view(), name="api-approval-zip"),
    path("communications/<uuid:pk>/recipients/", api.RecipientsView.as_view(), name="api-communication-recipients"),
    *router.urls,
]
