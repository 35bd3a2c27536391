"""What an edition asks of an instrument: which checks, how often, and within which thresholds."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

from emissions.figures import at_least, at_most, below, plain
from emissions.language import gettext as _
from emissions.legal import Bounds, Legal


@dataclass(frozen=True)
class Threshold(Bounds):
    """A `strict` one excludes its ends. An `advisory` one is a recommendation, and only ever warns."""

    strict: bool = False
    advisory: bool = False

    def broken_by(self, value: float) -> float | None:
        if self.low is not None and not (below(self.low, value) if self.strict else at_least(value, self.low)):
            return self.low
        if self.high is not None and not (below(value, self.high) if self.strict else at_most(value, self.high)):
            return self.high
        return None

    def text(self, unit: str = "") -> str:
        """
        >>> Threshold(99, None, "2.3.3", strict=True).text("%"), within(0, "1.4").text("%")
        ('more than 99 %', '0 %')
        """
        if self.low is not None and self.low == self.high:
            return f"{plain(self.low)} {unit}".rstrip()
        if self.strict and self.low is not None and self.high is None:
            return _("more than {low} {unit}").format(low=plain(self.low), unit=unit).rstrip()
        if self.strict and self.low is None and self.high is not None:
            return _("less than {high} {unit}").format(high=plain(self.high), unit=unit).rstrip()
        return super().text(unit)


def within(tolerance: float, clause: str) -> Threshold:
    return Threshold(-tolerance, tolerance, clause)


def least(value: float, clause: str) -> Threshold:
    return Threshold(value, None, clause)


def most(value: float, clause: str) -> Threshold:
    return Threshold(None, value, clause)


def recommended(low: float | None, high: float | None, clause: str) -> Threshold:
    return Threshold(low, high, clause, advisory=True)


@dataclass(frozen=True)
class Requirement:
    """One check of one kind of instrument under one edition.

    Without `months` or `days` it holds until major service. Any repair ends one with `months`, unless it
    `outlasts_repairs`. One that is not `required` counts only while its latest entry is in force or failed.
    `when` names a circumstance of the test (see `kinds.circumstances`) without which it does not
    apply, and `before` a check that it must precede each time. One that is made `for_each` day ends with that day;
    one for each engine installation ends on the day that its entry states.
    """

    check: str
    clause: str
    months: Legal | None = None
    thresholds: Mapping[str, Threshold] = field(default_factory=dict)
    constants: Mapping[str, Legal] = field(default_factory=dict)
    required: bool = True
    when: str = ""
    before: str = ""
    for_each: Literal["", "day", "installation"] = ""
    days: Legal | None = None
    outlasts_repairs: bool = False

    @property
    def survives_a_repair(self) -> bool:
        """Major service ends it all the same."""
        return self.outlasts_repairs or not (self.months or self.before or self.for_each)


# By kind of instrument. A kind that is left out plays no part in that edition's tests.
Schedule = Mapping[str, tuple[Requirement, ...]]
