from django.urls import path
from rest_framework.routers import SimpleRouter

from reports import views
from reports.api import DocumentViewSet
from reports.letterheads import PICTURES
from reports.letterheads import views as letterheads
from reports.seals import views as seals

urlpatterns = [
    path("documents/<uuid:pk>/file/", views.document_file, name="document-file"),
    path("documents/<uuid:pk>/preview/", views.document_preview, name="document-preview"),
    path("documents/<uuid:pk>/link/", views.document_link, name="document-link"),
    path("documents/<uuid:pk>/retry/", views.document_retry, name="document-retry"),
    path("seal/", seals.seal, name="seal"),
    path("seal/certificate.pem", seals.certificate, name="seal-certificate"),
    path("letterhead/", letterheads.letterhead, name="letterhead"),
    path("letterhead/sample/", letterheads.sample, name="letterhead-sample"),
    *(path(f"letterhead/{name}/", letterheads.picture, {"name": name}, f"letterhead-{name}") for name in PICTURES),
    path("check/<slug:code>/", views.document_check, name="document-check"),
]


router = SimpleRouter(use_regex_path=False)
router.register("documents", DocumentViewSet, basename="api-document")

api_routes = [
    *router.urls,
    path("me/letterhead/", letterheads.LetterheadView.as_view(), name="api-letterhead"),
    *(
        path(f"me/letterhead/{name}/", letterheads.LetterheadPictureView.as_view(), {"name": name}, f"api-{name}")
        for name in PICTURES
    ),
]
