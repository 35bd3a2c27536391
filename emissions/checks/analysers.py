"""Analyser calibrations that a test may lack without being invalid: the signatory then vouches for them."""

from collections.abc import Iterator, Mapping, Sequence

from emissions.calibration.kinds import ANALYSER_KINDS, FURTHER_CHECKS, KINDS, with_range
from emissions.checks.checklist import Finding
from emissions.checks.instruments import is_in_force
from emissions.editions import Edition
from emissions.figures import at_most, below, plain
from emissions.language import gettext as _
from emissions.legal import Legal
from emissions.record import Record


def analyser_findings(record: Record, edition: Edition, readings: Mapping[str, Sequence[float]]) -> Iterator[Finding]:
    """`readings` are the concentrations that the result rests on, by gas."""
    for gas, values in readings.items():
        if share := edition.tolerances.low_range_pct:
            yield from _low_readings(record, gas, values, share)
        if clause := edition.paragraphs.get("analyser_performance"):
            what = _("the {gas} analyser's repeatability, noise and drift").format(gas=gas)
            for scale in [*_scales(record, gas)] or (None,):
                yield _on_record(record, gas, "performance", what, clause, scale)


def _scales(record: Record, gas: str) -> Sequence[float]:
    return sorted({analyser.full_scale for analyser in record.analysers or () if analyser.gas == gas})


def _low_readings(record: Record, gas: str, values: Sequence[float], share: Legal) -> Iterator[Finding]:
    """A reading is taken to be made in the lowest range that holds it."""
    scales = _scales(record, gas)
    if not scales:
        yield Finding("not_checked", _("the {gas} analyser's full scale").format(gas=gas), share.clause)
        return
    used = [(next((scale for scale in scales if at_most(value, scale)), scales[-1]), value) for value in values]
    for scale in sorted({scale for scale, value in used if below(100 * value / scale, share)}):
        what = _("the {gas} analyser's calibration below {share} % of its full scale of {scale}")
        what = what.format(gas=gas, share=plain(share), scale=plain(scale))
        yield _on_record(record, gas, "low_curve", what, share.clause, scale)


def _on_record(record: Record, gas: str, check: str, what: str, clause: str, scale: float | None = None) -> Finding:
    """A row of `instruments` may name its kind and its check by key or by title."""
    kind, title = ANALYSER_KINDS[gas], FURTHER_CHECKS[check]
    kinds, checks = (kind, KINDS[kind].title), (check, title, with_range(title, scale))
    if any(row.kind in kinds and row.check in checks and is_in_force(row, record) for row in record.instruments or ()):
        return Finding("pass", _("On record: {calibration}.").format(calibration=what), clause)
    return Finding("not_checked", what, clause)
