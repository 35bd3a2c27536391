"""Turning a model's complaints into sentences that name field and mode."""

from collections.abc import Mapping
from difflib import get_close_matches
from typing import Any, TypeVar

from pydantic import BaseModel, ValidationError

from emissions.figures import plain
from emissions.problems import Problem, RecordError, place_name
from emissions.record.draft import mode_number
from emissions.record.fields import Declaration, declaration_at, describe

Model = TypeVar("Model", bound=BaseModel)

_BOUNDS = {
    "greater_than": ("gt", "more than"),
    "greater_than_equal": ("ge", "at least"),
    "less_than": ("lt", "less than"),
    "less_than_equal": ("le", "at most"),
}
_EXPECTED = {
    "float_type": "a number",
    "finite_number": "a finite number",
    "int_type": "a whole number",
    "bool_type": "true or false",
    "string_type": "text",
    "date_type": "a date such as 2026-03-31",
    "list_type": "a list",
    "model_type": "an object",
    "dict_type": "an object",
}
_LONGEST_QUOTE = 40


def validated(model: type[Model], data: Mapping[str, Any], under: str = "") -> Model:
    """Build a model, or raise `RecordError`. `under` is the model's own path in the record."""
    try:
        return model.model_validate(dict(data))
    except ValidationError as error:
        details = error.errors(include_url=False)
        raise RecordError(_problem(model, data, detail, under) for detail in details) from None


def quoted(value: object) -> str:
    """A user's value, short enough for a message."""
    if isinstance(value, list | dict):
        return "a list" if isinstance(value, list) else "an object"
    if isinstance(value, int) and abs(value) > 10**_LONGEST_QUOTE:
        return "a huge number"
    text = "empty" if value is None else repr(value)
    return text if len(text) <= _LONGEST_QUOTE else text[:_LONGEST_QUOTE] + "…"


def named(field: Declaration, key: str = "") -> str:
    """A field as messages name it: the label for people, the key for scripts."""
    return f"{field.label} ({key or field.name})"


def at_place(path: str, sentence: str, mode: int | None = None, point: int | None = None) -> Problem:
    place = place_name(mode, point)
    return Problem(path, f"{place}: {sentence}" if place else sentence, mode, point)


def _problem(model: type[BaseModel], data: Mapping[str, Any], detail: Mapping[str, Any], under: str) -> Problem:
    location = detail["loc"]
    keys = [part for part in location if isinstance(part, str)]
    path = ".".join(str(part) for part in ([under] if under else []) + list(location))
    mode = point = None
    if len(location) > 1 and isinstance(location[1], int):
        if location[0] == "modes":
            mode = mode_number(data["modes"][location[1]])
        elif location[0] == "control_points":
            point = location[1] + 1
    key = path if mode is None and point is None else keys[-1]
    if detail["type"] == "extra_forbidden":
        return at_place(path, _unknown(model, keys, key), mode, point)
    field = declaration_at(model, ".".join(keys)) if detail["type"] != "invalid_key" else None
    subject = named(field, key) if field else key or "The record"
    return at_place(path, f"{subject} {_fault(detail, field)}.", mode, point)


def _unknown(model: type[BaseModel], keys: list[str], key: str) -> str:
    parent = declaration_at(model, ".".join(keys[:-1]))
    known = [field.name for field in describe(parent.part or model if parent else model).values()]
    similar = get_close_matches(keys[-1][:_LONGEST_QUOTE], known, n=1)
    hint = f" Did you mean {similar[0]}?" if similar else ""
    return f"{quoted(key)} is not a field of the record.{hint}"


def _fault(detail: Mapping[str, Any], field: Declaration | None) -> str:
    kind, given, context = detail["type"], quoted(detail["input"]), detail.get("ctx", {})
    if kind == "missing" or detail["input"] is None:
        return "is missing"
    if kind in _BOUNDS:
        bound, words = _BOUNDS[kind]
        unit = f" {field.unit}" if field and field.unit else ""
        hint = " (temperatures are in kelvin)" if unit == " K" else ""
        return f"cannot be {given}: it must be {words} {plain(context[bound])}{unit}{hint}"
    if kind == "literal_error":
        return f"is {given}, but must be {context['expected']}"
    if kind in _EXPECTED:
        return f"is {given}, but must be {_EXPECTED[kind]}"
    if kind in ("too_short", "too_long"):
        need = context.get("min_length") if kind == "too_short" else context.get("max_length")
        words = "at least" if kind == "too_short" else "at most"
        return f"must have {words} {need} entries, not {context['actual_length']}"
    return f"is not accepted: {detail['msg'].removeprefix('Value error, ').rstrip('.')}"
