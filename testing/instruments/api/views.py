"""The equipment list's routes. Each calls the same act as its page."""

import datetime
from collections.abc import Callable
from typing import Any, TypeVar
from uuid import UUID

from django.http import FileResponse
from django.shortcuts import get_object_or_404
from django_filters import rest_framework as filters
from drf_spectacular.utils import extend_schema
from rest_framework.parsers import MultiPartParser
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.serializers import BaseSerializer

from accounts.api.base import (
    A_FILE,
    MemberAPIView,
    MemberViewSet,
    ReadableViewSet,
    file_route,
    get_route,
    list_response,
    post_route,
)
from emissions.calibration.checks import CHECKS
from emissions.calibration.fuel import FuelTable
from emissions.calibration.kinds import KINDS, SPAN_GAS
from emissions.calibration.schedules import checks_of
from ledger.files import download
from testing.instruments import calibration_entries, doubts, equipment, equipment_list
from testing.instruments.api import serializers as shapes
from testing.instruments.calibration_entries import add_certificate
from testing.instruments.models import Calibration, Cell, Certificate, FuelBatch, Instrument, Owned
from testing.instruments.rules import check_may_keep, today
from testing.instruments.witnessed import equipment_shown_to
from testing.models import TestRun

Row = TypeVar("Row", bound=Owned)


class EquipmentViewSet(ReadableViewSet[Row]):
    def body(self, serializer: type[BaseSerializer[Any]], **options: Any) -> Any:
        """Whose act it is comes before any complaint about the body."""
        check_may_keep(self.member)
        return self.valid_body(serializer, **options)

    def change(self, act: Callable[..., object], serializer: type[BaseSerializer[Any]]) -> Response:
        act(self.member, row := self.get_object(), **self.body(serializer))
        return self.shown(row)


class CellViewSet(EquipmentViewSet[Cell]):
    """The test cells of your laboratory. A test record names one by `cell`."""

    queryset = Cell.objects.all()
    serializer_class = shapes.CellSerializer

    @extend_schema(request=shapes.NewCellSerializer, responses={201: shapes.CellSerializer})
    def create(self, request: Request) -> Response:
        return self.shown(equipment.add_cell(self.member, **self.body(shapes.NewCellSerializer)), 201)

    @extend_schema(request=shapes.CellChangeSerializer)
    def partial_update(self, request: Request, pk: UUID) -> Response:
        cell = self.get_object()
        now = {"editions": cell.editions, "description": cell.description}
        equipment.change_cell(self.member, cell, **now | self.body(shapes.CellChangeSerializer, partial=True))
        return self.shown(cell)

    @get_route(shapes.StandingsSerializer, parameters=[shapes.DayQuerySerializer])
    def standing(self, request: Request, pk: UUID) -> Response:
        """What stood in the cell on a day, and whether each of its checks was in force."""
        cell, day = self.get_object(), self.valid_query(shapes.DayQuerySerializer).get("date") or today(self.member)
        books = equipment_list.in_cell(cell, day)
        rows = [equipment_list.Due(book.instrument, *need) for book in books for need in book.needs(cell.editions, day)]
        return list_response(shapes.StandingsSerializer, rows)


class InstrumentViewSet(EquipmentViewSet[Instrument]):
    """The instruments of your laboratory, and its span gases."""

    queryset = Instrument.objects.prefetch_related("moves", "repairs__retraction")
    serializer_class = shapes.InstrumentHistorySerializer
    filterset_fields = ["kind", "name"]

    @extend_schema(request=shapes.NewInstrumentSerializer, responses={201: shapes.InstrumentHistorySerializer})
    def create(self, request: Request) -> Response:
        return self.shown(equipment.add_instrument(self.member, **self.body(shapes.NewInstrumentSerializer)), 201)

    @extend_schema(request=shapes.InstrumentChangeSerializer)
    def partial_update(self, request: Request, pk: UUID) -> Response:
        instrument = self.get_object()
        now = {"ranges": instrument.ranges, "description": instrument.description}
        equipment.change_instrument(self.member, instrument, **now | self.body(shapes.InstrumentChangeSerializer))
        return self.shown(instrument)

    @post_route(shapes.MoveSerializer)
    def move(self, request: Request, pk: UUID) -> Response:
        """Put it into a cell, have it serve every cell, or take it out of use."""
        return self.change(equipment.move, shapes.MoveSerializer)

    @post_route(shapes.RepairSerializer)
    def repair(self, request: Request, pk: UUID) -> Response:
        """Note a repair or change, after which it must be calibrated again."""
        return self.change(equipment.note_repair, shapes.RepairSerializer)

    @post_route(shapes.RetractionSerializer, url_path="repairs/<uuid:repair_id>/retract")
    def retract_repair(self, request: Request, pk: UUID, repair_id: UUID) -> Response:
        """For a repair that was noted in error."""
        instrument = self.get_object()
        repair = get_object_or_404(instrument.repairs, pk=repair_id)
        calibration_entries.retract(self.member, repair, **self.body(shapes.RetractionSerializer))
        return self.shown(instrument)

    @get_route(shapes.StandingsSerializer, parameters=[shapes.DueQuerySerializer], detail=False)
    def due(self, request: Request) -> Response:
        """Each check of an instrument in use that is missing, failed or overdue, or that runs out within `days`."""
        day, ahead = today(self.member), datetime.timedelta(self.valid_query(shapes.DueQuerySerializer)["days"])
        return list_response(
            shapes.StandingsSerializer, equipment_list.due_checks(self.member.organisation_id, day, day + ahead)
        )


