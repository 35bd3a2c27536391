"""A study's result as plain text, for a terminal."""

from textwrap import fill

from emissions.figures import plain, significant
from emissions.language import gettext as _
from emissions.pollutants import unit_of
from emissions.studies.durability import CycleFactors, DurabilityResult
from emissions.studies.equivalence import EquivalenceResult
from emissions.summary import WIDTH, table


def durability_text(result: DurabilityResult) -> str:
    cycles = result.cycles or {"": CycleFactors(result.trends, result.deterioration, "")}
    tested = _("Tested to {tested} h of a durability period of {period} h.")
    notes = [tested.format(tested=plain(result.tested_h), period=plain(result.period_h))]
    notes += [_("Warning: {text}").format(text=warning) for warning in result.warnings]
    *earlier, last = cycles
    pages = [_cycle_text(result, name, cycles[name], []) for name in earlier]
    return "\n\n".join([*pages, _cycle_text(result, last, cycles[last], notes)])


def _cycle_text(result: DurabilityResult, cycle: str, found: CycleFactors, notes: list[str]) -> str:
    is_additive = result.kind == "additive"
    title = _("Additive factors, in g/kWh") if is_additive else _("Multiplicative factors")
    factors = (f"{name} {significant(value)}" for name, value in found.deterioration.items() if name != "kind")
    headings = ("g/kWh", "0 h", f"{plain(result.period_h)} h", _("Difference") if is_additive else _("Ratio"))
    rows = [
        (with_other_unit(name), *map(significant, (trend.start, trend.end, trend.unfloored, trend.factor)))
        for name, trend in found.trends.items()
    ]
    title = f"{cycle}: {title}" if cycle else title
    notes = [*filter(None, [borrowing_note(cycle, found.source)]), *notes]
    return _page(f"{title}: {', '.join(factors)} ({result.clause})", [(*headings, _("Factor")), *rows], notes)


def with_other_unit(pollutant: str) -> str:
    """Its name, for a table whose heading says g/kWh."""
    return pollutant if unit_of(pollutant) == "g/kWh" else f"{pollutant} ({unit_of(pollutant)})"


def borrowing_note(cycle: str, source: str) -> str:
    text = _("The {cycle} was run only at the start and the end, so it takes the factors of the {source}.")
    return "" if cycle == source else text.format(cycle=cycle, source=source)


def equivalence_text(result: EquivalenceResult) -> str:
    verdict = _("Equivalent") if result.equivalent else _("Not shown to be equivalent")
    rows = [
        (name, significant(each.candidate_mean), significant(each.reference_mean), f"{each.difference_pct:.2f} %")
        for name, each in result.pollutants.items()
    ]
    headings = ("g/kWh", _("Candidate"), _("Reference"), _("Difference"))
    return _page(f"{verdict} ({result.clause})", [headings, *rows], result.reasons)


def _page(title: str, rows: list[tuple[str, ...]], notes: list[str]) -> str:
    wrapped = (fill(note, WIDTH, initial_indent="  ", subsequent_indent="    ") for note in notes)
    return "\n".join([title, "", *table(rows), "", *wrapped]).rstrip()
