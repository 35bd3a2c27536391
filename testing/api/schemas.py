"""The record and the result in the OpenAPI description. The record's comes from its own declaration."""

from typing import Any

from drf_spectacular.extensions import OpenApiSerializerExtension
from drf_spectacular.openapi import AutoSchema
from drf_spectacular.plumbing import ResolvedComponent
from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers

from emissions.procedures import Procedure, all_procedures

# An ordered test takes these from its application.
_FROM_THE_ORDER = ("edition", "cycle", "engine", "net_power_kw", "aspiration")


class TestRecordSerializer(serializers.Serializer[Any]):
    """Stands for the record in the description; `emissions.parse_record` is what reads one."""


class _RecordExtension(OpenApiSerializerExtension):  # type: ignore[no-untyped-call]
    target_class = TestRecordSerializer

    def map_serializer(self, auto_schema: AutoSchema, direction: Any) -> dict[str, Any]:
        kinds = [_record_component(each) for each in dict.fromkeys(procedure for __, procedure in all_procedures())]
        for kind in kinds:
            auto_schema.registry.register_on_missing(kind)
        # Not oneOf: an ordered test's record leaves its cycle out, and may then fit two kinds.
        return {"anyOf": [kind.ref for kind in kinds], "description": "A test record. Its `cycle` decides its parts."}


def _record_component(procedure: Procedure) -> ResolvedComponent:
    name, schema = procedure.model.__name__, procedure.model.model_json_schema()
    described = _as_openapi(schema, schema["$defs"]) | {"description": procedure.description}
    return ResolvedComponent(name, ResolvedComponent.SCHEMA, described, name)  # type: ignore[no-untyped-call]


def _as_openapi(node: Any, definitions: dict[str, Any]) -> Any:
    """JSON Schema in the dialect of OpenAPI 3.0, with its references written out."""
    if isinstance(node, list):
        return [_as_openapi(each, definitions) for each in node]
    if not isinstance(node, dict):
        return node
    node = {key: value for key, value in node.items() if key != "$defs" and value is not None}
    if "anyOf" in node:
        kinds = [each for each in node.pop("anyOf") if each.get("type") != "null"]
        node = kinds[0] | node | {"nullable": True}
    if "$ref" in node:
        node = definitions[node.pop("$ref").rpartition("/")[2]] | node
    if node.get("type") == "object" and "title" in node:
        # Client generators name a class after its title, and the request and the response would share one.
        node.setdefault("description", node.pop("title"))
    if "const" in node:
        node["enum"] = [node.pop("const")]
    for flag, bound in (("exclusiveMinimum", "minimum"), ("exclusiveMaximum", "maximum")):
        if flag in node:
            node |= {bound: node[flag], flag: True}
    if required := [name for name in node.pop("required", []) if name not in _FROM_THE_ORDER]:
        node["required"] = required
    return {key: _as_openapi(value, definitions) for key, value in node.items()}


@extend_schema_field(TestRecordSerializer)
class TestRecordField(serializers.DictField):
    pass


_BY_POLLUTANT = {"type": "object", "additionalProperties": {"type": "number"}}
_TEXT = {"type": "string"}
_CHECK = {
    "type": "object",
    "required": ["id", "status", "message", "clause"],
    "properties": {
        "id": _TEXT,
        "title": _TEXT,
        "status": {"type": "string", "enum": ["pass", "fail", "warning", "not_checked"]},
        "message": _TEXT,
        "clause": _TEXT,
        "mode": {"type": "integer", "nullable": True},
        "kind": {"type": "string", "enum": ["validity", "limit", "plausibility"]},
        "rests_on": {"type": "array", "items": _TEXT, "description": "Ids in `tests/{id}/trace/`."},
    },
}
RESULT = {
    "type": "object",
    "required": ["verdict", "measured", "final", "limits", "checks", "details"],
    "properties": {
        "verdict": {"type": "string", "enum": ["pass", "fail", "invalid"]},
        "edition": _TEXT,
        "calculator_version": _TEXT,
        "measured": _BY_POLLUTANT,
        "final": _BY_POLLUTANT,
        "limits": _BY_POLLUTANT,
        "units": {"type": "object", "additionalProperties": _TEXT},
        "checks": {"type": "array", "items": _CHECK},
        "details": {"type": "object", "additionalProperties": {}},
        "unconfirmed": {"type": "array", "items": _TEXT},
        "notes": {"type": "array", "items": _TEXT},
        "unconfirmed_limits": {"type": "array", "items": _TEXT},
    },
}
