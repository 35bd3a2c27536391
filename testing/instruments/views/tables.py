"""The tables of a laboratory's instruments, gases, cells and fuel batches."""

from collections.abc import Callable, Iterable, Mapping
from typing import Any
from uuid import UUID

from django.db.models import QuerySet
from django.http import HttpRequest
from django.utils.text import Truncator
from django.utils.translation import gettext as _

from accounts.lists.cells import Calendar, joined, link, note, rendered
from accounts.lists.columns import day_column
from accounts.lists.sorting import by, by_key
from accounts.lists.table import Column, WorkingTable
from accounts.models import Membership
from accounts.templatetags.parts import badge
from testing.instruments.equipment_list import state_of
from testing.instruments.models import Cell, FuelBatch, Instrument
from testing.instruments.rules import today

_WORST_FIRST = ("lacking", "overdue", "due", "valid")


def _name(row: Any) -> str:
    return joined(link(row.get_absolute_url(), row.name), note(Truncator(row.description).chars(80)))


def equipment_table(
    request: HttpRequest,
    member: Membership,
    rows: Iterable[Instrument],
    what: tuple[str, Callable[[Instrument], str]],
    due: str,
) -> WorkingTable:
    """`what` is the heading and the text of the column that says what each is, and `due` the heading of its date."""
    day, calendar, (heading, kind) = today(member), Calendar(), what
    states = {
        "valid": badge("valid", _("Usable")),
        "due": badge("warning", _("Runs out soon")),
        "overdue": badge("fail", _("Ran out")),
        "lacking": badge("fail", _("Not usable")),
    }
    columns = [
        Column("name", _("Name"), _name, by_key(lambda row: row.key)),
        Column(
            "state",
            _("Today"),
            lambda row: states[state_of(row, day)],
            by_key(lambda row: _WORST_FIRST.index(state_of(row, day))),
            look="standing",
        ),
        Column("kind", heading, kind, by_key(kind)),
        Column(
            "place",
            _("Place"),
            rendered("instruments/parts/place.html", "of"),
            by_key(lambda row: (row.cell and row.cell.key) or ("" if row.shared else None)),
            look="pair",
        ),
        Column(
            "due",
            due,
            lambda row: joined(calendar.day(row.due_on), note(Truncator(row.fault).chars(90))),
            by_key(lambda row: row.due_on),
            look="labelled",
        ),
    ]
    return WorkingTable(request, list(rows), columns, "name")


def cell_table(request: HttpRequest, cells: list[Cell], out: Mapping[UUID, int]) -> WorkingTable:
    """Each cell has a `size`. `out` says how many of its instruments are out of calibration."""

    def state(cell: Any) -> str:
        if out[cell.pk]:
            return badge("fail", _("%(out)s out of calibration") % {"out": out[cell.pk]})
        return badge("valid", _("In calibration")) if cell.size else badge("draft", _("Empty"))

    columns = [
        Column("name", _("Cell"), _name, by_key(lambda row: row.key)),
        Column("state", _("Today"), state, by_key(lambda row: -out[row.pk]), look="standing"),
        Column("editions", _("Editions"), lambda row: ", ".join(row.editions)),
        Column("size", _("Instruments and gases"), lambda row: row.size, by_key(lambda row: row.size), look="labelled"),
    ]
    return WorkingTable(request, cells, columns, "name")


def batch_table(request: HttpRequest, batches: QuerySet[FuelBatch]) -> WorkingTable:
    verdict = rendered("instruments/parts/verdict.html", "verdict")
    columns = [
        Column("name", _("Batch"), _name, by("key")),
        Column("verdict", _("Verdict"), lambda row: verdict(row.analysis.verdict), look="standing"),
        Column("fuel", _("Reference fuel of"), lambda row: row.analysis.table.title),
        day_column("entered", _("Entered"), "created_at", by()),
    ]
    return WorkingTable(request, batches.prefetch_related("analyses"), columns, "-entered")
