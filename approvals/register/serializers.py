from typing import Any

from django.conf import settings
from django.urls import reverse
from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers

from approvals.laws import Law
from approvals.models import Approval
from approvals.register.importing.acts import dry_run
from approvals.register.models import DateOrder, Dispatch, ImportState, RegisterImport
from approvals.register.sequences import HIGHEST_SEQUENCE


class RegisterEntrySerializer(serializers.ModelSerializer[Approval]):
    engine_codes = serializers.ListField(source="engine_code_list", child=serializers.CharField())
    public_url = serializers.SerializerMethodField()

    class Meta:
        model = Approval
        fields = read_only_fields = (
            *("id", "state", "number", "full_number", "extension", "law", "edition", "band", "authority"),
            *("holder_name", "family_name", "engine_codes", "granted_on", "extended_on", "ended_on", "public_url"),
        )

    def get_public_url(self, approval: Approval) -> str:
        return settings.BASE_URL + reverse("public-approval", args=[approval.pk])


class RegisterPageSerializer(serializers.Serializer[Any]):
    results = RegisterEntrySerializer(many=True)
    next = serializers.URLField(allow_null=True)


class DispatchSerializer(serializers.ModelSerializer[Dispatch]):
    told_at = serializers.DateTimeField(source="created_at")

    class Meta:
        model = Dispatch
        fields = read_only_fields = ("authority", "authority_name", "country_number", "told_at")


class RecipientsSerializer(serializers.Serializer[Any]):
    results = DispatchSerializer(many=True)
    next = serializers.URLField(allow_null=True)


class MomentSerializer(serializers.Serializer[Any]):
    at = serializers.DateTimeField()
    kind = serializers.CharField()
    title = serializers.CharField()
    by = serializers.CharField(help_text="The organisation.")
    reason = serializers.CharField()
    document = serializers.UUIDField(source="document.pk", allow_null=True)
    told = DispatchSerializer(many=True, help_text="The other authorities that a communication went to.")


class TimelineSerializer(serializers.Serializer[Any]):
    results = MomentSerializer(many=True)
    next = serializers.URLField(allow_null=True)


class SequenceSerializer(serializers.Serializer[Any]):
    law = serializers.ChoiceField(Law.choices)
    next = serializers.IntegerField(min_value=1, max_value=HIGHEST_SEQUENCE, help_text="Without the series.")


class SequencesSerializer(serializers.Serializer[Any]):
    results = SequenceSerializer(many=True)
    next = serializers.URLField(allow_null=True)


class RegisterUploadSerializer(serializers.Serializer[Any]):
    file = serializers.FileField()
    date_order = serializers.ChoiceField(DateOrder.choices, default="", help_text="For dates such as 01/02/2009.")


class RowFindingSerializer(serializers.Serializer[Any]):
    attr = serializers.CharField(help_text="`rows.N.column`, N being the row in the spreadsheet.")
    detail = serializers.CharField()


class PlanSerializer(serializers.Serializer[Any]):
    approvals = serializers.IntegerField(source="count")
    faults = RowFindingSerializer(many=True, help_text="Any of these stops the import.")
    remarks = RowFindingSerializer(many=True)
    unread_columns = serializers.ListField(child=serializers.CharField())
    linked_holders = serializers.ListField(child=serializers.CharField(), help_text="They will see their approvals.")
    sequences = SequenceSerializer(many=True)


class RegisterImportSerializer(serializers.ModelSerializer[RegisterImport]):
    file_name = serializers.CharField(source="file.name")
    dry_run = serializers.SerializerMethodField(help_text="Null once imported.")

    class Meta:
        model = RegisterImport
        fields = read_only_fields = ("id", "state", "file_name", "imported", "dry_run")

    @extend_schema_field(PlanSerializer(allow_null=True))
    def get_dry_run(self, upload: RegisterImport) -> Any:
        return PlanSerializer(dry_run(upload)).data if upload.state == ImportState.DRY_RUN else None
