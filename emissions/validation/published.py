"""Figures from the worked examples of the regulations, against the formulas in use."""

from collections.abc import Iterator

import numpy as np

from emissions.formulas import gases
from emissions.language import gettext as _
from emissions.stage_v import formulas as stage_v
from emissions.transient.elr import bessel
from emissions.transient.elr import formulas as elr
from emissions.transient.etc import formulas as etc
from emissions.transient.reference import actual_speed, actual_torque
from emissions.validation.reference_cases import Comparison

SOURCE = "Official Journal of the European Union L 103, 12.4.2008, pp. 296, 300 and 304"
STAGE_V_SOURCE = "Regulation (EU) 2017/654 Annex VI, 7.7.2.4; 40 CFR 1065.610, 1065.650, 1065.672 and 1065.680"


def published_figures() -> list[Comparison]:
    return [*_dilution_figures(), *_transient_figures(), *_stage_v_figures()]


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


def _stage_v_figures() -> list[Comparison]:
    """40 CFR 1065 has the same equations, and worked examples of them. It cuts 2.5486 short to 2.548."""
    drifted = stage_v.drift_corrected(435.5, 1800.0, 0.6, -5.2, 1800.5, 1695.8)
    mean = stage_v.mean_with_regeneration(0.11, 9, 0.50, 1)
    weighted = stage_v.weighted_over_runs(0.1428, 70.125, 0.8572, 64.975, 25.783, 25.783)
    speeds = actual_speed(np.array([43.0]), 2200, 600).item(), actual_speed(np.array([85.0]), 2364, 650).item()
    return [
        Comparison("NRTC speed at 43 % (7.7.2.4), 1/min", 1288, speeds[0], 0.5),
        Comparison("NRTC torque at 82 % (7.7.2.4), N·m", 574, actual_torque(82, np.array([700.0])).item(), 0.5),
        Comparison("Speed at 85 % (1065.610), 1/min", 2107, speeds[1], 0.5),
        Comparison("MTS from the no-load speed (1065.610), 1/min", 2133, stage_v.max_speed_of_no_load(2200, 800), 0.5),
        Comparison("Drift-corrected reading (1065.672), ppm", 450.2, drifted, 0.05),
        Comparison("Mean with regeneration (1065.680), g/kWh", 0.15, mean, 0.005),
        Comparison("Upward factor (1065.680), g/kWh", 0.04, stage_v.additive_regeneration_factor(mean, 0.11), 0.005),
        Comparison("Downward factor (1065.680), g/kWh", -0.35, stage_v.additive_regeneration_factor(mean, 0.5), 0.005),
        Comparison("Cold and hot run weighted (1065.650(g)), g/kWh", 2.548, weighted, 0.001),
    ]
