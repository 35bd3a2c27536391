"""A steady-state test while it is being calculated."""

from dataclasses import dataclass, field

from emissions.editions import Cycle, CycleMode, Edition
from emissions.intake_air import Air
from emissions.problems import place_name
from emissions.record.steady import Mode, OperatingPoint, SteadyRecord
from emissions.trace import Cells, Sheet


@dataclass(slots=True)
class Flows:
    fuel_kg_h: float
    air_wet_kg_h: float
    air_dry_kg_h: float
    exhaust_kg_h: float
    fuel_air: float
    exhaust_dry_m3_h: float | None = None
    exhaust_wet_m3_h: float | None = None


@dataclass(slots=True)
class Point:
    """A mode or control point: its readings, and its gaseous emissions once they are known."""

    entry: OperatingPoint
    cells: Cells
    sheet: Sheet
    air: Air
    flows: Flows
    torque_nm: float
    measured_power_kw: float
    power_kw: float
    aux_power_kw: float | None = None
    dilution_factor: float | None = None
    masses_g_h: dict[str, float] = field(default_factory=dict)

    @property
    def name(self) -> str:
        return place_name(self.sheet.mode, self.sheet.point)


@dataclass(slots=True)
class ModeRun:
    """A mode of the cycle. `entry` is the point's, with the particulate fields."""

    plan: CycleMode
    entry: Mode
    point: Point


@dataclass(slots=True)
class Run:
    record: SteadyRecord
    cells: Cells
    edition: Edition
    cycle: Cycle
    sheet: Sheet
    modes: list[ModeRun] = field(default_factory=list)
    control_points: list[Point] = field(default_factory=list)

    @property
    def weights(self) -> list[float]:
        return [plan.weight for plan in self.cycle.modes]

    @property
    def points(self) -> list[Point]:
        return [mode.point for mode in self.modes] + self.control_points

    @property
    def by_volume(self) -> bool:
        return getattr(self.record.particulates, "basis", "") == "volume"

    @property
    def fuel_h_to_c(self) -> float:
        stated: float | None = self.cells.fuel.h_to_c if self.record.fuel else None
        return stated or self.edition.constants.default_h_to_c
