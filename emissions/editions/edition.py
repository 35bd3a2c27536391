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
    """`paragraphs` cites each formula's topic; `rules` holds the laboratory's, by group."""

    name: str
    title: str
    regulation: str | None
    series: str
    supplement: str
    cycles: Mapping[str, Cycle]
    levels: tuple[Level, ...]
    methods: Methods
    formulas: Formulas
    constants: Constants
    tolerances: Tolerances
    loading: FilterLoading
    rules: Mapping[str, tuple[Rule, ...]]
    fuels: Mapping[int, ReferenceFuel]
    paragraphs: Mapping[str, str]
    # Its calibration schedule, as "module:NAME".
    calibration: str
    durability: Durability | None = None

    @property
    def level_names(self) -> tuple[str, ...]:
        return tuple(level.name for level in self.levels if level.name)

    def level_for(self, name: str | None, net_power_kw: float) -> Level | None:
        """The level of that name, provided that the power fits it."""
        for level in self.levels:
            if level.name == name and (level.band is None or level.band.contains(net_power_kw)):
                return level
        return None

    def limits(self, level: str | None, cycle: str, engine: EngineFacts, purpose: str = "approval") -> dict[str, Legal]:
        """The limits by pollutant; with `purpose="cop"`, those for conformity of production."""
        found = self.level_for(level, engine.net_power_kw)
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
