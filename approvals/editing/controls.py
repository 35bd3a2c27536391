"""Form fields for each type of value, and reading them back. A field is named by its value's path in the body."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass
from functools import partial
from typing import Any

from django import forms
from django.utils.translation import gettext as _

from approvals.information.values import Choice, Compound, Number, Rows, Several, Text, ValueType, YesNo, is_blank
from emissions.numerals import AmbiguousNumber, beyond_doubt, parse_number

SPARE_ROWS = 2
LONGEST_LINE = 300


@dataclass(frozen=True)
class Control:
    name: str
    field: forms.Field
    row: int = 0


def controls(kind: ValueType, name: str, label: str, value: Any, inherited: Any = None) -> Iterator[Control]:
    """The form fields for one value. `inherited` is the family's, which holds for an engine that states none."""
    if isinstance(kind, Rows):
        rows = value or []
        for index in range(min(len(rows) + SPARE_ROWS, kind.most)):
            row = rows[index] if index < len(rows) else None
            for control in controls(kind.row, f"{name}.{index}", label, row):
                yield Control(control.name, control.field, index)
    elif isinstance(kind, Compound):
        for part in kind.parts:
            own, family = ((each or {}).get(part.key) for each in (value, inherited))
            yield from controls(part.kind, f"{name}.{part.key}", str(part.label), own, family)
    else:
        yield Control(name, _field(kind, label, value, inherited))


def value_of(kind: ValueType, name: str, typed: Mapping[str, Any]) -> Any:
    """The typed value, or None if there is none. Text that is no number is passed on, for the act to refuse."""
    if isinstance(kind, Rows):
        rows = (value_of(kind.row, f"{name}.{index}", typed) for index in range(kind.most))
        return [row for row in rows if row] or None
    if isinstance(kind, Compound):
        parts = {part.key: value_of(part.kind, f"{name}.{part.key}", typed) for part in kind.parts}
        return {key: value for key, value in parts.items() if value is not None} or None
    text: Any = typed.get(name)
    if is_blank(text):
        return None
    if isinstance(kind, Number):
        with suppress(ValueError):
            return _number(kind, text)
    if isinstance(kind, YesNo):
        return text == "yes"
    return text.replace("\r\n", "\n") if isinstance(kind, Text) else text


def _number(kind: Number, text: str) -> float:
    number = parse_number(text, allows=lambda each: not any(kind.faults(each, "")))
    return int(number) if number.is_integer() else number


def _ask_if_ambiguous(kind: Number, text: str) -> None:
    try:
        _number(kind, text)
    except AmbiguousNumber as question:
        raise forms.ValidationError(str(question)) from None
    except ValueError:
        return  # The act refuses it by its path.


def as_typed(value: Any) -> Any:
    """The value as a form shows it. A number keeps every digit, so that saving a page does not change it."""
    if isinstance(value, bool):
        return "yes" if value else "no"
    return repr(value).removesuffix(".0") if isinstance(value, int | float) else value


def _field(kind: ValueType, label: str, value: Any, inherited: Any) -> forms.Field:
    unit = kind.unit if isinstance(kind, Number) else ""
    options: dict[str, Any] = {
        "label": f"{label}, {unit}" if unit else label,
        "required": False,
        "initial": as_typed(value),
    }
    if isinstance(kind, Several):
        choices = list(kind.of.options.items())
        return forms.MultipleChoiceField(choices=choices, widget=forms.CheckboxSelectMultiple, **options)
    if isinstance(kind, Choice | YesNo):
        stated = kind.options if isinstance(kind, Choice) else {"yes": _("yes"), "no": _("no")}
        blank = "—" if inherited is None else _("as the family: %(value)s") % {"value": kind.show(inherited)}
        widget = forms.Select({"data-inherited": as_typed(inherited) or ""})
        return forms.ChoiceField(choices=[("", blank), *stated.items()], widget=widget, **options)
    attrs = {} if inherited is None else {"placeholder": as_typed(inherited)}
    if isinstance(kind, Text) and kind.longest > LONGEST_LINE:
        return forms.CharField(widget=forms.Textarea({**attrs, "rows": 2}), **options)
    if isinstance(kind, Number):
        options["validators"] = [partial(_ask_if_ambiguous, kind)]
        try:
            _ask_if_ambiguous(kind, options["initial"] or "")
        except forms.ValidationError:
            options["initial"] = beyond_doubt(options["initial"])
        # A tablet's keypad for decimals has no minus sign.
        attrs |= {"inputmode": "decimal"} if kind.least >= 0 else {}
    return forms.CharField(widget=forms.TextInput(attrs), **options)
