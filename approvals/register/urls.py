from django.urls import path

from approvals.register import views
from approvals.register.importing import views as importing

urlpatterns = [
    path("register/", views.register, name="register"),
    path("register/export.csv", views.download, {"suffix": "csv"}, name="register-csv"),
    path("register/export.xlsx", views.download, {"suffix": "xlsx"}, name="register-xlsx"),
    path("register/imports/", importing.start, name="register-import"),
    path("register/imports/<uuid:pk>/", importing.detail, name="register-import-detail"),
    path("register/imports/<uuid:pk>/file/", importing.original, name="register-import-file"),
    path("register/imports/template/", importing.template, name="register-import-template"),
    path("register/received/", views.communications, {"sent": False}, name="communications-received"),
    path("register/sent/", views.communications, {"sent": True}, name="communications-sent"),
    path("approvals/<uuid:pk>/timeline/", views.history, name="approval-timeline"),
    path("approvals/<uuid:pk>/file.zip", views.whole_file, name="approval-zip"),
    path("public/", views.public_register, name="public-register"),
    path("public/approvals/<uuid:pk>/", views.public_entry, name="public-approval"),
]
