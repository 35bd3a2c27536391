"""Conformity of production by sequential sampling: the engines over each limit are counted until a table decides."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple

from emissions.legal import Legal

Decision = Literal["open", "pass", "fail"]
_ANNEX = "2017/654 Annex II, "


class DecisionNumbers(NamedTuple):
    """A count passes at or below the first, and fails at or above the second. None: no such decision yet."""

    passing: int | None = None
    failing: int | None = None


class Count(NamedTuple):
    """How many of the first `engines` exceed one pollutant's limit."""

    engines: int
    over_limit: int
    numbers: DecisionNumbers

    @property
    def decision(self) -> Decision:
        passing, failing = self.numbers
        if passing is not None and self.over_limit <= passing:
            return "pass"
        return "fail" if failing is not None and self.over_limit >= failing else "open"


@dataclass(frozen=True)
class SamplingPlan:
    """`table` is by the number of engines tested. A type that sells fewer than `low_volume` a year starts with one."""

    clause: str
    table: Mapping[int, DecisionNumbers]
    low_volume: Legal
    running_in_pct: Legal
    running_in_h: Legal
    stopping_clause: str
    fuel_clause: str

    def is_low_volume(self, yearly_sales: int | None) -> bool:
        return yearly_sales is not None and yearly_sales < self.low_volume

    def longest_running_in_h(self, durability_period_h: float) -> float:
        return float(min(durability_period_h * self.running_in_pct / 100, self.running_in_h))

    def counts(
        self, pollutants: Iterable[str], engines: Sequence[Collection[str]], *, low_volume: bool = False
    ) -> dict[str, list[Count]]:
        """By pollutant, the count after each engine up to its decision. An engine is the pollutants that it exceeds.

        Give the engines in the order drawn. Those after the sample's outcome are left out.

        >>> found = STAGE_V_PLAN.counts(["CO", "NOx"], [[], ["NOx"], [], [], ["CO"], []])
        >>> [(each[-1].engines, each[-1].over_limit, each[-1].decision) for each in found.values()]
        [(4, 0, 'pass'), (6, 1, 'pass')]
        """
        if low_volume and engines and not engines[0]:
            return {name: [Count(1, 0, DecisionNumbers(passing=0))] for name in pollutants}
        found: dict[str, list[Count]] = {name: [] for name in pollutants}
        for size in range(1, len(engines) + 1):
            for name, counts in found.items():
                if not counts or counts[-1].decision == "open":
                    over_limit = sum(name in engine for engine in engines[:size])
                    counts.append(Count(size, over_limit, self.table.get(size, DecisionNumbers())))
            if outcome_of(counts[-1].decision for counts in found.values()) != "open":
                break
        return found


def outcome_of(decisions: Iterable[Decision]) -> Decision:
    """A pass needs every pollutant, and a failure only one."""
    found = set(decisions)
    if "fail" in found:
        return "fail"
    return "pass" if found == {"pass"} else "open"


_PASS_NUMBERS = (None, 0, 0, 1, 1, 2, 2, 3, 3, 4, 4, 5, 5, 6, 6, 7, 8)
# The last is as printed: it forces a decision.
_FAIL_NUMBERS = (3, 4, 4, 5, 5, 6, 6, 7, 7, 8, 8, 9, 9, 10, 10, 11, 9)

STAGE_V_PLAN = SamplingPlan(
    clause=_ANNEX + "Appendix 1, Table 2.1",
    table=dict(enumerate(map(DecisionNumbers, _PASS_NUMBERS, _FAIL_NUMBERS), start=3)),
    low_volume=Legal(100, _ANNEX + "6.3"),
    running_in_pct=Legal(2, _ANNEX + "6.2.5.1"),
    running_in_h=Legal(125, _ANNEX + "6.2.5.1"),
    stopping_clause=_ANNEX + "6.2.8",
    fuel_clause=_ANNEX + "6.4",
)
