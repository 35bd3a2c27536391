"""Filling a test's record from the equipment list. A value in the record that contradicts the list is refused."""

import datetime
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any, Self
from uuid import UUID

from django.db.models import QuerySet
from django.utils.translation import gettext as _

from emissions.calibration.checks.cvs import SAMPLERS, discrepancy
from emissions.calibration.fuel import PROPERTIES
from emissions.calibration.kinds import circumstances, is_used
from emissions.calibration.schedules import SCHEDULES, lacking
from emissions.calibration.standing import Standing
from emissions.editions import find_edition, get_edition
from emissions.record.draft import number_in, part_of, rows_of, text_in
from ledger.queries import compiled
from ledger.refusals import BadInput, Refusal
from testing.instruments.equipment_list import Logbook, in_cell
from testing.instruments.models import Calibration, Cell, FuelAnalysis, FuelBatch, Instrument, key_of
from testing.instruments.rules import ROUNDING
from testing.models import TestRun
from testing.record_paths import RecordData, in_words

_WORDED = ("kind", "check", "fault", "clause")


def date_of(record: RecordData) -> datetime.date | None:
    try:
        return datetime.date.fromisoformat(text_in(record, "date"))
    except ValueError:
        return None


def keeps_cells(test: TestRun) -> bool:
    return bool(_a_cell(test.laboratory_id))


@compiled
def _a_cell(laboratory: UUID) -> QuerySet[Cell]:
    cells: QuerySet[Cell] = Cell.objects.filter(service=laboratory)[:1]
    return cells


def cell_of(test: TestRun, record: RecordData) -> Cell | None:
    key = key_of(record.get("cell"))
    cell: Cell | None = Cell.objects.filter(service=test.laboratory_id, key=key).first() if key else None
    return cell


def batch_of(test: TestRun, record: RecordData) -> FuelBatch | None:
    key = key_of(part_of(record, "fuel").get("batch"))
    batch: FuelBatch | None = FuelBatch.objects.filter(service=test.laboratory_id, key=key).first() if key else None
    return batch


@dataclass(frozen=True)
class Bench:
    """The instruments that a test used: those in its cell on its day that its method needs."""

    cell: Cell
    day: datetime.date
    edition: str
    during: set[str]
    books: list[Logbook]

    @classmethod
    def of(cls, test: TestRun, record: RecordData) -> Self | None:
        day, edition = date_of(record), text_in(record, "edition")
        if day is None or edition not in SCHEDULES or (cell := cell_of(test, record)) is None:
            return None
        during = circumstances(record)
        used = [book for book in in_cell(cell, day) if is_used(book.instrument.kind, during)]
        return cls(cell, day, edition, during, [book for book in used if book.instrument.kind in SCHEDULES[edition]])

    def standings(self) -> Iterator[tuple[Instrument, Standing]]:
        for book in self.books:
            yield from ((book.instrument, each) for each in book.standings(self.edition, self.day, self.during))

    def lacking(self) -> list[str]:
        """The kinds that such a test cannot do without, and of which the equipment list has none in the cell."""
        return lacking({book.instrument.kind for book in self.books}, [self.edition], self.during)

    def calibrations(self, check: str) -> list[Calibration]:
        """Of each instrument that has this check, the entry that counted on the day."""
        made = [each.latest for _of, each in self.standings() if each.requirement.check == check]
        return list(Calibration.objects.filter(pk__in=[done.reference for done in made if done]))

    def discrepancies(self, record: RecordData) -> list[str]:
        """A pump's V_0 depends on the conditions of the test, so the equipment list cannot supply it, only doubt it."""
        readings = {check: [each.readings for each in self.calibrations(check) if each.readings] for check in SAMPLERS}
        return [text for check in SAMPLERS if (text := discrepancy(record, check, readings[check]))]


def completed(test: TestRun, record: RecordData) -> dict[str, Any]:
    """Raises `BadInput` for an unknown cell, and for a value that contradicts the equipment list."""
    whole, faults = dict(record), list[Refusal]()
    if keeps_cells(test):
        whole.pop("instruments", None)
        if cell := cell_of(test, record):
            whole["cell"] = cell.name
        elif key_of(record.get("cell")):
            faults.append(unknown_cell(test, record["cell"]))
        if bench := Bench.of(test, record):
            if rows := [_row(instrument, standing) for instrument, standing in bench.standings()]:
                whole["instruments"] = rows
            faults += _add_cutter(whole, bench)
    if (fuel := part_of(record, "fuel")) and (earlier := _filled_in_before(test)):
        whole["fuel"] = {name: value for name, value in fuel.items() if all(e.get(name) != value for e in earlier)}
    if batch := batch_of(test, record):
        faults += _add_fuel(whole, batch)
    BadInput.raise_for(faults)
    return whole


