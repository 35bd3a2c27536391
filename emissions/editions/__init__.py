"""The editions of the law. Each is one module of data; no calculation asks for one by name."""

from emissions.editions.directive_88_77 import DIRECTIVE_88_77
from emissions.editions.edition import Edition
from emissions.editions.levels import Cycle, CycleMode, EngineFacts, Level, PowerBand
from emissions.editions.r49_04 import R49_04
from emissions.editions.r96_00 import R96_00
from emissions.editions.r96_00_s1 import R96_00_S1
from emissions.editions.r96_02 import R96_02
from emissions.editions.stage_v import STAGE_V

__all__ = [
    "EDITIONS",
    "Cycle",
    "CycleMode",
    "Edition",
    "EngineFacts",
    "Level",
    "PowerBand",
    "default_editions",
    "find_cycle",
    "find_edition",
    "get_edition",
]

EDITIONS = {edition.name: edition for edition in (R96_00, R96_00_S1, R96_02, DIRECTIVE_88_77, R49_04, STAGE_V)}


def get_edition(name: str) -> Edition:
    return EDITIONS[name]


def find_edition(name: object) -> Edition | None:
    """For a value that a user gave."""
    return EDITIONS.get(name) if isinstance(name, str) else None


def find_cycle(edition: object, cycle: object) -> Cycle | None:
    """For values that a user gave: None unless that edition has that cycle."""
    found = find_edition(edition)
    return found.cycles.get(cycle) if found and isinstance(cycle, str) else None


def default_editions() -> dict[str, Edition]:
    """By cycle, the edition that is taken when none is named. An edition added later never takes one over."""
    defaults: dict[str, Edition] = {}
    for edition in (R96_02, *EDITIONS.values()):
        defaults |= {name: edition for name in edition.cycles if name not in defaults}
    return defaults
