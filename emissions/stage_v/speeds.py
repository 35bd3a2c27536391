"""An engine's Stage V test speeds and dynamometer settings, Regulation (EU) 2017/654 Annex VI, 5.2.5 and 7.7.1."""

from bisect import bisect_right
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

from emissions.editions import Cycle, Edition
from emissions.editions.levels import IDLE
from emissions.editions.stage_v import CONDITIONS, TEST_SPEED, VI
from emissions.figures import at_most
from emissions.formulas import power
from emissions.language import gettext as _
from emissions.problems import refusal
from emissions.setpoints.curve import FullLoadCurve
from emissions.stage_v import formulas
from emissions.trace import Cells, Sheet, variant
from emissions.trace.formula import routine

_SPEEDS = VI + "5.2.5.1.1"
_N_LO = routine(_("Low speed"), "n_lo", "min⁻¹", _SPEEDS, _("the curve's lowest speed with 50 % of its maximum power"))
_N_HI = routine(
    _("High speed"), "n_hi", "min⁻¹", _SPEEDS, _("the curve's highest speed with 70 % of its maximum power")
)
_VECTOR = routine(
    _("Maximum test speed, by the longest vector"),
    "MTS",
    "min⁻¹",
    _SPEEDS,
    _("the middle of the speeds at 98 % of the greatest (n / n_P)² + (P / P_max)²"),
)
_TORQUE_SPEED = routine(
    _("Speed of maximum torque"),
    "n_T",
    "min⁻¹",
    VI + "5.2.5.4",
    _("the middle of the speeds at 98 % of the greatest torque"),
)
_FULL_LOAD = routine(
    _("Maximum torque at this speed"), "T_max", "N·m", VI + "7.6", _("the full-load curve, interpolated")
)
_AUXILIARIES = routine(
    _("Torque of the auxiliaries"), "T_AUX", "N·m", VI + "6.3.4", _("the declared torque, interpolated")
)
_RATED_TORQUE = variant(power.torque_of_power, label=_("Torque of the rated net power"), symbol="T_rated")


def middle(speeds: Sequence[float], values: Sequence[float]) -> float:
    """Halfway between the lowest and highest speeds at 98 % of the greatest value; else that value's own speed.

    >>> middle([1000, 1500, 2000], [90, 100, 80]), middle([1000, 2000], [90, 100])
    (1475.0, 2000)
    """
    level = CONDITIONS.plateau_pct / 100 * max(values)
    crossings = [
        n1 + (level - v1) / (v2 - v1) * (n2 - n1)
        for (n1, v1), (n2, v2) in pairwise(zip(speeds, values, strict=True))
        if (v1 < level) != (v2 < level)
    ]
    return (crossings[0] + crossings[-1]) / 2 if len(crossings) > 1 else speeds[values.index(max(values))]


def as_declared(found: float, declared: float | None, within_pct: float) -> float:
    """The declared speed if the one found lies that close to it, else the one found."""
    return declared if declared and at_most(100 * abs(found - declared), within_pct * declared) else found


def interpolated(points: Sequence[Sequence[float]], at: float) -> float:
    """Linear between the points, and level beyond their ends.

    >>> [interpolated([(800, 4), (2400, 12)], speed) for speed in (500, 1600, 3000)]
    [4, 8.0, 12]
    """
    index = bisect_right([x for x, __ in points], at)
    if index in (0, len(points)):
        return points[max(index - 1, 0)][1]
    (x1, y1), (x2, y2) = points[index - 1 : index + 1]
    return y1 + (y2 - y1) * (at - x1) / (x2 - x1)


class Setting(NamedTuple):
    """Where a mode is to be run. `base_nm` is what its torque tolerance is a share of; None at idle."""

    speed_rpm: float
    torque_nm: float
    base_nm: float | None


