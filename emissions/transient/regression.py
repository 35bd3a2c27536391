"""Reference and feedback paired second by second, and the regression of one on the other."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from math import sqrt
from typing import NamedTuple

import numpy as np

from emissions.language import gettext as _
from emissions.problems import refusal
from emissions.transient.log import CheckedLog, Series, dot
from emissions.transient.reference import Mask, ReferenceCycle, power_kw

UNITS = {"speed": "min⁻¹", "torque": "N·m", "power": "kW"}


class Deletion(NamedTuple):
    """The seconds that meet one condition of the law, the quantity it looks at, and the regressions that they leave."""

    points: Mask
    condition: str
    quantity: str
    regressions: tuple[str, ...]


# Gets the cycle and a function that reads any column like the feedback. Gives the deletions by reason.
DeletionRule = Callable[[ReferenceCycle, Callable[[str], Series]], dict[str, Deletion]]


class Fit(NamedTuple):
    slope: float
    intercept: float
    se: float
    r2: float


def least_squares(x: Series, y: Series) -> Fit:
    """The line of y on x, with the standard error over n − 2 points.

    >>> [round(value, 4) for value in least_squares(np.array([1.0, 2, 3, 4]), np.array([1.0, 3, 2, 4]))]
    [0.8, 0.5, 0.9487, 0.64]
    """
    mean_x, mean_y = float(x.mean()), float(y.mean())
    dx, dy = x - mean_x, y - mean_y
    spread_x, spread_y = dot(dx, dx), dot(dy, dy)
    if spread_x == 0:
        raise refusal(
            "engine.full_load", _("The mapping curve (engine.full_load) has no torque at the cycle's speeds.")
        )
    slope = dot(dx, dy) / spread_x
    residuals = dy - slope * dx
    unexplained = dot(residuals, residuals)
    # A dead channel follows nothing.
    r2 = 1 - unexplained / spread_y if spread_y else 0.0
    return Fit(slope, mean_y - slope * mean_x, sqrt(unexplained / (x.size - 2)), r2)


@dataclass(frozen=True)
class Pairs:
    """Reference and feedback at the schedule's seconds, by quantity."""

    reference: dict[str, Series]
    feedback: dict[str, Series]
    deleted: dict[str, Deletion]

    def kept(self, quantity: str) -> Mask:
        """Negative reference torque never enters the torque and power statistics."""
        kept = (self.reference["torque"] >= 0) | (quantity == "speed")
        for deletion in self.deleted.values():
            if quantity in deletion.regressions:
                kept &= ~deletion.points
        return kept

    def fit(self, quantity: str) -> Fit:
        kept = self.kept(quantity)
        return least_squares(self.reference[quantity][kept], self.feedback[quantity][kept])

    def deletions(self) -> list[tuple[int, str]]:
        """Second of the schedule and reason, in order of time."""
        found = ((reason, np.flatnonzero(each.points).tolist()) for reason, each in self.deleted.items())
        return sorted((index + 1, reason) for reason, indices in found for index in indices)


def pair_up(cycle: ReferenceCycle, log: CheckedLog, shift_s: float, rule: DeletionRule | None = None) -> Pairs:
    read = cache(lambda field: log.at(field, cycle.schedule.time_s + shift_s))
    speed, torque = read("speed_rpm"), read("torque_nm")
    return Pairs(
        {"speed": cycle.speed_rpm, "torque": cycle.torque_nm, "power": cycle.power_kw},
        {"speed": speed, "torque": torque, "power": power_kw(speed, torque)},
        rule(cycle, read) if rule else {},
    )
