"""What an item of an information document is."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import Enum, auto
from typing import Any

from django.utils.translation import gettext_lazy as _
from django_stubs_ext import StrOrPromise

from approvals.information.values import Component, Compound, Number, Range, Text, Toleranced, ValueType, is_blank

Values = Mapping[str, Any]


class Scope(Enum):
    FAMILY = auto()  # stated once, in `common`
    SHARED = auto()  # stated in `common`, and again by an engine that differs
    OWN = auto()  # stated by every engine


@dataclass(frozen=True)
class Item:
    """One line of a form. Each law gives it a number.

    `when` lists the values that other items, or the declaration's context, must have for it to apply.
    """

    key: str
    label: StrOrPromise
    kind: ValueType
    required: bool = False
    when: Mapping[str, tuple[object, ...]] = field(default_factory=dict)
    scope: Scope = Scope.SHARED
    drawing: bool = False  # files can be attached to it
    file_suffices: bool = False  # such a file can stand for its value, which no rule or form needs
    confidential: bool = False  # its files stay out of the folder, with the parties of the application

    def show(self, values: Values) -> str:
        value = values.get(self.key)
        return "" if is_blank(value) else self.kind.show(value)


@dataclass(frozen=True)
class Section:
    key: str
    title: StrOrPromise
    items: tuple[Item, ...]
    defines_type: bool = False  # R96 2.3: engines that differ in these items are of different types


LINE = Text()
CODE = Text(longest=200, one_line=True)
PARAGRAPH = Text(longest=2000)
MILLIMETRES = Number("mm", least=0.1, most=10_000)
SPEED = Number("min⁻¹", least=100, most=20_000)
KELVIN = Number("K", least=200, most=1500)
KILOPASCALS = Number("kPa", most=500_000)
KILOWATTS = Number("kW", most=10_000)
TORQUE = Number("N·m", least=1, most=100_000)
TEMPERATURE_RANGE = Range((Component("min", _("minimum"), KELVIN), Component("max", _("maximum"), KELVIN)))
POWER_BY_SPEED = Compound(
    (
        Component("idle", _("idle"), KILOWATTS, required=False),
        Component("intermediate", _("intermediate"), KILOWATTS, required=False),
        Component("rated", _("rated"), KILOWATTS),
    )
)
EQUIPMENT = Compound((Component("name", _("equipment"), LINE), *POWER_BY_SPEED.parts))


def toleranced(number: Number) -> Toleranced:
    tolerance = Number(number.unit, most=number.most)
    return Toleranced((Component("value", _("value"), number), Component("tolerance", _("tolerance ±"), tolerance)))
