"""An application's body, read as engines with all their values."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, NamedTuple

from django.utils.translation import gettext_lazy as _

from approvals.information.items import Item, Values
from approvals.information.law import FamilyRules, Law
from approvals.information.values import figure, is_blank
from emissions.editions import get_edition

NOMINATED = "nominated_parent"
BODY_LABELS = {
    "edition": _("Edition"),
    "level": _("Power band or row"),
    "cycle": _("Test cycle"),
    "authority": _("Approval authority"),
    "technical_service": _("Technical service"),
    "deterioration": _("Deterioration factors"),
    "family": _("Engine family"),
    "vehicle": _("Vehicle type, for a vehicle approval under the Directive"),
    "description": _("Description of the modification"),
}


@dataclass(frozen=True)
class Engine:
    law: Law
    index: int
    stated: Values  # its own entry in the body
    values: Values  # with the common items, and without those that do not apply

    @property
    def code(self) -> str:
        return str(self.values.get("code", "")).strip()

    @property
    def name(self) -> str:
        return self.code or f"#{self.index + 1}"

    @property
    def cylinder_cm3(self) -> float | None:
        values = self.values
        return values["capacity_cm3"] / values["cylinders"] if {"capacity_cm3", "cylinders"} <= values.keys() else None

    @property
    def ratings(self) -> list["Engine"]:
        """The engine itself and, if it has alternative constant speeds, the engine as set to each of them."""
        further = (
            {**row, "fuel_per_stroke_mm3": {"rated": row.get("fuel_per_stroke_mm3")}}
            for row in self.values.get("further_speeds", ())
        )
        return [self, *(replace(self, values={**self.values, **_stated(row), "further_speeds": []}) for row in further)]

    @property
    def reference_powers_kw(self) -> list[float]:
        """For each rating, the power that decides its level: the maximum one, where the law asks for that."""
        powers = (each.values.get("max_net_power_kw", each.values.get("net_power_kw")) for each in self.ratings)
        return [power for power in powers if power is not None]

    def path(self, key: str) -> str:
        """Where the body states, or would state, that item for this engine."""
        return f"family.engines.{self.index}.{key}"


class RequiredTest(NamedTuple):
    cycle: str
    rating: Engine  # the engine as it runs in this test
    label: str


@dataclass(frozen=True)
class Declaration:
    """The body has a valid shape, but any value may be missing. `approvals.laws.declare` makes one."""

    law: Law
    edition: str
    body: Values
    attachments: Sequence[Mapping[str, Any]] = ()
    # The items that have a confidential file. The files themselves are no part of a declaration.
    with_confidential_files: frozenset[str] = frozenset()
    # In a draft, an engine that states one part of an item has the family's other parts. A submission spells them out.
    inherits_parts: bool = False

    @property
    def level(self) -> str:
        return str(self.body.get("level") or "")

    @property
    def cycle(self) -> str:
        return str(self.body.get("cycle") or "")

    @property
    def edition_title(self) -> str:
        return self.law.title_of(get_edition(self.edition))

    @property
    def family_rules(self) -> FamilyRules | None:
        return self.law.family_rules(get_edition(self.edition))

    @property
    def required_tests(self) -> dict[str, str]:
        """The cycle of each test that the level requires, by the test's name."""
        return get_edition(self.edition).required_tests(self.level or None, self.cycle)

    def tests_of(self, engine: Engine) -> dict[str, RequiredTest]:
        """The level's tests by name, at each of the engine's constant speeds."""
        ratings, tests = engine.ratings, {}
        for rating in ratings:
            rpm = figure(rating.values.get("rated_speed_rpm", 0))
            for name, cycle in self.required_tests.items():
                label = _("%(cycle)s at %(rpm)s min⁻¹") % {"cycle": cycle, "rpm": rpm} if ratings[1:] else cycle
                tests[name if rating is engine else f"{name} at {rpm}"] = RequiredTest(cycle, rating, label)
        return tests

    @property
    def is_constant_speed(self) -> bool:
        cycle = get_edition(self.edition).cycles.get(self.cycle)
        return cycle is not None and cycle.constant_speed

    @property
    def absorbed_power_speeds(self) -> tuple[str, ...]:
        """The speeds at which the permissible absorbed power is stated."""
        return ("rated",) if self.is_constant_speed else self.law.absorbed_power_speeds

    @property
    def needs_deterioration(self) -> bool:
        level = get_edition(self.edition).level_named(self.level)
        return level is not None and level.needs_deterioration

    @property
    def deterioration(self) -> dict[str, Any] | None:
        """The factors, where the band's limits include them."""
        return _stated(self.body.get("deterioration") or {}) or None if self.needs_deterioration else None

    @property
    def durability_period_h(self) -> float | None:
        """Of the engines' periods, the longest holds for the family."""
        durability = get_edition(self.edition).durability
        powers = [power for engine in self.engines for power in engine.reference_powers_kw]
        periods = durability.periods if durability else ()
        fitting = [each for each in periods if each.constant_speed in (None, self.is_constant_speed)]
        own = (next((each.hours for each in fitting if each.band.contains(power)), 0) for power in powers)
        return float(max(own, default=0)) or None

    def deterioration_on(self, cycle: str) -> dict[str, Any] | None:
        return self.law.factors_on(self, cycle) or self.deterioration

    @property
    def family(self) -> Values:
        return self.body.get("family") or {}

    @property
    def family_name(self) -> str:
        return str(self.family.get("name") or "").strip()

    @cached_property
    def context(self) -> dict[str, Any]:
        """What decides, besides other items, whether an item applies."""
        constant_speed = self.is_constant_speed if self.cycle else None
        return self.law.context(self) | {"constant_speed": constant_speed, "durability": self.needs_deterioration}

    @cached_property
    def common(self) -> Values:
        return self._applying(self.law.family_items.values(), self.family.get("common") or {})

    @cached_property
    def engines(self) -> list[Engine]:
        if self.cites_engine_approval:
            return []
        common = _stated(self.family.get("common") or {})
        return [
            Engine(self.law, index, stated, self._applying(self.law.family_items.values(), common | _stated(stated)))
            for index, stated in enumerate(self._listed)
        ]

    @property
    def body_to_submit(self) -> dict[str, Any]:
        body = dict(self.body)
        return body | {"family": {**self.family, "engines": self._listed}} if self._listed else body

    @property
    def _listed(self) -> list[Values]:
        listed = self.family.get("engines") or []
        return [with_family_parts(each, self.family) for each in listed] if self.inherits_parts else listed

    @cached_property
    def described(self) -> Values:
        """The family as a whole. An item that applies to any engine is there, even if engines state its condition."""
        return {key: value for engine in reversed(self.engines) for key, value in engine.values.items()} or self.common

    def overriding(self, item: Item) -> list[str]:
        """The names of the engines that state something else than the common items do."""
        stating = (engine for engine in self.engines if not is_blank(engine.stated.get(item.key)))
        return [engine.name for engine in stating if item.show(engine.values) != item.show(self.common)]

    def engine(self, code: str) -> Engine | None:
        return next((engine for engine in self.engines if engine.code == code), None)

    @property
    def is_vehicle(self) -> bool:
        return self.body.get("vehicle") is not None

    @cached_property
    def vehicle(self) -> Values:
        return self._applying(self.law.vehicle_items.values(), self.body.get("vehicle") or {})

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
    def trade_name(self) -> str:
        """Of the engine, also in an application for a vehicle."""
        return str(self.vehicle.get("engine_make") or self.common.get("trade_name") or "")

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

    def has_file_for(self, item: Item) -> bool:
        return item.key in self.with_confidential_files or bool(self.attached_to(item.key))

    def applies(self, item: Item, values: Values) -> bool:
        return self.law.asks_for(item, {**values, **self.context})

    def _applying(self, items: Iterable[Item], values: Values) -> dict[str, Any]:
        stated = _stated(values)
        known = stated | self.context
        return {item.key: stated[item.key] for item in items if item.key in stated and self.law.asks_for(item, known)}


def with_family_parts(engine: Values, family: Values) -> dict[str, Any]:
    """The engine's entry, with the family's parts where it states an item only in part."""
    common, stated = _stated(family.get("common") or {}), _stated(engine)
    in_part = (key for key, value in stated.items() if isinstance(value, dict) and key in common)
    return {**engine, **{key: common[key] | stated[key] for key in in_part}}


def _stated(values: Values) -> dict[str, Any]:
    stated = {key: _stated(value) if isinstance(value, dict) else value for key, value in values.items()}
    return {key: value for key, value in stated.items() if not is_blank(value)}
