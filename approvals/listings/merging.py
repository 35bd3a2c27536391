"""Merging a listing's engines into a draft's declaration."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from approvals.information.declaration import Declaration
from approvals.information.family_rules import family_breaches
from approvals.information.parent import ParentChoice, choose_parent
from approvals.laws import declare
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
    body = {**declaration.body, "family": {**declaration.family, "engines": [*kept, *listed.values()]}}
    return Merged(listing, declare(body, declaration.attachments), [] if keep_others else others)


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
