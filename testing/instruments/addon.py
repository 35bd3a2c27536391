"""What the equipment list adds to a test, to the home page and to the search."""

import datetime
from collections.abc import Collection, Iterable, Iterator, Mapping
from typing import Any

from django.db.models import Q, QuerySet
from django.urls import reverse
from django.utils.translation import gettext as _

from accounts.models import Membership
from accounts.workspace import QUEUED, Item, ItemList, queue
from emissions.calibration.checks import CHECKS
from emissions.record.draft import part_of
from ledger.queries import compiled
from ledger.refusals import Refusal
from testing.addons import Addon, Panel
from testing.instruments.doubts import failures_since, note_usage
from testing.instruments.equipment_list import SOON, falling_due
from testing.instruments.models import Cell, FuelBatch, Instrument, key_of
from testing.instruments.record_equipment import Bench, batch_of, completed, has_moved_on, keeps_cells
from testing.instruments.rules import may_keep, today
from testing.instruments.witnessed import equipment_used
from testing.models import RecordVersion, TestRun, Verdict

SHOWN = 8


def _cautions(bench: Bench | None, record: dict[str, Any]) -> dict[str, Any]:
    """Plain JSON, since the report prints it too."""
    if bench is None:
        return {}
    failures = [
        {"id": str(done.reference), "name": book.instrument.name, "check": CHECKS[done.check].title, "on": str(done.on)}
        for book, done in failures_since(bench)
    ]
    return {"failures": failures, "lacking": bench.lacking(), "discrepancies": bench.discrepancies(record)}


def _borrowed_analysis(test: TestRun, record: dict[str, Any]) -> Iterable[str]:
    """Outside the equipment list, a batch that got another name may be a corrected name or another fuel."""
    fuel = part_of(record, "fuel")
    if fuel.keys() <= {"batch"} or test.version is None or test.version.number == 1 or batch_of(test, record):
        return
    for earlier in (part_of(each, "fuel") for each in test.versions.values_list("record", flat=True)):
        name = earlier.get("batch")
        if key_of(name) not in ("", key_of(fuel.get("batch"))) and {**earlier, "batch": ""} == {**fuel, "batch": ""}:
            yield _("The record no longer names the fuel batch “%s”, but still has its analysis.") % name
            return


class Equipment(Addon):
    def suggestions(self, test: TestRun) -> Mapping[str, Iterable[str]]:
        return {
            "cell": Cell.objects.filter(service=test.laboratory_id).values_list("name", flat=True),
            "fuel.batch": FuelBatch.objects.filter(service=test.laboratory_id)
            .order_by("-created_at")
            .values_list("name", flat=True)[:50],
        }

    def supplies(self, test: TestRun) -> Collection[str]:
        return ["instruments"] if keeps_cells(test) else []

    def complete(self, test: TestRun, record: dict[str, Any]) -> dict[str, Any]:
        return completed(test, record)

    def objections(self, test: TestRun) -> Iterable[Refusal]:
        if test.version and has_moved_on(test, test.version.record):
            text = _("The equipment list has changed since this test was evaluated. Evaluate it again.")
            yield Refusal("register_changed", text)

    def doubts(self, test: TestRun) -> Iterable[str]:
        if test.version is None:
            return
        text = _("%(name)s failed a check on %(on)s (%(check)s), and this test was run since its last good one.")
        record = test.version.record
        cautions = _cautions(Bench.of(test, record), record)
        yield from (text % failure for failure in cautions.get("failures", ()))
        yield from cautions.get("discrepancies", ())
        # An earlier calculator let the calibration pass on whichever instruments were listed.
        if cautions.get("lacking") and test.result and test.verdict != Verdict.INVALID:
            text = _("The equipment list had none of these in the cell, and nobody attests their calibration: %s.")
            yield from [] if "calibration" in test.result.unchecked else [text % "; ".join(cautions["lacking"])]
        yield from _borrowed_analysis(test, record)
        if test.signature_id and record.get("cell") and has_moved_on(test, record):
            yield _("The laboratory's equipment list has been corrected since this test was signed.")

    def panel(self, test: TestRun, member: Membership) -> Panel | None:
        if not test.is_staffed_by(member) or test.version is None:
            return None
        if member.organisation_id != test.laboratory_id:
            return Panel("instruments/used_panel.html", {"used": equipment_used(test)})
        record = test.version.record
        bench = Bench.of(test, record)
        part = {
            "bench": bench,
            "keeps_cells": bench is not None or keeps_cells(test),
            "batch": batch_of(test, record),
            "batch_name": part_of(record, "fuel").get("batch"),
            "has_moved_on": has_moved_on(test, record),
        }
        return Panel("instruments/test_panel.html", part | _cautions(bench, record))

    def report_section(self, test: TestRun) -> Panel | None:
        record = test.version.record if test.version else {}
        cautions = _cautions(Bench.of(test, record), record)
        cautions["discrepancies"] = [*cautions.get("discrepancies", ()), *_borrowed_analysis(test, record)]
        return Panel("instruments/report_section.html", cautions) if any(cautions.values()) else None


def note_instruments_used(instance: RecordVersion, raw: bool, **_signal: Any) -> None:
    if not raw:
        note_usage(instance)


def _what_is_due(instrument: Instrument, day: datetime.date) -> str:
    if instrument.fault or instrument.due_on is None:
        return instrument.fault
    if instrument.due_on < day:
        return _("Expired") if instrument.is_gas else _("Out of calibration")
    return _("Expires soon") if instrument.is_gas else _("Calibration runs out soon")


@compiled
def _soonest(member: Membership, by: datetime.date) -> QuerySet[Instrument]:
    return falling_due(member.organisation_id, by)[: QUEUED + 1]


def queues(member: Membership) -> Iterator[ItemList]:
    if may_keep(member):
        day = today(member)
        items = [
            Item(
                f"{each.name} · {each.kind_title}",
                each.get_absolute_url(),
                _what_is_due(each, day),
                due_on=None if each.fault else each.due_on,
                is_pressing=bool(each.fault),
            )
            for each in _soonest(member, day + SOON)
        ]
        yield queue("calibrations", _("Calibrations and gases due"), 30, items, reverse("calibration-due"))


def search(member: Membership, words: str) -> Iterator[ItemList]:
    if member.organisation.has_laboratory:
        matching = Q(key__contains=key_of(words)) | Q(description__icontains=words)
        found = [
            Item(each.name, each.get_absolute_url(), each.description[:200])
            for model in (Cell, Instrument, FuelBatch)
            for each in model.objects.visible_to(member).filter(matching)[:SHOWN]
        ]
        yield ItemList(_("Laboratory"), found, order=70)
