"""Cycle work, R49 Annex 4, 7.6.2: one method for the reference and the feedback."""

from math import pi

import numpy as np

from emissions.transient.log import Series

_KW_PER_RPM_NM = 2 * pi / 60000


def power_kw(speed_rpm: Series, torque_nm: Series) -> Series:
    return speed_rpm * torque_nm * _KW_PER_RPM_NM


def cycle_work_kwh(time_s: Series, speed_rpm: Series, torque_nm: Series) -> float:
    """The trapezoid sum of positive power. Where torque changes sign, the triangle up to its zero counts.

    >>> speed = np.full(2, 60000 / (2 * pi))
    >>> round(cycle_work_kwh(np.array([0.0, 3600]), speed, np.array([30.0, -10])), 6)
    11.25
    """
    driving = torque_nm > 0
    product = np.maximum(torque_nm, 0)
    product *= speed_rpm
    areas = product[1:] + product[:-1]
    areas *= np.diff(time_s)
    crossings = np.flatnonzero(driving[1:] != driving[:-1])
    before, after = torque_nm[crossings], torque_nm[crossings + 1]
    areas[crossings] *= np.maximum(before, after) / np.abs(after - before)
    return float(areas.sum()) / 2 * _KW_PER_RPM_NM / 3600
