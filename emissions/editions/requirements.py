"""The shapes in which an edition states its methods, constants and tolerances."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from emissions.editions.levels import PowerBand
from emissions.language import gettext as _
from emissions.legal import Bounds, Legal

Formula = Callable[..., float]


@dataclass(frozen=True)
class Methods:
    """What the text offers. `dry_to_wet` maps the record's choice to the variant it means here."""

    exhaust_flows: tuple[str, ...]
    samplings: tuple[str, ...]
    dry_to_wet: Mapping[str, str]
    filters: tuple[str, ...]
    dry_gases: tuple[str, ...] = ("CO", "CO2", "HC", "NOx")
    nox_corrections: tuple[str, ...] = ("standard",)
    volume_dilutions: tuple[str, ...] = ()
    engine_fuels: tuple[str, ...] = ("diesel",)
    backup_filter: bool = True
    repeat_cycles: bool = False
    dry_tracers: tuple[str, ...] = ("raw", "dilute", "air")


@dataclass(frozen=True)
class Formulas:
    """The variants in which the texts differ. `atmospheric` goes by gas fuel, else aspiration."""

    atmospheric: Mapping[str, Formula]
    counted_power: Formula
    setting: Formula
    nox_a: Formula | None = None
    nox_b: Formula | None = None
    nox_factor: Formula | None = None
    intermediate_speed: Formula | None = None
    particulate_humidity: Formula | None = None
    dilution_water_is_mixed: bool = False
    stoichiometric_from_fuel: bool = False
    # By pollutant, how its final value is rounded.
    rounded: Mapping[str, Formula] = field(default_factory=dict)


@dataclass(frozen=True)
class Constants:
    """`by_mass` and `by_volume` turn a concentration and a flow into g/h."""

    by_mass: Mapping[str, Legal]
    by_volume: Mapping[str, Legal]
    stoichiometric: Mapping[str, Legal]
    default_h_to_c: Legal
    carbon_balance: Legal | None = None
    fixed_h_to_c: Legal | None = None
    dry_volume_per_fuel: Legal | None = None
    wet_volume_per_fuel: Legal | None = None


def coefficients(clause: str, symbol: str, **values: float) -> dict[str, Legal]:
    return {
        gas: Legal(value, clause, _("Mass coefficient for {gas}").format(gas=gas), symbol)
        for gas, value in values.items()
    }


@dataclass(frozen=True)
class Tolerances:
    """The thresholds of the run itself. None: the text has no such requirement."""

    atmospheric_factor: Bounds
    speed_rpm: Legal
    torque_pct: Legal
    mode_length_s: Legal
    idle_length_s: Legal
    averaging_s: Legal
    effective_weight: Legal
    idle_effective_weight: Legal
    drift_pct: Legal
    fuel_temp_k: Bounds | None = None
    filter_temp_k: Legal | None = None
    equivalence_pct: Legal | None = None
    equivalence_cycles: Legal | None = None
    speed_pct_of_rated: Legal | None = None
    idle_speed_as_declared: bool = False
    torque_is_averaged: bool = False
    fuel_temp_as_declared: bool = False
    drift_is_of_full_scale: bool = False
    span_gas_pct: Bounds | None = None
    verification_pct: Legal | None = None
    sampling_s: Legal | None = None
    long_sampling_s: Legal | None = None
    sampling_s_per_weight: Legal | None = None
    sampling_end_s: Legal | None = None
    dilution_ratio: Legal | None = None
    dilution_flow_pct: Legal | None = None
    sample_proportion_pct: Legal | None = None
    # The filter methods with which a partial-flow sample must keep that steady within a mode.
    steady_sample_filters: tuple[str, ...] = ()
    double_diluted_temp_k: Bounds | None = None
    low_range_pct: Legal | None = None
    auxiliaries_pct: Legal | None = None
    background_co2_ppm: Legal | None = None
    background_nox_ppm: Legal | None = None
    unfiltered_backgrounds: Legal | None = None
    nox_control_pct: Legal | None = None
    declared_speed_pct: Legal | None = None


