"""The Bessel filter that turns smoke readings into 1 s averages, R49 Annex 4, 5.5.1."""

import cmath
from math import ceil, log
from typing import NamedTuple

import numpy as np

from emissions.editions.r49_transient import ELR_RULES
from emissions.figures import at_most, plain
from emissions.language import gettext as _
from emissions.problems import refusal
from emissions.transient.elr import formulas
from emissions.transient.log import Series

_MOST_TRIES = 50
_STEP_RESPONSE_S = 5
_HIGHEST_RATE_HZ = 20_000
# Within a block the pole's inverse powers grow to e to this power, far inside a double's range.
_GROWTH_PER_BLOCK = 100
_LONGEST_BLOCK = 2048


class Design(NamedTuple):
    """One try: a cut-off frequency, its constants and the rise time that they give."""

    cutoff_hz: float
    e: float
    k: float
    rise_time_s: float


def tries(response_s: float, rate_hz: float) -> list[Design]:
    """The iteration of 5.5.1.2; the last try is within 1 % of the required response time."""
    cutoff, found = formulas.first_cutoff_hz(response_s), list[Design]()
    while len(found) < _MOST_TRIES and 0 < 2 * cutoff < rate_hz <= _HIGHEST_RATE_HZ:
        omega = formulas.omega(cutoff, rate_hz)
        e = formulas.bessel_e(omega, ELR_RULES.bessel_d)
        k = formulas.bessel_k(e, omega, ELR_RULES.bessel_d)
        rise = _rise_time_s(e, k, rate_hz)
        found.append(Design(cutoff, e, k, rise))
        if at_most(abs(rise - response_s), ELR_RULES.rise_time_tolerance * response_s):
            return found
        cutoff *= 1 + (rise - response_s) / rise
    text = _(
        "No Bessel filter responds in {response:.3g} s at the log's {rate} Hz. "
        "Smoke is sampled at 20 Hz or more; check the unit of the time (time_s)."
    )
    raise refusal("log", text.format(response=response_s, rate=plain(rate_hz)))


def _rise_time_s(e: float, k: float, rate_hz: float) -> float:
    """From 10 to 90 % of a unit step that starts at index 0."""
    response = np.concatenate(([0.0], filtered(np.ones(ceil(_STEP_RESPONSE_S * rate_hz) + 2), e, k)))
    rising = response[: int((response >= 0.9).argmax()) + 1]
    low, high = np.interp((0.1, 0.9), rising, np.arange(rising.size))
    return float(high - low) / rate_hz


def next_value(e: float, k: float, readings: tuple[float, float, float], earlier: tuple[float, float]) -> float:
    """Y_i as the text writes it, from (S_i, S_i−1, S_i−2) and (Y_i−1, Y_i−2)."""
    (s0, s1, s2), (y1, y2) = readings, earlier
    return y1 + e * (s0 + 2 * s1 + s2 - 4 * y2) + k * (y1 - y2)


def filtered(readings: Series, e: float, k: float) -> Series:
    """`next_value` over a whole trace, from zeros, without a Python loop over the samples.

    The recursion is Y_i = (1 + K) Y_i−1 − (4E + K) Y_i−2 + X_i with X_i = E (S_i + 2 S_i−1 + S_i−2). Its poles are a
    complex pair p, p̄, so Y_i = Im(p W_i) / Im(p) where W_i = p W_i−1 + X_i = p^i Σ X_j p^−j: a cumulative sum.
    """
    drive = readings.copy()
    drive[1:] += 2 * readings[:-1]
    drive[2:] += readings[:-2]
    pole = (1 + k) / 2 + cmath.sqrt((1 - k) ** 2 / 4 - 4 * e)
    block = max(min(int(_GROWTH_PER_BLOCK / -log(abs(pole))), _LONGEST_BLOCK, drive.size), 1)
    powers = np.cumprod(np.full(block, pole))
    inverses, state = 1 / powers, 0j
    for start in range(0, drive.size, block):
        part = drive[start : start + block]
        states = (np.cumsum(part * inverses[: part.size]) + state) * powers[: part.size]
        state = complex(states[-1])
        part[:] = (states * pole).imag
    drive *= e / pole.imag
    return drive
