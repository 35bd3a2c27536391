"""The body of an application under any law: which keys it may have, and what each may hold.

A draft can change its law and keep its values, so the items of all laws are allowed.
"""

from collections.abc import Iterator, Mapping
from typing import Any
from uuid import UUID

from django.utils.functional import lazy
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from approvals.information.declaration import BODY_LABELS, NOMINATED
from approvals.information.family_items import FACTORS_OF_A_RECORD
from approvals.information.items import LINE, PARAGRAPH, Item, Scope
from approvals.information.values import Choice, Component, Compound, Fault, Rows, ValueType, YesNo
from approvals.laws import LAWS
from ledger.refusals import Refusal, capped

# An item has one type and scope under all laws. Here it has the words of the first that asks for it.
FAMILY_ITEMS: dict[str, Item] = {}
for _law in LAWS.values():
    FAMILY_ITEMS |= {item.key: item for each in _law.sections for item in each.items if item.key not in FAMILY_ITEMS}
VEHICLE_ITEMS = {key: item for law in LAWS.values() for key, item in law.vehicle_items.items()}
ITEMS = FAMILY_ITEMS | VEHICLE_ITEMS
COMMON_ITEMS = {key: item for key, item in FAMILY_ITEMS.items() if item.scope is not Scope.OWN}
ENGINE_ITEMS = {key: item for key, item in FAMILY_ITEMS.items() if item.scope is not Scope.FAMILY}
CONFIDENTIAL_ITEMS = [key for key, item in ITEMS.items() if item.confidential]
MOST_ENGINES = 500
# The conditions of an item that are no keys of the body.
_CONTEXT_IN_WORDS: dict[tuple[str, tuple[object, ...]], str] = {
    ("constant_speed", (False,)): "the cycle is for variable speed",
    ("constant_speed", (True,)): "the cycle is for constant speed",
    ("several_tests", (True,)): "the level runs the NRTC",
    ("ramped", (True,)): "the cycle is ramped",
    ("particle_limit", (True,)): "the level limits particle number",
    ("conditional_limit", (True,)): "the level is NRE-v-1 or NRE-c-1",
    ("assigned_factors", (False,)): "the deterioration factors are not the assigned ones",
    ("more_fuels", (True,)): "`additional_fuels` names any",
    ("durability", (True,)): "the level takes deterioration factors",
    ("supplement_1", (False,)): "`edition` is R96/00",
    ("supplement_1", (True,)): "`edition` is R96/00-S1 or later",
}


class Identifier(ValueType):
    def faults(self, value: Any, path: str) -> Iterator[Fault]:
        try:
            UUID(value if isinstance(value, str) else "")
        except ValueError:
            yield path, gettext("Enter the id of an organisation.")

    def schema(self) -> dict[str, Any]:
        return {"type": "string", "format": "uuid"}

    def show(self, value: Any) -> str:
        return str(value)


def _described(item: Item) -> str:
    """The item as the API's schema explains it. The schema is in English, like the names it describes."""
    numbers = [law.item_clause(item) for law in LAWS.values() if law.numbers.get(item.key)]
    unit = getattr(item.kind, "unit", "")
    conditions = " and ".join(
        _CONTEXT_IN_WORDS.get((key, among)) or f"`{key}` is {' or '.join(map(str, among))}"
        for key, among in item.when.items()
    )
    sentences = (
        f"{item.label}{', in ' + unit if unit else ''}",
        "; ".join(numbers),
        f"Applies when {conditions}" if conditions else "",
        "Needed to submit" if item.required else "",
    )
    return ". ".join(filter(None, sentences)) + "."


def _parts(items: Mapping[str, Item], *more: Component) -> Compound:
    return Compound((*(Component(key, lazy(_described, str)(item), item.kind) for key, item in items.items()), *more))


_EDITIONS = [edition for law in LAWS.values() for edition in law.editions]
EDITION = Choice({edition.name: edition.name for edition in _EDITIONS})
LEVEL = Choice({name: name for edition in _EDITIONS for name in edition.level_names})
CYCLE = Choice(
    {name: name for each in _EDITIONS for level in each.levels for name in each.cycles_to_choose(level.name)}
)
NOMINATION = Component(NOMINATED, _("The applicant's choice of parent engine, if Annex 1B 2.1 leaves a tie"), YesNo())
COMMON = _parts(COMMON_ITEMS)
ENGINE = _parts(ENGINE_ITEMS, NOMINATION)
VEHICLE = _parts(VEHICLE_ITEMS)
FAMILY = Compound(
    (
        Component("name", _("Name of the family or engine type"), LINE),
        Component("common", _("The items that the engines share"), COMMON),
        Component("engines", _("Each engine, with the items in which it differs"), Rows(ENGINE, MOST_ENGINES)),
    )
)
_KINDS = {
    "edition": EDITION,
    "level": LEVEL,
    "cycle": CYCLE,
    "authority": Identifier(),
    "technical_service": Identifier(),
    "deterioration": FACTORS_OF_A_RECORD,
    "family": FAMILY,
    "vehicle": VEHICLE,
    "description": PARAGRAPH,
}
BODY_PARTS = {key: Component(key, BODY_LABELS[key], kind) for key, kind in _KINDS.items()}
BODY = Compound(tuple(BODY_PARTS.values()))


def shape_refusals(body: object) -> list[Refusal]:
    return list(capped(Refusal("invalid", message, attr=path or None) for path, message in BODY.faults(body, "")))
