from django.urls import include, path
from rest_framework.routers import SimpleRouter

from accounts.desk.api import desk_routes
from accounts.desk.views import desk_page
from testing.api.reporting import TestReportViewSet
from testing.api.views import TestViewSet
from testing.api.witnessing import WitnessingViewSet
from testing.models import TestRun
from testing.studies.api import StudyViewSet
from testing.uploads import views as uploads
from testing.uploads.api import BedMapViewSet, TestUploadViewSet
from testing.views import acts, detail, entry, listing, particulars, reporting, witnessing

urlpatterns = [
    path("tests/", listing.test_list, name="test-list"),
    path("tests/new/", listing.new_test, name="test-new"),
    path("tests/<uuid:pk>/", detail.result, name="test-detail"),
    path("tests/<uuid:pk>/record/", detail.record, name="test-record"),
    path("tests/<uuid:pk>/calculation/", detail.calculation, name="test-calculation"),
    path("tests/<uuid:pk>/number/", detail.number, name="test-number"),
    path("tests/<uuid:pk>/workbook/", detail.workbook_file, name="test-workbook"),
    path("tests/<uuid:pk>/history/", detail.history, name="test-history"),
    path("tests/<uuid:pk>/sources/<uuid:source>/", detail.source_file, name="test-source"),
    path("tests/<uuid:pk>/enter/", entry.entry, name="test-entry"),
    path("tests/<uuid:pk>/enter/load/", entry.load_record, name="test-load"),
    path("tests/<uuid:pk>/particulars/", particulars.particulars, name="test-particulars"),
    path("tests/<uuid:pk>/witnessing/", witnessing.arrangement, name="test-witnessing"),
    path("tests/<uuid:pk>/preview/", reporting.preview, name="test-preview"),
    path("tests/<uuid:pk>/photographs/", reporting.photographs, name="test-photographs"),
    path("tests/<uuid:pk>/photographs/<uuid:photograph>/", reporting.photograph_file, name="test-photograph"),
    path("tests/<uuid:pk>/photographs/<uuid:photograph>/remove/", reporting.remove, name="test-photograph-remove"),
    path("tests/<uuid:pk>/act/", acts.act, name="test-act"),
    path("tests/<uuid:pk>/sign/", acts.sign, name="test-sign"),
    path("tests/<uuid:pk>/import/", uploads.start, name="upload-start"),
    path("tests/<uuid:pk>/template/", uploads.template, name="upload-template"),
    desk_page("test", TestRun),
    path("uploads/<uuid:pk>/", uploads.detail, name="upload-detail"),
    path("uploads/<uuid:pk>/file/", uploads.upload_file, name="upload-file"),
    path("channel-maps/", uploads.beds, name="bed-maps"),
    path("channel-maps/<uuid:pk>/file/", uploads.map_file, name="bed-map-file"),
    path("channel-maps/<uuid:pk>/retire/", uploads.retire, name="bed-map-retire"),
    path("", include("testing.studies.urls")),
]


router = SimpleRouter(use_regex_path=False)
router.register("tests", TestViewSet, basename="api-test")
router.register("tests", WitnessingViewSet, basename="api-test-arrangement")
router.register("studies", StudyViewSet, basename="api-study")
router.register("tests", TestUploadViewSet, basename="api-test-file")
router.register("tests", TestReportViewSet, basename="api-test-report")
router.register("channel-maps", BedMapViewSet, basename="api-channel-map")

api_routes = [*router.urls, *desk_routes("test", TestRun)]
