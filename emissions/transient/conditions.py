"""The test conditions of a logged test, and a way to judge one value against its bounds."""

from emissions.checks import Checklist
from emissions.checks.checklist import OWN_CHECK, Finding
from emissions.checks.fuel import check_reference_fuel
from emissions.checks.instruments import check_calibration
from emissions.checks.laboratory import check_atmosphere, check_installation
from emissions.editions import Edition
from emissions.figures import beyond, plain, significant
from emissions.language import gettext as _
from emissions.legal import Bounds
from emissions.trace import Sheet
from emissions.trace.formula import routine
from emissions.transient.record import TransientRecord

LOG_RATE = routine(
    _("Sampling rate"), "f_s", "Hz", "log_rate", _("(samples − 1) / (last time − first time) of the log")
)


def judged(sheet: Sheet, what: str, value: float | None, allowed: Bounds, unit: str = "", digits: int = 4) -> Finding:
    """`what` is a noun phrase without its article. The finding rests on `value`, if that is a step or a cell.

    >>> judged(Sheet({}, tracing=False), "command rate", 4.0, Bounds(5, None, "7.4.2"), "Hz").text
    'The command rate is 4 Hz; at least 5 Hz is allowed.'
    """
    if value is None:
        return Finding("not_checked", what, allowed.clause)
    end = allowed.broken_by(value)
    rounded = significant(value, digits) if end is None else beyond(value, end, digits)
    amount = f"{min(plain(value), rounded, key=len)} {unit}".rstrip()
    text = _("The {quantity} is {value}; {limit} is allowed.")
    text = text.format(quantity=what, value=amount, limit=printable(allowed, value).text(unit))
    return Finding("pass" if end is None else "fail", text, allowed.clause, sheet.ids(value))


def printable(allowed: Bounds, value: float) -> Bounds:
    """Calculated ends with five digits, unless that would put the value on their other side.

    >>> [printable(Bounds(None, 24.0659161, "7.6.3"), value).high for value in (3, 24.066)]
    [24.066, 24.0659161]
    """
    low, high = (None if end is None else float(f"{end:.5g}") for end in (allowed.low, allowed.high))
    short = Bounds(low, high, allowed.clause)
    return short if (short.broken_by(value) is None) == (allowed.broken_by(value) is None) else allowed


def advisory(finding: Finding) -> Finding:
    return finding._replace(status="warning") if finding.status == "fail" else finding


def note_unused(checklist: Checklist, remarks: list[str]) -> None:
    """A value that stands both in the record and in the log is taken from the log, and never silently."""
    if remarks:
        checklist.add("unused_values", "warning", " ".join(remarks), OWN_CHECK, kind="plausibility")


def check_conditions(checklist: Checklist, record: TransientRecord, edition: Edition, sheet: Sheet) -> None:
    check_atmosphere(checklist, edition, [sheet])
    fuel = judged(
        sheet, _("fuel temperature"), sheet.entered(record).fuel_temp_k, _fuel_temperatures(record, edition), "K"
    )
    checklist.combine("fuel_temperature", [fuel])
    check_reference_fuel(checklist, record, edition)
    check_installation(checklist, record, edition)
    check_calibration(checklist, record, edition)


def _fuel_temperatures(record: TransientRecord, edition: Edition) -> Bounds:
    usual, declared = edition.tolerances.fuel_temp_k, record.engine.fuel_temp_range_k
    assert usual is not None
    if not declared:
        return usual
    floor = usual.low if record.engine.fuel == "diesel" else None
    return Bounds(max(declared[0], floor or declared[0]), declared[1], usual.clause)
