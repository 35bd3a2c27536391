"""Deterioration factors from a durability test (R96 Annex 4, Appendix 5; Regulation (EU) 2017/654 Annex III)."""

from collections.abc import Iterator, Mapping
from dataclasses import asdict, dataclass, field
from decimal import Decimal
from math import isfinite
from statistics import linear_regression
from typing import Any, Literal

from emissions.editions import EDITIONS, Edition, EngineFacts, Level
from emissions.editions.requirements import Durability
from emissions.figures import at_least, at_most, beyond, plain, significant
from emissions.formulas.results import joint_additive_factor
from emissions.language import gettext as _
from emissions.pollutants import unit_of
from emissions.problems import listing, refusal
from emissions.record.declared import factor_names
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
    pn: float | None = amount(_("Particle number"), unit_of("PN"), "PN", alias="PN", le=1e17)


class DurabilityStudy(Part):
    edition: str | None = item(_("Edition"), description=_("That of the cycle when left out."))
    cycle: str = item(_("Cycle"), required=True, description=_("Of the NRTC, only the hot runs count."))
    net_power_kw: float = positive(_("Net power"), "kW", le=20_000, required=True)
    level: str | None = item(_("Level"), description=_("Needed only for a generating set of category NRG."))
    aftertreatment: bool = item(_("Exhaust after-treatment"), default=False)
    kind: Literal["multiplicative", "additive"] | None = item(
        _("Kind of factors"),
        {"multiplicative": _("Multiplicative"), "additive": _("Additive")},
        description=_("Stage V only. They multiply, unless the authority has approved additive ones."),
    )
    acceleration_factor: float = positive(
        _("Acceleration factor"),
        le=100,
        default=1.0,
        description=_("Hours of use that one test hour stands for; 1 when left out."),
    )
    tests: list[DurabilityPoint] = item(_("Emission tests"), required=True, min_length=2, max_length=1000)
    other_tests: list[DurabilityPoint] | None = item(
        _("Stage V: emission tests on the other cycle (NRTC or NRSC)"), max_length=1000
    )


@dataclass(frozen=True)
class Trend:
    """One pollutant's line. `points` are (hours of use, result); `factor` is floored, `unfloored` not."""

    points: list[tuple[float, float]]
    slope_per_h: float
    start: float
    end: float
    unfloored: float
    factor: float


@dataclass(frozen=True)
class CycleFactors:
    """`source` is the cycle whose lines gave the factors."""

    trends: dict[str, Trend]
    deterioration: dict[str, Any]
    source: str


@dataclass(frozen=True)
class DurabilityResult:
    """`deterioration` is ready to go into a record or an application. It and `trends` are of the study's cycle.

    Under Stage V, `cycles` has them for the NRSC and the NRTC, as far as each was tested.
    """

    kind: str
    period_h: float
    tested_h: float
    trends: dict[str, Trend]
    deterioration: dict[str, Any]
    warnings: list[str]
    clause: str = CLAUSE
    cycles: dict[str, CycleFactors] = field(default_factory=dict)

    def as_dict(self) -> dict[str, Any]:
        return asdict(self)


def durability_period_h(durability: Durability, net_power_kw: float, *, constant_speed: bool) -> float:
    fitting = (each for each in durability.periods if each.constant_speed in (None, constant_speed))
    return float(next(each.hours for each in fitting if each.band.contains(net_power_kw)))


@dataclass(frozen=True)
class _Terms:
    """What the law makes of a study's engine."""

    study: DurabilityStudy
    durability: Durability
    level: Level
    limits: Mapping[str, float]
    kind: str
    period_h: float

    def hours(self, key: str) -> list[float]:
        return [test.hours * self.study.acceleration_factor for test in getattr(self.study, key)]


