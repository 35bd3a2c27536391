"""Setting up cells, instruments and fuel batches, and noting what happens to them."""

import datetime
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from django.utils.translation import gettext as _

from accounts.models import Membership
from emissions import RecordError
from emissions.calibration.checks import BY_RANGE
from emissions.calibration.fuel import TABLES, FuelTable, parse_properties
from emissions.calibration.schedules import SCHEDULES, checks_of
from ledger.audit import record
from ledger.refusals import BadInput, Refusal
from testing.instruments.equipment_list import logbook, refresh
from testing.instruments.models import (
    Cell,
    Certificate,
    FuelAnalysis,
    FuelBatch,
    Instrument,
    Move,
    RangeChoice,
    Repair,
    key_of,
)
from testing.instruments.rules import date_faults, keeping, name_faults, refusals_of, today

MOST_RANGES = 12


def add_cell(member: Membership, name: str, editions: Sequence[str], description: str = "") -> Cell:
    with keeping(member):
        BadInput.raise_for(name_faults(Cell, member, name))
        cell = Cell(service=member.organisation, name=name, key=key_of(name))
        _save_cell(member, "add_cell", cell, editions, description)
    return cell


def change_cell(member: Membership, cell: Cell, editions: Sequence[str], description: str) -> None:
    with keeping(member):
        _save_cell(member, "change_cell", cell, editions, description)


def _save_cell(member: Membership, action: str, cell: Cell, editions: Sequence[str], description: str) -> None:
    cell.editions, cell.description = [name for name in SCHEDULES if name in editions], description
    cell.save()
    record(member, action, cell, {"editions": cell.editions, "description": description})
    refresh(member.organisation_id, Instrument.objects.visible_to(member), today(member))


def add_instrument(
    member: Membership,
    name: str,
    kind: str,
    description: str = "",
    ranges: Sequence[float] = (),
    cell: Cell | None = None,
    shared: bool = False,
    date: datetime.date | None = None,
) -> Instrument:
    """`date` is the day from which it stands in its cell."""
    date = date or today(member)
    with keeping(member):
        BadInput.raise_for(
            name_faults(Instrument, member, name),
            _range_faults(kind, ranges),
            _place_faults(member, cell, shared, date),
        )
        instrument = Instrument(service=member.organisation, name=name, key=key_of(name), kind=kind)
        _save_instrument(member, "add_instrument", instrument, description, ranges, date)
        if cell or shared:
            move(member, instrument, date, cell, shared)
    return instrument


def change_instrument(
    member: Membership,
    instrument: Instrument,
    description: str,
    ranges: Sequence[float] = (),
    date: datetime.date | None = None,
) -> None:
    """New ranges hold from `date`, so that earlier tests keep the ranges of their day."""
    date = date or today(member)
    with keeping(member):
        instrument.refresh_from_db()
        BadInput.raise_for(_range_faults(instrument.kind, ranges), date_faults(member, date))
        _save_instrument(member, "change_instrument", instrument, description, ranges, date)


def _save_instrument(
    member: Membership,
    action: str,
    instrument: Instrument,
    description: str,
    ranges: Sequence[float],
    date: datetime.date,
) -> None:
    instrument.description, instrument.ranges = description, sorted(set(ranges))
    instrument.save()
    book = logbook(instrument)
    if not instrument.ranges == book.ranges_on(date) == book.ranges_on(datetime.date.max):
        RangeChoice.objects.create(**event_fields(member, instrument, date), ranges=instrument.ranges)
    details = {"kind": instrument.kind, "description": description, "ranges": instrument.ranges, "date": date}
    record(member, action, instrument, details)
    refresh(member.organisation_id, [instrument], today(member))


def has_ranges(kind: str) -> bool:
    return any(check in BY_RANGE for check in checks_of(kind))


def _range_faults(kind: str, ranges: Sequence[float]) -> Iterator[Refusal]:
    if not has_ranges(kind):
        if ranges:
            yield Refusal("invalid", _("Only a gas analyser has ranges."), attr="ranges")
    elif not ranges:
        yield Refusal("required", _("Give the full scale of each range in use: each needs a curve."), attr="ranges")
    elif len(ranges) > MOST_RANGES or not all(1e-6 <= scale <= 1e9 for scale in ranges):
        yield Refusal("invalid", _("Give up to %d full scales, each above zero.") % MOST_RANGES, attr="ranges")


