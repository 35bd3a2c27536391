"""The ESC's control area, and the random draw of the control points inside it."""

import secrets
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from random import Random
from typing import Any, NamedTuple, Protocol

from emissions.editions import Cycle, get_edition
from emissions.editions.levels import IDLE

# A drawn point keeps this share of the area's width and height from its edge, so that ordinary
# scatter in the point and in the modes does not put it outside.
EDGE_SHARE = 0.08


class Spot(NamedTuple):
    """A mode or a control point."""

    number: int
    speed_rpm: float
    torque_nm: float


class Area(Protocol):
    @property
    def outline(self) -> list[tuple[float, float]]: ...

    def draw(self, seed: int, count: int) -> list[Spot]: ...


@dataclass(frozen=True)
class ControlArea:
    """From the slowest to the fastest test speed, and from the lightest load to full load."""

    modes: list[Spot]

    def _edges(self) -> list[tuple[float, float, float]]:
        """Each test speed with its least and greatest torque."""
        torques: dict[float, list[float]] = {}
        for spot in self.modes:
            torques.setdefault(spot.speed_rpm, []).append(spot.torque_nm)
        return sorted((speed, min(found), max(found)) for speed, found in torques.items())

    @property
    def outline(self) -> list[tuple[float, float]]:
        edges = self._edges()
        return [(speed, low) for speed, low, _ in edges] + [(speed, high) for speed, _, high in reversed(edges)]

    def draw(self, seed: int, count: int) -> list[Spot]:
        """The same seed gives the same points, in every version: records are checked against it."""
        chance, edges, spots = Random(seed), self._edges(), []

        def between(low: float, high: float) -> float:
            return low + (high - low) * (EDGE_SHARE + (1 - 2 * EDGE_SHARE) * chance.random())

        for number in range(1, count + 1):
            speed = between(edges[0][0], edges[-1][0])
            upper = next((i for i, edge in enumerate(edges) if edge[0] > speed), len(edges) - 1)
            (n1, low1, high1), (n2, low2, high2) = edges[upper - 1], edges[upper]
            position = (speed - n1) / (n2 - n1) if n2 > n1 else 0
            torque = between(low1 + (low2 - low1) * position, high1 + (high2 - high1) * position)
            spots.append(Spot(number, float(round(speed)), round(torque, 1)))
        return spots


def new_seed() -> int:
    return secrets.randbelow(10**9)


def area_of(cycle: Cycle, modes: Iterable[Mapping[str, Any]], speed: str, torque: str) -> ControlArea | None:
    """From rows that have `mode` and the two keys named. None while a loaded mode lacks one."""
    rows = {row["mode"]: row for row in modes}
    loaded = [rows[plan.number] for plan in cycle.modes if plan.speed != IDLE]
    if not cycle.control_points or any(row.get(key) is None for row in loaded for key in (speed, torque)):
        return None
    return ControlArea([Spot(row["mode"], row[speed], row[torque]) for row in loaded])


def area_of_result(result: Mapping[str, Any]) -> tuple[ControlArea, list[Spot]] | None:
    """For a chart: the area as it was run, and the control points. None for a cycle without."""
    cycle, details = get_edition(result["edition"]).cycles[result["cycle"]], result["details"]
    area = area_of(cycle, details.get("modes", ()), "target_speed_rpm", "torque_nm")
    points = [Spot(row["point"], row["speed_rpm"], row["torque_nm"]) for row in details.get("control_points", ())]
    return (area, points) if area else None
