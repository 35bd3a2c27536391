"""The outcome of an evaluation."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, Literal, NamedTuple

from emissions.pollutants import unit_of

# Raise this whenever a change can alter a value, a check or a verdict.
CALCULATOR_VERSION = "1.2.0"

Verdict = Literal["pass", "fail", "invalid"]
Status = Literal["pass", "fail", "warning", "not_checked"]
# A failed validity check makes the test invalid; a failed limit check fails the engine.
CheckKind = Literal["validity", "limit", "plausibility"]


class Check(NamedTuple):
    id: str
    title: str
    status: Status
    message: str
    clause: str
    mode: int | None = None
    kind: CheckKind = "validity"
    # The trace steps behind the message's numbers, the compared one first. Empty without a trace.
    rests_on: Sequence[str] = ()

    def as_dict(self) -> dict[str, Any]:
        data = self._asdict()
        steps = data.pop("rests_on")
        return data | {"rests_on": list(steps)} if steps else data


@dataclass(frozen=True)
class Result:
    verdict: Verdict
    edition: str
    level: str | None
    cycle: str
    purpose: str
    measured: dict[str, float]
    final: dict[str, float]
    limits: dict[str, float]
    checks: list[Check]
    details: dict[str, Any]
    unconfirmed: list[str]
    trace: dict[str, dict[str, Any]] | None
    calculator_version: str = CALCULATOR_VERSION
    # What the table reader left out or assumed, from the record's `reading_notes`.
    notes: Sequence[str] = ()

    @property
    def units(self) -> dict[str, str]:
        return {name: unit_of(name) for name in self.measured | self.final}

    def as_dict(self) -> dict[str, Any]:
        """Plain JSON data. `trace` is there unless the evaluation was asked to leave it out."""
        data = {
            "verdict": self.verdict,
            "edition": self.edition,
            "level": self.level,
            "cycle": self.cycle,
            "purpose": self.purpose,
            "calculator_version": self.calculator_version,
            "measured": self.measured,
            "final": self.final,
            "limits": self.limits,
            "units": self.units,
            "checks": [check.as_dict() for check in self.checks],
            "details": self.details,
            "unconfirmed": self.unconfirmed,
            "notes": list(self.notes),
        }
        return data if self.trace is None else data | {"trace": self.trace}
