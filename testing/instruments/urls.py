from django.urls import include, path
from rest_framework.routers import SimpleRouter

from testing.instruments.api import views
from testing.instruments.views import calibrations, cells, fuel, instruments

_pages = [
    path("cells/", cells.cell_list, name="cell-list"),
    path("cells/new/", cells.new_cell, name="cell-new"),
    path("cells/<uuid:pk>/", cells.cell_detail, name="cell-detail"),
    path("cells/<uuid:pk>/edit/", cells.edit_cell, name="cell-edit"),
    path("due/", cells.due, name="calibration-due"),
    path("instruments/", instruments.instrument_list, name="instrument-list"),
    path("instruments/new/", instruments.new_instrument, name="instrument-new"),
    path("instruments/<uuid:pk>/", instruments.instrument_detail, name="instrument-detail"),
    path("instruments/<uuid:pk>/edit/", instruments.edit_instrument, name="instrument-edit"),
    path("instruments/<uuid:pk>/move/", instruments.move_instrument, name="instrument-move"),
    path("instruments/<uuid:pk>/repair/", instruments.repair_instrument, name="instrument-repair"),
    path("instruments/<uuid:pk>/calibrate/<slug:check>/", calibrations.new_calibration, name="calibration-new"),
    path("repairs/<uuid:pk>/retract/", instruments.retract_repair, name="repair-retract"),
    path("calibrations/<uuid:pk>/", calibrations.calibration_detail, name="calibration-detail"),
    path("calibrations/<uuid:pk>/retract/", calibrations.retract_calibration, name="calibration-retract"),
    path("certificates/<uuid:pk>/", calibrations.certificate_file, name="certificate-file"),
    path("gases/", instruments.gas_list, name="span-gas-list"),
    path("gases/new/", instruments.new_gas, name="span-gas-new"),
    path("fuel/", fuel.batch_list, name="fuel-batch-list"),
    path("fuel/new/", fuel.new_batch, name="fuel-batch-new"),
    path("fuel/<uuid:pk>/", fuel.batch_detail, name="fuel-batch-detail"),
    path("fuel/<uuid:pk>/correct/", fuel.correct_batch, name="fuel-batch-correct"),
]

urlpatterns = [
    path("laboratory/", include(_pages)),
    path("tests/<uuid:pk>/calibrations/<uuid:calibration_id>/", calibrations.used_calibration, name="test-calibration"),
    path("tests/<uuid:pk>/certificates/<uuid:certificate_id>/", calibrations.used_certificate, name="test-certificate"),
]


router = SimpleRouter(use_regex_path=False)
router.register("cells", views.CellViewSet, basename="api-cell")
router.register("instruments", views.InstrumentViewSet, basename="api-instrument")
router.register("span-gases", views.SpanGasViewSet, basename="api-span-gas")
router.register("calibrations", views.CalibrationViewSet, basename="api-calibration")
router.register("certificates", views.CertificateViewSet, basename="api-certificate")
router.register("fuel-batches", views.FuelBatchViewSet, basename="api-fuel-batch")
router.register("tests", views.UsedEquipmentViewSet, basename="api-test-used")

api_routes = [*router.urls, path("calibration-checks/", views.ChecksView.as_view(), name="api-calibration-checks")]
