from typing import Any

from rest_framework import serializers

from emissions.record.fields import describe
from testing.models import Study
from testing.studies.kinds import KINDS
from testing.uploads.serializers import JsonObjectText


def _keys_by_kind() -> str:
    """From the declarations, a required key in bold."""
    lines = []
    for kind in KINDS.values():
        fields = describe(kind.model).values()
        keys = (f"**`{each.name}`**" if each.required else f"`{each.name}`" for each in fields)
        lines.append(f"- `{kind.name}`: {', '.join(keys)}")
    return "\n".join(lines)


class StudyKindSerializer(serializers.Serializer[Any]):
    kind = serializers.ChoiceField(list(KINDS))


class NewStudySerializer(StudyKindSerializer):
    title = serializers.CharField(max_length=200, default="", allow_blank=True)
    given = serializers.DictField(help_text=f"The input, by kind:\n\n{_keys_by_kind()}")


class StudyFromFileSerializer(StudyKindSerializer):
    title = serializers.CharField(max_length=200, default="", allow_blank=True)
    file = serializers.FileField(help_text="A full-load curve, durability tests, or the cycles of two systems.")
    given = JsonObjectText(required=False, help_text="The rest of the input, as JSON.")
    map = JsonObjectText(required=False, help_text="A channel map as JSON, for other headings or units.")


class StudyFileSerializer(serializers.Serializer[Any]):
    name = serializers.CharField()
    size = serializers.IntegerField()
    sha256 = serializers.CharField()


class StudySummarySerializer(serializers.ModelSerializer[Study]):
    kind = serializers.ChoiceField(list(KINDS))
    file = StudyFileSerializer(allow_null=True)

    class Meta:
        model = Study
        fields = ["id", "created_at", "kind", "title", "author_name", "file"]


class StudySerializer(StudySummarySerializer):
    given = serializers.DictField()
    result = serializers.DictField(help_text="As the command prints it with `--json`.")
    origins = serializers.DictField(
        help_text="By dotted path into `given`: the `cell` and `value` in the file, and `changed_to` after a change."
    )

    class Meta(StudySummarySerializer.Meta):
        fields = [
            *StudySummarySerializer.Meta.fields,
            "given",
            "result",
            "calculator_version",
            "origins",
            "reason",
            "reading_note",
        ]