def _place_faults(member: Membership, cell: Cell | None, shared: bool, date: datetime.date) -> Iterator[Refusal]:
    yield from date_faults(member, date)
    if cell and shared:
        yield Refusal("invalid", _("An instrument stands in one cell or serves all, not both."), attr="shared")


def move(
    member: Membership, instrument: Instrument, date: datetime.date, cell: Cell | None = None, shared: bool = False
) -> Move:
    """With neither `cell` nor `shared` it goes out of use. A later entry for the same day corrects an earlier one."""
    with keeping(member):
        BadInput.raise_for(_place_faults(member, cell, shared, date))
        moved: Move = Move.objects.create(**event_fields(member, instrument, date), cell=cell, shared=shared)
        record(member, "move_instrument", instrument, {"date": date, "cell": cell and cell.name, "shared": shared})
        refresh(member.organisation_id, [instrument], today(member))
    return moved


def note_repair(
    member: Membership, instrument: Instrument, date: datetime.date, description: str, major: bool = False
) -> Repair:
    with keeping(member):
        BadInput.raise_for(date_faults(member, date))
        fields = event_fields(member, instrument, date)
        repair: Repair = Repair.objects.create(**fields, description=description, major=major)
        record(member, "note_repair", instrument, {"date": date, "description": description, "major": major})
        refresh(member.organisation_id, [instrument], today(member))
    return repair


def event_fields(member: Membership, instrument: Instrument, date: datetime.date) -> dict[str, object]:
    return {"service": member.organisation, "instrument": instrument, "date": date, "author_name": member.user.name}


def add_batch(
    member: Membership,
    name: str,
    table: FuelTable,
    properties: Mapping[str, Any],
    description: str = "",
    certificate: Certificate | None = None,
) -> FuelBatch:
    """A batch that misses its table is kept too, with that verdict."""
    with keeping(member):
        BadInput.raise_for(name_faults(FuelBatch, member, name), _analysis_faults(table, properties))
        batch: FuelBatch = FuelBatch.objects.create(
            service=member.organisation, name=name, key=key_of(name), description=description
        )
        _keep(member, "add_fuel_batch", batch, table, properties, certificate)
    return batch


def correct_batch(
    member: Membership,
    batch: FuelBatch,
    table: FuelTable,
    properties: Mapping[str, Any],
    reason: str,
    certificate: Certificate | None = None,
) -> FuelAnalysis:
    """The new analysis replaces the old one whole. Without a new certificate, the old one stays."""
    with keeping(member):
        unexplained = [] if reason.strip() else [Refusal("reason_required", _("Say why it changes."), attr="reason")]
        BadInput.raise_for(unexplained, _analysis_faults(table, properties))
        certificate = certificate or batch.analyses.latest("created_at").certificate
        return _keep(member, "correct_fuel_batch", batch, table, properties, certificate, reason.strip())


def _analysis_faults(table: FuelTable, properties: Mapping[str, Any]) -> list[Refusal]:
    faults = []
    if table not in TABLES:
        faults.append(Refusal("invalid", _("%(edition)s has no fuel of part %(part)d.") % table._asdict(), attr="part"))
    try:
        if not parse_properties(properties):
            faults.append(Refusal("required", _("Give at least one property of the fuel."), attr="properties"))
    except RecordError as error:
        faults += refusals_of(error, "properties")
    return faults


def _keep(
    member: Membership,
    action: str,
    batch: FuelBatch,
    table: FuelTable,
    properties: Mapping[str, Any],
    certificate: Certificate | None,
    reason: str = "",
) -> FuelAnalysis:
    analysis = FuelAnalysis.objects.create(
        batch=batch,
        **table._asdict(),
        properties=parse_properties(properties),
        certificate=certificate,
        reason=reason,
        author_name=member.user.name,
    )
    record(member, action, batch, {"verdict": analysis.verdict, "reason": reason})
    return analysis
