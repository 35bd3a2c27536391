"""Everything that a result can state: its key, its name in words and its unit, in the order of a certificate."""

from collections.abc import Collection
from typing import NamedTuple

from emissions.language import gettext as _


class Pollutant(NamedTuple):
    label: str
    unit: str = "g/kWh"


POLLUTANTS = {
    "CO": Pollutant("CO"),
    "HC": Pollutant("HC"),
    "NMHC": Pollutant("NMHC"),
    "CH4": Pollutant("CH₄"),
    "NOx": Pollutant("NOx"),
    "HC+NOx": Pollutant("HC + NOx"),
    "PT": Pollutant(_("Particulates")),
    "PN": Pollutant(_("Particle number"), "1/kWh"),
    "smoke": Pollutant(_("Smoke"), "1/m"),
}
# What every steady-state test measures, and so what studies and production logs always hold.
ALWAYS_MEASURED = ("CO", "HC", "NOx", "PT")


def unit_of(name: str) -> str:
    return POLLUTANTS.get(name, Pollutant(name)).unit


def in_order(names: Collection[str]) -> list[str]:
    """Once each, in the table's order. A name that the table lacks comes last, and is never dropped."""
    return [name for name in dict.fromkeys((*POLLUTANTS, *names)) if name in names]
