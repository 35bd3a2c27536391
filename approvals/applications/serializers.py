"""Applications as the REST API reads and writes them."""

from typing import Any

from django.utils.translation import gettext as _
from drf_spectacular.extensions import OpenApiSerializerFieldExtension
from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers

from accounts.models import Membership
from approvals.applications.evidence import STATES as EVIDENCE_STATES
from approvals.applications.evidence import ChecklistEntry
from approvals.applications.failures import open_failures_for
from approvals.applications.lifecycle import SUBMIT
from approvals.applications.lists import advice_for, warned_tests
from approvals.applications.test_plan import Selection, engine_requests, select_engines
from approvals.information.values import LONGEST_REMARK, printable
from approvals.laws.body import BODY_PARTS
from approvals.listings.merging import Merged
from approvals.models import (
    Application,
    ApplicationState,
    Comment,
    Communication,
    Draft,
    EngineRequest,
    Outcome,
    Submission,
)
from ledger.api.schema import ErrorSerializer
from testing.api.serializers import TestWarningSerializer
from testing.uploads.serializers import JsonObjectText


class BodyField(serializers.JSONField):
    """Shows a key of the body. The acts check it, for pages and API alike."""

    def get_attribute(self, instance: Application) -> Any:
        return instance.version_for(self.context["view"].member).body.get(str(self.field_name))


class BodyFieldSchema(OpenApiSerializerFieldExtension):  # type: ignore[no-untyped-call]
    """Describing every item is slow, so it waits until the schema is asked for."""

    target_class = BodyField

    def get_name(self) -> str | None:
        """The long ones are described once."""
        return {"family": "Family", "vehicle": "Vehicle"}.get(self.target.field_name)

    def map_serializer_field(self, auto_schema: Any, direction: Any) -> dict[str, Any]:
        return BODY_PARTS[self.target.field_name].kind.schema()


class BodySerializer(serializers.Serializer[Any]):
    def get_fields(self) -> dict[str, Any]:
        return super().get_fields() | {
            key: BodyField(required=False, allow_null=True, help_text=part.label) for key, part in BODY_PARTS.items()
        }


class OnBehalfSerializer(serializers.Serializer[Any]):
    manufacturer = serializers.UUIDField(
        required=False, allow_null=True, help_text="For an accredited representative: whom it applies for."
    )


class NewApplicationSerializer(OnBehalfSerializer, BodySerializer):
    pass


class AttachmentSerializer(serializers.Serializer[Any]):
    id = serializers.UUIDField()
    item = serializers.CharField(help_text="The item that it belongs to; empty for the application as a whole.")
    name = serializers.CharField()
    size = serializers.IntegerField()
    sha256 = serializers.CharField()
    is_listing = serializers.BooleanField(required=False, help_text="True for a file that engines were read from.")
    warning = serializers.CharField(required=False, help_text="Why the information package cannot show it as it is.")


class UploadSerializer(serializers.Serializer[Any]):
    file = serializers.FileField()
    item = serializers.CharField(
        default="",
        allow_blank=True,
        help_text="Such as `chamber_drawing`, or `engine_approval_number` for a certificate.",
    )


class ListingUploadSerializer(serializers.Serializer[Any]):
    file = serializers.FileField(help_text="CSV, XLSX, XLS or ODS, with the engines in rows or in columns.")
    map = JsonObjectText(
        required=False,
        help_text='What the file leaves open, as JSON: `{"Leistung": {"field": "net_power_kw", "unit": "PS"}, '
        '"$decimal": ",", "$sheet": "EX44"}`.',
    )
    keep_others = serializers.BooleanField(default=False, help_text="Keep the draft's engines that are not listed.")


