"""What one test can take over from another: how it is set up, and never what was measured."""

from typing import Any

from testing.places import RecordData, declaration_of

_ENGINE_AND_FUEL = ("format", "edition", "level", "cycle", "purpose", "engine", "deterioration", "fuel", "motoring")
_METHOD_PARTS = ("gas", "particulates", "cvs")


def with_method_of(source: RecordData, record: RecordData) -> dict[str, Any]:
    """The record with the source's cell and choices of method in place of its own."""

    def split(part: str, values: Any, *, choices: bool) -> dict[str, Any]:
        fields = {key: declaration_of(source, f"{part}.{key}") for key in values or {}}
        return {
            key: values[key]
            for key, field in fields.items()
            if (field is not None and field.kind in ("choice", "choices", "boolean")) == choices
        }

    methods = {
        part: split(part, record.get(part), choices=False) | split(part, source[part], choices=True)
        for part in _METHOD_PARTS
        if source.get(part)
    }
    return {**record, **methods, **({"cell": source["cell"]} if source.get("cell") else {})}


def for_a_repeat(record: RecordData) -> dict[str, Any]:
    return with_method_of(record, {key: record[key] for key in _ENGINE_AND_FUEL if key in record})