@dataclass(frozen=True)
class FilterLoading:
    """The recommended least loading by stain diameter, and what is measured against it."""

    by_stain_mm: Mapping[int, Legal]
    reference_change_pct: Legal
    reference_pair_change_pct: Legal | None = None
    reference_unremarked_pct: Legal | None = None
    balance_precision_pct: Legal | None = None
    balance_resolution_pct: Legal | None = None
    chamber_disturbance_min: Legal | None = None


def loadings(clause: str, by_stain_mm: Mapping[int, float]) -> dict[int, Legal]:
    return {stain: Legal(mg, clause) for stain, mg in by_stain_mm.items()}


@dataclass(frozen=True)
class Rule:
    """A field of the record that must lie within bounds.

    With `less`, the bounds are on its difference from that other field; with `per_cent_of`, on its
    share of it. A value outside `bounds` but within `tolerated` gives a warning. `when` names a
    circumstance (see `emissions.checks.laboratory`) without which the rule does not apply.
    """

    field: str
    bounds: Bounds
    tolerated: Bounds | None = None
    when: str = ""
    less: str = ""
    per_cent_of: str = ""


def rule(
    field: str,
    low: float | None,
    high: float | None,
    clause: str,
    *,
    advisory: bool = False,
    when: str = "",
    less: str = "",
    per_cent_of: str = "",
) -> Rule:
    """An `advisory` rule only ever warns; one without bounds asks that the value is recorded."""
    tolerated = Bounds(None, None, clause) if advisory else None
    return Rule(field, Bounds(low, high, clause), tolerated, when, less, per_cent_of)


@dataclass(frozen=True)
class ReferenceFuel:
    """Sulphur within `adjusted_sulphur_pct`, its upper end excluded, adjusts PT for an approval.

    Without one of the `recorded` properties, the fuel is not checked.
    """

    clause: str
    rules: tuple[Rule, ...]
    bans_additives: bool = False
    approval_only: bool = False
    recorded: tuple[str, ...] = ("fuel.cetane", "fuel.sulphur_pct")
    adjusted_sulphur_pct: Bounds | None = None
    nominal_sulphur_pct: Legal | None = None


def fuel_rules(clause: str, **table: tuple[float | None, float | None]) -> tuple[Rule, ...]:
    return tuple(rule(f"fuel.{name}", low, high, clause) for name, (low, high) in table.items())


class Period(NamedTuple):
    """An emission durability period. Without `constant_speed` it is that of every engine in the band."""

    band: PowerBand
    hours: Legal
    constant_speed: bool | None = None


@dataclass(frozen=True)
class Durability:
    """How a study gives factors (`clause`), and the multiplicative ones that may stand in for it.

    Of the `periods`, the first that fits holds. A threshold that is None is not in the text.
    """

    clause: str
    periods: tuple[Period, ...]
    least_tested_share: Legal
    assigned: Mapping[str, Legal] = field(default_factory=dict)
    # For a test shorter than the period.
    least_points: Legal | None = None
    most_acceleration: Legal | None = None
    # Each result is rounded to its limit's decimals, which are at least these, and one more.
    limit_decimals: Legal | None = None
    # Where the text holds both ends of the line to the limits.
    limits_clause: str = ""


class RegressionTolerance(NamedTuple):
    """What one regression must meet. Of an absolute size and a per cent share, the greater holds."""

    slope: Bounds
    r2: Bounds
    se: Legal | None = None
    se_share: Legal | None = None
    intercept: Legal | None = None
    intercept_share: Legal | None = None

    def bounds(self, se_base: float, intercept_base: float) -> dict[str, Bounds]:
        """By statistic. The bases are what the shares are taken of."""
        se = max(self.se or 0, (self.se_share or 0) * se_base / 100)
        intercept = max(self.intercept or 0, (self.intercept_share or 0) * intercept_base / 100)
        return {
            "slope": self.slope,
            "intercept": Bounds(-intercept, intercept, self.slope.clause),
            "se": Bounds(None, se, self.slope.clause),
            "r2": self.r2,
        }


class CycleValidation(NamedTuple):
    """How closely an engine must follow a reference cycle. `regressions` is by speed, torque and power."""

    work_deviation_pct: Bounds
    regressions: Mapping[str, RegressionTolerance]
    shift_clause: str
    stall_clause: str