@dataclass
class MappedEngine:
    """The engine of a record with its test speeds by name. `rated_nm` is set for a constant-speed engine alone."""

    cells: Cells
    curve: FullLoadCurve
    speeds: dict[str, float]
    rated_nm: float | None = None

    @property
    def test_rpm(self) -> float:
        return self.speeds[TEST_SPEED]

    @property
    def greatest_powers_kw(self) -> list[float]:
        """The curve's greatest power, without and with the auxiliaries."""
        speed, greatest = self.curve.max_power_rpm, self.curve.max_power_kw
        return [
            greatest,
            greatest + power.shaft_power(speed, interpolated(self.cells.aux_torque_nm or [(0, 0)], speed)),
        ]

    def auxiliaries_nm(self, sheet: Sheet, speed_rpm: float) -> float | None:
        if not (points := self.cells.aux_torque_nm):
            return None
        return sheet.calc("aux_torque_nm", _AUXILIARIES, interpolated(points, speed_rpm), speed_rpm)

    def speed_at(self, sheet: Sheet, name: str, load_pct: float) -> float:
        if self.rated_nm and (no_load := self.cells.no_load_speed_rpm):
            return sheet.calc("governed_speed_rpm", formulas.governed_speed, no_load, self.test_rpm, load_pct)
        return self.speeds[name]

    def setting(self, sheet: Sheet, name: str, load_pct: float, aux_power_kw: float | None = None) -> Setting:
        """Without `aux_power_kw`, the auxiliaries are those of the engine's own curve."""
        speed, key = self.speed_at(sheet, name, load_pct), "target_torque_nm"
        if name == IDLE:
            return Setting(speed, 0.0, None)
        if aux_power_kw is None:
            aux_nm = self.auxiliaries_nm(sheet, speed) or 0.0
        else:
            aux_nm = sheet.calc("aux_torque_nm", power.auxiliary_torque, aux_power_kw, speed)
        if self.rated_nm:
            torque = sheet.calc(key, formulas.constant_speed_setting, self.rated_nm, load_pct, aux_nm)
            return Setting(speed, torque, self.rated_nm)
        most = sheet.calc("max_torque_nm", _FULL_LOAD, self.curve.torque_at(speed), speed)
        return Setting(speed, sheet.calc(key, power.setting_plus_auxiliaries, most, load_pct, aux_nm), most)


def map_engine(sheet: Sheet, edition: Edition, level: str | None, cycle: Cycle, engine: Cells) -> MappedEngine:
    """Work out the speeds that the cycle runs at, and put them on the sheet under `speeds_rpm`."""
    named = sheet.group("speeds_rpm")
    if cycle.constant_speed:
        rated = named.put(TEST_SPEED, engine.rated_speed_rpm, _("100 % speed"))
        torque = sheet.calc("rated_torque_nm", _RATED_TORQUE, engine.net_power_kw, rated)
        # Only the greatest torque and power of this stand-in are read.
        return MappedEngine(engine, FullLoadCurve([(rated / 2, torque), (rated, torque)]), {TEST_SPEED: rated}, torque)
    curve = FullLoadCurve(engine.full_load, "engine.full_load")
    test = _maximum_test_speed(sheet, engine, curve) if uses_mts(edition, level, engine.mts_method) else None
    speeds = {
        IDLE: engine.idle_speed_rpm,
        TEST_SPEED: named.put(TEST_SPEED, test or engine.rated_speed_rpm, _("100 % speed")),
    }
    if speeds[TEST_SPEED] <= speeds[IDLE]:
        raise refusal("engine.idle_speed_rpm", _("Idle speed (engine.idle_speed_rpm) must lie under the 100 % speed."))
    if any(step.speed == "intermediate" for step in (*cycle.modes, *cycle.rules.holds)):
        found = sheet.calc("torque_speed_rpm", _TORQUE_SPEED, middle(*map(list, zip(*curve.points, strict=True))))
        peak = as_declared(found, engine.max_torque_speed_rpm, CONDITIONS.declared_torque_speed_pct)
        speeds["intermediate"] = named.calc("intermediate", formulas.intermediate_speed, peak, speeds[TEST_SPEED])
    return MappedEngine(engine, curve, speeds)


def uses_mts(edition: Edition, level: str | None, method: object) -> bool:
    """An engine that also runs a transient cycle runs every cycle from its maximum test speed. Others may choose to."""
    return method is not None or len(edition.tests_of(level)) > 1


def low_and_high(sheet: Sheet, curve: FullLoadCurve) -> tuple[float, float]:
    return sheet.calc("n_lo_rpm", _N_LO, curve.n_lo()), sheet.calc("n_hi_rpm", _N_HI, curve.n_hi())


def _maximum_test_speed(sheet: Sheet, engine: Cells, curve: FullLoadCurve) -> float:
    key = "calculated_mts_rpm"
    if engine.mts_method == "no_load":
        found = sheet.calc(key, formulas.max_speed_of_no_load, engine.no_load_speed_rpm, engine.idle_speed_rpm)
    elif engine.mts_method == "vector":
        speeds = [speed for speed, __ in curve.points]
        powers = [power.shaft_power(*point) for point in curve.points]
        at_most_power, most = middle(speeds, powers), max(powers)
        lengths = [(n / at_most_power) ** 2 + (p / most) ** 2 for n, p in zip(speeds, powers, strict=True)]
        found = sheet.calc(key, _VECTOR, middle(speeds, lengths))
    else:
        found = sheet.calc(key, formulas.max_speed_of_range, *low_and_high(sheet, curve))
    if engine.mts_reduction_pct:
        found = sheet.calc("reduced_mts_rpm", formulas.reduced_speed, found, engine.mts_reduction_pct)
    return as_declared(found, engine.mts_rpm, CONDITIONS.declared_test_speed_pct)
