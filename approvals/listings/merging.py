"""Merging a listing's engines into a draft's declaration."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from typing import Any

from approvals.information.declaration import Declaration
from approvals.information.family_rules import family_breaches
from approvals.information.parent import ParentChoice, choose_parent
from approvals.information.values import is_blank
from approvals.laws.body import COMMON_ITEMS
from approvals.listings.reading import ListedEngine, Listing
from ledger.refusals import Refusal


@dataclass(frozen=True)
class Merged:
    listing: Listing
    declaration: Declaration
    removed: list[str]

    @property
    def parent(self) -> ParentChoice:
        return choose_parent(self.declaration)

    @property
    def breaches(self) -> list[Refusal]:
        return list(family_breaches(self.declaration))


def merge(declaration: Declaration, listing: Listing, *, keep_others: bool = False) -> Merged:
    """The listing's engines take the place of the family's. One that was there keeps the items that have no column."""
    stated = list(declaration.family.get("engines") or [])
    earlier = {_key(engine.get("code")): engine for engine in stated}
    listed = {_key(each.code): _updated(earlier.get(_key(each.code), {}), each, listing) for each in listing.engines}
    others = [engine.name for engine in declaration.engines if _key(engine.code) not in listed]
    kept = [listed.pop(_key(engine.get("code")), engine) for engine in stated] if keep_others else []
    family = {**declaration.family, "engines": [*kept, *listed.values()]}
    shared = dict.fromkeys(column.item.key for column in listing.columns if column.item.key in COMMON_ITEMS)
    body = {**declaration.body, "family": _with_differences_only(family, shared, listing)}
    return Merged(listing, replace(declaration, body=body), [] if keep_others else others)


def _with_differences_only(family: Mapping[str, Any], keys: Iterable[str], listing: Listing) -> dict[str, Any]:
    """So that a later correction of a common item reaches the engines. What all of them share becomes common."""
    common, engines = dict(family.get("common") or {}), [dict(engine) for engine in family["engines"]]
    codes = {_key(each.code) for each in listing.engines}
    for key in keys:
        first, *others = (engine.get(key) for engine in engines)
        if is_blank(common.get(key)) and others and first is not None and all(each == first for each in others):
            common[key] = first
        for engine in (each for each in engines if key in each and _key(each.get("code")) in codes):
            own, inherited = engine.pop(key), common.get(key)
            if isinstance(own, dict) and isinstance(inherited, dict):
                own = {part: value for part, value in own.items() if value != inherited.get(part)}
            if own != inherited and own != {}:
                engine[key] = own
    return {**family, "engines": engines} | ({"common": common} if common else {})


def _key(code: str | None) -> str:
    return (code or "").strip().casefold()


def _updated(earlier: Mapping[str, Any], listed: ListedEngine, listing: Listing) -> dict[str, Any]:
    engine = dict(earlier)
    for column in listing.columns:
        key, value = column.item.key, listed.values.get(column.name)
        if column.part:
            value = _without_blanks({**(engine.get(key) or {}), column.part.key: value}) or None
        engine[key] = value
    return _without_blanks(engine)


def _without_blanks(values: Mapping[str, Any]) -> dict[str, Any]:
    return {key: value for key, value in values.items() if value is not None}
