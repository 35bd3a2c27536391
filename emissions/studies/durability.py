"""Deterioration factors from a durability test (R96 Annex 4, Appendix 5)."""

from collections.abc import Mapping
from dataclasses import asdict, dataclass
from math import isfinite
from statistics import linear_regression
from typing import Any

from emissions.editions import EDITIONS, find_edition
from emissions.editions.requirements import Durability
from emissions.figures import at_least, at_most, plain, significant
from emissions.formulas.results import joint_additive_factor
from emissions.language import gettext as _
from emissions.pollutants import ALWAYS_MEASURED
from emissions.problems import listing, refusal
from emissions.record.fields import Part, amount, item, positive
from emissions.record.messages import also_called, validated
from emissions.record.steady import specific_emission

CLAUSE = "R96 Annex 4, Appendix 5, 1.1.1.3"
# A first test later than this share of the test's length was hardly "before any service accumulation".
_LATE_START_SHARE = 0.1


class DurabilityPoint(Part):
    hours: float = amount(_("Service accumulation"), "h", le=100_000, required=True)
    co: float = specific_emission("CO")
    hc: float = specific_emission("HC")
    nox: float = specific_emission("NOx")
    pt: float = specific_emission("PT")


class DurabilityStudy(Part):
    edition: str = item(_("Edition"), default="R96/02")
    cycle: str = item(_("Cycle"), required=True)
    net_power_kw: float = positive(_("Net power"), "kW", le=20_000, required=True)
    aftertreatment: bool = item(_("Exhaust after-treatment"), default=False)
    acceleration_factor: float = positive(
        _("Acceleration factor"),
        le=100,
        default=1.0,
        description=_("Hours of use that one test hour stands for; 1 when left out."),
    )
    tests: list[DurabilityPoint] = item(_("Emission tests"), required=True, min_length=2, max_length=1000)


@dataclass(frozen=True)
class Trend:
    """One pollutant's line. `points` are (hours of use, g/kWh); `factor` is floored, `unfloored` not."""

    points: list[tuple[float, float]]
    slope_per_h: float
    start: float
    end: float
    unfloored: float
    factor: float


@dataclass(frozen=True)
class DurabilityResult:
    """`deterioration` is ready to go into a record or an application."""

    kind: str
    period_h: float
    tested_h: float
    trends: dict[str, Trend]
    deterioration: dict[str, Any]
    warnings: list[str]
    clause: str = CLAUSE

    def as_dict(self) -> dict[str, Any]:
        return asdict(self)


def durability_period_h(durability: Durability, net_power_kw: float, *, constant_speed: bool) -> float:
    if not at_most(net_power_kw, durability.small_up_to_kw):
        return float(durability.large_h)
    return float(durability.small_constant_speed_h if constant_speed else durability.small_h)


@also_called("data", "study")
def deterioration_factors(data: Mapping[str, Any]) -> DurabilityResult:
    """A least-squares line through each pollutant, read at the start and end of the period.

    `data` has the fields of `DurabilityStudy`. Raises `RecordError`.
    """
    study = validated(DurabilityStudy, data)
    durability = _durability_of(study)
    hours = [test.hours * study.acceleration_factor for test in study.tests]
    if max(hours) - min(hours) < 1:
        raise refusal("tests", _("The emission tests (tests) must be at different hours of service accumulation."))
    constant_speed = EDITIONS[study.edition].cycles[study.cycle].constant_speed
    period = durability_period_h(durability, study.net_power_kw, constant_speed=constant_speed)
    trends = {name: _trend(study, name, hours, period) for name in ALWAYS_MEASURED}
    factors = {name: trend.factor for name, trend in trends.items()}
    kind = "multiplicative" if study.aftertreatment else "additive"
    if kind == "additive":
        joint = float(joint_additive_factor(factors["HC"], factors["NOx"]))
        factors = {"CO": factors["CO"], "HC+NOx": joint, "PT": factors["PT"]}
    warnings = _warnings(durability, hours, period)
    return DurabilityResult(kind, period, max(hours), trends, {"kind": kind, **factors}, warnings)


def _durability_of(study: DurabilityStudy) -> Durability:
    edition = find_edition(study.edition)
    if edition is None or edition.durability is None:
        having = listing(name for name, known in EDITIONS.items() if known.durability)
        raise refusal("edition", _("Deterioration factors belong to the edition {having}.").format(having=having))
    if study.cycle not in edition.cycles:
        raise refusal("cycle", _("The cycle must be {cycles}.").format(cycles=listing(edition.cycles, "or")))
    bands = [level.band for level in edition.levels if level.needs_deterioration and level.band]
    if not any(band.contains(study.net_power_kw) for band in bands):
        power = plain(study.net_power_kw)
        raise refusal(
            "net_power_kw",
            _("A net power of {power} kW (net_power_kw) is in no band that takes deterioration factors.").format(
                power=power
            ),
        )
    return edition.durability


def _trend(study: DurabilityStudy, pollutant: str, hours: list[float], period_h: float) -> Trend:
    values = [getattr(test, pollutant.lower()) for test in study.tests]
    slope, start = linear_regression(hours, values)
    end, points = start + slope * period_h, sorted(zip(hours, values, strict=True))
    if not study.aftertreatment:
        return Trend(points, slope, start, end, end - start, max(end - start, 0.0))
    if start <= 0 or not isfinite(end / start):
        raise refusal(
            "tests",
            _(
                "The {pollutant} line starts at {start} g/kWh, from which no multiplicative factor can be formed."
            ).format(pollutant=pollutant, start=significant(start, 3)),
        )
    return Trend(points, slope, start, end, end / start, max(end / start, 1.0))


def _warnings(durability: Durability, hours: list[float], period_h: float) -> list[str]:
    share, first, last = durability.least_tested_share, min(hours), max(hours)
    warnings = []
    if not at_least(last, share * period_h):
        warnings.append(
            _(
                "The test covers {last} h, less than a quarter of the durability period of {period_h} h ({clause})."
            ).format(last=plain(last), period_h=plain(period_h), clause=share.clause)
        )
    if first > _LATE_START_SHARE * last:
        warnings.append(
            _(
                "The first emission test is at {first} h; one is due after run-in and before any service accumulation "
                "({clause})."
            ).format(first=plain(first), clause=share.clause)
        )
    return warnings
