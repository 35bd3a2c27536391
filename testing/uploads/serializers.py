from math import isnan
from typing import Any

from django.utils.translation import gettext as _
from rest_framework import serializers

from ledger.api.parsing import parse_json
from ledger.refusals import BadInput
from testing.uploads.logs import Place
from testing.uploads.models import LONGEST_BED_NAME, BedMap, Import


class PlaceSerializer(serializers.Serializer[Any]):
    run = serializers.CharField(default="", allow_blank=True, help_text="For an NRTC: `cold` or `hot`.")
    offset_s = serializers.FloatField(
        required=False,
        min_value=-1e10,
        max_value=1e10,
        help_text="Makes this a further file of the run's log. It is added to the file's time to give the run's.",
    )

    def validate_offset_s(self, value: float) -> float:
        if isnan(value):
            raise serializers.ValidationError(_("Give a number of seconds."))
        return value


def place_in(body: dict[str, Any]) -> Place:
    return Place(body["run"], body.get("offset_s"))


class TableFileSerializer(serializers.Serializer[Any]):
    file = serializers.FileField(help_text="A mode table, a recorder log or the log of a ramped or transient test.")
    bed = serializers.CharField(
        max_length=LONGEST_BED_NAME, default="", allow_blank=True, help_text="Default: the record's `cell`."
    )


class JsonObjectText(serializers.CharField):
    """One JSON object as a part of a multipart body."""

    def run_validation(self, *args: Any, **kwargs: Any) -> Any:
        text = super().run_validation(*args, **kwargs)
        try:
            found = parse_json(text)
        except BadInput as error:
            raise serializers.ValidationError(str(error)) from None
        if not isinstance(found, dict):
            raise serializers.ValidationError(_("Give one JSON object."))
        return found


class ReplacingSerializer(PlaceSerializer):
    reason = serializers.CharField(
        max_length=2000, default="", allow_blank=True, help_text="Needed to replace an evaluated, witnessed run."
    )


class NewImportSerializer(TableFileSerializer, ReplacingSerializer):
    map = JsonObjectText(required=False, help_text="A channel map as JSON. It is saved for the bed.")


class ImportSerializer(serializers.ModelSerializer[Import]):
    name = serializers.CharField(source="upload.file.name")
    sha256 = serializers.CharField(source="upload.file.sha256")
    map = serializers.DictField(source="channels")
    notes = serializers.ListField(child=serializers.CharField(), help_text="What the file had that was left out.")
    unfinished = serializers.ListField(child=serializers.CharField(), help_text="What the record still lacks.")
    version = serializers.IntegerField(
        source="version.number", allow_null=True, help_text="Of the record; null if the values went into the draft."
    )

    class Meta:
        model = Import
        fields = ["id", "created_at", "name", "sha256", "values", "version", "unfinished", "notes", "map"]

    def to_representation(self, instance: Import) -> dict[str, Any]:
        """What a draft lacked may name the sender's other cells and fuel."""
        is_own = instance.upload.was_sent_by(self.context["view"].member)
        return super().to_representation(instance) | ({} if is_own else {"unfinished": []})


class PreviewColumnSerializer(serializers.Serializer[Any]):
    title = serializers.CharField()
    position = serializers.CharField()
    samples = serializers.ListField(child=serializers.CharField())


class PreviewSerializer(serializers.Serializer[Any]):
    read_as = serializers.CharField(source="survey.form")
    sheet = serializers.CharField(source="survey.sheet")
    sheets = serializers.ListField(source="survey.sheets", child=serializers.CharField())
    columns = PreviewColumnSerializer(source="survey.columns", many=True)
    map = serializers.DictField(source="survey.as_map", help_text="Suggested. Check it, and add what it leaves open.")
    obstacles = serializers.ListField(child=serializers.CharField(), help_text="Why an import needs a map.")


class BedMapSerializer(serializers.ModelSerializer[BedMap]):
    map = serializers.DictField(source="channels")
    titles = serializers.ListField(child=serializers.CharField())
    kind = serializers.CharField(help_text="`modes` or `log`.")

    class Meta:
        model = BedMap
        fields = ["id", "created_at", "bed", "kind", "map", "titles", "author_name"]
