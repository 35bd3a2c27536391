"""What the equipment list's routes take and give."""

from typing import Any

from django.utils.translation import gettext as _
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers

from accounts.api.base import list_serializer
from emissions.calibration.checks import CHECKS
from emissions.calibration.kinds import KINDS, SPAN_GAS
from emissions.editions import EDITIONS
from testing.instruments.forms import LONGEST_TEXT
from testing.instruments.models import LONGEST_NAME, Cell, Certificate, Instrument, Owned

_READINGS = "The fields of the check: `calibration-checks/` lists them with their units."


class Shape(serializers.Serializer[Any]):
    """A misspelt field is an error: left unread, it could drop an expiry date."""

    def to_internal_value(self, data: Any) -> Any:
        unknown = [name for name in data if name not in self.fields] if isinstance(data, dict) else []
        errors: dict[str, Any] = {name: [_("This is not a field of this route.")] for name in unknown[:20]}
        try:
            values = super().to_internal_value(data)
        except serializers.ValidationError as error:
            errors |= dict(error.detail)  # type: ignore[arg-type]
        if errors:
            raise serializers.ValidationError(errors)
        return values


@extend_schema_field(OpenApiTypes.UUID)
class OursField(serializers.UUIDField):
    """The id of a row of the caller's own equipment list."""

    def __init__(self, model: type[Owned], only: dict[str, str] | None = None, **options: Any) -> None:
        super().__init__(**options)
        self._model, self._only = model, only or {}

    def to_internal_value(self, data: Any) -> Any:
        rows = self._model.objects.visible_to(self.context["view"].member)
        if row := rows.filter(pk=super().to_internal_value(data), **self._only).first():
            return row
        raise serializers.ValidationError(_("Your equipment list has none with this id."), "does_not_exist")


def _ours(model: type[Owned]) -> OursField:
    return OursField(model, required=False, allow_null=True)


def _name() -> serializers.CharField:
    return serializers.CharField(max_length=LONGEST_NAME, help_text="Unique on your equipment list, and never changed.")


def _text() -> serializers.CharField:
    return serializers.CharField(required=False, allow_blank=True, max_length=LONGEST_TEXT)


def _editions(**options: Any) -> serializers.ListField:
    return serializers.ListField(child=serializers.ChoiceField(list(EDITIONS)), allow_empty=False, **options)


def _shared() -> serializers.BooleanField:
    return serializers.BooleanField(required=False, help_text="It serves every cell.")


class Stored(serializers.Serializer[Any]):
    id = serializers.UUIDField()
    created_at = serializers.DateTimeField()


class CellChangeSerializer(Shape):
    description = _text()
    editions = _editions(help_text="They decide which checks are shown as due.")


class NewCellSerializer(CellChangeSerializer):
    name = _name()


class CellSerializer(Stored, NewCellSerializer):
    pass


class InstrumentChangeSerializer(Shape):
    description = _text()
    ranges = serializers.ListField(
        child=serializers.FloatField(), required=False, help_text="An analyser's full scales."
    )
    date = serializers.DateField(required=False, help_text="The day from which the ranges hold; today by default.")


class MoveSerializer(Shape):
    """With neither `cell` nor `shared`, the instrument goes out of use."""

    cell = _ours(Cell)
    shared = _shared()
    date = serializers.DateField(help_text="The first day in that place.")


class NewInstrumentSerializer(InstrumentChangeSerializer, MoveSerializer):
    name = _name()
    kind = serializers.ChoiceField([kind for kind in KINDS if kind != SPAN_GAS])
    date = serializers.DateField(required=False, help_text="The first day in its place; today by default.")


class RepairSerializer(Shape):
    date = serializers.DateField()
    description = serializers.CharField(max_length=LONGEST_TEXT)
    major = serializers.BooleanField(required=False, help_text="It also ends the checks that have no interval.")


class InstrumentSerializer(Stored):
    name = serializers.CharField()
    kind = serializers.ChoiceField(list(KINDS))
    description = serializers.CharField()
    ranges = serializers.ListField(child=serializers.FloatField())
    cell = serializers.UUIDField(source="cell_id", allow_null=True)
    shared = serializers.BooleanField()
    due_on = serializers.DateField(allow_null=True, help_text="The last day on which every check is in force.")
    fault = serializers.CharField(help_text="The checks that are missing or failed.")


class PastMoveSerializer(Stored):
    date = serializers.DateField()
    cell = serializers.UUIDField(source="cell_id", allow_null=True)
    shared = serializers.BooleanField()


class RetractionSerializer(Shape):
    reason = serializers.CharField(max_length=LONGEST_TEXT)


class PastRepairSerializer(Stored, RepairSerializer):
    retraction = RetractionSerializer(allow_null=True)


class InstrumentHistorySerializer(InstrumentSerializer):
    moves = PastMoveSerializer(many=True)
    repairs = PastRepairSerializer(many=True)


class StandingSerializer(serializers.Serializer[Any]):
    instrument = InstrumentSerializer()
    check = serializers.CharField(source="standing.requirement.check")
    full_scale = serializers.FloatField(source="standing.full_scale", allow_null=True)
    editions = _editions()
    state = serializers.ChoiceField(["valid", "missing", "failed", "overdue", "repaired"], source="standing.state")
    valid_until = serializers.DateField(source="standing.valid_until", allow_null=True)
    calibration = serializers.UUIDField(source="standing.latest.reference", allow_null=True)
    fault = serializers.CharField(source="standing.fault")
    clause = serializers.CharField(source="standing.clause")
    only_for = serializers.CharField(help_text="`wet_nox` or `isokinetic` where only such a test lacks it; else empty.")


