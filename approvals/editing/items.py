"""A form for a set of items: the family's common ones, one engine's, or the vehicle's.

Each type of value has its own fields, which are named by the value's path in the body.
"""

import json
from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass
from functools import partial
from itertools import groupby
from typing import Any

from django import forms
from django.utils.translation import gettext as _

from approvals.information.declaration import Declaration
from approvals.information.items import Item, Section, Values
from approvals.information.values import Choice, Compound, Number, Rows, Several, Text, ValueType, YesNo, is_blank
from emissions.numerals import AmbiguousNumber, beyond_doubt, parse_number
from ledger.refusals import ActError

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


@dataclass(frozen=True)
class Group:
    """The fields of one item."""

    item: Item
    path: str
    title: str
    rows: list[list[forms.BoundField]]
    condition: str  # for the script that shows an item only where it applies
    stated_by: list[str]  # the engines that a change of this common item does not wholly reach

    @property
    def is_compound(self) -> bool:
        return isinstance(self.item.kind, Compound | Rows)

    @property
    def is_wide(self) -> bool:
        return len(self.rows[0]) > 2


@dataclass(frozen=True)
class Block:
    section: Section
    groups: list[Group]
    has_values: bool


class ItemsForm(forms.Form):
    def __init__(self, data: Any, declaration: Declaration) -> None:
        super().__init__(data)
        self.declaration = declaration
        self.blocks: list[Block] = []
        # By field: its label may name only a part of an item.
        self.titles: dict[str, str] = {}
        self._paths: dict[str, list[Item]] = {}

    def add(self, path: str, sections: Iterable[Section], stated: Values, inherited: Values | None = None) -> None:
        """Add the items of the object at `path` that the edition, band and cycle ask for."""
        for section in sections:
            items = [item for item in section.items if self._may_apply(item)]
            groups = [self._group(item, f"{path}{item.key}", stated, inherited) for item in items]
            self._paths.setdefault(path, []).extend(items)
            if groups:
                has_values = self.is_bound or any(stated.get(item.key) is not None for item in items)
                self.blocks.append(Block(section, groups, has_values))

    @property
    def faults(self) -> list[tuple[forms.BoundField, str]]:
        """Each field that has errors, with the name of its item."""
        return [(field, self.titles.get(field.name, str(field.label))) for field in self if field.errors]

    def merged(self, path: str, stated: Values) -> dict[str, Any]:
        """The object with what was typed. Items that the form did not show keep their values."""
        typed = {item.key: value_of(item.kind, f"{path}{item.key}", self.cleaned_data) for item in self._paths[path]}
        return {key: value for key, value in {**stated, **typed}.items() if value is not None}

    def _may_apply(self, item: Item) -> bool:
        context = self.declaration.context
        settled = all(context[key] in among for key, among in item.when.items() if key in context)
        return settled and item.key in self.declaration.law.numbers

    def _group(self, item: Item, path: str, stated: Values, inherited: Mapping[str, Any] | None) -> Group:
        title = self.declaration.law.item_title(item)
        if not item.required and inherited is None:
            title = _("%(item)s (optional)") % {"item": title}
        made = list(controls(item.kind, path, title, stated.get(item.key), (inherited or {}).get(item.key)))
        self.fields.update({control.name: control.field for control in made})
        condition = {
            key: [as_typed(value) for value in among]
            for key, among in item.when.items()
            if key not in self.declaration.context
        }
        rows = [[self[control.name] for control in row] for _row, row in groupby(made, key=_row_of)]
        if isinstance(item.kind, Compound | Rows):
            self.titles |= {control.name: f"{title}: {control.field.label}" for control in made}
        engines = self.declaration.engines if path.startswith("family.common.") else []
        stated_by = [engine.name for engine in engines if not is_blank(engine.stated.get(item.key))]
        return Group(item, path, title, rows, json.dumps(condition), stated_by)


def place_refusals(form: forms.BaseForm, error: ActError) -> None:
    """One about a whole item, such as a minimum above the maximum, goes to the item's first field."""
    for refusal in error.refusals:
        within = (name for name in form.fields if f"{name}.".startswith(f"{refusal.attr}."))
        form.add_error(next(within, None), str(refusal))


def _row_of(control: Control) -> int:
    return control.row