class ListingSerializer(serializers.Serializer[Merged]):
    engines = serializers.ListField(
        source="declaration.family.engines", child=serializers.DictField(), help_text="As in `family.engines`."
    )
    cells = serializers.SerializerMethodField(help_text="By engine code and item: the cell that it was read from.")
    converted_from = serializers.DictField(
        source="listing.converted_from", child=serializers.CharField(), help_text="By item: its unit in the file."
    )
    unread_columns = serializers.ListField(source="listing.unread_columns", child=serializers.CharField())
    notes = serializers.ListField(
        source="listing.notes", child=serializers.CharField(), help_text="What else the reader left out or assumed."
    )
    removed = serializers.ListField(child=serializers.CharField(), help_text="The draft's engines that are not listed.")
    parent_engine = serializers.CharField(source="parent.code", allow_null=True)
    parent_reason = serializers.CharField(source="parent.reason")
    breaches = ErrorSerializer(many=True, help_text="The family rules that the engines break.")

    def get_cells(self, merged: Merged) -> dict[str, dict[str, str]]:
        return {engine.code: engine.cells for engine in merged.listing.engines}


class CommunicationSerializer(serializers.Serializer[Communication]):
    id = serializers.UUIDField()
    kind = serializers.ChoiceField(Outcome.choices)
    document = serializers.UUIDField(source="document_id")
    information_document = serializers.SerializerMethodField(help_text="Null if there is none, or none for you.")
    extension = serializers.IntegerField(allow_null=True)
    issued_on = serializers.DateField()
    corrects = serializers.UUIDField(source="corrects_id", allow_null=True, help_text="The form that it supersedes.")

    def get_information_document(self, communication: Communication) -> str | None:
        readable = communication.annex_is_for(self.context["view"].member)
        return str(communication.information_document_id) if readable else None


class ApplicationSerializer(BodySerializer):
    """The applicant reads its draft; everyone else, the last submitted version."""

    id = serializers.UUIDField()
    case_id = serializers.UUIDField(help_text="Its approval file, as in `cases/{case_id}/trail/`.")
    reference = serializers.CharField()
    state = serializers.ChoiceField(ApplicationState.choices)
    state_reason = serializers.CharField(help_text="Why it was returned, refused or closed.")
    manufacturer = serializers.UUIDField(source="manufacturer_id")
    representative = serializers.UUIDField(source="representative_id", allow_null=True)
    is_baseline = serializers.BooleanField(help_text="It describes an imported approval. `granted` means confirmed.")
    is_extension = serializers.BooleanField(help_text="True for every modification of an approval.")
    is_revision = serializers.BooleanField(help_text="True for one that was accepted as a revision.")
    approval = serializers.UUIDField(source="approval_id", allow_null=True)
    parent_engine = serializers.SerializerMethodField()
    parent_reason = serializers.SerializerMethodField()
    additional_engines = serializers.SerializerMethodField()
    tests = serializers.SerializerMethodField(help_text="Ordered for it, oldest first, voided and superseded ones too.")
    carried_over_tests = serializers.SerializerMethodField(help_text="Earlier tests that an extension rests on.")
    communications = CommunicationSerializer(many=True)
    attachments = serializers.SerializerMethodField()
    created_at = serializers.DateTimeField()

    @property
    def _member(self) -> Membership:
        member: Membership = self.context["view"].member
        return member

    def to_representation(self, instance: Application) -> dict[str, Any]:
        self._version: Draft | Submission = instance.version_for(self._member)
        self._selection: Selection = select_engines(self._version.declaration, engine_requests(instance))
        return super().to_representation(instance)

    def get_parent_engine(self, application: Application) -> str | None:
        return self._selection.parent.code

    def get_parent_reason(self, application: Application) -> str:
        return self._selection.parent.reason

    def get_additional_engines(self, application: Application) -> list[str]:
        return [engine.code for engine in self._selection.additional]

    def get_tests(self, application: Application) -> list[str]:
        return [str(link.test_id) for link in application.ordered_tests.all() if not link.is_carried_over]

    def get_carried_over_tests(self, application: Application) -> list[str]:
        return [str(link.test_id) for link in application.ordered_tests.all() if link.is_carried_over]

    @extend_schema_field(AttachmentSerializer(many=True))
    def get_attachments(self, application: Application) -> Any:
        return application.files_for(self._member)


