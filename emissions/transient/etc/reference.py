"""From the mapping curve to the reference cycle, R49 Annex 4, 6.2."""

from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from emissions.editions.r49_transient import ETC_RULES, SCHEDULE_UNCONFIRMED
from emissions.figures import at_least, at_most, plain
from emissions.language import gettext as _
from emissions.problems import refusal
from emissions.setpoints.curve import FullLoadCurve
from emissions.transient.etc import formulas
from emissions.transient.etc.record import Motoring
from emissions.transient.log import Series
from emissions.transient.reference import (
    ReferenceCycle,
    Schedule,
    actual_torque,
    read_schedule,
    speeds_and_full_load,
)

CYCLE_S = 1800


def schedule() -> Schedule:
    """The normalised cycle of Appendix 7."""
    return read_schedule(Path(__file__).with_name("schedule.csv"))


@dataclass(frozen=True)
class EtcCycle(ReferenceCycle):
    n_lo_rpm: float
    n_hi_rpm: float
    reference_rpm: float
    motoring_method: str

    def as_dict(self, rate_hz: int = 1) -> dict[str, Any]:
        return {
            "cycle": "ETC",
            "n_lo_rpm": self.n_lo_rpm,
            "n_hi_rpm": self.n_hi_rpm,
            "speeds_rpm": {"idle": self.idle_rpm, "reference": self.reference_rpm},
            "max_torque_nm": self.max_torque_nm,
            "max_power_kw": self.curve.max_power_kw,
            "motoring": self.motoring_method,
            "reference_work_kwh": self.work_kwh,
            "unconfirmed": [SCHEDULE_UNCONFIRMED],
            "modes": list(self.rows(rate_hz)),
        }


def reference_cycle(
    curve: FullLoadCurve,
    idle_rpm: float,
    n_lo_rpm: float | None = None,
    n_hi_rpm: float | None = None,
    motoring: Motoring | None = None,
) -> EtcCycle:
    """`n_lo_rpm` and `n_hi_rpm` are the declared ones; without them the curve's are taken."""
    low, high, motoring = n_lo_rpm or curve.n_lo(), n_hi_rpm or curve.n_hi(), motoring or Motoring()
    if low >= high:
        raise refusal(
            "engine.n_lo_rpm",
            _("n_lo ({low:.0f} min⁻¹) must be below n_hi ({high:.0f} min⁻¹).").format(low=low, high=high),
        )
    reference = formulas.reference_speed(low, high)
    if not 0 < idle_rpm < reference:
        text = _("The idle speed of {idle} min⁻¹ must lie between 0 and the reference speed of {reference:.0f} min⁻¹.")
        raise refusal("engine.idle_speed_rpm", text.format(idle=plain(idle_rpm), reference=reference))
    plan = schedule()
    speed, available = speeds_and_full_load(plan, curve, idle_rpm, reference)
    torque = actual_torque(plan.torque_pct, available)
    motored = plan.motoring
    torque[motored] = _motoring_torque(motoring, speed[motored], available[motored], idle_rpm, reference)
    return EtcCycle(plan, curve, idle_rpm, speed, torque, low, high, reference, motoring.method)


def _motoring_torque(motoring: Motoring, speed: Series, available: Series, idle: float, reference: float) -> Series:
    if motoring.method == "share":
        return actual_torque(ETC_RULES.motoring_pct, available)
    if motoring.method == "line":
        linear: Series = np.interp(speed, (idle, reference), np.array((motoring.idle_nm, motoring.reference_nm)))
        return linear
    path, points = "motoring.curve", sorted(motoring.curve or ())
    if len({rpm for rpm, __ in points}) < max(len(points), 2):
        raise refusal(
            path,
            _("The motoring map ({path}) needs at least two points, each at a speed of its own.").format(path=path),
        )
    if any(not -100_000 <= torque < 0 for __, torque in points):
        raise refusal(path, _("The torques of the motoring map ({path}) must be negative, in N·m.").format(path=path))
    if not (at_most(points[0][0], speed.min()) and at_least(points[-1][0], speed.max())):
        text = _("The motoring map ({path}) must span {low:.0f} to {high:.0f} min⁻¹. Nothing is extrapolated.")
        raise refusal(path, text.format(path=path, low=speed.min(), high=speed.max()))
    mapped: Series = np.interp(speed, [rpm for rpm, __ in points], [torque for __, torque in points])
    return mapped
