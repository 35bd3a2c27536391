"""Checks on the measuring instruments: analyser drift and calibration."""

import datetime
from collections.abc import Collection, Iterator

from emissions.checks.checklist import Checklist, Finding
from emissions.editions import Edition
from emissions.figures import at_most, below, beyond, plain
from emissions.legal import Bounds
from emissions.problems import listing
from emissions.record import Analyser, Instrument, Record


def check_analyser_drift(
    checklist: Checklist,
    record: Record,
    edition: Edition,
    gases: Collection[str] = ("CO", "HC", "NOx"),
    clause: str = "",
) -> None:
    """`gases` are those whose analysers the result rests on."""
    tolerances, analysers = edition.tolerances, record.analysers or []
    clause = clause or tolerances.drift_pct.clause
    faults = [(None, text) for analyser in analysers for text in _drifts(analyser, edition)]
    listed = {analyser.gas for analyser in analysers}
    absent = [gas for gas in gases if gas not in listed]
    unknown = f"Not given: the zero and span checks for {listing(absent)}." if absent else ""
    passed = f"Zero and span of every analyser drifted by {_allowance(edition)}."
    checklist.by_mode("analyser_drift", clause, faults, passed, unknown)
    if analysers and (wanted := tolerances.span_gas_pct):
        remarks = [(None, text) for analyser in analysers for text in _pre_test_remarks(analyser, edition, wanted)]
        passed = f"Every span gas is {wanted.text('%')} of full scale."
        checklist.by_mode("span_gas", wanted.clause, remarks, passed, kind="plausibility")


def _pre_test_remarks(analyser: Analyser, edition: Edition, wanted: Bounds) -> Iterator[str]:
    """These are instructions for the set-up, so they warn; drift decides whether the test is valid."""
    gas, share = analyser.gas, min(100 * analyser.span_gas / analyser.full_scale, 1e9)
    if (end := wanted.broken_by(share)) is not None:
        yield f"The {gas} span gas is {beyond(share, end)} % of full scale; {wanted.text('%')} is prescribed."
    allowed = edition.tolerances.verification_pct
    for name, error in (("zero", analyser.zero_before), ("span", analyser.span_before - analyser.span_gas)):
        if allowed and not at_most(off := min(100 * abs(error) / analyser.full_scale, 1e9), allowed):
            yield (
                f"Before the test the {gas} analyser read its {name} gas {beyond(off, allowed, 2)} % of full scale "
                f"off; beyond {plain(allowed)} % it needs a new calibration curve."
            )


def _allowance(edition: Edition) -> str:
    allowed = plain(edition.tolerances.drift_pct)
    if edition.tolerances.drift_is_of_full_scale:
        return f"at most {allowed} % of full scale"
    return f"less than {allowed} % of the span gas"


def _drifts(analyser: Analyser, edition: Edition) -> Iterator[str]:
    allowed, of_scale = edition.tolerances.drift_pct, edition.tolerances.drift_is_of_full_scale
    base, within = (analyser.full_scale, at_most) if of_scale else (analyser.span_gas, below)
    for name, change in (
        ("zero", analyser.zero_after - analyser.zero_before),
        ("span", analyser.span_after - analyser.span_before),
    ):
        drift = min(100 * abs(change) / base, 1e9)
        if not within(drift, allowed):
            yield (
                f"The {analyser.gas} analyser's {name} drifted by {beyond(drift, allowed, 2)} %; "
                f"{_allowance(edition)} is allowed."
            )


def check_calibration(checklist: Checklist, record: Record, edition: Edition) -> None:
    clause = edition.paragraphs["calibration"]
    if record.date is None or not record.instruments:
        data = {"the date of the test": record.date, "the instruments used": record.instruments}
        findings = [Finding("not_checked", name, clause) for name, v in data.items() if not v]
        checklist.combine("calibration", findings)
        return
    faults = [
        Finding("fail", fault, instrument.clause or clause)
        for instrument in record.instruments
        if (fault := _fault(instrument, record.date))
    ]
    count = len({instrument.name for instrument in record.instruments})
    subject = "The instrument was" if count == 1 else f"All {count} instruments were"
    passed = Finding("pass", f"{subject} in calibration on {record.date}.", clause)
    checklist.combine("calibration", faults or [passed])


def _fault(instrument: Instrument, date: datetime.date) -> str:
    if instrument.fault:
        return f"{instrument.name}: {instrument.fault.rstrip('.')}."
    name = f"{instrument.name} ({instrument.check})" if instrument.check else instrument.name
    found = _out_of_calibration(instrument, date)
    return f"{name} {found}." if found else ""


def _out_of_calibration(instrument: Instrument, date: datetime.date) -> str:
    if instrument.calibrated_on is None or not (instrument.valid_until or instrument.no_expiry):
        return "has no calibration with a date and a validity"
    if instrument.calibrated_on > date:
        return f"was calibrated on {instrument.calibrated_on}, after the test on {date}"
    if not instrument.passed:
        return f"did not pass its calibration of {instrument.calibrated_on}"
    if instrument.valid_until and instrument.valid_until < date:
        return f"was out of calibration on {date}: it ran out on {instrument.valid_until}"
    return ""
