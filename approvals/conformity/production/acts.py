"""Logging the holder's own tests, judged as a conformity test would be."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import date

from django.utils.translation import gettext as _

from accounts.models import Membership
from approvals.conformity import lifecycle
from approvals.conformity.corrective.acts import open_action
from approvals.conformity.engines import approved_data, describes_engines, unknown_engine
from approvals.conformity.models import ActionState, CorrectiveAction, ProductionTest, Retraction
from approvals.dates import future_refusals, written
from approvals.decisions.endings import type_has_ended
from approvals.information.order_data import limits_for
from approvals.models import Approval
from approvals.serial_numbers import serial_key, serial_refusals
from emissions.pollutants import ALWAYS_MEASURED, in_order, unit_of
from emissions.verdict import rejudge
from ledger.audit import record
from ledger.refusals import BadInput, Refusal, Refused

MOST_ENTRIES = 500
# Far above any engine: a larger figure is in another unit, such as ppm or g/h.
HIGHEST = {"g/kWh": 100, "1/kWh": 1e20, "1/m": 100}


@dataclass(frozen=True)
class Entry:
    serial_number: str
    tested_on: date
    measured: Mapping[str, float]
    engine_code: str = ""  # empty: the parent engine's


def pollutants_of(approval: Approval) -> list[str]:
    """What a logged test states: the usual four, and whatever else the approval has a limit for."""
    limited = () if describes_engines(approval) else _limits(approval, approval.parent_engine)
    return in_order([*ALWAYS_MEASURED, *(term for name in limited for term in name.split("+"))])


def log_tests(approval: Approval, member: Membership, entries: Sequence[Entry]) -> list[ProductionTest]:
    """All or none. A refusal's `attr` starts with its entry's index."""
    with lifecycle.beside(approval, lifecycle.LOG_TESTS, member):
        if not 1 <= len(entries) <= MOST_ENTRIES:
            raise BadInput(Refusal("invalid", _("Log 1 to %s tests at a time.") % MOST_ENTRIES))
        names = pollutants_of(approval)
        BadInput.raise_for(_refusals(approval, entries, names))
        tests = [_store(approval, member, entry, names) for entry in entries]
        failed = [test for test in tests if not test.within_limits]
        if failed:
            _call_for_action(approval, member, max(test.tested_on for test in failed))
    return tests


def log_test(approval: Approval, member: Membership, entry: Entry) -> ProductionTest:
    try:
        return log_tests(approval, member, [entry])[0]
    except BadInput as error:
        raise BadInput(*(replace(each, attr=str(each.attr).removeprefix("0.")) for each in error.refusals)) from error


def retract(test: ProductionTest, member: Membership, reason: str) -> None:
    """The entry stays readable, struck out, and leaves the control chart."""
    with lifecycle.beside(test.approval, lifecycle.RETRACT, member):
        if Retraction.objects.filter(test=test).exists():
            raise Refused(Refusal("retracted", _("This entry is retracted already.")))
        if not reason.strip():
            raise BadInput(Refusal("required", _("Give a reason."), attr="reason"))
        Retraction.objects.create(test=test, reason=reason)
        record(member, lifecycle.RETRACT.name, test, {"reason": reason})


def _refusals(approval: Approval, entries: Sequence[Entry], names: list[str]) -> Iterator[Refusal]:
    # The same rows pasted twice would narrow the control limits unnoticed.
    earlier = approval.production_tests.filter(retraction=None, tested_on__in={entry.tested_on for entry in entries})
    logged = {_identity(test, names) for test in earlier}
    for index, entry in enumerate(entries):
        yield from serial_refusals(entry.serial_number, f"{index}.serial_number")
        yield from future_refusals(entry.tested_on, f"{index}.tested_on")
        if entry.engine_code and entry.engine_code not in approval.engine_code_list:
            yield unknown_engine(entry.engine_code, f"{index}.engine_code")
        if ended := type_has_ended(approval, entry.engine_code):
            yield replace(ended, attr=f"{index}.engine_code")
        for name in names:
            most = HIGHEST[unit := unit_of(name)]
            if not 0 <= entry.measured.get(name, -1) <= most:
                detail = _("%(name)s must be from 0 to %(most)s %(unit)s.") % {"name": name, "most": most, "unit": unit}
                yield Refusal("invalid", detail, attr=f"{index}.measured.{name}")
        if _identity(entry, names) in logged:
            detail = _("This test of engine “%s” is in the log already.") % entry.serial_number
            yield Refusal("duplicate_entry", detail, attr=f"{index}.serial_number")
        logged.add(_identity(entry, names))


def _identity(test: Entry | ProductionTest, names: list[str]) -> tuple[object, ...]:
    return serial_key(test.serial_number), test.tested_on, *(test.measured.get(name) for name in names)


def _store(approval: Approval, member: Membership, entry: Entry, names: list[str]) -> ProductionTest:
    engine_code = entry.engine_code or approval.default_engine
    declared = approved_data(approval, engine_code)
    assert declared
    measured = {name: entry.measured[name] for name in names}
    result = {"edition": declared["edition"], "level": declared.get("level"), "measured": measured}
    judgement = rejudge(
        result | {"limits": _limits(approval, engine_code), "details": {}, "checks": []}, declared.get("deterioration")
    )
    test = ProductionTest.objects.create(
        approval=approval,
        serial_number=entry.serial_number.strip(),
        engine_code=engine_code,
        tested_on=entry.tested_on,
        measured=measured,
        final=judgement.final,
        limits=judgement.limits,
        within_limits=judgement.verdict == "pass",
    )
    record(member, lifecycle.LOG_TESTS.name, test, {"within_limits": test.within_limits})
    return test


def _limits(approval: Approval, engine_code: str) -> dict[str, float]:
    assert approval.application
    declaration = approval.application.declaration
    engine = declaration.engine(engine_code) or declaration.engines[0]
    return limits_for(declaration, engine, declaration.cycle, "cop")


def _call_for_action(approval: Approval, member: Membership, failed_on: date) -> None:
    """R96 7.3.5. Failures share an action for as long as the holder has not reported on it."""
    origin = CorrectiveAction.Origin.PRODUCTION_LOG
    if not approval.corrective_actions.filter(origin=origin, state=ActionState.OPEN).exists():
        cause = _("An engine exceeded a limit in the holder's production test of %s.") % written(failed_on)
        open_action(approval, member, origin, cause, failed_on)
