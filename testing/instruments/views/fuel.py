"""Fuel batches."""

from typing import Any
from uuid import UUID

from django.http import HttpRequest, HttpResponseBase
from django.shortcuts import redirect
from django.urls import reverse
from django.utils.translation import gettext as _

from accounts.models import Membership
from emissions.calibration.fuel import PROPERTIES, TABLES, compare, verdict_of
from emissions.record import Fuel
from testing.instruments import equipment
from testing.instruments.forms import BatchForm, table_key
from testing.instruments.models import FuelBatch, Usage
from testing.instruments.views.base import Declared, EntryPage, found, laboratory_view, page
from testing.instruments.views.tables import batch_table
from testing.record_paths import in_words

TESTS_SHOWN = 100


def _analysis(values: dict[str, Any]) -> Declared:
    return Declared(Fuel, _("Analysis"), "properties", values, without=("batch", "part"))


@laboratory_view
def batch_list(request: HttpRequest, member: Membership) -> HttpResponseBase:
    return page(request, member, "batches", table=batch_table(request, FuelBatch.objects.visible_to(member)))


@laboratory_view
def new_batch(request: HttpRequest, member: Membership) -> HttpResponseBase:
    entry = EntryPage(request, member, BatchForm, _analysis({}), without=("reason",))
    if batch := entry.attempt(lambda **values: equipment.add_batch(member, properties=entry.typed.record, **values)):
        return redirect(batch)
    return entry.page(_("New fuel batch"), _("Add the batch"), reverse("fuel-batch-list"))


@laboratory_view
def correct_batch(request: HttpRequest, member: Membership, pk: UUID) -> HttpResponseBase:
    batch = found(FuelBatch, member, pk)
    options = {"initial": {"table": table_key(batch.analysis.table)}, "without": ("name", "description")}
    entry = EntryPage(request, member, BatchForm, _analysis(batch.analysis.properties), **options)
    if entry.attempt(lambda **values: equipment.correct_batch(member, batch, properties=entry.typed.record, **values)):
        return redirect(batch)
    title = _("Correct the analysis of %s") % batch.name
    return entry.page(title, _("Save the analysis"), batch.get_absolute_url())


def _in_words(properties: dict[str, Any]) -> list[tuple[str, str]]:
    return [
        (PROPERTIES[name].label, f"{in_words(value)} {PROPERTIES[name].unit}") for name, value in properties.items()
    ]


@laboratory_view
def batch_detail(request: HttpRequest, member: Membership, pk: UUID) -> HttpResponseBase:
    batch = found(FuelBatch.objects.prefetch_related("analyses__certificate__file"), member, pk)
    properties, findings = batch.analysis.properties, batch.analysis.findings
    limited = {row["property"] for row in findings}
    tests = Usage.objects.filter(service=batch.service_id, batch_key=batch.key).select_related("test")
    return page(
        request,
        member,
        "batch",
        batch=batch,
        findings=[row | {"value": in_words(row["value"])} for row in findings],
        unlimited=_in_words({name: value for name, value in properties.items() if name not in limited}),
        tables=[
            (table.title, [verdict_of(compare(properties, table, purpose)) for purpose in ("approval", "cop")])
            for table in TABLES
        ],
        analyses=[(each, _in_words(each.properties)) for each in reversed(batch.analyses.all())],
        usages=tests.order_by("-created_at")[:TESTS_SHOWN],
    )
