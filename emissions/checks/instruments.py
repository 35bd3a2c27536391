"""Checks on the measuring instruments: analyser drift and calibration."""

import datetime
from collections.abc import Collection, Iterator

from emissions.calibration.kinds import circumstances, kind_named
from emissions.calibration.schedules import lacking
from emissions.checks.checklist import Checklist, Fault, Finding
from emissions.editions import Edition
from emissions.figures import at_most, below, beyond, plain
from emissions.formulas import deviations
from emissions.language import gettext as _
from emissions.language import ngettext
from emissions.legal import Bounds
from emissions.problems import listing
from emissions.record import Analyser, Instrument, Record
from emissions.trace import Sheet

_DRIFTED = {
    "zero": _("The {gas} analyser's zero drifted by {drift} %; {allowed} is allowed."),
    "span": _("The {gas} analyser's span drifted by {drift} %; {allowed} is allowed."),
}
_MISREAD = {
    "zero": _(
        "Before the test the {gas} analyser read its zero gas {off} % of full scale off; "
        "beyond {allowed} % it needs a new calibration curve."
    ),
    "span": _(
        "Before the test the {gas} analyser read its span gas {off} % of full scale off; "
        "beyond {allowed} % it needs a new calibration curve."
    ),
}


def check_analyser_drift(
    checklist: Checklist,
    sheet: Sheet,
    record: Record,
    edition: Edition,
    gases: Collection[str] = ("CO", "HC", "NOx"),
    clause: str = "",
) -> None:
    """`gases` are those whose analysers the result rests on."""
    tolerances, analysers = edition.tolerances, record.analysers or []
    allowed, of_scale = tolerances.drift_pct, tolerances.drift_is_of_full_scale
    clause, within = clause or allowed.clause, at_most if of_scale else below
    allowance = _("at most {share} % of full scale") if of_scale else _("less than {share} % of the span gas")
    allowance = allowance.format(share=plain(allowed))
    faults, drifts = [], []
    for index, cells in enumerate(sheet.entered(record).analysers or ()):
        base = cells.full_scale if of_scale else cells.span_gas
        for name, function, readings in (
            ("zero", deviations.zero_drift, (cells.zero_after, cells.zero_before)),
            ("span", deviations.span_drift, (cells.span_after, cells.span_before)),
        ):
            key = f"analysers.{index}.{name}_drift_pct"
            drifts.append(drift := sheet.for_check(key, clause, function, *readings, base, of=cells.gas))
            if not within(drift, allowed):
                message = _DRIFTED[name].format(gas=cells.gas, drift=beyond(drift, allowed, 2), allowed=allowance)
                faults.append(Fault(None, message, sheet.ids(drift)))
    listed = {analyser.gas for analyser in analysers}
    absent = listing(gas for gas in gases if gas not in listed)
    unknown = _("Not given: the zero and span checks for {gases}.").format(gases=absent) if absent else ""
    passed = _("Zero and span of every analyser drifted by {allowed}.").format(allowed=allowance)
    checklist.by_mode("analyser_drift", clause, faults, passed, unknown, passed_on=sheet.ids(max(drifts, default=0)))
    if analysers and (wanted := tolerances.span_gas_pct):
        remarks = [Fault(None, text) for analyser in analysers for text in _pre_test_remarks(analyser, edition, wanted)]
        passed = _("Every span gas is {share} of full scale.").format(share=wanted.text("%"))
        checklist.by_mode("span_gas", wanted.clause, remarks, passed, kind="plausibility")


def _pre_test_remarks(analyser: Analyser, edition: Edition, wanted: Bounds) -> Iterator[str]:
    """These are instructions for the set-up, so they warn; drift decides whether the test is valid."""
    gas, share = analyser.gas, min(100 * analyser.span_gas / analyser.full_scale, 1e9)
    if (end := wanted.broken_by(share)) is not None:
        sentence = _("The {gas} span gas is {share} % of full scale; {wanted} is prescribed.")
        yield sentence.format(gas=gas, share=beyond(share, end), wanted=wanted.text("%"))
    allowed = edition.tolerances.verification_pct
    for name, error in (("zero", analyser.zero_before), ("span", analyser.span_before - analyser.span_gas)):
        if allowed and not at_most(off := min(100 * abs(error) / analyser.full_scale, 1e9), allowed):
            yield _MISREAD[name].format(gas=gas, off=beyond(off, allowed, 2), allowed=plain(allowed))


def check_calibration(checklist: Checklist, record: Record, edition: Edition) -> None:
    clause = edition.paragraphs["calibration"]
    if record.date is None or not record.instruments:
        data = {_("the date of the test"): record.date, _("the instruments used"): record.instruments}
        findings = [Finding("not_checked", name, clause) for name, v in data.items() if not v]
        checklist.combine("calibration", findings)
        return
    faults = [
        Finding("fail", fault, instrument.clause or clause)
        for instrument in record.instruments
        if (fault := _fault(instrument, record.date))
    ]
    count = len({instrument.name for instrument in record.instruments})
    passed = ngettext(
        "The instrument was in calibration on {date}.", "All {count} instruments were in calibration on {date}.", count
    ).format(count=count, date=record.date)
    unlisted = [Finding("not_checked", text, clause) for text in _unlisted(record, edition)]
    checklist.combine("calibration", [*faults, *unlisted, Finding("pass", passed, clause)])


def _unlisted(record: Record, edition: Edition) -> Iterator[str]:
    """The instruments that the test's method rests on, and that the record does not list."""
    method = record.model_dump(exclude={"modes", "control_points", "instruments"})
    listed = {kind for instrument in record.instruments or () if (kind := kind_named(instrument.kind))}
    if titles := lacking(listed, [edition.name], circumstances(method)):
        yield _("the calibration of these instruments: {kinds}").format(kinds="; ".join(titles))


def is_in_force(instrument: Instrument, record: Record) -> bool:
    return record.date is not None and not _fault(instrument, record.date)


def _fault(instrument: Instrument, date: datetime.date) -> str:
    if instrument.fault:
        return f"{instrument.name}: {instrument.fault.rstrip('.')}."
    if instrument.calibrated_on is None or not (instrument.valid_until or instrument.no_expiry):
        sentence = _("{instrument} has no calibration with a date and a validity.")
    elif instrument.calibrated_on > date:
        sentence = _("{instrument} was calibrated on {calibrated}, after the test on {date}.")
    elif not instrument.passed:
        sentence = _("{instrument} did not pass its calibration of {calibrated}.")
    elif instrument.valid_until and instrument.valid_until < date:
        sentence = _("{instrument} was out of calibration on {date}: it ran out on {until}.")
    else:
        return ""
    name = f"{instrument.name} ({instrument.check})" if instrument.check else instrument.name
    return sentence.format(
        instrument=name, date=date, calibrated=instrument.calibrated_on, until=instrument.valid_until
    )
