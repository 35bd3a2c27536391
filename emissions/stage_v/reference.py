"""The reference cycles of the NRTC and the ramped cycles, and the points that a regression may leave out."""

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from emissions.editions import Cycle, get_edition
from emissions.editions.levels import IDLE
from emissions.editions.stage_v import CONDITIONS
from emissions.language import gettext as _
from emissions.record.draft import Draft
from emissions.stage_v.completeness import engine_of_draft
from emissions.stage_v.speeds import MappedEngine
from emissions.trace import Sheet
from emissions.transient.log import Series
from emissions.transient.reference import (
    ReferenceCycle,
    Schedule,
    actual_torque,
    power_kw,
    read_schedule,
    speeds_and_full_load,
)
from emissions.transient.regression import Deletion

_NRTC = Path(__file__).with_name("nrtc-schedule.csv")
# The operator's demand is at its least or its most within this many per cent of the end of its travel.
_DEMAND_END_PCT = 1


@dataclass(frozen=True)
class StageVCycle(ReferenceCycle):
    engine: MappedEngine

    @property
    def reference_rpm(self) -> float:
        return self.engine.test_rpm

    def net_power_kw(self, speed_rpm: Series, torque_nm: Series) -> Series:
        """With the auxiliaries, and never negative: Annex VII, 2.4.1.1."""
        if points := self.engine.cells.aux_torque_nm:
            torque_nm = torque_nm + np.interp(speed_rpm, *np.transpose(points))
        return power_kw(speed_rpm, np.maximum(torque_nm, 0))

    @property
    def work_kwh(self) -> float:
        return float(self.net_power_kw(self.speed_rpm, self.torque_nm).sum()) / 3600


def reference_cycle(cycle: Cycle, engine: MappedEngine) -> StageVCycle:
    plan, speed, torque = _ramped(cycle, engine) if cycle.rules.holds else _transient(engine)
    return StageVCycle(plan, engine.curve, engine.speeds.get(IDLE, engine.test_rpm), speed, torque, engine)


def _transient(engine: MappedEngine) -> tuple[Schedule, Series, Series]:
    """Annex VI, 7.7.2.2 and 7.7.2.3."""
    plan = read_schedule(_NRTC)
    speed, full_load = speeds_and_full_load(plan, engine.curve, engine.speeds[IDLE], engine.test_rpm)
    if points := engine.cells.aux_torque_nm:
        full_load -= np.interp(speed, *np.transpose(points))
    return plan, speed, actual_torque(plan.torque_pct, full_load)


def _ramped(cycle: Cycle, engine: MappedEngine) -> tuple[Schedule, Series, Series]:
    """Linear in speed and torque between the corners of its modes, Annex VI, 7.8.2."""
    corners, start_s, sheet = [], 0.0, Sheet({}, tracing=False)
    for hold in cycle.rules.holds:
        setting = engine.setting(sheet, hold.speed, hold.load_pct)
        state = 0 if hold.speed == IDLE else 100, hold.load_pct, setting.speed_rpm, setting.torque_nm
        corners += [(start_s, *state), (start_s + hold.seconds, *state)]
        start_s += hold.seconds + cycle.rules.ramp_s
    times, *columns = np.transpose(corners)
    seconds = np.arange(1, times[-1] + 1)
    speed_pct, torque_pct, speed, torque = (np.interp(seconds, times, column) for column in columns)
    return Schedule(seconds, speed_pct, torque_pct, np.zeros(seconds.size, bool)), speed, torque


def length_s(cycle: Cycle) -> int:
    holds = cycle.rules.holds
    if not holds:
        return read_schedule(_NRTC).time_s.size
    return int(sum(hold.seconds for hold in holds) + cycle.rules.ramp_s * (len(holds) - 1))


def cycle_of_draft(draft: Draft) -> StageVCycle:
    return reference_cycle(get_edition(draft["edition"]).cycles[draft["cycle"]], engine_of_draft(draft))


def deletions(cycle: ReferenceCycle, read: Callable[[str], Series], *, has_demand: bool) -> dict[str, Deletion]:
    """Annex VI, Table 6.3. Each second falls under the first condition that it meets."""
    plan, speed, torque = cycle.schedule, read("speed_rpm"), read("torque_nm")
    if has_demand:
        least, most = read("demand_pct") <= _DEMAND_END_PCT, read("demand_pct") >= 100 - _DEMAND_END_PCT
    else:
        least, most = plan.torque_pct == 0, plan.torque_pct == 100
    band_nm = CONDITIONS.deletion_torque_pct / 100 * cycle.max_torque_nm
    band_rpm = CONDITIONS.deletion_speed_pct / 100 * cycle.speed_rpm
    over_nm, over_rpm = torque - cycle.torque_nm, speed - cycle.speed_rpm
    idling = least & (plan.speed_pct == 0) & (plan.torque_pct == 0)
    conditions = {
        "idle": (idling & (abs(over_nm) < band_nm), _("Idle point"), "speed"),
        "minimum_demand_torque": (
            least & (over_nm > 0) & (over_rpm <= band_rpm),
            _("Minimum demand, torque above the reference"),
            "torque",
        ),
        "maximum_demand_torque": (
            most & (over_nm < 0) & (over_rpm >= -band_rpm),
            _("Maximum demand, torque below the reference"),
            "torque",
        ),
        "minimum_demand_speed": (
            least & (over_rpm > 0) & (over_nm <= band_nm),
            _("Minimum demand, speed above the reference"),
            "speed",
        ),
        "maximum_demand_speed": (
            most & (over_rpm < 0) & (over_nm >= -band_nm),
            _("Maximum demand, speed below the reference"),
            "speed",
        ),
    }
    taken, found = np.zeros(speed.size, bool), {}
    for reason, (points, condition, quantity) in conditions.items():
        found[reason] = Deletion(points & ~taken, condition, quantity, (quantity, "power"))
        taken = taken | points
    return found