@also_called("data", "study")
def deterioration_factors(data: Mapping[str, Any]) -> DurabilityResult:
    """A least-squares line through each pollutant, read at the start and end of the period.

    `data` has the fields of `DurabilityStudy`. Raises `RecordError`.
    """
    study = validated(DurabilityStudy, data)
    terms = _terms(study)
    own, other = ("NRTC", "NRSC") if study.cycle == "NRTC" else ("NRSC", "NRTC")
    keys = {own: "tests"} | ({other: "other_tests"} if study.other_tests else {})
    trends = {cycle: _trends(terms, key) for cycle, key in keys.items()}
    counts = {cycle: len(set(terms.hours(key))) for cycle, key in keys.items()}
    # A cycle run only at the two ends takes the factors of the one run at every point, Annex III, 3.2.5.3.
    fullest = max(counts, key=counts.__getitem__)
    sources = {cycle: fullest if count == 2 < counts[fullest] else cycle for cycle, count in counts.items()}
    cycles = {cycle: CycleFactors(trends[cycle], _factors(terms, trends[by]), by) for cycle, by in sources.items()}
    warnings = [text for by in dict.fromkeys(sources.values()) for text in _warnings(terms, terms.hours(keys[by]))]
    warnings += [text for cycle in keys for text in _over_the_limits(terms, cycle, trends[cycle])]
    return DurabilityResult(
        terms.kind,
        terms.period_h,
        max(hour for key in keys.values() for hour in terms.hours(key)),
        trends[own],
        cycles[own].deterioration,
        list(dict.fromkeys(warnings)),
        terms.durability.clause,
        cycles if terms.level.tests else {},
    )


def _edition_of(study: DurabilityStudy) -> Edition:
    having = [edition for edition in EDITIONS.values() if edition.durability]
    named = [edition for edition in having if study.edition in (None, edition.name)]
    if not named:
        names = listing((edition.name for edition in having), "or")
        raise refusal("edition", _("Deterioration factors belong to the edition {having}.").format(having=names))
    if edition := next((edition for edition in named if study.cycle in edition.cycles), None):
        return edition
    cycles = listing((cycle for edition in named for cycle in edition.cycles), "or")
    raise refusal("cycle", _("The cycle must be {cycles}.").format(cycles=cycles))


def _level_of(study: DurabilityStudy, edition: Edition) -> Level:
    power = study.net_power_kw
    banded = [each for each in edition.levels if each.needs_deterioration and each.band and each.band.contains(power)]
    if not banded:
        text = _("A net power of {power} kW (net_power_kw) is in no band that takes deterioration factors.")
        raise refusal("net_power_kw", text.format(power=plain(power)))
    running = [each for each in banded if any(study.cycle in names for names in edition.tests_of(each.name).values())]
    if not running:
        text = _("An engine of {power} kW does not run the cycle {cycle} (cycle).")
        raise refusal("cycle", text.format(power=plain(power), cycle=study.cycle))
    if level := next((each for each in running if study.level in (None, each.name)), None):
        return level
    text = _("For this power and cycle, the level (level) must be {levels}.")
    raise refusal("level", text.format(levels=listing((each.name for each in running), "or")))


def _terms(study: DurabilityStudy) -> _Terms:
    edition = _edition_of(study)
    durability, level = edition.durability, _level_of(study, edition)
    assert durability is not None
    # A law that assigns factors leaves the kind to the manufacturer.
    kind = "multiplicative" if study.aftertreatment or durability.assigned else "additive"
    if study.kind not in (None, kind) and not durability.assigned:
        text = _("Under {edition} the after-treatment decides the kind of factors (kind).")
        raise refusal("kind", text.format(edition=edition.name))
    if study.other_tests and len(level.tests) < 2:
        raise refusal("other_tests", _("This engine runs one cycle only, so it has no other tests (other_tests)."))
    constant_speed = edition.cycles[study.cycle].constant_speed
    period_h = durability_period_h(durability, study.net_power_kw, constant_speed=constant_speed)
    limits = edition.limits(level.name, study.cycle, EngineFacts(study.net_power_kw))
    return _Terms(study, durability, level, limits, study.kind or kind, period_h)


