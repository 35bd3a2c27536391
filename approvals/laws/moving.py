"""Taking an application's body to another edition, so that a family is described once for all laws."""

from typing import Any

from approvals.information.declaration import Declaration
from approvals.information.items import Values
from approvals.laws import LAWS, declare
from emissions.editions import get_edition


def later_editions(declaration: Declaration) -> list[tuple[str, str]]:
    """Name and title of the editions whose laws have since taken over the same engines."""
    laws = (law for law in LAWS.values() if declaration.law.key in law.follows and declaration.engines)
    return [(law.editions[-1].name, law.title_of(law.editions[-1])) for law in laws]


def under_edition(body: Values, name: str) -> dict[str, Any]:
    """The body with the items that follow from those it has. Under another law, level and cycle are proposed anew."""
    before, edition = declare(body), get_edition(name)
    law = LAWS[edition.law]
    if law is before.law:
        return {**body, "edition": name}

    def completed(stated: Values) -> dict[str, Any]:
        return law.taken_over(stated) | {key: value for key, value in stated.items() if value is not None}

    engines = [completed(engine) for engine in before.family.get("engines") or []]
    family = {**before.family, "common": completed(before.family.get("common") or {}), "engines": engines}
    moved = {**body, "edition": name, "level": None, "cycle": None, "deterioration": None, "family": family}
    power = max((power for engine in before.engines for power in engine.reference_powers_kw), default=None)
    for level in edition.levels:
        cycle = edition.cycles[edition.cycles_to_choose(level.name)[0]]
        if level.band and power and level.band.contains(power) and cycle.constant_speed == before.is_constant_speed:
            return moved | {"level": level.name, "cycle": cycle.name}
    return moved