def has_moved_on(test: TestRun, record: RecordData) -> bool:
    """Whether the equipment list would now give this evaluated record other facts."""
    try:
        return _facts(completed(test, record)) != _facts(record)
    except BadInput:
        return True


def _facts(record: RecordData) -> dict[str, Any]:
    """Without the rows' wording, which a release or the installation's language may change."""
    rows = [{key: key in _WORDED or value for key, value in row.items()} for __, row in rows_of(record, "instruments")]
    return {**record, "instruments": rows}


def unknown_cell(test: TestRun, name: str) -> Refusal:
    known = ", ".join(Cell.objects.filter(service=test.laboratory_id).values_list("name", flat=True))
    text = _("“%(name)s” is not one of your test cells. They are: %(known)s.") % {"name": name[:100], "known": known}
    return Refusal("unknown_cell", text, attr="cell")


def _row(instrument: Instrument, standing: Standing) -> dict[str, Any]:
    latest = standing.latest
    row = {
        "name": instrument.name,
        "kind": instrument.kind_title,
        "check": standing.title,
        "calibrated_on": latest and latest.on.isoformat(),
        "valid_until": standing.valid_until and standing.valid_until.isoformat(),
        "no_expiry": (standing.state == "valid" and not standing.valid_until) or None,
        "passed": latest and standing.state != "failed",
        "fault": f"{standing.title}: {standing.fault}" if standing.fault else None,
        "clause": standing.clause,
    }
    return {key: value for key, value in row.items() if value is not None}


def _contradiction(label: str, place: str, given: object, listed: object, source: str) -> Refusal:
    text = _("%(label)s is %(given)s in the record, but %(listed)s for %(source)s. Leave it out of the record.")
    words = {"label": label, "given": in_words(given)[:80], "listed": in_words(listed), "source": source}
    return Refusal("contradicts_register", text % words, attr=place)


def _add_cutter(record: dict[str, Any], bench: Bench) -> list[Refusal]:
    cutter, made = dict(part_of(part_of(record, "gas"), "cutter")), bench.calibrations("cutter")
    if not cutter or len(made) != 1 or not made[0].outcomes:
        return []
    calibration, faults = made[0], []
    for name, figure in calibration.outcomes[bench.edition]["figures"].items():
        given = number_in(cutter, name)
        if given is not None and abs(given - figure["value"]) > ROUNDING:
            source = calibration.instrument.name
            faults.append(_contradiction(figure["label"], f"gas.cutter.{name}", given, figure["value"], source))
        cutter[name] = figure["value"]
    record["gas"] = {**record["gas"], "cutter": cutter}
    return faults


def _filled_in_before(test: TestRun) -> list[Mapping[str, Any]]:
    """The analyses that may have left values in the form: it starts from the last version, or from a voided test."""
    while test.version is None and test.replaces:
        test = test.replaces
    version = test.version
    batch = batch_of(test, version.record) if version else None
    return (
        [{**each.properties, "part": each.part} for each in FuelAnalysis.objects.filter(batch=batch)] if batch else []
    )


def _add_fuel(record: dict[str, Any], batch: FuelBatch) -> list[Refusal]:
    own = {name: value for name, value in part_of(record, "fuel").items() if value is not None}
    analysis, edition = batch.analysis, find_edition(record.get("edition"))
    listed = dict(analysis.properties)
    level = edition.level_named(record.get("level")) if edition else None
    if edition and level and len(level.fuel_parts) > 1 and get_edition(analysis.edition).law == edition.law:
        listed["part"] = analysis.part
    record["fuel"] = {**own, "batch": batch.name, **listed}
    labels = {name: field.label for name, field in PROPERTIES.items()} | {"part": _("Part of Annex 5")}
    return [
        _contradiction(labels[name], f"fuel.{name}", own[name], value, _("the batch %s") % batch.name)
        for name, value in listed.items()
        if own.get(name, value) != value
    ]
