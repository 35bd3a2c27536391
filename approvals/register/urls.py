from django.urls import path
from rest_framework.routers import SimpleRouter

from approvals.register import api, views
from approvals.register.importing import entry_views as entries
from approvals.register.importing import views as importing
from approvals.register.importing.api import ImportViewSet

urlpatterns = [
    path("register/", views.register, name="register"),
    path("register/export.csv", views.download, {"suffix": "csv"}, name="register-csv"),
    path("register/export.xlsx", views.download, {"suffix": "xlsx"}, name="register-xlsx"),
    path("register/imports/", importing.start, name="register-import"),
    path("register/imports/<uuid:pk>/", importing.detail, name="register-import-detail"),
    path("register/imports/<uuid:pk>/file/", importing.original, name="register-import-file"),
    path("register/imports/template/", importing.template, name="register-import-template"),
    path("approvals/<uuid:pk>/entry/", entries.correction, name="register-entry"),
    path("register/received/", views.communications, {"sent": False}, name="communications-received"),
    path("register/sent/", views.communications, {"sent": True}, name="communications-sent"),
    path("approvals/<uuid:pk>/timeline/", views.history, name="approval-timeline"),
    path("approvals/<uuid:pk>/file.zip", views.whole_file, name="approval-zip"),
    path("public/", views.public_register, name="public-register"),
    path("public/approvals/<uuid:pk>/", views.public_entry, name="public-approval"),
    path("public/refusals/<uuid:pk>/", views.public_refusal, name="public-refusal"),
]


router = SimpleRouter(use_regex_path=False)
router.register("register/imports", ImportViewSet, basename="api-register-import")

api_routes = [
    path("register/", api.RegisterView.as_view(), name="api-register"),
    path("register/export.csv", api.ExportView.as_view(), {"suffix": "csv"}, name="api-register-csv"),
    path("register/export.xlsx", api.ExportView.as_view(), {"suffix": "xlsx"}, name="api-register-xlsx"),
    path("register/sequences/", api.SequencesView.as_view(), name="api-register-sequences"),
    path("approvals/<uuid:pk>/entry/", entries.EntryView.as_view(), name="api-register-entry"),
    path("approvals/<uuid:pk>/timeline/", api.TimelineView.as_view(), name="api-approval-timeline"),
    path("approvals/<uuid:pk>/file.zip", api.ArchiveView.as_view(), name="api-approval-zip"),
    path("communications/<uuid:pk>/recipients/", api.RecipientsView.as_view(), name="api-communication-recipients"),
    *router.urls,
]
