"""A schedule, the reference cycle that it gives for one engine, and cycle work."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from math import pi
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from emissions.figures import plain
from emissions.setpoints.curve import FullLoadCurve
from emissions.transient.log import Series

Mask = NDArray[np.bool_]
_KW_PER_RPM_NM = 2 * pi / 60000


class Schedule(NamedTuple):
    """A normalised cycle at each second from 1 to its end. A motoring point's torque is NaN."""

    time_s: Series
    speed_pct: Series
    torque_pct: Series
    motoring: Mask


@cache
def read_schedule(path: Path) -> Schedule:
    """From a CSV file of second, per cent speed and per cent torque, in which `m` marks a motoring point."""
    lines = path.read_text(encoding="ascii").splitlines()[1:]
    time, speed, torque = np.loadtxt([line.replace("m", "nan") for line in lines], delimiter=",").T.copy()
    columns = Schedule(time, speed, torque, np.isnan(torque))
    for column in columns:
        column.setflags(write=False)
    return columns


@dataclass(frozen=True)
class ReferenceCycle:
    """Speed and torque at each second of the schedule."""

    schedule: Schedule
    curve: FullLoadCurve
    idle_rpm: float
    speed_rpm: Series
    torque_nm: Series

    @property
    def end_s(self) -> int:
        return self.schedule.time_s.size

    @property
    def power_kw(self) -> Series:
        return power_kw(self.speed_rpm, self.torque_nm)

    @property
    def work_kwh(self) -> float:
        return cycle_work_kwh(self.schedule.time_s, self.speed_rpm, self.torque_nm)

    @property
    def max_torque_nm(self) -> float:
        return max(torque for __, torque in self.curve.points)

    def rows(self, rate_hz: int = 1) -> Iterator[dict[str, Any]]:
        """Above 1 Hz the set points between two seconds are interpolated, and have no `motoring`."""
        plan = self.schedule
        times = np.arange(rate_hz, self.end_s * rate_hz + 1) / rate_hz
        speeds, torques = (
            np.interp(times, plan.time_s, column).tolist() for column in (self.speed_rpm, self.torque_nm)
        )
        for index, (time, speed, torque) in enumerate(zip(times.tolist(), speeds, torques, strict=True)):
            row: dict[str, Any] = {"time_s": time, "speed_rpm": speed, "torque_nm": torque}
            yield row | {"motoring": bool(plan.motoring[index])} if rate_hz == 1 else row

    def as_csv(self, rate_hz: int = 1) -> str:
        lines = (f"{plain(r['time_s'])},{r['speed_rpm']:.2f},{r['torque_nm']:.2f}\n" for r in self.rows(rate_hz))
        return "time_s,speed_rpm,torque_nm\n" + "".join(lines)


def actual_speed(speed_pct: Series, reference_rpm: float, idle_rpm: float) -> Series:
    """The speed that a schedule's per cent stands for, R49 Annex 4, 6.2.1."""
    return speed_pct * (reference_rpm - idle_rpm) / 100 + idle_rpm


def actual_torque(torque_pct: Series | float, max_torque_nm: Series) -> Series:
    """The torque that a schedule's per cent stands for, R49 Annex 4, 6.2.2."""
    return torque_pct * max_torque_nm / 100


def speeds_and_full_load(
    plan: Schedule, curve: FullLoadCurve, idle_rpm: float, top_rpm: float
) -> tuple[Series, Series]:
    """Each second's speed, with `top_rpm` as 100 %, and the curve's torque there. Refuses a curve that falls short."""
    speed = actual_speed(plan.speed_pct, top_rpm, idle_rpm)
    for extreme in (speed.min(), speed.max()):
        curve.torque_at(float(extreme))
    return speed, np.interp(speed, *np.transpose(curve.points))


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
