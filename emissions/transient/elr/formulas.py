"""The ELR's formulas, R49 Annex 4, 5.4 and 5.5."""

from collections.abc import Sequence
from math import pi, sqrt, tan

import numpy as np

from emissions.editions.r49_transient import ANNEX_4, RANDOM_SPEED, RANDOM_SPEED_UNCONFIRMED
from emissions.language import gettext as _
from emissions.trace import formula
from emissions.transient.log import Series

_DESIGN, _RESULT, _SPREAD = (ANNEX_4 + paragraph for paragraph in ("5.5.1.1", "5.5.2.3", "5.4.1"))


def absorption_per_m(opacity_pct: Series, path_length_m: float) -> Series:
    """R49 Annex 4, 5.5.2.1.

    >>> absorption_per_m(np.array([16.783]), 0.430).round(6).tolist()
    [0.427252]
    """
    return np.log1p(opacity_pct / -100) / -path_length_m


@formula(_("Required filter response time"), "t_F", "s", _DESIGN, positive=True)
def filter_response_time(physical_s: float, electrical_s: float) -> float:
    """The filter's part of an overall response time of one second, R49 Annex 4, 5.5.1.1.

    >>> round(filter_response_time(0.15, 0.05), 6)
    0.987421
    """
    return sqrt(1 - (physical_s**2 + electrical_s**2))


def first_cutoff_hz(response_s: float) -> float:
    return pi / (10 * response_s)


@formula(_("Frequency term"), "Ω", "", _DESIGN)
def omega(cutoff_hz: float, rate_hz: float) -> float:
    """Ω, the cut-off frequency as the Bessel constants take it, R49 Annex 4, 5.5.1.1."""
    return 1 / tan(pi * cutoff_hz / rate_hz)


@formula(_("Bessel constant E"), "E", "", _DESIGN)
def bessel_e(omega: float, d: float) -> float:
    """The Bessel filter's constant E, R49 Annex 4, 5.5.1.1."""
    return 1 / (1 + omega * sqrt(3 * d) + d * omega**2)


@formula(_("Bessel constant K"), "K", "", _DESIGN)
def bessel_k(e: float, omega: float, d: float) -> float:
    """The Bessel filter's constant K, R49 Annex 4, 5.5.1.1."""
    return 2 * e * (d * omega**2 - 1) - 1


@formula(_("Smoke value at speed {}"), "SV_{}", "m⁻¹", _RESULT)
def mean_smoke(peaks_per_m: Sequence[float]) -> float:
    """The mean peak of one speed's three load steps, R49 Annex 4, 5.5.2.3."""
    return sum(peaks_per_m) / len(peaks_per_m)


@formula(_("Standard deviation at speed {}"), "s_{}", "m⁻¹", _SPREAD)
def standard_deviation(peaks_per_m: Sequence[float], mean: float) -> float:
    """The scatter of one speed's peaks, R49 Annex 4, 5.4.1."""
    return sqrt(sum((peak - mean) ** 2 for peak in peaks_per_m) / (len(peaks_per_m) - 1))


@formula(_("Bound of the standard deviation at speed {}"), "s_max,{}", "m⁻¹", _SPREAD)
def spread_bound(mean: float, limit: float) -> float:
    """The greater of 15 % of the mean and 10 % of the limit, R49 Annex 4, 5.4.1."""
    return max(0.15 * mean, 0.1 * limit)


@formula(_("Smoke value"), "SV", "1/m", _RESULT)
def smoke_value(at_a: float, at_b: float, at_c: float) -> float:
    """The weighted smoke of speeds A, B and C, R49 Annex 4, 5.5.2.3.

    >>> round(smoke_value(0.5, 0.6, 0.4), 3)
    0.555
    """
    return 0.43 * at_a + 0.56 * at_b + 0.01 * at_c


@formula(
    _("Highest smoke value at the random speed"),
    "SV_max",
    "m⁻¹",
    RANDOM_SPEED,
    unconfirmed=RANDOM_SPEED_UNCONFIRMED,
)
def random_speed_bound(slower: float, faster: float, limit: float) -> float:
    """The most smoke allowed at the random speed, from the speeds on either side, R49 5.2.3.2."""
    higher = max(slower, faster)
    return higher + max(0.2 * higher, 0.05 * limit)
