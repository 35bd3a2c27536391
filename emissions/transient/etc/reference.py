"""From the mapping curve to the reference cycle, R49 Annex 4, 6.2."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from emissions.figures import at_least, at_most, plain
from emissions.language import gettext as _
from emissions.problems import refusal
from emissions.setpoints.curve import FullLoadCurve
from emissions.transient.etc import formulas, law
from emissions.transient.etc.record import Motoring
from emissions.transient.etc.work import cycle_work_kwh, power_kw
from emissions.transient.log import Series

Mask = NDArray[np.bool_]


class Schedule(NamedTuple):
    """The normalised cycle of Appendix 7. A motoring point's torque is NaN."""

    time_s: Series
    speed_pct: Series
    torque_pct: Series
    motoring: Mask


@cache
def schedule() -> Schedule:
    lines = Path(__file__).with_name("schedule.csv").read_text(encoding="ascii").splitlines()[1:]
    time, speed, torque = np.loadtxt([line.replace("m", "nan") for line in lines], delimiter=",").T.copy()
    columns = Schedule(time, speed, torque, np.isnan(torque))
    for column in columns:
        column.setflags(write=False)
    return columns


@dataclass(frozen=True)
class ReferenceCycle:
    curve: FullLoadCurve
    idle_rpm: float
    n_lo_rpm: float
    n_hi_rpm: float
    reference_rpm: float
    motoring_method: str
    speed_rpm: Series
    torque_nm: Series

    @property
    def power_kw(self) -> Series:
        return power_kw(self.speed_rpm, self.torque_nm)

    @property
    def work_kwh(self) -> float:
        return cycle_work_kwh(schedule().time_s, self.speed_rpm, self.torque_nm)

    @property
    def max_torque_nm(self) -> float:
        return max(torque for __, torque in self.curve.points)

    def rows(self, rate_hz: int = 1) -> Iterator[dict[str, Any]]:
        """Above 1 Hz the set points between two seconds are interpolated, and have no `motoring`."""
        plan = schedule()
        times = np.arange(rate_hz, law.CYCLE_S * rate_hz + 1) / rate_hz
        speeds, torques = (
            np.interp(times, plan.time_s, column).tolist() for column in (self.speed_rpm, self.torque_nm)
        )
        for index, (time, speed, torque) in enumerate(zip(times.tolist(), speeds, torques, strict=True)):
            row: dict[str, Any] = {"time_s": time, "speed_rpm": speed, "torque_nm": torque}
            yield row | {"motoring": bool(plan.motoring[index])} if rate_hz == 1 else row

    def as_csv(self, rate_hz: int = 1) -> str:
        lines = (f"{plain(r['time_s'])},{r['speed_rpm']:.2f},{r['torque_nm']:.2f}\n" for r in self.rows(rate_hz))
        return "time_s,speed_rpm,torque_nm\n" + "".join(lines)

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
            "unconfirmed": [law.SCHEDULE_UNCONFIRMED],
            "modes": list(self.rows(rate_hz)),
        }


def reference_cycle(
    curve: FullLoadCurve,
    idle_rpm: float,
    n_lo_rpm: float | None = None,
    n_hi_rpm: float | None = None,
    motoring: Motoring | None = None,
) -> ReferenceCycle:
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
    speed = actual_speed(plan.speed_pct, reference, idle_rpm)
    for extreme in (speed.min(), speed.max()):
        curve.torque_at(float(extreme))  # Refuses a curve that falls short of the cycle.
    available = np.interp(speed, *np.transpose(curve.points))
    torque = actual_torque(plan.torque_pct, available)
    motored = plan.motoring
    torque[motored] = _motoring_torque(motoring, speed[motored], available[motored], idle_rpm, reference)
    return ReferenceCycle(curve, idle_rpm, low, high, reference, motoring.method, speed, torque)


def actual_speed(speed_pct: Series, reference_rpm: float, idle_rpm: float) -> Series:
    """R49 Annex 4, 6.2.1."""
    return speed_pct * (reference_rpm - idle_rpm) / 100 + idle_rpm


def actual_torque(torque_pct: Series | float, max_torque_nm: Series) -> Series:
    """R49 Annex 4, 6.2.2."""
    return torque_pct * max_torque_nm / 100


def _motoring_torque(motoring: Motoring, speed: Series, available: Series, idle: float, reference: float) -> Series:
    if motoring.method == "share":
        return actual_torque(law.MOTORING_PCT, available)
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