class AdviceSerializer(serializers.Serializer[Any]):
    code = serializers.CharField()
    detail = serializers.CharField()
    clause = serializers.CharField(allow_null=True)


class WarnedTestSerializer(serializers.Serializer[Any]):
    test = serializers.UUIDField()
    warnings = TestWarningSerializer(many=True)


class ChangeSerializer(serializers.Serializer[Any]):
    item = serializers.CharField()
    engine = serializers.CharField(help_text="Empty for an item of the whole family.")
    old = serializers.CharField()
    new = serializers.CharField()

    def get_fields(self) -> dict[str, Any]:
        # Declared here because every serializer has an attribute of this name.
        return {**super().get_fields(), "label": serializers.CharField()}


class LookalikeSerializer(serializers.Serializer[Any]):
    code = serializers.CharField(source="engine.code")
    differences = ChangeSerializer(many=True)


class OpenFailureSerializer(serializers.Serializer[Any]):
    test = serializers.UUIDField(source="test.pk")
    number = serializers.CharField(source="test.number")
    engine_code = serializers.CharField(source="test.engine_code", help_text="Under which it failed.")
    needs_test = serializers.BooleanField(help_text="Otherwise the officer's reason will do.")
    engines = LookalikeSerializer(many=True, help_text="Those of the application that may be that engine.")


class ApplicationDetailSerializer(ApplicationSerializer):
    open_failures = serializers.SerializerMethodField(help_text="The ids of failed tests that a grant must answer.")
    open_failure_details = serializers.SerializerMethodField()
    problems = serializers.SerializerMethodField(
        help_text="For the applicant: what keeps a draft from being submitted."
    )
    advice = serializers.SerializerMethodField(help_text="Transitional provisions and plausibility. It blocks nothing.")
    warnings = serializers.SerializerMethodField(help_text="Those of the tests that count, to weigh before granting.")

    def to_representation(self, instance: Application) -> dict[str, Any]:
        self._failures = open_failures_for(instance, self._member)
        return super().to_representation(instance)

    def get_open_failures(self, application: Application) -> list[str]:
        return [str(failure.test.pk) for failure in self._failures]

    @extend_schema_field(OpenFailureSerializer(many=True))
    def get_open_failure_details(self, application: Application) -> Any:
        return OpenFailureSerializer(self._failures, many=True).data

    @extend_schema_field(WarnedTestSerializer(many=True))
    def get_warnings(self, application: Application) -> Any:
        rows = [{"test": test.pk, "warnings": found} for test, found in warned_tests(application, self._member)]
        return WarnedTestSerializer(rows, many=True).data

    @extend_schema_field(ErrorSerializer(many=True))
    def get_problems(self, application: Application) -> Any:
        is_theirs = SUBMIT.starts_from(application) and application.is_applicant(self._member)
        return ErrorSerializer(SUBMIT.obstacles(application) if is_theirs else [], many=True).data

    @extend_schema_field(AdviceSerializer(many=True))
    def get_advice(self, application: Application) -> Any:
        return AdviceSerializer(advice_for(application, self._version.declaration), many=True).data


class SubmissionSerializer(serializers.Serializer[Submission]):
    number = serializers.IntegerField()
    created_at = serializers.DateTimeField()
    submitted_by = serializers.CharField()
    body = serializers.DictField(help_text="With the keys of an application's body.")
    attachments = AttachmentSerializer(many=True)


class ComparisonSerializer(serializers.Serializer[Any]):
    old = serializers.CharField(source="old.key", help_text="`approved`, or a submission's number.")
    new = serializers.CharField(source="new.key", help_text="A submission's number, or `draft`.")
    changes = ChangeSerializer(many=True)


class ComparisonsSerializer(serializers.Serializer[Any]):
    comparisons = ComparisonSerializer(many=True)


