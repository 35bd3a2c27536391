"""Figures from the worked examples of Regulation No. 49, against the formulas in use."""

from collections.abc import Iterator

from emissions.formulas import gases
from emissions.language import gettext as _
from emissions.transient import published as transient
from emissions.validation.comparison import Comparison

SOURCE = "Official Journal of the European Union L 103, 12.4.2008, pp. 296, 300 and 304"


def published_figures() -> list[Comparison]:
    return [*_dilution_figures(), *transient.figures()]


def _dilution_figures() -> Iterator[Comparison]:
    """The print truncates some digits, so each tolerance is one unit of the last."""
    stoichiometric = gases.stoichiometric_factor(1.8)
    dilution = gases.dilution_factor(stoichiometric, 0.723, 38.9, 9.0)
    yield Comparison(_("Stoichiometric factor F_s of CH1.8"), 13.6, stoichiometric, 0.1)
    yield Comparison(_("Dilution factor DF"), 18.69, dilution, 0.01)
    for gas, diluted, background, printed, digit in (
        ("NOx", 53.7, 0.4, 53.3, 0.1),
        ("CO", 38.9, 1.0, 37.9, 0.1),
        ("HC", 9.0, 3.02, 6.14, 0.01),
    ):
        corrected = gases.less_background_ppm(diluted, background, dilution)
        yield Comparison(_("{gas} less background, ppm").format(gas=gas), printed, corrected, digit)