class SpanGasViewSet(EquipmentViewSet[Instrument]):
    """Span gases. `due_on` is the expiry date. Each is also an instrument, and is moved as one."""

    queryset = Instrument.objects.filter(kind=SPAN_GAS)
    serializer_class = shapes.InstrumentSerializer

    @extend_schema(request=shapes.NewSpanGasSerializer, responses={201: shapes.InstrumentSerializer})
    def create(self, request: Request) -> Response:
        body = self.body(shapes.NewSpanGasSerializer)
        certified = {name: body.pop(name, None) for name in ("date", "readings", "valid_until", "certificate")}
        gas = calibration_entries.add_span_gas(
            self.member, certified=calibration_entries.Entry("gas", **certified), **body
        )
        return self.shown(gas, 201)


class CalibrationFilter(filters.FilterSet):  # type: ignore[misc]
    # A choice among all instruments would tell whether another laboratory has one with that id.
    instrument = filters.UUIDFilter()
    check = filters.CharFilter("check_key")
    verdict = filters.CharFilter()


class CalibrationViewSet(EquipmentViewSet[Calibration]):
    """Calibrations and checks. They never change; one entered in error is retracted."""

    queryset = Calibration.objects.select_related("retraction")
    serializer_class = shapes.CalibrationSerializer
    filterset_class = CalibrationFilter

    @extend_schema(request=shapes.NewCalibrationSerializer, responses={201: shapes.CalibrationSerializer})
    def create(self, request: Request) -> Response:
        """A failed calibration is kept too: see `verdict`."""
        body = self.body(shapes.NewCalibrationSerializer)
        instrument = body.pop("instrument")
        return self.shown(
            calibration_entries.calibrate(self.member, instrument, calibration_entries.Entry(**body)), 201
        )

    @post_route(shapes.RetractionSerializer)
    def retract(self, request: Request, pk: UUID) -> Response:
        return self.change(calibration_entries.retract, shapes.RetractionSerializer)

    @get_route(shapes.DoubtedTestsSerializer)
    def tests(self, request: Request, pk: UUID) -> Response:
        """If it failed, the tests since the last good one. If it was retracted, those that rested on it."""
        return list_response(shapes.DoubtedTestsSerializer, doubts.tests_in_doubt(self.get_object()))


class CertificateViewSet(EquipmentViewSet[Certificate]):
    """Upload a certificate first, then name its id in a calibration, a span gas or a fuel batch."""

    queryset = Certificate.objects.select_related("file")
    serializer_class = shapes.CertificateSerializer
    parser_classes = [MultiPartParser]

    @extend_schema(request=shapes.CertificateUploadSerializer, responses={201: shapes.CertificateSerializer})
    def create(self, request: Request) -> Response:
        return self.shown(add_certificate(self.member, self.body(shapes.CertificateUploadSerializer)["file"]), 201)

    @file_route(A_FILE)
    def file(self, request: Request, pk: UUID) -> FileResponse:
        return download(self.get_object().file)


class FuelBatchViewSet(EquipmentViewSet[FuelBatch]):
    """Fuel batches. A test record names one by `fuel.batch`, and gets its properties."""

    queryset = FuelBatch.objects.prefetch_related("analyses")
    serializer_class = shapes.FuelBatchSerializer

    def _analysis(self, serializer: type[BaseSerializer[Any]]) -> Any:
        body = self.body(serializer)
        return {"table": FuelTable(body.pop("edition"), body.pop("part")), **body}

    @extend_schema(request=shapes.NewFuelBatchSerializer, responses={201: shapes.FuelBatchSerializer})
    def create(self, request: Request) -> Response:
        return self.shown(equipment.add_batch(self.member, **self._analysis(shapes.NewFuelBatchSerializer)), 201)

    @post_route(shapes.FuelCorrectionSerializer)
    def correct(self, request: Request, pk: UUID) -> Response:
        """Replace the analysis. The earlier one stays on file."""
        batch = self.get_object()
        equipment.correct_batch(self.member, batch, **self._analysis(shapes.FuelCorrectionSerializer))
        return self.shown(batch)


class UsedEquipmentViewSet(MemberViewSet[TestRun]):
    queryset = TestRun.objects.all()
    serializer_class = shapes.UsedEquipmentSerializer

    @get_route(shapes.UsedEquipmentSerializer)
    def equipment(self, request: Request, pk: UUID) -> Response:
        """What the current record used of its laboratory's equipment list. For that laboratory and the service."""
        return Response(shapes.UsedEquipmentSerializer(equipment_shown_to(self.member, self.get_object())).data)

    @file_route(A_FILE, url_path="certificates/<uuid:certificate_id>")
    def certificate(self, request: Request, pk: UUID, certificate_id: UUID) -> FileResponse:
        """The file of one of the certificates in `equipment/`."""
        return download(equipment_shown_to(self.member, self.get_object()).certificate(certificate_id).file)


class ChecksView(MemberAPIView):
    @extend_schema(responses=shapes.ChecksSerializer)
    def get(self, request: Request) -> Response:
        """Every check, with the kinds of instrument it is for and the schema of its readings."""
        rows = [
            {
                "check": key,
                "title": model.title,
                "kinds": [kind for kind in KINDS if key in checks_of(kind)],
                "readings": model.model_json_schema(),
            }
            for key, model in CHECKS.items()
        ]
        return list_response(shapes.ChecksSerializer, rows)