def _trends(terms: _Terms, key: str) -> dict[str, Trend]:
    hours, trends = terms.hours(key), {}
    if max(hours) - min(hours) < 1:
        text = _("The emission tests ({key}) must be at different hours of service accumulation.")
        raise refusal(key, text.format(key=key))
    for name in factor_names("multiplicative", terms.level):
        values = [getattr(test, name.lower()) for test in getattr(terms.study, key)]
        if None in values:
            path, row = f"{key}.{values.index(None)}.{name}", values.index(None) + 1
            text = _("{pollutant} of emission test {row} ({path}) is missing: this engine has a limit on it.")
            raise refusal(path, text.format(pollutant=name, row=row, path=path))
        trends[name] = _trend(terms, key, name, hours, [_as_expressed(terms, name, value) for value in values])
    return trends


def _as_expressed(terms: _Terms, pollutant: str, value: float) -> float:
    if (least := terms.durability.limit_decimals) is None or pollutant == "PN":
        return value
    limit = plain(terms.limits.get(pollutant) or terms.limits["HC+NOx"])
    return float(round(Decimal(plain(value)), max(int(least), len(limit.partition(".")[2])) + 1))


def _trend(terms: _Terms, key: str, pollutant: str, hours: list[float], values: list[float]) -> Trend:
    slope, start = linear_regression(hours, values)
    end, points = start + slope * terms.period_h, sorted(zip(hours, values, strict=True))
    if terms.kind == "additive":
        return Trend(points, slope, start, end, end - start, max(end - start, 0.0))
    if start <= 0 or not isfinite(end / start):
        text = _("The {pollutant} line starts at {start} {unit}, from which no multiplicative factor can be formed.")
        raise refusal(key, text.format(pollutant=pollutant, start=significant(start, 3), unit=unit_of(pollutant)))
    return Trend(points, slope, start, end, end / start, max(end / start, 1.0))


def _factors(terms: _Terms, trends: Mapping[str, Trend]) -> dict[str, Any]:
    factors = {name: trend.factor for name, trend in trends.items()}
    factors["HC+NOx"] = float(joint_additive_factor(factors["HC"], factors["NOx"]))
    return {"kind": terms.kind} | {name: factors[name] for name in factor_names(terms.kind, terms.level)}


def _warnings(terms: _Terms, hours: list[float]) -> Iterator[str]:
    durability, period_h, first, last = terms.durability, terms.period_h, min(hours), max(hours)
    share, points, fastest = durability.least_tested_share, durability.least_points, durability.most_acceleration
    if not at_least(last, share * period_h):
        text = _("The test covers {last} h, less than a quarter of the durability period of {period_h} h ({clause}).")
        yield text.format(last=plain(last), period_h=plain(period_h), clause=share.clause)
    if first > _LATE_START_SHARE * last:
        text = _(
            "The first emission test is at {first} h; one is due after run-in and before any service accumulation "
            "({clause})."
        )
        yield text.format(first=plain(first), clause=(points or share).clause)
    if points and len(set(hours)) < points and not at_least(last, period_h):
        text = _("A test shorter than the durability period needs a point in its middle too ({clause}).")
        yield text.format(clause=points.clause)
    if fastest and not at_most(terms.study.acceleration_factor, fastest):
        text = _("An acceleration of more than {most} needs a method that the authority has agreed ({clause}).")
        yield text.format(most=plain(fastest), clause=fastest.clause)


def _over_the_limits(terms: _Terms, cycle: str, trends: Mapping[str, Trend]) -> Iterator[str]:
    text = _("{cycle}: the {pollutant} line reaches {value} {unit}, over the limit of {limit} for {level} ({clause}).")
    clause = terms.durability.limits_clause
    for name, limit in terms.limits.items() if clause else ():
        parts = [trends[part] for part in name.split("+")]
        highest = max(sum(each.start for each in parts), sum(each.end for each in parts))
        if not at_most(highest, limit):
            words = {"value": beyond(highest, limit), "unit": unit_of(name), "limit": significant(limit, 3)}
            yield text.format(cycle=cycle, pollutant=name, level=terms.level.name, clause=clause, **words)
