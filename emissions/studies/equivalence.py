"""Whether a measuring system gives results equivalent to the reference system's."""

from collections.abc import Iterator, Mapping
from dataclasses import asdict, dataclass
from statistics import fmean
from typing import Any

from emissions.editions import EDITIONS, find_edition
from emissions.figures import at_most, beyond, plain
from emissions.language import gettext as _
from emissions.pollutants import ALWAYS_MEASURED
from emissions.problems import Problem, RecordError, listing, refusal
from emissions.record.fields import Part, item
from emissions.record.messages import also_called, validated
from emissions.record.steady import specific_emission

_LEAST_MEAN_G_KWH = 1e-9


class CycleValues(Part):
    """One cycle's weighted results. A study may leave out the pollutants that it is not about."""

    co: float | None = specific_emission("CO", required=False)
    hc: float | None = specific_emission("HC", required=False)
    nox: float | None = specific_emission("NOx", required=False)
    pt: float | None = specific_emission("PT", required=False)


class EquivalenceStudy(Part):
    edition: str = item(_("Edition"), default="R96/02")
    candidate: list[CycleValues] = item(
        _("Cycles of the candidate system"), required=True, min_length=1, max_length=1000
    )
    reference: list[CycleValues] = item(
        _("Cycles of the reference system"), required=True, min_length=1, max_length=1000
    )


@dataclass(frozen=True)
class Agreement:
    candidate_mean: float
    reference_mean: float
    difference_pct: float
    agrees: bool


@dataclass(frozen=True)
class EquivalenceResult:
    """`reasons` say why the systems are not shown to be equivalent, and are empty when they are."""

    equivalent: bool
    cycles: int
    allowed_pct: float
    pollutants: dict[str, Agreement]
    reasons: list[str]
    clause: str

    def as_dict(self) -> dict[str, Any]:
        return asdict(self)


@also_called("data", "study")
def equivalence(data: Mapping[str, Any]) -> EquivalenceResult:
    """Compares the means of the two systems. `data` has the fields of `EquivalenceStudy`."""
    study = validated(EquivalenceStudy, data)
    edition = find_edition(study.edition)
    allowed = edition.tolerances.equivalence_pct if edition else None
    if edition is None or allowed is None:
        having = listing(name for name, known in EDITIONS.items() if known.tolerances.equivalence_pct)
        raise refusal("edition", _("The criterion for equivalence is in the editions {having}.").format(having=having))
    cycles = [*study.candidate, *study.reference]
    names = [name for name in ALWAYS_MEASURED if any(getattr(cycle, name.lower()) is not None for cycle in cycles)]
    if problems := list(_gaps(study, names)):
        raise RecordError(problems)
    pollutants = {name: _agreement(study, name, allowed) for name in names}
    reasons = [
        _("The {name} means differ by {difference_pct} %; {allowed} % is allowed.").format(
            name=name, difference_pct=beyond(abs(found.difference_pct), allowed, 2), allowed=plain(allowed)
        )
        for name, found in pollutants.items()
        if not found.agrees
    ]
    count, least = min(len(study.candidate), len(study.reference)), edition.tolerances.equivalence_cycles
    if least and count < least:
        reasons.append(
            _("The study needs at least {least} cycles on each system, and has {count}.").format(
                least=plain(least), count=count
            )
        )
    return EquivalenceResult(not reasons, count, float(allowed), pollutants, reasons, allowed.clause)


def _gaps(study: EquivalenceStudy, names: list[str]) -> Iterator[Problem]:
    if not names:
        yield Problem(
            "candidate",
            _("The cycles have no value of {pollutants}.").format(pollutants=listing(ALWAYS_MEASURED, "or")),
        )
    for system, cycles, lacks in (
        ("candidate", study.candidate, _("Cycle {cycle} of the candidate system lacks {pollutant}.")),
        ("reference", study.reference, _("Cycle {cycle} of the reference system lacks {pollutant}.")),
    ):
        for index, cycle in enumerate(cycles):
            for name in names:
                if getattr(cycle, name.lower()) is None:
                    yield Problem(f"{system}.{index}.{name}", lacks.format(cycle=index + 1, pollutant=name))


def _agreement(study: EquivalenceStudy, pollutant: str, allowed_pct: float) -> Agreement:
    candidate, reference = (
        fmean(getattr(cycle, pollutant.lower()) for cycle in cycles) for cycles in (study.candidate, study.reference)
    )
    if reference < _LEAST_MEAN_G_KWH:
        raise refusal(
            "reference",
            _("The reference system's mean {pollutant} must be more than zero.").format(pollutant=pollutant),
        )
    difference = 100 * (candidate - reference) / reference
    return Agreement(candidate, reference, difference, at_most(abs(difference), allowed_pct))
