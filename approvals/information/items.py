"""What an item of an information document is."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import Enum, auto
from typing import TYPE_CHECKING, Any

from django.utils.translation import gettext_lazy as _

from approvals.information.kinds import Kind, Number, Part, Parts, Range, Text, Toleranced, is_blank
from approvals.laws import Law

if TYPE_CHECKING:
    from django_stubs_ext import StrOrPromise

Values = Mapping[str, Any]


class Scope(Enum):
    FAMILY = auto()  # stated once, in `common`
    SHARED = auto()  # stated in `common`, and again by an engine that differs
    OWN = auto()  # stated by every engine


@dataclass(frozen=True)
class Item:
    """One line of a form.

    `r96` and `directive` are its number in each law's form: empty if it has none there, None if that law does not
    ask for it. `when` lists the values that other items, or the edition, level or cycle, must have for it to apply.
    """

    key: str
    r96: str | None
    directive: str | None
    label: "StrOrPromise"
    kind: Kind
    required: bool = False
    when: Mapping[str, tuple[object, ...]] = field(default_factory=dict)
    scope: Scope = Scope.SHARED
    drawing: bool = False  # attachments can stand beside or for its value

    def number(self, law: Law) -> str | None:
        return self.r96 if law is Law.R96 else self.directive

    def applies(self, law: Law, values: Values) -> bool:
        return self.number(law) is not None and all(values.get(key) in among for key, among in self.when.items())

    def show(self, values: Values) -> str:
        value = values.get(self.key)
        return "" if is_blank(value) else self.kind.show(value)

    def title(self, law: Law) -> str:
        return f"{self.number(law) or ''} {self.label}".strip()


@dataclass(frozen=True)
class Section:
    key: str
    title: "StrOrPromise"
    items: tuple[Item, ...]
    defines_type: bool = False  # R96 2.3: engines that differ in these items are of different types
    annex: str = "Annex 1A"  # where R96 numbers its items

    def clause(self, law: Law, item: Item) -> str:
        return f"{self.annex if law is Law.R96 else 'Annex II'} {item.number(law) or ''}".strip()


LINE = Text()
CODE = Text(longest=200, one_line=True)
PARAGRAPH = Text(longest=2000)
MILLIMETRES = Number("mm", least=0.1, most=10_000)
SPEED = Number("min⁻¹", least=100, most=20_000)
KELVIN = Number("K", least=200, most=1500)
KILOPASCALS = Number("kPa", most=500_000)
KILOWATTS = Number("kW", most=10_000)
TORQUE = Number("N·m", least=1, most=100_000)
TEMPERATURE_RANGE = Range((Part("min", _("minimum"), KELVIN), Part("max", _("maximum"), KELVIN)))
POWER_BY_SPEED = Parts(
    (
        Part("idle", _("idle"), KILOWATTS, required=False),
        Part("intermediate", _("intermediate"), KILOWATTS, required=False),
        Part("rated", _("rated"), KILOWATTS),
    )
)
EQUIPMENT = Parts((Part("name", _("equipment"), LINE), *POWER_BY_SPEED.parts))


def toleranced(number: Number) -> Toleranced:
    tolerance = Number(number.unit, most=number.most)
    return Toleranced((Part("value", _("value"), number), Part("tolerance", _("tolerance ±"), tolerance)))
