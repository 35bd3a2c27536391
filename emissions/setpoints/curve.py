"""An engine's full-load curve. Torque is linear between its points, and unknown beyond them."""

from bisect import bisect_left
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import pairwise
from math import isfinite

from emissions.figures import at_least, at_most, beyond, plain
from emissions.formulas.power import shaft_power
from emissions.language import gettext as _
from emissions.legal import Legal
from emissions.problems import refusal

_SPEEDS = "R49 Annex 4, 4.1.1"
LOW_SPEED_POWER_PCT = Legal(50, _SPEEDS)
HIGH_SPEED_POWER_PCT = Legal(70, _SPEEDS)

_HIGHEST_RPM = 20_000
_HIGHEST_NM = 100_000
_HALVINGS = 60
_STARTS_TOO_LATE = _(
    "The full-load curve starts too late: at {speed} min⁻¹ it has {found} % of the maximum power, "
    "and n_lo lies at {share} %. Nothing is extrapolated."
)
_ENDS_TOO_EARLY = _(
    "The full-load curve ends too early: at {speed} min⁻¹ it has {found} % of the maximum power, "
    "and n_hi lies at {share} %. Nothing is extrapolated."
)


class FullLoadCurve:
    """Points are (min⁻¹, N·m), by rising or falling speed. `path` is the curve's place in an input.

    >>> curve = FullLoadCurve([(500, 1000), (2000, 1000), (2500, 0)])
    >>> round(curve.n_lo()), curve.torque_at(2250)
    (1000, 500.0)
    """

    def __init__(self, points: Iterable[Sequence[float]], path: str = "full_load") -> None:
        self._path = path
        self.points = self._checked([tuple(point) for point in points])
        self._speeds = [speed for speed, _torque in self.points]
        # Between two turning speeds power only rises or only falls, so it crosses a level once.
        self._turning = sorted({*self._speeds, *self._peaks_between_points()})
        self.max_power_rpm = max(self._turning, key=self.power_at)
        self.max_power_kw = self.power_at(self.max_power_rpm)
        if self.max_power_kw <= 0:
            raise refusal(path, _("The full-load curve has no positive torque."))

    def _checked(self, given: list[tuple[float, ...]]) -> list[tuple[float, float]]:
        if len(given) < 2 or any(len(point) != 2 for point in given):
            raise refusal(self._path, _("The full-load curve needs at least two points, each a speed and a torque."))
        points = [(float(speed), float(torque)) for speed, torque in given]
        for number, (speed, torque) in enumerate(points, start=1):
            if not (isfinite(torque) and 0 <= speed <= _HIGHEST_RPM and abs(torque) <= _HIGHEST_NM):
                raise refusal(
                    self._path,
                    _("Point {number} of the full-load curve cannot be {speed} min⁻¹ and {torque} N·m.").format(
                        number=number, speed=plain(speed), torque=plain(torque)
                    ),
                )
        rising = points[0][0] < points[-1][0]
        for number, ((before, _m1), (after, _m2)) in enumerate(pairwise(points), start=2):
            if before == after or (before < after) != rising:
                raise refusal(
                    self._path,
                    _(
                        "The full-load curve's speeds must run one way: point {number} is at {after} min⁻¹, after "
                        "{before}."
                    ).format(number=number, after=plain(after), before=plain(before)),
                )
        return points if rising else points[::-1]

    def _peaks_between_points(self) -> Iterable[float]:
        for (n1, m1), (n2, m2) in pairwise(self.points):
            if m1 != m2 and n1 < (peak := (n1 - m1 * (n2 - n1) / (m2 - m1)) / 2) < n2:
                yield peak

    @property
    def max_torque_rpm(self) -> float:
        """The middle of the plateau, when the greatest torque holds over several points."""
        greatest = max(torque for _speed, torque in self.points)
        speeds = [speed for speed, torque in self.points if torque == greatest]
        return (speeds[0] + speeds[-1]) / 2

    def torque_at(self, speed_rpm: float) -> float:
        first, last = self._speeds[0], self._speeds[-1]
        if not (at_least(speed_rpm, first) and at_most(speed_rpm, last)):
            raise refusal(
                self._path,
                _("The full-load curve spans {first} to {last} min⁻¹ and does not reach {speed_rpm:.0f} min⁻¹.").format(
                    first=plain(first), last=plain(last), speed_rpm=speed_rpm
                ),
            )
        upper = min(max(bisect_left(self._speeds, speed_rpm), 1), len(self.points) - 1)
        (n1, m1), (n2, m2) = self.points[upper - 1 : upper + 1]
        return m1 + (m2 - m1) * (speed_rpm - n1) / (n2 - n1)

    def power_at(self, speed_rpm: float) -> float:
        return shaft_power(speed_rpm, self.torque_at(speed_rpm))

    def n_lo(self, max_power_kw: float | None = None) -> float:
        """The lowest speed with 50 % of the maximum power: the declared one, else the curve's."""
        return self._first_speed_with(LOW_SPEED_POWER_PCT, max_power_kw, self._turning, _STARTS_TOO_LATE)

    def n_hi(self, max_power_kw: float | None = None) -> float:
        """The highest speed with 70 % of the maximum power."""
        speeds = self._turning[::-1]
        return self._first_speed_with(HIGH_SPEED_POWER_PCT, max_power_kw, speeds, _ENDS_TOO_EARLY)

    def _first_speed_with(
        self, share_pct: float, max_power_kw: float | None, speeds: list[float], too_short: str
    ) -> float:
        maximum = max_power_kw or self.max_power_kw
        level, edge = maximum * share_pct / 100, self.power_at(speeds[0])
        if not at_most(edge, level):
            found = beyond(100 * edge / maximum, share_pct)
            raise refusal(self._path, too_short.format(speed=plain(speeds[0]), found=found, share=plain(share_pct)))
        for under, over in pairwise(speeds):
            if self.power_at(over) >= level:
                for _halving in range(_HALVINGS):
                    middle = (under + over) / 2
                    under, over = (under, middle) if self.power_at(middle) >= level else (middle, over)
                return over
        raise refusal(
            self._path,
            _("The full-load curve never reaches {share_pct} % of the declared {maximum} kW.").format(
                share_pct=plain(share_pct), maximum=plain(maximum)
            ),
        )


@dataclass(frozen=True)
class Curve:
    """A full-load curve as (min⁻¹, N·m), with the headings of the columns it was read from."""

    points: list[tuple[float, float]]
    speed_column: str
    torque_column: str
    cells: str = ""
    notes: tuple[str, ...] = ()
