"""Working out one calibration: its figures, the findings against the thresholds, and the verdict in words."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import asdict, dataclass, field
from typing import Any, ClassVar

from emissions.calibration.criteria import Requirement
from emissions.figures import beyond, plain, significant
from emissions.language import gettext as _
from emissions.problems import Problem
from emissions.record.fields import Part, item, number

MOST_POINTS = 60
Point = tuple[float, float]


def quantity(label: str, unit: str = "", **options: Any) -> Any:
    """A required value that may be divided by."""
    return number(label, unit, "", **{"ge": 1e-6, "le": 1e9, "required": True} | options)


def reading(label: str, unit: str = "", **options: Any) -> Any:
    """A required value that may lie at or below zero."""
    return number(label, unit, "", **{"ge": -1e9, "le": 1e9, "required": True} | options)


def rows(label: str, at_least: int = 1, **options: Any) -> Any:
    return item(label, required=True, min_length=at_least, max_length=MOST_POINTS, **options)


@dataclass(frozen=True)
class Plot:
    """A chart's data. An axis is a label and a unit; `limits` are values of y."""

    title: str
    x: tuple[str, str]
    y: tuple[str, str]
    points: Sequence[Point]
    line: Sequence[Point] = ()
    limits: Sequence[float] = ()
    rejected: Sequence[Point] = ()


@dataclass
class Worksheet:
    """A check offers every value that some edition limits. The thresholds at hand decide which are judged."""

    requirement: Requirement
    findings: list[dict[str, Any]] = field(default_factory=list)
    figures: dict[str, dict[str, Any]] = field(default_factory=dict)
    # Columns of calculated values by heading, with one value for each row of the readings.
    columns: dict[str, list[float | None]] = field(default_factory=dict)
    plots: list[Plot] = field(default_factory=list)

    def has(self, name: str) -> bool:
        return name in self.requirement.thresholds

    def breaks(self, name: str, value: float) -> bool:
        return self.has(name) and self.requirement.thresholds[name].broken_by(value) is not None

    def note(self, name: str, label: str, value: float, unit: str = "", formula: str = "") -> float:
        self.figures[name] = {"label": label, "value": value, "unit": unit, "formula": formula}
        return value

    def hold(self, name: str, subject: str, value: float, unit: str = "") -> None:
        """Judge a value against the threshold of that name, if this edition has one."""
        threshold = self.requirement.thresholds.get(name)
        if threshold is None:
            return
        broken = threshold.broken_by(value)
        shown = _brief(value) if broken is None or isinstance(value, int) else beyond(value, broken)
        if threshold.advisory:
            sentence = _("{subject} is {value}; {limit} is recommended.")
        elif threshold.high is None or (threshold.low or 0) > 0:
            sentence = _("{subject} is {value}; {limit} is required.")
        else:
            sentence = _("{subject} is {value}; {limit} is allowed.")
        self.findings.append(
            {
                "id": name,
                "status": "pass" if broken is None else "warning" if threshold.advisory else "fail",
                "value": value,
                "message": sentence.format(
                    subject=subject, value=f"{shown} {unit}".rstrip(), limit=threshold.text(unit)
                ),
                "clause": threshold.clause,
            }
        )

    def doubt(self, name: str, advice: str, value_pct: float) -> None:
        """A remark on a result that the law's threshold lets pass, but that no instrument can give."""
        if self.breaks(name, value_pct):
            message = f"{advice} " + _("The result is {value} %.").format(value=_brief(value_pct))
            clause = self.requirement.thresholds[name].clause
            self.findings.append(
                {"id": name, "status": "warning", "value": value_pct, "message": message, "clause": clause}
            )

    def hold_each(self, name: str, subject: str, values: Iterable[tuple[float, float]], unit: str, at: str) -> None:
        """Judge deviations, given as (place, value) with the places in the unit `at`.

        Each one that is too large gets a finding; if none is, the largest stands for all.
        """
        pairs = list(values)
        if not pairs:
            return
        broken = [pair for pair in pairs if self.breaks(name, pair[1])]
        words = _("The {deviation} at {place}") if broken else _("The largest {deviation}, at {place},")
        for place, value in broken or [max(pairs, key=lambda pair: abs(pair[1]))]:
            self.hold(name, words.format(deviation=subject, place=f"{plain(place)} {at}".rstrip()), value, unit)

    def plot_deviations(self, name: str, x: tuple[str, str], unit: str, points: Sequence[Point]) -> None:
        if points and (threshold := self.requirement.thresholds.get(name)):
            kept = [point for point in points if not self.breaks(name, point[1])]
            ends = [end for end in (threshold.low, threshold.high) if end is not None]
            rejected = [point for point in points if point not in kept]
            self.plots.append(Plot(_("Deviations"), x, (_("Deviation"), unit), kept, limits=ends, rejected=rejected))

    def outcome(self) -> dict[str, Any] | None:
        """Plain JSON; None when this edition has no threshold for these readings."""
        if not self.findings:
            return None
        faults, remarks = ([f["message"] for f in self.findings if f["status"] == s] for s in ("fail", "warning"))
        if faults:
            verdict, words = "fail", [_("Failed."), *faults]
        elif remarks:
            verdict, words = "warning", [_("Passed, with a remark."), *remarks]
        else:
            verdict, words = "pass", [_("Passed."), self.findings[0]["message"]]
        return {
            "verdict": verdict,
            "sentence": " ".join(words),
            "findings": self.findings,
            "figures": self.figures,
            "columns": self.columns,
            "plots": [asdict(plot) for plot in self.plots],
        }


def _brief(value: float) -> str:
    return str(value) if isinstance(value, int) else plain(float(significant(round(value, 6), 4)))


class Readings(Part):
    """The inputs of one check. Its first finding should be the one that the check is about."""

    title: ClassVar[str]

    def problems(self) -> Iterator[Problem]:
        """What makes the arithmetic impossible although each value is possible by itself."""
        return iter(())

    def work_out(self, sheet: Worksheet) -> None:
        raise NotImplementedError


def deviation_pct(value: float, reference: float) -> float:
    """
    >>> deviation_pct(98, 100)
    -2.0
    """
    return 100 * (value - reference) / reference


def must_exceed(readings: Readings, larger: str, smaller: str) -> Iterator[Problem]:
    if getattr(readings, larger) <= getattr(readings, smaller):
        fields: Mapping[str, Any] = type(readings).model_fields
        text = _("“{smaller}” must be less than “{larger}”.")
        yield Problem(smaller, text.format(smaller=fields[smaller].title, larger=fields[larger].title))
