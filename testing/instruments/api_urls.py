from django.urls import path
from rest_framework.routers import SimpleRouter

from testing.instruments.api import views

router = SimpleRouter(use_regex_path=False)
router.register("cells", views.CellViewSet, basename="api-cell")
router.register("instruments", views.InstrumentViewSet, basename="api-instrument")
router.register("span-gases", views.SpanGasViewSet, basename="api-span-gas")
router.register("calibrations", views.CalibrationViewSet, basename="api-calibration")
router.register("certificates", views.CertificateViewSet, basename="api-certificate")
router.register("fuel-batches", views.FuelBatchViewSet, basename="api-fuel-batch")

urlpatterns = [*router.urls, path("calibration-checks/", views.ChecksView.as_view(), name="api-calibration-checks")]
