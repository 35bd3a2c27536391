"""The columns that a listing can have: one for each item of an engine, or for each part of one."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache

from django.utils import translation
from django.utils.translation import gettext as _

from approvals.information.declaration import NOMINATED, Declaration
from approvals.information.family_items import OWN_ITEMS
from approvals.information.items import Item
from approvals.information.values import Component, Compound, Number, Rows, ValueType, YesNo
from approvals.laws import LAWS
from approvals.laws.body import ENGINE_ITEMS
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
        with translation.override(None):
            labels = [self.label]
        labels.append(self.label)
        numbered = [
            f"{number} {label}"
            for law in LAWS.values()
            if (number := law.numbers.get(self.item.key))
            for label in labels
        ]
        return Field(
            self.name,
            self.label,
            _UNITS_FOR_THE_READER.get(self.unit, self.unit),
            ("integer" if self.kind.whole else "number") if isinstance(self.kind, Number) else "text",
            required=self.name in _REQUIRED,
            aliases=(*labels, *numbered, *_ALIASES.get(self.name, ())),
            vague_aliases=_VAGUE_ALIASES.get(self.name, ()),
        )


def _columns() -> Iterator[Column]:
    for item in (OWN_ITEMS | ENGINE_ITEMS).values():
        if isinstance(item.kind, Compound):
            yield from (Column(item, part) for part in item.kind.parts)
        elif not isinstance(item.kind, Rows):
            yield Column(item)
    yield Column(Item(NOMINATED, translation.gettext_lazy("Nominated as parent"), YesNo()))


COLUMNS = {column.name: column for column in _columns()}
OWN_COLUMNS = [column for column in COLUMNS.values() if column.item.key in OWN_ITEMS]


@cache
def listing_fields() -> tuple[Field, ...]:
    return tuple(column.field() for column in COLUMNS.values())


def template_rows(declaration: Declaration) -> list[list[str]]:
    """The items of Annex 1B 3.2, and those that decide the parent engine and the spread."""
    columns = [column for column in OWN_COLUMNS if column.is_needed(declaration)]
    columns += [COLUMNS[key] for key in _IN_THE_TEMPLATE if declaration.applies(COLUMNS[key].item, {})]
    title = _("One engine a row. For any other item in which engines differ, add a column with its label and unit.")
    return [[title], [column.label for column in columns], [column.unit for column in columns]]
