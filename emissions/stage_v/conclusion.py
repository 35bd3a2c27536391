"""The last steps of every Stage V test: what its corrections did, its factors, and the verdict."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import Any, cast

from emissions.checks.checklist import Fault
from emissions.figures import at_most, significant
from emissions.formulas.results import hc_plus_nox
from emissions.language import gettext as _
from emissions.plausibility import Scrutiny
from emissions.record.common import Analyser
from emissions.result import Result
from emissions.stage_v import checks
from emissions.stage_v.record import RUN_NAMES, StageVRecord
from emissions.stage_v.regeneration import regeneration_doubts, with_regeneration
from emissions.trace import Sheet
from emissions.verdict import conclude

# A record's results by pollutant, with CO₂; the flag says whether its gases are corrected for drift.
Recalculation = Callable[[Any, bool], Mapping[str, float]]
# No drift that is valid takes a result from over its limit to under this share of it.
_NEAR_LIMIT = 0.75


def conclude_test(
    scrutiny: Scrutiny,
    analysers: Sequence[Sequence[Analyser]],
    with_co2: Mapping[str, float],
    again: Recalculation,
    by_run: Mapping[str, Mapping[str, float]] | None = None,
) -> Result:
    """`analysers` has each run's analyser checks, and `by_run` the results of each of several runs alone."""
    record, edition, sheet = cast("StageVRecord", scrutiny.record), scrutiny.edition, scrutiny.sheet
    checks.check_drift(scrutiny.checklist, sheet, record, edition, analysers, with_co2, lambda: again(record, False))
    regeneration = sheet.entered(record).regeneration
    scrutiny.report("regeneration", regeneration_doubts(scrutiny, regeneration))
    final = _final(scrutiny, with_co2)
    is_near = any(
        _NEAR_LIMIT < final[name] / limit <= 1 for name, limit in scrutiny.limits.items() if name not in ("PT", "PN")
    )
    faults: list[Fault] = []
    if is_near and (plain := _each_run(record, _without_zero_drift)) != record:
        faults += _decided(scrutiny, final, again(plain, True), _("correction for zero drift"), "analysers, zero_after")
    if (plain := _each_run(record, _without_background)) != record:
        faults += _decided(scrutiny, final, again(plain, True), _("background correction"), "particulates.background")
    scrutiny.report("deciding_correction", faults)
    adjusted = with_regeneration(sheet, regeneration, scrutiny.measured)
    if "HC+NOx" in scrutiny.limits:
        _add_up(sheet, "measured", scrutiny.measured)
        if adjusted:
            _add_up(sheet, "with_regeneration", {**scrutiny.measured, **adjusted})
        for run, specific in (by_run or {}).items():
            _add_up(sheet, run, specific)
    return conclude(record, edition, sheet, scrutiny.measured, scrutiny.checklist.checks, adjusted)


def _add_up(sheet: Sheet, key: str, results: Mapping[str, float]) -> None:
    sheet.group("hc_nox_sums").calc(key, hc_plus_nox, results["HC"], results["NOx"])


def _final(scrutiny: Scrutiny, with_co2: Mapping[str, float]) -> dict[str, float]:
    sheet, measured = Sheet({}, tracing=False), {name: float(with_co2[name]) for name in scrutiny.measured}
    adjusted = with_regeneration(sheet, cast("StageVRecord", scrutiny.record).regeneration, measured)
    return conclude(scrutiny.record, scrutiny.edition, sheet, measured, [], adjusted).final


def _each_run(record: Any, change: Callable[[Any], Any]) -> Any:
    """A copy in which the record itself, and each of its runs, is changed."""
    if runs := getattr(record, "runs", None):
        changed = {name: change(getattr(runs, name)) for name in RUN_NAMES}
        record = record.model_copy(update={"runs": runs.model_copy(update=changed)})
    return change(record)


def _without_zero_drift(part: Any) -> Any:
    steady = [each.model_copy(update={"zero_after": each.zero_before}) for each in part.analysers or ()]
    return part.model_copy(update={"analysers": steady}) if steady else part


def _without_background(part: Any) -> Any:
    if not (sampled := getattr(part, "particulates", None)) or not sampled.background:
        return part
    return part.model_copy(update={"particulates": sampled.model_copy(update={"background": None})})


def _decided(
    scrutiny: Scrutiny, final: Mapping[str, float], uncorrected: Mapping[str, float], correction: str, field: str
) -> Iterator[Fault]:
    """The readings behind a correction are too small for a slip in them to look odd, so its effect is shown."""
    sentence = _("{pollutant} meets its limit only through the {correction}; without it, it is {value}. Check {field}.")
    without = _final(scrutiny, uncorrected)
    for name, limit in scrutiny.limits.items():
        if at_most(final[name], limit) and not at_most(without[name], limit):
            value = significant(without[name])
            yield Fault(None, sentence.format(pollutant=name, correction=correction, value=value, field=field))
