"""Entering a calibration or a span gas with its certificate, and retracting an entry that was made in error."""

import datetime
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from django.core.files.uploadedfile import UploadedFile
from django.utils.translation import gettext as _

from accounts.models import Membership, Role
from accounts.notifications import notify
from emissions import RecordError
from emissions.calibration.checks import BY_RANGE, CHECKS
from emissions.calibration.criteria import Requirement
from emissions.calibration.judging import Outcome, judge
from emissions.calibration.kinds import SPAN_GAS
from emissions.calibration.schedules import SCHEDULES, checks_of, requirement
from emissions.figures import plain
from emissions.record.draft import number_in
from emissions.result import CALCULATOR_VERSION
from ledger.audit import record
from ledger.files import store_file
from ledger.refusals import BadInput, Refusal, Refused, TooLarge
from testing.events import announce
from testing.instruments import equipment
from testing.instruments.doubts import tests_in_doubt
from testing.instruments.equipment_list import Scope, logbooks, refresh
from testing.instruments.models import Calibration, Cell, Certificate, Instrument, Repair, Retraction
from testing.instruments.rules import ROUNDING, date_faults, keeping, refusals_of, today
from testing.models import TestState

LARGEST_MIB = 25
_WORST_FIRST = ("fail", "warning", "pass")


@dataclass(frozen=True)
class Entry:
    """Either `readings`, or `passed` as a certificate states it for `editions` (by default, those served)."""

    check: str
    date: datetime.date
    readings: Mapping[str, Any] | None = None
    passed: bool | None = None
    editions: Sequence[str] = ()
    valid_until: datetime.date | None = None
    certificate: Certificate | None = None
    gases: Sequence[Instrument] = ()
    remarks: str = ""


def work_out(member: Membership, instrument: Instrument, entry: Entry) -> Calibration:
    """The calibration as it would be kept, or `BadInput` with every fault."""
    if entry.check not in checks_of(instrument.kind):
        text = _("This kind of instrument has these checks: %s.") % ", ".join(checks_of(instrument.kind))
        raise BadInput(Refusal("invalid", text, attr="check"))
    served = Scope(instrument.service_id).of(instrument)
    asked = {name: each for name in served if (each := requirement(instrument.kind, entry.check, name))}
    faults = [*date_faults(member, entry.date), *_entry_faults(entry, asked.values()), *_gas_faults(entry, served)]
    if entry.check == "particle_day" and entry.readings is not None:
        entry = replace(entry, readings=_with_annual_gradient(instrument, entry.date, entry.readings, faults))
    outcomes: dict[str, Outcome] = {}
    if entry.readings is None:
        stated = [name for name in entry.editions or served if requirement(instrument.kind, entry.check, name)]
        verdicts = dict.fromkeys(stated, "pass" if entry.passed else "fail")
    else:
        try:
            outcomes = judge(instrument.kind, entry.check, entry.readings)
        except RecordError as error:
            raise BadInput(*faults, *refusals_of(error, "readings")) from None
        verdicts = {edition: outcome["verdict"] for edition, outcome in outcomes.items()}
    full_scale = entry.readings["full_scale"] if entry.readings and entry.check in BY_RANGE else None
    editions = [name for name in asked or SCHEDULES if name in verdicts]
    BadInput.raise_for(
        faults, _range_faults(instrument, full_scale), [] if editions else [_unjudged(entry, list(asked))]
    )
    return Calibration(
        **equipment.event_fields(member, instrument, entry.date),
        check_key=entry.check,
        full_scale=full_scale,
        valid_until=entry.valid_until,
        readings=dict(entry.readings or {}),
        outcomes=outcomes,
        calculator_version=CALCULATOR_VERSION,
        verdicts=verdicts,
        editions=editions,
        verdict=min((verdicts[name] for name in editions), key=_WORST_FIRST.index),
        gases=[{"id": str(gas.pk), "name": gas.name} for gas in dict.fromkeys(entry.gases)],
        certificate=entry.certificate,
        remarks=entry.remarks,
    )


def _entry_faults(entry: Entry, asked: Iterable[Requirement]) -> Iterator[Refusal]:
    if (entry.readings is None) == (entry.passed is None):
        yield Refusal("invalid", _("Give either the readings, or the result that a certificate states."), attr="passed")
    elif entry.readings is None and entry.certificate is None:
        yield Refusal("required", _("A result without readings needs its certificate."), attr="certificate")
    if entry.valid_until is None and entry.check == "gas":
        yield Refusal("required", _("Give the expiry date that the gas's manufacturer states."), attr="valid_until")
    if entry.valid_until is None and any(each.for_each == "installation" for each in asked):
        text = _("This check holds for one engine installation. Give the last day on which that engine is tested.")
        yield Refusal("required", text, attr="valid_until")
    if entry.valid_until and entry.valid_until < entry.date:
        yield Refusal("invalid", _("It cannot run out before the day it was made."), attr="valid_until")


def annual_gradient(counter: Instrument, day: datetime.date) -> float | None:
    """Of the particle counter's latest calibration up to that day; None if that has no readings."""
    made = counter.calibrations.filter(check_key="counter", date__lte=day, retraction=None).last()
    outcomes = list(made.outcomes.values()) if made else []
    return round(outcomes[0]["figures"]["gradient"]["value"], 6) if outcomes else None


