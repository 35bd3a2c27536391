"""The columns that a listing can have: one for each item of an engine, or for each part of one."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from functools import cache

from django.utils import translation
from django.utils.translation import gettext as _

from approvals.information.declaration import NOMINATED, Declaration
from approvals.information.family_items import OWN_ITEMS
from approvals.information.items import Item, Scope
from approvals.information.law import Law
from approvals.information.values import Component, Compound, Number, Rows, ValueType, YesNo
from approvals.laws import LAWS
from emissions.tables import Field

# Other headings, among them those of Annex 1B 3.2 and of the listing that Typemark prints.
_ALIASES = {
    "code": ("Engine code",),
    "net_power_kw": ("Net power",),
    "cylinders": ("Cylinders", "No. of cylinders", "No of cylinders"),
    "capacity_cm3": ("Capacity", "Engine displacement", "Swept volume"),
    "fuel_per_stroke_mm3.max_torque": ("Fuel at max. torque", "Fuel at maximum torque", "Fuel at maximum torque speed"),
    "fuel_per_stroke_mm3.rated": ("Fuel at rated speed",),
    "max_torque_speed_rpm": ("Max. torque speed", "Max torque speed", "Peak torque speed"),
    "peak_torque_nm": ("Max. torque", "Max torque", "Peak torque"),
    "idle_speed_rpm": ("Idle speed", "Low idle speed"),
}
# These give the code only where no column is headed as the code.
_VAGUE_ALIASES = {"code": ("Engine type", "Engine", "Engine model")}
# Without these a table is no listing. Any other item may be typed in afterwards.
_REQUIRED = ("code", "net_power_kw")
_IN_THE_TEMPLATE = ("rated_speed_rpm", "max_torque_speed_rpm", "peak_torque_nm", "idle_speed_rpm")
_UNITS_FOR_THE_READER = {"% mass": "%"}


@dataclass(frozen=True)
class Column:
    item: Item
    part: Component | None = None

    @property
    def name(self) -> str:
        """Its path in an engine of the body."""
        return f"{self.item.key}.{self.part.key}" if self.part else self.item.key

    @property
    def kind(self) -> ValueType:
        return (self.part or self.item).kind

    @property
    def is_numeric(self) -> bool:
        return isinstance(self.kind, Number)

    @property
    def unit(self) -> str:
        return self.kind.unit if isinstance(self.kind, Number) else ""

    @property
    def label(self) -> str:
        if self.part is None or self.part.key == "value":
            return str(self.item.label)
        return f"{self.item.label}: {self.part.label}"

    @property
    def heading(self) -> str:
        return f"{self.label} [{self.unit}]" if self.unit else self.label

    def is_needed(self, declaration: Declaration) -> bool:
        """Whether every engine states it, so that a blank cannot stand for the family's value."""
        is_for_another_cycle = self.part is not None and not self.part.required and declaration.is_constant_speed
        return self.item.key in OWN_ITEMS and not is_for_another_cycle

    def field(self) -> Field:
        """A listing that was made for one law reads under the others, as far as they share its items."""
        labels = []
        for law in (law for law in LAWS.values() if self.item.key in law.family_items):
            column = replace(self, item=law.family_items[self.item.key])
            with translation.override(None):
                english = column.label
            number = law.numbers[self.item.key]
            labels += [f"{prefix} {label}".strip() for prefix in ("", number) for label in (english, column.label)]
        return Field(
            self.name,
            self.label,
            _UNITS_FOR_THE_READER.get(self.unit, self.unit),
            ("integer" if self.kind.whole else "number") if isinstance(self.kind, Number) else "text",
            required=self.name in _REQUIRED,
            aliases=tuple(dict.fromkeys((*labels, *_ALIASES.get(self.name, ())))),
            vague_aliases=_VAGUE_ALIASES.get(self.name, ()),
        )


def _columns(items: Iterable[Item]) -> Iterator[Column]:
    for item in items:
        if isinstance(item.kind, Compound):
            yield from (Column(item, part) for part in item.kind.parts)
        elif not isinstance(item.kind, Rows):
            yield Column(item)


OWN_COLUMNS = list(_columns(OWN_ITEMS.values()))


@cache
def columns_under(law: Law) -> dict[str, Column]:
    items = (item for item in (OWN_ITEMS | law.family_items).values() if item.scope is not Scope.FAMILY)
    nomination = Item(NOMINATED, translation.gettext_lazy("Nominated as parent"), YesNo())
    return {column.name: column for column in _columns([*items, nomination])}


@cache
def listing_fields(law: Law) -> tuple[Field, ...]:
    return tuple(column.field() for column in columns_under(law).values())


def template_rows(declaration: Declaration) -> list[list[str]]:
    """The items of Annex 1B 3.2, and those that decide the parent engine and the spread."""
    known = columns_under(declaration.law)
    columns = [column for column in known.values() if column.is_needed(declaration)]
    columns += [known[key] for key in _IN_THE_TEMPLATE if key in known and declaration.applies(known[key].item, {})]
    title = _("One engine a row. For any other item in which engines differ, add a column with its label and unit.")
    return [[title], [column.label for column in columns], [column.unit for column in columns]]
