"""The validation statistics of R49 Annex 4, 7.6.3, and the points that Table 2 lets go."""

from dataclasses import dataclass
from math import sqrt
from typing import NamedTuple

import numpy as np

from emissions.language import gettext as _
from emissions.problems import refusal
from emissions.transient.etc.reference import Mask, ReferenceCycle, schedule
from emissions.transient.etc.work import power_kw
from emissions.transient.log import CheckedLog, Series

# By reason, the regressions that a point leaves.
DELETED_FROM = {"full_load": ("torque", "power"), "no_load": ("torque", "power"), "idle": ("speed", "power")}
# Ten significant digits of a speed or torque: feedback that equals its reference is never deleted.
_EQUAL_WITHIN = 1e-7


class Fit(NamedTuple):
    slope: float
    intercept: float
    se: float
    r2: float


def least_squares(x: Series, y: Series) -> Fit:
    """
    >>> [round(value, 4) for value in least_squares(np.array([1.0, 2, 3, 4]), np.array([1.0, 3, 2, 4]))]
    [0.8, 0.5, 0.9487, 0.64]
    """
    mean_x, mean_y = float(x.mean()), float(y.mean())
    dx, dy = x - mean_x, y - mean_y
    spread_x, spread_y = float(dx @ dx), float(dy @ dy)
    if spread_x == 0:
        raise refusal(
            "engine.full_load", _("The mapping curve (engine.full_load) has no torque at the cycle's speeds.")
        )
    slope = float(dx @ dy) / spread_x
    residuals = dy - slope * dx
    unexplained = float(residuals @ residuals)
    # A dead channel follows nothing.
    r2 = 1 - unexplained / spread_y if spread_y else 0.0
    return Fit(slope, mean_y - slope * mean_x, sqrt(unexplained / (x.size - 2)), r2)


@dataclass(frozen=True)
class Pairs:
    """Reference and feedback at the schedule's 1,800 seconds, by quantity."""

    reference: dict[str, Series]
    feedback: dict[str, Series]
    deleted: dict[str, Mask]

    def kept(self, quantity: str) -> Mask:
        """Negative reference torque never enters the torque and power statistics."""
        kept = (self.reference["torque"] >= 0) | (quantity == "speed")
        for reason, points in self.deleted.items():
            if quantity in DELETED_FROM[reason]:
                kept &= ~points
        return kept

    def fit(self, quantity: str) -> Fit:
        kept = self.kept(quantity)
        return least_squares(self.reference[quantity][kept], self.feedback[quantity][kept])

    def deletions(self) -> list[tuple[int, str]]:
        """Second of the schedule and reason, in order of time."""
        found = ((reason, np.flatnonzero(points).tolist()) for reason, points in self.deleted.items())
        return sorted((index + 1, reason) for reason, indices in found for index in indices)


def pair_up(cycle: ReferenceCycle, log: CheckedLog, shift_s: float, *, delete_points: bool) -> Pairs:
    plan = schedule()
    speed, torque = (log.at(field, plan.time_s + shift_s) for field in ("speed_rpm", "torque_nm"))
    deleted = {}
    if delete_points:
        no_load, idle = plan.torque_pct == 0, plan.speed_pct == 0
        deleted = {
            "full_load": (plan.torque_pct == 100) & (torque < cycle.torque_nm - _EQUAL_WITHIN),
            "no_load": no_load & ~idle & (torque > cycle.torque_nm + _EQUAL_WITHIN),
            "idle": no_load & idle & (speed > cycle.speed_rpm + _EQUAL_WITHIN),
        }
    return Pairs(
        {"speed": cycle.speed_rpm, "torque": cycle.torque_nm, "power": cycle.power_kw},
        {"speed": speed, "torque": torque, "power": power_kw(speed, torque)},
        deleted,
    )
