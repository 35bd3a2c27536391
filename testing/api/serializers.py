from typing import Any

from django.utils.translation import gettext as _
from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers

from testing.api.schemas import RESULT, TestRecordField
from testing.models import Amendment, IssuedAmendment, RecordVersion, Retraction, Signature, SourceFile, TestRun
from testing.particulars import PARTICULARS
from testing.warnings import warnings_about


@extend_schema_field(RESULT)
class ResultField(serializers.JSONField):
    pass


class ProblemSerializer(serializers.Serializer[Any]):
    path = serializers.CharField()
    message = serializers.CharField()


class SignatureSerializer(serializers.ModelSerializer[Signature]):
    signed_at = serializers.DateTimeField(source="created_at")
    attestations = serializers.DictField(child=serializers.CharField())

    class Meta:
        model = Signature
        fields = ["signer_name", "signed_at", "attestations"]


class TestWarningSerializer(serializers.Serializer[Any]):
    id = serializers.CharField(help_text="A check's, `register`, `replaced_run`, `mixed_runs` or `changed_set_up`.")
    title = serializers.CharField()
    message = serializers.CharField()
    clause = serializers.CharField(allow_blank=True)
    mode = serializers.IntegerField(allow_null=True)


class ParticularsSerializer(serializers.Serializer[Any]):
    def get_fields(self) -> dict[str, Any]:
        return super().get_fields() | {
            name: serializers.CharField(max_length=longest, required=False, allow_blank=True, help_text=label)
            if longest
            else serializers.DateField(required=False, allow_null=True, help_text=label)
            for name, (label, longest) in PARTICULARS.items()
        }

    def validate(self, attrs: dict[str, Any]) -> dict[str, Any]:
        """A key that is passed over could be a measured value that its sender takes for changed."""
        if unknown := [str(key)[:80] for key in self.initial_data if key not in self.fields]:
            raise serializers.ValidationError(dict.fromkeys(unknown[:20], _("This is none of a test's particulars.")))
        return attrs


class NewAmendmentSerializer(ParticularsSerializer):
    reason = serializers.CharField(max_length=2000)


class AmendmentSerializer(serializers.Serializer[Amendment]):
    reason = serializers.CharField()
    changes = serializers.DictField(
        child=serializers.ListField(child=serializers.CharField()), help_text="Old and new text by particular."
    )
    author_name = serializers.CharField()


class IssuedAmendmentSerializer(serializers.Serializer[IssuedAmendment]):
    number = serializers.IntegerField()
    amendment = AmendmentSerializer()
    signer_name = serializers.CharField()
    signed_at = serializers.DateTimeField(source="created_at")
    report = serializers.UUIDField(source="report_id")
    supersedes = serializers.UUIDField(source="supersedes_id")


class ReportRetractionSerializer(serializers.Serializer[Retraction]):
    reason = serializers.CharField()
    author_name = serializers.CharField()
    retracted_at = serializers.DateTimeField(source="created_at")


class TestSerializer(serializers.ModelSerializer[TestRun]):
    particulars = serializers.DictField(child=serializers.CharField(), help_text="The further ones that are stated.")
    pending_amendment = serializers.SerializerMethodField(help_text="For the technical service.")
    amendments = IssuedAmendmentSerializer(source="issued_amendments", many=True)
    retraction = ReportRetractionSerializer(allow_null=True)
    technical_service = serializers.SerializerMethodField(help_text="It signs. Null for a trial run.")
    trial = serializers.BooleanField(source="is_trial", help_text="A manufacturer's private run.")
    witnessed = serializers.BooleanField(source="is_witnessed", help_text="Its `laboratory` is the manufacturer.")
    site = serializers.CharField(help_text="Of a witnessed test.")
    witness_name = serializers.CharField()
    declared = serializers.DictField(help_text="The part of the record that the order fixes.")
    version = serializers.IntegerField(source="version.number", allow_null=True, help_text="Of the current record.")
    result = ResultField(source="result.data", allow_null=True, help_text="Null until the current record is evaluated.")
    problems = ProblemSerializer(many=True, help_text="Why the current record could not be evaluated.")
    signature = SignatureSerializer(allow_null=True)
    replaced_by = serializers.UUIDField(source="replaced_by.pk", allow_null=True)
    warnings = serializers.SerializerMethodField(
        help_text="To weigh before signing or relying on the test: the result's, the equipment's and the history's. "
        "Null in a list."
    )

    class Meta:
        model = TestRun
        fields = [
            *("id", "case_id", "number", "state", "state_reason", "title", "engine_code", "serial_number", "purpose"),
            *("edition", "cycle", "technical_service", "authority", "declared", "version", "result", "problems"),
            *("signature", "report", "replaces", "replaced_by", "relied_on", "revision", "created_at", "updated_at"),
            *("particulars", "pending_amendment", "amendments", "retraction", "warnings"),
            *("laboratory", "trial", "witnessed", "site", "witness_name", "requested_site"),
        ]
        read_only_fields = fields

    @extend_schema_field(serializers.UUIDField(allow_null=True))
    def get_technical_service(self, test: TestRun) -> str | None:
        return None if test.is_trial else str(test.service_id)

    @extend_schema_field(AmendmentSerializer(allow_null=True))
    def get_pending_amendment(self, test: TestRun) -> Any:
        is_theirs = test.service_id == self.context["view"].member.organisation_id
        return AmendmentSerializer(test.pending_amendment).data if is_theirs and test.pending_amendment else None

    @extend_schema_field(TestWarningSerializer(many=True, allow_null=True))
    def get_warnings(self, test: TestRun) -> Any:
        if isinstance(self.parent, serializers.ListSerializer):
            return None
        return TestWarningSerializer(warnings_about(test, self.context["view"].member), many=True).data


class SourceFileSerializer(serializers.ModelSerializer[SourceFile]):
    sha256 = serializers.CharField(source="file.sha256")
    size = serializers.IntegerField(source="file.size")

    class Meta:
        model = SourceFile
        fields = ["name", "sha256", "size"]


class RecordVersionSerializer(serializers.ModelSerializer[RecordVersion]):
    record = TestRecordField()
    result = ResultField(source="result.data", allow_null=True)
    sources = SourceFileSerializer(many=True)

    class Meta:
        model = RecordVersion
        fields = ["number", "author_name", "created_at", "reason", "record", "result", "sources", "origins", "changes"]
        read_only_fields = fields


class NewTestSerializer(serializers.Serializer[Any]):
    record = TestRecordField()
    title = serializers.CharField(max_length=200, required=False, allow_blank=True)
    engine_code = serializers.CharField(max_length=100, required=False, allow_blank=True)
    serial_number = serializers.CharField(max_length=100, required=False, allow_blank=True)


class SigningSerializer(serializers.Serializer[Any]):
    attest = serializers.DictField(
        child=serializers.CharField(max_length=2000, allow_blank=True),
        default=dict,
        help_text="By check id, a reason for each check that is `not_checked`.",
    )


class TestReasonSerializer(serializers.Serializer[Any]):
    reason = serializers.CharField(max_length=5000)