class CommentSerializer(serializers.ModelSerializer[Comment]):
    text = serializers.CharField(max_length=LONGEST_REMARK)
    item = serializers.CharField(default="", allow_blank=True, help_text="An item's name, such as `bore_mm`.")
    engine = serializers.CharField(source="engine_code", default="", allow_blank=True)
    reply_to = serializers.UUIDField(
        source="reply_to_id", default=None, allow_null=True, help_text="The id of the comment that it answers."
    )

    class Meta:
        model = Comment
        fields = ("id", "text", "item", "engine", "reply_to", "author", "organisation", "created_at")
        read_only_fields = ("author", "organisation")

    def validate(self, attrs: dict[str, Any]) -> dict[str, Any]:
        """A key such as `internal` must not be passed over, or a note that was meant to stay inside would go out."""
        detail = _("A comment has no such key, and every party reads it. Post an internal note to `notes/`.")
        if unknown := [printable(key) for key in self.initial_data if key not in self.fields]:
            raise serializers.ValidationError(dict.fromkeys(unknown[:20], detail))
        return attrs


class EvidenceSerializer(serializers.Serializer[ChecklistEntry]):
    item = serializers.CharField(source="item.key", help_text="Its name in `family.common`, and in a comment.")
    title = serializers.CharField()
    clause = serializers.CharField()
    note = serializers.CharField(help_text="What the law asks of it for this engine.")
    cited = serializers.CharField()
    files = AttachmentSerializer(many=True)
    state = serializers.ChoiceField(list(EVIDENCE_STATES.items()))
    accepted_by = serializers.CharField(source="acceptance.officer", allow_null=True)
    accepted_at = serializers.DateTimeField(source="acceptance.created_at", allow_null=True)


class ChecklistSerializer(serializers.Serializer[Any]):
    evidence = EvidenceSerializer(many=True, help_text="Empty under a law that has no checklist.")


class EvidenceItemSerializer(serializers.Serializer[Any]):
    item = serializers.CharField()


class CopySerializer(serializers.Serializer[Any]):
    edition = serializers.CharField(
        default="", allow_blank=True, help_text="Another edition to apply under, such as `2016/1628`."
    )


class StudyChoiceSerializer(serializers.Serializer[Any]):
    study = serializers.UUIDField(help_text="One of your organisation's durability studies.")


class DecisionReasonSerializer(serializers.Serializer[Any]):
    reason = serializers.CharField(max_length=LONGEST_REMARK)


class RemarksSerializer(serializers.Serializer[Any]):
    remarks = serializers.CharField(
        required=False, allow_blank=True, max_length=LONGEST_REMARK, help_text="The decision's form prints them."
    )


class RefusalSerializer(DecisionReasonSerializer, RemarksSerializer):
    pass


class AcceptSerializer(serializers.Serializer[Any]):
    retest = serializers.BooleanField(default=True, help_text="False takes an extension straight to the decision.")
    revision = serializers.BooleanField(
        default=False,
        help_text="With `retest` false: the grant keeps number and certificate, and reissues the package.",
    )


class GrantSerializer(RemarksSerializer):
    production_controls_verified = serializers.BooleanField(default=False, help_text="Must be true (3.2.1).")
    deterioration_basis_accepted = serializers.BooleanField(
        default=False, help_text="Must be true for factors from engineering analysis or from an on-road engine."
    )
    evidence_accepted = serializers.BooleanField(
        default=False, help_text="Must be true under Stage V. It accepts every item of `evidence/`."
    )
    failures_explained = serializers.DictField(
        child=serializers.CharField(allow_blank=True, max_length=LONGEST_REMARK),
        required=False,
        help_text="By the id of each of the application's `open_failures`: why it does not stand in the way.",
    )
    amending_regulation = serializers.CharField(
        default="",
        allow_blank=True,
        max_length=40,
        help_text="Stage V: the latest amending regulation, such as `2020/1040`, for section 3 of the number. "
        "By default the one last used, and at first `2016/1628`.",
    )


class EngineRequestSerializer(DecisionReasonSerializer):
    engine = serializers.CharField(help_text="Its code.")
    kind = serializers.ChoiceField(EngineRequest.Place.choices, default=EngineRequest.Place.ADDITIONAL)
