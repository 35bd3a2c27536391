"""Turning a model's complaints into sentences that name field and mode."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from difflib import get_close_matches
from functools import wraps
from typing import Any, TypeVar, cast

from pydantic import BaseModel, ValidationError

from emissions.figures import plain
from emissions.language import gettext as _
from emissions.problems import Problem, RecordError, listing, place_name
from emissions.record.draft import mode_number
from emissions.record.fields import Declaration, declaration_at, describe
from emissions.sizes import TOO_LONG, oversize

Model = TypeVar("Model", bound=BaseModel)
Function = TypeVar("Function", bound=Callable[..., Any])

MISSING = _("{field} is missing.")

_BOUNDS = {
    "greater_than": ("gt", _("{field} cannot be {given}: it must be more than {bound}.")),
    "greater_than_equal": ("ge", _("{field} cannot be {given}: it must be at least {bound}.")),
    "less_than": ("lt", _("{field} cannot be {given}: it must be less than {bound}.")),
    "less_than_equal": ("le", _("{field} cannot be {given}: it must be at most {bound}.")),
}
_EXPECTED = {
    "float_type": _("a number"),
    "finite_number": _("a finite number"),
    "int_type": _("a whole number"),
    "bool_type": _("true or false"),
    "string_type": _("text"),
    "date_type": _("a date such as 2026-03-31"),
    "list_type": _("a list"),
    "model_type": _("an object"),
    "dict_type": _("an object"),
}
_LENGTHS = {
    "too_short": ("min_length", _("{field} must have at least {need} entries, not {count}.")),
    "too_long": ("max_length", TOO_LONG),
}
_LONGEST_QUOTE = 40


def also_called(parameter: str, alias: str) -> Callable[[Function], Function]:
    """Let callers give a function's input under the manual's name for it, as well as under its own."""

    def decorate(function: Function) -> Function:
        @wraps(function)
        def with_alias(*args: Any, **kwargs: Any) -> Any:
            aliased = {parameter: kwargs.pop(alias)} if alias in kwargs else {}
            return function(*args, **kwargs, **aliased)

        return cast(Function, with_alias)

    return decorate


def refuse_oversize(model: type[BaseModel], data: Mapping[str, Any], under: str = "") -> None:
    """Call it before anything goes through the data row by row."""

    def longest(keys: list[str]) -> int | None:
        field = declaration_at(model, ".".join(keys))
        return field.longest if field else None

    if problem := oversize(data, longest):
        raise RecordError([replace(problem, path=".".join(filter(None, [under, problem.path])))])


def validated(model: type[Model], data: Mapping[str, Any], under: str = "") -> Model:
    """Build a model, or raise `RecordError`. `under` is the model's own path in the record."""
    refuse_oversize(model, data, under)
    return built(model, data, under)


def built(model: type[Model], data: Mapping[str, Any], under: str = "") -> Model:
    """As `validated`, for data whose size has been checked."""
    try:
        return model.model_validate(dict(data))
    except ValidationError as error:
        details = error.errors(include_url=False)
        raise RecordError(_problem(model, data, detail, under) for detail in details) from None


def quoted(value: object) -> str:
    """A user's value, short enough for a message."""
    if isinstance(value, list | dict):
        return _("a list") if isinstance(value, list) else _("an object")
    if isinstance(value, int) and abs(value) > 10**_LONGEST_QUOTE:
        return _("a huge number")
    text = _("empty") if value is None else repr(value)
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
    subject = named(field, key) if field else key or _("The record")
    return at_place(path, _fault(detail, field, subject), mode, point)


def _unknown(model: type[BaseModel], keys: list[str], key: str) -> str:
    parent = declaration_at(model, ".".join(keys[:-1]))
    known = [field.name for field in describe(parent.part or model if parent else model).values()]
    similar = get_close_matches(keys[-1][:_LONGEST_QUOTE], known, n=1)
    sentence = _("{key} is not a field of the record.").format(key=quoted(key))
    return " ".join([sentence, *(_("Did you mean {key}?").format(key=name) for name in similar)])


def _fault(detail: Mapping[str, Any], field: Declaration | None, subject: str) -> str:
    kind, given, context = detail["type"], quoted(detail["input"]), detail.get("ctx", {})
    if kind == "missing" or detail["input"] is None:
        return MISSING.format(field=subject)
    if kind in _BOUNDS:
        (key, sentence), unit = _BOUNDS[kind], field.unit if field else ""
        bound = _("{bound} K (temperatures are in kelvin)") if unit == "K" else "{bound} {unit}"
        bound = bound.format(bound=plain(context[key]), unit=unit).rstrip()
        return sentence.format(field=subject, given=given, bound=bound)
    if kind in _LENGTHS:
        key, sentence = _LENGTHS[kind]
        return sentence.format(field=subject, need=context[key], count=context["actual_length"])
    expected = _EXPECTED.get(kind)
    if kind == "literal_error":
        expected = listing((repr(value) for value, __ in field.choices), "or") if field else context["expected"]
    if expected:
        return _("{field} is {given}, but must be {expected}.").format(field=subject, given=given, expected=expected)
    reason = detail["msg"].removeprefix("Value error, ").rstrip(".")
    return _("{field} is not accepted: {reason}.").format(field=subject, reason=reason)
