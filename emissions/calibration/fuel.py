"""A fuel batch's analysis against a reference fuel's table, outside any test."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from emissions.checks.rules import apply_rules
from emissions.editions import EDITIONS
from emissions.language import gettext as _
from emissions.record import Fuel, Record
from emissions.record.fields import describe
from emissions.record.messages import validated

# The fields of a record's fuel that a laboratory analysis gives.
PROPERTIES = {name: field for name, field in describe(Fuel).items() if name not in ("batch", "part")}


class FuelTable(NamedTuple):
    edition: str
    part: int

    @property
    def title(self) -> str:
        fuels = EDITIONS[self.edition].fuels
        if not fuels:
            return _("{edition} (its table is not at hand)").format(edition=self.edition)
        if len(fuels) == 1:
            return self.edition
        bands = [level.name or "" for level in EDITIONS[self.edition].levels if level.fuel_parts[0] == self.part]
        if not bands:
            return _("{edition}, part {part}").format(edition=self.edition, part=self.part)
        text = _("{edition}, part {part} (bands {first} to {last})")
        return text.format(edition=self.edition, part=self.part, first=bands[0], last=bands[-1])


TABLES = [FuelTable(name, part) for name, edition in EDITIONS.items() for part in edition.fuels or [1]]


def parse_properties(data: Mapping[str, Any]) -> dict[str, Any]:
    """Raises `RecordError`."""
    return validated(Fuel, data).model_dump(include=set(PROPERTIES), exclude_none=True)


def compare(properties: Mapping[str, Any], table: FuelTable, purpose: str = "approval") -> list[dict[str, Any]]:
    """One row for each property that the table limits, judged by the same rules as in a test."""
    reference = EDITIONS[table.edition].fuels.get(table.part)
    if reference is None:
        return []
    record = Record.model_construct(fuel=Fuel.model_construct(**properties))
    found = []
    for rule in reference.rules:
        field = PROPERTIES[rule.field.removeprefix("fuel.")]
        for finding in apply_rules([rule], record, [purpose]):
            message = _("Not given.") if finding.status == "not_checked" else finding.text
            found.append(
                _row(field.name, properties, rule.bounds.text(field.unit), finding.status, message, finding.clause)
            )
    if reference.bans_additives:
        status, message = {
            None: ("not_checked", _("Not given.")),
            False: ("pass", _("The fuel has no banned additives.")),
            True: ("fail", _("The fuel has metallic or cetane-improving additives.")),
        }[properties.get("banned_additives")]
        found.append(_row("banned_additives", properties, _("none"), status, message, reference.clause))
    return found


def _row(
    name: str, properties: Mapping[str, Any], limit: str, status: str, message: str, clause: str
) -> dict[str, Any]:
    described = {"property": name, "label": PROPERTIES[name].label, "value": properties.get(name), "limit": limit}
    return described | {"status": status, "message": message, "clause": clause}


def verdict_of(rows: list[dict[str, Any]]) -> str:
    """As in a test, the properties given decide."""
    found = {row["status"] for row in rows}
    return next((status for status in ("fail", "warning", "pass") if status in found), "not_checked")
