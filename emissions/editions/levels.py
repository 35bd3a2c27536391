"""Test cycles, power bands and limits."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from math import inf
from typing import Any, NamedTuple

from emissions.figures import at_least, at_most, below, plain
from emissions.language import gettext as _
from emissions.legal import Legal
from emissions.pollutants import unit_of

IDLE = "idle"
# As they stand within a sentence.
SPEED_NAMES = {
    IDLE: _("idle speed"),
    "intermediate": _("intermediate speed"),
    "rated": _("rated speed"),
    "test": _("100 % speed"),
    **{letter: _("speed {letter}").format(letter=letter) for letter in "ABC"},
}


class CycleMode(NamedTuple):
    number: int
    speed: str
    load_pct: Legal
    weight: Legal


@dataclass(frozen=True)
class Cycle:
    """A transient cycle has no modes."""

    name: str
    title: str
    clause: str
    modes: tuple[CycleMode, ...] = ()
    control_points: int = 0
    constant_speed: bool = False
    # The `emissions.procedures.Procedure` that evaluates it, as "module:NAME".
    procedure: str = "emissions.steady.procedure:STEADY"
    # Further legal values, in the shape that its procedure reads.
    rules: Any = field(default=None, hash=False)
    has_setpoints: bool = True

    @property
    def speeds(self) -> tuple[str, ...]:
        """The test speeds other than idle."""
        return tuple(dict.fromkeys(mode.speed for mode in self.modes if mode.speed != IDLE))


def cycle_modes(clause: str, *rows: tuple[str, float, float]) -> tuple[CycleMode, ...]:
    """Modes from the rows of a cycle's table: speed, per cent load, weighting factor."""
    return tuple(
        CycleMode(
            number, speed, Legal(load, clause, _("Load"), "L", "%"), Legal(weight, clause, _("Weighting factor"), "WF")
        )
        for number, (speed, load, weight) in enumerate(rows, start=1)
    )


@dataclass(frozen=True)
class PowerBand:
    low_kw: float
    high_kw: float | None
    clause: str
    high_included: bool = False
    low_included: bool = True

    def contains(self, power_kw: float) -> bool:
        under = at_most if self.high_included else below
        over = at_least(power_kw, self.low_kw) if self.low_included else below(self.low_kw, power_kw)
        return over and (self.high_kw is None or under(power_kw, self.high_kw))

    def __str__(self) -> str:
        if self.high_kw is None:
            return f"P {'≥' if self.low_included else '>'} {plain(self.low_kw)} kW"
        sign = "≤" if self.high_included else "<"
        return f"{plain(self.low_kw)} ≤ P {sign} {plain(self.high_kw)} kW"


class EngineFacts(NamedTuple):
    """What a limit can depend on."""

    net_power_kw: float
    fuel: str = "diesel"
    cylinder_cm3: float | None = None
    rated_speed_rpm: float | None = None
    hand_start: bool = False
    across_ranges: bool = False


@dataclass(frozen=True)
class Limits:
    """Limits, and when they apply. Of a level's entries, a later one overrides an earlier."""

    values: Mapping[str, Legal]
    cycle: str | None = None
    purpose: str | None = None
    when: Callable[[EngineFacts], bool] | None = None


def limit_values(clause: str, values: Mapping[str, float], *, unconfirmed: str = "") -> dict[str, Legal]:
    return {
        name: Legal(
            value,
            clause,
            _("Limit for {pollutant}").format(pollutant=name),
            "L",
            unit_of(name),
            unconfirmed=unconfirmed,
        )
        for name, value in values.items()
    }


@dataclass(frozen=True)
class Level:
    """A power band or a row of limits. The rows of `R96/00` have no name: power alone decides.

    `tests` names each test that an engine must pass, with the cycles that can serve for it. An application chooses
    among those of the first. Left empty, it is one test on any cycle of the edition.
    `fuel_parts` lists the reference fuels allowed, the default first.
    A family may span the power ranges of levels that share a `category`.
    """

    name: str | None
    limits: tuple[Limits, ...]
    band: PowerBand | None = None
    needs_deterioration: bool = False
    fuel_parts: tuple[int, ...] = (1,)
    tests: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    category: str = ""

    def is_as_strict_as(self, other: "Level") -> bool:
        """True if an engine that meets these limits meets the other level's too. Exceptions for some engines aside."""
        own = self.limits[0].values
        return all(
            at_most(own.get(name) or sum(own.get(part, inf) for part in name.split("+")), limit)
            for name, limit in other.limits[0].values.items()
        )
