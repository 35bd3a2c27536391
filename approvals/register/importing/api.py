"""The routes of an import."""

from typing import Any
from uuid import UUID

from django.http import FileResponse
from drf_spectacular.utils import extend_schema, extend_schema_field
from rest_framework import serializers
from rest_framework.mixins import RetrieveModelMixin
from rest_framework.parsers import FormParser, MultiPartParser
from rest_framework.request import Request
from rest_framework.response import Response

from accounts.api.base import A_FILE, TEMPLATE_TYPE, MemberViewSet, file_route, post_route
from approvals.register.api import SequenceSerializer
from approvals.register.importing.acts import CARRY_OUT, SAY_NUMBERS, carry_out, dry_run, say_numbers, upload_register
from approvals.register.importing.register_file import blank_register
from approvals.register.models import DateOrder, ImportState, RegisterImport
from approvals.register.sequences import require_registrar
from ledger.api.parsing import BoundedJSONParser
from ledger.files import download


class RegisterUploadSerializer(serializers.Serializer[Any]):
    file = serializers.FileField()
    date_order = serializers.ChoiceField(DateOrder.choices, default="", help_text="For dates such as 01/02/2009.")
    sheet = serializers.CharField(
        max_length=200, default="", allow_blank=True, help_text="Where several sheets list approvals."
    )


class RowFindingSerializer(serializers.Serializer[Any]):
    attr = serializers.CharField(help_text="`rows.N.column`, N being the row in the spreadsheet.")
    detail = serializers.CharField()


class ReadingsSerializer(serializers.Serializer[Any]):
    readings = serializers.DictField(
        child=serializers.CharField(max_length=100, allow_blank=True),
        help_text="By row: the number in a spelling that its law reads, or `none` for one outside the sequence.",
    )


class CarryOutSerializer(serializers.Serializer[Any]):
    jump_confirmed = serializers.BooleanField(default=False, help_text="Needed if the dry run has `jumps`.")


class NumberReadingSerializer(serializers.Serializer[Any]):
    row = serializers.IntegerField(source="number")
    number = serializers.CharField(source="approval.number", help_text="As it is written.")
    read_as = serializers.CharField(help_text="What the officer said that it is.")
    law = serializers.CharField(source="approval.law")
    short_number = serializers.CharField(source="reading.short", help_text="Empty if it was not read.")
    country = serializers.IntegerField(source="reading.country", allow_null=True)
    series = serializers.CharField(source="reading.series")
    sequence = serializers.IntegerField(source="reading.sequence", allow_null=True)
    extension = serializers.IntegerField(source="approval.extension")
    band = serializers.CharField(source="approval.band")


class PlanSerializer(serializers.Serializer[Any]):
    approvals = serializers.IntegerField(source="count")
    faults = RowFindingSerializer(many=True, help_text="Any of these stops the import.")
    remarks = RowFindingSerializer(many=True)
    read_as = serializers.CharField(source="sheet.form")
    unread_columns = serializers.ListField(source="sheet.unread_columns", child=serializers.CharField())
    notes = serializers.ListField(
        source="sheet.notes", child=serializers.CharField(), help_text="What else the reader left out or assumed."
    )
    linked_holders = serializers.ListField(child=serializers.CharField(), help_text="They will see their approvals.")
    sequences = SequenceSerializer(many=True)
    jumps = RowFindingSerializer(many=True, help_text="Large steps in the numbering, which need confirming.")
    numbers = NumberReadingSerializer(source="rows", many=True, help_text="How each row's number was read.")


class RegisterImportSerializer(serializers.ModelSerializer[RegisterImport]):
    file_name = serializers.CharField(source="file.name")
    sha256 = serializers.CharField(source="file.sha256")
    dry_run = serializers.SerializerMethodField(help_text="Null once imported.")

    class Meta:
        model = RegisterImport
        fields = read_only_fields = ("id", "state", "file_name", "sha256", "imported", "dry_run")

    @extend_schema_field(PlanSerializer(allow_null=True))
    def get_dry_run(self, upload: RegisterImport) -> Any:
        return PlanSerializer(dry_run(upload)).data if upload.state == ImportState.DRY_RUN else None


class ImportViewSet(RetrieveModelMixin, MemberViewSet[RegisterImport]):
    """An authority's earlier register, from a spreadsheet."""

    queryset = RegisterImport.objects.all()
    serializer_class = RegisterImportSerializer
    parser_classes = [MultiPartParser]
    is_slow = True

    @extend_schema(request=RegisterUploadSerializer, responses={201: RegisterImportSerializer})
    def create(self, request: Request) -> Response:
        """Upload the file for a dry run. Nothing enters the register yet."""
        require_registrar(self.member)
        upload = upload_register(self.member, **self.valid_body(RegisterUploadSerializer))
        return Response(self.get_serializer(upload).data, status=201)

    @post_route(ReadingsSerializer, parser_classes=[BoundedJSONParser])
    def readings(self, request: Request, pk: UUID) -> Response:
        """Say what the numbers are that could not be read, or were misread. The answer has the new dry run."""
        return self.act_on(say_numbers, ReadingsSerializer, SAY_NUMBERS)

    @post_route(
        CarryOutSerializer, url_path="carry-out", parser_classes=[BoundedJSONParser, FormParser, MultiPartParser]
    )
    def carry_out(self, request: Request, pk: UUID) -> Response:
        """Import every row, or none if any has a fault."""
        return self.act_on(carry_out, CarryOutSerializer, CARRY_OUT)

    @file_route(A_FILE)
    def file(self, request: Request, pk: UUID) -> FileResponse:
        """The file, as it was uploaded."""
        return download(self.get_object().file)

    @file_route(A_FILE, parameters=[TEMPLATE_TYPE], detail=False)
    def template(self, request: Request) -> FileResponse:
        """The headings that an import reads."""
        return blank_register(request.query_params.get("type"))
