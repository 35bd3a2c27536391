"""Everything that a result can state: its key, its name in words and its unit, in the order of a certificate."""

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
