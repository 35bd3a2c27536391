"""A form for a set of items: the family's common ones, one engine's, or the vehicle's."""

import json
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from itertools import groupby
from typing import Any

from django import forms
from django.utils.translation import gettext as _

from approvals.editing.controls import Control, as_typed, controls, value_of
from approvals.information.declaration import Declaration
from approvals.information.items import Item, Section, Values
from approvals.information.values import Compound, Rows


@dataclass(frozen=True)
class Group:
    """The fields of one item."""

    item: Item
    path: str
    title: str
    rows: list[list[forms.BoundField]]
    condition: str  # for the script that shows an item only where it applies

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
        return Group(item, path, title, rows, json.dumps(condition))


def _row_of(control: Control) -> int:
    return control.row
