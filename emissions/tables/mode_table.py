"""What a mode table or a recorder log gives for each mode."""

from dataclasses import dataclass, field

from emissions.problems import Problem, place_name
from emissions.tables.cells import CONTROL_POINTS
from emissions.tables.units import Basis


@dataclass(frozen=True)
class Reading:
    """A value and where it came from."""

    value: float
    cell: str
    place: str
    heading: str
    # What was done to the cells, such as "mean of 12 rows".
    how: str = ""
    # Worked out on the side, and so second to a value that the record gives.
    is_fallback: bool = False


@dataclass(frozen=True)
class Point:
    """A mode or a control point. `gaps` are its blank cells, which are faults only where they are needed."""

    number: int
    readings: dict[str, Reading] = field(default_factory=dict)
    gaps: dict[str, Problem] = field(default_factory=dict)

    @property
    def is_control_point(self) -> bool:
        return self.number > CONTROL_POINTS

    @property
    def name(self) -> str:
        return place_name(*self._mode_and_point)

    @property
    def _mode_and_point(self) -> tuple[int | None, int | None]:
        return (None, self.number - CONTROL_POINTS) if self.is_control_point else (self.number, None)

    @property
    def place(self) -> str:
        """The point's path in a result's trace."""
        return f"control_points.{self.number - CONTROL_POINTS}" if self.is_control_point else f"modes.{self.number}"

    def problem(self, problem: Problem) -> Problem:
        """The problem with this point's name and number."""
        return Problem(problem.path, f"{self.name}: {problem.message}", *self._mode_and_point, problem.hint)


@dataclass(frozen=True)
class ModeTable:
    points: list[Point]
    is_recorder_log: bool = False
    # Where the file or the map says that a field is measured dry or wet.
    bases: dict[str, Basis] = field(default_factory=dict)
    # Rows that may hold readings but name no mode. `merge` asks about them.
    strays: list[Problem] = field(default_factory=list)
    unused: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
