"""The kinds of value an item can hold. Each checks a value, describes it as JSON Schema and prints it."""

from abc import ABC, abstractmethod
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from django.utils.translation import gettext as _
from django_stubs_ext import StrOrPromise

from ledger.fields import UNPRINTABLE
from ledger.refusals import BadInput, Refusal

# Where a value is at fault, as a dotted path from the top of the body, and why.
Fault = tuple[str, str]

LONGEST_REMARK = 4000


def is_blank(value: object) -> bool:
    return value is None or value in ("", [], {}) or (isinstance(value, str) and not value.strip())


def figure(number: float) -> str:
    """A declared number as it was typed: no trailing zero, no binary noise."""
    return f"{number:.10g}"


def printable(text: object) -> str:
    return UNPRINTABLE.sub("?", str(text))[:80]


class ValueType(ABC):
    @abstractmethod
    def faults(self, value: Any, path: str) -> Iterator[Fault]:
        """What is wrong with a value that was stated. A draft may leave any value out."""

    @abstractmethod
    def schema(self) -> dict[str, Any]: ...

    @abstractmethod
    def show(self, value: Any) -> str: ...

    def gaps(self, value: Any) -> list[str]:
        """The parts that a stated value still lacks."""
        return []


@dataclass(frozen=True)
class Text(ValueType):
    longest: int = 300
    one_line: bool = False

    def faults(self, value: Any, path: str) -> Iterator[Fault]:
        if not isinstance(value, str):
            yield path, _("Enter text.")
        elif len(value) > self.longest:
            yield path, _("Use at most %(count)d characters.") % {"count": self.longest}
        elif UNPRINTABLE.search(value):
            yield path, _("Remove the control characters.")
        elif self.one_line and ("\n" in value or "\r" in value):
            yield path, _("Use one line.")

    def schema(self) -> dict[str, Any]:
        return {"type": "string", "maxLength": self.longest}

    def show(self, value: Any) -> str:
        return str(value)


@dataclass(frozen=True)
class Number(ValueType):
    unit: str = ""
    least: float = 0
    most: float = 100_000
    whole: bool = False

    def faults(self, value: Any, path: str) -> Iterator[Fault]:
        if isinstance(value, bool) or not isinstance(value, int | float):
            yield path, _("Enter a number.")
        elif not self.least <= value <= self.most:
            bounds = {"least": figure(self.least), "most": self.show(self.most)}
            yield path, _("Enter a number from %(least)s to %(most)s.") % bounds
        elif self.whole and value != int(value):
            yield path, _("Enter a whole number.")

    def schema(self) -> dict[str, Any]:
        return {"type": "integer" if self.whole else "number", "minimum": self.least, "maximum": self.most}

    def show(self, value: Any) -> str:
        return f"{figure(value)} {self.unit}".strip()


@dataclass(frozen=True)
class YesNo(ValueType):
    def faults(self, value: Any, path: str) -> Iterator[Fault]:
        if not isinstance(value, bool):
            yield path, _("Enter true or false.")

    def schema(self) -> dict[str, Any]:
        return {"type": "boolean"}

    def show(self, value: Any) -> str:
        return _("yes") if value else _("no")


@dataclass(frozen=True)
class Choice(ValueType):
    options: Mapping[str, StrOrPromise]

    def faults(self, value: Any, path: str) -> Iterator[Fault]:
        if not isinstance(value, str) or value not in self.options:
            yield path, _("Choose one of: %(options)s.") % {"options": ", ".join(self.options)}

    def schema(self) -> dict[str, Any]:
        return {"type": "string", "enum": list(self.options)}

    def show(self, value: Any) -> str:
        return str(self.options[value])


@dataclass(frozen=True)
class Several(ValueType):
    """Any number of the options, in no particular order."""

    of: Choice

    def faults(self, value: Any, path: str) -> Iterator[Fault]:
        if not isinstance(value, list):
            yield path, _("Enter a list.")
            return
        for index, each in enumerate(value):
            yield from self.of.faults(each, f"{path}.{index}")

    def schema(self) -> dict[str, Any]:
        return {"type": "array", "items": self.of.schema()}

    def show(self, value: Any) -> str:
        return ", ".join(str(label) for option, label in self.of.options.items() if option in value)


@dataclass(frozen=True)
class Component:
    key: str
    label: StrOrPromise
    kind: ValueType
    required: bool = True


@dataclass(frozen=True)
class Compound(ValueType):
    """An object with named parts, such as one value for each test speed."""

    parts: tuple[Component, ...]

    def faults(self, value: Any, path: str) -> Iterator[Fault]:
        yield from object_faults(value, {part.key: part.kind for part in self.parts}, path)

    def gaps(self, value: Any) -> list[str]:
        return [str(part.label) for part in self.parts if part.required and is_blank(value.get(part.key))]

    def schema(self) -> dict[str, Any]:
        properties = {part.key: {**part.kind.schema(), "description": str(part.label)} for part in self.parts}
        return {"type": "object", "properties": properties, "additionalProperties": False}

    def show(self, value: Any) -> str:
        stated = [part for part in self.parts if not is_blank(value.get(part.key))]
        return "; ".join(f"{part.label}: {part.kind.show(value[part.key])}" for part in stated)


@dataclass(frozen=True)
class Toleranced(Compound):
    """A `value` and its `tolerance`, where the form asks for one."""

    def show(self, value: Any) -> str:
        if self.gaps(value):
            return super().show(value)
        return f"{figure(value['value'])} ± {self.parts[0].kind.show(value['tolerance'])}"


@dataclass(frozen=True)
class Range(Compound):
    """A `min` and a `max`."""

    def faults(self, value: Any, path: str) -> Iterator[Fault]:
        found = list(super().faults(value, path))
        yield from found
        if not found and not self.gaps(value) and value["min"] > value["max"]:
            yield f"{path}.min", _("The minimum is above the maximum.")


@dataclass(frozen=True)
class Rows(ValueType):
    row: Compound
    most: int = 50

    def faults(self, value: Any, path: str) -> Iterator[Fault]:
        if not isinstance(value, list) or len(value) > self.most:
            yield path, _("Enter a list of at most %(count)d rows.") % {"count": self.most}
            return
        for index, row in enumerate(value):
            yield from self.row.faults(row, f"{path}.{index}")

    def gaps(self, value: Any) -> list[str]:
        return list(dict.fromkeys(gap for row in value for gap in self.row.gaps(row)))

    def schema(self) -> dict[str, Any]:
        return {"type": "array", "items": self.row.schema(), "maxItems": self.most}

    def show(self, value: Any) -> str:
        return "\n".join(self.row.show(row) for row in value)


def object_faults(value: Any, kinds: Mapping[str, ValueType], path: str) -> Iterator[Fault]:
    if not isinstance(value, dict):
        yield path, _("Enter an object.")
        return
    for key, stated in value.items():
        where = f"{path}.{printable(key)}" if path else printable(key)
        if key not in kinds:
            yield where, _("There is no item of this name here.")
        elif stated is not None:
            yield from kinds[key].faults(stated, where)


def checked_remark(text: str, attr: str = "reason") -> str:
    """A reason or comment that a page and a form can hold."""
    if faults := list(Text(LONGEST_REMARK).faults(text, attr)):
        raise BadInput(*(Refusal("invalid", message, attr=path) for path, message in faults))
    return text
