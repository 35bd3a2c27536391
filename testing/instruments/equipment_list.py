"""Reading the equipment list: what stood where on a day, and whether it was in calibration."""

import datetime
from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass, field
from typing import Any, NamedTuple
from uuid import UUID

from django.db.models import Q, QuerySet

from emissions.calibration.kinds import CONDITIONS
from emissions.calibration.schedules import SCHEDULES
from emissions.calibration.standing import Done, Repaired, Standing, standings
from ledger.queries import compiled
from testing.instruments.models import Calibration, Cell, Instrument, Move, RangeChoice, Repair

SOON = datetime.timedelta(days=14)
# Instruments with a check that only some tests need. Lacking it is not stored as their fault.
_CONDITIONAL_KINDS = {
    kind for schedule in SCHEDULES.values() for kind, asked in schedule.items() if any(each.when for each in asked)
}


class Need(NamedTuple):
    """A requirement's standing, and the editions under which it is the same."""

    standing: Standing
    editions: list[str]


@dataclass
class Logbook:
    """One instrument with its history, oldest first. Retracted entries are left out."""

    instrument: Instrument
    moves: list[Move] = field(default_factory=list)
    history: list[Done | Repaired] = field(default_factory=list)
    # In the order of entry.
    choices: list[RangeChoice] = field(default_factory=list)

    def ranges_on(self, day: datetime.date) -> list[float]:
        """Before any date that was entered, the ranges it was set up with."""
        chosen = [choice for choice in self.choices if choice.date <= day] or self.choices[:1]
        return list(chosen[-1].ranges) if chosen else []

    def place_on(self, day: datetime.date) -> Move | None:
        return next((move for move in reversed(self.moves) if move.date <= day), None)

    def served(self, cell: Cell, day: datetime.date) -> bool:
        place = self.place_on(day)
        return place is not None and (place.shared or place.cell_id == cell.pk)

    def standings(self, edition: str, day: datetime.date, during: Collection[str] | None = None) -> Iterator[Standing]:
        return standings(self.instrument.kind, edition, self.history, day, self.ranges_on(day), during)

    def needs(self, editions: Iterable[str], day: datetime.date, during: Collection[str] | None = None) -> list[Need]:
        found: dict[tuple[object, ...], Need] = {}
        for edition in editions:
            for each in self.standings(edition, day, during):
                same = (each.title, each.state, each.valid_until, each.fault, each.latest and each.latest.reference)
                found.setdefault(same, Need(each, [])).editions.append(edition)
        return list(found.values())


def logbooks(instruments: Iterable[Instrument]) -> list[Logbook]:
    books = {instrument.pk: Logbook(instrument) for instrument in instruments}
    for move in _moves(list(books)):
        books[move.instrument_id].moves.append(move)
    for choice in _range_choices(list(books)):
        books[choice.instrument_id].choices.append(choice)
    events: defaultdict[UUID, list[tuple[datetime.datetime, Done | Repaired]]] = defaultdict(list)
    for row in _calibrations(list(books)):
        events[row[0]].append((row[1], Done(*row[2:])))
    for repair in _repairs(list(books)):
        events[repair.instrument_id].append((repair.created_at, Repaired(repair.date, repair.major)))
    for pk, entered in events.items():
        books[pk].history = [event for _, event in sorted(entered, key=lambda pair: (pair[1].on, pair[0]))]
    return list(books.values())


@compiled
def _moves(instruments: list[UUID]) -> QuerySet[Move]:
    return Move.objects.filter(instrument__pk__in=instruments)


@compiled
def _range_choices(instruments: list[UUID]) -> QuerySet[RangeChoice]:
    return RangeChoice.objects.filter(instrument__pk__in=instruments).order_by("created_at")


@compiled
def _calibrations(instruments: list[UUID]) -> QuerySet[Calibration, Any]:
    return Calibration.objects.filter(instrument__pk__in=instruments, retraction=None).values_list(
        "instrument", "created_at", "date", "check_key", "verdicts", "full_scale", "valid_until", "pk"
    )


@compiled
def _repairs(instruments: list[UUID]) -> QuerySet[Repair]:
    return Repair.objects.filter(instrument__pk__in=instruments, retraction=None)


def logbook(instrument: Instrument) -> Logbook:
    return logbooks([instrument])[0]


def moves_touching(cell: Cell) -> QuerySet[Move]:
    moves: QuerySet[Move] = Move.objects.filter(Q(cell=cell) | Q(shared=True), service=cell.service_id)
    return moves


