"""Figures from the worked examples of Regulation No. 49, against the formulas in use."""

from collections.abc import Iterator

import numpy as np

from emissions.formulas import gases
from emissions.language import gettext as _
from emissions.transient.elr import bessel
from emissions.transient.elr import formulas as elr
from emissions.transient.etc import formulas as etc
from emissions.transient.reference import actual_speed, actual_torque
from emissions.validation.reference_cases import Comparison

SOURCE = "Official Journal of the European Union L 103, 12.4.2008, pp. 296, 300 and 304"


def published_figures() -> list[Comparison]:
    return [*_dilution_figures(), *_transient_figures()]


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


# The print takes π as 3.1415, which moves f_c and E by about 1 part in 10,000.
_SHORT_PI = 2e-4


def _transient_figures() -> list[Comparison]:
    """Other tolerances are one unit of the last printed digit, since the print truncates some."""
    response = elr.filter_response_time(0.15, 0.05)
    first, *_, final = bessel.tries(response, 150)
    k = float(elr.absorption_per_m(np.array([16.783]), 0.430)[0])
    y = bessel.next_value(final.e, final.k, (k, 0.427392, 0.427532), (0.542383, 0.542337))
    return [
        Comparison("Bessel response time t_F, s", 0.987421, response, 1e-6),
        Comparison("Bessel f_c, first try, Hz", 0.318152, first.cutoff_hz, 0.318152 * _SHORT_PI),
        Comparison("Bessel E, first try", 7.07948e-5, first.e, 7.07948e-5 * _SHORT_PI),
        Comparison("Bessel K, first try", 0.970783, first.k, 5e-6),
        Comparison("Bessel E, final", 8.272777e-5, final.e, 8.272777e-5 * _SHORT_PI),
        Comparison("Bessel K, final", 0.968410, final.k, 5e-6),
        Comparison("k of 16.783 % opacity over 0.430 m, 1/m", 0.427252, k, 1e-6),
        Comparison("Bessel-averaged smoke Y, 1/m", 0.542389, y, 1e-6),
        Comparison("Diluted exhaust M_TOTW, kg", 4237.2, etc.pump_mass(0.1776, 23073, 98.0, 2.3, 322.5), 0.1),
        Comparison("NOx humidity factor K_H,D", 1.039, etc.nox_factor_diesel(12.8), 0.001),
        Comparison(
            "Speed at 43 % (Annex 4, 6.2.3), 1/min", 1288, actual_speed(np.array([43.0]), 2200, 600).item(), 0.5
        ),
        Comparison("Torque at 82 % (Annex 4, 6.2.3), N·m", 574, actual_torque(82, np.array([700.0])).item(), 0.5),
    ]
