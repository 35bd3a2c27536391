"""Conformity of production: a sample of engines against a limit.

The limits are `edition.limits(..., purpose="cop")`; the values are each engine's final ones.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from math import isfinite, sqrt
from statistics import fmean, stdev

from emissions.figures import at_most
from emissions.legal import Legal

CLAUSE = "R96 7.4.2.2; 88/77/EEC Annex I, 8.3.1.2"
# R96's scan has lost the values for 11 to 19 engines; the Directive prints the same table.
_UP_TO_10 = (0.973, 0.613, 0.489, 0.421, 0.376, 0.342, 0.317, 0.296, 0.279)
_FROM_11 = (0.265, 0.253, 0.242, 0.233, 0.224, 0.216, 0.210, 0.203, 0.198)
_FACTORS = {size: Legal(k, CLAUSE) for size, k in enumerate(_UP_TO_10 + _FROM_11, start=2)}
_LARGE_SAMPLE_FACTOR = Legal(0.860, CLAUSE)


@dataclass(frozen=True)
class SampleStatistic:
    mean: float
    s: float
    k: float
    value: float
    limit: float

    @property
    def conforms(self) -> bool:
        return at_most(self.value, self.limit)


def statistical_factor(size: int) -> float:
    """
    >>> statistical_factor(3), statistical_factor(25)
    (0.613, 0.172)
    """
    if size < min(_FACTORS):
        raise ValueError("A sample has at least two engines.")
    return float(_FACTORS.get(size) or _LARGE_SAMPLE_FACTOR / sqrt(size))


def sample_statistic(values: Sequence[float], limit: float) -> SampleStatistic:
    """x̄ + k·S, with S the sample standard deviation."""
    k = statistical_factor(len(values))
    if not all(isfinite(value) for value in values):
        raise ValueError("Every result of the sample must be a finite number.")
    mean, s = fmean(values), stdev(float(value) for value in values)
    return SampleStatistic(mean, s, k, mean + k * s, float(limit))


def sample_statistics(finals: Sequence[Mapping[str, float]], limits: Mapping[str, float]) -> dict[str, SampleStatistic]:
    """For each limit, so for HC + NOx as one where they share a limit."""
    return {name: sample_statistic([final[name] for final in finals], limit) for name, limit in limits.items()}
