"""An application's body, read as engines with all their values."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from approvals.information.catalogue import FAMILY_ITEMS, VEHICLE_ITEMS
from approvals.information.items import Item, Values
from approvals.information.kinds import is_blank
from approvals.laws import CONSTANT_SPEED_CYCLE, PROCEDURES, Law, Procedure
from emissions.editions import get_edition

# A draft that names no edition yet is shown as one under the newest.
DEFAULT_EDITION = "R96/02"
NOMINATED = "nominated_parent"


@dataclass(frozen=True)
class Engine:
    index: int
    stated: Values  # its own entry in the body
    values: Values  # with the common items, and without those that do not apply

    @property
    def code(self) -> str:
        return str(self.values.get("code", "")).strip()

    @property
    def name(self) -> str:
        return self.code or f"#{self.index + 1}"

    def path(self, key: str) -> str:
        """Where the body states, or would state, that item for this engine."""
        return f"family.engines.{self.index}.{key}"


@dataclass(frozen=True)
class Declaration:
    """The body has a valid shape, but any value may be missing."""

    body: Values
    attachments: Sequence[Mapping[str, Any]] = ()

    @property
    def edition(self) -> str:
        return str(self.body.get("edition") or DEFAULT_EDITION)

    @property
    def level(self) -> str:
        return str(self.body.get("level") or "")

    @property
    def cycle(self) -> str:
        return str(self.body.get("cycle") or "")

    @property
    def procedure(self) -> Procedure:
        return PROCEDURES[self.edition]

    @property
    def law(self) -> Law:
        return self.procedure.law

    @property
    def is_constant_speed(self) -> bool:
        return self.cycle == CONSTANT_SPEED_CYCLE

    @property
    def needs_deterioration(self) -> bool:
        return any(level.name == self.level and level.needs_deterioration for level in get_edition(self.edition).levels)

    @property
    def deterioration(self) -> dict[str, Any] | None:
        """The factors, where the band's limits include them."""
        return _stated(self.body.get("deterioration") or {}) or None if self.needs_deterioration else None

    @property
    def family(self) -> Values:
        return self.body.get("family") or {}

    @property
    def family_name(self) -> str:
        return str(self.family.get("name") or "").strip()

    @property
    def context(self) -> dict[str, Any]:
        """What decides, besides other items, whether an item applies."""
        return {"edition": self.edition, "cycle": self.cycle, "durability": self.needs_deterioration}

    @cached_property
    def common(self) -> Values:
        return self._applying(FAMILY_ITEMS.values(), self.family.get("common") or {})

    @cached_property
    def engines(self) -> list[Engine]:
        if self.cites_engine_approval:
            return []
        common = _stated(self.family.get("common") or {})
        return [
            Engine(index, stated, self._applying(FAMILY_ITEMS.values(), common | _stated(stated)))
            for index, stated in enumerate(self.family.get("engines") or [])
        ]

    def engine(self, code: str) -> Engine | None:
        return next((engine for engine in self.engines if engine.code == code), None)

    @property
    def is_vehicle(self) -> bool:
        return self.body.get("vehicle") is not None

    @cached_property
    def vehicle(self) -> Values:
        return self._applying(VEHICLE_ITEMS.values(), self.body.get("vehicle") or {})

    @property
    def cites_engine_approval(self) -> bool:
        """Directive, Annex I, 3.2.2.2: the engine's certificate stands for its description and its test."""
        return bool(self.vehicle.get("engine_approved"))

    @property
    def title(self) -> str:
        if self.is_vehicle:
            return " ".join(str(self.vehicle[key]) for key in ("make", "type") if key in self.vehicle)
        return self.family_name

    @property
    def engine_codes(self) -> list[str]:
        codes = [self.vehicle.get("engine_code")] if self.cites_engine_approval else [e.code for e in self.engines]
        return [code for code in codes if code]

    @property
    def drawings(self) -> list[Mapping[str, Any]]:
        """The attachments, but for the listings that the engines were read from."""
        return [attachment for attachment in self.attachments if not attachment.get("is_listing")]

    def attached_to(self, key: str) -> list[Mapping[str, Any]]:
        return [attachment for attachment in self.attachments if attachment["item"] == key]

    def applies(self, item: Item, values: Values) -> bool:
        return item.applies(self.law, {**values, **self.context})

    def _applying(self, items: Iterable[Item], values: Values) -> dict[str, Any]:
        stated = _stated(values)
        known = stated | self.context
        return {item.key: stated[item.key] for item in items if item.key in stated and item.applies(self.law, known)}


def _stated(values: Values) -> dict[str, Any]:
    stated = {key: _stated(value) if isinstance(value, dict) else value for key, value in values.items()}
    return {key: value for key, value in stated.items() if not is_blank(value)}