StandingsSerializer = list_serializer("StandingsSerializer", StandingSerializer)


class DayQuerySerializer(serializers.Serializer[Any]):
    date = serializers.DateField(required=False, help_text="Today by default.")


class DueQuerySerializer(serializers.Serializer[Any]):
    days = serializers.IntegerField(default=30, min_value=0, max_value=3660)


class NewCalibrationSerializer(Shape):
    """Give `readings`, or else `passed` with the `certificate` that states it."""

    instrument = OursField(Instrument)
    check = serializers.ChoiceField(list(CHECKS))
    date = serializers.DateField()
    readings = serializers.DictField(required=False, help_text=_READINGS)
    passed = serializers.BooleanField(required=False)
    editions = _editions(required=False, help_text="Those that `passed` holds for; by default, the cell's.")
    valid_until = serializers.DateField(required=False, allow_null=True, help_text="It never lengthens an interval.")
    certificate = _ours(Certificate)
    gases = serializers.ListField(child=OursField(Instrument, {"kind": SPAN_GAS}), required=False, max_length=50)
    remarks = _text()


class CalibrationSerializer(Stored):
    instrument = serializers.UUIDField(source="instrument_id")
    check = serializers.ChoiceField(list(CHECKS), source="check_key")
    date = serializers.DateField()
    valid_until = serializers.DateField(allow_null=True)
    verdict = serializers.ChoiceField(["pass", "warning", "fail"], help_text="The worst among `editions`.")
    editions = _editions(help_text="Those that the instrument served when this was entered.")
    verdicts = serializers.DictField(child=serializers.CharField(), help_text="By edition.")
    readings = serializers.DictField()
    outcomes = serializers.DictField(help_text="By edition: `verdict`, `sentence`, `findings`, `figures` and more.")
    calculator_version = serializers.CharField()
    gases = serializers.ListField(child=serializers.DictField(child=serializers.CharField()))
    certificate = serializers.UUIDField(source="certificate_id", allow_null=True)
    remarks = serializers.CharField()
    author_name = serializers.CharField()
    retraction = RetractionSerializer(allow_null=True)


class DoubtedTestSerializer(serializers.Serializer[Any]):
    id = serializers.UUIDField(source="test_id")
    number = serializers.CharField(source="test.number")
    state = serializers.CharField(source="test.state")
    verdict = serializers.CharField(source="test.verdict")
    tested_on = serializers.DateField()


DoubtedTestsSerializer = list_serializer("DoubtedTestsSerializer", DoubtedTestSerializer)


class NewSpanGasSerializer(Shape):
    name = _name()
    description = _text()
    cell = _ours(Cell)
    shared = _shared()
    date = serializers.DateField(help_text="The day it was certified.")
    valid_until = serializers.DateField(help_text="The expiry date that its manufacturer states.")
    readings = serializers.DictField(help_text="The fields of the check `gas`.")
    certificate = _ours(Certificate)


class CertificateUploadSerializer(serializers.Serializer[Any]):
    file = serializers.FileField()


class CertificateSerializer(Stored):
    name = serializers.CharField(source="file.name")
    size = serializers.IntegerField(source="file.size")
    sha256 = serializers.CharField(source="file.sha256")


class AnalysisInput(Shape):
    edition = serializers.ChoiceField(list(EDITIONS), help_text="With `part`: the reference fuel it is meant to be.")
    part = serializers.IntegerField(default=1, min_value=1, max_value=9, help_text="2 for bands H to K of R96/02.")
    properties = serializers.DictField(help_text="As in a test record's `fuel`.")
    certificate = _ours(Certificate)


class NewFuelBatchSerializer(AnalysisInput):
    name = _name()
    description = _text()


class FuelCorrectionSerializer(AnalysisInput, RetractionSerializer):
    pass


class FuelAnalysisSerializer(Stored):
    edition = serializers.CharField()
    part = serializers.IntegerField()
    properties = serializers.DictField()
    verdict = serializers.ChoiceField(["pass", "warning", "fail", "not_checked"])
    findings = serializers.ListField(child=serializers.DictField())
    certificate = serializers.UUIDField(source="certificate_id", allow_null=True)
    reason = serializers.CharField()


class FuelBatchSerializer(Stored):
    name = serializers.CharField()
    description = serializers.CharField()
    verdict = serializers.CharField(source="analysis.verdict")
    analyses = FuelAnalysisSerializer(many=True, help_text="Oldest first. The last one counts.")


class UsedInstrumentSerializer(Stored):
    name = serializers.CharField()
    kind = serializers.ChoiceField(list(KINDS))
    description = serializers.CharField()


class UsedEquipmentSerializer(serializers.Serializer[Any]):
    instruments = UsedInstrumentSerializer(many=True)
    calibrations = CalibrationSerializer(many=True)
    certificates = CertificateSerializer(many=True)
    fuel_batch = FuelBatchSerializer(allow_null=True)


class CheckSerializer(serializers.Serializer[Any]):
    check = serializers.CharField()
    title = serializers.CharField()
    kinds = serializers.ListField(child=serializers.CharField())
    readings = serializers.DictField(help_text="A JSON schema, with units as `x-unit`.")


ChecksSerializer = list_serializer("ChecksSerializer", CheckSerializer)
