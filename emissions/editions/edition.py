"""One edition of a law."""

from collections.abc import Mapping
from dataclasses import dataclass

from emissions.editions.levels import Cycle, EngineFacts, Level
from emissions.editions.requirements import (
    Constants,
    Durability,
    FilterLoading,
    Formula,
    Formulas,
    Methods,
    ReferenceFuel,
    Rule,
    Tolerances,
)
from emissions.legal import Legal


@dataclass(frozen=True)
class Edition:
    """`law` is the key of the law that approves under it. `paragraphs` cites each formula's topic.

    `rules` holds the laboratory's rules by group. Of two levels for one power, the stricter comes later.
    """

    name: str
    title: str
    law: str
    series: str
    supplement: str
    cycles: Mapping[str, Cycle]
    levels: tuple[Level, ...]
    methods: Methods
    formulas: Formulas
    constants: Constants
    tolerances: Tolerances
    rules: Mapping[str, tuple[Rule, ...]]
    fuels: Mapping[int, ReferenceFuel]
    paragraphs: Mapping[str, str]
    # Its calibration schedule, as "module:NAME".
    calibration: str
    loading: FilterLoading | None = None
    durability: Durability | None = None
    # Further legal values of all its cycles, in the shape that their procedures read.
    conditions: object = None

    @property
    def level_names(self) -> tuple[str, ...]:
        return tuple(level.name for level in self.levels if level.name)

    def level_named(self, name: str | None) -> Level | None:
        """The first level of that name, whatever the power."""
        return next((level for level in self.levels if level.name == name), None)

    def tests_of(self, level: str | None) -> Mapping[str, tuple[str, ...]]:
        """The tests that the level requires by name, each with the cycles that can serve for it."""
        found = self.level_named(level)
        return found.tests if found and found.tests else {"emissions": tuple(self.cycles)}

    def cycles_to_choose(self, level: str | None) -> tuple[str, ...]:
        return next(iter(self.tests_of(level).values()))

    def required_tests(self, level: str | None, chosen_cycle: str) -> dict[str, str]:
        """The cycle of each test that the level requires, by the test's name."""
        tests = self.tests_of(level).items()
        return {name: chosen_cycle if chosen_cycle in cycles else cycles[0] for name, cycles in tests}

    def level_for(self, name: str | None, net_power_kw: float, across_ranges: bool = False) -> Level | None:
        """The level of that name, provided that the power fits it.

        In a family `across_ranges`, the power may also fit a level of the same category that is no stricter.
        """
        fitting = [level for level in self.levels if level.band is None or level.band.contains(net_power_kw)]
        if across_ranges and (named := self.level_named(name)) and named.category:
            covers = any(own.category == named.category and named.is_as_strict_as(own) for own in fitting)
            return named if covers else None
        return next((level for level in fitting if level.name == name), None)

    def limits(self, level: str | None, cycle: str, engine: EngineFacts, purpose: str = "approval") -> dict[str, Legal]:
        """The limits by pollutant; with `purpose="cop"`, those for conformity of production."""
        found = self.level_for(level, engine.net_power_kw, engine.across_ranges)
        if found is None:
            raise ValueError(f"{self.name} has no level {level} for {engine.net_power_kw} kW.")
        limits: dict[str, Legal] = {}
        for entry in found.limits:
            fits = entry.cycle in (None, cycle) and entry.purpose in (None, purpose)
            if fits and (entry.when is None or entry.when(engine)):
                limits |= entry.values
        return limits

    def atmospheric_formula(self, fuel: str, aspiration: str) -> Formula:
        variants = self.formulas.atmospheric
        return variants.get(fuel) or variants[aspiration]
