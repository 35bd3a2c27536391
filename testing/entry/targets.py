"""What each row of the grid aims at."""

from dataclasses import dataclass

from django.utils.translation import gettext as _

from emissions import entry
from emissions.editions import find_edition
from emissions.figures import plain
from emissions.record.draft import text_in
from testing.record_paths import RecordData


@dataclass(frozen=True)
class Range:
    """A value is None until the engine data that it rests on are entered."""

    unit: str
    target: float | None = None
    tolerance: float | None = None

    @property
    def text(self) -> str:
        if self.target is None:
            return ""
        target, tolerance = (plain(round(value, 1)) for value in (self.target, self.tolerance or 0))
        return f"{target} ±{tolerance} {self.unit}" if self.tolerance else f"{target} {self.unit}"


@dataclass(frozen=True)
class Aim:
    number: int
    words: str
    speed: Range
    torque: Range

    @property
    def ranges(self) -> list[tuple[str, Range]]:
        return [("speed_rpm", self.speed), ("torque_nm", self.torque)]


def speed_in_words(name: str) -> str:
    return {"rated": _("Rated"), "test": _("Test speed"), "intermediate": _("Intermediate"), "idle": _("Idle")}.get(
        name, _("Speed %s") % name
    )


def mode_aims(record: RecordData) -> dict[int, Aim]:
    return {
        target.mode: Aim(
            target.mode,
            speed_in_words(target.speed_name) + (f" {plain(target.load_pct)} %" if target.load_pct else ""),
            Range("min⁻¹", target.speed_rpm, target.speed_tolerance_rpm),
            Range("N·m", target.torque_nm, target.torque_tolerance_nm),
        )
        for target in entry.targets(record)
    }


def control_point_aims(record: RecordData) -> dict[int, Aim]:
    edition = find_edition(record.get("edition"))
    cycle = edition.cycles.get(text_in(record, "cycle")) if edition else None
    numbers = range(1, (cycle.control_points if cycle else 0) + 1)
    aims = {number: Aim(number, _("Not drawn"), Range("min⁻¹"), Range("N·m")) for number in numbers}
    return aims | {
        spot.number: Aim(spot.number, _("Drawn"), Range("min⁻¹", spot.speed_rpm), Range("N·m", spot.torque_nm))
        for spot in entry.control_point_targets(record)
    }