def in_cell(cell: Cell, day: datetime.date) -> list[Logbook]:
    ever_there = Instrument.objects.filter(pk__in=moves_touching(cell).values("instrument"))
    return [book for book in logbooks(ever_there) if book.served(cell, day)]


class Stay(NamedTuple):
    """`until` is the day it left, on which it no longer counts."""

    instrument: Instrument
    since: datetime.date
    until: datetime.date | None


def stays(cell: Cell) -> list[Stay]:
    """What stood in the cell when, latest first."""
    found = []
    for book in logbooks(Instrument.objects.filter(pk__in=moves_touching(cell).values("instrument"))):
        since = None
        for day in sorted({move.date for move in book.moves}):
            if book.served(cell, day):
                since = since or day
            elif since:
                found.append(Stay(book.instrument, since, day))
                since = None
        if since:
            found.append(Stay(book.instrument, since, None))
    return sorted(found, key=lambda stay: stay.until or stay.since, reverse=True)


class Scope:
    """The editions that an instrument serves: its cell's, else those of all cells, else all."""

    def __init__(self, service_id: UUID) -> None:
        self._by_cell = dict(Cell.objects.filter(service=service_id).values_list("pk", "editions"))

    def of(self, instrument: Instrument) -> list[str]:
        named = self._by_cell.get(instrument.cell_id) or [name for each in self._by_cell.values() for name in each]
        covering = [edition for edition, schedule in SCHEDULES.items() if instrument.kind in schedule]
        return [edition for edition in covering if edition in named] or covering


def refresh(service_id: UUID, instruments: Iterable[Instrument], day: datetime.date) -> None:
    """Copy place and standing onto the instruments. No event lies in the future, so time alone changes none of it."""
    scope, books = Scope(service_id), logbooks(instruments)
    for book in books:
        instrument, place = book.instrument, book.place_on(datetime.date.max)
        instrument.cell_id, instrument.shared = (place.cell_id, place.shared) if place else (None, False)
        needs = [need.standing for need in book.needs(scope.of(instrument), day)]
        lacking = [each for each in needs if each.state not in ("valid", "overdue")]
        instrument.fault = " ".join(dict.fromkeys(f"{each.title}: {each.fault}." for each in lacking))
        ends = (each.valid_until for each in needs if each.valid_until and not _may_lapse(each))
        instrument.due_on = min(ends, default=None)
    Instrument.objects.bulk_update([book.instrument for book in books], ["cell", "shared", "fault", "due_on"])


def _may_lapse(standing: Standing) -> bool:
    return not standing.requirement.required


def state_of(instrument: Instrument, day: datetime.date) -> str:
    if instrument.fault:
        return "lacking"
    if instrument.due_on and instrument.due_on < day:
        return "overdue"
    return "due" if instrument.due_on and instrument.due_on <= day + SOON else "valid"


def _in_use(service_id: UUID) -> QuerySet[Instrument]:
    in_use: QuerySet[Instrument] = Instrument.objects.filter(Q(shared=True) | ~Q(cell=None), service=service_id)
    return in_use.select_related("cell")


def falling_due(service_id: UUID, by: datetime.date) -> QuerySet[Instrument]:
    """The instruments in use that lack a check, or of which one runs out by that day."""
    return _in_use(service_id).filter(~Q(fault="") | Q(due_on__lte=by)).order_by("-fault", "due_on", "key")


class Due(NamedTuple):
    instrument: Instrument
    standing: Standing
    editions: list[str]

    @property
    def only_for(self) -> str:
        """The circumstance of a test without which it is not missed. A failure counts against the instrument anyway."""
        return "" if self.standing.state in ("valid", "failed") else self.standing.requirement.when


def due_checks(service_id: UUID, day: datetime.date, by: datetime.date) -> list[Due]:
    """Each check that is out on `day`, then each that runs out by `by`."""
    scope = Scope(service_id)
    instruments = _in_use(service_id).filter(~Q(fault="") | Q(due_on__lte=by) | Q(kind__in=_CONDITIONAL_KINDS))
    found = [
        Due(book.instrument, standing, editions)
        for book in logbooks(instruments)
        for standing, editions in book.needs(scope.of(book.instrument), day, CONDITIONS)
        if standing.fault or (standing.valid_until and standing.valid_until <= by and not _may_lapse(standing))
    ]
    return sorted(found, key=lambda due: (due.standing.valid_until or datetime.date.min, due.instrument.key))
