"""An engine's full-load curve. Torque is linear between its points, and unknown beyond them."""

from bisect import bisect_left
from collections.abc import Iterable, Sequence
from itertools import pairwise
from math import isfinite

from emissions.figures import at_least, at_most, beyond, plain
from emissions.formulas.power import shaft_power
from emissions.legal import Legal
from emissions.problems import refusal

_SPEEDS = "R49 Annex 4, 4.1.1"
LOW_SPEED_POWER_PCT = Legal(50, _SPEEDS)
HIGH_SPEED_POWER_PCT = Legal(70, _SPEEDS)

_HIGHEST_RPM = 20_000
_HIGHEST_NM = 100_000
_HALVINGS = 60


class FullLoadCurve:
    """Points are (min⁻¹, N·m), by rising or falling speed. `path` is the curve's place in an input.

    >>> curve = FullLoadCurve([(500, 1000), (2000, 1000), (2500, 0)])
    >>> round(curve.n_lo()), curve.torque_at(2250)
    (1000, 500.0)
    """

    def __init__(self, points: Iterable[Sequence[float]], path: str = "full_load") -> None:
        self._path = path
        self.points = self._checked([tuple(point) for point in points])
        self._speeds = [speed for speed, _ in self.points]
        # Between two turning speeds power only rises or only falls, so it crosses a level once.
        self._turning = sorted({*self._speeds, *self._peaks_between_points()})
        self.max_power_rpm = max(self._turning, key=self.power_at)
        self.max_power_kw = self.power_at(self.max_power_rpm)
        if self.max_power_kw <= 0:
            raise refusal(path, "The full-load curve has no positive torque.")

    def _checked(self, given: list[tuple[float, ...]]) -> list[tuple[float, float]]:
        if len(given) < 2 or any(len(point) != 2 for point in given):
            raise refusal(self._path, "The full-load curve needs at least two points, each a speed and a torque.")
        points = [(float(speed), float(torque)) for speed, torque in given]
        for number, (speed, torque) in enumerate(points, start=1):
            if not (isfinite(torque) and 0 <= speed <= _HIGHEST_RPM and abs(torque) <= _HIGHEST_NM):
                found = f"{plain(speed)} min⁻¹ and {plain(torque)} N·m"
                raise refusal(self._path, f"Point {number} of the full-load curve cannot be {found}.")
        rising = points[0][0] < points[-1][0]
        for number, ((before, _), (after, _)) in enumerate(pairwise(points), start=2):
            if before == after or (before < after) != rising:
                fault = f"point {number} is at {plain(after)} min⁻¹, after {plain(before)}"
                raise refusal(self._path, f"The full-load curve's speeds must run one way: {fault}.")
        return points if rising else points[::-1]

    def _peaks_between_points(self) -> Iterable[float]:
        for (n1, m1), (n2, m2) in pairwise(self.points):
            if m1 != m2 and n1 < (peak := (n1 - m1 * (n2 - n1) / (m2 - m1)) / 2) < n2:
                yield peak

    @property
    def max_torque_rpm(self) -> float:
        """The middle of the plateau, when the greatest torque holds over several points."""
        greatest = max(torque for _, torque in self.points)
        speeds = [speed for speed, torque in self.points if torque == greatest]
        return (speeds[0] + speeds[-1]) / 2

    def torque_at(self, speed_rpm: float) -> float:
        first, last = self._speeds[0], self._speeds[-1]
        if not (at_least(speed_rpm, first) and at_most(speed_rpm, last)):
            span = f"{plain(first)} to {plain(last)} min⁻¹"
            raise refusal(self._path, f"The full-load curve spans {span} and does not reach {speed_rpm:.0f} min⁻¹.")
        upper = min(max(bisect_left(self._speeds, speed_rpm), 1), len(self.points) - 1)
        (n1, m1), (n2, m2) = self.points[upper - 1 : upper + 1]
        return m1 + (m2 - m1) * (speed_rpm - n1) / (n2 - n1)

    def power_at(self, speed_rpm: float) -> float:
        return shaft_power(speed_rpm, self.torque_at(speed_rpm))

    def n_lo(self, max_power_kw: float | None = None) -> float:
        """The lowest speed with 50 % of the maximum power: the declared one, else the curve's."""
        return self._first_speed_with(LOW_SPEED_POWER_PCT, max_power_kw, self._turning, "starts too late", "n_lo")

    def n_hi(self, max_power_kw: float | None = None) -> float:
        """The highest speed with 70 % of the maximum power."""
        speeds = self._turning[::-1]
        return self._first_speed_with(HIGH_SPEED_POWER_PCT, max_power_kw, speeds, "ends too early", "n_hi")

    def _first_speed_with(
        self, share_pct: float, max_power_kw: float | None, speeds: list[float], fault: str, name: str
    ) -> float:
        maximum = max_power_kw or self.max_power_kw
        level, edge = maximum * share_pct / 100, self.power_at(speeds[0])
        if not at_most(edge, level):
            found = f"at {plain(speeds[0])} min⁻¹ it has {beyond(100 * edge / maximum, share_pct)} %"
            raise refusal(
                self._path,
                f"The full-load curve {fault}: {found} "
                f"of the maximum power, and {name} lies at {plain(share_pct)} %. Nothing is extrapolated.",
            )
        for under, over in pairwise(speeds):
            if self.power_at(over) >= level:
                for _ in range(_HALVINGS):
                    middle = (under + over) / 2
                    under, over = (under, middle) if self.power_at(middle) >= level else (middle, over)
                return over
        reach = f"{plain(share_pct)} % of the declared {plain(maximum)} kW"
        raise refusal(self._path, f"The full-load curve never reaches {reach}.")
