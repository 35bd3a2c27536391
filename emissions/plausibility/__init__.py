"""Typemark's own checks for slips that a valid-looking test can hide, for every cycle.

They rest on what engines, air and instruments can do, not on a legal text. What cannot be true refuses the record.
What is only doubtful is a warning, which never changes a verdict.
"""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass

from emissions.checks.checklist import OWN_CHECK, Checklist, Fault
from emissions.editions import Edition
from emissions.record import Record
from emissions.trace import Sheet
from emissions.verdict import limits_of


@dataclass
class Scrutiny:
    """A calculated test while its plausibility is checked. `measured` is this cycle's result by pollutant."""

    checklist: Checklist
    record: Record
    edition: Edition
    sheet: Sheet
    measured: Mapping[str, float]

    def __post_init__(self) -> None:
        self.measured = self.sheet.values.get("this_cycle", self.measured)
        self.limits = limits_of(self.record, self.edition)

    def limit_on(self, pollutant: str) -> float | None:
        """The pollutant's own limit, or that of the sum of which it is a part."""
        return next((limit for name, limit in self.limits.items() if pollutant in (name, *name.split("+"))), None)

    def report(self, check_id: str, faults: Iterable[Fault], passed: str = "", steps: Sequence[str] = ()) -> None:
        """Warn of each fault. Without a fault, the check is listed only if it has a `passed` text."""
        if (faults := list(faults)) or passed:
            self.checklist.by_mode(check_id, OWN_CHECK, faults, passed, kind="plausibility", passed_on=steps)

    def is_treated(self, pollutant: str) -> bool:
        """Whether after-treatment can take it near zero. NOx needs a reagent for that, where the record tells."""
        engine = self.record.engine
        return engine.aftertreatment and not (pollutant == "NOx" and getattr(engine, "reagent", None) is False)