def _with_annual_gradient(
    counter: Instrument, day: datetime.date, readings: Mapping[str, Any], faults: list[Refusal]
) -> Mapping[str, Any]:
    listed, given = annual_gradient(counter, day), number_in(readings, "annual_gradient")
    if listed is None:
        return readings
    if given is not None and abs(given - listed) > ROUNDING:
        text = _("The annual calibration on the equipment list has the gradient %s.") % plain(listed)
        faults.append(Refusal("contradicts_register", text, attr="readings.annual_gradient"))
    return {**readings, "annual_gradient": listed}


def _range_faults(instrument: Instrument, full_scale: float | None) -> Iterator[Refusal]:
    if full_scale is not None and full_scale not in instrument.ranges:
        text = _("The analyser's ranges are %s. Add this one to the instrument first.")
        yield Refusal("unknown_range", text % "; ".join(map(plain, instrument.ranges)), attr="readings.full_scale")


def _gas_faults(entry: Entry, editions: Sequence[str]) -> Iterator[Refusal]:
    for book in logbooks(entry.gases):
        for standing, _editions in book.needs(editions, entry.date):
            if standing.fault:
                words = {"gas": book.instrument.name, "date": entry.date, "fault": standing.fault}
                text = _("The gas %(gas)s could not be used on %(date)s. Its certificate: %(fault)s.") % words
                yield Refusal("gas_not_usable", text, clause=standing.clause, attr="gases")


def _unjudged(entry: Entry, asking: Sequence[str]) -> Refusal:
    if entry.readings is None:
        text = _("Name an edition that this instrument serves and that has this check.")
        return Refusal("invalid", text, attr="editions")
    text = _(
        "%(editions)s sets no threshold for these readings (%(check)s). Enter the result of a certificate instead."
    )
    words = {"editions": ", ".join(asking), "check": CHECKS[entry.check].title}
    return Refusal("no_threshold", text % words, attr="readings")


def calibrate(member: Membership, instrument: Instrument, entry: Entry) -> Calibration:
    with keeping(member):
        instrument.refresh_from_db()
        calibration = work_out(member, instrument, entry)
        calibration.save()
        record(member, "calibrate", calibration, {"verdicts": calibration.verdicts})
        refresh(member.organisation_id, [instrument], today(member))
        if calibration.verdict == "fail":
            _announce(member, calibration, "failed", _("A calibration failed"))
    return calibration


def retract(member: Membership, entry: Calibration | Repair, reason: str) -> None:
    kind = "calibration" if isinstance(entry, Calibration) else "repair"
    with keeping(member):
        if Retraction.objects.filter(**{kind: entry}).exists():
            raise Refused(Refusal("already_retracted", _("This entry is already retracted.")))
        if not reason.strip():
            raise BadInput(Refusal("reason_required", _("Say what was wrong with it."), attr="reason"))
        Retraction.objects.create(**{kind: entry}, reason=reason.strip(), author_name=member.user.name)
        record(member, f"retract_{kind}", entry, {"reason": reason.strip()})
        refresh(member.organisation_id, [Instrument.objects.get(pk=entry.instrument_id)], today(member))
        if isinstance(entry, Calibration):
            _announce(member, entry, "retracted", _("A calibration was retracted"))


def _announce(member: Membership, calibration: Calibration, event: str, headline: str) -> None:
    notify(
        [member.organisation],
        f"calibration.{event}",
        headline,
        subject=calibration,
        url=calibration.get_absolute_url(),
        detail=str(calibration),
        roles=[Role.ENGINEER, Role.SIGNATORY],
        actor=member,
    )
    # A signed report cannot say so any more, and its authority may be about to rely on it.
    for usage in tests_in_doubt(calibration):
        if (test := usage.test).state == TestState.SIGNED:
            told = [test.authority, test.service if test.is_witnessed else None]
            announce(test, member, "doubted", _("A calibration puts a signed test in doubt"), told)


def add_span_gas(
    member: Membership,
    name: str,
    certified: Entry,
    description: str = "",
    cell: Cell | None = None,
    shared: bool = False,
) -> Instrument:
    """The cylinder with its certificate. It is connected from today; a move can say that it was earlier."""
    with keeping(member):
        faults: list[Refusal] = []
        try:
            work_out(member, Instrument(service=member.organisation, kind=SPAN_GAS), certified)
        except BadInput as error:
            faults += error.refusals
        try:
            gas = equipment.add_instrument(member, name, SPAN_GAS, description, cell=cell, shared=shared)
        except BadInput as error:
            faults += error.refusals
        BadInput.raise_for(faults)
        calibrate(member, gas, certified)
    return gas


def add_certificate(member: Membership, upload: UploadedFile) -> Certificate:
    """A calibration, span gas or fuel analysis then refers to it."""
    with keeping(member):
        if (upload.size or 0) > LARGEST_MIB * 2**20:
            text = _("A certificate may have %d MiB at most.") % LARGEST_MIB
            raise TooLarge(Refusal("too_large", text, attr="file"))
        file = store_file(upload, upload.name or "")
        certificate: Certificate = Certificate.objects.create(service=member.organisation, file=file)
        record(member, "add_certificate", certificate, {"sha256": file.sha256})
    return certificate
